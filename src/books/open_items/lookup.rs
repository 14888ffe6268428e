//! Finds open items by their entries or by a date, and the entries of their lines.

use std::collections::{HashMap, HashSet};

use chrono::NaiveDate;
use entity::journal_line::{self, Column};
use entity::{allocation, journal_entry};
use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, Condition, QueryFilter, Select};
use values::amount::BookedAmount;
use values::calendar::LAST_DATE;
use values::global_id::GlobalId;
use values::id::{JournalEntryId, JournalLineId, PartnerId};
use values::instant::Instant;

use super::{Item, unsettled};
use crate::books::foundation::{Result, Snapshot};
use crate::books::journal::list::source_of;
use crate::store::union;

/// The items of entries whose documents the actor already has in view.
pub async fn items_of_entries(
    snapshot: &Snapshot,
    entries: &[JournalEntryId],
) -> Result<Vec<Item>> {
    Item::load(
        snapshot,
        snapshot.session.all_in("entry_id", entries).await?,
    )
    .await
}

/// The items with anything open at the end of `date`, oldest first. `open_until` leads straight to
/// them, past all that was settled before.
pub async fn open_at(
    snapshot: &Snapshot,
    date: NaiveDate,
    known_at: Option<Instant>,
    condition: Condition,
) -> Result<Vec<Item>> {
    let lines = lines_by(snapshot, date, condition.clone()).filter(Column::OpenUntil.gte(date));
    let lines = snapshot.session.all(lines).await?;
    items_at(snapshot, date, known_at, condition, lines).await
}

/// The same of one partner, but of those that are open to this day only `count`, from the line `from` on. So it may
/// leave out items after the last of those. `None` if it cannot tell that it has as many.
pub async fn oldest_open_at(
    snapshot: &Snapshot,
    (date, known_at): (NaiveDate, Option<Instant>),
    (partner, condition): (PartnerId, Condition),
    (from, count): (Option<&journal_line::Model>, usize),
) -> Result<Option<Vec<Item>>> {
    let by_date = condition.clone().add(Column::Date.lte(date));
    let mut lines = unsettled::oldest(snapshot, partner, by_date, from, count).await?;
    let needed = Vec::from_iter(
        lines
            .iter()
            .map(|line| line.id)
            .filter(|_| lines.len() == count),
    );
    let condition = condition.add(Column::PartnerId.eq(partner));
    let settled = lines_by(snapshot, date, condition.clone()).filter(
        Column::OpenUntil
            .gte(date)
            .and(Column::OpenUntil.lt(LAST_DATE)),
    );
    lines.extend(snapshot.session.all(settled).await?);
    let items = items_at(snapshot, date, known_at, condition, lines).await?;
    let open: HashSet<_> = items.iter().map(|item| item.line.id).collect();
    Ok(needed
        .iter()
        .all(|line| open.contains(line))
        .then_some(items))
}

fn lines_by(
    snapshot: &Snapshot,
    date: NaiveDate,
    condition: Condition,
) -> Select<journal_line::Entity> {
    snapshot
        .select::<journal_line::Model>()
        .filter(condition)
        .filter(Column::Date.lte(date))
}

/// `lines` are those that meet the condition and that `open_until` leads to.
async fn items_at(
    snapshot: &Snapshot,
    date: NaiveDate,
    known_at: Option<Instant>,
    condition: Condition,
    mut lines: Vec<journal_line::Model>,
) -> Result<Vec<Item>> {
    let instant = snapshot.instant(known_at);
    if instant < snapshot.instant(None) {
        // What later allocations have settled was open then.
        lines.extend(
            snapshot
                .session
                .all(
                    lines_by(snapshot, date, condition)
                        .filter(settled_since(snapshot, instant, date)),
                )
                .await?,
        );
        lines.retain(|line| line.posted_at <= Some(instant));
    }
    let mut revaluations: HashMap<_, BookedAmount> = HashMap::new();
    for line in &lines {
        if let Some(item) = line.revalues_id {
            *revaluations.entry(item).or_default() += line.debit - line.credit;
        }
    }
    // A back-dated payment may have settled an item since it was revalued.
    lines.extend(
        snapshot
            .by_id(Vec::from_iter(revaluations.keys().copied()))
            .await?
            .into_values(),
    );
    let mut items = Item::load(snapshot, lines).await?;
    items.retain_mut(|item| {
        item.allocations
            .retain(|allocation| allocation.created_at <= instant);
        item.revaluation = revaluations.get(&item.line.id).copied().unwrap_or_default();
        item.open_on(Some(date)).is_positive() || !item.carried_on(date).is_zero()
    });
    Ok(items)
}

/// The lines that have an allocation dated by `date` and made after `instant`.
pub fn settled_since(snapshot: &Snapshot, instant: Instant, date: NaiveDate) -> Expr {
    let ends = [
        allocation::Column::DebitLineId,
        allocation::Column::CreditLineId,
    ]
    .map(|end| {
        snapshot
            .session
            .query::<allocation::Model>()
            .column(end)
            .and_where(allocation::Column::CreatedAt.gt(instant))
            .and_where(allocation::Column::Date.lte(date))
            .take()
    });
    Column::Id.in_subquery(union(ends.into_iter()))
}

/// For a filter: whether the entry that `column` points to has anything open.
pub fn is_open_entry(snapshot: &Snapshot, column: impl ColumnTrait) -> Expr {
    let mut entries = snapshot.session.query::<journal_line::Model>();
    entries
        .column(Column::EntryId)
        .and_where(Column::OpenUntil.eq(LAST_DATE));
    column.is_not_null().and(column.in_subquery(entries))
}

/// The entry of each of `lines`.
pub(in crate::books) async fn entries_of_lines(
    snapshot: &Snapshot,
    lines: &[JournalLineId],
) -> Result<HashMap<JournalLineId, journal_entry::Model>> {
    let lines: Vec<journal_line::Model> = snapshot.session.all_in("id", lines).await?;
    let entries: Vec<_> = lines.iter().map(|line| line.entry_id).collect();
    let entries: HashMap<JournalEntryId, journal_entry::Model> = snapshot.by_id(entries).await?;
    Ok(lines
        .iter()
        .filter_map(|line| Some((line.id, entries.get(&line.entry_id)?.clone())))
        .collect())
}

/// The document that posted each of `lines`, where one did.
pub async fn sources_of_lines(
    snapshot: &Snapshot,
    lines: &[JournalLineId],
) -> Result<Vec<Option<GlobalId>>> {
    let entries = entries_of_lines(snapshot, lines).await?;
    lines
        .iter()
        .map(|line| entries.get(line).map_or(Ok(None), source_of))
        .collect()
}
