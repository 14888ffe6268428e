//! An open transaction, as a trait object. The compiler proves anew for every resolver that all which it
//! holds can be sent between threads, and the drivers' own types would make that proof long.

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use sea_orm::{ConnectionTrait, DatabaseTransaction, DbBackend, QueryResult, Statement};

use super::Result;

/// The work of a statement that is already built.
pub type Pending<'a, T> = BoxFuture<'a, Result<T>>;

pub(super) trait OpenTransaction: Send + Sync {
    fn backend(&self) -> DbBackend;

    fn fetch(&self, statement: Statement) -> Pending<'_, Vec<QueryResult>>;

    fn run(&self, statement: Statement) -> Pending<'_, ()>;

    fn run_unprepared(&self, sql: String) -> Pending<'_, ()>;

    fn commit(self: Box<Self>) -> Pending<'static, ()>;
}

impl OpenTransaction for DatabaseTransaction {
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

    fn commit(self: Box<Self>) -> Pending<'static, ()> {
        async { Ok(DatabaseTransaction::commit(*self).await?) }.boxed()
    }
}
