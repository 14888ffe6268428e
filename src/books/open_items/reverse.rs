//! Reverses an entry together with its open items.

use chrono::NaiveDate;
use entity::journal_entry;

use super::{Item, allocations, items_of_entries};
use crate::books::foundation::{EarliestDate, Result, Snapshot, Transaction};
use crate::books::journal::{self, Mirror};

/// An entry that is about to be reversed.
pub struct Reversal {
    original: journal_entry::Model,
    /// In the order of their lines.
    items: Vec<Item>,
    earliest: EarliestDate,
}

impl Reversal {
    pub async fn of(snapshot: &Snapshot, original: journal_entry::Model) -> Result<Self> {
        let mut items = items_of_entries(snapshot, &[original.id]).await?;
        items.sort_by_key(|item| item.line.id);
        let last_change = items.iter().filter_map(Item::last_change).max();
        let reversal = Self {
            original,
            items,
            earliest: EarliestDate::default(),
        };
        Ok(reversal.not_before(last_change, "Its allocations run to"))
    }

    /// Something else that stood on the entry until `date`.
    pub fn not_before(mut self, date: Option<NaiveDate>, reason: &'static str) -> Self {
        let date = date.filter(|date| *date > self.original.date);
        self.earliest = self.earliest.and(date, reason);
        self
    }

    /// The date that is asked for, else today or the first day after it that is allowed.
    pub fn date(&self, snapshot: &Snapshot, asked: Option<NaiveDate>) -> NaiveDate {
        let usual = snapshot.today.max(self.original.date);
        asked.unwrap_or(self.earliest.or_later(usual))
    }

    /// Posts the reversal, undoes the entry's allocations, and settles each of its items by its mirror.
    pub async fn post(
        self,
        transaction: &Transaction,
        asked: Option<NaiveDate>,
    ) -> Result<journal_entry::Model> {
        self.post_with(transaction, asked, &|line| vec![line]).await
    }

    /// The same with other lines in place of some that are not open items.
    pub async fn post_with(
        self,
        transaction: &Transaction,
        asked: Option<NaiveDate>,
        adjust: Mirror<'_>,
    ) -> Result<journal_entry::Model> {
        let date = self.date(transaction, asked);
        let reversal = journal::reverse(transaction, self.original, date, adjust).await?;
        self.earliest.check(date)?;

        let mut new_allocations: Vec<_> = self
            .items
            .iter()
            .flat_map(|item| item.standing_allocations())
            .map(|allocation| allocations::undoing(allocation, date))
            .collect();
        // An allocation between two lines of this entry stands on both.
        new_allocations.sort_by_key(|allocation| allocation.undoes_id);
        new_allocations.dedup_by_key(|allocation| allocation.undoes_id);
        let mirrors = reversal
            .lines
            .iter()
            .filter(|line| line.open_until.is_some());
        new_allocations.extend(
            self.items.iter().zip(mirrors).map(|(item, mirror)| {
                allocations::between(&item.line, mirror, item.amount(), date)
            }),
        );
        allocations::append(transaction, new_allocations).await?;
        Ok(reversal.header)
    }
}
