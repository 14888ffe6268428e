//! Opening balances: a trial balance, which becomes one entry.

mod subtotals;
mod totals;

use chrono::NaiveDate;
use entity::journal_entry::OPENING_BALANCES;
use totals::Total;
use values::amount::{Amount, BookedAmount};

use super::accounts;
use super::cells::Cells;
use super::field::Field;
use super::journal::gathered::{Gathered, Place};
use super::journal::lines::{self, Amounts};
use super::reading::Reading;
use super::sections::{self, Sections};
use super::words::{has_digits, has_letters};
use crate::books::foundation::{FileProblem, Result};
use crate::books::import::{AccountSpec, Journal};
use crate::files::table::{Cell, Row};

const MAX_ROWS: usize = 10_000;

/// A row with an account and its figures.
struct Balance {
    row: Row,
    spec: AccountSpec,
    /// Of the columns of debits and credits, or of the one signed column.
    amounts: Amounts,
    opening: BookedAmount,
    /// Of a signed column of closing balances beside those.
    closing: BookedAmount,
    /// What is imported.
    net: BookedAmount,
}

#[derive(Default)]
struct Report {
    balances: Vec<Balance>,
    totals: Vec<Total>,
    /// The rows with no figures, each with how many balances come before it.
    headings: Vec<(usize, Cell)>,
    period: Option<String>,
    is_incomplete: bool,
}

pub fn read(reading: &mut Reading, date: NaiveDate) -> Result<Journal> {
    let mut report = Report::default();
    reading.each(|cells, row| report.add(cells, row))?;
    let (cells, mut gathered) = (&mut reading.cells, Gathered::default());
    let is_by_nature = report.work_out(cells);
    let is_subtotal = match cells.has(Field::Period) || report.is_incomplete {
        true => vec![false; report.balances.len()],
        false => subtotals::find(cells, &report, is_by_nature),
    };
    if !report.is_incomplete {
        totals::check(cells, &report, &is_subtotal);
    }
    report.classify(cells, &is_subtotal);

    for (Balance { row, spec, net, .. }, is_subtotal) in
        report.balances.into_iter().zip(is_subtotal)
    {
        if is_subtotal {
            cells.report.note(
                "Rows skipped for adding up the accounts beside them",
                spec.label(),
            );
            continue;
        }
        let account = (!net.is_zero())
            .then(|| gathered.of_row(cells, &row, || spec))
            .transpose()?;
        report.is_incomplete |= !gathered.add(
            cells,
            &row,
            &Place::opening(date),
            account,
            [net, Amount::ZERO],
        )?;
    }
    gathered.journal.by_nature.opening_balances = is_by_nature;
    gathered
        .journal
        .incomplete_entries
        .extend(report.is_incomplete.then(|| OPENING_BALANCES.to_owned()));
    Ok(gathered.journal)
}

/// Signed balances come to nothing. Those that are mostly positive are each on its account's usual side.
pub fn is_by_nature(balances: impl Iterator<Item = BookedAmount>) -> bool {
    let (sum, size) = balances
        .map(i128::from)
        .fold((0, 0), |(sum, size), net| (sum + net, size + net.abs()));
    2 * sum > size
}

impl Report {
    fn add(&mut self, cells: &mut Cells, row: &Row) -> Result<()> {
        let has_figures = cells
            .header
            .columns
            .iter()
            .any(|(field, column)| field.is_booked() && !row.cell(*column).text.is_empty());
        let total_of = cells.total_of(row);
        if self.balances.len() + self.totals.len() + self.headings.len() >= MAX_ROWS {
            return Err(FileProblem::at(
                row.number,
                format!("a trial balance has at most {MAX_ROWS} rows"),
            )
            .into());
        } else if total_of.is_some() || (has_figures && !cells.names_account(row)) {
            self.totals.push(Total::of(
                cells,
                row,
                total_of.unwrap_or_default(),
                self.balances.len(),
            ));
            cells.skip();
        } else if !has_figures {
            // An account with a code and no balance heads nothing, unless its name is a section's.
            let name = row.filled().find(|cell| has_letters(&cell.text));
            let is_coded = has_digits(cells.text(row, Field::Code)) && row.lone().is_none();
            let is_heading =
                |name: &&Cell| !is_coded || super::account_types::of_section(&name.text).is_some();
            self.headings.extend(
                name.filter(is_heading)
                    .map(|name| (self.balances.len(), name.clone())),
            );
            cells.skip();
        } else if self
            .period
            .get_or_insert_with(|| cells.owned(row, Field::Period))
            != cells.text(row, Field::Period)
        {
            return Err(FileProblem::at(
                row.number,
                "the file has more than one period; export only one",
            )
            .into());
        } else if let Some(balance) = Balance::of(cells, row) {
            self.balances.push(balance);
        } else {
            self.is_incomplete = true;
        }
        Ok(())
    }

