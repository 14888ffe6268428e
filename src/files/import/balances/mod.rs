//! Opening balances: a trial balance, which becomes one entry.

use chrono::NaiveDate;
use values::amount::{Amount, BookedAmount};

use super::accounts;
use super::journal::{self, Gathered};
use super::layouts::Field;
use super::reading::Reading;
use crate::books::foundation::{FileProblem, Result};
use crate::books::import::{AccountSpec, Journal};
use crate::files::table::Row;

/// It becomes the entry's reference.
const NUMBER: &str = entity::journal_entry::OPENING_BALANCES;
const MAX_ROWS: usize = 10_000;

pub fn read(reading: &mut Reading, date: NaiveDate) -> Result<Journal> {
    let (mut rows, mut gathered): (Vec<(Row, AccountSpec, BookedAmount)>, _) =
        (Vec::new(), Gathered::default());
    let mut period = None;
    reading.each(|cells, row| {
        if !cells.names_account(row)
            || !cells.has_amount(row)
            || (cells.is_total(row) && !cells.text(row, Field::Code).contains(char::is_numeric))
        {
            cells.skip();
        } else if rows.len() == MAX_ROWS {
            return Err(FileProblem::at(
                row.number,
                format!("a trial balance has at most {MAX_ROWS} rows"),
            )
            .into());
        } else if period.get_or_insert_with(|| cells.owned(row, Field::Period))
            != cells.text(row, Field::Period)
        {
            return Err(FileProblem::at(
                row.number,
                "the file has more than one period; export only one",
            )
            .into());
        } else if let Some([debit, credit]) = journal::amounts(cells, row) {
            rows.push((row.clone(), accounts::spec(cells, row), debit + credit));
        } else {
            gathered
                .journal
                .incomplete_entries
                .insert(NUMBER.to_owned());
        }
        Ok(())
    })?;

    let cells = reading.cells();
    let subtotals = if cells.has(Field::Period) {
        vec![false; rows.len()]
    } else {
        subtotals(&rows)
    };
    for ((row, spec, net), is_subtotal) in rows.iter().zip(subtotals) {
        match is_subtotal {
            true => cells.report.note(
                "Rows skipped for adding up the accounts below them",
                spec.label(),
            ),
            false => _ = gathered.add(cells, row, (date, NUMBER, NUMBER), [*net, Amount::ZERO])?,
        }
    }
    Ok(gathered.journal)
}

/// Whether each row only adds up those whose code or path begins with its own. Such rows balance among
/// themselves, so posting them would double the books without a word.
fn subtotals(rows: &[(Row, AccountSpec, BookedAmount)]) -> Vec<bool> {
    let place = |spec: &AccountSpec| {
        spec.own_code()
            .map_or_else(|| spec.path.join(":") + ":", str::to_owned)
    };
    let places: Vec<String> = rows.iter().map(|(_, spec, _)| place(spec)).collect();
    let mut order: Vec<usize> = (0..rows.len()).collect();
    order.sort_by_key(|&index| &places[index]);
    let mut is_subtotal = vec![false; rows.len()];
    for (position, &index) in order.iter().enumerate().rev() {
        let below = order[position + 1..]
            .iter()
            .take_while(|other| places[**other].starts_with(&places[index]));
        let counted: Vec<i128> = below
            .filter(|other| places[**other] != places[index] && !is_subtotal[**other])
            .map(|other| rows[*other].2.into())
            .collect();
        is_subtotal[index] =
            !counted.is_empty() && counted.iter().sum::<i128>() == rows[index].2.into();
    }
    is_subtotal
}
