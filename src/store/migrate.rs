//! Migrates under a lock, so any number of processes can start at once.

use migration::MIGRATIONS;
use sea_orm::{ConnectionTrait, DatabaseConnection, DbBackend, Statement, TransactionTrait};

use super::database::write_options;
use super::{Error, Result};

/// "Mizan" in ASCII: the key of the advisory lock on PostgreSQL.
const LOCK_KEY: i64 = 0x4d_69_7a_61_6e;

pub async fn run(connection: &DatabaseConnection) -> Result<()> {
    // Looking first lets a command start while a long write holds SQLite's lock.
    if is_current(connection).await? {
        return Ok(());
    }
    let backend = connection.get_database_backend();
    let transaction = connection
        .begin_with_options(write_options(backend))
        .await?;
    if backend == DbBackend::Postgres {
        let lock = format!("SELECT pg_advisory_xact_lock({LOCK_KEY})");
        transaction.execute_unprepared(&lock).await?;
    }
    migration::apply(&transaction).await?;
    Ok(transaction.commit().await?)
}

async fn is_current(connection: &DatabaseConnection) -> Result<bool> {
    let query = "SELECT version FROM seaql_migrations";
    let statement = Statement::from_string(connection.get_database_backend(), query);
    // A new database has no such table. Any other failure comes back when migrating.
    let applied = connection
        .query_all_raw(statement)
        .await
        .unwrap_or_default();

    for row in &applied {
        let version: String = row.try_get_by_index(0)?;
        if !MIGRATIONS.iter().any(|(name, _)| *name == version) {
            return Err(Error::NewerRelease(version));
        }
    }
    Ok(applied.len() == MIGRATIONS.len())
}
