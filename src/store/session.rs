//! A transaction bound to one company, and how it reads. Every statement that it starts names that company.

use std::any::Any;
use std::sync::Arc;

use entity::{AnyRow, HasTable, Table, company};
use futures_util::FutureExt;
use sea_orm::sea_query::{Expr, ExprTrait, Func, IntoColumnRef, LikeExpr, Query, SelectStatement};
use sea_orm::{
    Condition, DbErr, EntityTrait, FromQueryResult, IdenStatic, ModelTrait, QueryFilter,
    QueryResult, QuerySelect, QueryTrait, Select, Statement, TryGetable, Value,
};
use serde::Serialize;
use tokio::sync::Mutex;
use values::id::{CompanyId, RecordId};

use super::Result;
use super::lookup::{self, Lookup};
use super::transaction::{Pending, Transaction};
use super::unit_of_work::{Key, UnitOfWork};

/// The model of a table.
pub trait Row:
    ModelTrait<Entity: EntityTrait<Model = Self>> + FromQueryResult + AnyRow + HasTable
{
}

impl<M> Row for M where
    M: ModelTrait<Entity: EntityTrait<Model = M>> + FromQueryResult + AnyRow + HasTable
{
}

pub struct Session {
    pub(super) transaction: Transaction,
    pub company: CompanyId,

    /// A snapshot has none.
    pub(super) unit: Option<Mutex<UnitOfWork>>,
}

impl Session {
    pub(super) fn reading(transaction: Transaction) -> Self {
        Self {
            company: transaction.company,
            transaction,
            unit: None,
        }
    }

    pub(super) fn writing(transaction: Transaction) -> Self {
        Self {
            unit: Some(Mutex::new(UnitOfWork::new(transaction.clone()))),
            ..Self::reading(transaction)
        }
    }

    /// The company's rows of a table.
    pub fn select<M: Row>(&self) -> Select<M::Entity> {
        M::Entity::find().filter(column::<M>("company_id").eq(self.company))
    }

    /// The same with no columns chosen yet, for sums and subqueries.
    pub fn query<M: Row>(&self) -> SelectStatement {
        self.select::<M>().select_only().into_query()
    }

