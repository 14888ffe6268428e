//! A schedule with its slices, and with what the ledger says that credits took from it.

use std::collections::{BTreeMap, HashMap, HashSet};

use chrono::{Datelike, NaiveDate};
use entity::journal_entry::{self, EntryOrigin};
use entity::revenue_schedule::{Model, RecognitionMethod, ScheduleStatus};
use entity::{invoice_line, journal_line, recognition_slice};
use values::amount::{Amount, BookedAmount};
use values::calendar::month_end;
use values::global_id::{GlobalId, Kind};
use values::id::RecordId;
use values::instant::Instant;
use values::timeline::Timeline;

use super::credits::{Credit, read_credits};
use super::planning::{Taking, is_extra, is_release, takes_back};
use crate::books::foundation::{Result, Snapshot};

#[derive(Clone)]
pub struct Schedule {
    pub header: Model,
    /// In order. A recognition run holds only those that are due.
    pub slices: Vec<recognition_slice::Model>,
    /// Read only for a schedule that is to be planned.
    pub(super) takings: BTreeMap<NaiveDate, Taking>,
    /// Read only for one that is stopped.
    pub(super) credits: Vec<Credit>,
    /// The day on which slices of a locked period were undone.
    undone_on: Option<NaiveDate>,
}

/// What is neither recognized nor credited.
pub fn remaining(schedule: &Model) -> BookedAmount {
    schedule.amount - schedule.recognized_amount - schedule.credited_amount
}

/// What invoices have yet to clear of an accrual.
pub fn unbilled(schedule: &Model) -> BookedAmount {
    match schedule.is_accrual {
        true => schedule.amount - schedule.billed_amount - schedule.reversed_amount,
        false => Amount::ZERO,
    }
}

/// Whether credits took all that was left.
pub(super) fn is_cut_short(schedule: &Model) -> bool {
    !schedule.credited_amount.is_zero() && remaining(schedule).is_zero()
}

/// The status of a schedule whose document is posted.
pub(in crate::books) fn status_of(schedule: &Model) -> ScheduleStatus {
    if schedule.credited_amount + schedule.reversed_amount == schedule.amount {
        ScheduleStatus::Reversed
    } else if unbilled(schedule).is_positive() {
        ScheduleStatus::Accrued
    } else if !remaining(schedule).is_zero() {
        ScheduleStatus::Deferred
    } else {
        ScheduleStatus::Recognized
    }
}

/// A slice posts on its own date, unless that is locked or before its document: then at the end of
/// the first month that is neither.
pub fn posting_date(snapshot: &Snapshot, posts_from: NaiveDate, date: NaiveDate) -> NaiveDate {
    let floor = posts_from.max(snapshot.first_open_date());
    if date >= floor {
        date
    } else {
        month_end(floor)
    }
}

impl Schedule {
    pub(super) fn new(header: Model, slices: Vec<recognition_slice::Model>) -> Self {
        Self {
            header,
            slices,
            takings: BTreeMap::new(),
            credits: Vec::new(),
            undone_on: None,
        }
    }

    /// The schedules of an invoice or a revenue, ready to be changed.
    pub async fn of_document(snapshot: &Snapshot, document: GlobalId) -> Result<Vec<Self>> {
        Self::load_whole(snapshot, owner_column(document), &[document.record]).await
    }

    /// The schedules whose `column` is one of `ids`, in order, as they are stored.
    pub async fn load_stored(
        snapshot: &Snapshot,
        column: &'static str,
        ids: &[impl RecordId],
    ) -> Result<Vec<Self>> {
        let headers: Vec<Model> = snapshot.session.all_in(column, ids).await?;
        let ids: Vec<_> = headers.iter().map(|header| header.id).collect();
        Ok(Self::join(
            headers,
            snapshot.session.all_in("schedule_id", &ids).await?,
        ))
    }

