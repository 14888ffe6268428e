//! Each series of numbers runs from 1 to its counter, with no gap and no repeat.

use std::collections::{BTreeMap, BTreeSet};

use entity::{journal_entry, number_series};

use super::findings::First;
use crate::books::foundation::numbering::SERIALS_PER_YEAR;
use crate::books::foundation::{Result, Snapshot, Transaction};

#[derive(Default)]
pub(super) struct Numbers {
    /// By prefix and year.
    series: BTreeMap<(String, i64), Taken>,
    wrong: First,
    /// The counters that are missing or behind, as they should be.
    stale: Vec<number_series::Model>,
}

/// Numbers come nearly in order, so only those that are early are kept.
#[derive(Default)]
struct Taken {
    unbroken_to: i64,
    early: BTreeSet<i64>,
}

impl Numbers {
    pub fn count_entry(&mut self, entry: &journal_entry::Model) {
        self.count(
            entry.number.as_deref().unwrap_or_default(),
            "JE",
            entry.serial,
        );
    }

    /// Takes the number of a document whose kind has this prefix.
    pub fn count(&mut self, number: &str, prefix: &str, serial: i64) {
        let Some((year, count)) = parse(number, prefix) else {
            return self
                .wrong
                .note(|| format!("{number} is not a number of the series {prefix}."));
        };
        if i128::from(serial) != i128::from(year) * i128::from(SERIALS_PER_YEAR) + i128::from(count)
        {
            self.wrong
                .note(|| format!("{number} is not sorted by its number."));
        }
        let taken = self.series.entry((prefix.to_owned(), year)).or_default();
        if count <= taken.unbroken_to || !taken.early.insert(count) {
            self.wrong.note(|| format!("{number} stands twice."));
        }
        while taken.early.remove(&(taken.unbroken_to + 1)) {
            taken.unbroken_to += 1;
        }
    }

    /// A counter that is ahead is no cache, since it is the only trace of a last document that was removed.
    pub async fn first_wrong(&mut self, snapshot: &Snapshot) -> Result<Option<String>> {
        let mut counters = BTreeMap::new();
        for counter in snapshot
            .session
            .all(snapshot.session.select::<number_series::Model>())
            .await?
        {
            let series = (counter.prefix, counter.year);
            self.series.entry(series.clone()).or_default();
            counters.insert(series, counter.last_number);
        }
        for (series @ (prefix, year), taken) in &self.series {
            let counter = counters.get(series).copied().unwrap_or(0);
            if !taken.early.is_empty() || counter > taken.unbroken_to {
                return Ok(Some(format!(
                    "{prefix}-{year}-{:04} is missing.",
                    taken.unbroken_to + 1
                )));
            } else if counter < taken.unbroken_to {
                self.stale.push(number_series::Model {
                    company_id: snapshot.session.company,
                    prefix: prefix.clone(),
                    year: *year,
                    last_number: taken.unbroken_to,
                });
            }
        }
        Ok(self.wrong.0.take())
    }

    pub fn first_wrong_counter(&self) -> Option<String> {
        let number_series::Model { prefix, year, .. } = self.stale.first()?;
        Some(format!(
            "The counter of the series {prefix}-{year} is behind its numbers."
        ))
    }

    pub async fn rebuild(self, transaction: &Transaction) -> Result<()> {
        Ok(transaction.session.save(&self.stale).await?)
    }
}

/// The year and the count.
fn parse(number: &str, prefix: &str) -> Option<(i64, i64)> {
    let (year, count) = number
        .strip_prefix(prefix)?
        .strip_prefix('-')?
        .split_once('-')?;
    Some((year.parse().ok()?, count.parse().ok()?))
}
