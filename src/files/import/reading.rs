//! A table that is being read. The first pass decides how its amounts and dates are written, and later ones read its rows.

use std::ops::ControlFlow;

use values::currency::CompanyCurrency;

use super::cells::Cells;
use super::field::Field;
use super::header::{self, Wanted};
use super::words::has_digits;
use super::{Options, conventions, currencies};
use crate::books::foundation::{FileProblem, Result};
use crate::books::import::{Problems, Report, Subject};
use crate::files::table::{Row, Source};

pub struct Reading {
    source: Source,
    pub cells: Cells,
    /// The columns that are not read and must not hold anything, until one is found to.
    telling: Vec<usize>,
}

impl Reading {
    pub fn begin(
        file: std::fs::File,
        subject: Subject,
        options: &Options,
        currency: CompanyCurrency,
    ) -> Result<Self> {
        let wanted = Wanted {
            subject,
            date: options.date(subject)?,
            mapped: options.mapped()?,
            currency,
        };
        let mut source = Source::open(file, options.encoding.as_deref())?;
        let header = header::find(&mut source, options.sheet.as_deref(), &wanted)?;
        let mut report = Report {
            layout: header.layout.name.to_owned(),
            currency: currency.code,
            ..Report::default()
        };
        report.detected.extend(source.describe(&header.part));
        for heading in header.unread() {
            report.note("Columns not read", heading);
        }
        let telling = header.telling(currency);
        let cells = Cells::new(header, report, currency, source.counts_from_1904());
        let mut reading = Self {
            source,
            cells,
            telling,
        };
        if !matches!(subject, Subject::Accounts | Subject::Partners) {
            conventions::decide(&mut reading, options)?;
        }
        Ok(reading)
    }

    /// Visits the rows under the header, and finds no fault with them.
    pub fn survey(&mut self, mut visit: impl FnMut(&Cells, &Row)) -> Result<()> {
        let cells = &self.cells;
        self.source.read(&cells.header.part, &mut |row| {
            if cells.is_data(&row) {
                visit(cells, &row);
            }
            Ok(ControlFlow::Continue(()))
        })
    }

    /// Visits the rows under the header.
    pub fn each(&mut self, mut visit: impl FnMut(&mut Cells, &Row) -> Result<()>) -> Result<()> {
        let Self {
            source,
            cells,
            telling,
        } = self;
        let is_text = matches!(source, Source::Text(_));
        let width = cells
            .header
            .columns
            .iter()
            .map(|(_, column)| column + 1)
            .fold(cells.header.headings.len(), usize::max);
        source.read(&cells.header.part.clone(), &mut |row| {
            if !cells.is_data(&row) {
                return Ok(ControlFlow::Continue(()));
            }
            // Such as an amount with a thousands comma and no quotes, which shifts the cells after it.
            let is_shifted = is_text
                && row.cells.len() > width
                && match cells.has(Field::Credit) {
                    true => cells.names_account(&row),
                    false => row.cells[width..].iter().any(|cell| !cell.text.is_empty()),
                };
            if is_shifted {
                let message =
                    "it has more cells than the header; quote a cell that holds the separator";
                cells.problems.add(FileProblem::at(row.number, message));
            } else {
                telling.retain(|column| !refuses(cells, &row, *column));
                visit(cells, &row)?;
            }
            Ok(ControlFlow::Continue(()))
        })
    }

    pub fn finish(self) -> (Report, Problems) {
        (self.cells.report, self.cells.problems)
    }
}

/// Refuses a cell of a telling column, unless it says nothing that the row does not.
fn refuses(cells: &mut Cells, row: &Row, column: usize) -> bool {
    let text = &row.cell(column).text;
    let digits = text.trim_end_matches(['0', '.', ',']);
    let is_one = digits == "1" && !text.starts_with("10");
    let is_harmless = matches!(digits, "" | "-")
        || (is_one && cells.header.heading(column).to_lowercase().contains("rate"))
        || (is_one && cells.header.layout.subject == Subject::Rates)
        || text.eq_ignore_ascii_case(cells.currency.code)
        || Field::AMOUNTS
            .iter()
            .any(|field| cells.text(row, *field) == text)
        || (cells.header.layout.subject == Subject::Balances
            && !has_digits(text)
            && !currencies::is_sign(text))
        || row.lone().is_some()
        || cells.total_of(row).is_some();
    if !is_harmless {
        let heading = cells.header.heading(column);
        let message = format!(
            "this column could change what the file means, and is not read; say what it holds with --map \"FIELD={heading}\", or leave it out with --map \"ignore={heading}\""
        );
        cells.refuse_at::<()>(row, column, &message);
    }
    !is_harmless
}
