//! A transaction bound to one company. Every statement that it starts names that company.

use std::sync::{Mutex, MutexGuard, PoisonError};

use sea_orm::sea_query::extension::postgres::PgFunc;
use sea_orm::sea_query::{
    Expr, ExprTrait, Func, IntoColumnRef, LikeExpr, LockType, Query, SelectStatement,
};
use sea_orm::{
    Condition, ConnectionTrait, DatabaseTransaction, DbBackend, EntityName, EntityTrait,
    FromQueryResult, IdenStatic, Iterable, ModelTrait, PrimaryKeyToColumn, QueryFilter,
    QuerySelect, QueryTrait, Select, TryGetable, Value,
};
use serde::Serialize;
use values::id::{CompanyId, RecordId};

use super::Result;

/// A longer list is one parameter, so that lists of any length share a prepared statement.
const MOST_LISTED: usize = 8;

/// The model of a table.
pub trait Row:
    ModelTrait<Entity: EntityTrait<Model = Self>> + FromQueryResult + Send + Sync + 'static
{
}

impl<M> Row for M where
    M: ModelTrait<Entity: EntityTrait<Model = M>> + FromQueryResult + Send + Sync + 'static
{
}

pub(super) type Column<M> = <<M as ModelTrait>::Entity as EntityTrait>::Column;

pub struct Session {
    pub(super) transaction: DatabaseTransaction,
    pub company: CompanyId,
    written: Mutex<Vec<&'static str>>,
}

impl Session {
    pub(super) fn new(transaction: DatabaseTransaction, company: CompanyId) -> Self {
        Self {
            transaction,
            company,
            written: Mutex::default(),
        }
    }

    pub async fn commit(self) -> Result<()> {
        Ok(self.transaction.commit().await?)
    }

    /// Sets a savepoint.
    pub async fn mark(&self, name: &'static str) -> Result<()> {
        self.run(&format!("SAVEPOINT {name}")).await
    }

    /// Ends a savepoint, and keeps or undoes what was written since.
    pub async fn leave_mark(&self, name: &'static str, keeps: bool) -> Result<()> {
        if !keeps {
            self.run(&format!("ROLLBACK TO SAVEPOINT {name}")).await?;
        }
        self.run(&format!("RELEASE SAVEPOINT {name}")).await
    }

    /// Lets PostgreSQL see how large the tables that this has written now are. It would go on with the plans
    /// that it made while they were small.
    pub async fn refresh_statistics(&self) -> Result<()> {
        let tables = self.tables().join(", ");
        if self.transaction.get_database_backend() == DbBackend::Postgres && !tables.is_empty() {
            self.run(&format!("ANALYZE (SKIP_LOCKED) {tables}")).await?;
        }
        Ok(())
    }

    pub fn has_written<M: Row>(&self) -> bool {
        self.tables().contains(&M::Entity::default().table_name())
    }