    /// The same, to be read.
    pub async fn load(
        snapshot: &Snapshot,
        column: &'static str,
        ids: &[impl RecordId],
    ) -> Result<Vec<Self>> {
        let mut schedules = Self::load_stored(snapshot, column, ids).await?;
        read_takings(snapshot, &mut schedules, |header| header.needs_planning).await?;
        Ok(schedules)
    }

    /// The same with all that [`plan`](Self::plan) needs.
    pub async fn load_whole(
        snapshot: &Snapshot,
        column: &'static str,
        ids: &[impl RecordId],
    ) -> Result<Vec<Self>> {
        let mut schedules = Self::load_stored(snapshot, column, ids).await?;
        read_takings(snapshot, &mut schedules, |header| {
            header.status != ScheduleStatus::Draft
        })
        .await?;
        Ok(schedules)
    }

    pub fn join(mut headers: Vec<Model>, mut slices: Vec<recognition_slice::Model>) -> Vec<Self> {
        headers.sort_by_key(|header| header.id);
        slices.sort_by_key(|slice| slice.id);
        let mut by_schedule: HashMap<_, Vec<_>> = HashMap::new();
        for slice in slices {
            by_schedule
                .entry(slice.schedule_id)
                .or_default()
                .push(slice);
        }
        let with_slices = |header: Model| {
            let slices = by_schedule.remove(&header.id).unwrap_or_default();
            Self::new(header, slices)
        };
        headers.into_iter().map(with_slices).collect()
    }

    /// Finds what was taken on each day from its `lines` on unearned revenue: all that they moved, but for its
    /// document and recognition.
    pub fn count_lines(
        &mut self,
        lines: &[journal_line::Model],
        is_recognition: impl Fn(&journal_line::Model) -> bool,
    ) {
        let Some(first) = lines.iter().map(|line| line.id).min() else {
            return;
        };
        let posted = self
            .slices
            .iter()
            .filter_map(|slice| Some((slice.posted_on?, -slice.amount)));
        let mut undone: Timeline<BookedAmount> = posted.collect();
        for line in lines.iter().filter(|line| line.id != first) {
            match is_recognition(line) {
                true => undone.add(line.date, line.debit - line.credit),
                false => self.count_taking(line.date, line.debit - line.credit, line.posted_at),
            }
        }
        self.undone_on = undone.last_change();
    }

    fn count_taking(&mut self, date: NaiveDate, amount: BookedAmount, entered_at: Option<Instant>) {
        let is_refund = self.is_refund(date, entered_at);
        let taking = self.takings.entry(date).or_default();
        taking.amount += amount;
        taking.is_refund |= is_refund;
    }

    /// Whether a credit takes what lies beyond the contract's end first: it was entered when that was known, or no
    /// month has ended between the two. An earlier one lowered the price of the months that have.
    pub(super) fn is_refund(&self, date: NaiveDate, entered_at: Option<Instant>) -> bool {
        let Model {
            earns_until,
            stopped_at,
            ..
        } = self.header;
        (stopped_at.is_some() && stopped_at <= entered_at)
            || earns_until.is_some_and(|end| end.with_day(1) <= Some(date))
    }

    /// Whether its document credits unearned revenue, and not revenue itself.
    pub fn defers(&self) -> bool {
        match self.header.status {
            ScheduleStatus::Draft => {
                self.header.method != RecognitionMethod::Immediate
                    || self.header.start_date > Some(self.header.posts_from)
            }
            _ => self.header.holding_account_id.is_some() && !self.header.is_accrual,
        }
    }

    /// The first date on which a credit or cancellation may change it.
    pub(super) fn earliest_change(&self) -> NaiveDate {
        // These follow from the credits, and are made up for if one comes before them.
        let only_follows = |slice: &recognition_slice::Model| {
            takes_back(&self.header, slice)
                || (self.header.earns_until.is_some() && is_extra(slice) && !is_release(slice))
        };
        let posted = self.slices.iter().filter(|slice| !only_follows(slice));
        let posted = posted.filter_map(|slice| slice.posted_on);
        posted
            .chain(self.undone_on)
            .fold(self.header.posts_from, Ord::max)
    }

