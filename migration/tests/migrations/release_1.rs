//! Books in release 1's tables, and the means to migrate them further.

use mizan_migration::{Error, Migration};
use sea_orm::DatabaseConnection;

use crate::database::Database;

/// Migrates as a release would that had `later` after release 1's migrations.
pub async fn migrate(
    connection: &DatabaseConnection,
    later: impl IntoIterator<Item = Migration>,
) -> Result<(), Error> {
    let release_1 = mizan_migration::all().into_iter().take(12);
    let migrations: Vec<Migration> = release_1.chain(later).collect();
    mizan_migration::run(connection, &migrations).await
}

/// The same, with one later migration that is all SQL.
pub async fn migrate_sql(database: &Database, script: &'static str) -> Result<(), Error> {
    let next = Migration::new("0013_next").sql(script);
    migrate(&database.connection, [next]).await
}

/// Two companies with the same ids, each with `entries` posted entries of two lines.
pub async fn books(entries: usize) -> Database {
    let database = Database::empty().await;
    migrate(&database.connection, []).await.unwrap();
    let rows = include_str!("release_1.sql").replace(":entries", &entries.to_string());
    database.execute(&rows).await.unwrap();
    database
}

/// The schema, and the rows of the tables that the tests' migrations change.
pub async fn contents(database: &Database) -> Vec<String> {
    let mut contents = database.schema().await;
    contents.extend(journal(database).await);
    contents.extend(database.rows("seaql_migrations").await);
    contents
}

pub async fn journal(database: &Database) -> Vec<String> {
    let mut rows = Vec::new();
    for table in ["journal_entry", "journal_line", "allocation"] {
        rows.extend(database.rows(table).await);
    }
    rows
}

/// Asserts that the migration `0013_next` failed, with `reason` in its source, in any case.
pub fn assert_failed(outcome: Result<(), Error>, reason: &str) {
    let error = outcome.unwrap_err();
    assert!(error.to_string().contains("0013_next"), "{error}");
    let source = std::error::Error::source(&error).unwrap().to_string();
    assert!(source.to_lowercase().contains(reason), "{source}");
}
