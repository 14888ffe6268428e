//! What slices post: one entry for each schedule and date.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use entity::journal_entry::{self, EntryOrigin};
use entity::{recognition_slice, revenue_schedule};
use values::amount::{Amount, BookedAmount};
use values::global_id::Kind;
use values::id::{AccountId, InvoiceId, RecordId, RevenueId, RevenueScheduleId};

use super::Schedule;
use super::planning::takes_back;
use crate::books::company::defaults::PostingAccount;
use crate::books::foundation::{Form, Problem, Result, Snapshot, Transaction};
use crate::books::journal::{self, Checked, Entry, PlannedLine, Rules};

/// The slices of one schedule that post on one date.
pub(super) struct Posting {
    /// The index of the schedule.
    pub schedule: usize,
    pub date: NaiveDate,
    pub amount: BookedAmount,
    slices: Vec<usize>,
    /// None for slices of zero.
    entry: Option<Checked>,
}

/// The postings that can be made, in date order, and why each other schedule has none.
pub(super) struct Postings {
    pub ready: Vec<Posting>,
    pub refused: BTreeMap<usize, Vec<Problem>>,
}

impl Postings {
    /// All of them, or a refusal that blames the input `field`.
    pub fn or_refusal(self, field: &str) -> Result<Vec<Posting>> {
        let mut form = Form::default();
        for problem in self.refused.into_values().flatten() {
            form.refuse(problem.code, field, problem.message);
        }
        form.finish().map(|()| self.ready)
    }
}

/// Checks what the pending slices would post. `date_of` gives the date of each that is to post.
pub(super) async fn prepare(
    snapshot: &Snapshot,
    schedules: &[Schedule],
    date_of: impl Fn(&revenue_schedule::Model, &recognition_slice::Model) -> Option<NaiveDate>,
) -> Result<Postings> {
    let mut groups: BTreeMap<(NaiveDate, usize, bool), Posting> = BTreeMap::new();
    for (schedule, Schedule { header, slices, .. }) in schedules.iter().enumerate() {
        for (index, slice) in slices
            .iter()
            .enumerate()
            .filter(|(_, slice)| slice.posted_on.is_none())
        {
            if let Some(date) = date_of(header, slice) {
                let new = || Posting {
                    schedule,
                    date,
                    amount: Amount::ZERO,
                    slices: Vec::new(),
                    entry: None,
                };
                let posting = groups
                    .entry((date, schedule, takes_back(header, slice)))
                    .or_insert_with(new);
                posting.amount += slice.amount;
                posting.slices.push(index);
            }
        }
    }
    let mut ready: Vec<Posting> = groups.into_values().collect();
    let with_amount: Vec<&mut Posting> = ready
        .iter_mut()
        .filter(|posting| !posting.amount.is_zero())
        .collect();
    let entries: Vec<Entry> = with_amount
        .iter()
        .map(|posting| {
            let (header, lines) = entry(
                &schedules[posting.schedule].header,
                posting.date,
                posting.amount,
            );
            Entry::planned(header, &lines)
        })
        .collect();
    let rules = Rules::load(snapshot, &entries).await?;
    let mut refused = BTreeMap::new();
    for (posting, entry) in with_amount.into_iter().zip(entries) {
        match rules.check(entry) {
            Ok(checked) => posting.entry = Some(checked),
            Err(faults) => {
                _ = refused.insert(
                    posting.schedule,
                    faults.into_iter().map(|fault| fault.problem).collect(),
                )
            }
        }
    }
    ready.retain(|posting| !refused.contains_key(&posting.schedule));
    Ok(Postings { ready, refused })
}

