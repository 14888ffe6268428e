//! The connection pools, and the two ways to begin a transaction.

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use entity::company;
use sea_orm::sqlx::sqlite::{SqliteJournalMode, SqliteSynchronous};
use sea_orm::{
    AccessMode, ConnectOptions, ConnectionTrait, DatabaseConnection, DbBackend, DbErr, EntityTrait,
    IsolationLevel, QueryOrder, SqliteTransactionMode, TransactionOptions, TransactionTrait, sqlx,
};
use values::id::CompanyId;

use super::statistics::Statistics;
use super::transaction::Transaction;
use super::{Location, Result, Session, backup, migrate};

/// How long a request waits for a connection, or for another process's write on SQLite.
const TIMEOUT: Duration = Duration::from_secs(30);
const POOL_SIZE: u32 = 8;

/// What differs between the pool that reads and the one that writes.
struct Tuning {
    /// For SQLite's pages. A reader drops its own at every write, and a large write goes back to the same ones.
    cache_kb: i32,
    postgres: &'static str,
}

/// Every query names its company, so an index always leads to its rows. Statistics from when a table was
/// small would have PostgreSQL read all of it.
const READING: Tuning = Tuning {
    cache_kb: 2_000,
    postgres: "SET enable_seqscan = off; SET jit = off",
};

/// A write looks rows up by their keys, as its foreign keys do. A plan that looked at the values would take a company
/// that is newer than the statistics for empty, and read all of its rows to find one.
const WRITING: Tuning = Tuning {
    cache_kb: 40_000,
    postgres: "SET enable_seqscan = off; SET jit = off; \
        SET plan_cache_mode = force_generic_plan; SET random_page_cost = 1.1",
};

const PREPARED_STATEMENTS: usize = 250;

/// Another process that waits for SQLite's lock tries every 100 ms.
const PAUSE: Duration = Duration::from_millis(105);

/// Reads and writes have a pool each, so writers that queue for a lock never hold up a report.
#[derive(Clone)]
pub struct Database {
    readers: DatabaseConnection,
    writers: DatabaseConnection,
    statements: Arc<AtomicU64>,
    statistics: Statistics,
}

impl Database {
    /// Connects, creating a SQLite file if there is none, and migrates.
    pub async fn open(location: &Location) -> Result<Self> {
        let writer_count = match location {
            Location::Sqlite(_) => 1,
            Location::Postgres(_) => POOL_SIZE,
        };
        let mut writers = connect(location, writer_count, &WRITING).await?;
        migrate::run(&writers).await?;
        let mut readers = connect(location, POOL_SIZE, &READING).await?;
        let statements = Arc::new(AtomicU64::new(0));
        for pool in [&mut readers, &mut writers] {
            let statements = Arc::clone(&statements);
            pool.set_metric_callback(move |_| {
                statements.fetch_add(1, Ordering::Relaxed);
            });
        }
        Ok(Self {
            readers,
            writers,
            statements,
            statistics: Statistics::default(),
        })
    }

    /// One unchanging state of a company's books.
    pub async fn snapshot(&self, company: CompanyId) -> Result<Session> {
        let mut options = TransactionOptions::default();
        if self.readers.get_database_backend() == DbBackend::Postgres {
            options.isolation_level = Some(IsolationLevel::RepeatableRead);
            options.access_mode = Some(AccessMode::ReadOnly);
        }
        // A `begin` that is dropped halfway leaves its connection in an unknown state.
        let readers = self.readers.clone();
        let begun = tokio::spawn(async move { readers.begin_with_options(options).await }).await;
        let transaction = begun.map_err(|error| DbErr::Custom(error.to_string()))??;
        Ok(Session::reading(Transaction::new(
            transaction,
            company,
            self.statistics.clone(),
        )))
    }

