//! Computes an invoice's amounts. This is pure, and the only place that does it.
//!
//! Quantity × price is rounded per line. The line's discount comes off, then from a positive line its share of
//! the document's. Tax is rounded once per rate and spread over that rate's lines, as EN 16931 does, or
//! else per line. With prices that include tax, a line's net is its gross less its tax.

use std::collections::BTreeMap;

use entity::company::TaxRounding;
use entity::invoice_line;
use values::amount::{Amount, DocumentAmount, Unit};
use values::currency::{CompanyCurrency, Currency};
use values::exchange::{Conversion, Taxed};
use values::id::TaxRateId;
use values::percent::Percent;
use values::{decimal, measure};

use super::Document;
use crate::books::company::denomination::Denominated;
use crate::books::foundation::{Code, Problem};

type Computed<T> = Result<T, Problem>;

pub fn compute(document: &mut Document, company: CompanyCurrency) -> Computed<()> {
    let Document { header, lines } = document;
    let conversion = header.conversion(company);
    let currency = conversion.currency;
    for (index, line) in lines.iter_mut().enumerate() {
        price(line, currency).map_err(|problem| problem.within(&format!("lines.{index}")))?;
    }
    fits(lines.iter().map(|line| line.amount))?;

    let weights: Vec<DocumentAmount> = lines
        .iter()
        .map(|line| (line.amount - line.discount_amount).max(Amount::ZERO))
        .collect();
    let subtotal: DocumentAmount = weights.iter().sum();
    if let Some(percent) = header.discount_percent {
        header.discount_amount = subtotal
            .share(percent, Percent::HUNDRED)
            .ok_or_else(too_large)?;
    }
    if header.discount_amount > subtotal {
        let message = format!(
            "The discount is more than the {} that the positive lines come to.",
            currency.format(subtotal)
        );
        return Err(Problem::new(Code::Invalid, "discountAmount", message));
    }
    let discounts =
        Amount::shares(&weights, header.discount_amount, subtotal).ok_or_else(too_large)?;
    for (line, discount) in lines.iter_mut().zip(discounts) {
        line.document_discount = discount;
        line.net = line.amount - line.discount_amount - discount;
        line.tax = Amount::ZERO;
    }
    add_tax(lines, header.prices_include_tax, header.tax_rounding)?;
    fits(lines.iter().flat_map(|line| [line.net, line.tax]))?;
    book(lines, conversion)?;
    sum_up(document);
    let total = super::total(&document.header);
    if total.is_negative() {
        let message = format!(
            "The total is {}. A line may be negative, but the total may not.",
            currency.format(total)
        );
        return Err(Problem::new(Code::Invalid, "lines", message));
    }
    Ok(())
}

fn book(lines: &mut [invoice_line::Model], conversion: Conversion) -> Computed<()> {
    let taxed = |line: &invoice_line::Model| {
        (
            Taxed {
                net: line.net,
                tax: line.tax,
            },
            (line.tax_percent, line.tax_rate_id),
        )
    };
    let amounts: Vec<_> = lines.iter().map(taxed).collect();
    let booked = conversion.book(&amounts).ok_or_else(too_large)?;
    fits(booked.iter().flat_map(|line| [line.net, line.tax]))?;
    for (line, Taxed { net, tax }) in lines.iter_mut().zip(booked) {
        line.currency = conversion.foreign();
        line.booked_net = net;
        line.booked_tax = tax;
    }
    Ok(())
}

/// Copies the lines' sums to the header.
pub(super) fn sum_up(Document { header, lines }: &mut Document) {
    header.total_discount_amount = lines
        .iter()
        .map(|line| line.discount_amount + line.document_discount)
        .sum();
    header.net_amount = lines.iter().map(|line| line.net).sum();
    header.tax_amount = lines.iter().map(|line| line.tax).sum();
}

fn price(line: &mut invoice_line::Model, currency: Currency) -> Computed<()> {
    let too_large = || Problem::new(Code::Invalid, "unitPrice", "Quantity × price is too large.");
    let quantity = line.quantity.as_deref().unwrap_or_default();
    line.amount = measure::extend(quantity, &line.unit_price, currency).ok_or_else(too_large)?;
    if let Some(percent) = line.discount_percent {
        line.discount_amount = line
            .amount
            .share(percent, Percent::HUNDRED)
            .ok_or_else(too_large)?;
    }
    if !is_part_of(line.discount_amount, line.amount) {
        let message = format!(
            "A discount is between zero and the line's {}.",
            currency.format(line.amount)
        );
        return Err(Problem::new(Code::Invalid, "discountAmount", message));
    }
    Ok(())
}

/// Whether `part` is between zero and `whole`, which may be negative.
pub(super) fn is_part_of<T: Ord + Copy + Default>(part: T, whole: T) -> bool {
    (whole.min(T::default())..=whole.max(T::default())).contains(&part)
}

fn add_tax(
    lines: &mut [invoice_line::Model],
    is_included: bool,
    rounding: TaxRounding,
) -> Computed<()> {
    let mut groups: BTreeMap<_, Vec<&mut invoice_line::Model>> = BTreeMap::new();
    for (index, line) in lines.iter_mut().enumerate() {
        let alone = (rounding == TaxRounding::PerLine).then_some(index);
        groups
            .entry((
                line.tax_percent.unwrap_or_default(),
                line.tax_rate_id,
                alone,
            ))
            .or_default()
            .push(line);
    }
    for ((percent, ..), group) in groups {
        let weights: Vec<DocumentAmount> = group.iter().map(|line| line.net).collect();
        let whole = if is_included {
            Percent::HUNDRED + percent
        } else {
            Percent::HUNDRED
        };
        for (line, tax) in group
            .into_iter()
            .zip(Amount::shares(&weights, percent, whole).ok_or_else(too_large)?)
        {
            line.tax = tax;
            line.net -= if is_included { tax } else { Amount::ZERO };
        }
    }
    Ok(())
}

/// While the amounts fit with their signs dropped, so does any sum of them.
fn fits<U: Unit>(amounts: impl Iterator<Item = Amount<U>>) -> Computed<()> {
    decimal::storable(amounts.map(|amount| i128::from(amount).abs()).sum())
        .map(drop)
        .ok_or_else(too_large)
}

fn too_large() -> Problem {
    Problem::new(
        Code::Invalid,
        "lines",
        "The lines come to too large an amount. Split the document.",
    )
}

/// The lines of one tax rate, or of none.
pub struct TaxShare {
    pub tax_rate: Option<TaxRateId>,
    pub percent: Option<Percent>,
    pub currency: Option<String>,
    pub base: DocumentAmount,
    pub tax: DocumentAmount,
}

/// A share for each rate, in the order that the lines first use them.
pub fn tax_breakdown<'a>(lines: impl Iterator<Item = &'a invoice_line::Model>) -> Vec<TaxShare> {
    let mut shares: Vec<TaxShare> = Vec::new();
    for line in lines {
        let tax_rate = line.tax_rate_id;
        let percent = line.tax_percent;
        match shares
            .iter_mut()
            .find(|share| (share.tax_rate, share.percent) == (tax_rate, percent))
        {
            Some(share) => {
                share.base += line.net;
                share.tax += line.tax;
            }
            None => shares.push(TaxShare {
                tax_rate,
                percent,
                currency: line.currency.clone(),
                base: line.net,
                tax: line.tax,
            }),
        }
    }
    shares
}
