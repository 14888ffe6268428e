//! Reads the cells of a row by field, and keeps what is wrong with them.

use chrono::NaiveDate;
use rust_decimal::Decimal;
use strum::EnumCount;
use values::amount::{Amount, BookedAmount, Unit};
use values::currency::{CompanyCurrency, Currency};
use values::text::ascii_digit;

use super::amounts::{self, Mark};
use super::dates::{self, Order};
use super::field::Field;
use super::header::Header;
use super::words::{self, FLAGS, has_digits, has_letters};
use crate::books::foundation::{FileProblem, Form};
use crate::books::import::{Problems, Report, Subject};
use crate::files::table::{Cell, Part, Row};

pub struct Cells {
    pub header: Header,
    pub report: Report,
    pub problems: Problems,
    pub currency: CompanyCurrency,
    pub mark: Mark,
    pub order: Order,
    counts_from_1904: bool,
    /// By field.
    positions: [Option<usize>; Field::COUNT],
}

impl Cells {
    pub fn new(
        header: Header,
        report: Report,
        currency: CompanyCurrency,
        counts_from_1904: bool,
    ) -> Self {
        let mut positions = [None; Field::COUNT];
        for &(field, column) in header.columns.iter().rev() {
            positions[field as usize] = Some(column);
        }
        Self {
            header,
            report,
            problems: Problems::default(),
            currency,
            mark: Mark::Dot,
            order: Order::Ymd,
            counts_from_1904,
            positions,
        }
    }

    /// Whether it is below the header, and not the header again as on each page of a report.
    pub fn is_data(&self, row: &Row) -> bool {
        let Header {
            row: own,
            columns,
            titles,
            ..
        } = &self.header;
        let differs = |other: &Row| {
            columns
                .iter()
                .any(|(_, column)| row.cell(*column).text != other.cell(*column).text)
        };
        let upper = titles.last().filter(|_| {
            columns
                .iter()
                .any(|(_, column)| own.cell(*column).text.is_empty())
        });
        row.number > own.number
            && differs(own)
            && upper.is_none_or(|upper| upper.lone().is_some() || differs(upper))
    }

    pub fn is_comma_separated(&self) -> bool {
        matches!(self.header.part, Part::Separator(b','))
    }

    pub fn has(&self, field: Field) -> bool {
        self.positions[field as usize].is_some()
    }

    /// Past the last if there is none.
    fn column(&self, field: Field) -> usize {
        self.positions[field as usize].unwrap_or(usize::MAX)
    }

