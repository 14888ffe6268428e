//! Tells which entry each line of a journal belongs to.

use chrono::NaiveDate;

use super::gathered::Place;
use super::lines::Amounts;
use super::{datev, status};
use crate::files::import::cells::Cells;
use crate::files::import::field::Field;
use crate::files::import::header::Quirk;
use crate::files::import::words::{has_digits, has_letters};
use crate::files::table::Row;

/// The entry that the last row belonged to.
#[derive(Default)]
pub struct Current {
    pub number: String,
    key: String,
    date: Option<NaiveDate>,
    /// From the row that heads it.
    description: String,
    /// Its debits less its credits so far.
    imbalance: i128,
    is_numbered_above: bool,
    /// Whether its status says that it is not posted.
    is_left_out: bool,
    count: usize,
    /// Where the last row that headed lines had their date.
    date_column: Option<usize>,
}

impl Current {
    pub fn place(&self, date: NaiveDate) -> Place<'_> {
        Place {
            date,
            key: &self.key,
            number: &self.number,
            description: &self.description,
        }
    }

    /// Takes what a row with no amounts says of the lines below it.
    pub fn head(&mut self, cells: &mut Cells, row: &Row) {
        let mut next = Self {
            count: self.count,
            date_column: self.date_column,
            ..Self::default()
        };
        // A mistyped date must not leave its lines with the one before.
        let is_meant = |column: &usize| {
            has_digits(&row.cell(*column).text) && !has_letters(&row.cell(*column).text)
        };
        if let Some(column) = cells.date_above(row).or(self.date_column.filter(is_meant)) {
            next.date_column = Some(column);
            let others = row
                .cells
                .iter()
                .enumerate()
                .filter(|(own, cell)| *own != column && !cell.text.is_empty());
            let is_number =
                |text: &str| has_digits(text) && !text.contains(' ') && !cells.has(Field::Entry);
            let number = others
                .clone()
                .next()
                .filter(|(_, cell)| is_number(&cell.text));
            let words =
                others.filter(|(own, _)| *own > column && Some(*own) != number.map(|(own, _)| own));
            next.description = Vec::from_iter(words.map(|(_, cell)| cell.text.as_str())).join(" ");
            next.number = number
                .map(|(_, cell)| cell.text.clone())
                .unwrap_or_default();
            next.date = cells.date_at(row, column);
        } else if cells.header.layout.quirk == Quirk::NumbersAbove
            && !cells.header.is_ledger
            && !cells.has(Field::Entry)
            && row.lone().is_some()
            && !row.cell(0).text.is_empty()
        {
            next.number = row.cell(0).text.clone();
        } else {
            return;
        }
        next.is_numbered_above = !next.number.is_empty();
        next.key = next.number.clone();
        *self = next;
    }

    /// Whether a row is of an entry that is not posted. One with no status of its own goes with its entry.
    pub fn leaves_out(&mut self, cells: &mut Cells, row: &Row, is_posted: Option<bool>) -> bool {
        if !self.is_left_out && is_posted != Some(false) && !cells.has(Field::IsPosted) {
            return false;
        }
        let number = cells.code(row, Field::Entry);
        let is_dated = !cells.text(row, Field::Date).is_empty();
        let goes_on = match (cells.has(Field::Entry), number.is_empty()) {
            (true, false) => number == self.number,
            _ => !is_dated || self.imbalance != 0 || self.is_numbered_above,
        };
        // Where those that are posted are ticked, one that is not ticked is not.
        let is_posted = is_posted.or((cells.has(Field::IsPosted) && !goes_on).then_some(false));
        if !self.is_left_out && is_posted != Some(false) {
            return false;
        }
        if !(self.is_left_out && goes_on) {
            self.imbalance = 0;
            if is_posted == Some(false) {
                let names = [
                    number.as_str(),
                    cells.text(row, Field::Number),
                    &self.number,
                ];
                let names = &names[..2 + usize::from(self.is_numbered_above)];
                let name = names
                    .iter()
                    .find(|name| !name.is_empty())
                    .map_or(format!("row {}", row.number), |name| (*name).to_owned());
                let note = format!("{name}: {}", status::stated(cells, row));
                cells.report.note(status::LEFT_OUT, note);
            }
        }
        self.is_left_out = is_posted.map_or(goes_on, |is_posted| !is_posted);
        if self.is_left_out {
            self.count(cells, row);
            if !number.is_empty() {
                self.number = number;
            }
        } else {
            self.imbalance = 0;
        }
        self.is_left_out
    }

    /// Moves to the entry of a row, and returns its date. A row with no number and no date goes on with the last
    /// entry. In a file with no numbers, an entry ends when it balances.
    pub fn enter(&mut self, cells: &mut Cells, row: &Row) -> Option<NaiveDate> {
        let number = cells.code(row, Field::Entry);
        let is_dated = !cells.text(row, Field::Date).is_empty();
        let is_same = number.is_empty() || number == self.number;
        if !is_dated && self.date.is_some() && is_same && !self.key.is_empty() {
            return self.date;
        }
        let date = match cells.header.layout.quirk {
            Quirk::Datev => datev::date(cells, row),
            // The row above has it, for all that follow.
            _ if !is_dated
                && (self.key.is_empty() || !cells.has(Field::Date))
                && self.date.is_some() =>
            {
                self.date
            }
            _ if !cells.has(Field::Date) => {
                cells.refuse(row, Field::Date, "no row above it gives its date")
            }
            _ => cells.date(row, Field::Date),
        };
        if cells.has(Field::Entry) {
            self.key = format!("{} {number}", cells.text(row, Field::Book));
            self.number = number;
            if self.number.is_empty() {
                return cells.refuse(row, Field::Entry, "the entry number is blank");
            }
        } else if cells.header.is_ledger {
            self.identify(cells, row);
        } else if !self.is_numbered_above && (self.imbalance == 0 || date != self.date) {
            self.count += 1;
            self.key = self.count.to_string();
            self.number = Some(cells.owned(row, Field::Number))
                .filter(|number| !number.is_empty())
                .unwrap_or(self.key.clone());
            self.imbalance = 0;
        }
        self.date = date;
        date
    }

    /// In a ledger an entry's lines are under their accounts, and only what they say tells that they are one.
    fn identify(&mut self, cells: &Cells, row: &Row) {
        let [kind, number, partner, description] = [
            Field::EntryType,
            Field::Number,
            Field::Partner,
            Field::Description,
        ]
        .map(|field| cells.text(row, field));
        let name = [number, kind].into_iter().find(|name| !name.is_empty());
        self.key = format!(
            "{kind}\n{number}\n{partner}\n{}",
            name.map_or(description, |_| "")
        );
        self.number = name.unwrap_or("Ledger").to_owned();
    }

    pub fn add(&mut self, amounts: Amounts) {
        self.imbalance += amounts.into_iter().map(i128::from).sum::<i128>();
    }

    /// Adds what can be read of a row that is not imported, so that its entry still ends where it balances.
    pub fn count(&mut self, cells: &Cells, row: &Row) {
        let [debit, credit, net] =
            Field::AMOUNTS.map(|field| cells.printed(row, field).unwrap_or(0));
        self.imbalance += debit - credit
            + net * i128::from(super::lines::side(cells.text(row, Field::Side)).unwrap_or(1));
    }
}
