//! Reads within a unit of work. Each is made once, and a lookup is made for all the writes that wait.

use std::sync::Arc;

use entity::{AnyRow, Table};
use sea_orm::{Statement, Values};

use super::{Key, UnitOfWork};
use crate::store::Result;
use crate::store::lookup::Lookup;

/// Queries and rows. More are read again.
const MAX_ANSWERS: usize = 100;
const MAX_ROWS_OF_ANSWER: usize = 2_000;

/// The rows that a query gave.
pub(super) struct Answer {
    parameters: Option<Values>,
    /// How many changes had been made by then.
    changes: usize,
    rows: Vec<Arc<dyn AnyRow>>,
}

impl UnitOfWork {
    /// Names records that writes are about to look up. The first lookup by the ids of a table takes in these, and
    /// what their rows refer to is expected in its turn.
    pub fn expect(&mut self, records: Vec<(&'static str, i64)>) {
        self.expected.clear();
        for (table, id) in records {
            self.expected.entry(table).or_default().insert(id);
        }
    }

    pub async fn look_up(&mut self, lookup: Lookup) -> Result<Vec<Arc<dyn AnyRow>>> {
        let Lookup { table, column, .. } = lookup;
        self.make_room().await?;
        if self.memory.cache(table).is_blind {
            self.flush().await?;
            self.memory.forget(table);
        }
        let cache = self.memory.cache(table);
        let missing = cache.missing(column, lookup.values.clone());
        if !missing.is_empty() {
            let expected = table
                .target(column)
                .and_then(|target| self.expected.get(target));
            let expected = expected.into_iter().flatten().map(|id| Key::Number(*id));
            let expected = cache.missing(column, expected.collect());
            let mut values = [missing, expected.clone()].concat();
            values.sort_unstable();
            values.dedup();
            let all = Lookup { values, ..lookup };
            let rows = self.read(&all).await?;
            let cache = self.memory.cache(table);
            cache.add_read(column, all.values, rows);
            for row in cache.find_all(column, &expected) {
                self.expect_ids_of(table, row.as_ref());
            }
        }
        Ok(self.memory.cache(table).find_all(column, &lookup.values))
    }

    pub(super) async fn read(&mut self, lookup: &Lookup) -> Result<Vec<Box<dyn AnyRow>>> {
        let transaction = self.database().await?;
        transaction
            .fetch_rows(lookup.table, lookup.statement(transaction))
            .await
    }

    fn expect_ids_of(&mut self, table: &Table, row: &dyn AnyRow) {
        let own = table.id().map(|column| (column, table.name));
        for (column, target) in own.iter().chain(&table.references) {
            if let Key::Number(id) = row.value(*column).into() {
                self.expected.entry(target).or_default().insert(id);
            }
        }
    }

    /// The rows of any query of a table. It runs again only if a table that it names has changed.
    pub async fn query(
        &mut self,
        table: &Table,
        statement: Statement,
    ) -> Result<Vec<Arc<dyn AnyRow>>> {
        let Statement { sql, values, .. } = &statement;
        let changed = self.changed_tables(sql);
        let last_change = changed.iter().map(|(_, last)| *last).max();
        let is_current =
            |answer: &&Answer| answer.parameters == *values && last_change <= Some(answer.changes);
        if let Some(answer) = self
            .memory
            .answers
            .get(sql)
            .into_iter()
            .flatten()
            .find(is_current)
        {
            return Ok(answer.rows.clone());
        }
        self.store_tables(&changed).await?;
        let rows = self
            .transaction
            .fetch_rows(table, statement.clone())
            .await?;
        let rows = Vec::from_iter(rows.into_iter().map(Arc::from));
        if self.memory.answers.values().map(Vec::len).sum::<usize>() >= MAX_ANSWERS {
            self.memory.answers.clear();
        }
        if rows.len() <= MAX_ROWS_OF_ANSWER {
            self.memory
                .answers
                .entry(statement.sql)
                .or_default()
                .push(Answer {
                    parameters: statement.values,
                    changes: self.memory.changes,
                    rows: rows.clone(),
                });
        }
        Ok(rows)
    }

    /// Stores what a query has to see.
    pub async fn store_for(&mut self, sql: &str) -> Result<()> {
        let changed = self.changed_tables(sql);
        self.store_tables(&changed).await
    }

    async fn store_tables(&mut self, changed: &[(&str, usize)]) -> Result<()> {
        let is_named = |table: &str| changed.iter().any(|(name, _)| *name == table);
        if !changed.is_empty()
            && let Some(last) = self
                .log
                .iter()
                .rposition(|change| change.tables().any(is_named))
        {
            self.store(last + 1).await?;
        }
        self.database().await.map(drop)
    }

    /// Those that a query names, each with its last change. The query builder quotes every name.
    fn changed_tables(&self, sql: &str) -> Vec<(&'static str, usize)> {
        let is_named = |table: &str| {
            let mut places = sql.match_indices(table);
            places
                .any(|(at, _)| sql[..at].ends_with('"') && sql[at + table.len()..].starts_with('"'))
        };
        let changed = self
            .memory
            .last_changes
            .iter()
            .map(|(table, last)| (*table, *last));
        changed.filter(|(table, _)| is_named(table)).collect()
    }
}