    /// Notes that a table is written to, and gives its name.
    pub(super) fn written<M: Row>(&self) -> &'static str {
        let table = M::Entity::default().table_name();
        if !self.has_written::<M>() {
            self.tables().push(table);
        }
        table
    }

    fn tables(&self) -> MutexGuard<'_, Vec<&'static str>> {
        self.written.lock().unwrap_or_else(PoisonError::into_inner)
    }

    async fn run(&self, sql: &str) -> Result<()> {
        self.transaction.execute_unprepared(sql).await?;
        Ok(())
    }

    /// The company's rows of a table.
    pub fn select<M: Row>(&self) -> Select<M::Entity> {
        M::Entity::find().filter(column::<M>("company_id").eq(self.company))
    }

    /// The same with no columns chosen yet, for sums and subqueries.
    pub fn query<M: Row>(&self) -> SelectStatement {
        self.select::<M>().select_only().into_query()
    }

    pub async fn all<E: EntityTrait>(&self, select: Select<E>) -> Result<Vec<E::Model>> {
        Ok(select.all(&self.transaction).await?)
    }

    pub async fn first<E: EntityTrait>(&self, select: Select<E>) -> Result<Option<E::Model>> {
        Ok(select.one(&self.transaction).await?)
    }

    /// The first row, locked until the transaction ends. On SQLite the transaction is the lock.
    pub async fn lock<E: EntityTrait>(&self, select: Select<E>) -> Result<Option<E::Model>> {
        self.first(select.lock(LockType::NoKeyUpdate)).await
    }

    /// The rows whose `name` column is one of `ids`, however many those are.
    pub async fn all_in<M: Row>(
        &self,
        name: &'static str,
        ids: &[impl RecordId],
    ) -> Result<Vec<M>> {
        self.all_among(name, stored(ids)).await
    }

    async fn all_among<M: Row>(&self, name: &'static str, ids: Vec<i64>) -> Result<Vec<M>> {
        if ids.is_empty() {
            return Ok(Vec::new());
        }
        self.all(self.select::<M>().filter(self.among(name, &ids)))
            .await
    }

    /// The condition that a column is one of `values`, however many those are.
    pub fn among<T: Clone + Serialize + Into<Value>>(
        &self,
        name: impl IntoColumnRef,
        values: &[T],
    ) -> Expr
    where
        Vec<T>: Into<Value>,
    {
        let column = Expr::col(name);
        match self.transaction.get_database_backend() {
            _ if values.len() <= MOST_LISTED => column.is_in(values.iter().cloned().map(Expr::val)),
            DbBackend::Postgres => column.eq(PgFunc::any(Expr::val(values.to_vec()))),
            _ => {
                let list = Expr::val(serde_json::json!(values).to_string());
                Expr::cust_with_exprs("? IN (SELECT value FROM json_each(?))", [column, list])
            }
        }
    }

    /// The rows of a query. Each field of `T` is read from the column of its name.
    pub async fn rows<T: FromQueryResult>(&self, query: &SelectStatement) -> Result<Vec<T>> {
        let rows = self.transaction.query_all(query).await?;
        rows.iter()
            .map(|row| Ok(T::from_query_result(row, "")?))
            .collect()
    }

    /// The values of a query that has one column.
    pub async fn scalars<T: TryGetable>(&self, query: &SelectStatement) -> Result<Vec<T>> {
        let rows = self.transaction.query_all(query).await?;
        rows.iter()
            .map(|row| Ok(row.try_get_by_index(0)?))
            .collect()
    }

    /// Writes the columns in which `after` differs from `before`.
    pub async fn update<M: Row>(&self, before: &M, after: &M) -> Result<()> {
        let mut update = Query::update();
        update.table(self.written::<M>());
        for name in Column::<M>::iter().filter(|&name| before.get(name) != after.get(name)) {
            update.value(name, after.get(name));
        }
        for name in key_columns::<M>() {
            update.and_where(Expr::col(name).eq(before.get(name)));
        }
        if !update.get_values().is_empty() {
            self.transaction.execute(&update).await?;
        }
        Ok(())
    }

    /// Sets one column of the rows with these ids.
    pub async fn set_all<M: Row>(
        &self,
        ids: &[impl RecordId],
        name: Column<M>,
        value: Expr,
    ) -> Result<()> {
        self.written::<M>();
        let rows = M::Entity::update_many().filter(column::<M>("company_id").eq(self.company));
        rows.filter(self.among("id", &stored(ids)))
            .col_expr(name, value)
            .exec(&self.transaction)
            .await?;
        Ok(())
    }

    pub async fn delete<M: Row>(&self, condition: Expr) -> Result<()> {
        self.written::<M>();
        let own = column::<M>("company_id").eq(self.company);
        M::Entity::delete_many()
            .filter(own)
            .filter(condition)
            .exec(&self.transaction)
            .await?;
        Ok(())
    }
}

fn stored(ids: &[impl RecordId]) -> Vec<i64> {
    ids.iter().map(|id| id.stored()).collect()
}

pub(super) fn key_columns<M: Row>() -> impl Iterator<Item = Column<M>> {
    <M::Entity as EntityTrait>::PrimaryKey::iter().map(PrimaryKeyToColumn::into_column)
}

/// A column that many tables share, by name.
pub fn column<M: Row>(name: &'static str) -> Expr {
    Expr::col((M::Entity::default(), name))
}

/// A 64-bit sum, zero over no rows. PostgreSQL would give a `numeric`.
pub fn sum(of: impl IdenStatic) -> Expr {
    Expr::from(Func::coalesce([
        Expr::from(Func::sum(Expr::col(of))),
        Expr::cust("0"),
    ]))
    .cast_as("bigint")
}

/// Whether `text` holds every word. `%` and `_` in a word are plain text.
pub fn contains_words(text: Expr, words: &[String]) -> Condition {
    words.iter().fold(Condition::all(), |all, word| {
        let plain = word
            .replace('!', "!!")
            .replace('%', "!%")
            .replace('_', "!_");
        all.add(
            text.clone()
                .like(LikeExpr::new(format!("%{plain}%")).escape('!')),
        )
    })
}

/// Groups by the first so many columns. PostgreSQL does not see that two expressions with parameters
/// are the same.
pub fn group_by_position(count: usize) -> impl Iterator<Item = Expr> {
    (1..=count).map(|position| Expr::cust(position.to_string()))
}
