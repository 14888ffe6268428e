//! Schedules stop with their contract. What was billed for the days beyond its end stays unearned, until a credit
//! takes it or it is released.

use chrono::NaiveDate;
use entity::recognition_slice;
use entity::revenue_schedule::{Model, ScheduleStatus};
use values::id::InvoiceId;
use values::instant::Instant;

use super::changes::post_due;
use super::planning::{is_extra, is_offset};
use super::{Schedule, posting, save_changes};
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
    let has_run_past_end = |schedule: &Schedule| {
        let earned_on = schedule
            .slices
            .iter()
            .filter(|slice| !is_extra(slice) && slice.date > end)
            .map(|slice| slice.posted_on);
        last_day(&schedule.header, end).is_some() && earned_on.max().flatten() > end
    };
    stored.retain(|schedule| {
        let header = &schedule.header;
        header.status != ScheduleStatus::Draft
            && schedule.defers()
            && (header.earns_until != last_day(header, end) || has_run_past_end(schedule))
    });
    let ids: Vec<_> = stored.iter().map(|schedule| schedule.header.id).collect();

    let is_in_question = |header: &Model, slice: &recognition_slice::Model| {
        let ends = [header.earns_until, last_day(header, end)];
        let mut ends = ends.into_iter().flatten();
        ends.any(|end| is_offset(slice, end) || (!is_extra(slice) && Some(end) < slice.date))
    };
    let posted_through = posting::undo(transaction, &mut stored, is_in_question).await?;
    for schedule in &mut stored {
        schedule.stop_with(end, Some(transaction.now()));
    }
    save_changes(transaction, stored).await?;

    let mut schedules = Schedule::load_whole(transaction, "id", &ids).await?;
    schedules.iter_mut().for_each(Schedule::plan);
    if let Some(date) = posted_through {
        post_due(
            transaction,
            &mut schedules,
            date.max(transaction.first_open_date()),
        )
        .await?;
    }
    super::drafts::store(transaction, &mut schedules).await
}
