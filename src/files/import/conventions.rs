//! Decides a file's decimal mark and order of dates from all of its values, and checks every currency that it states.

use values::exchange::Rate;
use values::text::fold;

use super::cells::Cells;
use super::field::Field;
use super::header::Quirk;
use super::journal::datev;
use super::reading::Reading;
use super::words::has_digits;
use super::{Options, amounts, currencies, dates};
use crate::books::foundation::{FileProblem, Result};
use crate::books::import::{Problems, Subject};
use crate::files::table::Row;

/// Words that say, in a title or after a heading, that the amounts are not in whole units.
const SCALES: [&str; 8] = [
    "'000",
    "000s",
    "in thousands",
    "in millions",
    "in lakhs",
    "in crores",
    "بالالاف",
    "بالملايين",
];

#[derive(Default)]
struct Evidence {
    amounts: amounts::Evidence,
    dates: dates::Evidence,
}

pub fn decide(reading: &mut Reading, options: &Options) -> Result<()> {
    let (mut evidence, mut problems) = (Evidence::default(), Problems::default());
    let is_of_rates = reading.cells.header.layout.subject == Subject::Rates;
    if !is_of_rates {
        evidence.see_header(&reading.cells, &mut problems);
    }
    reading.survey(|cells, row| evidence.see_row(cells, row))?;

    let cells = &mut reading.cells;
    let decimals = if is_of_rates {
        Rate::SCALE
    } else {
        cells.currency.scale
    };
    let mark = options
        .decimal_mark
        .map_or_else(|| evidence.amounts.mark(decimals), Ok);
    let order = options
        .date_order
        .map_or_else(|| evidence.dates.order(), Ok);
    let sign = evidence.amounts.currency(cells.currency);
    let found = [
        mark.as_ref().err(),
        order.as_ref().err(),
        sign.as_ref().err(),
    ];
    found
        .into_iter()
        .flatten()
        .for_each(|problem| problems.add(problem.clone()));
    problems.finish()?;
    if let (Ok(mark), Ok(order), Ok(sign)) = (mark, order, sign) {
        (cells.mark, cells.order) = (mark, order);
        let is_dated = cells.header.layout.subject != Subject::Balances
            && cells.header.layout.quirk != Quirk::Datev;
        let detected = &mut cells.report.detected;
        detected.insert("decimal mark", format!("{mark:?}").to_lowercase());
        detected.extend(is_dated.then(|| ("date order", order.to_string())));
        detected.extend(sign.map(|sign| ("currency sign", sign.to_owned())));
    }
    Ok(())
}

impl Evidence {
    fn see_header(&mut self, cells: &Cells, problems: &mut Problems) {
        let header = &cells.header;
        let mut see = |row: usize, text: &str, sign: Option<&str>, is_scaled: bool| {
            let place = |message: &str| FileProblem::at(row, message).in_cell("heading", text);
            self.amounts
                .see_currency(sign.unwrap_or_default(), || place(""));
            if is_scaled || SCALES.iter().any(|scale| fold(text).contains(scale)) {
                problems.add(place(
                    "the amounts are not in whole units; export them in full",
                ));
            }
        };
        for title in &header.titles {
            let text = Vec::from_iter(title.filled().map(|cell| cell.text.as_str())).join(" ");
            let stated = datev::currency(header.layout, title);
            see(
                title.number,
                &text,
                stated.or(currencies::in_title(&text)),
                false,
            );
        }
        for (_, column) in header.columns.iter().filter(|(field, _)| field.is_booked()) {
            let heading = &header.headings[*column];
            for text in [&heading.text, &heading.group] {
                let split = currencies::split_heading(text);
                let whole = Some(text.to_uppercase()).filter(|text| currencies::is_code(text));
                let bracketed = fold(&split.bracketed);
                let is_scaled = ["000", "thousand", "million"]
                    .iter()
                    .any(|scale| bracketed.contains(scale));
                see(
                    header.row.number,
                    text,
                    split.sign.or(whole).as_deref(),
                    is_scaled,
                );
            }
        }
    }

    fn see_row(&mut self, cells: &Cells, row: &Row) {
        let header = &cells.header;
        let is_dated = has_digits(cells.text(row, Field::Date));
        if let Some(column) = cells.date_above(row) {
            self.dates
                .see(&row.cell(column).text, || cells.problem(row, column, ""));
        }
        // A total is written as the report pleases.
        if !(is_dated || cells.names_account(row))
            || row.lone().is_some()
            || cells.total_of(row).is_some()
        {
            return;
        }
        for &(field, column) in &header.columns {
            let (cell, place) = (row.cell(column), || cells.problem(row, column, ""));
            match field {
                _ if cell.text.is_empty() => {}
                _ if field.is_booked() => self.amounts.see(cell, true, place),
                Field::Rate | Field::ForeignAmount => self.amounts.see(cell, false, place),
                Field::Date | Field::DueDate => self.dates.see(&cell.text, place),
                Field::Currency if header.layout.subject != Subject::Rates => {
                    let code = cell.text.trim_start_matches("CURRENCY::");
                    self.amounts
                        .see_currency(&code.to_uppercase().replace('.', ""), place);
                }
                _ => {}
            }
        }
    }
}