    pub fn cell<'a>(&self, row: &'a Row, field: Field) -> &'a Cell {
        row.cell(self.column(field))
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

    fn has_any(&self, row: &Row, fields: &[Field]) -> bool {
        fields
            .iter()
            .any(|field| !self.text(row, *field).is_empty())
    }

    pub fn names_account(&self, row: &Row) -> bool {
        self.has_any(row, &Field::ACCOUNTS)
    }

    pub fn has_amount(&self, row: &Row) -> bool {
        self.has_any(row, &Field::AMOUNTS)
    }

    /// If its first words are those of a total and it is no account's row, what it is the total of.
    pub fn total_of(&self, row: &Row) -> Option<String> {
        let is_named = self.names_account(row);
        let kind = self.text(row, Field::Type);
        if is_named
            && (has_digits(self.text(row, Field::Date))
                || !(kind.is_empty() || words::total_of(kind).is_some()))
        {
            return None;
        }
        let is_label = |(column, cell): &(usize, &Cell)| {
            has_letters(&cell.text)
                && !self
                    .header
                    .columns
                    .iter()
                    .any(|(field, own)| own == column && field.is_booked())
        };
        let labels = row.cells.iter().enumerate().filter(is_label);
        let (column, total) = labels
            .take(if is_named { usize::MAX } else { 1 })
            .find_map(|(column, cell)| Some((column, words::total_of(&cell.text)?)))?;
        let is_other =
            |field: &Field| self.column(*field) != column && !self.text(row, *field).is_empty();
        let mut others = Field::ACCOUNTS.into_iter().filter(is_other);
        // "Total" may stand in the column of codes, and what it is of in that of names.
        match column == self.column(Field::Code) {
            true => Some(others.next().map_or(total, |field| self.owned(row, field))),
            false => others.next().is_none().then_some(total),
        }
    }

    /// Where a journal has no column of dates, the column of the date in a row that heads the lines below it.
    pub fn date_above(&self, row: &Row) -> Option<usize> {
        let is_heading = match self.has(Field::Date) {
            true => row.lone().is_some() && !self.text(row, Field::Date).is_empty(),
            false => !self.has_amount(row),
        };
        (is_heading && self.header.layout.subject == Subject::Journal)
            .then(|| dates::column_in(row))?
    }

    pub fn skip(&mut self) {
        self.report.count("Title, total and footer rows skipped");
    }

    pub fn problem(&self, row: &Row, column: usize, message: &str) -> FileProblem {
        let heading = Some(self.header.heading(column)).filter(|heading| !heading.is_empty());
        let heading = heading.map_or_else(
            || format!("column {}", column.saturating_add(1)),
            str::to_owned,
        );
        match column {
            usize::MAX => FileProblem::at(row.number, message),
            _ => FileProblem::at(row.number, message).in_cell(&heading, &row.cell(column).text),
        }
    }

    pub fn refuse_at<T>(&mut self, row: &Row, column: usize, message: &str) -> Option<T> {
        self.problems.add(self.problem(row, column, message));
        None
    }

    pub fn refuse<T>(&mut self, row: &Row, field: Field, message: &str) -> Option<T> {
        self.refuse_at(row, self.column(field), message)
    }

    pub fn refuse_file(&mut self, message: &str) {
        self.problems.add(FileProblem::at(None, message));
    }

    pub fn date_at(&mut self, row: &Row, column: usize) -> Option<NaiveDate> {
        dates::read(&row.cell(column).text, self.order, self.counts_from_1904)
            .or_else(|| self.refuse_at(row, column, "this is not a date"))
    }

    pub fn date(&mut self, row: &Row, field: Field) -> Option<NaiveDate> {
        self.date_at(row, self.column(field))
    }

    pub fn decimal_at(&mut self, row: &Row, column: usize) -> Option<Decimal> {
        amounts::read(row.cell(column), self.mark)
            .or_else(|| self.refuse_at(row, column, "this is not a number"))
    }

    pub fn decimal(&mut self, row: &Row, field: Field) -> Option<Decimal> {
        self.decimal_at(row, self.column(field))
    }

    /// A blank is zero.
    pub fn amount(&mut self, row: &Row, field: Field) -> Option<BookedAmount> {
        self.amount_in(self.currency, row, field)
    }

    pub fn amount_in<U: Unit>(
        &mut self,
        currency: Currency<U>,
        row: &Row,
        field: Field,
    ) -> Option<Amount<U>> {
        let value = amounts::without_noise(
            self.decimal(row, field)?,
            self.cell(row, field),
            currency.scale,
        );
        let mut form = Form::default();
        let amount = form.amount(currency, "", value);
        amount.or_else(|| self.refuse(row, field, &form.into_error().to_string()))
    }

    /// In minor units, from a row that is not imported and may be written in any way. None if it is no amount.
    pub fn printed(&self, row: &Row, field: Field) -> Option<i128> {
        let cell = self.cell(row, field);
        let value =
            amounts::read(cell, self.mark).or_else(|| amounts::read(cell, self.mark.other()))?;
        let value = amounts::without_noise(value, cell, self.currency.scale);
        Form::default()
            .amount(self.currency, "", value)
            .map(i128::from)
    }

    /// None for a blank, or with a problem for a word that is not among `choices`.
    pub fn choice<T: Copy>(&mut self, row: &Row, field: Field, choices: &[(&str, T)]) -> Option<T> {
        let word = Some(self.text(row, field)).filter(|text| !text.is_empty())?;
        words::choose(word, choices).or_else(|| {
            let known = Vec::from_iter(
                choices
                    .iter()
                    .filter_map(|(words, _)| words.split('|').next()),
            );
            self.refuse(row, field, &format!("write {}", known.join(" or ")))
        })
    }

    pub fn flag(&mut self, row: &Row, field: Field) -> Option<bool> {
        self.choice(row, field, &FLAGS)
    }
}
