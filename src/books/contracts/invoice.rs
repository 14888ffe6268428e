//! The invoice for one period of a contract. Billing and the forecast share it.

use std::collections::HashMap;

use entity::{contract_line, invoice, invoice_line, tax_rate};
use values::amount::DocumentAmount;
use values::currency::Currency;
use values::id::TaxRateId;
use values::percent::Percent;
use values::{measure, rounding};

use super::Contract;
use super::periods::BillingPeriod;
use crate::books::foundation::{Code, Problem, Result, Snapshot};
use crate::books::invoices::{self, Document};

/// The tax rates as they stand now.
pub struct TaxPercents(HashMap<TaxRateId, Percent>);

impl TaxPercents {
    pub async fn load(snapshot: &Snapshot) -> Result<Self> {
        let rates = snapshot
            .session
            .all(snapshot.select::<tax_rate::Model>())
            .await?;
        Ok(Self(
            rates.into_iter().map(|rate| (rate.id, rate.rate)).collect(),
        ))
    }
}

/// It is dated on the period's first day, or if that is locked on the first open one.
pub fn invoice_for(
    snapshot: &Snapshot,
    contract: &Contract,
    period: BillingPeriod,
    taxes: &TaxPercents,
) -> std::result::Result<Document, Problem> {
    let terms = &contract.header;
    let from = period.dates.from;
    let to = period.dates.to;
    let date = from.max(snapshot.first_open_date());
    let header = invoice::Model {
        date,
        due_date: date,
        contract_id: Some(terms.id),
        period_start: Some(from),
        partner_id: Some(terms.partner_id),
        reference: terms.reference.clone(),
        description: Some(format!("{}, {from} to {to}", terms.name)),
        description_ar: terms
            .name_ar
            .as_ref()
            .map(|name| format!("{name}، من {from} إلى {to}")),
        income_source_id: terms.income_source_id,
        payment_term_id: terms.payment_term_id,
        states_payment_term: terms.payment_term_id.is_some(),
        branch_id: terms.branch_id,
        cost_center_id: terms.cost_center_id,
        prices_include_tax: terms.prices_include_tax,
        tax_rounding: snapshot.company.tax_rounding,
        ..invoice::Model::default()
    };
    let line = |line: &contract_line::Model| {
        let whole = invoice_line::Model {
            product_id: line.product_id,
            category_id: line.category_id,
            pay_code_id: line.pay_code_id,
            description: line.description.clone(),
            quantity: Some(line.quantity.clone()),
            unit_price: line.unit_price.clone(),
            discount_percent: line.discount_percent,
            tax_rate_id: line.tax_rate_id,
            tax_percent: line
                .tax_rate_id
                .and_then(|rate| taxes.0.get(&rate).copied()),
            account_id: line.account_id,
            service_start: Some(from),
            service_end: Some(to),
            recognition: line.recognition.clone(),
            ..invoice_line::Model::default()
        };
        match period.days() == period.cycle_days {
            true => Ok(whole),
            false => part_of(whole, period, snapshot.currency_of(&None)).ok_or_else(too_large),
        }
    };
    let lines = contract
        .lines_on(from)
        .map(line)
        .collect::<std::result::Result<_, Problem>>()?;
    let mut document = Document { header, lines };
    invoices::compute(&mut document, snapshot.currency)?;
    Ok(document)
}

/// A part of a cycle costs its share by days of what the whole would, rounded once. The price and the discount
/// follow from that: where no price of six decimals gives it, the line is billed as one.
fn part_of(
    mut line: invoice_line::Model,
    period: BillingPeriod,
    currency: Currency,
) -> Option<invoice_line::Model> {
    let quantity = line.quantity.clone()?;
    let discount = |amount: DocumentAmount| {
        amount.share(line.discount_percent.unwrap_or_default(), Percent::HUNDRED)
    };
    let whole = measure::extend(&quantity, &line.unit_price, currency)?;
    let amount = whole.share(period.days(), period.cycle_days)?;
    let net = (whole - discount(whole)?).share(period.days(), period.cycle_days)?;
    if discount(amount)? != amount - net {
        line.discount_percent = None;
        line.discount_amount = amount - net;
    }
    let price = rounding::share(
        measure::millionths(&line.unit_price),
        period.days(),
        period.cycle_days,
    );
    let price = price.map(|price| measure::from_millionths(price.into()));
    match price.filter(|price| measure::extend(&quantity, price, currency) == Some(amount)) {
        Some(price) => line.unit_price = price,
        None => {
            line.quantity = Some("1".to_owned());
            line.unit_price = measure::store(currency.to_decimal(amount)).ok()?;
        }
    }
    Some(line)
}

fn too_large() -> Problem {
    Problem::new(Code::Invalid, "lines", "Quantity × price is too large.")
}
