//! Credits and cancellations midway. Each is dated no earlier than the last posted slice, so it changes no earlier
//! report. What is cancelled on its own date takes back the slices that were posted for it.

use std::collections::{HashMap, HashSet};

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::revenue_schedule::RecognitionMethod;
use entity::{journal_entry, recognition_slice, revenue_schedule};
use values::amount::BookedAmount;
use values::id::RevenueScheduleId;
use values::instant::Instant;
use values::timeline::Timeline;

use super::planning::{is_extra, takes_back};
use super::posting::{self, revenue_line, unearned_line};
use super::{
    CANCELLED_BILLING, Schedule, drafts, past_runs, posting_date, remaining, unbilled_by_day,
};
use crate::books::foundation::{Code, EarliestDate, Error, Record, Result, Transaction, audit};
use crate::books::journal::PlannedLine;
use crate::books::open_items::Reversal;

pub(super) const RECOGNIZED: &str = "Its revenue is recognized up to";

/// Checks the date of a change, and posts the slices that come before it, unless it is still to come itself. The
/// caller stores the schedules.
pub async fn catch_up(
    transaction: &Transaction,
    schedules: &mut [Schedule],
    date: NaiveDate,
) -> Result<()> {
    if let Some(earliest) = schedules.iter().map(Schedule::earliest_change).max() {
        transaction.check_open(date)?;
        EarliestDate::default()
            .and(Some(earliest), RECOGNIZED)
            .check(date)?;
        if date <= transaction.today {
            for schedule in schedules.iter_mut() {
                schedule.plan_to_catch_up(date);
            }
            post_due(transaction, schedules, |_| Some(date)).await?;
        }
    }
    Ok(())
}

/// Posts the slices that are due by their schedule's date. One that waits for the end of the month cannot wait past it.
pub(super) async fn post_due(
    transaction: &Transaction,
    schedules: &mut [Schedule],
    date_of: impl Fn(&revenue_schedule::Model) -> Option<NaiveDate>,
) -> Result<()> {
    let postings = posting::prepare(transaction, schedules, |schedule, slice| {
        let date = date_of(schedule)?;
        let due_on = slice.due_on.filter(|due_on| *due_on <= date)?;
        Some(posting_date(transaction, schedule.posts_from, due_on).min(date))
            .filter(|date| *date <= transaction.today)
    });
    let postings = postings.await?.or_refusal("id")?;
    posting::post(transaction, schedules, postings).await
}

/// Undoes the slices that a change posted at `instant` as it caught up, now that it counts for nothing. Otherwise a
/// mistyped date would leave them in the way of the right one. Those that a run would have posted since then stay.
/// The caller stores the schedules.
pub async fn undo_catch_up(
    transaction: &Transaction,
    schedules: &mut [Schedule],
    instant: Option<Instant>,
) -> Result<()> {
    let slices = schedules.iter().flat_map(|schedule| &schedule.slices);
    let entries: Vec<_> = slices.filter_map(|slice| slice.journal_entry_id).collect();
    let mut entries = transaction.by_id::<journal_entry::Model>(entries).await?;
    let run_through = past_runs::furthest_since(&transaction.company, instant);
    entries.retain(|_, entry| {
        entry.posted_at == instant
            && entry.date >= transaction.first_open_date()
            && Some(entry.date) > run_through
    });
    let is_caught_up = |_: &revenue_schedule::Model, slice: &recognition_slice::Model| {
        slice
            .journal_entry_id
            .is_some_and(|id| entries.contains_key(&id))
    };
    posting::undo(transaction, schedules, is_caught_up).await?;
    schedules.iter_mut().for_each(Schedule::plan);
    Ok(())
}

/// Posts the slices that take back at once, whatever their dates, so that no run can take unearned revenue past zero.
/// One that is no longer needed in full is undone first. The caller stores the schedules.
pub(super) async fn take_back(transaction: &Transaction, schedules: &mut [Schedule]) -> Result<()> {
    let mut earning_days = HashSet::new();
    for Schedule { header, slices, .. } in &*schedules {
        let extras = slices
            .iter()
            .filter(|slice| is_extra(slice) && !takes_back(header, slice));
        earning_days.extend(extras.filter_map(|slice| Some((header.id, Some(slice.due_on?)))));
    }
    let is_too_much = |header: &revenue_schedule::Model, slice: &recognition_slice::Model| {
        takes_back(header, slice) && earning_days.contains(&(header.id, slice.date))
    };
    let recognized = |schedules: &[Schedule]| {
        Vec::from_iter(schedules.iter().map(|own| own.header.recognized_amount))
    };
    let plan_changed = |schedules: &mut [Schedule], before: Vec<BookedAmount>| {
        for (schedule, before) in schedules.iter_mut().zip(before) {
            if schedule.header.recognized_amount != before {
                schedule.plan();
            }
        }
    };
    let before = recognized(schedules);
    posting::undo(transaction, schedules, is_too_much).await?;
    plan_changed(schedules, before);

    let before = recognized(schedules);
    let postings = posting::prepare(transaction, schedules, |header, slice| {
        let due_on = slice.due_on.filter(|_| takes_back(header, slice))?;
        Some(due_on.max(transaction.first_open_date()))
    });
    let postings = postings.await?.or_refusal("id")?;
    posting::post(transaction, schedules, postings).await?;
    plan_changed(schedules, before);
    Ok(())
}

