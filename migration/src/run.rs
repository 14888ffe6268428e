//! Applies every pending migration in one transaction, under a lock. So a failure or a kill leaves
//! the old database whole, and any number of processes can start at once.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use sea_orm::sqlx::sqlite::SqlitePoolOptions;
use sea_orm::{
    ConnectionTrait, DatabaseConnection, DatabaseTransaction, DbBackend, DbErr, FromQueryResult,
    IsolationLevel, SqliteTransactionMode, Statement, TransactionOptions, TransactionTrait,
};

use crate::{Error, Migration, statistics};

/// "Mizan" in ASCII: the key of the advisory lock on PostgreSQL.
const LOCK_KEY: i64 = 0x4d_69_7a_61_6e;

/// How long to wait for SQLite's lock, which another process holds for the whole of its migration.
const SQLITE_LOCK_TIMEOUT: Duration = Duration::from_secs(60 * 60);

/// This bounds a sort's memory too.
const SQLITE_CACHE_KB: i32 = 4_000;

/// Applies those of `migrations` that the database lacks.
pub async fn run(database: &DatabaseConnection, migrations: &[Migration]) -> Result<(), Error> {
    // Looking first lets a command start while a long write holds SQLite's lock.
    // A new database has no such table. Any other failure comes back when migrating.
    let names = applied(database).await.unwrap_or_default();
    if pending(&names, migrations)?.is_empty() {
        return Ok(());
    }
    if database.get_database_backend() != DbBackend::Sqlite {
        return migrate(database, migrations).await;
    }
    let connection = migrating_connection(database);
    let outcome = migrate(&connection, migrations).await;
    let closed = connection.close().await;
    outcome?;
    closed?;
    // A connection notices a new schema when it next runs a statement, not when it prepares one.
    applied(database).await?;
    Ok(())
}

/// A rebuild needs foreign keys off, which SQLite allows only outside a transaction. This connection
/// serves nothing else, so no failure can leave them off for another's write.
fn migrating_connection(database: &DatabaseConnection) -> DatabaseConnection {
    let options = database.get_sqlite_connection_pool().connect_options();
    let options = (*options)
        .clone()
        .foreign_keys(false)
        .busy_timeout(SQLITE_LOCK_TIMEOUT)
        // Sorts and statement journals grow with the table.
        .pragma("temp_store", "file")
        .pragma("cache_size", (-SQLITE_CACHE_KB).to_string());
    let pool = SqlitePoolOptions::new().max_connections(1);
    pool.connect_lazy_with(options).into()
}

async fn migrate(database: &DatabaseConnection, migrations: &[Migration]) -> Result<(), Error> {
    let transaction = begin_locked(database).await?;
    match apply_pending(&transaction, migrations).await {
        Ok(()) => Ok(transaction.commit().await?),
        Err(error) => {
            // This fails when the database has rolled back already, and the first error says why.
            _ = transaction.rollback().await;
            Err(error)
        }
    }
}

async fn begin_locked(database: &DatabaseConnection) -> Result<DatabaseTransaction, DbErr> {
    let is_postgres = database.get_database_backend() == DbBackend::Postgres;
    let options = TransactionOptions {
        // It must see what was committed while it waited for the lock, whatever the server's default.
        isolation_level: is_postgres.then_some(IsolationLevel::ReadCommitted),
        access_mode: None,
        sqlite_transaction_mode: Some(SqliteTransactionMode::Immediate),
    };
    let transaction = database.begin_with_options(options).await?;
    if is_postgres {
        let lock = format!("SELECT pg_advisory_xact_lock({LOCK_KEY})");
        transaction.execute_unprepared(&lock).await?;
    }
    Ok(transaction)
}

async fn apply_pending(
    transaction: &DatabaseTransaction,
    migrations: &[Migration],
) -> Result<(), Error> {
    create_history(transaction).await?;
    for migration in pending(&applied(transaction).await?, migrations)? {
        let name = migration.name;
        let outcome = apply(transaction, migration).await;
        outcome.map_err(|source| Error::Failed { name, source })?;
    }
    Ok(())
}

async fn apply(transaction: &DatabaseTransaction, migration: &Migration) -> Result<(), DbErr> {
    migration.apply(transaction).await?;
    if transaction.get_database_backend() == DbBackend::Sqlite {
        statistics::complete(transaction).await?;
        statistics::publish(transaction).await?;
        check_foreign_keys(transaction).await?;
    }
    record(transaction, migration.name).await
}

/// Of every table, because none was enforced while the migration wrote.
async fn check_foreign_keys(transaction: &DatabaseTransaction) -> Result<(), DbErr> {
    #[derive(FromQueryResult)]
    struct Violation {
        child: String,
        parent: String,
    }
    let query = r#"SELECT "table" AS child, parent FROM pragma_foreign_key_check LIMIT 1"#;
    let query = Statement::from_string(DbBackend::Sqlite, query);
    match Violation::find_by_statement(query).one(transaction).await? {
        None => Ok(()),
        Some(Violation { child, parent }) => Err(DbErr::Migration(format!(
            "a row of {child} violates its foreign key to {parent}"
        ))),
    }
}

async fn create_history(transaction: &DatabaseTransaction) -> Result<(), DbErr> {
    let integer = match transaction.get_database_backend() {
        DbBackend::Sqlite => "integer",
        _ => "bigint",
    };
    let columns =
        format!(r#""version" varchar NOT NULL PRIMARY KEY, "applied_at" {integer} NOT NULL"#);
    let create = format!(r#"CREATE TABLE IF NOT EXISTS "seaql_migrations" ( {columns} )"#);
    transaction.execute_unprepared(&create).await.map(drop)
}

async fn record(transaction: &DatabaseTransaction, name: &str) -> Result<(), DbErr> {
    let now = SystemTime::now().duration_since(UNIX_EPOCH);
    let seconds = now.unwrap_or_default().as_secs().cast_signed();
    let insert = Statement::from_sql_and_values(
        transaction.get_database_backend(),
        "INSERT INTO seaql_migrations (version, applied_at) VALUES ($1, $2)",
        [name.into(), seconds.into()],
    );
    transaction.execute_raw(insert).await.map(drop)
}

async fn applied(connection: &impl ConnectionTrait) -> Result<Vec<String>, DbErr> {
    let query = "SELECT version FROM seaql_migrations";
    let query = Statement::from_string(connection.get_database_backend(), query);
    let rows = connection.query_all_raw(query).await?;
    rows.iter().map(|row| row.try_get("", "version")).collect()
}

fn pending<'a>(
    applied: &[String],
    migrations: &'a [Migration],
) -> Result<Vec<&'a Migration>, Error> {
    let is_known = |name: &str| migrations.iter().any(|migration| migration.name == name);
    if let Some(unknown) = applied.iter().find(|name| !is_known(name)) {
        return Err(Error::NewerRelease(unknown.clone()));
    }
    let is_pending = |migration: &&Migration| !applied.iter().any(|name| name == migration.name);
    Ok(migrations.iter().filter(is_pending).collect())
}
