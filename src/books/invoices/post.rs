//! Numbers and posts an invoice, and allocates a posted one.

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::invoice::{InvoiceKind, InvoiceStatus, Model};
use entity::journal_line;
use values::amount::Amount;
use values::global_id::GivenId;

use super::accounts::{self, Accounts};
use super::{Document, holds, posting};
use crate::books::company::defaults::Chosen;
use crate::books::foundation::{
    Action, Area, Call, Code, Error, Result, Writer, life_cycle, numbering,
};
use crate::books::journal;
use crate::books::open_items::{self, Request};

pub async fn post(call: Call, id: GivenId, expected_version: Option<i32>) -> Result<Model> {
    call.write(Area::Invoices, Action::Post, move |books| async move {
        let invoice: Model = life_cycle::open_in_status(
            &books,
            id,
            &[InvoiceStatus::Draft, InvoiceStatus::Approved],
            expected_version,
        )
        .await?;
        if books.company.requires_invoice_approval && invoice.status != InvoiceStatus::Approved {
            let message =
                "The company requires approval before posting. Submit it or approve it first.";
            return Err(Error::refused(Code::WrongStatus, "id", message));
        }
        post_stored(&books, Document::load(&books, invoice).await?).await
    })
    .await
}

/// Posts a stored draft to the accounts that the settings choose.
pub async fn post_stored(books: &Writer, document: Document) -> Result<Model> {
    let accounts = accounts::choose(books, &document).await?;
    let (posted, _) = post_to(books, document, &accounts).await?;
    holds::activate(books, &posted, &accounts.holds).await?;
    Ok(posted.header)
}

/// Posts a stored document, which keeps the accounts that it used so that a credit can undo it.
pub(super) async fn post_to(
    books: &Writer,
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
    let number = numbering::next(books, prefix, before.date).await?;
    (document.header.number, document.header.serial) = (Some(number.text), number.serial);
    let entry = match posting::entry(books, &document, accounts).await? {
        Some(checked) => Some(journal::post_one(books, checked).await?),
        None => None,
    };

    let used = |chosen: &Option<Chosen>| chosen.as_ref().map(|chosen| chosen.account);
    for (index, (line, (net, tax))) in document.lines.iter_mut().zip(&accounts.lines).enumerate() {
        line.held_amount = accounts
            .holds
            .get(&index)
            .map_or(Amount::ZERO, |hold| hold.amount);
        (line.posted_account_id, line.posted_tax_account_id) = (used(net), used(tax));
    }
    document.header = Model {
        status: InvoiceStatus::Posted,
        journal_entry_id: entry.as_ref().map(|entry| entry.header.id),
        posted_account_id: used(&accounts.total),
        posted_by: Some(books.user()),
        posted_at: Some(books.now()),
        ..document.header
    };
    document.save_lines(books).await?;
    document.header =
        life_cycle::update(books, AuditAction::Posted, &before, document.header).await?;
    Ok((document, entry.map(|entry| entry.lines).unwrap_or_default()))
}

/// Allocates what is open of a posted document, as a credit note is to invoices.
pub async fn allocate(
    call: Call,
    id: GivenId,
    requests: Option<Vec<Request>>,
    date: Option<NaiveDate>,
) -> Result<Model> {
    call.write(Area::Allocations, Action::Create, move |books| async move {
        let invoice: Model =
            life_cycle::open_in_status(&books, id, &[InvoiceStatus::Posted], None).await?;
        open_items::allocate_entry(&books, invoice.journal_entry_id, requests, date).await?;
        Ok(invoice)
    })
    .await
}
