//! Schedules stop with their contract. What was billed for the days beyond its end stays unearned, until a credit
//! takes it or it is released.

use chrono::NaiveDate;
use entity::recognition_slice;
use entity::revenue_schedule::{Model, ScheduleStatus};
use values::id::InvoiceId;
use values::instant::Instant;

use super::changes::{post_due, store_changes, take_back};
use super::planning::{is_extra, is_release};
use super::{Schedule, posting};
use crate::books::foundation::{Result, Transaction};

impl Schedule {
    /// Tells it the last day of its contract. The caller plans it.
    pub fn stop_with(&mut self, contract_end: Option<NaiveDate>, now: Option<Instant>) {
        let header = &mut self.header;
        header.earns_until = last_day(header, contract_end);
        header.stopped_at = header.earns_until.and(header.stopped_at.or(now));
    }
}

/// The end of its contract, if that comes before its own.
fn last_day(schedule: &Model, contract_end: Option<NaiveDate>) -> Option<NaiveDate> {
    contract_end.filter(|end| Some(*end) < schedule.end_date)
}

/// Moves the last day of the schedules of a contract's invoices. Slices that were posted for the days in question
/// are undone and planned again, so that it does not matter whether a run came first.
pub async fn stop(
    transaction: &Transaction,
    invoices: &[InvoiceId],
    end: Option<NaiveDate>,
) -> Result<()> {
    let mut stored = Schedule::load_stored(transaction, "invoice_id", invoices).await?;
    // Release 1 did not stop schedules.
    let was_left_running =
        |header: &Model| header.earns_until.is_some() && header.stopped_at.is_none();
    stored.retain(|schedule| {
        let header = &schedule.header;
        header.status != ScheduleStatus::Draft
            && schedule.defers()
            && (header.earns_until != last_day(header, end) || was_left_running(header))
    });
    let ids: Vec<_> = stored.iter().map(|schedule| schedule.header.id).collect();

    let is_in_question = |header: &Model, slice: &recognition_slice::Model| {
        let ends = [header.earns_until, last_day(header, end)];
        let mut ends = ends.into_iter().flatten();
        ends.any(|end| match is_extra(slice) {
            true => !is_release(slice) && Some(end) <= slice.date,
            false => Some(end) < slice.date,
        })
    };
    let mut posted_through = posting::undo(transaction, &mut stored, is_in_question).await?;
    for schedule in &mut stored {
        schedule.stop_with(end, Some(transaction.now()));
    }
    store_changes(transaction, stored).await?;

    let mut schedules = Schedule::load_whole(transaction, "id", &ids).await?;
    schedules.iter_mut().for_each(Schedule::plan);
    take_back(transaction, &mut schedules).await?;
    // A credit has posted all that came before it.
    for Schedule {
        header, credits, ..
    } in &schedules
    {
        let days = credits.iter().flat_map(|credit| credit.span.days());
        let past = days.filter(|day| *day <= transaction.today);
        let last = past.chain(posted_through.get(&header.id).copied()).max();
        posted_through.extend(last.map(|last| (header.id, last)));
    }
    let date_of = |header: &Model| {
        Some(
            transaction
                .first_open_date()
                .max(*posted_through.get(&header.id)?),
        )
    };
    post_due(transaction, &mut schedules, date_of).await?;
    schedules.iter_mut().for_each(Schedule::plan);
    super::drafts::store(transaction, &mut schedules).await
}
