//! Posts a credit note against an invoice, and allocates it to that invoice.

use entity::invoice::{InvoiceStatus, Model};
use entity::invoice_line;
use values::amount::DocumentAmount;
use values::global_id::GivenId;
use values::id::AccountId;

use super::accounts::{self, Accounts};
use super::credit_note::{Credit, draw_up};
use super::post::post_to;
use super::{Document, deferrals, total};
use crate::books::company::defaults::PostingAccount;
use crate::books::foundation::{Action, Area, Result, Transaction, WriteRequest, life_cycle};
use crate::books::open_items::{self, PlannedAllocation};

/// Returns the credit note. It settles what the invoice has open, then undoes its write-offs, and the rest is owed.
pub async fn credit(write: WriteRequest, id: GivenId, request: Credit) -> Result<Model> {
    let write = write.authorize(Area::Invoices, Action::Credit)?;
    let work = move |transaction: Transaction| async move {
        let invoice: Model =
            life_cycle::open_in_status(&transaction, id, &[InvoiceStatus::Posted], None).await?;
        let original = Document::load(&transaction, invoice.clone()).await?;
        let mut note = draw_up(&transaction, &original, request).await?;
        // The note posts at once, so whoever issues it also approves it.
        if transaction.company.requires_invoice_approval {
            transaction.actor.require(Area::Invoices, Action::Approve)?;
            note.header.approved_by = Some(transaction.user());
            note.header.approved_at = Some(transaction.now());
        }
        let mut accounts = same_accounts(&invoice, &note);
        // An invoice that a deposit paid in full used no account for its total.
        if accounts.total.is_none() && !total(&note.header).is_zero() {
            accounts.is_total_new = true;
            accounts.total = Some(accounts::of_total(&transaction, &original).await?);
        }
        accounts.deferrals = deferrals::credit(&transaction, &original, &note).await?;
        let (note, posted_lines) =
            post_to(&transaction, note.insert(&transaction).await?, &accounts).await?;
        allocate(&transaction, &invoice, &note.header, &posted_lines).await?;
        if let Some(entry) = note.header.journal_entry_id {
            open_items::recover(&transaction, invoice.id, entry).await?;
        }
        Ok(note.header)
    };
    write.run(work).await
}

/// A credit goes to the accounts that the invoice used, whatever the settings now say.
fn same_accounts(invoice: &Model, note: &Document) -> Accounts {
    let used = |account: Option<AccountId>, amount: DocumentAmount| {
        account
            .filter(|_| !amount.is_zero())
            .map(PostingAccount::named)
    };
    let of_line = |line: &invoice_line::Model| {
        (
            used(line.posted_account_id, line.net),
            used(line.posted_tax_account_id, line.tax),
        )
    };
    Accounts {
        total: used(invoice.posted_account_id, total(&note.header)),
        lines: note.lines.iter().map(of_line).collect(),
        ..Accounts::default()
    }
}

async fn allocate(
    transaction: &Transaction,
    invoice: &Model,
    note: &Model,
    posted_lines: &[entity::journal_line::Model],
) -> Result<()> {
    let items =
        open_items::items_of_entries(transaction, invoice.journal_entry_id.as_slice()).await?;
    let planned = |item: open_items::Item| PlannedAllocation {
        amount: total(note).min(item.available_from(note.date)),
        line: item.line,
        date: note.date,
    };
    let plans: Vec<PlannedAllocation> = items
        .into_iter()
        .map(planned)
        .filter(|planned| planned.amount.is_positive())
        .collect();
    open_items::settle(transaction, posted_lines, &plans).await
}
