//! Draws up a credit note from what is left of an invoice on its date.

use std::collections::HashSet;

use chrono::NaiveDate;
use entity::account::{self, Classification};
use entity::invoice::Model;
use entity::invoice_line;
use values::amount::{BookedAmount, DocumentAmount};
use values::id::InvoiceLineId;
use values::measure;

use super::credit_history::{CANCELLED_CREDIT, CreditHistory};
use super::credit_lines::Creditable;
use super::creditable::{creditable, least_creditable, take_lines};
use super::document::credit_kind;
use super::fields::check_vendor_number;
use super::{CreditLine, Document, total, totals};
use crate::books::foundation::form::{LINE, PARAGRAPH};
use crate::books::foundation::{Area, Code, EarliestDate, Error, Form, Quote, Result, Snapshot};
use crate::books::open_items;

#[derive(Clone)]
pub struct Credit {
    pub date: NaiveDate,
    /// With none, all that is left of every line.
    pub lines: Option<Vec<CreditLine>>,
    pub reference: Option<String>,
    pub description: Option<String>,
    pub description_ar: Option<String>,
}

pub(super) async fn draw_up(
    snapshot: &Snapshot,
    original: &Document,
    request: Credit,
) -> Result<Document> {
    let invoice = &original.header;
    let quote = Quote::new(
        snapshot,
        &invoice.currency,
        snapshot.may_view(Area::Invoices),
    );
    let mut form = Form::default();
    let header = header(snapshot, invoice, &request, &mut form).await?;
    let earlier = CreditHistory::load(snapshot, invoice).await?;
    let deposits = deposits(snapshot, original).await?;
    let mut lines = creditable(original, earlier.standing(), request.date);
    let charged = lines
        .iter()
        .filter(|line| !deposits.contains(&line.line.id));
    let left: DocumentAmount = charged.map(Creditable::gross_left).sum();
    // Once more was credited than the invoice came to, its deposits are owed as payments are.
    if request.lines.is_none()
        && lines
            .iter()
            .map(Creditable::gross_left)
            .sum::<DocumentAmount>()
            .is_negative()
    {
        lines.retain(|line| !deposits.contains(&line.line.id));
    }
    let mut lines = take_lines(snapshot, quote, lines, request.lines.clone(), &mut form);
    form.finish()?;
    // Beside a credit that is cancelled only later, it takes its share of what that one leaves.
    if request.lines.is_some() && earlier.stood_until() > Some(request.date) {
        let mut form = Form::default();
        let least = least_creditable(original, &earlier, request.date);
        let beside = take_lines(snapshot, quote, least, request.lines, &mut form);
        if form.is_clean() {
            lines = beside;
        }
    }

    let mut note = Document { header, lines };
    totals::sum_up(&mut note);
    check_total(&note, left, &deposits, quote)?;
    check_date((original, &note), &earlier, &deposits)?;
    if invoice.currency.is_some() {
        let after = creditable(original, earlier.standing().chain([&note]), request.date);
        let items =
            open_items::items_of_entries(snapshot, invoice.journal_entry_id.as_slice()).await?;
        let open = items.first().map(|item| item.least_open(request.date));
        round(&mut note, &after, open);
    }
    Ok(note)
}

async fn header(
    snapshot: &Snapshot,
    invoice: &Model,
    request: &Credit,
    form: &mut Form,
) -> Result<Model> {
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
        request.reference.clone().into(),
        &mut header.reference,
        LINE,
    );
    form.optional_text(
        "description",
        request.description.clone().into(),
        &mut header.description,
        PARAGRAPH,
    );
    form.optional_text(
        "descriptionAr",
        request.description_ar.clone().into(),
        &mut header.description_ar,
        PARAGRAPH,
    );
    check_vendor_number(snapshot, &mut header, form).await?;
    Ok(header)
}

