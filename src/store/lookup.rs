//! The rows of a table that have any of some values in one column.

use entity::Table;
use sea_orm::sea_query::extension::postgres::PgFunc;
use sea_orm::sea_query::{Expr, ExprTrait, IntoColumnRef, LockType, Query};
use sea_orm::{DbBackend, DbErr, Statement, Value};
use serde::Serialize;

use super::Result;
use super::transaction::Transaction;
use super::unit_of_work::Key;

/// A longer list is one parameter, so that lists of any length share a prepared statement.
const MAX_LISTED: usize = 4;

pub(super) struct Lookup {
    pub table: &'static Table,
    pub column: usize,
    /// Ids or texts, in order and each once.
    pub values: Vec<Key>,
    /// Whether the rows are locked until the transaction ends. On SQLite the transaction is the lock.
    pub locks: bool,
}

impl Lookup {
    pub fn new(table: &'static Table, column: &str, mut values: Vec<Key>) -> Result<Self> {
        let unknown = || DbErr::Custom(format!("no column {column}"));
        values.sort_unstable();
        values.dedup();
        Ok(Self {
            table,
            column: table.position(column).ok_or_else(unknown)?,
            values,
            locks: false,
        })
    }

    pub fn statement(&self, transaction: &Transaction) -> Statement {
        let Table { name, columns, .. } = self.table;
        let backend = transaction.backend();
        let (mut ids, mut texts) = (Vec::new(), Vec::new());
        for value in &self.values {
            match value {
                Key::Number(id) => ids.push(*id),
                Key::Text(text) => texts.push(text.clone()),
                _ => {}
            }
        }
        let mut query = Query::select();
        query
            .columns(columns.iter().copied())
            .from(*name)
            .and_where(Expr::col("company_id").eq(transaction.company))
            .and_where(match texts.is_empty() {
                true => among(backend, columns[self.column], &ids),
                false => among(backend, columns[self.column], &texts),
            });
        if self.locks {
            query.lock(LockType::NoKeyUpdate);
        }
        backend.build(&query)
    }
}

pub(super) fn among<T: Clone + Serialize + Into<Value>>(
    backend: DbBackend,
    name: impl IntoColumnRef,
    values: &[T],
) -> Expr
where
    Vec<T>: Into<Value>,
{
    let column = Expr::col(name);
    match backend {
        DbBackend::Postgres if values.len() > 1 => {
            column.eq(PgFunc::any(Expr::val(values.to_vec())))
        }
        _ if values.len() <= MAX_LISTED => column.is_in(values.iter().cloned().map(Expr::val)),
        _ => {
            let list = Expr::val(serde_json::json!(values).to_string());
            Expr::cust_with_exprs("? IN (SELECT value FROM json_each(?))", [column, list])
        }
    }
}
