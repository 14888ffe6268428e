//! What lets the writes of one transaction share their statements, though each is written as if it ran alone.
//!
//! Changes wait in a log until the commit, and are then stored a table at a time. A lookup by a column is answered
//! from the rows in memory, changes included. Any other query first stores the changes to the tables that it names.
//! So a use case reads exactly what it would if each statement ran at once.
//!
//! That holds because the company is locked: nobody else changes its rows.

mod cache;
mod key;
mod log;
mod reads;

use std::sync::Arc;

use cache::Cache;
use entity::{AnyRow, Table};
pub(super) use key::Key;
use log::Change;
pub use log::Derived;
use reads::Answer;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Result;
use super::statements::Operation;
use super::statistics::Statistics;
use super::transaction::Transaction;

/// With so many changes or rows in memory, the changes are stored and the rows forgotten.
const MAX_CHANGES: usize = 20_000;
const MAX_ROWS: usize = 60_000;

pub(super) struct UnitOfWork {
    transaction: Transaction,
    statistics: Statistics,
    log: Vec<Change>,
    savepoints: Vec<Savepoint>,
    caches: FxHashMap<&'static str, Cache>,
    /// That of a table which has no cache yet.
    last_old_id: Option<i64>,
    /// The ids that the writes to come are likely to look up, by table.
    expected: FxHashMap<&'static str, FxHashSet<i64>>,
    /// By their SQL.
    answers: FxHashMap<String, Vec<Answer>>,
    /// How many changes have been made, and that number as it was at each table's last.
    changes: usize,
    last_changes: FxHashMap<&'static str, usize>,
}

enum Savepoint {
    /// The place in the log. Nothing after it is stored yet, so the database need not know.
    InLog(usize),
    InDatabase,
}

impl UnitOfWork {
    pub fn new(transaction: Transaction, statistics: Statistics) -> Self {
        Self {
            transaction,
            statistics,
            log: Vec::new(),
            savepoints: Vec::new(),
            caches: FxHashMap::default(),
            last_old_id: None,
            expected: FxHashMap::default(),
            answers: FxHashMap::default(),
            changes: 0,
            last_changes: FxHashMap::default(),
        }
    }

    pub fn changes(&self) -> usize {
        self.changes
    }

    pub fn has_changed(&self, table: &Table) -> bool {
        self.last_changes.contains_key(table.name)
    }

    /// Says that no stored row holds an id above this one.
    pub fn note_last_id(&mut self, id: i64) {
        let caches = self.caches.values_mut().map(|cache| &mut cache.last_old_id);
        for last in caches.chain([&mut self.last_old_id]) {
            last.get_or_insert(id);
        }
    }

    pub fn savepoint(&mut self) {
        self.savepoints.push(Savepoint::InLog(self.log.len()));
    }

    /// Ends the last savepoint, and keeps or undoes what was written since.
    pub async fn release_savepoint(&mut self, keeps: bool) -> Result<()> {
        match self.savepoints.pop() {
            Some(Savepoint::InLog(place)) if !keeps => {
                for change in self.log.split_off(place).into_iter().rev() {
                    self.cache(change.table).set(&change.key, change.replaced);
                }
            }
            Some(Savepoint::InDatabase) => {
                if !keeps {
                    self.log.clear();
                    self.forget();
                    self.transaction
                        .run_unprepared("ROLLBACK TO SAVEPOINT part")
                        .await?;
                }
                self.transaction
                    .run_unprepared("RELEASE SAVEPOINT part")
                    .await?;
            }
            _ => {}
        }
        Ok(())
    }

    pub async fn change(
        &mut self,
        table: &'static Table,
        operation: &Operation,
        rows: Vec<Box<dyn AnyRow>>,
        derived: Option<&'static Derived>,
    ) -> Result<()> {
        // A row that comes to refer to a later one of its own table must not be inserted with that reference.
        let is_own = |column: &usize| table.target(*column) == Some(table.name);
        if matches!(operation, Operation::Update(columns) if columns.iter().any(is_own)) {
            self.flush().await?;
        }
        for row in rows {
            let key = Key::of_row(table, row.as_ref());
            let cache = self.cache(table);
            let known = cache.get(&key).filter(|_| !cache.is_blind);
            let (operation, row, is_whole) = match (operation, known) {
                (Operation::Update(columns), Some(known)) => {
                    (operation.clone(), known.with(row.as_ref(), columns)?, true)
                }
                (Operation::Save, Some(known)) => {
                    match differing(table, known.as_ref(), row.as_ref()) {
                        columns if columns.is_empty() => continue,
                        columns => (Operation::Update(columns), row, true),
                    }
                }
                (Operation::Save, None)
                    if table.id().is_some() && cache.is_new(&key) && !cache.is_blind =>
                {
                    (Operation::Insert, row, true)
                }
                _ => (operation.clone(), row, *operation == Operation::Insert),
            };
            let row: Arc<dyn AnyRow> = row.into();
            cache.is_blind |= !is_whole;
            let replaced = cache.set(&key, Some(Arc::clone(&row)));
            self.log.push(Change {
                table,
                operation,
                key,
                row,
                replaced,
                derived,
            });
            self.changes += 1;
        }
        self.last_changes.insert(table.name, self.changes);
        for table in derived.iter().flat_map(|derived| derived.tables) {
            self.cache(table()).is_blind = true;
            self.last_changes.insert(table().name, self.changes);
        }
        self.make_room().await
    }

    /// Gets ready for a statement that changes a table at once.
    pub async fn make_way(&mut self, table: &'static Table) -> Result<()> {
        self.store(usize::MAX).await?;
        self.caches.insert(table.name, Cache::new(table, None));
        self.changes += 1;
        self.last_changes.insert(table.name, self.changes);
        Ok(())
    }

    pub async fn flush(&mut self) -> Result<()> {
        self.store(self.log.len()).await
    }

    /// Stores the first `count` changes, and with them any more that no savepoint sets apart.
    async fn store(&mut self, mut count: usize) -> Result<()> {
        for index in 0..self.savepoints.len() {
            if let Savepoint::InLog(place) = self.savepoints[index] {
                self.store_first(place).await?;
                if count <= place {
                    return Ok(());
                }
                count -= place;
                self.transaction.run_unprepared("SAVEPOINT part").await?;
                self.savepoints[index] = Savepoint::InDatabase;
            }
        }
        self.store_first(self.log.len()).await
    }

    async fn store_first(&mut self, count: usize) -> Result<()> {
        for savepoint in &mut self.savepoints {
            if let Savepoint::InLog(place) = savepoint {
                *place -= count;
            }
        }
        let changes = self.log.drain(..count).collect();
        log::store(&self.transaction, &self.statistics, changes).await
    }

    async fn make_room(&mut self) -> Result<()> {
        let rows: usize = self.caches.values().map(Cache::size).sum();
        if self.log.len() > MAX_CHANGES || rows > MAX_ROWS {
            self.flush().await?;
            self.forget();
        }
        Ok(())
    }

    fn forget(&mut self) {
        self.caches.clear();
        self.answers.clear();
        self.last_old_id = None;
    }

    fn cache(&mut self, table: &'static Table) -> &mut Cache {
        let new = || Cache::new(table, self.last_old_id);
        self.caches.entry(table.name).or_insert_with(new)
    }
}

pub(super) fn differing(table: &Table, one: &dyn AnyRow, other: &dyn AnyRow) -> Vec<usize> {
    (0..table.columns.len())
        .filter(|column| one.value(*column) != other.value(*column))
        .collect()
}
