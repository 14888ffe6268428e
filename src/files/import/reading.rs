//! A table that is being read: its rows, their typed values, and their problems.

use std::ops::ControlFlow;

use chrono::NaiveDate;
use rust_decimal::Decimal;
use values::amount::BookedAmount;
use values::currency::CompanyCurrency;
use values::exchange::Rate;
use values::text::{ascii_digit, fold};

use super::Options;
use super::amounts::{self, Mark};
use super::dates::{self, Order};
use super::header::{self, Header, bare};
use super::layouts::Field;
use crate::books::foundation::{FileProblem, Form, Result};
use crate::books::import::{Problems, Report, Subject};
use crate::files::table::{Cell, Part, Row, Source};

const AMOUNTS: [Field; 4] = [Field::Debit, Field::Credit, Field::Amount, Field::Rate];
const DATES: [Field; 2] = [Field::Date, Field::DueDate];
const TOTALS: [&str; 10] = [
    "total",
    "totals",
    "subtotal",
    "grand",
    "totaux",
    "summe",
    "الاجمالي",
    "اجمالي",
    "المجموع",
    "مجموع",
];

pub struct Reading {
    source: Source,
    cells: Cells,
}

/// Reads the cells of a row by field, and keeps what is wrong with them.
pub struct Cells {
    pub header: Header,
    pub report: Report,
    problems: Problems,
    currency: CompanyCurrency,
    mark: Mark,
    order: Order,
    counts_from_1904: bool,
}

impl Reading {
    pub fn begin(
        file: std::fs::File,
        subject: Subject,
        options: &Options,
        currency: CompanyCurrency,
    ) -> Result<Self> {
        let mut source = Source::open(file, options.encoding.as_deref())?;
        let header = header::find(
            &mut source,
            subject,
            options.sheet.as_deref(),
            &options.mapped()?,
        )?;
        let mut report = Report {
            layout: header.layout.name.to_owned(),
            currency: currency.code,
            ..Report::default()
        };
        report.detected.extend(source.describe(&header.part));
        header
            .unread()
            .into_iter()
            .for_each(|heading| report.note("Columns not read", heading.to_owned()));
        let cells = Cells {
            header,
            report,
            problems: Problems::default(),
            currency,
            mark: Mark::Dot,
            order: Order::Ymd,
            counts_from_1904: source.counts_from_1904(),
        };
        let mut reading = Self { source, cells };
        if AMOUNTS.iter().any(|field| reading.cells.has(*field)) {
            reading.decide_conventions(options)?;
        }
        Ok(reading)
    }

    fn decide_conventions(&mut self, options: &Options) -> Result<()> {
        let mut amounts = amounts::Evidence::default();
        let mut dates = dates::Evidence::default();
        let cells = &mut self.cells;
        let is_of_rates = cells.has(Field::Rate);
        self.source.read(&cells.header.part, &mut |row| {
            // A total is written as the report pleases.
            if cells.is_data(&row)
                && (cells.names_account(&row) || (is_of_rates && !cells.is_total(&row)))
            {
                for field in AMOUNTS {
                    amounts.see(cells.cell(&row, field), || cells.problem(&row, field, ""));
                }
                for field in DATES {
                    dates.see(cells.text(&row, field), || cells.problem(&row, field, ""));
                }
                let currency = cells
                    .text(&row, Field::Currency)
                    .trim_start_matches("CURRENCY::");
                if !is_of_rates {
                    amounts.see_currency(&currency.to_uppercase(), || {
                        cells.problem(&row, Field::Currency, "")
                    });
                }
            }
            Ok(ControlFlow::Continue(()))
        })?;
        let mark = options.decimal_mark.map_or_else(
            || {
                amounts.mark(if is_of_rates {
                    Rate::SCALE
                } else {
                    cells.currency.scale
                })
            },
            Ok,
        );
        let order = options.date_order.map_or_else(|| dates.order(), Ok);
        let (Ok(&mark), Ok(&order), Ok(sign)) = (
            mark.as_ref(),
            order.as_ref(),
            amounts.currency(cells.currency),
        ) else {
            let mut problems = Problems::default();
            [
                mark.err(),
                order.err(),
                amounts.currency(cells.currency).err(),
            ]
            .into_iter()
            .flatten()
            .for_each(|problem| problems.add(problem));
            return problems.finish();
        };
        cells.mark = mark;
        cells.order = order;
        let order = cells
            .has(Field::Date)
            .then(|| ("date order", order.to_string()));
        cells
            .report
            .detected
            .insert("decimal mark", format!("{mark:?}").to_lowercase());
        cells.report.detected.extend(
            order
                .into_iter()
                .chain(sign.map(|sign| ("currency sign", sign.to_owned()))),
        );
        Ok(())
    }

    /// Visits the rows under the header.
    pub fn each(&mut self, mut visit: impl FnMut(&mut Cells, &Row) -> Result<()>) -> Result<()> {
        let part = self.cells.header.part.clone();
        let cells = &mut self.cells;
        let is_text = matches!(self.source, Source::Text(_));
        self.source.read(&part, &mut |row| {
            let width = cells.header.row.cells.len();
            // Such as an amount with a thousands comma and no quotes, which shifts the cells after it.
            let is_shifted = is_text
                && row.cells.len() > width
                && (cells.has(Field::Credit)
                    || row.cells[width..].iter().any(|cell| !cell.text.is_empty()));
            if cells.is_data(&row)
                && is_shifted
                && (cells.names_account(&row) || !cells.has(Field::Credit))
            {
                cells.problems.add(FileProblem::at(
                    row.number,
                    "it has more cells than the header; quote a cell that holds the separator",
                ));
            } else if cells.is_data(&row) {
                visit(cells, &row)?;
            }
            Ok(ControlFlow::Continue(()))
        })
    }

