//! Decides a file's decimal mark and order of dates from all of its values, and checks every currency that it states.

use values::exchange::Rate;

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

#[derive(Default)]
struct Evidence {
    problems: Problems,
    amounts: amounts::Evidence,
    dates: dates::Evidence,
}

pub fn decide(reading: &mut Reading, options: &Options) -> Result<()> {
    let mut evidence = Evidence::default();
    let is_of_rates = reading.cells.header.layout.subject == Subject::Rates;
    evidence.see_header(&reading.cells);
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
    let mut problems = std::mem::take(&mut evidence.problems);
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
    /// Takes what a title, a heading or a row of units says of all the amounts.
    fn see_label(&mut self, cells: &Cells, row: usize, text: &str, sign: Option<&str>) {
        let place = |message: &str| FileProblem::at(row, message).in_cell("heading", text);
        if cells.header.layout.subject != Subject::Rates {
            self.amounts
                .see_currency(sign.unwrap_or_default(), || place(""));
        }
        if currencies::is_scaled(text) {
            self.problems.add(place(
                "the amounts are not in whole units of the currency; export them in those",
            ));
        }
    }

    fn see_heading(&mut self, cells: &Cells, row: usize, text: &str) {
        let split = currencies::split_heading(text);
        let whole =
            Some(text.replace('.', "").to_uppercase()).filter(|text| currencies::is_sign(text));
        let named = format!("in {}", split.bracketed);
        let sign = split
            .sign
            .as_deref()
            .or(whole.as_deref())
            .or(currencies::in_title(&named));
        self.see_label(cells, row, text, sign);
    }

    fn see_header(&mut self, cells: &Cells) {
        let header = &cells.header;
        for title in &header.titles {
            let text = title.joined();
            let stated = datev::currency(header.layout, title);
            self.see_label(
                cells,
                title.number,
                &text,
                stated.or(currencies::in_title(&text)),
            );
        }
        for (_, column) in header
            .columns
            .iter()
            .filter(|(field, _)| field.is_booked() || *field == Field::Rate)
        {
            let heading = &header.headings[*column];
            for text in [&heading.text, &heading.group] {
                self.see_heading(cells, header.row.number, text);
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
        if !(is_dated || cells.names_account(row)) {
            let booked = header.columns.iter().filter(|(field, _)| field.is_booked());
            for text in booked
                .map(|(_, column)| &row.cell(*column).text)
                .filter(|text| !text.is_empty() && !has_digits(text))
            {
                self.see_heading(cells, row.number, text);
            }
            return;
        }
        // A total is written as the report pleases.
        if row.lone().is_some() || cells.total_of(row).is_some() {
            return;
        }
        for &(field, column) in &header.columns {
            let (cell, place) = (row.cell(column), || cells.problem(row, column, ""));
            match field {
                _ if cell.text.is_empty() => {}
                _ if field.is_booked() => self.amounts.see(cell, true, place),
                Field::Rate | Field::ForeignAmount | Field::ForeignCredit => {
                    self.amounts.see(cell, false, place)
                }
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
