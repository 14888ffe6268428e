//! Submits, approves and rejects an invoice. Only a draft can change, so what is approved is what
//! is posted.

use entity::audit_event::AuditAction;
use entity::invoice::InvoiceStatus::{Approved, Draft, PendingApproval};
use entity::invoice::Model;
use values::global_id::GivenId;

use crate::books::foundation::form::PARAGRAPH;
use crate::books::foundation::{Action, Area, Form, Result, Transaction, WriteRequest, life_cycle};

pub async fn submit(
    write: WriteRequest,
    id: GivenId,
    expected_version: Option<i32>,
) -> Result<Model> {
    let write = write.authorize(Area::Invoices, Action::Submit)?;
    let work = move |transaction: Transaction| async move {
        let before: Model =
            life_cycle::open_in_status(&transaction, id, &[Draft], expected_version).await?;
        let after = Model {
            status: PendingApproval,
            rejection_reason: None,
            ..before.clone()
        };
        life_cycle::update(&transaction, AuditAction::Submitted, &before, after).await
    };
    write.run(work).await
}

pub async fn approve(
    write: WriteRequest,
    id: GivenId,
    expected_version: Option<i32>,
) -> Result<Model> {
    let write = write.authorize(Area::Invoices, Action::Approve)?;
    let work = move |transaction: Transaction| async move {
        let before: Model = life_cycle::open_in_status(
            &transaction,
            id,
            &[Draft, PendingApproval],
            expected_version,
        )
        .await?;
        let after = Model {
            status: Approved,
            approved_by: Some(transaction.user()),
            approved_at: Some(transaction.now()),
            rejection_reason: None,
            ..before.clone()
        };
        life_cycle::update(&transaction, AuditAction::Approved, &before, after).await
    };
    write.run(work).await
}

/// Sends it back to be a draft.
pub async fn reject(
    write: WriteRequest,
    id: GivenId,
    reason: Option<String>,
    expected_version: Option<i32>,
) -> Result<Model> {
    let write = write.authorize(Area::Invoices, Action::Reject)?;
    let work = move |transaction: Transaction| async move {
        let before: Model = life_cycle::open_in_status(
            &transaction,
            id,
            &[PendingApproval, Approved],
            expected_version,
        )
        .await?;
        let mut after = Model {
            status: Draft,
            approved_by: None,
            approved_at: None,
            ..before.clone()
        };
        let mut form = Form::default();
        form.optional_text(
            "reason",
            reason.into(),
            &mut after.rejection_reason,
            PARAGRAPH,
        );
        form.finish()?;
        life_cycle::update(&transaction, AuditAction::Rejected, &before, after).await
    };
    write.run(work).await
}
