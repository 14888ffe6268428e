//! A general ledger: a journal that is printed by account, each under a row that names it and with its opening balance.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::journal_entry::OPENING_BALANCES;
use values::amount::{Amount, BookedAmount};
use values::text::fold;

use super::gathered::Gathered;
use super::lines::{self, Amounts};
use super::outline::Outline;
use crate::books::foundation::{Error, FileProblem, Result};
use crate::books::import::JournalRow;
use crate::files::import::accounts::{self, MAX_ACCOUNTS};
use crate::files::import::balances::is_by_nature;
use crate::files::import::cells::Cells;
use crate::files::import::dates;
use crate::files::import::field::Field;
use crate::files::import::header::{Header, Quirk};
use crate::files::import::reading::Reading;
use crate::files::import::words::{bare, has_digits, has_letters};
use crate::files::table::Row;

/// Bare.
const OPENING: &str = "beginningbalance openingbalance startingbalance initialbalance balanceforward balancebroughtforward \
    broughtforward balancebf balancebd رصيدافتتاحي الرصيدالافتتاحي رصيداولالمده رصيدسابق";
const CLOSING: &str = "closingbalance endingbalance balancecarriedforward carriedforward balancecf balancecd \
    رصيدختامي الرصيدالختامي رصيداخرالمده";

#[derive(Default)]
pub struct Ledger {
    /// The whole path of the account that each heading names, by the heading's row.
    paths: HashMap<usize, String>,
    /// The row of the last heading.
    heading: Option<usize>,
    /// The account that the lines under a heading name.
    accounts: HashMap<usize, usize>,
    /// Each with its heading.
    openings: Vec<(Row, Option<usize>, BookedAmount)>,
    /// Each account's opening balance and the sum of its lines so far, by what names it.
    running: HashMap<String, [i128; 2]>,
    is_by_nature: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Label {
    Opening,
    Closing,
}

fn has_label(row: &Row, labels: &str) -> bool {
    let is_label = |text: &str| {
        has_letters(text) && labels.split_whitespace().any(|label| label == bare(text))
    };
    row.filled().any(|cell| is_label(&cell.text))
}

/// Whether the rows below a header begin with one that names an account, and go on with that account's lines.
pub fn is_one(header: &Header, ahead: &[Row]) -> bool {
    let headings = ahead.iter().take_while(|row| row.lone().is_some()).count();
    let heading = headings.checked_sub(1).and_then(|last| ahead[last].lone());
    let (Some(heading), Some(line)) = (heading, ahead.get(headings)) else {
        return false;
    };
    let columns = Vec::from_iter(
        Field::ACCOUNTS
            .into_iter()
            .filter_map(|field| header.position(field)),
    );
    let mut names = columns
        .iter()
        .map(|column| fold(&line.cell(*column).text))
        .filter(|name| !name.is_empty());
    let heading = fold(&heading.text);
    has_letters(&heading)
        && header.position(Field::Date).is_some()
        && dates::column_in(&ahead[headings - 1]).is_none()
        && (columns.is_empty()
            || has_label(line, OPENING)
            || names.any(|name| heading.contains(&name) || name.ends_with(&heading)))
}

/// Whether a row states a balance. One with an amount that is dated and numbered is a line, whatever it is called.
pub fn balance_label(cells: &Cells, row: &Row) -> Option<Label> {
    let is_numbered = || {
        [Field::Entry, Field::Number, Field::EntryType]
            .into_iter()
            .any(|field| !cells.text(row, field).is_empty())
    };
    let is_apart = match cells.has_amount(row) {
        true => {
            cells.header.is_ledger && !(has_digits(cells.text(row, Field::Date)) && is_numbered())
        }
        false => !cells.text(row, Field::Balance).is_empty(),
    };
    let labels = [(Label::Opening, OPENING), (Label::Closing, CLOSING)];
    labels
        .into_iter()
        .find(|(_, words)| is_apart && has_label(row, words))
        .map(|(label, _)| label)
}

impl Ledger {
    /// A heading's place is known only at the total that closes its parent, so it takes a pass of its own.
    pub fn survey(reading: &mut Reading) -> Result<Self> {
        let cells = &reading.cells;
        let is_signed = cells.has(Field::Amount) && !cells.has(Field::Side);
        let mut ledger = Self {
            is_by_nature: is_signed && cells.header.layout.quirk == Quirk::SignedByNature,
            ..Self::default()
        };
        if !cells.header.is_ledger {
            return Ok(ledger);
        }
        let (mut outline, mut sum) = (Outline::default(), 0);
        reading.survey(|cells, row| match (cells.total_of(row), row.lone()) {
            (Some(name), _) => outline.close(&name),
            (None, Some(heading)) => outline.open(row.number, &heading.text),
            _ if has_digits(cells.text(row, Field::Date)) => {
                sum += cells.printed(row, Field::Amount).unwrap_or(0)
            }
            _ => {}
        })?;
        if outline.is_too_long() {
            return Err(FileProblem::at(
                None,
                format!("a file names at most {MAX_ACCOUNTS} accounts"),
            )
            .into());
        }
        ledger.is_by_nature |= is_signed && sum != 0;
        ledger.paths = outline.paths();
        Ok(ledger)
    }

    /// Takes note of a row with no amounts.
    pub fn head(&mut self, row: &Row) {
        if self.paths.contains_key(&row.number) {
            self.heading = Some(row.number);
        }
    }