    /// Takes a credit from what is unearned at the end of its day first, and returns how much it took from there.
    pub fn credit(&mut self, amount: BookedAmount, date: NaiveDate, now: Instant) -> BookedAmount {
        let available = self.plan_for_change_on(date);
        let unearned = amount.within(available);
        self.count_credit(amount, unearned, date, now);
        unearned
    }

    /// Counts a credit and the part of it that was unearned.
    pub(super) fn count_credit(
        &mut self,
        amount: BookedAmount,
        unearned: BookedAmount,
        date: NaiveDate,
        now: Instant,
    ) {
        self.credits.push(Credit::new(amount, date, Some(now)));
        self.count_change(amount, unearned, date, now);
    }

    /// Gives back what a line of a credit took, now that the credit is cancelled.
    pub fn give_back(&mut self, line: &invoice_line::Model, date: NaiveDate, now: Instant) {
        for credit in self
            .credits
            .iter_mut()
            .filter(|credit| credit.line == Some(line.id))
        {
            credit.span.reversed_on = Some(date);
        }
        self.count_change(-line.booked_net, -line.held_amount, date, now);
    }

    fn count_change(
        &mut self,
        amount: BookedAmount,
        unearned: BookedAmount,
        date: NaiveDate,
        now: Instant,
    ) {
        self.header.credited_amount += unearned;
        self.header.reversed_amount += amount - unearned;

        self.count_taking(date, unearned, Some(now));
        self.plan();
    }

    /// The slices to come, each with the day on which it would post. A milestone may have none.
    pub fn earnings(
        &self,
        snapshot: &Snapshot,
    ) -> impl Iterator<Item = (Option<NaiveDate>, BookedAmount)> {
        let to_come = self.slices.iter().filter(|slice| slice.posted_on.is_none());
        to_come.map(|slice| {
            let date = slice.due_on.or(slice.expected_date);
            (
                date.map(|date| posting_date(snapshot, self.header.posts_from, date)),
                slice.amount,
            )
        })
    }
}

/// Reads the takings of some schedules, and plans those that release 1 left to be planned.
async fn read_takings(
    snapshot: &Snapshot,
    schedules: &mut [Schedule],
    is_wanted: fn(&Model) -> bool,
) -> Result<()> {
    let mut wanted: Vec<&mut Schedule> = schedules
        .iter_mut()
        .filter(|schedule| is_wanted(&schedule.header))
        .collect();
    let ids: Vec<_> = wanted.iter().map(|schedule| schedule.header.id).collect();
    let mut lines: HashMap<_, Vec<journal_line::Model>> = HashMap::new();
    for line in snapshot
        .session
        .all_in::<journal_line::Model>("schedule_id", &ids)
        .await?
    {
        lines.entry(line.schedule_id).or_default().push(line);
    }
    read_credits(snapshot, wanted.iter_mut().map(|schedule| &mut **schedule)).await?;
    let slices = wanted.iter().flat_map(|schedule| &schedule.slices);
    let mut recognitions: HashSet<_> = slices.filter_map(|slice| slice.journal_entry_id).collect();
    let others = lines.values().flatten().map(|line| line.entry_id);
    let others = Vec::from_iter(others.filter(|entry| !recognitions.contains(entry)));
    let others: Vec<journal_entry::Model> = snapshot.session.all_in("id", &others).await?;
    let undone = others
        .iter()
        .filter(|entry| entry.origin == EntryOrigin::Recognition);
    recognitions.extend(undone.map(|entry| entry.id));
    for schedule in &mut wanted {
        let lines = lines.remove(&Some(schedule.header.id)).unwrap_or_default();
        schedule.count_lines(&lines, |line| recognitions.contains(&line.entry_id));
        if schedule.header.needs_planning {
            schedule.plan();
        }
    }
    Ok(())
}

pub(super) fn owner_column(document: GlobalId) -> &'static str {
    match document.kind {
        Kind::Revenue => "revenue_id",
        _ => "invoice_id",
    }
}
