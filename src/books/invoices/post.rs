//! Numbers and posts an invoice, and allocates a posted one.

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::invoice::{InvoiceKind, InvoiceStatus, Model};
use entity::journal_line;
use values::amount::Amount;
use values::global_id::GivenId;

use super::accounts::{self, Accounts};
use super::{Document, deferrals, posting};
use crate::books::company::defaults::PostingAccount;
use crate::books::foundation::{
    Action, Area, Code, Error, Result, Transaction, WriteRequest, life_cycle, numbering,
};
use crate::books::journal;
use crate::books::open_items::{self, Request};

pub async fn post(
    write: WriteRequest,
    id: GivenId,
    expected_version: Option<i32>,
) -> Result<Model> {
    let write = write.authorize(Area::Invoices, Action::Post)?;
    let work = move |transaction: Transaction| async move {
        let invoice: Model = life_cycle::open_in_status(
            &transaction,
            id,
            &[InvoiceStatus::Draft, InvoiceStatus::Approved],
            expected_version,
        )
        .await?;
        if transaction.company.requires_invoice_approval
            && invoice.status != InvoiceStatus::Approved
        {
            let message =
                "The company requires approval before posting. Submit it or approve it first.";
            return Err(Error::refused(Code::WrongStatus, "id", message));
        }
        post_stored(&transaction, Document::load(&transaction, invoice).await?).await
    };
    write.run(work).await
}

/// Posts a stored draft to the accounts that the settings choose.
pub async fn post_stored(transaction: &Transaction, document: Document) -> Result<Model> {
    let accounts = accounts::choose(transaction, &document).await?;
    let (posted, _) = post_to(transaction, document, &accounts).await?;
    deferrals::activate(transaction, &posted, &accounts.deferrals).await?;
    Ok(posted.header)
}

/// Posts a stored document, which keeps the accounts that it used so that a credit can undo it.
pub(super) async fn post_to(
    transaction: &Transaction,
    mut document: Document,
    accounts: &Accounts,
) -> Result<(Document, Vec<journal_line::Model>)> {
    let before = document.header.clone();
    let prefix = match before.kind {
        InvoiceKind::SalesInvoice => "INV",
        InvoiceKind::CreditNote => "CN",
        InvoiceKind::Bill => "BILL",
        InvoiceKind::VendorCredit => "VC",
    };
    let number = numbering::next(transaction, prefix, before.date).await?;
    document.header.number = Some(number.text);
    document.header.serial = number.serial;
    let entry = match posting::entry(transaction, &document, accounts).await? {
        Some(checked) => Some(journal::post_one(transaction, checked).await?),
        None => None,
    };

    let used = |chosen: &Option<PostingAccount>| chosen.as_ref().map(|chosen| chosen.id);
    for (index, (line, (net, tax))) in document.lines.iter_mut().zip(&accounts.lines).enumerate() {
        line.held_amount = accounts
            .deferrals
            .get(&index)
            .map_or(Amount::ZERO, |deferral| deferral.amount);
        line.posted_account_id = used(net);
        line.posted_tax_account_id = used(tax);
    }
    document.header = Model {
        status: InvoiceStatus::Posted,
        journal_entry_id: entry.as_ref().map(|entry| entry.header.id),
        posted_account_id: used(&accounts.total),
        posted_by: Some(transaction.user()),
        posted_at: Some(transaction.now()),
        ..document.header
    };
    document.save_lines(transaction).await?;
    document.header =
        life_cycle::update(transaction, AuditAction::Posted, &before, document.header).await?;
    Ok((document, entry.map(|entry| entry.lines).unwrap_or_default()))
}

/// Allocates what is open of a posted document, as a credit note is to invoices.
pub async fn allocate(
    write: WriteRequest,
    id: GivenId,
    requests: Option<Vec<Request>>,
    date: Option<NaiveDate>,
) -> Result<Model> {
    let write = write.authorize(Area::Allocations, Action::Create)?;
    let work = move |transaction: Transaction| async move {
        let invoice: Model =
            life_cycle::open_in_status(&transaction, id, &[InvoiceStatus::Posted], None).await?;
        open_items::allocate_entry(&transaction, invoice.journal_entry_id, requests, date).await?;
        Ok(invoice)
    };
    write.run(work).await
}