    pub fn cells(&mut self) -> &mut Cells {
        &mut self.cells
    }

    pub fn finish(self) -> (Report, Problems) {
        (self.cells.report, self.cells.problems)
    }
}

impl Cells {
    /// Whether it is below the header, and not the header again as on each page of a report.
    fn is_data(&self, row: &Row) -> bool {
        row.number > self.header.row.number
            && self
                .header
                .columns
                .iter()
                .any(|(field, _)| self.text(row, *field) != self.header.heading(*field))
    }

    pub fn is_comma_separated(&self) -> bool {
        matches!(self.header.part, Part::Separator(b','))
    }

    pub fn has(&self, field: Field) -> bool {
        self.header.position(field).is_some()
    }

    fn cell<'a>(&self, row: &'a Row, field: Field) -> &'a Cell {
        static BLANK: Cell = Cell {
            text: String::new(),
            is_typed: false,
        };
        self.header
            .position(field)
            .and_then(|column| row.cells.get(column))
            .unwrap_or(&BLANK)
    }

    pub fn text<'a>(&self, row: &'a Row, field: Field) -> &'a str {
        &self.cell(row, field).text
    }

    pub fn owned(&self, row: &Row, field: Field) -> String {
        self.text(row, field).to_owned()
    }

    /// With its digits in ASCII, and its leading zeros.
    pub fn code(&self, row: &Row, field: Field) -> String {
        self.text(row, field).chars().map(ascii_digit).collect()
    }

    pub fn names_account(&self, row: &Row) -> bool {
        [Field::Account, Field::Code, Field::Path, Field::Name]
            .iter()
            .any(|field| !self.text(row, *field).is_empty())
    }

    pub fn has_amount(&self, row: &Row) -> bool {
        AMOUNTS
            .iter()
            .any(|field| !self.text(row, *field).is_empty())
    }

    /// Whether its first cell with anything in it begins with a word for a total.
    pub fn is_total(&self, row: &Row) -> bool {
        let first = row
            .cells
            .iter()
            .find(|cell| !cell.text.is_empty())
            .map(|cell| fold(&cell.text));
        first.is_some_and(|text| {
            text.split([' ', ':', '-'])
                .next()
                .is_some_and(|word| TOTALS.contains(&word))
        })
    }

    /// Whether it has one cell with anything in it, as a title or a footer does.
    pub fn is_lone(&self, row: &Row) -> bool {
        row.cells
            .iter()
            .filter(|cell| !cell.text.is_empty())
            .count()
            == 1
    }

    pub fn skip(&mut self) {
        self.report.count("Title, total and footer rows skipped");
    }

    fn problem(&self, row: &Row, field: Field, message: &str) -> FileProblem {
        FileProblem::at(row.number, message)
            .in_cell(self.header.heading(field), self.text(row, field))
    }

    pub fn refuse<T>(&mut self, row: &Row, field: Field, message: &str) -> Option<T> {
        self.problems.add(self.problem(row, field, message));
        None
    }

    pub fn refuse_file(&mut self, message: &str) {
        self.problems.add(FileProblem::at(None, message));
    }

    pub fn date(&mut self, row: &Row, field: Field) -> Option<NaiveDate> {
        dates::read(self.text(row, field), self.order, self.counts_from_1904)
            .or_else(|| self.refuse(row, field, "this is not a date"))
    }

    pub fn decimal(&mut self, row: &Row, field: Field) -> Option<Decimal> {
        amounts::read(self.cell(row, field), self.mark)
            .or_else(|| self.refuse(row, field, "this is not a number"))
    }

    /// A blank is zero.
    pub fn amount(&mut self, row: &Row, field: Field) -> Option<BookedAmount> {
        let mut form = Form::default();
        let amount = form.amount(self.currency, "", self.decimal(row, field)?);
        amount.or_else(|| self.refuse(row, field, &form.into_error().to_string()))
    }

    /// None for a blank, or with a problem for a word that is not among `choices`.
    pub fn choice<T: Copy>(&mut self, row: &Row, field: Field, choices: &[(&str, T)]) -> Option<T> {
        let word = Some(self.text(row, field)).filter(|text| !text.is_empty())?;
        let word = Some(bare(word))
            .filter(|bare| !bare.is_empty())
            .unwrap_or(word.to_owned());
        let chosen = choices
            .iter()
            .find(|(words, _)| words.split('|').any(|known| known == word));
        chosen.map(|(_, value)| *value).or_else(|| {
            let known: Vec<&str> = choices
                .iter()
                .filter_map(|(words, _)| words.split('|').next())
                .collect();
            self.refuse(row, field, &format!("write {}", known.join(" or ")))
        })
    }

    pub fn flag(&mut self, row: &Row, field: Field) -> Option<bool> {
        self.choice(
            row,
            field,
            &[
                ("yes|true|t|y|1|x|header|نعم", true),
                ("no|false|f|n|0|detail|لا", false),
            ],
        )
    }
}