/// Posts the entries and marks their slices. The caller stores the schedules.
pub(super) async fn post(
    transaction: &Transaction,
    schedules: &mut [Schedule],
    mut postings: Vec<Posting>,
) -> Result<()> {
    let checked = postings
        .iter_mut()
        .filter_map(|posting| posting.entry.take())
        .collect();
    let mut entries = journal::post(transaction, checked).await?.into_iter();
    for posting in postings {
        let entry = (!posting.amount.is_zero())
            .then(|| entries.next())
            .flatten()
            .map(|entry| entry.header.id);
        let Schedule { header, slices, .. } = &mut schedules[posting.schedule];
        header.recognized_amount += posting.amount;
        for index in posting.slices {
            let slice = &mut slices[index];
            slice.posted_on = Some(posting.date);
            slice.due_on = None;
            slice.journal_entry_id = entry.filter(|_| !slice.amount.is_zero());
        }
    }
    Ok(())
}

/// Undoes posted slices, each on its own date or the first open one, so that they are to come again. Returns the
/// last day on which each schedule had earned one. The caller stores the schedules.
pub(super) async fn undo(
    transaction: &Transaction,
    schedules: &mut [Schedule],
    is_undone: impl Fn(&revenue_schedule::Model, &recognition_slice::Model) -> bool,
) -> Result<BTreeMap<RevenueScheduleId, NaiveDate>> {
    let mut entries = Vec::new();
    let mut last_days = BTreeMap::new();
    for Schedule { header, slices, .. } in schedules {
        for slice in slices {
            let Some(date) = slice.posted_on.filter(|_| is_undone(header, slice)) else {
                continue;
            };
            if !slice.amount.is_zero() {
                entries.push(entry(
                    header,
                    date.max(transaction.first_open_date()),
                    -slice.amount,
                ));
            }
            header.recognized_amount -= slice.amount;
            slice.posted_on = None;
            slice.journal_entry_id = None;
            if !takes_back(header, slice) {
                let last = last_days.entry(header.id).or_insert(date);
                *last = date.max(*last);
            }
        }
    }
    if !entries.is_empty() {
        journal::post(transaction, journal::check_all(transaction, entries).await?).await?;
    }
    Ok(last_days)
}

fn entry(
    schedule: &revenue_schedule::Model,
    date: NaiveDate,
    amount: BookedAmount,
) -> (journal_entry::Model, Vec<PlannedLine>) {
    let number = schedule.reference.as_deref().unwrap_or_default();
    let kind = if schedule.revenue_id.is_some() {
        Kind::Revenue
    } else {
        Kind::Invoice
    };
    let (english, arabic) = match amount.signum() == schedule.amount.signum() {
        true => ("Revenue recognized on", "إثبات إيراد"),
        false => ("Revenue taken back on", "عكس إيراد"),
    };
    let header = journal_entry::Model {
        date,
        description: format!("{english} {number}"),
        description_ar: Some(format!("{arabic} {number}")),
        reference: schedule.reference.clone(),
        origin: EntryOrigin::Recognition,
        source_kind: Some(kind.name().to_owned()),
        source_id: schedule
            .revenue_id
            .map(RevenueId::any)
            .or(schedule.invoice_id.map(InvoiceId::any)),
        ..journal_entry::Model::default()
    };
    (
        header,
        vec![
            unearned_line(schedule, amount),
            revenue_line(schedule, -amount),
        ],
    )
}

pub(super) fn unearned_line(schedule: &revenue_schedule::Model, net: BookedAmount) -> PlannedLine {
    line(schedule, schedule.holding_account_id, net).of_schedule(Some(schedule.id))
}

pub fn revenue_line(schedule: &revenue_schedule::Model, net: BookedAmount) -> PlannedLine {
    line(schedule, schedule.revenue_account_id, net).sold_as(
        schedule.income_source_id,
        schedule.product_id,
        schedule.category_id,
    )
}

/// A schedule runs to its end on the accounts that it began with, even if they become headers.
fn line(
    schedule: &revenue_schedule::Model,
    account: Option<AccountId>,
    net: BookedAmount,
) -> PlannedLine {
    let mut planned = PlannedLine::new(
        &PostingAccount::named(account.unwrap_or_default()),
        net,
        "id",
    );
    planned.line.description.clone_from(&schedule.description);
    planned
        .with_partner(schedule.partner_id)
        .within(schedule.branch_id, schedule.cost_center_id)
        .winding_down()
}
