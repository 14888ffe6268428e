//! A schedule with its slices, and how credits reshape it.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::recognition_slice;
use entity::revenue_schedule::{Model, RecognitionMethod, ScheduleStatus};
use values::amount::{Amount, BookedAmount};
use values::calendar::month_end;
use values::global_id::{GlobalId, Kind};
use values::id::RecordId;

use super::slices::dated;
use crate::books::foundation::{Result, Snapshot};

#[derive(Clone)]
pub struct Schedule {
    pub header: Model,
    /// In order. A recognition run holds only those that are due.
    pub slices: Vec<recognition_slice::Model>,
}

/// What is still to be recognized.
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

/// Whether credits took all that was left, so that the slices to come are dropped.
pub(super) fn is_cut_short(schedule: &Model) -> bool {
    schedule.credited_amount.is_positive() && remaining(schedule).is_zero()
}

/// The status of a schedule whose document is posted.
pub(super) fn status_of(schedule: &Model) -> ScheduleStatus {
    if schedule.credited_amount + schedule.reversed_amount == schedule.amount {
        ScheduleStatus::Reversed
    } else if unbilled(schedule).is_positive() {
        ScheduleStatus::Accrued
    } else if remaining(schedule).is_positive() {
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
    /// The schedules of an invoice or a revenue.
    pub async fn of_document(snapshot: &Snapshot, document: GlobalId) -> Result<Vec<Self>> {
        Self::load(snapshot, owner_column(document), &[document.record]).await
    }

    /// The schedules whose `column` is one of `ids`, in order.
    pub async fn load(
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

    pub(super) fn join(
        mut headers: Vec<Model>,
        mut slices: Vec<recognition_slice::Model>,
    ) -> Vec<Self> {
        headers.sort_by_key(|header| header.id);
        slices.sort_by_key(|slice| slice.id);
        let mut by_schedule: HashMap<_, Vec<_>> = HashMap::new();
        for slice in slices {
            by_schedule
                .entry(slice.schedule_id)
                .or_default()
                .push(slice);
        }
        let with_slices = |header: Model| Self {
            slices: by_schedule.remove(&header.id).unwrap_or_default(),
            header,
        };
        headers.into_iter().map(with_slices).collect()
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
        let posted = self.slices.iter().filter_map(|slice| slice.posted_on);
        posted.fold(self.header.posts_from, Ord::max)
    }

    /// Takes a credit from the unearned part first, and returns how much it took from there.
    pub fn credit(&mut self, amount: BookedAmount) -> BookedAmount {
        let unearned = amount.min(remaining(&self.header));
        self.header.credited_amount += unearned;
        self.header.reversed_amount += amount - unearned;
        self.reshape();
        unearned
    }

    /// Gives back what a credit took, from the date on which that credit is cancelled.
    pub fn restore(&mut self, amount: BookedAmount, unearned: BookedAmount, date: NaiveDate) {
        self.header.credited_amount -= unearned;
        self.header.reversed_amount -= amount - unearned;
        self.header.posts_from = self.header.posts_from.max(date);
        if unearned.is_positive() && self.slices.iter().all(|slice| slice.posted_on.is_some()) {
            self.slices.push(dated(date, 1));
        }
        self.reshape();
    }

    /// Spreads what remains over the slices to come.
    pub(super) fn reshape(&mut self) {
        let is_running = self.header.status != ScheduleStatus::Draft && !is_cut_short(&self.header);
        let pending: Vec<_> = self
            .slices
            .iter_mut()
            .filter(|slice| slice.posted_on.is_none())
            .collect();
        let weights: Vec<i64> = pending.iter().map(|slice| slice.weight).collect();
        // No part of a storable amount is too large.
        let amounts = remaining(&self.header).split(&weights).unwrap_or_default();
        for (slice, amount) in pending.into_iter().zip(amounts) {
            slice.amount = amount;
            slice.due_on = slice.date.filter(|_| is_running);
        }
    }
}

pub(super) fn owner_column(document: GlobalId) -> &'static str {
    match document.kind {
        Kind::Revenue => "revenue_id",
        _ => "invoice_id",
    }
}
