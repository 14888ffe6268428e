//! Posts a credit note against an invoice, and allocates it to that invoice.

use chrono::NaiveDate;
use entity::invoice::{InvoiceStatus, Model};
use entity::invoice_line;
use values::amount::{Amount, DocumentAmount};
use values::global_id::GivenId;
use values::id::{AccountId, InvoiceLineId};
use values::measure;

use super::accounts::Accounts;
use super::credit_history::{CANCELLED_CREDIT, CreditHistory};
use super::credit_lines::Creditable;
use super::document::credit_kind;
use super::fields::check_vendor_number;
use super::post::post_to;
use super::{CreditLine, Document, deferrals, total, totals};
use crate::books::company::defaults::PostingAccount;
use crate::books::foundation::form::{LINE, PARAGRAPH};
use crate::books::foundation::{
    Action, Area, Code, EarliestDate, Error, Form, Quote, Result, Snapshot, Transaction,
    WriteRequest, life_cycle,
};
use crate::books::journal::MAX_LINES;
use crate::books::open_items::{self, PlannedAllocation};

pub struct Credit {
    pub date: NaiveDate,
    /// With none, all that is left of every line.
    pub lines: Option<Vec<CreditLine>>,
    pub reference: Option<String>,
    pub description: Option<String>,
    pub description_ar: Option<String>,
}

/// Returns the credit note. What the invoice no longer has open stays on it, unapplied.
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
        accounts.deferrals = deferrals::credit(&transaction, &original, &note).await?;
        let (note, posted_lines) =
            post_to(&transaction, note.insert(&transaction).await?, &accounts).await?;
        allocate(&transaction, &invoice, &note.header, &posted_lines).await?;
        Ok(note.header)
    };
    write.run(work).await
}

async fn draw_up(snapshot: &Snapshot, original: &Document, request: Credit) -> Result<Document> {
    let invoice = &original.header;
    let quote = Quote::new(
        snapshot,
        &invoice.currency,
        snapshot.may_view(Area::Invoices),
    );
    let kind = credit_kind(invoice.kind).ok_or_else(|| {
        Error::refused(
            Code::Invalid,
            "id",
            "A credit cannot be credited. Cancel it instead.",
        )
    })?;
    let mut header = Model {
        kind,
        date: request.date,
        due_date: request.date,
        credited_invoice_id: Some(invoice.id),
        partner_id: invoice.partner_id,
        customer_name: invoice.customer_name.clone(),
        income_source_id: invoice.income_source_id,
        prices_include_tax: invoice.prices_include_tax,
        tax_rounding: invoice.tax_rounding,
        currency: invoice.currency.clone(),
        exchange_rate: invoice.exchange_rate,
        cash_account_id: invoice.cash_account_id,
        branch_id: invoice.branch_id,
        cost_center_id: invoice.cost_center_id,
        ..Model::default()
    };
    let mut form = Form::default();
    if request.date < invoice.date {
        form.refuse(
            Code::Invalid,
            "date",
            format!(
                "A credit cannot come before its invoice. Date it {} or later.",
                invoice.date
            ),
        );
    }
    form.optional_text(
        "reference",
        request.reference.into(),
        &mut header.reference,
        LINE,
    );
    form.optional_text(
        "description",
        request.description.into(),
        &mut header.description,
        PARAGRAPH,
    );
    form.optional_text(
        "descriptionAr",
        request.description_ar.into(),
        &mut header.description_ar,
        PARAGRAPH,
    );
    check_vendor_number(snapshot, &mut header, &mut form).await?;

    let earlier = CreditHistory::load(snapshot, invoice).await?;

    let lines = take_lines(
        snapshot,
        quote,
        creditable(original, &earlier),
        request.lines,
        &mut form,
    );
    form.finish()?;

    let mut note = Document { header, lines };
    totals::sum_up(&mut note);
    if total(&note.header).is_negative() {
        let message = "These lines come to less than zero. Credit a negative line together with positive ones.";
        return Err(Error::refused(Code::Invalid, "lines", message));
    }
    // Crediting only the positive lines of an invoice could give back more than it charged.
    let left = total(invoice)
        - earlier
            .standing()
            .map(|credit| total(&credit.header))
            .sum::<DocumentAmount>();
    if total(&note.header) > left {
        let message = match quote.stored(left) {
            Some(left) => format!("Only {left} of the invoice's total is left to credit."),
            None => "This is more than is left to credit of the invoice's total.".to_owned(),
        };
        return Err(Error::refused(Code::ExceedsOpenAmount, "lines", message));
    }
    check_date(original, &earlier, &note)?;
    Ok(note)
}

/// What a cancelled credit took is there to take again only from the day of its cancellation.
fn check_date(invoice: &Document, earlier: &CreditHistory, note: &Document) -> Result<()> {
    if earlier.stood_until() <= Some(note.header.date) {
        return Ok(());
    }
    let gross = |line: &invoice_line::Model| i128::from(line.net + line.tax);
    let quantity =
        |line: &invoice_line::Model| line.quantity.as_deref().map_or(0, measure::millionths);
    let documents = (invoice, note);
    let first_days = [
        earlier.first_day_with_room(documents, Some, gross),
        earlier.first_day_with_room(documents, Some, quantity),
        earlier.first_day_with_room(documents, |_| Some(InvoiceLineId::UNSET), gross),
    ];
    let earliest =
        EarliestDate::default().and(first_days.into_iter().max().flatten(), CANCELLED_CREDIT);
    Ok(earliest.check(note.header.date)?)
}

fn creditable(invoice: &Document, earlier: &CreditHistory) -> Vec<Creditable> {
    let mut lines: Vec<Creditable> = invoice
        .lines
        .iter()
        .map(|line| Creditable::new(line.clone(), invoice.header.prices_include_tax))
        .collect();
    for credit in earlier.standing().flat_map(|credit| &credit.lines) {
        if let Some(line) = lines
            .iter_mut()
            .find(|line| Some(line.line.id) == credit.credited_line_id)
        {
            line.count(credit);
        }
    }
    lines
}

fn take_lines(
    snapshot: &Snapshot,
    quote: Quote,
    mut lines: Vec<Creditable>,
    asked: Option<Vec<CreditLine>>,
    form: &mut Form,
) -> Vec<invoice_line::Model> {
    let Some(asked) = asked else {
        lines.retain(Creditable::has_anything_left);
        if lines.is_empty() {
            form.refuse(
                Code::ExceedsOpenAmount,
                "id",
                "Nothing is left of this invoice to credit.",
            );
        }
        return lines
            .iter_mut()
            .filter_map(|line| line.take(None, None, quote, &mut Form::default()))
            .collect();
    };
    if asked.is_empty() || asked.len() > MAX_LINES {
        form.refuse(
            Code::Invalid,
            "lines",
            format!("Give from 1 to {MAX_LINES} lines, or leave `lines` out to credit all."),
        );
        return Vec::new();
    }
    let mut taken = Vec::new();
    for (
        index,
        CreditLine {
            line_id,
            quantity,
            net,
        },
    ) in asked.into_iter().enumerate()
    {
        let mut part = Form::default();
        let id = snapshot.resolve::<invoice_line::Model>(line_id);
        match lines.iter_mut().find(|line| line.line.id == id) {
            Some(line) => taken.extend(line.take(quantity, net, quote, &mut part)),
            None => part.refuse(
                Code::NotFound,
                "lineId",
                "No line of this invoice has this id.",
            ),
        }
        form.add_within(&format!("lines.{index}"), part);
    }
    taken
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
