//! A transaction bound to one company. Every statement that it starts names that company.

use sea_orm::sea_query::{
    Expr, ExprTrait, Func, LikeExpr, LockType, OnConflict, Query, SelectStatement,
};
use sea_orm::{
    Condition, ConnectionTrait, DatabaseTransaction, EntityTrait, FromQueryResult, IdenStatic,
    Iterable, ModelTrait, PrimaryKeyToColumn, QueryFilter, QuerySelect, QueryTrait, Select,
    TryGetableMany,
};

use super::Result;

/// SQLite takes 32,766 parameters in a statement and PostgreSQL 65,535.
const MAX_PARAMETERS: usize = 30_000;

/// The model of a table.
pub trait Row:
    ModelTrait<Entity: EntityTrait<Model = Self>> + FromQueryResult + Send + Sync + 'static
{
}

impl<M> Row for M where
    M: ModelTrait<Entity: EntityTrait<Model = M>> + FromQueryResult + Send + Sync + 'static
{
}

type Column<M> = <<M as ModelTrait>::Entity as EntityTrait>::Column;

pub struct Session {
    pub(super) transaction: DatabaseTransaction,
    pub company: i64,
}

impl Session {
    pub(super) fn new(transaction: DatabaseTransaction, company: i64) -> Self {
        Self {
            transaction,
            company,
        }
    }

    pub async fn commit(self) -> Result<()> {
        Ok(self.transaction.commit().await?)
    }

    /// Sets a savepoint.
    pub async fn mark(&self) -> Result<()> {
        self.run("SAVEPOINT mark").await
    }

    pub async fn return_to_mark(&self) -> Result<()> {
        self.run("ROLLBACK TO SAVEPOINT mark").await
    }

    pub async fn release_mark(&self) -> Result<()> {
        self.run("RELEASE SAVEPOINT mark").await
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

    /// The rows whose `name` column is one of `values`, however many those are.
    pub async fn all_in<M: Row>(&self, name: &'static str, values: &[i64]) -> Result<Vec<M>> {
        let mut rows = Vec::new();
        for chunk in values.chunks(MAX_PARAMETERS) {
            let among = column::<M>(name).is_in(chunk.iter().copied());
            rows.extend(self.all(self.select::<M>().filter(among)).await?);
        }
        Ok(rows)
    }

    /// The rows of a query, as tuples.
    pub async fn tuples<T: TryGetableMany>(&self, query: &SelectStatement) -> Result<Vec<T>> {
        let rows = self.transaction.query_all(query).await?;
        rows.iter()
            .map(|row| Ok(row.try_get_many_by_index()?))
            .collect()
    }

    pub async fn insert<M: Row>(&self, rows: &[M]) -> Result<()> {
        self.insert_or(rows, None).await
    }

    /// Inserts rows, or where the key exists adds their `amounts` columns to the stored ones.
    pub async fn insert_or_add<M: Row>(&self, rows: &[M], amounts: &[&'static str]) -> Result<()> {
        let mut conflict = OnConflict::columns(key_columns::<M>());
        for &name in amounts {
            conflict.value(name, column::<M>(name).add(Expr::col(("excluded", name))));
        }
        self.insert_or(rows, Some(conflict)).await
    }

    /// Inserts rows, or where the key exists writes them over the stored ones.
    pub async fn save<M: Row>(&self, rows: &[M]) -> Result<()> {
        let is_key = |name: &Column<M>| key_columns::<M>().any(|key| key.as_str() == name.as_str());
        let mut conflict = OnConflict::columns(key_columns::<M>());
        conflict.update_columns(Column::<M>::iter().filter(|name| !is_key(name)));
        self.insert_or(rows, Some(conflict)).await
    }

    async fn insert_or<M: Row>(&self, rows: &[M], conflict: Option<OnConflict>) -> Result<()> {
        for chunk in rows.chunks(MAX_PARAMETERS / Column::<M>::iter().count()) {
            let mut insert = Query::insert();
            insert
                .into_table(M::Entity::default())
                .columns(Column::<M>::iter());
            for row in chunk {
                insert.values_panic(Column::<M>::iter().map(|name| row.get(name).into()));
            }
            if let Some(conflict) = &conflict {
                insert.on_conflict(conflict.clone());
            }
            self.transaction.execute(&insert).await?;
        }
        Ok(())
    }

    /// Writes the columns in which `after` differs from `before`.
    pub async fn update<M: Row>(&self, before: &M, after: &M) -> Result<()> {
        let mut update = Query::update();
        update.table(M::Entity::default());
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
    pub async fn set_all<M: Row>(&self, ids: &[i64], name: Column<M>, value: Expr) -> Result<()> {
        for chunk in ids.chunks(MAX_PARAMETERS) {
            let rows = M::Entity::update_many().filter(column::<M>("company_id").eq(self.company));
            let rows = rows.filter(column::<M>("id").is_in(chunk.iter().copied()));
            rows.col_expr(name, value.clone())
                .exec(&self.transaction)
                .await?;
        }
        Ok(())
    }

    pub async fn delete<M: Row>(&self, condition: Expr) -> Result<()> {
        let own = column::<M>("company_id").eq(self.company);
        M::Entity::delete_many()
            .filter(own)
            .filter(condition)
            .exec(&self.transaction)
            .await?;
        Ok(())
    }
}

fn key_columns<M: Row>() -> impl Iterator<Item = Column<M>> {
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