    pub fn all<E: EntityTrait<Model: AnyRow + HasTable>>(
        &self,
        select: Select<E>,
    ) -> Pending<'_, Vec<E::Model>> {
        let statement = self.transaction.backend().build(select.as_query());
        models(self.read(E::Model::table(), statement))
    }

    pub fn first<E: EntityTrait<Model: AnyRow + HasTable>>(
        &self,
        select: Select<E>,
    ) -> Pending<'_, Option<E::Model>> {
        let rows = self.all(select.limit(1));
        async { Ok(rows.await?.pop()) }.boxed()
    }

    /// The company's own row, locked until the transaction ends.
    pub async fn lock_company(&self) -> Result<Option<company::Model>> {
        let id = vec![Key::Number(self.company.stored())];
        let lookup = Lookup::new(company::Model::table(), "company_id", id);
        let locking = lookup.map(|lookup| Lookup {
            locks: true,
            ..lookup
        });
        Ok(models(self.look_up(locking)).await?.pop())
    }

    /// The rows whose `name` column is one of `ids`, however many those are.
    pub fn all_in<M: Row>(&self, name: &'static str, ids: &[impl RecordId]) -> Pending<'_, Vec<M>> {
        let ids = ids.iter().map(|id| Key::Number(id.stored())).collect();
        models(self.look_up(Lookup::new(M::table(), name, ids)))
    }

    /// The same for a column of text.
    pub fn all_named<M: Row>(&self, name: &'static str, texts: Vec<String>) -> Pending<'_, Vec<M>> {
        let texts = texts.into_iter().map(Key::Text).collect();
        models(self.look_up(Lookup::new(M::table(), name, texts)))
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
        lookup::among(self.transaction.backend(), name, values)
    }

    /// The rows of a query. Each field of `T` is read from the column of its name.
    pub fn rows<T: FromQueryResult + 'static>(
        &self,
        query: &SelectStatement,
    ) -> Pending<'_, Vec<T>> {
        self.fetch(query, |row| T::from_query_result(row, ""))
    }

    /// The rows of a query of some integer columns, none of them null. They travel as one text, since the drivers take
    /// longer over thousands of rows than the database does.
    pub async fn integers<const N: usize>(
        &self,
        columns: [&'static str; N],
        query: SelectStatement,
    ) -> Result<Vec<[i64; N]>> {
        let mut packed = Query::select();
        packed
            .expr(Expr::cust(format!(
                "coalesce(string_agg(concat_ws(' ', {}), ' '), '')",
                columns.join(", ")
            )))
            .from_subquery(query, "integers");
        let text = self.scalars::<String>(&packed).await?.concat();
        let numbers: std::result::Result<Vec<i64>, _> =
            text.split_ascii_whitespace().map(str::parse).collect();
        let numbers = numbers.map_err(|error| DbErr::Type(error.to_string()))?;
        Ok(numbers.as_chunks().0.to_vec())
    }

    /// The values of a query that has one column.
    pub fn scalars<T: TryGetable + 'static>(&self, query: &SelectStatement) -> Pending<'_, Vec<T>> {
        self.fetch(query, |row| row.try_get_by_index(0))
    }

    fn fetch<T: 'static>(
        &self,
        query: &SelectStatement,
        read: fn(&QueryResult) -> std::result::Result<T, DbErr>,
    ) -> Pending<'_, Vec<T>> {
        let rows = self.results(self.transaction.backend().build(query));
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

    fn results(&self, statement: Statement) -> Pending<'_, Vec<QueryResult>> {
        async move {
            if let Some(unit) = &self.unit {
                unit.lock().await.store_for(&statement.sql).await?;
            }
            self.transaction.fetch(statement).await
        }
        .boxed()
    }

    fn read(&self, table: &'static Table, statement: Statement) -> Pending<'_, Rows> {
        async move {
            Ok(match &self.unit {
                Some(unit) => Rows::Shared(unit.lock().await.query(table, statement).await?),
                None => Rows::Own(self.transaction.fetch_rows(table, statement).await?),
            })
        }
        .boxed()
    }

    fn look_up(&self, lookup: Result<Lookup>) -> Pending<'_, Rows> {
        async move {
            let lookup = lookup?;
            match &self.unit {
                _ if lookup.values.is_empty() => Ok(Rows::Own(Vec::new())),
                Some(unit) => Ok(Rows::Shared(unit.lock().await.look_up(lookup).await?)),
                None => {
                    self.read(lookup.table, lookup.statement(&self.transaction))
                        .await
                }
            }
        }
        .boxed()
    }
}

enum Rows {
    Own(Vec<Box<dyn AnyRow>>),
    /// With a unit of work.
    Shared(Vec<Arc<dyn AnyRow>>),
}

fn models<M: AnyRow + Clone>(rows: Pending<'_, Rows>) -> Pending<'_, Vec<M>> {
    let typed = |rows: Rows| {
        let models: Option<Vec<M>> = match rows {
            Rows::Own(rows) => rows
                .into_iter()
                .map(|row| Some(*(row as Box<dyn Any>).downcast().ok()?))
                .collect(),
            Rows::Shared(rows) => rows
                .iter()
                .map(|row| model(row.as_ref()).cloned())
                .collect(),
        };
        Ok(models.ok_or_else(|| DbErr::Custom("a row of another table".to_owned()))?)
    };
    rows.map(move |rows| typed(rows?)).boxed()
}

/// A row as its model, if it is one of that table.
pub fn model<M: AnyRow>(row: &dyn AnyRow) -> Option<&M> {
    (row as &dyn Any).downcast_ref()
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
