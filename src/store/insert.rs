//! Inserts rows in statements that the database has mostly prepared before.

use std::borrow::Borrow;
use std::fmt::Write;

use sea_orm::{ConnectionTrait, DbBackend, EntityName, IdenStatic, Iterable, Statement, Value};

use super::session::{Column, key_columns};
use super::{Result, Row, Session};

/// Rows go in statements of these sizes, and then what is left. A statement of a new size costs more to
/// prepare than to run.
const ROWS_PER_STATEMENT: [usize; 2] = [512, 64];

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
        mut rows: &[impl Borrow<M> + Sync],
        conflict: &str,
    ) -> Result<()> {
        // No column has a default, so one that is null throughout can be left out.
        let columns: Vec<Column<M>> = Column::<M>::iter()
            .filter(|&name| rows.iter().any(|row| row.borrow().get(name).is_some()))
            .collect();
        let names: Vec<&str> = columns.iter().map(IdenStatic::as_str).collect();
        while !rows.is_empty() {
            let size = ROWS_PER_STATEMENT
                .into_iter()
                .find(|size| *size <= rows.len());
            let (these, rest) = rows.split_at(size.unwrap_or(rows.len()));
            let mut values = Vec::with_capacity(these.len() * columns.len());
            for row in these {
                values.extend(columns.iter().map(|&name| row.borrow().get(name)));
            }
            self.insert_values(self.written::<M>(), &names, values, conflict)
                .await?;
            rows = rest;
        }
        Ok(())
    }

    async fn insert_values(
        &self,
        table: &str,
        names: &[&str],
        mut values: Vec<Value>,
        conflict: &str,
    ) -> Result<()> {
        let backend = self.transaction.get_database_backend();
        let mut sql = format!(r#"INSERT INTO "{table}" ({}) VALUES "#, quoted(names));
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
        _ = write!(sql, "){conflict}");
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