/// `left` is what the invoice charged and no credit has taken.
fn check_total(
    note: &Document,
    left: DocumentAmount,
    deposits: &HashSet<InvoiceLineId>,
    quote: Quote,
) -> Result<()> {
    if total(&note.header).is_negative() {
        let message = "These lines come to less than zero. Credit a negative line together with positive ones.";
        return Err(Error::refused(Code::Invalid, "lines", message));
    }
    // Crediting only the positive lines of an invoice could give back more than it charged.
    let is_charge = |line: &&invoice_line::Model| {
        line.credited_line_id
            .is_none_or(|id| !deposits.contains(&id))
    };
    let charges = note.lines.iter().filter(is_charge);
    if charges
        .map(|line| line.net + line.tax)
        .sum::<DocumentAmount>()
        > left
    {
        let message = match quote.stored(left) {
            Some(left) => format!("Only {left} of the invoice's total is left to credit."),
            None => "This is more than is left to credit of the invoice's total.".to_owned(),
        };
        return Err(Error::refused(Code::ExceedsOpenAmount, "lines", message));
    }
    Ok(())
}

/// The negative lines that are payments: those that use up what an asset or a liability holds. One on the account
/// of a positive line lowers that line's price instead.
async fn deposits(snapshot: &Snapshot, invoice: &Document) -> Result<HashSet<InvoiceLineId>> {
    let (negative, positive): (Vec<_>, Vec<_>) = invoice
        .lines
        .iter()
        .partition(|line| line.net.is_negative());
    let charged: HashSet<_> = positive
        .iter()
        .filter_map(|line| line.posted_account_id)
        .collect();
    let others = negative.iter().filter_map(|line| line.posted_account_id);
    let others: Vec<_> = others
        .filter(|account| !charged.contains(account))
        .collect();
    let mut accounts = snapshot.by_id::<account::Model>(others).await?;
    accounts.retain(|_, account| {
        matches!(
            account.classification,
            Classification::Assets | Classification::Liabilities
        )
    });
    let is_deposit = |line: &&invoice_line::Model| {
        line.posted_account_id
            .is_some_and(|id| accounts.contains_key(&id))
    };
    Ok(negative
        .into_iter()
        .filter(is_deposit)
        .map(|line| line.id)
        .collect())
}

/// A foreign credit that comes to nothing is booked at nothing. One that settles all that is `open` of its invoice
/// is booked at what that is, and a smaller one at no more. A line with something left `after` takes the rounding,
/// since its last credit makes up for it.
fn round(note: &mut Document, after: &[Creditable], open: Option<(DocumentAmount, BookedAmount)>) {
    let total = total(&note.header);
    let own: BookedAmount = note
        .lines
        .iter()
        .map(|line| line.booked_net + line.booked_tax)
        .sum();
    let booked = match open {
        _ if total.is_zero() => BookedAmount::ZERO,
        Some((open, booked)) if open == total || (open > total && booked < own) => booked,
        _ => return,
    };
    let rounding = booked - own;
    let unfinished = after.iter().filter(|line| !line.gross_left().is_zero());
    let unfinished: HashSet<_> = unfinished.map(|line| Some(line.line.id)).collect();
    let is_unfinished = |line: &invoice_line::Model| unfinished.contains(&line.credited_line_id);
    // With no total there is no exchange difference to take it instead.
    let lines = note
        .lines
        .iter_mut()
        .filter(|line| !line.net.is_zero() && (total.is_zero() || is_unfinished(line)));
    if let Some(line) = lines.max_by_key(|line| (is_unfinished(line), line.net.abs())) {
        line.booked_net += rounding;
    }
}

/// What a cancelled credit took is there to take again only from the day of its cancellation.
fn check_date(
    (invoice, note): (&Document, &Document),
    earlier: &CreditHistory,
    deposits: &HashSet<InvoiceLineId>,
) -> Result<()> {
    if earlier.stood_until() <= Some(note.header.date) {
        return Ok(());
    }
    let gross = |line: &invoice_line::Model| i128::from(line.net + line.tax);
    let quantity =
        |line: &invoice_line::Model| line.quantity.as_deref().map_or(0, measure::millionths);
    let documents = (invoice, note);
    let in_total =
        |line: InvoiceLineId| (!deposits.contains(&line)).then_some(InvoiceLineId::UNSET);
    let first_days = [
        earlier.first_day_with_room(documents, Some, |line| line.net.into()),
        earlier.first_day_with_room(documents, Some, |line| line.tax.into()),
        earlier.first_day_with_room(documents, Some, quantity),
        earlier.first_day_with_room(documents, in_total, gross),
    ];
    let earliest =
        EarliestDate::default().and(first_days.into_iter().max().flatten(), CANCELLED_CREDIT);
    Ok(earliest.check(note.header.date)?)
}
