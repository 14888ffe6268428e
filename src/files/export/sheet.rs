//! A table of typed cells, written in any of the tabular formats.

use chrono::NaiveDate;
use rust_decimal::Decimal;
use values::amount::{BookedAmount, DocumentAmount};
use values::currency::{CompanyCurrency, Currency};
use values::text::Language;

use super::output::Output;
use super::workbook::{self, Workbook};
use super::{Format, Report, headings, text};
use crate::books::foundation::Result;

pub enum Cell {
    Empty,
    Text(String),
    Number(i64),
    Decimal(Decimal),
    Date(NaiveDate),
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&String> for Cell {
    fn from(text: &String) -> Self {
        Self::Text(text.clone())
    }
}

impl From<NaiveDate> for Cell {
    fn from(date: NaiveDate) -> Self {
        Self::Date(date)
    }
}

impl From<usize> for Cell {
    fn from(number: usize) -> Self {
        Self::Number(number.try_into().unwrap_or(i64::MAX))
    }
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Empty, Into::into)
    }
}

impl Cell {
    /// An amount in a record's currency, or nothing where that is the company's.
    pub fn foreign(amount: DocumentAmount, currency: &Option<String>) -> Self {
        Currency::stored(currency).map_or(Self::Empty, |currency| {
            Self::Decimal(currency.to_decimal(amount))
        })
    }
}

/// A row of anything that converts to cells.
macro_rules! cells {
    ($($value:expr),* $(,)?) => { vec![$($crate::files::export::sheet::Cell::from($value)),*] };
}
pub(super) use cells;

pub struct Sheet {
    report: Report,
    format: Format,
    language: Language,
    currency: CompanyCurrency,
    output: Output,
    columns: Vec<String>,
    has_begun: bool,
    workbook: Option<Box<Workbook>>,
}

impl Sheet {
    pub fn new(
        report: Report,
        format: Format,
        language: Language,
        currency: CompanyCurrency,
        output: Output,
    ) -> Self {
        Self {
            report,
            format,
            language,
            currency,
            output,
            columns: Vec::new(),
            has_begun: false,
            workbook: None,
        }
    }

    /// Turns amounts in the company's currency into cells.
    pub fn money(&self) -> impl Fn(BookedAmount) -> Cell + Copy + use<> {
        let currency = self.currency;
        move |amount| Cell::Decimal(currency.to_decimal(amount))
    }

    /// Adds columns, whose names stand apart by spaces.
    pub fn name_columns(&mut self, names: &str) {
        self.columns
            .extend(names.split_whitespace().map(str::to_owned));
    }

    pub fn add_column(&mut self, name: String) {
        self.columns.push(name);
    }

    /// Whether there is a limit to its rows, which it is worth counting them for.
    pub fn is_workbook(&self) -> bool {
        self.format == Format::Xlsx
    }

    pub fn expect(&self, rows: i64) -> Result<()> {
        workbook::check_length(rows)
    }

    pub async fn write(&mut self, rows: Vec<Vec<Cell>>) -> Result<()> {
        let is_first = !std::mem::replace(&mut self.has_begun, true);
        let headings = || -> Vec<&str> {
            self.columns
                .iter()
                .map(|name| headings::of(name, self.language))
                .collect()
        };
        let piece = match self.format {
            Format::Jsonl => text::json_lines(&self.columns, &rows),
            Format::Table => text::table(&headings(), &rows),
            Format::Xlsx => {
                let workbook = match self.workbook.take() {
                    Some(workbook) => workbook,
                    None => Box::new(Workbook::new(
                        &self.report.to_string(),
                        &headings(),
                        self.language,
                    )?),
                };
                return self.workbook.insert(workbook).write(&rows);
            }
            Format::Csv | Format::Ledger => text::csv(is_first.then_some(&self.columns), &rows)?,
        };
        self.output.send(piece).await
    }

    pub async fn finish(mut self) -> Result<()> {
        if !self.has_begun {
            self.write(Vec::new()).await?;
        }
        match self.workbook {
            Some(workbook) => workbook.send(&self.output).await,
            None => Ok(()),
        }
    }
}
