//! Inserts rows in statements that the database has mostly prepared before.

use std::borrow::Borrow;
use std::fmt::Write;

use sea_orm::{ConnectionTrait, DbBackend, EntityName, IdenStatic, Iterable, Statement, Value};

use super::session::{Column, key_columns};
use super::{Result, Row, Session};

const MOST_ROWS: usize = 1_024;

/// SQLite takes 32,766.
const MOST_PARAMETERS: usize = 32_000;

/// A statement of a new size costs more to prepare than to run. So one of more rows than this is filled up to
/// a power of two with rows that it leaves out.
const MOST_ROWS_UNFILLED: usize = 64;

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
        // No column has a default, so one that is null throughout can be left out.
        let columns: Vec<Column<M>> = Column::<M>::iter()
            .filter(|&name| rows.iter().any(|row| row.borrow().get(name).is_some()))
            .collect();
        let names: Vec<&str> = columns.iter().map(IdenStatic::as_str).collect();
        let fitting = 1 << (MOST_PARAMETERS / columns.len().max(1)).ilog2();
        for rows in rows.chunks(MOST_ROWS.min(fitting)) {
            let size = match rows.len() {
                ..=MOST_ROWS_UNFILLED => rows.len(),
                more => more.next_power_of_two(),
            };
            let mut values = Vec::with_capacity(size * columns.len() + 1);
            for row in rows.iter().cycle().take(size) {
                values.extend(columns.iter().map(|&name| row.borrow().get(name)));
            }
            let limit = (rows.len() < size).then_some(rows.len() as i64);
            self.insert_values(self.written::<M>(), &names, values, limit, conflict)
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
        let backend = self.transaction.get_database_backend();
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
            .execute_raw(Statement::from_sql_and_values(backend, sql, values))
            .await?;
        Ok(())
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
