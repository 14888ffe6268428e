//! Gives a SQLite table a new definition, by steps 3 to 9 of "Making Other Kinds Of Table Schema
//! Changes" in <https://sqlite.org/lang_altertable.html>. The steps around those are in `run`.

use sea_orm::{ConnectionTrait, DatabaseTransaction, DbBackend, DbErr, FromQueryResult, Statement};

use crate::statistics;

#[derive(FromQueryResult)]
struct Sql {
    sql: String,
}

/// The table's `CREATE TABLE`.
pub async fn definition(transaction: &DatabaseTransaction, table: &str) -> Result<String, DbErr> {
    let query = "SELECT sql FROM sqlite_schema WHERE type = 'table' AND name = ?";
    let found = read_sql(transaction, query, table).await?.pop();
    found.ok_or_else(|| DbErr::Migration(format!("no such table: {table}")))
}

/// `definition` is all that follows the name in a `CREATE TABLE`, and has every present column.
pub async fn table(
    transaction: &DatabaseTransaction,
    table: &str,
    definition: &str,
) -> Result<(), DbErr> {
    // The index of a constraint has no SQL: it comes with the table.
    let query = "SELECT sql FROM sqlite_schema
        WHERE type IN ('index', 'trigger') AND tbl_name = ? COLLATE NOCASE AND sql IS NOT NULL
        ORDER BY rowid";
    let indexes_and_triggers = read_sql(transaction, query, table).await?;
    let query = r#"SELECT '"' || name || '"' AS sql FROM pragma_table_info(?)"#;
    let columns = read_sql(transaction, query, table).await?.join(", ");
    let saved = statistics::save(transaction, table).await?;

    let new = format!("rebuilt_{table}");
    let steps = [
        format!(r#"CREATE TABLE "{new}" {definition}"#),
        format!(r#"INSERT INTO "{new}" ({columns}) SELECT {columns} FROM "{table}""#),
        format!(r#"DROP TABLE "{table}""#),
        // Otherwise a view, or another table's trigger, that names the dropped table stops the rename.
        "PRAGMA legacy_alter_table = ON".to_owned(),
        format!(r#"ALTER TABLE "{new}" RENAME TO "{table}""#),
        "PRAGMA legacy_alter_table = OFF".to_owned(),
    ];
    for sql in steps.iter().chain(&indexes_and_triggers) {
        transaction.execute_unprepared(sql).await?;
    }
    statistics::restore(transaction, table, &saved).await
}

async fn read_sql(
    transaction: &DatabaseTransaction,
    query: &str,
    table: &str,
) -> Result<Vec<String>, DbErr> {
    let query = Statement::from_sql_and_values(DbBackend::Sqlite, query, [table.into()]);
    let rows = Sql::find_by_statement(query).all(transaction).await?;
    Ok(rows.into_iter().map(|row| row.sql).collect())
}
