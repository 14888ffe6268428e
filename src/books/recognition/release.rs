//! Recognizes what a schedule still holds after its contract has ended.

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::recognition_slice;
use entity::revenue_schedule::Model;
use values::global_id::GivenId;

use super::changes::post_due;
use super::slices::dated;
use super::{Schedule, catch_up, save_changes};
use crate::books::foundation::{
    Action, Area, Code, Error, Record, Result, Transaction, WriteRequest,
};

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
            let amount = schedule.plan_for_release_on(date);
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
                expected_date: Some(date),
                ..dated(date, 0)
            });
        }
        post_due(&transaction, &mut schedules, |_| Some(date)).await?;
        schedules.iter_mut().for_each(Schedule::plan);
        transaction.audit(AuditAction::Completed, header.global_id());
        save_changes(&transaction, schedules).await?;
        transaction.stored(header.id).await
    };
    write.run(work).await
}
