//! What lets the writes of one transaction share their statements, though each is written as if it ran alone.
//!
//! Changes wait in a log until the commit, and are then stored a table at a time. A lookup by a column is answered
//! from the rows in memory, changes included. Any other query first stores the changes to the tables that it names.
//! So a use case reads exactly what it would if each statement ran at once.
//!
//! That holds because the company is locked: nobody else changes its rows.

mod cache;
mod derived;
mod key;
mod log;
mod memory;
mod reads;
mod storing;

use std::sync::Arc;

pub use derived::{Derived, Deriving};
use entity::{AnyRow, Table};
pub(super) use key::Key;
use log::Change;
pub use memory::Memory;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Result;
use super::statements::Operation;
use super::transaction::{Pending, Transaction};

pub(super) struct UnitOfWork {
    transaction: Transaction,
    log: Vec<Change>,
    /// The changes that have left the log and are not stored yet. Every other statement waits for them.
    storing: Option<Pending<'static, ()>>,
    savepoints: Vec<Savepoint>,
    memory: Memory,
    /// How many of the changes in memory are those of earlier transactions.
    earlier_changes: usize,
    /// The ids that the writes to come are likely to look up, by table.
    expected: FxHashMap<&'static str, FxHashSet<i64>>,
}

enum Savepoint {
    /// The place in the log. Nothing after it is stored yet, so the database need not know.
    InLog(usize),
    InDatabase,
}

impl UnitOfWork {
    pub fn new(transaction: Transaction) -> Self {
        Self {
            transaction,
            log: Vec::new(),
            storing: None,
            savepoints: Vec::new(),
            memory: Memory::default(),
            earlier_changes: 0,
            expected: FxHashMap::default(),
        }
    }

    /// Goes on from what an earlier transaction knew, if no other has written since. Call it once the company is
    /// locked, and before any change.
    pub fn recall(&mut self, mut earlier: Memory) {
        if earlier.has_company_of(&mut self.memory) {
            self.earlier_changes = earlier.changes;
            self.memory = earlier;
        }
    }

    /// It is true only once the changes are stored and committed.
    pub fn into_memory(mut self) -> Memory {
        self.memory.forget_large_tables();
        self.memory
    }

    pub fn changes(&self) -> usize {
        self.memory.changes - self.earlier_changes
    }

    pub fn has_changed(&self, table: &Table) -> bool {
        self.memory.last_changes.get(table.name) > Some(&self.earlier_changes)
    }

    pub fn note_last_id(&mut self, id: i64) {
        self.memory.note_last_id(id);
    }

    pub fn savepoint(&mut self) {
        self.savepoints.push(Savepoint::InLog(self.log.len()));
    }

    /// Ends the last savepoint, and keeps or undoes what was written since.
    pub async fn release_savepoint(&mut self, keeps: bool) -> Result<()> {
        match self.savepoints.pop() {
            Some(Savepoint::InLog(place)) if !keeps => {
                for change in self.log.split_off(place).into_iter().rev() {
                    let cache = self.memory.cache(change.table);
                    cache.set(&change.key, change.replaced);
                }
            }
            Some(Savepoint::InDatabase) => {
                if !keeps {
                    self.log.clear();
                    self.memory.forget_all();
                    self.command("ROLLBACK TO SAVEPOINT part").await?;
                }
                self.command("RELEASE SAVEPOINT part").await?;
            }
            _ => {}
        }
        Ok(())
    }

    pub async fn change(
        &mut self,
        table: &'static Table,
        operation: &Operation,
        rows: Vec<Arc<dyn AnyRow>>,
        derived: Option<&'static Derived>,
    ) -> Result<()> {
        // A row that comes to refer to a later one of its own table must not be inserted with that reference.
        let is_own = |column: &usize| table.target(*column) == Some(table.name);
        if matches!(operation, Operation::Update(columns) if columns.iter().any(is_own)) {
            self.flush().await?;
        }
        for row in rows {
            let mut change = Change::new(table, operation.clone(), row);
            let cache = self.memory.cache(table);
            match (operation, cache.get(&change.key)) {
                (Operation::Insert, _) => {}
                (Operation::Update(columns), Some(known)) => {
                    change.row = known.with(change.row.as_ref(), columns)?.into();
                }
                (Operation::Save, Some(known)) => {
                    match differing(table, known.as_ref(), change.row.as_ref()) {
                        columns if columns.is_empty() => continue,
                        columns => change.operation = Operation::Update(columns),
                    }
                }
                (Operation::Save, None)
                    if table.id().is_some() && cache.is_new(&change.key) && !cache.is_blind =>
                {
                    change.operation = Operation::Insert;
                }
                _ => cache.is_blind = true,
            }
            change.replaced = cache.set(&change.key, Some(Arc::clone(&change.row)));
            self.log.push(Change { derived, ..change });
            self.memory.changes += 1;
        }
        self.memory.derived.remove(table.name);
        self.memory.note_change(table);
        for table in derived.iter().flat_map(|derived| derived.tables) {
            self.memory.cache(table()).is_blind = true;
            self.memory.note_change(table());
        }
        self.make_room().await
    }

    /// Gets ready for a statement that changes a table at once.
    pub async fn make_way(&mut self, table: &'static Table) -> Result<()> {
        self.store(usize::MAX).await?;
        self.memory.forget(table);
        self.memory.derived.remove(table.name);
        self.memory.changes += 1;
        self.memory.note_change(table);
        Ok(())
    }
}

pub(super) fn differing(table: &Table, one: &dyn AnyRow, other: &dyn AnyRow) -> Vec<usize> {
    (0..table.columns.len())
        .filter(|column| one.value(*column) != other.value(*column))
        .collect()
}
