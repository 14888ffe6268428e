//! Turns one script into the statements of each database.
//!
//! A script uses the types `BIGINT`, `BOOLEAN`, `DATE` and `TEXT`, and a blank line ends each
//! statement. One that opens with `-- sqlite` or `-- postgres` runs on that database alone.

use sea_orm::DbBackend;

pub fn statements(script: &str, backend: DbBackend) -> Vec<String> {
    let is_sqlite = backend == DbBackend::Sqlite;
    let other = if is_sqlite {
        "-- postgres"
    } else {
        "-- sqlite"
    };
    script
        .replace("\r\n", "\n")
        .split("\n\n")
        .map(str::trim)
        .filter(|statement| !statement.is_empty() && !statement.starts_with(other))
        .map(|statement| {
            if is_sqlite {
                for_sqlite(statement)
            } else {
                for_postgres(statement)
            }
        })
        .collect()
}

/// Only a `STRICT` table refuses a float, which is what an overflowing sum becomes.
fn for_sqlite(statement: &str) -> String {
    if !statement.contains("CREATE TABLE") {
        return statement.to_owned();
    }
    let table = statement
        .trim_end_matches(';')
        .replace(" BIGINT", " INTEGER")
        .replace(" BOOLEAN", " INTEGER")
        .replace(" DATE", " TEXT");
    format!("{table} STRICT, WITHOUT ROWID")
}

/// Text sorts by its bytes, as on SQLite, whatever the server's locale.
fn for_postgres(statement: &str) -> String {
    statement.replace(" TEXT", " TEXT COLLATE \"C\"")
}
