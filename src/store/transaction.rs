//! An open transaction of one company, in which each statement runs at once.

use std::sync::Arc;

use entity::{AnyRow, Table};
use futures_util::FutureExt;
use futures_util::future::{BoxFuture, join, lazy};
use sea_orm::{ConnectionTrait, DatabaseTransaction, DbBackend, DbErr, QueryResult, Statement};
use values::id::CompanyId;

use super::Result;
use super::statements::{Operation, Write};
use super::statistics::Statistics;

/// More rows are stored a table at a time, so that each has statistics when the next refers to it.
const MAX_ROWS_AS_ONE: usize = 2_000;

/// The work of a statement that is already built.
pub type Pending<'a, T> = BoxFuture<'a, Result<T>>;

#[derive(Clone)]
pub(super) struct Transaction {
    driver: Arc<dyn Driver>,
    pub company: CompanyId,
    statistics: Statistics,
}

impl Transaction {
    pub fn new(
        transaction: DatabaseTransaction,
        company: CompanyId,
        statistics: Statistics,
    ) -> Self {
        Self {
            driver: Arc::new(transaction),
            company,
            statistics,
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

    /// In order. Each statement is built while the one before it runs.
    pub async fn write(&self, writes: &[Write]) -> Result<()> {
        for write in writes {
            let mut statements = write.statements(self.backend(), self.company);
            let mut next = statements.next();
            while let Some(statement) = next {
                let done;
                (done, next) = join(self.run(statement), lazy(|_| statements.next())).await;
                done?;
            }
            self.count(write).await?;
        }
        Ok(())
    }

    /// The same in one round trip and in any order, where that can be done.
    pub async fn write_as_one(&self, writes: &[Write]) -> Result<()> {
        let rows = writes.iter().map(|write| write.rows.len()).sum();
        if self.backend() != DbBackend::Postgres || !(1..=MAX_ROWS_AS_ONE).contains(&rows) {
            return self.write(writes).await;
        }
        self.run(Write::joined(writes, self.company)).await?;
        for write in writes {
            self.count(write).await?;
        }
        Ok(())
    }

    async fn count(&self, Write { shape, rows, .. }: &Write) -> Result<()> {
        match shape.operation {
            Operation::Update(_) => Ok(()),
            _ => self.statistics.count(self, shape.table, rows.len()).await,
        }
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
        async { Ok(self.query_all_raw(planned_once(statement)).await?) }.boxed()
    }

    fn run(&self, statement: Statement) -> Pending<'_, ()> {
        async { Ok(self.execute_raw(planned_once(statement)).await.map(drop)?) }.boxed()
    }

    fn run_unprepared(&self, sql: String) -> Pending<'_, ()> {
        async move { Ok(self.execute_unprepared(&sql).await.map(drop)?) }.boxed()
    }

    fn commit(self: Arc<Self>) -> Pending<'static, ()> {
        let in_use = || DbErr::Custom("the transaction is still in use".to_owned());
        async move { Ok(DatabaseTransaction::commit(Arc::into_inner(self).ok_or_else(in_use)?).await?) }.boxed()
    }
}

/// SQLite plans with the value of a limit that is a bare parameter, and so prepares its statement again at each use.
fn planned_once(mut statement: Statement) -> Statement {
    if statement.db_backend == DbBackend::Sqlite && statement.sql.contains(" LIMIT ?") {
        statement.sql = statement.sql.replace(" LIMIT ?", " LIMIT 0 + ?");
    }
    statement
}
