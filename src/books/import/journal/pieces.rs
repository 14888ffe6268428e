//! Joins the groups of a day's rows that balance only together.

use std::collections::HashMap;

use super::JournalRow;

/// The groups that do not balance, one for each entry number.
#[derive(Default)]
pub(super) struct Pieces {
    groups: Vec<(i128, Vec<JournalRow>)>,
    by_number: HashMap<String, usize>,
}

impl Pieces {
    /// Returns an entry's rows once they balance.
    pub fn add(&mut self, rows: Vec<JournalRow>) -> Option<Vec<JournalRow>> {
        let amounts = rows.iter().filter_map(|row| row.amount);
        let net: i128 = amounts.map(|(_, net)| i128::from(net)).sum();
        if net == 0 {
            return Some(rows);
        }
        let next = self.groups.len();
        let index = *self
            .by_number
            .entry(rows.first()?.entry.clone())
            .or_insert(next);
        self.groups
            .resize_with(next.max(index + 1), Default::default);
        let (imbalance, group) = &mut self.groups[index];
        *imbalance += net;
        group.extend(rows);
        (*imbalance == 0).then(|| std::mem::take(group))
    }

    /// What never balanced: by its number, or all as one entry.
    pub fn rest(self, as_one: bool) -> Vec<Vec<JournalRow>> {
        let groups = self.groups.into_iter().map(|(_, rows)| rows);
        let mut rest = match as_one {
            true => vec![groups.flatten().collect()],
            false => Vec::from_iter(groups),
        };
        rest.retain(|rows| !rows.is_empty());
        rest
    }
}