    /// The account of a line that does not name it whole. None for one that does.
    pub fn account(
        &mut self,
        cells: &Cells,
        row: &Row,
        gathered: &mut Gathered,
    ) -> Result<Option<usize>> {
        let Some(heading) = self.heading else {
            return Ok(None);
        };
        let is_zero = Field::AMOUNTS
            .into_iter()
            .all(|field| cells.printed(row, field) == Some(0));
        let is_named = [Field::Code, Field::Path]
            .into_iter()
            .any(|field| !cells.text(row, field).is_empty());
        let account = match is_named {
            _ if is_zero => return Ok(None),
            true => gathered.of_row(cells, row, || accounts::spec(cells, row))?,
            false => self.of_heading(heading, gathered)?,
        };
        self.accounts.entry(heading).or_insert(account);
        Ok(Some(account))
    }

    fn of_heading(&self, heading: usize, gathered: &mut Gathered) -> Result<usize> {
        let path = self.paths.get(&heading).map_or("", String::as_str);
        gathered.named(path, || accounts::named(heading, path, Quirk::None))
    }

    fn key(&self, cells: &Cells, row: &Row) -> String {
        let path = self
            .heading
            .and_then(|heading| self.paths.get(&heading))
            .map(String::as_str);
        let mut names = Field::ACCOUNTS
            .into_iter()
            .map(|field| cells.text(row, field));
        path.or_else(|| names.find(|name| !name.is_empty()))
            .unwrap_or_default()
            .to_owned()
    }

    /// Counts a line towards its account's balance, where a row may state that.
    pub fn add(&mut self, cells: &Cells, row: &Row, [debit, credit]: Amounts) {
        if cells.header.is_ledger || cells.has(Field::Balance) {
            self.running.entry(self.key(cells, row)).or_default()[1] += i128::from(debit + credit);
        }
    }

    /// An account's first balance opens it, and is returned and kept until the date of them all is known. Any other
    /// must be what its lines have come to.
    pub fn state_balance(&mut self, cells: &mut Cells, row: &Row, label: Label) -> BookedAmount {
        let (field, net) = match cells.has_amount(row) {
            true => (
                Field::Debit,
                lines::amounts(cells, row).map(|[debit, credit]| debit + credit),
            ),
            false => (Field::Balance, cells.amount(row, Field::Balance)),
        };
        let (key, net) = (self.key(cells, row), net.unwrap_or(Amount::ZERO));
        match self.running.get(&key) {
            None if label == Label::Opening && self.running.len() < MAX_ACCOUNTS => {
                self.running.insert(key, [net.into(), 0]);
                self.openings
                    .extend((!net.is_zero()).then(|| (row.clone(), self.heading, net)));
                return net;
            }
            running => {
                let [opening, moved] = running.copied().unwrap_or_default();
                // A balance may be printed with no sign.
                if !key.is_empty()
                    && ![opening + moved, opening - moved]
                        .map(i128::abs)
                        .contains(&i128::from(net).abs())
                    && cells.problems.is_empty()
                {
                    cells.refuse::<()>(row, field, "this is not what the account's opening balance and lines come to; a row may be missing or changed");
                }
            }
        }
        cells.skip();
        Amount::ZERO
    }

    /// Adds the opening balances as one entry.
    pub fn finish(self, cells: &mut Cells, gathered: &mut Gathered) -> Result<()> {
        let journal = &mut gathered.journal;
        journal.joins_days = cells.header.is_ledger && !cells.has(Field::Entry);
        journal.by_nature.other_lines = self.is_by_nature;
        journal.by_nature.opening_balances =
            self.is_by_nature || is_by_nature(self.openings.iter().map(|(.., net)| *net));
        if self.is_by_nature {
            cells
                .report
                .detected
                .insert("signs", "positive increases the account".to_owned());
        }
        let Some((first, ..)) = self.openings.first() else {
            return Ok(());
        };
        let Some(date) = opening_date(cells, gathered.first_date) else {
            cells.problems.add(FileProblem::at(
                first.number,
                "no title or line gives a date for the opening balances",
            ));
            return Ok(());
        };
        gathered.journal.has_beginning_balances = true;
        for (row, heading, net) in &self.openings {
            let account = match (
                heading.and_then(|heading| self.accounts.get(&heading)),
                heading,
            ) {
                (Some(account), _) => *account,
                (None, Some(heading)) => self.of_heading(*heading, gathered)?,
                (None, None) => gathered.of_row(cells, row, || accounts::spec(cells, row))?,
            };
            gathered.journal.accounts[account].currency_of_lines.clear();
            let line = JournalRow {
                row: row.number,
                amount: Some((account, *net)),
                entry: OPENING_BALANCES.to_owned(),
                description: OPENING_BALANCES.to_owned(),

                ..JournalRow::default()
            };
            gathered
                .journal
                .rows
                .add(date, OPENING_BALANCES, line)
                .map_err(Error::internal)?;
        }
        Ok(())
    }
}

/// The day before the period that a title names, or else before the first line.
fn opening_date(cells: &Cells, first_line: Option<NaiveDate>) -> Option<NaiveDate> {
    let titles = cells.header.titles.iter().flat_map(Row::filled);
    let mut starts = titles.filter_map(|title| dates::start_of_range(&title.text, cells.order));
    starts
        .find(|start| first_line.is_none_or(|first| *start <= first))
        .or(first_line)?
        .pred_opt()
}
