//! Approves a draft revenue, which posts it, and cancels an approved one.

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::revenue::{Model, RevenueStatus};
use values::global_id::GivenId;

use super::posting;
use crate::books::foundation::{
    Action, Area, Record, Result, Transaction, WriteRequest, life_cycle,
};
use crate::books::journal;
use crate::books::open_items::Reversal;
use crate::books::recognition::{self, Schedule};

pub async fn approve(
    write: WriteRequest,
    id: GivenId,
    expected_version: Option<i32>,
) -> Result<Model> {
    let write = write.authorize(Area::Revenues, Action::Approve)?;
    let work = move |transaction: Transaction| async move {
        let draft: Model =
            life_cycle::open_in_status(&transaction, id, &[RevenueStatus::Draft], expected_version)
                .await?;
        let (entry, schedule) = posting::entry(&transaction, &draft).await?;
        let entry = journal::post_one(&transaction, entry).await?;
        recognition::activate(
            &transaction,
            Vec::from_iter(schedule),
            &draft.document_number,
            entry.header.id,
        )
        .await?;
        let approved = Model {
            status: RevenueStatus::Approved,
            journal_entry_id: Some(entry.header.id),
            approved_by: Some(transaction.user()),
            approved_at: Some(transaction.now()),
            ..draft.clone()
        };
        life_cycle::update(&transaction, AuditAction::Approved, &draft, approved).await
    };
    write.run(work).await
}

pub async fn cancel(write: WriteRequest, id: GivenId, date: Option<NaiveDate>) -> Result<Model> {
    let write = write.authorize(Area::Revenues, Action::Cancel)?;
    let work = move |transaction: Transaction| async move {
        let approved: Model =
            life_cycle::open_in_status(&transaction, id, &[RevenueStatus::Approved], None).await?;
        if let Some(entry) = approved.journal_entry_id {
            let schedules = Schedule::of_document(&transaction, approved.global_id()).await?;
            let reversal = Reversal::of(&transaction, transaction.stored(entry).await?).await?;
            recognition::cancel(&transaction, reversal, schedules, date).await?;
        }
        let cancelled = Model {
            status: RevenueStatus::Cancelled,
            cancelled_by: Some(transaction.user()),
            cancelled_at: Some(transaction.now()),
            ..approved.clone()
        };
        life_cycle::update(&transaction, AuditAction::Cancelled, &approved, cancelled).await
    };
    write.run(work).await
}
