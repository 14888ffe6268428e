//! Credits and cancellations midway. Each first posts the slices that were due before it, and is
//! dated no earlier than the last posted one, so what is past never changes.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::{journal_entry, revenue_schedule};
use values::id::RevenueScheduleId;

use super::posting::{self, revenue_line, unearned_line};
use super::{Schedule, drafts, posting_date};
use crate::books::foundation::{Code, Error, Record, Result, Transaction, audit};
use crate::books::journal::PlannedLine;
use crate::books::open_items;

/// Brings schedules up to the eve of a change on `date`. The caller stores them.
pub async fn catch_up(
    transaction: &Transaction,
    schedules: &mut [Schedule],
    date: NaiveDate,
) -> Result<()> {
    if let Some(earliest) = schedules.iter().map(Schedule::earliest_change).max() {
        transaction.check_open(date)?;
        if date < earliest {
            let message = format!(
                "Its revenue is recognized up to {earliest}, so the earliest date is {earliest}."
            );
            return Err(Error::refused(Code::Invalid, "date", message));
        }
        // A slice that waits for the end of the month cannot wait past the change.
        let postings = posting::prepare(transaction, schedules, |schedule, slice| {
            let due_on = slice.due_on.filter(|due_on| *due_on < date)?;
            Some(posting_date(transaction, schedule.posts_from, due_on).min(date))
                .filter(|date| *date <= transaction.today)
        });
        let postings = postings.await?.or_refusal("id")?;
        posting::post(transaction, schedules, postings).await?;
    }
    Ok(())
}

/// Stores changed schedules, each with an audit event.
pub async fn save_changes(transaction: &Transaction, mut schedules: Vec<Schedule>) -> Result<()> {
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

/// Reverses a document's entry and ends its schedules. What they have recognized is debited to
/// revenue, and only the rest to unearned revenue.
pub async fn cancel(
    transaction: &Transaction,
    entry: journal_entry::Model,
    mut schedules: Vec<Schedule>,
    date: Option<NaiveDate>,
) -> Result<()> {
    if schedules.is_empty() {
        return open_items::reverse(transaction, entry, date)
            .await
            .map(drop);
    }
    if schedules
        .iter()
        .any(|schedule| schedule.header.billed_amount.is_positive())
    {
        let message = "An invoice has cleared this accrual. Cancel or credit that invoice instead.";
        return Err(Error::refused(Code::InUse, "id", message));
    }
    let earliest = open_items::earliest_reversal(transaction, &entry)
        .await?
        .max(transaction.today);
    let date = date.unwrap_or(
        schedules
            .iter()
            .map(Schedule::earliest_change)
            .fold(earliest, Ord::max),
    );
    catch_up(transaction, &mut schedules, date).await?;
    for schedule in &mut schedules {
        schedule.credit(schedule.header.amount);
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
    open_items::reverse_with(transaction, entry, Some(date), &split).await?;
    save_changes(transaction, schedules).await
}