    /// A write transaction. Begin it in a task that nothing cancels, and lock the company first.
    pub async fn transaction(&self, company: CompanyId) -> Result<Session> {
        let options = write_options(self.writers.get_database_backend());
        let transaction = self.writers.begin_with_options(options).await?;
        Ok(Session::writing(Transaction::new(
            transaction,
            company,
            self.statistics.clone(),
        )))
    }

    /// Lets another process write, between two transactions of a long run.
    pub async fn give_way(&self) {
        if self.writers.get_database_backend() == DbBackend::Sqlite {
            tokio::time::sleep(PAUSE).await;
        }
    }

    /// Every company, oldest first. This alone reads across companies.
    pub async fn companies(&self) -> Result<Vec<company::Model>> {
        Ok(company::Entity::find()
            .order_by_asc(company::Column::CreatedAt)
            .all(&self.readers)
            .await?)
    }

    /// Writes a copy of a SQLite database.
    pub async fn back_up(&self, target: &Path) -> Result<()> {
        backup::write(&self.readers, target).await
    }

    pub async fn ping(&self) -> Result<()> {
        self.readers.execute_unprepared("SELECT 1").await?;
        Ok(())
    }

    /// How many SQL statements have run.
    pub fn statement_count(&self) -> u64 {
        self.statements.load(Ordering::Relaxed)
    }

    /// Waits for open transactions to end, then disconnects.
    pub async fn close(&self) -> Result<()> {
        self.readers.close_by_ref().await?;
        Ok(self.writers.close_by_ref().await?)
    }
}

/// A writer must see what was committed while it waited for its lock, whatever the server's default.
pub(super) fn write_options(backend: DbBackend) -> TransactionOptions {
    TransactionOptions {
        isolation_level: (backend == DbBackend::Postgres).then_some(IsolationLevel::ReadCommitted),
        access_mode: None,
        sqlite_transaction_mode: Some(SqliteTransactionMode::Immediate),
    }
}

async fn connect(
    location: &Location,
    connections: u32,
    tuning: &'static Tuning,
) -> Result<DatabaseConnection> {
    let mut options = match location {
        Location::Postgres(url) => {
            let mut options = ConnectOptions::new(url);
            options.map_sqlx_postgres_opts(|postgres| {
                postgres.statement_cache_capacity(PREPARED_STATEMENTS)
            });
            options.map_sqlx_postgres_pool_opts(move |pool| {
                pool.after_connect(move |connection, _| {
                    Box::pin(async move {
                        sqlx::Executor::execute(connection, tuning.postgres)
                            .await
                            .map(drop)
                    })
                })
            });
            options
        }
        Location::Sqlite(path) => {
            let path = path.clone();
            // The path is set apart from the URL, where `?` and `%` would mean something.
            let mut options = ConnectOptions::new("sqlite:mizan.db");
            options.map_sqlx_sqlite_opts(move |sqlite| {
                sqlite
                    .filename(&path)
                    .create_if_missing(true)
                    .journal_mode(SqliteJournalMode::Wal)
                    .synchronous(SqliteSynchronous::Full)
                    .foreign_keys(true)
                    .busy_timeout(TIMEOUT)
                    .pragma("cache_size", (-tuning.cache_kb).to_string())
                    .pragma("temp_store", "memory")
                    .pragma("journal_size_limit", "64000000")
                    .statement_cache_capacity(PREPARED_STATEMENTS)
                    .row_buffer_size(2_000)
            });
            options
        }
    };
    options
        .max_connections(connections)
        .acquire_timeout(TIMEOUT)
        .test_before_acquire(matches!(location, Location::Postgres(_)))
        .sqlx_logging(false);
    // SQLite does not wait when two processes turn a new file to WAL at once; one is told "locked".
    let mut tries_left = 100;
    loop {
        match sea_orm::Database::connect(options.clone()).await {
            Err(error) if tries_left > 0 && error.to_string().contains("database is locked") => {
                tries_left -= 1;
                tokio::time::sleep(Duration::from_millis(20)).await;
            }
            connected => return Ok(connected?),
        }
    }
}
