//! Cancels a posted invoice by reversing its entry.

use std::collections::BTreeSet;

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::invoice::{InvoiceStatus, Model};
use entity::journal_entry::EntryOrigin;
use values::global_id::GivenId;

use super::credit_history::{CANCELLED_CREDIT, CreditHistory};
use super::deferrals;
use super::document::credit_kind;
use crate::books::foundation::{
    Action, Area, Code, Error, Result, Snapshot, Transaction, WriteRequest, life_cycle,
};
use crate::books::open_items::{self, Item, Reversal};

pub async fn cancel(write: WriteRequest, id: GivenId, date: Option<NaiveDate>) -> Result<Model> {
    let write = write.authorize(Area::Invoices, Action::Cancel)?;
    let work = move |transaction: Transaction| async move {
        let invoice: Model =
            life_cycle::open_in_status(&transaction, id, &[InvoiceStatus::Posted], None).await?;
        write_off_again(&transaction, &invoice, date).await?;
        let credits = CreditHistory::load(&transaction, &invoice).await?;
        let obstacles = obstacles(&transaction, &invoice, &credits).await?;
        if !obstacles.is_empty() {
            let number = invoice.number.unwrap_or_default();
            let names = Vec::from_iter(obstacles).join(", ");
            let message = format!(
                "{number} has payments or credits on it: {names}. Cancel them or undo their allocations first."
            );
            return Err(Error::refused(Code::InUse, "id", message));
        }
        match invoice.journal_entry_id {
            Some(entry) => {
                let reversal = Reversal::of(&transaction, transaction.stored(entry).await?)
                    .await?
                    .not_before(credits.stood_until(), CANCELLED_CREDIT);
                deferrals::cancel(&transaction, &invoice, reversal, date).await?
            }
            None => transaction.check_open(date.unwrap_or(transaction.today.max(invoice.date)))?,
        }
        let cancelled = Model {
            status: InvoiceStatus::Cancelled,
            cancelled_by: Some(transaction.user()),
            cancelled_at: Some(transaction.now()),
            ..invoice.clone()
        };
        life_cycle::update(&transaction, AuditAction::Cancelled, &invoice, cancelled).await
    };
    write.run(work).await
}

/// Puts back the write-offs that a credit undid, as it is cancelled.
async fn write_off_again(
    transaction: &Transaction,
    credit: &Model,
    date: Option<NaiveDate>,
) -> Result<()> {
    let Some(invoice) = credit.credited_invoice_id else {
        return Ok(());
    };
    let items =
        open_items::items_of_entries(transaction, credit.journal_entry_id.as_slice()).await?;
    for entry in open_items::recoveries(transaction, invoice, &items).await? {
        let date = date.unwrap_or(transaction.today).max(entry.date);
        Reversal::of(transaction, entry)
            .await?
            .post(transaction, Some(date))
            .await?;
    }
    Ok(())
}

/// The numbers of what stands on an invoice. A credit note comes off the invoices that it settled
/// by itself, so only a refund or the like holds it.
async fn obstacles(
    snapshot: &Snapshot,
    invoice: &Model,
    credits: &CreditHistory,
) -> Result<BTreeSet<String>> {
    let items = open_items::items_of_entries(snapshot, invoice.journal_entry_id.as_slice()).await?;
    let lines: Vec<_> = items.iter().flat_map(Item::standing_counterparts).collect();
    let is_credit = credit_kind(invoice.kind).is_none();
    let entries = open_items::entries_of_lines(snapshot, &lines)
        .await?
        .into_values();
    let mut names: BTreeSet<String> = entries
        .filter_map(|entry| match entry.origin {
            EntryOrigin::Invoice if is_credit => None,
            EntryOrigin::Invoice | EntryOrigin::Payment => entry.reference,
            _ => entry.number,
        })
        .collect();
    names.extend(
        credits
            .standing()
            .filter_map(|credit| credit.header.number.clone()),
    );
    Ok(names)
}
