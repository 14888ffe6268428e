//! A migration: SQL for both databases, with fills in Rust between its parts.

use std::pin::Pin;

use sea_orm::{ConnectionTrait, DatabaseTransaction, DbBackend, DbErr, FromQueryResult};

use crate::{Fill, alter, dialect, statistics, tokens};

/// A named list of steps, which run in the order in which they are added.
pub struct Migration {
    pub name: &'static str,
    steps: Vec<Box<dyn Step>>,
}

impl Migration {
    pub fn new(name: &'static str) -> Self {
        let steps = Vec::new();
        Self { name, steps }
    }

    pub fn sql(mut self, script: &'static str) -> Self {
        self.steps.push(Box::new(Script(script)));
        self
    }

    pub fn fill<Row: FromQueryResult + 'static>(mut self, fill: Fill<Row>) -> Self {
        self.steps.push(Box::new(fill));
        self
    }

    pub(crate) async fn apply(&self, transaction: &DatabaseTransaction) -> Result<(), DbErr> {
        for step in &self.steps {
            step.start(transaction).await?;
        }
        Ok(())
    }
}

type StepFuture<'a> = Pin<Box<dyn Future<Output = Result<(), DbErr>> + Send + 'a>>;

trait Step: Send + Sync {
    fn start<'a>(&'a self, transaction: &'a DatabaseTransaction) -> StepFuture<'a>;
}

impl<Row: FromQueryResult> Step for Fill<Row> {
    fn start<'a>(&'a self, transaction: &'a DatabaseTransaction) -> StepFuture<'a> {
        Box::pin(self.apply(transaction))
    }
}

struct Script(&'static str);

impl Step for Script {
    fn start<'a>(&'a self, transaction: &'a DatabaseTransaction) -> StepFuture<'a> {
        Box::pin(async move {
            for sql in dialect::statements(self.0, transaction.get_database_backend()) {
                execute(transaction, &sql).await?;
            }
            Ok(())
        })
    }
}

async fn execute(transaction: &DatabaseTransaction, sql: &str) -> Result<(), DbErr> {
    if transaction.get_database_backend() != DbBackend::Sqlite {
        return transaction.execute_unprepared(sql).await.map(drop);
    }
    let statement = tokens::split(sql);
    if let Some(alteration) = tokens::after(&statement, &["ALTER", "TABLE"]) {
        alter::table(transaction, alteration).await?;
    } else {
        transaction.execute_unprepared(sql).await?;
        if tokens::after(&statement, &["CREATE"]).is_none() {
            return Ok(());
        }
    }
    // At once, so that the next statement can state better ones, and a fill is planned well.
    statistics::complete(transaction).await
}
