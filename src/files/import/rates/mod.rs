//! A table of exchange rates: a row for each currency and date, or for each date with a column for each currency.
//! Mizan keeps the price of one foreign unit, so a rate that is given the other way round is inverted.

pub mod quotes;

use std::collections::BTreeSet;

use clap::ValueEnum;
use quotes::{Pair, Quotation};
use rust_decimal::{Decimal, RoundingStrategy};
use serde::Deserialize;
use values::exchange::Rate;

use super::cells::Cells;
use super::currencies::is_not_in_use;
use super::field::Field;
use super::reading::Reading;
use super::words::{bare, has_digits};
use crate::books::company::rates::Fields;
use crate::books::foundation::{FileProblem, Result};
use crate::files::table::Row;

const MAX_RATES: usize = 500_000;
/// What stands for no rate, bare.
const GAPS: [&str; 6] = ["", "na", "nd", "nan", "null", "closed"];
/// The European Central Bank's table says nowhere that it is of euros. It has these columns, and none for the euro.
const OF_THE_ECB: [&str; 3] = ["USD", "JPY", "GBP"];

#[derive(Clone, Copy, PartialEq, Eq, Deserialize, ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Quote {
    /// The price of one foreign unit in the company's currency.
    Direct,
    /// The foreign units that one of the company's currency buys.
    Indirect,
}

#[derive(Default)]
struct Table {
    quote: Option<Quote>,
    rates: Vec<(usize, Fields)>,
    inverted: BTreeSet<String>,
    not_in_use: BTreeSet<String>,
}

pub fn read(reading: &mut Reading, quote: Option<Quote>) -> Result<Vec<(usize, Fields)>> {
    let columns = columns(&mut reading.cells, quote)?;
    let mut table = Table {
        quote,
        ..Table::default()
    };
    let mut has_begun = false;
    reading.each(|cells, row| {
        // A central bank describes each column in more rows below its heading.
        has_begun |= has_digits(cells.text(row, Field::Date)) || cells.has(Field::Currency);
        if !has_begun || row.lone().is_some() || cells.total_of(row).is_some() {
            cells.skip();
        } else if table.rates.len() + columns.len() > MAX_RATES {
            return Err(FileProblem::at(
                row.number,
                format!("a file holds at most {MAX_RATES} rates"),
            )
            .into());
        } else {
            table.add_row(cells, row, &columns);
        }
        Ok(())
    })?;
    let cells = &mut reading.cells;
    if table.rates.is_empty() && cells.problems.is_empty() {
        cells.refuse_file("the file has no rates");
    }
    for (choice, codes) in [
        (
            "Rates inverted, to the price of one foreign unit",
            table.inverted,
        ),
        (
            "Currencies skipped for being withdrawn, or no money",
            table.not_in_use,
        ),
    ] {
        codes
            .into_iter()
            .for_each(|code| cells.report.note(choice, code));
    }
    Ok(table.rates)
}

/// The columns of rates. Those that name one currency need something else to say which way round they are.
fn columns(cells: &mut Cells, quote: Option<Quote>) -> Result<Vec<(usize, Quotation)>> {
    let (header, own) = (&cells.header, cells.currency);
    let rates = header
        .columns
        .iter()
        .filter(|(field, _)| *field == Field::Rate);
    let mut columns =
        Vec::from_iter(rates.map(|(_, column)| (*column, quotes::of_column(header, *column, own))));
    let headings = columns
        .iter()
        .map(|(column, _)| header.heading(*column).to_owned());
    let mut labels = headings.chain(header.titles.iter().map(Row::joined));
    if let Some(label) = labels.find(|label| quotes::is_of_many(label) && !cells.has(Field::Unit)) {
        let message =
            "the rates are for more than one unit; add a column \"Unit\" that says how many";
        return Err(FileProblem::at(header.row.number, message)
            .in_cell("heading", &label)
            .into());
    }
    let is_told = |Quotation { pair, currency }: &Quotation| {
        currency.is_none() || pair.from.is_some() || pair.to.is_some()
    };
    let has = |code: &str| {
        columns
            .iter()
            .any(|(_, quotation)| quotation.currency.as_deref() == Some(code))
    };
    if quote.is_some()
        || cells.has(Field::Base)
        || cells.has(Field::To)
        || columns.iter().all(|(_, quotation)| is_told(quotation))
    {
        return Ok(columns);
    }
    let is_of_the_ecb = OF_THE_ECB.into_iter().all(has) && !has("EUR");
    if !is_of_the_ecb || own.code != "EUR" {
        let cause = match is_of_the_ecb {
            true => format!(
                "these look like the European Central Bank's rates against the euro, and the company keeps its books in {}",
                own.code
            ),
            false => "the file does not say which way round its rates are".to_owned(),
        };
        let message = format!(
            "{cause}; use --quote direct if each is a price in {0}, or --quote indirect if each is what one {0} buys",
            own.code
        );
        return Err(FileProblem::at(header.row.number, message).into());
    }
    for (_, quotation) in &mut columns {
        quotation
            .pair
            .from
            .get_or_insert_with(|| own.code.to_owned());
    }
    Ok(columns)
}

