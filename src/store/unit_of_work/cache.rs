//! The rows of one table that a transaction has read or written, as they are now.

use std::sync::Arc;

use entity::{AnyRow, Table};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Key;

/// A table with more rows or values than this is not kept for long.
const MAX_KEPT: usize = 1_000;

pub(super) struct Cache {
    table: &'static Table,
    rows: FxHashMap<Key, Arc<dyn AnyRow>>,
    /// By the column that rows have been looked up in.
    indexes: FxHashMap<usize, Index>,
    /// A later id was made while this was watching, so every row that holds it is here.
    pub last_old_id: Option<i64>,
    /// Whether a row that is not here has changed. The table then answers no lookup until that is stored.
    pub is_blind: bool,
}

#[derive(Default)]
struct Index {
    /// The rows that have had each value.
    keys: FxHashMap<Key, Vec<Key>>,
    /// The values whose rows have all been read.
    read: FxHashSet<Key>,
}

impl Index {
    fn add(&mut self, value: Key, key: &Key) {
        if value != Key::Null {
            self.keys.entry(value).or_default().push(key.clone());
        }
    }
}

impl Cache {
    pub fn new(table: &'static Table, last_old_id: Option<i64>) -> Self {
        Self {
            table,
            rows: FxHashMap::default(),
            indexes: FxHashMap::default(),
            last_old_id,
            is_blind: false,
        }
    }

    pub fn size(&self) -> usize {
        self.rows.len()
    }

    pub fn is_large(&self) -> bool {
        let values = self
            .indexes
            .values()
            .map(|index| index.read.len().max(index.keys.len()));
        values.chain([self.size()]).any(|size| size > MAX_KEPT)
    }

    pub fn clear(&mut self) {
        *self = Self::new(self.table, None);
    }

    /// A row that is known in whole.
    pub fn get(&self, key: &Key) -> Option<&Arc<dyn AnyRow>> {
        self.rows.get(key).filter(|_| !self.is_blind)
    }

    /// Sets or removes a row, and returns the one that was there.
    pub fn set(&mut self, key: &Key, row: Option<Arc<dyn AnyRow>>) -> Option<Arc<dyn AnyRow>> {
        let Some(row) = row else {
            return self.rows.remove(key);
        };
        let replaced = self.rows.insert(key.clone(), Arc::clone(&row));
        let indexes = self.indexes.iter_mut();
        for (&column, index) in indexes.filter(|(column, _)| self.table.key != [**column]) {
            let value = row.value(column);
            if replaced
                .as_ref()
                .is_none_or(|old| old.value(column) != value)
            {
                index.add(value.into(), key);
            }
        }
        replaced
    }

    pub fn is_new(&self, id: &Key) -> bool {
        matches!((id, self.last_old_id), (Key::Number(id), Some(last)) if *id > last)
    }

    /// The values of a column whose rows may not all be here.
    pub fn missing(&self, column: usize, mut values: Vec<Key>) -> Vec<Key> {
        values.retain(|value| !self.has_all(column, value));
        values
    }

    fn has_all(&self, column: usize, value: &Key) -> bool {
        let was_read = |index: &Index| index.read.contains(value);
        (self.table.key == [column] && self.rows.contains_key(value))
            || (self.table.target(column).is_some() && self.is_new(value))
            || self.indexes.get(&column).is_some_and(was_read)
    }

    /// Takes the stored rows that have these values in a column. One that is here already may be newer.
    pub fn add_read(&mut self, column: usize, values: Vec<Key>, rows: Vec<Box<dyn AnyRow>>) {
        self.index(column).read.extend(values);
        for row in rows {
            let key = Key::of_row(self.table, row.as_ref());
            if !self.rows.contains_key(&key) {
                self.set(&key, Some(row.into()));
            }
        }
    }

    /// The rows here that have each value in a column, in the order of their keys.
    pub fn find_all(&mut self, column: usize, values: &[Key]) -> Vec<Arc<dyn AnyRow>> {
        values
            .iter()
            .flat_map(|value| self.find(column, value))
            .collect()
    }

    fn find(&mut self, column: usize, value: &Key) -> Vec<Arc<dyn AnyRow>> {
        if self.table.key == [column] {
            return Vec::from_iter(self.rows.get(value).cloned());
        }
        let mut keys = self
            .index(column)
            .keys
            .get(value)
            .cloned()
            .unwrap_or_default();
        keys.sort_unstable();
        keys.dedup();
        let rows = keys.iter().filter_map(|key| self.rows.get(key));
        rows.filter(|row| Key::from(row.value(column)) == *value)
            .cloned()
            .collect()
    }

    fn index(&mut self, column: usize) -> &mut Index {
        self.indexes.entry(column).or_insert_with(|| {
            let mut index = Index::default();
            for (key, row) in self.rows.iter().filter(|_| self.table.key != [column]) {
                index.add(row.value(column).into(), key);
            }
            index
        })
    }
}
