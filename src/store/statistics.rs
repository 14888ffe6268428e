//! Keeps PostgreSQL's statistics in step with its tables. A plan that it makes for a small table, or for a company
//! that it takes to have no rows, may read all of a company's rows to find one. Autovacuum comes a minute late, waits
//! until a tenth of a table is new, and never sees what a long transaction writes.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use sea_orm::DbBackend;
use values::id::{CompanyId, RecordId};

use super::Result;
use super::transaction::Transaction;

/// Any plan will do for fewer rows.
const FIRST_ROWS: usize = 200;

/// A table is analyzed once it is so many times as large as it last was.
const GROWTH: usize = 4;

/// Past so many, the companies' counts begin again.
const MAX_COUNTS: usize = 100_000;

/// By table, for each company and for all.
type Counts = HashMap<(&'static str, Option<CompanyId>), usize>;

/// The rows that this process has added.
#[derive(Clone, Default)]
pub(super) struct Statistics(Arc<Mutex<Counts>>);

impl Statistics {
    /// Counts rows that a transaction has added to a table, and looks at its statistics each time that they double.
    pub async fn count(
        &self,
        transaction: &Transaction,
        table: &'static str,
        rows: usize,
    ) -> Result<()> {
        if transaction.backend() != DbBackend::Postgres {
            return Ok(());
        }
        let mut reasons = Vec::new();
        if self.doubles(table, None, rows) {
            reasons.push(has_grown(table));
        }
        if self.doubles(table, Some(transaction.company), rows) {
            reasons.push(lacks_company(table, transaction.company));
        }
        if reasons.is_empty() {
            return Ok(());
        }
        let reasons = reasons.join(" OR ");
        let analyze = format!(
            r#"DO $$ BEGIN IF {reasons} THEN ANALYZE (SKIP_LOCKED) "{table}"; END IF; END $$"#
        );
        transaction.run_unprepared(analyze).await
    }

    fn doubles(&self, table: &'static str, company: Option<CompanyId>, rows: usize) -> bool {
        let mut counts = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if counts.len() > MAX_COUNTS {
            counts.retain(|(_, company), _| company.is_none());
        }
        let added = counts.entry((table, company)).or_default();
        let doublings = |added: usize| (added / FIRST_ROWS).checked_ilog2();
        let before = doublings(*added);
        *added += rows;
        doublings(*added) > before
    }
}

fn has_grown(table: &str) -> String {
    format!(
        "(SELECT pg_relation_size(oid) / current_setting('block_size')::bigint >= {GROWTH} * relpages::bigint
        FROM pg_class WHERE oid = '{table}'::regclass)"
    )
}

/// Statistics with no histogram list every company that they saw, and leave no rows for another. Those with one take a
/// company that they do not list for an average one.
fn lacks_company(table: &str, company: CompanyId) -> String {
    let company = company.stored();
    format!(
        "EXISTS (SELECT FROM pg_stats
        WHERE schemaname = current_schema() AND tablename = '{table}' AND attname = 'company_id'
        AND histogram_bounds IS NULL AND {company} <> ALL (most_common_vals::text::bigint[]))"
    )
}
