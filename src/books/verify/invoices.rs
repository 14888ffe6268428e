//! A posted invoice of any kind agrees with its own lines, and a credit with what it credits. How its amounts were
//! rounded and shared is not asked, since that was decided by the release that posted it.

use std::collections::HashMap;

use entity::invoice::{InvoiceKind, InvoiceStatus, Model};
use entity::{invoice_line, revenue_schedule};
use values::amount::DocumentAmount;
use values::currency::CompanyCurrency;
use values::id::{InvoiceId, InvoiceLineId, RecordId, RevenueId};
use values::measure;

use super::accounts::Accounts;
use super::documents::Heading;
use super::findings::{Agreement, is_as_named, is_part_of, require};
use super::invoice_entry;
use crate::books::foundation::{Result, Snapshot};
use crate::books::invoices::Document;
use crate::books::journal::Entry;

/// What some invoices credit, and the accruals that they or those bill.
pub(super) struct Originals {
    company_currency: CompanyCurrency,
    invoices: HashMap<InvoiceId, Model>,
    lines: HashMap<InvoiceLineId, invoice_line::Model>,
    accruals: HashMap<RevenueId, revenue_schedule::Model>,
}

impl Originals {
    pub async fn load(snapshot: &Snapshot, documents: &[Document]) -> Result<Self> {
        let own_lines = || documents.iter().flat_map(|document| &document.lines);
        let invoices = Vec::from_iter(
            documents
                .iter()
                .filter_map(|document| document.header.credited_invoice_id),
        );
        let lines = Vec::from_iter(own_lines().filter_map(|line| line.credited_line_id));
        let lines: HashMap<_, invoice_line::Model> = snapshot.by_id(lines).await?;
        let revenues = Vec::from_iter(
            own_lines()
                .chain(lines.values())
                .filter_map(|line| line.accrued_revenue_id),
        );
        let schedules: Vec<revenue_schedule::Model> =
            snapshot.session.all_in("revenue_id", &revenues).await?;
        let accruals = schedules.into_iter().filter(|schedule| schedule.is_accrual);
        Ok(Self {
            company_currency: snapshot.currency,
            accruals: accruals
                .filter_map(|accrual| Some((accrual.revenue_id?, accrual)))
                .collect(),
            invoices: snapshot.by_id(invoices).await?,
            lines,
        })
    }

    pub fn credited_line(&self, line: &invoice_line::Model) -> Option<&invoice_line::Model> {
        self.lines.get(&line.credited_line_id?)
    }

    /// Whether a line bills less than it clears of an accrual, and the rest went to that one's revenue account.
    pub fn drops_accrual(&self, line: &invoice_line::Model) -> bool {
        let original = self.credited_line(line).unwrap_or(line);
        let is_its_account = |accrual: &revenue_schedule::Model| {
            accrual.revenue_account_id == original.posted_account_id
        };
        original.held_amount > original.booked_net
            && self.accrual(original).is_some_and(is_its_account)
    }

    pub fn accrual(&self, line: &invoice_line::Model) -> Option<&revenue_schedule::Model> {
        self.accruals.get(&line.accrued_revenue_id?)
    }
}

pub(super) fn heading(invoice: &Model) -> Heading<'_> {
    Heading {
        id: invoice.id.any(),
        number: invoice.number.as_deref(),
        prefix: match invoice.kind {
            InvoiceKind::SalesInvoice => "INV",
            InvoiceKind::CreditNote => "CN",
            InvoiceKind::Bill => "BILL",
            InvoiceKind::VendorCredit => "VC",
        },
        serial: invoice.serial,
        date: invoice.date,
        entry: invoice.journal_entry_id,
        is_posted: matches!(
            invoice.status,
            InvoiceStatus::Posted | InvoiceStatus::Cancelled
        ),
        is_cancelled: invoice.status == InvoiceStatus::Cancelled,
        is_deleted: invoice.deleted_at.is_some(),
        posted: (invoice.posted_by, invoice.posted_at),
        cancelled: (invoice.cancelled_by, invoice.cancelled_at),
    }
}

