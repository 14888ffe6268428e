//! A journal: a row for each line, with titles, totals and footers between them.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::journal_entry::OPENING_BALANCES;
use values::amount::{Amount, BookedAmount};

use super::accounts;
use super::layouts::{Field, Quirk};
use super::reading::{Cells, Reading};
use crate::books::foundation::{Error, Result};
use crate::books::import::{Journal, JournalRow, Subject};
use crate::files::table::Row;

/// The entry that the last row belonged to.
#[derive(Default)]
struct Current {
    number: String,
    key: String,
    date: Option<NaiveDate>,
    /// Its debits less its credits so far.
    imbalance: i128,
    is_numbered_above: bool,
    count: usize,
}

/// A journal as it is gathered.
#[derive(Default)]
pub struct Gathered {
    pub journal: Journal,
    accounts: HashMap<[String; 4], usize>,
}

pub fn read(reading: &mut Reading) -> Result<Journal> {
    let mut gathered = Gathered::default();
    let mut current = Current::default();
    reading.each(|cells, row| {
        let has_date = cells.text(row, Field::Date).contains(char::is_numeric);
        let is_line =
            cells.names_account(row) && !cells.is_lone(row) && (has_date || !cells.is_total(row));
        // An amount with no account is a total, unless it is dated like a line.
        if !is_line && (!has_date || cells.is_lone(row) || cells.is_total(row)) {
            if cells.header.layout.quirk == Quirk::NumbersAbove
                && !cells.has(Field::Entry)
                && cells.is_lone(row)
                && !row.cells[0].text.is_empty()
            {
                let number = row.cells[0].text.clone();
                current = Current {
                    key: number.clone(),
                    number,
                    is_numbered_above: true,
                    ..Current::default()
                };
            }
            cells.skip();
            return Ok(());
        }
        let date = current.enter(cells, row);
        let amounts = amounts(cells, row);
        current.imbalance += amounts
            .iter()
            .flatten()
            .map(|net| i128::from(*net))
            .sum::<i128>();
        match date.zip(amounts) {
            Some((date, amounts))
                if gathered.add(cells, row, (date, &current.key, &current.number), amounts)? => {}
            _ => {
                _ = gathered
                    .journal
                    .incomplete_entries
                    .insert(current.number.clone())
            }
        }
        Ok(())
    })?;
    Ok(gathered.journal)
}

impl Current {
    /// Moves to the entry of a row, and returns its date. A row with no number and no date goes on
    /// with the last entry. In a file with no numbers, an entry ends when it balances.
    fn enter(&mut self, cells: &mut Cells, row: &Row) -> Option<NaiveDate> {
        let number = cells.code(row, Field::Entry);
        let is_dated = !cells.text(row, Field::Date).is_empty();
        if !is_dated && self.date.is_some() && (number.is_empty() || number == self.number) {
            return self.date;
        }
        let date = cells.date(row, Field::Date);
        if cells.has(Field::Entry) {
            self.key = format!("{} {number}", cells.text(row, Field::Book));
            self.number = number;
            if self.number.is_empty() {
                return cells.refuse(row, Field::Entry, "the entry number is blank");
            }
        } else if !self.is_numbered_above && (self.imbalance == 0 || date != self.date) {
            let count = self.count + 1;
            let number = Some(cells.owned(row, Field::Number))
                .filter(|number| !number.is_empty())
                .unwrap_or(count.to_string());
            *self = Self {
                number,
                key: count.to_string(),
                count,
                ..Self::default()
            };
        }
        self.date = date;
        date
    }
}

/// A row's debit, and its credit as a negative amount.
pub fn amounts(cells: &mut Cells, row: &Row) -> Option<[BookedAmount; 2]> {
    if cells.has(Field::Amount) {
        let sign: Option<i64> = match cells.text(row, Field::Side) {
            "" | "+1" | "+" => Some(1),
            "-1" | "-" => Some(-1),
            _ => cells.choice(
                row,
                Field::Side,
                &[("d|dr|debit|مدين", 1), ("c|cr|credit|دائن|داين", -1)],
            ),
        };
        let amount = cells.amount(row, Field::Amount)?;
        return Some([sign? * amount, Amount::ZERO]);
    }
    if looks_split(
        cells.text(row, Field::Debit),
        cells.text(row, Field::Credit),
    ) && cells.is_comma_separated()
    {
        return cells.refuse(row, Field::Debit, "with the credit, this looks like one amount split at a comma; quote it, or give each its own row");
    }
    // "CR" after an amount says that it is a credit, which this column already does.
    let is_marked = cells
        .text(row, Field::Credit)
        .to_uppercase()
        .trim_end_matches('.')
        .ends_with("CR");
    let debit = cells.amount(row, Field::Debit);
    let credit = cells.amount(row, Field::Credit);
    let debit = debit?;
    let credit = if is_marked { credit?.abs() } else { credit? };
    for _ in [debit, credit].iter().filter(|amount| amount.is_negative()) {
        cells
            .report
            .count("Negative amounts moved to the other side");
    }
    Some([debit, -credit])
}

