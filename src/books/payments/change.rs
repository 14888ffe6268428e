//! Allocates what a payment left unapplied, and cancels a payment.

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::payment::{Model, PaymentStatus};
use values::global_id::GivenId;

use crate::books::foundation::{Action, Area, Call, Code, Error, Reader, Result};
use crate::books::open_items::{self, Request};

pub async fn allocate(
    call: Call,
    id: GivenId,
    requests: Option<Vec<Request>>,
    date: Option<NaiveDate>,
) -> Result<Model> {
    call.write(Area::Allocations, Action::Create, move |books| async move {
        let payment = standing(&books, id).await?;
        open_items::allocate_entry(&books, Some(payment.journal_entry_id), requests, date).await?;
        Ok(payment)
    })
    .await
}

/// Reverses its entry and undoes its allocations, so what it settled is open again from that date.
pub async fn cancel(call: Call, id: GivenId, date: Option<NaiveDate>) -> Result<Model> {
    call.write(Area::Payments, Action::Cancel, move |books| async move {
        let payment = standing(&books, id).await?;
        open_items::reverse(&books, books.stored(payment.journal_entry_id).await?, date).await?;
        let cancelled = Model {
            status: PaymentStatus::Cancelled,
            cancelled_by: Some(books.user()),
            cancelled_at: Some(books.now()),
            updated_at: books.now(),
            ..payment.clone()
        };
        books
            .update(AuditAction::Cancelled, &payment, &cancelled)
            .await?;
        Ok(cancelled)
    })
    .await
}

async fn standing(books: &Reader, id: GivenId) -> Result<Model> {
    let payment: Model = books.named("id", id).await?;
    match payment.status {
        PaymentStatus::Posted => Ok(payment),
        PaymentStatus::Cancelled => Err(Error::refused(
            Code::WrongStatus,
            "id",
            format!("{} is cancelled.", payment.number),
        )),
    }
}
