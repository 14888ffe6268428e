//! Reverses an entry together with its open items.

use chrono::NaiveDate;
use entity::journal_entry;

use super::{Item, allocations, items_of_entries};
use crate::books::foundation::{Code, Error, Result, Transaction};
use crate::books::journal::{self, Mirror};

/// Posts the reversal, undoes the entry's allocations, and settles each of its items by its mirror.
/// The date is today unless given, and never before the entry or any of its allocations.
pub async fn reverse(
    transaction: &Transaction,
    original: journal_entry::Model,
    date: Option<NaiveDate>,
) -> Result<journal_entry::Model> {
    reverse_with(transaction, original, date, &|line| vec![line]).await
}

/// The first date on which an entry can be reversed.
pub async fn earliest_reversal(
    transaction: &Transaction,
    entry: &journal_entry::Model,
) -> Result<NaiveDate> {
    Ok(last_change(
        entry,
        &items_of_entries(transaction, &[entry.id]).await?,
    ))
}

fn last_change(entry: &journal_entry::Model, items: &[Item]) -> NaiveDate {
    let allocations = items.iter().filter_map(|item| item.allocations.last());
    allocations
        .map(|allocation| allocation.date)
        .fold(entry.date, Ord::max)
}

/// The same as [`reverse`], with other lines in place of some that are not open items.
pub async fn reverse_with(
    transaction: &Transaction,
    original: journal_entry::Model,
    date: Option<NaiveDate>,
    adjust: Mirror<'_>,
) -> Result<journal_entry::Model> {
    let mut items = items_of_entries(transaction, &[original.id]).await?;
    items.sort_by_key(|item| item.line.id);
    let earliest = last_change(&original, &items);
    let reversal = journal::reverse(
        transaction,
        original,
        date.unwrap_or(transaction.today.max(earliest)),
        adjust,
    )
    .await?;
    let date = reversal.header.date;
    if date < earliest {
        let message =
            format!("Its allocations run to {earliest}, so the earliest date is {earliest}.");
        return Err(Error::refused(Code::Invalid, "date", message));
    }

    let mut new_allocations: Vec<_> = items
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
        items
            .iter()
            .zip(mirrors)
            .map(|(item, mirror)| allocations::between(&item.line, mirror, item.amount(), date)),
    );
    allocations::append(transaction, new_allocations).await?;
    Ok(reversal.header)
}
