//! Reads within a unit of work. Each is made once, and a lookup is made for all the writes that wait.

use std::sync::Arc;

use entity::{AnyRow, Table};
use sea_orm::{Statement, Values};

use super::cache::Cache;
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
        if self.cache(table).is_blind {
            self.flush().await?;
            self.caches.insert(table.name, Cache::new(table, None));
        }
        let missing = self.missing(&lookup, lookup.values.iter().cloned());
        if !missing.is_empty() {
            let expected = table
                .target(column)
                .and_then(|target| self.expected.get(target));
            let expected =
                Vec::from_iter(expected.into_iter().flatten().map(|id| Key::Number(*id)));
            let expected = self.missing(&lookup, expected.into_iter());
            let mut values = [missing, expected.clone()].concat();
            values.sort_unstable();
            values.dedup();
            let all = Lookup { values, ..lookup };
            let rows = self
                .transaction
                .fetch_rows(table, all.statement(&self.transaction))
                .await?;
            self.cache(table).add_read(column, all.values, rows);
            for value in expected {
                for row in self.cache(table).find(column, &value) {
                    self.expect_ids_of(table, row.as_ref());
                }
            }
        }
        let cache = self.cache(table);
        Ok(lookup
            .values
            .iter()
            .flat_map(|value| cache.find(column, value))
            .collect())
    }

    fn missing(&mut self, lookup: &Lookup, values: impl Iterator<Item = Key>) -> Vec<Key> {
        let cache = self.cache(lookup.table);
        values
            .filter(|value| !cache.has_all(lookup.column, value))
            .collect()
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
        let last_change = self
            .changed_tables(sql)
            .into_iter()
            .map(|(_, last)| last)
            .max();
        let is_current =
            |answer: &&Answer| answer.parameters == *values && last_change <= Some(answer.changes);
        if let Some(answer) = self.answers.get(sql).into_iter().flatten().find(is_current) {
            return Ok(answer.rows.clone());
        }
        self.store_for(sql).await?;
        let rows = self
            .transaction
            .fetch_rows(table, statement.clone())
            .await?;
        let rows = Vec::from_iter(rows.into_iter().map(Arc::from));
        if self.answers.values().map(Vec::len).sum::<usize>() >= MAX_ANSWERS {
            self.answers.clear();
        }
        if rows.len() <= MAX_ROWS_OF_ANSWER {
            self.answers.entry(statement.sql).or_default().push(Answer {
                parameters: statement.values,
                changes: self.changes,
                rows: rows.clone(),
            });
        }
        Ok(rows)
    }

    /// Stores what a query has to see.
    pub async fn store_for(&mut self, sql: &str) -> Result<()> {
        let changed = self.changed_tables(sql);
        let is_named = |table: &str| changed.iter().any(|(name, _)| *name == table);
        if !changed.is_empty()
            && let Some(last) = self
                .log
                .iter()
                .rposition(|change| change.tables().any(is_named))
        {
            self.store(last + 1).await?;
        }
        Ok(())
    }

    /// Those that a query names, each with its last change. The query builder quotes every name.
    fn changed_tables(&self, sql: &str) -> Vec<(&'static str, usize)> {
        let is_named = |table: &str| {
            let mut places = sql.match_indices(table);
            places
                .any(|(at, _)| sql[..at].ends_with('"') && sql[at + table.len()..].starts_with('"'))
        };
        let changed = self
            .last_changes
            .iter()
            .map(|(table, last)| (*table, *last));
        changed.filter(|(table, _)| is_named(table)).collect()
    }
}
