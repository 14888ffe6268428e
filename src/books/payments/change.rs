//! Allocates what a payment left unapplied, and cancels a payment.

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::payment::{Model, PaymentStatus};
use values::global_id::GivenId;

use crate::books::foundation::{
    Action, Area, Code, Error, Result, Snapshot, Transaction, WriteRequest,
};
use crate::books::open_items::{self, Request, Reversal};

pub async fn allocate(
    write: WriteRequest,
    id: GivenId,
    requests: Option<Vec<Request>>,
    date: Option<NaiveDate>,
) -> Result<Model> {
    let write = write.authorize(Area::Allocations, Action::Create)?;
    let work = move |transaction: Transaction| async move {
        let payment = standing(&transaction, id).await?;
        open_items::allocate_entry(&transaction, Some(payment.journal_entry_id), requests, date)
            .await?;
        Ok(payment)
    };
    write.run(work).await
}

/// Reverses its entry and undoes its allocations, so what it settled is open again from that date.
pub async fn cancel(write: WriteRequest, id: GivenId, date: Option<NaiveDate>) -> Result<Model> {
    let write = write.authorize(Area::Payments, Action::Cancel)?;
    let work = move |transaction: Transaction| async move {
        let payment = standing(&transaction, id).await?;
        let entry = transaction.stored(payment.journal_entry_id).await?;
        Reversal::of(&transaction, entry)
            .await?
            .post(&transaction, date)
            .await?;
        let cancelled = Model {
            status: PaymentStatus::Cancelled,
            cancelled_by: Some(transaction.user()),
            cancelled_at: Some(transaction.now()),
            updated_at: transaction.now(),
            ..payment.clone()
        };
        transaction
            .update(AuditAction::Cancelled, &payment, &cancelled)
            .await?;
        Ok(cancelled)
    };
    write.run(work).await
}

async fn standing(snapshot: &Snapshot, id: GivenId) -> Result<Model> {
    let payment: Model = snapshot.named("id", id).await?;
    match payment.status {
        PaymentStatus::Posted => Ok(payment),
        PaymentStatus::Cancelled => Err(Error::refused(
            Code::WrongStatus,
            "id",
            format!("{} is cancelled.", payment.number),
        )),
    }
}
