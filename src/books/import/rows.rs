//! The rows of a journal file, and the entries that they make.

use std::collections::{HashMap, HashSet};

use chrono::NaiveDate;
use rust_decimal::Decimal;

use super::{Report, RowProblem};

#[derive(Default)]
pub struct JournalFile {
    pub rows: Vec<JournalRow>,
    /// Why other rows could not be read.
    pub problems: Vec<RowProblem>,
    /// The numbers of the entries that lack such a row, and so cannot be expected to balance.
    pub incomplete_entries: HashSet<String>,
}

/// A blank cell is empty text, or zero.
pub struct JournalRow {
    pub row: usize,
    pub entry: String,
    pub date: NaiveDate,
    pub description: String,
    /// A code, or a path such as `Expenses:Office:Rent`.
    pub account: String,
    pub partner: String,
    pub debit: Decimal,
    pub credit: Decimal,
}

/// The rows of each number and date, without zero lines, by date and then as the file has them.
pub(super) fn entries(rows: Vec<JournalRow>, report: &mut Report) -> Vec<Vec<JournalRow>> {
    let mut positions: HashMap<(String, NaiveDate), usize> = HashMap::new();
    let mut entries: Vec<Vec<JournalRow>> = Vec::new();
    for row in rows {
        let position = *positions
            .entry((row.entry.clone(), row.date))
            .or_insert(entries.len());
        match entries.get_mut(position) {
            Some(entry) => entry.push(row),
            None => entries.push(vec![row]),
        }
    }
    for entry in &mut entries {
        // A zero line may be the only one that describes its entry.
        let described = entry
            .iter()
            .map(|row| &row.description)
            .find(|text| !text.is_empty())
            .cloned();
        let before = entry.len();
        entry.retain(|row| !row.debit.is_zero() || !row.credit.is_zero());
        report.zero_lines += before - entry.len();
        match entry.first_mut() {
            Some(first) if first.description.is_empty() => {
                first.description = described.unwrap_or_default()
            }
            Some(_) => {}
            None => report.zero_entries += 1,
        }
    }
    entries.retain(|entry| !entry.is_empty());
    entries.sort_by_key(|entry| entry.first().map(|row| row.date));
    entries
}