impl Table {
    fn add_row(&mut self, cells: &mut Cells, row: &Row, columns: &[(usize, Quotation)]) {
        let Some(date) = cells.date(row, Field::Date) else {
            return;
        };
        for (column, quotation) in columns {
            let text = &row.cell(*column).text;
            // In a row of its own, a blank rate is a mistake.
            if !has_digits(text)
                && GAPS.contains(&bare(text).as_str())
                && !(text.is_empty() && cells.has(Field::Currency))
            {
                cells.report.count("Gaps skipped");
            } else if let Some((currency, rate)) = self.rate(cells, row, *column, quotation) {
                self.rates.push((
                    row.number,
                    Fields {
                        currency,
                        date,
                        rate,
                    },
                ));
            }
        }
    }

    /// The foreign currency, and the price of one unit of it.
    fn rate(
        &mut self,
        cells: &mut Cells,
        row: &Row,
        column: usize,
        quotation: &Quotation,
    ) -> Option<(String, Decimal)> {
        let own = cells.currency.code;
        let (from, to) = currencies(cells, row, quotation);
        let mut rate = cells.decimal_at(row, column)?;
        let (currency, is_inverse) = match (from == own, to == own) {
            (true, true) if rate == Decimal::ONE => {
                cells
                    .report
                    .count("Rates of the company's own currency skipped");
                return None;
            }
            (_, true) => (from, false),
            (true, false) => (to, true),
            (false, false) => {
                let message = format!(
                    "this is the price of {from} in {to}, and neither is the company's currency, {own}"
                );
                return cells.refuse_at(row, column, &message);
            }
        };
        let is_inverse = self
            .quote
            .map_or(is_inverse, |quote| quote == Quote::Indirect);
        if is_not_in_use(&currency) {
            self.not_in_use.insert(currency);
            return None;
        }
        let units = match cells.text(row, Field::Unit) {
            "" => Decimal::ONE,
            _ => cells.decimal(row, Field::Unit)?,
        };
        if units <= Decimal::ZERO {
            return cells.refuse(
                row,
                Field::Unit,
                "a rate is the price of a number of units above zero",
            );
        } else if is_inverse
            && units != Decimal::ONE
            && !cells.has(Field::To)
            && self.quote.is_none()
        {
            return cells.refuse(
                row,
                Field::Unit,
                "this could count either currency; use --quote direct or --quote indirect",
            );
        }
        // A rate that is not above zero is refused later, as it stands.
        if rate > Decimal::ZERO
            && (is_inverse || units != Decimal::ONE || row.cell(column).is_typed)
        {
            let exact = if is_inverse {
                units.checked_div(rate)
            } else {
                rate.checked_div(units)
            };
            let Some(exact) = exact else {
                return cells.refuse_at(row, column, "this rate is too small");
            };
            rate = exact
                .round_dp_with_strategy(Rate::SCALE, RoundingStrategy::MidpointAwayFromZero)
                .normalize();
        }
        if is_inverse && !self.inverted.contains(&currency) {
            self.inverted.insert(currency.clone());
        }
        Some((currency, rate))
    }
}

/// What a rate is the price of, and what it is in. Where nothing says, a currency is priced in the company's.
fn currencies(cells: &Cells, row: &Row, quotation: &Quotation) -> (String, String) {
    let code =
        |field: Field| Some(cells.text(row, field).to_uppercase()).filter(|code| !code.is_empty());
    let named = code(Field::Currency).or(quotation.currency.clone());
    // The column of currencies may hold pairs.
    let written = code(Field::Pair).or(named.clone().filter(|named| named.len() > 3));
    let Pair { from, to } = written
        .map(|pair| quotes::pair_of(&pair, cells.currency))
        .unwrap_or_default();
    let from = from.or(code(Field::Base)).or(quotation.pair.from.clone());
    let to = to.or(code(Field::To)).or(quotation.pair.to.clone());
    let own = || cells.currency.code.to_owned();
    match (from, to) {
        (Some(from), Some(to)) => (from, to),
        (Some(from), None) => (from, named.unwrap_or_else(own)),
        (None, Some(to)) => (named.unwrap_or_else(own), to),
        (None, None) => (named.or(code(Field::Pair)).unwrap_or_default(), own()),
    }
}
