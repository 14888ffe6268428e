//! Schedules stop with their contract. What was billed for the days beyond its end stays unearned, until a credit
//! takes it or it is released.

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::recognition_slice;
use entity::revenue_schedule::{Model, ScheduleStatus};
use values::global_id::GivenId;
use values::id::InvoiceId;
use values::instant::Instant;

use super::changes::post_due;
use super::planning::is_extra;
use super::slices::dated;
use super::{Schedule, catch_up, posting, save_changes};
use crate::books::foundation::{
    Action, Area, Code, Error, Record, Result, Transaction, WriteRequest,
};

impl Schedule {
    /// Tells it the last day of its contract. The caller plans it.
    pub fn stop_with(&mut self, contract_end: Option<NaiveDate>, now: Option<Instant>) {
        let header = &mut self.header;
        header.earns_until = contract_end.filter(|end| Some(*end) < header.end_date);
        header.stopped_at = header.earns_until.and(header.stopped_at.or(now));
    }
}

/// Moves the last day of the schedules of a contract's invoices. Slices that were posted for the days in question
/// are undone and planned again, so that it does not matter whether a run came first.
pub async fn stop(
    transaction: &Transaction,
    invoices: &[InvoiceId],
    end: Option<NaiveDate>,
) -> Result<()> {
    let mut stored = Schedule::load_stored(transaction, "invoice_id", invoices).await?;
    let last_day = |header: &Model| end.filter(|end| Some(*end) < header.end_date);
    // Release 1 did not stop schedules.
    let has_run_past_end = |schedule: &Schedule| {
        let earned_on = schedule
            .slices
            .iter()
            .filter(|slice| !is_extra(slice) && slice.date > end)
            .map(|slice| slice.posted_on);
        last_day(&schedule.header).is_some() && earned_on.max().flatten() > end
    };
    stored.retain(|schedule| {
        let header = &schedule.header;
        header.status != ScheduleStatus::Draft
            && schedule.defers()
            && (header.earns_until != last_day(header) || has_run_past_end(schedule))
    });
    let ids: Vec<_> = stored.iter().map(|schedule| schedule.header.id).collect();

    let is_in_question = |header: &Model, slice: &recognition_slice::Model| {
        let ends = [header.earns_until, last_day(header)];
        !is_extra(slice) && ends.into_iter().flatten().any(|end| Some(end) < slice.date)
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

/// Recognizes on `date` what a stopped schedule still holds.
pub async fn release(write: WriteRequest, id: GivenId, date: NaiveDate) -> Result<Model> {
    let write = write.authorize(Area::Recognition, Action::Complete)?;
    let work = move |transaction: Transaction| async move {
        let header: Model = transaction.named("id", id).await?;
        let refuse =
            |code: Code, field: &str, message: String| Err(Error::refused(code, field, message));
        match header.earns_until {
            None => {
                let message = "Only a schedule whose contract ended before it is released. A run earns any other.";
                return refuse(Code::WrongStatus, "id", message.to_owned());
            }
            Some(end) if date < end => {
                return refuse(
                    Code::Invalid,
                    "date",
                    format!("Its contract ends on {end}. Release it on {end} or later."),
                );
            }
            Some(_) if date > transaction.today => {
                return refuse(
                    Code::Invalid,
                    "date",
                    format!("Nothing is recognized past today, {}.", transaction.today),
                );
            }
            Some(_) => {}
        }
        let mut schedules = Schedule::load_whole(&transaction, "id", &[header.id]).await?;
        catch_up(&transaction, &mut schedules, date).await?;
        for schedule in &mut schedules {
            let amount = schedule.plan_for_change_on(date);
            if amount.is_zero() {
                return refuse(
                    Code::ExceedsOpenAmount,
                    "id",
                    format!("Nothing of it stays unearned from {date} on."),
                );
            }
            schedule.slices.push(recognition_slice::Model {
                amount,
                due_on: Some(date),
                ..dated(date, 0)
            });
        }
        post_due(&transaction, &mut schedules, date).await?;
        schedules.iter_mut().for_each(Schedule::plan);
        transaction.audit(AuditAction::Completed, header.global_id());
        save_changes(&transaction, schedules).await?;
        transaction.stored(header.id).await
    };
    write.run(work).await
}