/// An unquoted `5,000.000` fills two cells, which a row that leaves out its last cell has room for.
fn looks_split(debit: &str, credit: &str) -> bool {
    let digits = |text: &str| {
        text.bytes()
            .all(|byte| byte.is_ascii_digit())
            .then_some(text.len())
    };
    let thousands = debit.trim_start_matches('-');
    let rest = credit.split('.').next().unwrap_or_default();
    matches!(digits(thousands), Some(1..=3))
        && !thousands.starts_with('0')
        && digits(rest) == Some(3)
}

impl Gathered {
    /// Adds a row to the entry with a date, key and number. One with both a debit and a credit is two
    /// lines. Returns whether it could be read.
    pub fn add(
        &mut self,
        cells: &mut Cells,
        row: &Row,
        (date, key, number): (NaiveDate, &str, &str),
        amounts: [BookedAmount; 2],
    ) -> Result<bool> {
        let mut lines: Vec<Option<(usize, BookedAmount)>> = Vec::new();
        for net in amounts.into_iter().filter(|net| !net.is_zero()) {
            if !cells.names_account(row) {
                let column = [Field::Account, Field::Code, Field::Path]
                    .into_iter()
                    .find(|field| cells.has(*field));
                return Ok(cells
                    .refuse(row, column.unwrap_or(Field::Name), "the account is blank")
                    .unwrap_or(false));
            }
            lines.push(Some((self.account(cells, row)?, net)));
        }
        if lines.is_empty() {
            cells.report.count("Zero lines skipped");
            lines.push(None);
        }
        let due_date = Some(Field::DueDate)
            .filter(|field| !cells.text(row, *field).is_empty())
            .and_then(|field| cells.date(row, field));
        let title = match (
            cells.text(row, Field::EntryType),
            cells.text(row, Field::Number),
        ) {
            ("", _) if cells.header.layout.subject == Subject::Balances => number.to_owned(),
            ("", _) => String::new(),
            (kind, "") => format!("{kind} {number}"),
            (kind, own) => format!("{kind} {own}"),
        };
        if cells.text(row, Field::Reference) == OPENING_BALANCES
            && matches!(cells.text(row, Field::Origin), "IMPORT" | "REVERSAL")
        {
            self.journal.opening_entries.insert(number.to_owned());
        }
        for amount in lines {
            let line = JournalRow {
                row: row.number,
                amount,
                entry: number.to_owned(),
                description: cells.owned(row, Field::Description),
                description_ar: cells.owned(row, Field::DescriptionAr),
                line_description: cells.owned(row, Field::LineDescription),
                title: title.clone(),
                partner: cells.owned(row, Field::Partner),
                partner_code: cells.code(row, Field::PartnerCode),
                branch: cells.owned(row, Field::Branch),
                cost_center: cells.owned(row, Field::CostCenter),
                due_date,
                is_closing: cells.text(row, Field::Origin) == "CLOSING",
            };
            self.journal
                .rows
                .add(date, key, line)
                .map_err(Error::internal)?;
        }
        Ok(true)
    }

    fn account(&mut self, cells: &Cells, row: &Row) -> Result<usize> {
        let mut key = [Field::Code, Field::Account, Field::Path, Field::Name]
            .map(|field| cells.code(row, field));
        if !key[0].is_empty() {
            key[1..].iter_mut().for_each(String::clear);
        }
        if let Some(&index) = self.accounts.get(&key) {
            return Ok(index);
        }
        let index = accounts::add(&mut self.journal.accounts, accounts::spec(cells, row))?;
        self.accounts.insert(key, index);
        Ok(index)
    }
}
