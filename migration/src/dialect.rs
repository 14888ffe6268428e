//! Turns one script into the statements of each database.
//!
//! A script uses the types `BIGINT`, `BOOLEAN`, `DATE` and `TEXT`, and a blank line ends each
//! statement. One that opens with `-- sqlite` or `-- postgres` runs on that database alone.

use sea_orm::DbBackend;

use crate::tokens;

pub fn statements(script: &str, backend: DbBackend) -> Vec<String> {
    let other = match backend {
        DbBackend::Sqlite => "-- postgres",
        _ => "-- sqlite",
    };
    let script = script.replace("\r\n", "\n");
    tokens::split(script.trim())
        .split(|token| token.trim().is_empty() && token.matches('\n').count() > 1)
        .filter(|statement| tokens::next(statement).is_some())
        .filter(|statement| statement.first().map(|first| first.trim_end()) != Some(other))
        .map(|statement| translate(&statement.concat(), backend))
        .collect()
}

/// One statement in the database's own types, with no closing semicolon.
pub fn translate(statement: &str, backend: DbBackend) -> String {
    let mut statement = tokens::split(statement);
    while statement
        .pop_if(|last| *last == ";" || tokens::is_blank(last))
        .is_some()
    {}
    match backend {
        DbBackend::Sqlite => for_sqlite(&statement),
        _ => for_postgres(&statement),
    }
}

/// Only a `STRICT` table refuses a float, which is what an overflowing sum becomes.
fn for_sqlite(statement: &[&str]) -> String {
    let mut sql = String::new();
    for (index, &token) in statement.iter().enumerate() {
        let is_function = statement.get(index + 1) == Some(&"(");
        sql += match token {
            "BIGINT" | "BOOLEAN" => "INTEGER",
            "DATE" if !is_function => "TEXT",
            other => other,
        };
    }
    if tokens::after(statement, &["CREATE", "TABLE"]).is_some() {
        sql += " STRICT, WITHOUT ROWID";
    }
    sql
}

/// A column's text sorts by its bytes, as on SQLite, whatever the server's locale.
fn for_postgres(statement: &[&str]) -> String {
    let defines_columns = ["CREATE", "ALTER"]
        .iter()
        .any(|verb| tokens::after(statement, &[verb, "TABLE"]).is_some());
    let mut sql = String::new();
    let mut is_cast = false;
    for &token in statement {
        sql += token;
        if token == "TEXT" && defines_columns && !is_cast {
            sql += " COLLATE \"C\"";
        }
        if !tokens::is_blank(token) {
            is_cast = token.eq_ignore_ascii_case("AS");
        }
    }
    sql
}
