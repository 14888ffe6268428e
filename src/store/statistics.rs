//! Keeps PostgreSQL's statistics in step with its tables. A plan that it makes for a small table may read all of
//! a company's rows to find one, and it keeps that plan until the table is analyzed. Autovacuum comes a minute
//! late, and never sees what a long transaction writes.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use sea_orm::{DbBackend, Statement};

use super::Result;
use super::transaction::Transaction;

/// Any plan will do for fewer rows.
const FIRST_ROWS: usize = 200;

/// A table is analyzed when it has so many times the rows that it last had.
const GROWTH: usize = 8;

/// What this process has seen of each table.
#[derive(Clone, Default)]
pub(super) struct Statistics(Arc<Mutex<HashMap<&'static str, Size>>>);

#[derive(Clone, Copy, Default)]
struct Size {
    analyzed: usize,
    added: usize,
}

impl Size {
    fn is_outgrown(self) -> bool {
        self.added >= FIRST_ROWS.max((GROWTH - 1) * self.analyzed)
    }
}

impl Statistics {
    /// Counts rows that a transaction has added to a table.
    pub async fn count(
        &self,
        transaction: &Transaction,
        table: &'static str,
        rows: usize,
    ) -> Result<()> {
        if transaction.backend() != DbBackend::Postgres
            || !self.change(table, |size| size.added += rows)
        {
            return Ok(());
        }
        // Autovacuum or another server may have come first.
        let analyzed = analyzed_rows(transaction, table).await?;
        if self.change(table, |size| size.analyzed = analyzed) {
            self.change(table, |size| size.added = 0);
            let analyze = format!(r#"ANALYZE (SKIP_LOCKED) "{table}""#);
            transaction.run_unprepared(analyze).await?;
        }
        Ok(())
    }

    /// Tells whether the table has then outgrown its statistics.
    fn change(&self, table: &'static str, change: impl FnOnce(&mut Size)) -> bool {
        let mut sizes = self.sizes();
        let size = sizes.entry(table).or_default();
        change(size);
        size.is_outgrown()
    }

    fn sizes(&self) -> MutexGuard<'_, HashMap<&'static str, Size>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

async fn analyzed_rows(transaction: &Transaction, table: &str) -> Result<usize> {
    let query = "SELECT reltuples::bigint FROM pg_class WHERE oid = $1::regclass";
    let query = Statement::from_sql_and_values(DbBackend::Postgres, query, [table.into()]);
    let rows = transaction.fetch(query).await?;
    let count: Option<i64> = rows
        .first()
        .map(|row| row.try_get_by_index(0))
        .transpose()?;
    // It is -1 for a table that was never analyzed.
    Ok(count.and_then(|count| count.try_into().ok()).unwrap_or(0))
}
