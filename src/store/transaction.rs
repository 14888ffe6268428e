//! An open transaction of one company, in which each statement runs at once.

use std::sync::Arc;

use entity::{AnyRow, Table};
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use sea_orm::{ConnectionTrait, DatabaseTransaction, DbBackend, DbErr, QueryResult, Statement};
use values::id::CompanyId;

use super::Result;
use super::statements::Write;

/// The work of a statement that is already built.
pub type Pending<'a, T> = BoxFuture<'a, Result<T>>;

#[derive(Clone)]
pub(super) struct Transaction {
    driver: Arc<dyn Driver>,
    pub company: CompanyId,
}

impl Transaction {
    pub fn new(transaction: DatabaseTransaction, company: CompanyId) -> Self {
        Self {
            driver: Arc::new(transaction),
            company,
        }
    }

    pub fn backend(&self) -> DbBackend {
        self.driver.backend()
    }

    pub fn fetch(&self, statement: Statement) -> Pending<'_, Vec<QueryResult>> {
        self.driver.fetch(statement)
    }

    pub async fn fetch_rows(
        &self,
        table: &Table,
        statement: Statement,
    ) -> Result<Vec<Box<dyn AnyRow>>> {
        let rows = self.fetch(statement).await?;
        Ok(rows
            .into_iter()
            .map(|row| (table.read)(&row))
            .collect::<std::result::Result<_, _>>()?)
    }

    pub fn run(&self, statement: Statement) -> Pending<'_, ()> {
        self.driver.run(statement)
    }

    pub fn run_unprepared(&self, sql: impl Into<String>) -> Pending<'_, ()> {
        self.driver.run_unprepared(sql.into())
    }

    pub async fn write(&self, write: Write<'_>) -> Result<()> {
        for statement in write.statements(self.backend(), self.company) {
            self.run(statement).await?;
        }
        Ok(())
    }

    pub fn commit(self) -> Pending<'static, ()> {
        self.driver.commit()
    }
}

/// The compiler proves anew for every resolver that all which it holds can be sent between threads. The drivers'
/// own types would make that proof long, so they are behind a trait object.
trait Driver: Send + Sync {
    fn backend(&self) -> DbBackend;

    fn fetch(&self, statement: Statement) -> Pending<'_, Vec<QueryResult>>;

    fn run(&self, statement: Statement) -> Pending<'_, ()>;

    fn run_unprepared(&self, sql: String) -> Pending<'_, ()>;

    fn commit(self: Arc<Self>) -> Pending<'static, ()>;
}

impl Driver for DatabaseTransaction {
    fn backend(&self) -> DbBackend {
        self.get_database_backend()
    }

    fn fetch(&self, statement: Statement) -> Pending<'_, Vec<QueryResult>> {
        async { Ok(self.query_all_raw(statement).await?) }.boxed()
    }

    fn run(&self, statement: Statement) -> Pending<'_, ()> {
        async { Ok(self.execute_raw(statement).await.map(drop)?) }.boxed()
    }

    fn run_unprepared(&self, sql: String) -> Pending<'_, ()> {
        async move { Ok(self.execute_unprepared(&sql).await.map(drop)?) }.boxed()
    }

    fn commit(self: Arc<Self>) -> Pending<'static, ()> {
        let in_use = || DbErr::Custom("the transaction is still in use".to_owned());
        async move { Ok(DatabaseTransaction::commit(Arc::into_inner(self).ok_or_else(in_use)?).await?) }.boxed()
    }
}
