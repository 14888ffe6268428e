//! A journal: a row for each line, with titles, totals and footers between them. A row above a group of lines may give
//! them their date, their number or their account.

pub mod datev;
mod entries;
pub mod gathered;
pub mod ledger;
pub mod lines;
mod outline;
mod reversals;
pub mod status;
pub mod totals;

use entries::Current;
use gathered::Gathered;
use ledger::Ledger;
use reversals::Reversals;
use totals::Totals;

use super::accounts;
use super::cells::Cells;
use super::field::Field;
use super::header::Quirk;
use super::reading::Reading;
use super::words::has_digits;
use crate::books::foundation::Result;
use crate::books::import::Journal;
use crate::files::table::Row;

struct Reader {
    gathered: Gathered,
    current: Current,
    totals: Totals,
    ledger: Ledger,
}

pub fn read(reading: &mut Reading) -> Result<Journal> {
    let mut reader = Reader {
        ledger: Ledger::survey(reading)?,
        gathered: Gathered {
            reversals: Reversals::survey(reading)?,
            ..Gathered::default()
        },
        current: Current::default(),
        totals: Totals::default(),
    };
    reading.each(|cells, row| reader.row(cells, row))?;
    let Reader {
        mut gathered,
        totals,
        ledger,
        ..
    } = reader;
    totals.finish(&mut reading.cells);
    if gathered.first_date.is_none() && reading.cells.report.choices.contains_key(status::LEFT_OUT)
    {
        reading.cells.refuse_file("no entry is marked as posted; to import them even so, leave that column out with --map ignore=HEADING");
    }
    ledger.finish(&mut reading.cells, &mut gathered)?;
    Ok(gathered.journal)
}

impl Reader {
    fn row(&mut self, cells: &mut Cells, row: &Row) -> Result<()> {
        let is_dated = has_digits(cells.text(row, Field::Date));
        let total_of = cells.total_of(row);
        // An amount with no account is a total, unless it is dated like a line.
        let is_line = row.lone().is_none()
            && total_of.is_none()
            && match cells.has(Field::Date) {
                true => is_dated || cells.names_account(row),
                false => cells.names_account(row) && cells.has_amount(row),
            };
        if let Some(label) = ledger::balance_label(cells, row) {
            let net = self.ledger.state_balance(cells, row, label);
            self.totals.add_opening(net);
        } else if is_line {
            self.line(cells, row)?;
        } else {
            match cells.has_amount(row) {
                true => self.totals.check(cells, row, &total_of.unwrap_or_default()),
                false => {
                    self.totals.mark();
                    self.ledger.head(row);
                    self.current.head(cells, row);
                }
            }
            cells.skip();
        }
        Ok(())
    }

    fn line(&mut self, cells: &mut Cells, row: &Row) -> Result<()> {
        let is_posted = status::is_posted(cells, row);
        if self.current.leaves_out(cells, row, is_posted) {
            self.totals.add_left_out(cells, row);
            return Ok(());
        }
        let date = self.current.enter(cells, row);
        let (Some(date), Some(amounts)) = (date, lines::amounts(cells, row)) else {
            self.current.count(cells, row);
            self.gathered
                .journal
                .incomplete_entries
                .insert(self.current.number.clone());
            return Ok(());
        };
        self.totals.add(cells, amounts);
        self.ledger.add(cells, row, amounts);
        let place = self.current.place(date);
        let account = self.ledger.account(cells, row, &mut self.gathered)?;
        let mut is_read = self.gathered.add(cells, row, &place, account, amounts)?;
        if cells.has(Field::ContraAccount) {
            is_read &= self.contra_line(cells, row, date, amounts)?;
        } else {
            self.current.add(amounts);
        }
        if !is_read {
            self.gathered
                .journal
                .incomplete_entries
                .insert(self.current.number.clone());
        }
        Ok(())
    }

    fn contra_line(
        &mut self,
        cells: &mut Cells,
        row: &Row,
        date: chrono::NaiveDate,
        amounts: lines::Amounts,
    ) -> Result<bool> {
        let (text, quirk): (_, Quirk) = (
            cells.code(row, Field::ContraAccount),
            cells.header.layout.quirk,
        );
        if text.is_empty() {
            return Ok(cells
                .refuse(row, Field::ContraAccount, "the account is blank")
                .unwrap_or(false));
        }
        let account = self
            .gathered
            .named(&text, || accounts::named(row.number, &text, quirk))?;
        self.gathered.add(
            cells,
            row,
            &self.current.place(date),
            Some(account),
            amounts.map(|net| -net),
        )
    }
}
