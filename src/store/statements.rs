//! Inserts rows in statements that the database has mostly prepared before.

use std::borrow::Borrow;
use std::fmt::Write;

use sea_orm::{DbBackend, EntityName, IdenStatic, Iterable, Statement, Value};

use super::session::{Column, key_columns};
use super::{Result, Row, Session};

const MAX_ROWS: usize = 1_024;

/// SQLite takes 32,766.
const MAX_PARAMETERS: usize = 32_000;

/// A statement of a new size costs more to prepare than to run. So one of more rows than this is filled up to
/// a power of two with rows that it leaves out.
const MAX_ROWS_UNFILLED: usize = 64;

impl Session {
    pub async fn insert<M: Row>(&self, rows: &[M]) -> Result<()> {
        self.insert_or::<M>(rows, "").await
    }

    pub async fn insert_unless_stored<M: Row>(&self, rows: &[M]) -> Result<()> {
        self.insert_or::<M>(rows, " ON CONFLICT DO NOTHING").await
    }

    /// Inserts rows that are kept in several places.
    pub async fn insert_each<M: Row>(&self, rows: &[&M]) -> Result<()> {
        self.insert_or::<M>(rows, "").await
    }

    /// Inserts rows, or where the key exists adds their `amounts` columns to the stored ones.
    pub async fn insert_or_add<M: Row>(&self, rows: &[M], amounts: &[&'static str]) -> Result<()> {
        let table = M::Entity::default().table_name();
        let added = amounts
            .iter()
            .map(|name| format!(r#""{name}" = "{table}"."{name}" + excluded."{name}""#));
        self.insert_or::<M>(rows, &on_conflict::<M>(added.collect()))
            .await
    }

    /// Inserts rows, or where the key exists writes them over the stored ones.
    pub async fn save<M: Row>(&self, rows: &[M]) -> Result<()> {
        let names = Column::<M>::iter().map(|name| name.as_str());
        let others = names.filter(|name| key_columns::<M>().all(|key| key.as_str() != *name));
        let replaced = others.map(|name| format!(r#""{name}" = excluded."{name}""#));
        self.insert_or::<M>(rows, &on_conflict::<M>(replaced.collect()))
            .await
    }

    async fn insert_or<M: Row>(
        &self,
        rows: &[impl Borrow<M> + Sync],
        conflict: &str,
    ) -> Result<()> {
        if rows.is_empty() {
            return Ok(());
        }
        // No column has a default, so one that is null throughout can be left out.
        let columns: Vec<Column<M>> = Column::<M>::iter()
            .filter(|&name| rows.iter().any(|row| row.borrow().get(name).is_some()))
            .collect();
        let names: Vec<&str> = columns.iter().map(IdenStatic::as_str).collect();
        let value = |row: usize, column: usize| rows[row].borrow().get(columns[column]);
        self.insert_rows(self.written::<M>(), &names, rows.len(), &value, conflict)
            .await
    }

    /// `value` gives that of a row and a column, by their indexes.
    async fn insert_rows(
        &self,
        table: &str,
        names: &[&str],
        count: usize,
        value: &(dyn Fn(usize, usize) -> Value + Sync),
        conflict: &str,
    ) -> Result<()> {
        let per_statement = MAX_ROWS.min(1 << (MAX_PARAMETERS / names.len().max(1)).ilog2());
        for first in (0..count).step_by(per_statement) {
            let rows = first..count.min(first + per_statement);
            let size = match rows.len() {
                ..=MAX_ROWS_UNFILLED => rows.len(),
                more => more.next_power_of_two(),
            };
            let limit = (rows.len() < size).then_some(rows.len() as i64);
            let mut values = Vec::with_capacity(size * names.len() + 1);
            for row in rows.cycle().take(size) {
                values.extend((0..names.len()).map(|column| value(row, column)));
            }
            self.insert_values(table, names, values, limit, conflict)
                .await?;
        }
        Ok(())
    }

    async fn insert_values(
        &self,
        table: &str,
        names: &[&str],
        mut values: Vec<Value>,
        limit: Option<i64>,
        conflict: &str,
    ) -> Result<()> {
        let backend = self.transaction.backend();
        let mut sql = format!(r#"INSERT INTO "{table}" ({}) "#, quoted(names));
        sql += if limit.is_some() {
            "SELECT * FROM (VALUES "
        } else {
            "VALUES "
        };
        for (index, value) in values.iter_mut().enumerate() {
            sql += match (index, index % names.len()) {
                (0, _) => "(",
                (_, 0) => "),(",
                _ => ",",
            };
            if backend == DbBackend::Postgres {
                _ = write!(sql, "${}", index + 1);
                continue;
            }
            sql.push('?');
            // The driver writes the same text, several times slower.
            if let Value::ChronoDate(Some(date)) = value {
                *value = date.to_string().into();
            }
        }
        sql.push(')');
        if let Some(limit) = limit {
            values.push(limit.into());
            _ = match backend {
                DbBackend::Postgres => write!(sql, ") AS filled LIMIT ${}", values.len()),
                _ => write!(sql, ") LIMIT ?"),
            };
        }
        sql += conflict;
        self.transaction
            .run(Statement::from_sql_and_values(backend, sql, values))
            .await
    }
}

fn on_conflict<M: Row>(assignments: Vec<String>) -> String {
    let keys: Vec<&str> = key_columns::<M>().map(|key| key.as_str()).collect();
    format!(
        " ON CONFLICT ({}) DO UPDATE SET {}",
        quoted(&keys),
        assignments.join(", ")
    )
}

fn quoted(names: &[&str]) -> String {
    format!(r#""{}""#, names.join(r#"", ""#))
}
