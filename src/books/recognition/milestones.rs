//! Completes a milestone, which recognizes its part at once.

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::recognition_slice;
use entity::revenue_schedule::{Model, ScheduleStatus};
use values::global_id::GivenId;
use values::id::RecognitionSliceId;

use super::schedule::is_cut_short;
use super::{Schedule, drafts, posting};
use crate::books::foundation::{
    Action, Area, Code, EarliestDate, Error, Problem, Record, Result, Snapshot, Transaction,
    WriteRequest,
};

pub async fn complete(write: WriteRequest, id: GivenId, date: NaiveDate) -> Result<Model> {
    let write = write.authorize(Area::Recognition, Action::Complete)?;
    let work = move |transaction: Transaction| async move {
        let slice: recognition_slice::Model = transaction.named("sliceId", id).await?;
        let header: Model = transaction.stored(slice.schedule_id).await?;
        check(&transaction, &header, &slice, date)?;

        transaction.audit(AuditAction::Completed, slice.global_id());
        transaction.audit(AuditAction::Updated, header.global_id());
        let mut schedules = Schedule::load_whole(&transaction, "id", &[header.id]).await?;
        for schedule in &mut schedules {
            place(schedule, slice.id, date)?;
        }
        let postings = posting::prepare(&transaction, &schedules, |_, other| {
            (other.id == slice.id).then_some(date)
        })
        .await?
        .or_refusal("sliceId")?;
        posting::post(&transaction, &mut schedules, postings).await?;
        drafts::store(&transaction, &mut schedules).await?;
        transaction.stored(header.id).await
    };
    write.run(work).await
}

/// Gives a milestone its date, and so its share of what is unearned on that day.
fn place(schedule: &mut Schedule, id: RecognitionSliceId, date: NaiveDate) -> Result<()> {
    let earliest = EarliestDate::default().and(
        schedule.unearned_since(),
        "A credit that was cancelled held all of it until",
    );
    earliest.check(date)?;
    for slice in schedule.slices.iter_mut().filter(|slice| slice.id == id) {
        slice.date = Some(date);
    }
    schedule.plan();
    Ok(())
}

fn check(
    snapshot: &Snapshot,
    schedule: &Model,
    slice: &recognition_slice::Model,
    date: NaiveDate,
) -> Result<()> {
    let refuse = |code: Code, field: &str, message: String| {
        Err(Error::from(Problem::new(code, field, message)))
    };
    let Some(name) = &slice.name else {
        return refuse(
            Code::Invalid,
            "sliceId",
            "This slice is no milestone. A recognition run posts it.".to_owned(),
        );
    };
    if let Some(completed) = slice.posted_on {
        refuse(
            Code::WrongStatus,
            "sliceId",
            format!("{name} was already completed on {completed}."),
        )
    } else if schedule.status == ScheduleStatus::Draft {
        refuse(
            Code::WrongStatus,
            "sliceId",
            format!("{name} is on a draft. Post its document first."),
        )
    } else if is_cut_short(schedule) {
        refuse(
            Code::WrongStatus,
            "sliceId",
            format!("{name} was credited or cancelled, so nothing is left to earn."),
        )
    } else if date > snapshot.today {
        refuse(
            Code::Invalid,
            "date",
            format!("Nothing is recognized past today, {}.", snapshot.today),
        )
    } else if date < schedule.posts_from {
        refuse(
            Code::Invalid,
            "date",
            format!(
                "Its amount is unearned from {0}. Complete it on {0} or later.",
                schedule.posts_from
            ),
        )
    } else {
        Ok(snapshot.check_open(date)?)
    }
}
