//! Approves a draft revenue, which posts it, and cancels an approved one.

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::revenue::{Model, RevenueStatus};
use values::global_id::GivenId;

use super::posting;
use crate::books::foundation::{Action, Area, Call, Record, Result, life_cycle};
use crate::books::journal;
use crate::books::recognition::{self, Schedule};

pub async fn approve(call: Call, id: GivenId, expected_version: Option<i32>) -> Result<Model> {
    call.write(Area::Revenues, Action::Approve, move |books| async move {
        let draft: Model =
            life_cycle::open_in_status(&books, id, &[RevenueStatus::Draft], expected_version)
                .await?;
        let (entry, schedule) = posting::entry(&books, &draft).await?;
        let entry = journal::post_one(&books, entry).await?;
        recognition::activate(
            &books,
            Vec::from_iter(schedule),
            &draft.document_number,
            entry.header.id,
        )
        .await?;
        let approved = Model {
            status: RevenueStatus::Approved,
            journal_entry_id: Some(entry.header.id),
            approved_by: Some(books.user()),
            approved_at: Some(books.now()),
            ..draft.clone()
        };
        life_cycle::update(&books, AuditAction::Approved, &draft, approved).await
    })
    .await
}

pub async fn cancel(call: Call, id: GivenId, date: Option<NaiveDate>) -> Result<Model> {
    call.write(Area::Revenues, Action::Cancel, move |books| async move {
        let approved: Model =
            life_cycle::open_in_status(&books, id, &[RevenueStatus::Approved], None).await?;
        if let Some(entry) = approved.journal_entry_id {
            let schedules = Schedule::of_document(&books, approved.global_id()).await?;
            recognition::cancel(&books, books.stored(entry).await?, schedules, date).await?;
        }
        let cancelled = Model {
            status: RevenueStatus::Cancelled,
            cancelled_by: Some(books.user()),
            cancelled_at: Some(books.now()),
            ..approved.clone()
        };
        life_cycle::update(&books, AuditAction::Cancelled, &approved, cancelled).await
    })
    .await
}
