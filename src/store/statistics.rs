//! Keeps PostgreSQL's statistics in step with its tables. A plan that it makes for a small table may read all of
//! a company's rows to find one, and it keeps that plan until the table is analyzed. Autovacuum comes a minute
//! late, and never sees what a long transaction writes.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use sea_orm::DbBackend;

use super::Result;
use super::transaction::Transaction;

/// Any plan will do for fewer rows.
const FIRST_ROWS: usize = 200;

/// A table is analyzed once it is so many times as large as it last was.
const GROWTH: usize = 4;

/// The rows that this process has added to each table.
#[derive(Clone, Default)]
pub(super) struct Statistics(Arc<Mutex<HashMap<&'static str, usize>>>);

impl Statistics {
    /// Counts rows that a transaction has added to a table, and looks at its size each time that they double.
    pub async fn count(
        &self,
        transaction: &Transaction,
        table: &'static str,
        rows: usize,
    ) -> Result<()> {
        if transaction.backend() != DbBackend::Postgres || !self.doubles(table, rows) {
            return Ok(());
        }
        let analyze = format!(
            r#"DO $$ BEGIN
                IF (
                    SELECT pg_relation_size(oid) / current_setting('block_size')::bigint >= {GROWTH} * relpages::bigint
                    FROM pg_class WHERE oid = '{table}'::regclass
                ) THEN
                    ANALYZE (SKIP_LOCKED) "{table}";
                END IF;
            END $$"#
        );
        transaction.run_unprepared(analyze).await
    }

    fn doubles(&self, table: &'static str, rows: usize) -> bool {
        let mut tables = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let added = tables.entry(table).or_default();
        let doublings = |added: usize| (added / FIRST_ROWS).checked_ilog2();
        let before = doublings(*added);
        *added += rows;
        doublings(*added) > before
    }
}
