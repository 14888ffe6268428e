//! A transaction bound to one company. Every statement that it starts names that company.

use std::sync::{Mutex, MutexGuard, PoisonError};

use futures_util::FutureExt;
use sea_orm::sea_query::extension::postgres::PgFunc;
use sea_orm::sea_query::{
    Expr, ExprTrait, Func, IntoColumnRef, LikeExpr, LockType, Query, SelectStatement,
};
use sea_orm::{
    Condition, DatabaseTransaction, DbBackend, DbErr, EntityName, EntityTrait, FromQueryResult,
    IdenStatic, Iterable, ModelTrait, PrimaryKeyToColumn, QueryFilter, QueryResult, QuerySelect,
    QueryTrait, Select, StatementBuilder, TryGetable, Value,
};
use serde::Serialize;
use values::id::{CompanyId, RecordId};

use super::Result;
use super::transaction::{OpenTransaction, Pending};

/// A longer list is one parameter, so that lists of any length share a prepared statement.
const MAX_LISTED: usize = 8;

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
    pub(super) transaction: Box<dyn OpenTransaction>,
    pub company: CompanyId,
    written: Mutex<Vec<&'static str>>,
}

impl Session {
    pub(super) fn new(transaction: DatabaseTransaction, company: CompanyId) -> Self {
        Self {
            transaction: Box::new(transaction),
            company,
            written: Mutex::default(),
        }
    }

    pub async fn commit(self) -> Result<()> {
        self.transaction.commit().await
    }

    /// Sets a savepoint.
    pub async fn savepoint(&self, name: &'static str) -> Result<()> {
        self.transaction
            .run_unprepared(format!("SAVEPOINT {name}"))
            .await
    }

    /// Ends a savepoint, and keeps or undoes what was written since.
    pub async fn release_savepoint(&self, name: &'static str, keeps: bool) -> Result<()> {
        if !keeps {
            self.transaction
                .run_unprepared(format!("ROLLBACK TO SAVEPOINT {name}"))
                .await?;
        }
        self.transaction
            .run_unprepared(format!("RELEASE SAVEPOINT {name}"))
            .await
    }

    /// Lets PostgreSQL see how large the tables that this has written now are. It would go on with the plans
    /// that it made while they were small.
    pub async fn refresh_statistics(&self) -> Result<()> {
        let tables = self.tables().join(", ");
        if self.transaction.backend() == DbBackend::Postgres && !tables.is_empty() {
            self.transaction
                .run_unprepared(format!("ANALYZE (SKIP_LOCKED) {tables}"))
                .await?;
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

    fn execute(&self, statement: &impl StatementBuilder) -> Pending<'_, ()> {
        self.transaction
            .run(self.transaction.backend().build(statement))
    }

    fn fetch<T: 'static>(
        &self,
        query: &SelectStatement,
        read: fn(&QueryResult) -> std::result::Result<T, DbErr>,
    ) -> Pending<'_, Vec<T>> {
        let rows = self
            .transaction
            .fetch(self.transaction.backend().build(query));
        async move {
            let rows = rows.await?;
            let mut values = Vec::with_capacity(rows.len());
            for row in rows {
                values.push(read(&row)?);
            }
            Ok(values)
        }
        .boxed()
    }

    /// The company's rows of a table.
    pub fn select<M: Row>(&self) -> Select<M::Entity> {
        M::Entity::find().filter(column::<M>("company_id").eq(self.company))
    }

    /// The same with no columns chosen yet, for sums and subqueries.
    pub fn query<M: Row>(&self) -> SelectStatement {
        self.select::<M>().select_only().into_query()
    }

    pub fn all<E: EntityTrait<Model: 'static>>(
        &self,
        select: Select<E>,
    ) -> Pending<'_, Vec<E::Model>> {
        self.rows(select.as_query())
    }

    pub fn first<E: EntityTrait<Model: 'static>>(
        &self,
        select: Select<E>,
    ) -> Pending<'_, Option<E::Model>> {
        let rows = self.all(select.limit(1));
        async { Ok(rows.await?.pop()) }.boxed()
    }

    /// The first row, locked until the transaction ends. On SQLite the transaction is the lock.
    pub fn lock<E: EntityTrait<Model: 'static>>(
        &self,
        select: Select<E>,
    ) -> Pending<'_, Option<E::Model>> {
        self.first(select.lock(LockType::NoKeyUpdate))
    }

    /// The rows whose `name` column is one of `ids`, however many those are.
    pub fn all_in<M: Row>(&self, name: &'static str, ids: &[impl RecordId]) -> Pending<'_, Vec<M>> {
        if ids.is_empty() {
            return std::future::ready(Ok(Vec::new())).boxed();
        }
        self.all(self.select::<M>().filter(self.among(name, &stored(ids))))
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
        match self.transaction.backend() {
            _ if values.len() <= MAX_LISTED => column.is_in(values.iter().cloned().map(Expr::val)),
            DbBackend::Postgres => column.eq(PgFunc::any(Expr::val(values.to_vec()))),
            _ => {
                let list = Expr::val(serde_json::json!(values).to_string());
                Expr::cust_with_exprs("? IN (SELECT value FROM json_each(?))", [column, list])
            }
        }
    }

    /// The rows of a query. Each field of `T` is read from the column of its name.
    pub fn rows<T: FromQueryResult + 'static>(
        &self,
        query: &SelectStatement,
    ) -> Pending<'_, Vec<T>> {
        self.fetch(query, |row| T::from_query_result(row, ""))
    }

    /// The values of a query that has one column.
    pub fn scalars<T: TryGetable + 'static>(&self, query: &SelectStatement) -> Pending<'_, Vec<T>> {
        self.fetch(query, |row| row.try_get_by_index(0))
    }

    /// Writes the columns in which `after` differs from `before`.
    pub fn update<M: Row>(&self, before: &M, after: &M) -> Pending<'_, ()> {
        let mut update = Query::update();
        update.table(self.written::<M>());
        for name in Column::<M>::iter().filter(|&name| before.get(name) != after.get(name)) {
            update.value(name, after.get(name));
        }
        for name in key_columns::<M>() {
            update.and_where(Expr::col(name).eq(before.get(name)));
        }
        if update.get_values().is_empty() {
            return std::future::ready(Ok(())).boxed();
        }
        self.execute(&update)
    }

    /// Sets one column of the rows with these ids.
    pub fn set_all<M: Row>(
        &self,
        ids: &[impl RecordId],
        name: Column<M>,
        value: Expr,
    ) -> Pending<'_, ()> {
        self.execute(
            Query::update()
                .table(self.written::<M>())
                .value(name, value)
                .and_where(column::<M>("company_id").eq(self.company))
                .and_where(self.among("id", &stored(ids))),
        )
    }

    pub fn delete<M: Row>(&self, condition: Expr) -> Pending<'_, ()> {
        self.execute(
            Query::delete()
                .from_table(self.written::<M>())
                .and_where(column::<M>("company_id").eq(self.company))
                .and_where(condition),
        )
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