    /// Sets each closing balance, and returns whether they are signed by their accounts' nature.
    fn work_out(&mut self, cells: &mut Cells) -> bool {
        let has_opening = [Field::Opening, Field::OpeningDebit]
            .into_iter()
            .any(|field| cells.has(field));
        let is_blank = self
            .balances
            .iter()
            .all(|own| cells.text(&own.row, Field::Balance).is_empty());
        // A balance that only repeats the debit or credit may have no sign.
        let only_repeats = self
            .balances
            .iter()
            .all(|own| own.closing.abs() == own.moved().abs());
        let takes_closing = !is_blank && (has_opening || !only_repeats);
        for balance in &mut self.balances {
            balance.net = if takes_closing {
                balance.closing
            } else {
                balance.opening + balance.moved()
            };
        }
        if !takes_closing
            && cells.has(Field::Opening)
            && is_by_nature(self.balances.iter().map(|own| own.opening))
        {
            cells.refuse_file("the opening balances do not say which are credits; export the closing balances too");
        }
        let is_signed = takes_closing || (cells.has(Field::Amount) && !has_opening);
        let is_by_nature = is_signed
            && !cells.has(Field::Side)
            && is_by_nature(self.balances.iter().map(|own| own.net));
        if is_by_nature {
            cells
                .report
                .detected
                .insert("signs", "positive increases the account".to_owned());
        }
        let is_reversed =
            |own: &&Balance| !own.moved().is_zero() && own.closing == own.opening - own.moved();
        if let Some(reversed) = self
            .balances
            .iter()
            .find(is_reversed)
            .filter(|_| takes_closing && !is_by_nature)
        {
            cells.refuse::<()>(&reversed.row, Field::Balance, "by this row's debit and credit, a positive balance is a credit here; export the balances as debits and credits");
        }
        is_by_nature
    }

    /// Gives each account the classification of the heading or group row that it stands under.
    fn classify(&mut self, cells: &Cells, is_subtotal: &[bool]) {
        let mut sections = Sections::default();
        let (mut headings, mut totals) = (
            self.headings.iter().peekable(),
            self.totals.iter().peekable(),
        );
        // A subtotal with no word for one heads its accounts only in a report that begins with one.
        let groups_lead = is_subtotal.first() == Some(&true);
        for (index, balance) in self.balances.iter_mut().enumerate() {
            while let Some(total) = totals.next_if(|total| total.after == index) {
                sections.end(&total.of);
            }
            while let Some((_, heading)) = headings.next_if(|(after, _)| *after == index) {
                sections.begin(heading);
            }
            match is_subtotal[index] && groups_lead {
                true => sections.begin(balance.name(cells)),
                false => balance.spec.section = sections.current(),
            }
        }
        sections::forget_if_alone(self.balances.iter_mut().map(|balance| &mut balance.spec));
    }
}

impl Balance {
    fn of(cells: &mut Cells, row: &Row) -> Option<Self> {
        let amounts = lines::amounts(cells, row);
        let opening = lines::pair(cells, row, [Field::OpeningDebit, Field::OpeningCredit])
            .zip(cells.amount(row, Field::Opening));
        let closing = match cells.has(Field::Balance) {
            true => lines::signed(cells, row, Field::Balance)?,
            false => Amount::ZERO,
        };
        let ([debit, credit], signed) = opening?;
        Some(Self {
            row: row.clone(),
            spec: accounts::spec(cells, row),
            amounts: amounts?,
            opening: debit + credit + signed,
            closing,
            net: Amount::ZERO,
        })
    }

    fn moved(&self) -> BookedAmount {
        self.amounts[0] + self.amounts[1]
    }

    fn name(&self, cells: &Cells) -> &Cell {
        let mut names = [Field::Name, Field::Account, Field::Path]
            .into_iter()
            .map(|field| cells.cell(&self.row, field));
        names
            .find(|cell| !cell.text.is_empty())
            .unwrap_or(Cell::BLANK)
    }
}