/// Stores schedules that were changed and planned, each with an audit event.
pub async fn save_changes(transaction: &Transaction, mut schedules: Vec<Schedule>) -> Result<()> {
    take_back(transaction, &mut schedules).await?;
    store_changes(transaction, schedules).await
}

pub(super) async fn store_changes(
    transaction: &Transaction,
    mut schedules: Vec<Schedule>,
) -> Result<()> {
    let ids: Vec<_> = schedules
        .iter()
        .map(|schedule| schedule.header.id)
        .collect();
    let stored: HashMap<RevenueScheduleId, revenue_schedule::Model> =
        transaction.by_id(ids).await?;
    drafts::store(transaction, &mut schedules).await?;
    for Schedule { header, .. } in &schedules {
        if let Some(before) = stored.get(&header.id) {
            transaction.audit_changes(
                AuditAction::Updated,
                header.global_id(),
                audit::changes(transaction, before, header)?,
            );
        }
    }
    Ok(())
}

/// Reverses a document's entry and ends its schedules. What they earn by that day is debited to
/// revenue, and only the rest to unearned revenue.
pub async fn cancel(
    transaction: &Transaction,
    reversal: Reversal,
    mut schedules: Vec<Schedule>,
    date: Option<NaiveDate>,
) -> Result<()> {
    if schedules.is_empty() {
        return reversal.post(transaction, date).await.map(drop);
    }
    if schedules
        .iter()
        .any(|schedule| schedule.header.billed_amount.is_positive())
    {
        let message = "An invoice has cleared this accrual. Cancel or credit that invoice instead.";
        return Err(Error::refused(Code::InUse, "id", message));
    }
    let headers = schedules.iter().map(|schedule| &schedule.header);
    let unbilled = unbilled_by_day(transaction, headers).await?;
    let reversal = reversal
        .not_before(
            unbilled.values().filter_map(Timeline::last_change).max(),
            CANCELLED_BILLING,
        )
        .not_before(
            schedules.iter().map(Schedule::earliest_change).max(),
            RECOGNIZED,
        );
    let date = reversal.date(transaction, date);
    // A document that is cancelled on its own date never earned anything, whether or not a run came first.
    let never_stood = schedules
        .iter()
        .all(|schedule| schedule.header.posts_from == date);
    if never_stood {
        let was_run = |header: &revenue_schedule::Model, slice: &recognition_slice::Model| {
            let defers = header.holding_account_id.is_some() && !header.is_accrual;
            defers
                && header.method != RecognitionMethod::Milestones
                && slice.posted_on == Some(date)
        };
        posting::undo(transaction, &mut schedules, was_run).await?;
    } else {
        catch_up(transaction, &mut schedules, date).await?;
    }
    for schedule in &mut schedules {
        let whole = schedule.header.amount;
        match never_stood {
            true => {
                schedule.count_credit(whole, remaining(&schedule.header), date, transaction.now())
            }
            false => _ = schedule.credit(whole, date, transaction.now()),
        }
    }
    let by_id: HashMap<RevenueScheduleId, &revenue_schedule::Model> = schedules
        .iter()
        .map(|schedule| (schedule.header.id, &schedule.header))
        .collect();
    let split = |mirror: PlannedLine| match mirror.line.schedule_id.and_then(|id| by_id.get(&id)) {
        Some(schedule) => {
            let currency = &mirror.line.currency;
            let foreign = mirror.line.foreign_amount;
            let unearned = foreign
                .share(schedule.credited_amount, schedule.amount)
                .unwrap_or(foreign);
            let parts = [
                unearned_line(schedule, schedule.credited_amount).in_currency(currency, unearned),
                revenue_line(schedule, schedule.reversed_amount)
                    .in_currency(currency, foreign - unearned),
            ];
            parts
                .into_iter()
                .filter(|part| !part.is_zero())
                .map(|part| {
                    part.taxed(
                        mirror.line.tax_role,
                        mirror.line.tax_rate_id,
                        mirror.line.tax_percent,
                    )
                })
                .collect()
        }
        None => vec![mirror],
    };
    reversal.post_with(transaction, Some(date), &split).await?;
    save_changes(transaction, schedules).await
}
