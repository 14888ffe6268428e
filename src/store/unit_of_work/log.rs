//! The changes that are yet to be stored, and how they become a few statements for each table.

use std::collections::BTreeMap;
use std::sync::Arc;

use entity::{AnyRow, Table};
use rustc_hash::FxHashMap;

use super::{Derived, Key};
use crate::store::Result;
use crate::store::statements::{Operation, Write};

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
    pub fn new(table: &'static Table, operation: Operation, row: Arc<dyn AnyRow>) -> Self {
        Self {
            table,
            operation,
            key: Key::of_row(table, row.as_ref()),
            row,
            replaced: None,
            derived: None,
        }
    }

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

/// One change for each row. A second insert stays, for the database to refuse.
pub(super) fn merged(changes: Vec<Change>) -> Result<Vec<Change>> {
    let mut places: FxHashMap<(&str, Key), usize> = FxHashMap::default();
    places.reserve(changes.len());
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

/// One for each table and operation, in the order of the foreign keys.
pub(super) fn writes(changes: impl Iterator<Item = Change>) -> Vec<Write> {
    let mut tables: BTreeMap<&str, Vec<Change>> = BTreeMap::new();
    for change in changes {
        tables.entry(change.table.name).or_default().push(change);
    }
    let mut writes = Vec::new();
    while let Some((table, own)) = take_independent(&mut tables) {
        let mut operations: BTreeMap<Operation, Vec<_>> = BTreeMap::new();
        for Change { operation, row, .. } in own {
            operations.entry(operation).or_default().push(row);
        }
        let write = |(operation, rows)| Write::new(table, operation, rows);
        writes.extend(operations.into_iter().map(write));
    }
    writes
}

/// A table that refers to none of the others, with its changes. Foreign keys between tables make no loop.
fn take_independent(
    tables: &mut BTreeMap<&str, Vec<Change>>,
) -> Option<(&'static Table, Vec<Change>)> {
    let waits = |table: &&Table| {
        let mut targets = table.references.iter().map(|(_, target)| *target);
        targets.any(|target| target != table.name && tables.contains_key(target))
    };
    let all = tables.values().filter_map(|own| own.first());
    let table = all.map(|change| change.table).min_by_key(waits)?;
    Some((table, tables.remove(table.name)?))
}
