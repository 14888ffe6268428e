//! Checks the totals that a trial balance states against the rows that are imported.

use super::{Balance, Report};
use crate::files::import::cells::Cells;
use crate::files::import::field::Field;
use crate::files::import::journal::totals::wrong_total;
use crate::files::table::Row;

pub struct Total {
    row: Row,
    /// What its label says that it is of.
    pub of: String,
    /// How many balances come before it.
    pub after: usize,
    /// Its debits and credits, or one signed amount first. None if it states nothing.
    stated: Option<[i128; 2]>,
}

impl Total {
    pub fn of(cells: &Cells, row: &Row, of: String, after: usize) -> Self {
        let [debit, credit, net] = Field::AMOUNTS.map(|field| cells.printed(row, field));
        let stated = debit
            .zip(net)
            .zip(credit)
            .map(|((debit, net), credit)| [debit + net, credit]);
        Self {
            row: row.clone(),
            of,
            after,
            stated: stated.filter(|stated| *stated != [0; 2]),
        }
    }

    /// Whether it is the sum of these debits and credits, or their net.
    fn is(&self, cells: &Cells, [debits, credits]: [i128; 2]) -> bool {
        let Some([debit, credit]) = self.stated else {
            return true;
        };
        match cells.has(Field::Amount) {
            true => [(debits - credits).abs(), debits, debits + credits].contains(&debit.abs()),
            false => {
                ([0, debits].contains(&debit) && [0, credits].contains(&credit))
                    || (debit != credit && debit - credit == debits - credits)
            }
        }
    }
}

/// A signed amount counts on its own side.
fn add(cells: &Cells, [debits, credits]: [i128; 2], balance: &Balance) -> [i128; 2] {
    let [debit, credit] = balance.amounts.map(i128::from);
    match cells.has(Field::Amount) {
        true => [debits + debit.max(0), credits - debit.min(0)],
        false => [debits + debit, credits - credit],
    }
}

fn kept<'a>(
    report: &'a Report,
    is_subtotal: &'a [bool],
    range: std::ops::Range<usize>,
) -> impl DoubleEndedIterator<Item = &'a Balance> {
    range
        .filter(|index| !is_subtotal[*index])
        .map(|index| &report.balances[index])
}

fn sum_of_all(cells: &Cells, report: &Report, is_subtotal: &[bool]) -> [i128; 2] {
    kept(report, is_subtotal, 0..report.balances.len())
        .fold([0; 2], |sums, balance| add(cells, sums, balance))
}

/// The total of the whole report: the last, if it follows every balance and is balanced or names no part.
fn grand(report: &Report) -> Option<&Total> {
    let is_stated = |total: &&Total| total.stated.is_some() && total.after == report.balances.len();
    let last = report.totals.iter().rfind(is_stated)?;
    let is_balanced = last.stated.is_some_and(|[debit, credit]| debit == credit);
    (is_balanced || (last.of.is_empty() && report.totals.len() == 1)).then_some(last)
}

/// Whether the report's own total is that of the rows that are not subtotals. None if it has none.
pub fn agree(cells: &Cells, report: &Report, is_subtotal: &[bool]) -> Option<bool> {
    Some(grand(report)?.is(cells, sum_of_all(cells, report, is_subtotal)))
}

/// Any other total is of the rows just above it, or just below.
pub fn check(cells: &mut Cells, report: &Report, is_subtotal: &[bool]) {
    let mut start = 0;
    for total in &report.totals {
        let has_run = |balances: &mut dyn Iterator<Item = &Balance>| {
            let mut sums = [0; 2];
            balances
                .map(|balance| {
                    sums = add(cells, sums, balance);
                    sums
                })
                .any(|sums| total.is(cells, sums))
        };
        let above = || kept(report, is_subtotal, 0..total.after).rev();
        let found = match grand(report).is_some_and(|grand| grand.row.number == total.row.number) {
            true => {
                Some(sum_of_all(cells, report, is_subtotal)).filter(|sums| !total.is(cells, *sums))
            }
            false
                if has_run(&mut above())
                    || has_run(&mut kept(
                        report,
                        is_subtotal,
                        total.after..report.balances.len(),
                    )) =>
            {
                None
            }
            false => Some(
                kept(report, is_subtotal, start..total.after)
                    .fold([0; 2], |sums, balance| add(cells, sums, balance)),
            ),
        };
        if let Some((stated, found)) = total.stated.zip(found) {
            cells
                .problems
                .add(wrong_total(cells, &total.row, stated, found));
        }
        start = total.after;
    }
}