pub(super) fn agrees(
    document: &Document,
    entry: Option<&Entry>,
    originals: &Originals,
    accounts: &Accounts,
) -> Agreement {
    let Document { header, lines } = document;
    invoice_entry::agrees(document, entry, originals, accounts)?;
    let sum = |of: fn(&invoice_line::Model) -> DocumentAmount| -> i128 {
        lines.iter().map(|line| i128::from(of(line))).sum()
    };
    require(
        sum(|line| line.net) == header.net_amount.into(),
        "its net amount",
    )?;
    require(sum(|line| line.tax) == header.tax_amount.into(), "its tax")?;
    let shared = sum(|line| line.document_discount);
    require(shared == header.discount_amount.into(), "its discount")?;
    require(
        shared + sum(|line| line.discount_amount) == header.total_discount_amount.into(),
        "its discount",
    )?;
    for named in [header.cash_account_id, header.partner_account_id] {
        require(is_as_named(named, header.posted_account_id), "its account")?;
    }
    require(
        header.contract_id.is_some() == header.period_start.is_some(),
        "its contract",
    )?;
    require(!lines.is_empty(), "its lines")?;
    for (line, position) in lines.iter().zip(1..) {
        require(line.position == position, "the order of its lines")?;
        line_agrees(header, line, originals)?;
    }
    credit_agrees(document, originals)
}

fn line_agrees(header: &Model, line: &invoice_line::Model, originals: &Originals) -> Agreement {
    require(line.currency == header.currency, "the currency of a line")?;
    let included = if header.prices_include_tax {
        line.tax.into()
    } else {
        0
    };
    let discounts = i128::from(line.discount_amount) + i128::from(line.document_discount);
    require(
        i128::from(line.amount) - discounts == i128::from(line.net) + included,
        "the amount of a line",
    )?;
    let is_at_par = (line.booked_net, line.booked_tax) == (line.net.at_par(), line.tax.at_par());
    require(
        header.currency.is_some() || is_at_par,
        "the amount of a line",
    )?;
    // A credit takes a share of what is left of a line, whatever its price.
    if header.credited_invoice_id.is_none() {
        let currency = originals.company_currency.of_document(&header.currency);
        let extended = measure::extend(
            line.quantity.as_deref().unwrap_or_default(),
            &line.unit_price,
            currency,
        );
        require(
            extended == Some(line.amount),
            "the quantity or price of a line",
        )?;
    }
    require(
        is_as_named(line.account_id, line.posted_account_id) || originals.drops_accrual(line),
        "the account of a line",
    )?;
    require(
        is_as_named(line.tax_account_id, line.posted_tax_account_id),
        "the tax account of a line",
    )?;
    require(
        line.accrued_amount
            .is_none_or(|amount| amount == line.held_amount),
        "the accrual of a line",
    )
}

fn credit_agrees(Document { header, lines }: &Document, originals: &Originals) -> Agreement {
    const PART: &str = "what it credits";
    let Some(credited) = header.credited_invoice_id else {
        return require(
            lines.iter().all(|line| line.credited_line_id.is_none()),
            PART,
        );
    };
    let invoice = originals.invoices.get(&credited).ok_or(PART)?;
    let is_its_kind = matches!(
        (invoice.kind, header.kind),
        (InvoiceKind::SalesInvoice, InvoiceKind::CreditNote)
            | (InvoiceKind::Bill, InvoiceKind::VendorCredit)
    );
    require(
        is_its_kind
            && (invoice.partner_id, &invoice.currency) == (header.partner_id, &header.currency)
            && invoice.date <= header.date
            && (invoice.status == InvoiceStatus::Posted
                || header.status == InvoiceStatus::Cancelled),
        PART,
    )?;
    let sold_as = |line: &invoice_line::Model| {
        (
            line.product_id,
            line.category_id,
            line.tax_rate_id,
            line.tax_percent,
            line.branch_id,
            line.cost_center_id,
        )
    };
    let quantity =
        |line: &invoice_line::Model| line.quantity.as_deref().map_or(0, measure::millionths);
    for line in lines {
        let original = originals.credited_line(line).ok_or(PART)?;
        require(
            original.invoice_id == credited
                && sold_as(original) == sold_as(line)
                && original.unit_price == line.unit_price
                && is_as_named(original.posted_account_id, line.posted_account_id)
                && is_part_of(line.net.into(), original.net.into())
                && is_part_of(quantity(line), quantity(original)),
            PART,
        )?;
    }
    Ok(())
}
