//! A journal as its lines are gathered, with the accounts that they name.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::journal_entry::OPENING_BALANCES;
use values::amount::Amount;

use super::lines::{self, Amounts};
use super::reversals::Reversals;
use crate::books::foundation::{Error, Result};
use crate::books::import::{AccountSpec, Journal, JournalRow, RowDetails, Subject};
use crate::files::import::accounts;
use crate::files::import::cells::Cells;
use crate::files::import::field::Field;
use crate::files::table::Row;

#[derive(Default)]
pub struct Gathered {
    pub(super) reversals: Reversals,
    pub journal: Journal,
    /// By code, by code or path, by path and by name.
    pub(super) accounts: HashMap<[String; 4], usize>,
    /// Whether each account has a line yet.
    pub(super) has_lines: Vec<bool>,
    pub first_date: Option<NaiveDate>,
}

/// The entry that a line belongs to. Those of one date and key are one.
pub struct Place<'a> {
    pub date: NaiveDate,
    pub key: &'a str,
    pub number: &'a str,
    /// For a line with none of its own.
    pub description: &'a str,
}

impl Place<'_> {
    pub fn opening(date: NaiveDate) -> Self {
        Self {
            date,
            key: OPENING_BALANCES,
            number: OPENING_BALANCES,
            description: "",
        }
    }
}

impl Gathered {
    /// Adds a row to an entry, on the account with this index or else on the one that it names. One with both a
    /// debit and a credit is two lines. Returns whether it could be read.
    pub fn add(
        &mut self,
        cells: &mut Cells,
        row: &Row,
        place: &Place<'_>,
        account: Option<usize>,
        mut amounts: Amounts,
    ) -> Result<bool> {
        let net = amounts[0] + amounts[1];
        let Some(foreign) = lines::foreign(cells, row, net) else {
            return Ok(false);
        };
        if foreign.is_some() {
            amounts = [net, Amount::ZERO];
        }
        let mut nets = Vec::from_iter(amounts.into_iter().filter(|net| !net.is_zero()).map(Some));
        if nets.is_empty() {
            nets.push(foreign.is_some().then_some(net));
        }
        let account = match (nets[0], account) {
            (None, _) => {
                cells.report.count("Zero lines skipped");
                None
            }
            (_, None) if !cells.names_account(row) => {
                let column = Field::ACCOUNTS.into_iter().find(|field| cells.has(*field));
                return Ok(cells
                    .refuse(row, column.unwrap_or(Field::Name), "the account is blank")
                    .unwrap_or(false));
            }
            (_, None) => Some(self.of_row(cells, row, || accounts::spec(cells, row))?),
            (_, given) => given,
        };
        if let Some(account) = account {
            self.see_currency(account, foreign.as_ref().map_or("", |(code, _)| code));
            self.first_date = Some(
                self.first_date
                    .map_or(place.date, |first| first.min(place.date)),
            );
        }
        let due_date = Some(Field::DueDate)
            .filter(|field| !cells.text(row, *field).is_empty())
            .and_then(|field| cells.date(row, field));
        let reference = self.reference(cells, row, place.number);
        for net in nets {
            let line = JournalRow {
                row: row.number,
                amount: account.zip(net),
                entry: place.number.to_owned(),
                description: Some(cells.text(row, Field::Description))
                    .filter(|own| !own.is_empty())
                    .unwrap_or(place.description)
                    .to_owned(),
                description_ar: cells.owned(row, Field::DescriptionAr),
                line_description: cells.owned(row, Field::LineDescription),
                title: title(cells, row, place.number),
                partner: cells.owned(row, Field::Partner),
                partner_code: cells.code(row, Field::PartnerCode),
                branch: cells.owned(row, Field::Branch),
                cost_center: cells.owned(row, Field::CostCenter),
                due_date,
                is_closing: cells.text(row, Field::Origin) == "CLOSING",
                details: RowDetails {
                    reference: reference.to_owned(),
                    foreign: foreign.clone(),
                    reversed: self.reversals.of(cells, row, place.number),
                },
            };
            self.journal
                .rows
                .add(place.date, place.key, line)
                .map_err(Error::internal)?;
        }
        Ok(true)
    }

    /// The reference of opening balances counts only where it did in the books that it comes from.
    fn reference<'a>(&mut self, cells: &Cells, row: &'a Row, number: &str) -> &'a str {
        let reference = cells.text(row, Field::Reference);
        if reference != OPENING_BALANCES {
            return reference;
        } else if matches!(cells.text(row, Field::Origin), "IMPORT" | "REVERSAL") {
            self.journal.opening_entries.insert(number.to_owned());
        }
        ""
    }

    fn see_currency(&mut self, account: usize, code: &str) {
        self.has_lines.resize(self.journal.accounts.len(), false);
        let currency = &mut self.journal.accounts[account].currency_of_lines;
        if !std::mem::replace(&mut self.has_lines[account], true) {
            code.clone_into(currency);
        } else if currency != code {
            currency.clear();
        }
    }

    /// The index of the account that a row names.
    pub fn of_row(
        &mut self,
        cells: &Cells,
        row: &Row,
        spec: impl FnOnce() -> AccountSpec,
    ) -> Result<usize> {
        let mut key = [Field::Code, Field::Account, Field::Path, Field::Name]
            .map(|field| cells.code(row, field));
        if !key[0].is_empty() {
            key[1..].iter_mut().for_each(String::clear);
        }
        self.keyed(key, spec)
    }

    /// The index of the account with this code or path.
    pub fn named(&mut self, text: &str, spec: impl FnOnce() -> AccountSpec) -> Result<usize> {
        let mut key = <[String; 4]>::default();
        key[usize::from(!text.chars().all(char::is_numeric))] = text.to_owned();
        self.keyed(key, spec)
    }

    fn keyed(&mut self, key: [String; 4], spec: impl FnOnce() -> AccountSpec) -> Result<usize> {
        if let Some(&index) = self.accounts.get(&key) {
            return Ok(index);
        }
        let index = accounts::add(&mut self.journal.accounts, spec())?;
        self.accounts.insert(key, index);
        Ok(index)
    }
}

/// Such as "Invoice 1042", for an entry with no description.
fn title(cells: &Cells, row: &Row, number: &str) -> String {
    match (
        cells.text(row, Field::EntryType),
        cells.text(row, Field::Number),
    ) {
        ("", _) if cells.header.layout.subject == Subject::Balances => number.to_owned(),
        ("", _) => String::new(),
        (kind, "") if kind == number => kind.to_owned(),
        (kind, "") => format!("{kind} {number}"),
        (kind, own) => format!("{kind} {own}"),
    }
}
