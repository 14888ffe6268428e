//! The changes that are yet to be stored, and how they become a few statements for each table.

use std::collections::BTreeMap;
use std::sync::Arc;

use entity::{AnyRow, Table};
use rustc_hash::FxHashMap;

use super::Key;
use crate::store::statements::{Operation, Write};
use crate::store::statistics::Statistics;
use crate::store::transaction::{Pending, Transaction};
use crate::store::{Result, Session};

/// Tables that follow from the rows which are inserted in another, as totals do from lines. They are brought
/// up to date once for all the rows that are stored together.
pub struct Derived {
    pub tables: &'static [fn() -> &'static Table],
    pub add: for<'a> fn(&'a Session, Vec<&'a dyn AnyRow>) -> Pending<'a, ()>,
}

pub(super) struct Change {
    pub table: &'static Table,
    pub operation: Operation,
    pub key: Key,
    /// An update takes only its own columns from it.
    pub row: Arc<dyn AnyRow>,
    /// What the cache held before.
    pub replaced: Option<Arc<dyn AnyRow>>,
    pub derived: Option<&'static Derived>,
}

impl Change {
    pub fn tables(&self) -> impl Iterator<Item = &'static str> + use<> {
        let derived = self.derived.map_or(&[][..], |derived| derived.tables);
        derived
            .iter()
            .map(|table| table().name)
            .chain([self.table.name])
    }

    /// Takes in a later change of the same row.
    fn absorb(&mut self, later: Self) -> Result<()> {
        let Operation::Update(columns) = later.operation else {
            (self.operation, self.row) = (later.operation, later.row);
            return Ok(());
        };
        self.row = self.row.with(later.row.as_ref(), &columns)?.into();
        if let Operation::Update(own) = &mut self.operation {
            own.extend(columns);
            own.sort_unstable();
            own.dedup();
        }
        Ok(())
    }
}

pub(super) async fn store(
    transaction: &Transaction,
    statistics: &Statistics,
    changes: Vec<Change>,
) -> Result<()> {
    let changes = merged(changes)?;
    let mut tables: BTreeMap<&str, Vec<&Change>> = BTreeMap::new();
    for change in &changes {
        tables.entry(change.table.name).or_default().push(change);
    }
    while let Some((table, own)) = take_independent(&mut tables) {
        let mut operations: BTreeMap<&Operation, Vec<&dyn AnyRow>> = BTreeMap::new();
        for change in own {
            operations
                .entry(&change.operation)
                .or_default()
                .push(change.row.as_ref());
        }
        for (operation, rows) in operations {
            let added = rows.len();
            transaction
                .write(Write {
                    table,
                    operation,
                    rows,
                })
                .await?;
            if !matches!(operation, Operation::Update(_)) {
                statistics.count(transaction, table.name, added).await?;
            }
        }
    }

    let mut derived: Vec<(&Derived, Vec<&dyn AnyRow>)> = Vec::new();
    for (own, row) in changes
        .iter()
        .filter_map(|change| Some((change.derived?, change.row.as_ref())))
    {
        match derived
            .iter_mut()
            .find(|(other, _)| std::ptr::eq(*other, own))
        {
            Some((_, rows)) => rows.push(row),
            None => derived.push((own, vec![row])),
        }
    }
    let session = Session::unbuffered(transaction.clone(), statistics.clone());
    for (derived, rows) in derived {
        (derived.add)(&session, rows).await?;
    }
    Ok(())
}

/// One change for each row. A second insert stays, for the database to refuse.
fn merged(changes: Vec<Change>) -> Result<Vec<Change>> {
    let mut places: FxHashMap<(&str, Key), usize> = FxHashMap::default();
    let mut merged: Vec<Change> = Vec::with_capacity(changes.len());
    for change in changes {
        let place = *places
            .entry((change.table.name, change.key.clone()))
            .or_insert(merged.len());
        match merged.get_mut(place) {
            Some(earlier) if change.operation != Operation::Insert => earlier.absorb(change)?,
            _ => merged.push(change),
        }
    }
    Ok(merged)
}

/// A table that refers to none of the others, with its changes. Foreign keys between tables make no loop.
fn take_independent<'a>(
    tables: &mut BTreeMap<&str, Vec<&'a Change>>,
) -> Option<(&'static Table, Vec<&'a Change>)> {
    let waits = |table: &&Table| {
        let mut targets = table.references.iter().map(|(_, target)| *target);
        targets.any(|target| target != table.name && tables.contains_key(target))
    };
    let all = tables.values().filter_map(|own| own.first());
    let table = all.map(|change| change.table).min_by_key(waits)?;
    Some((table, tables.remove(table.name)?))
}
