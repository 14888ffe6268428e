//! SQLite's planner statistics. They describe large books, whatever the tables hold, so that a query
//! has one plan at any size. Every index has a row in `sqlite_stat1`, and only a script changes one.

use sea_orm::{ConnectionTrait, DatabaseTransaction, DbBackend, DbErr, FromQueryResult, Statement};

/// The figures that `0012_planner` gave to indexes of the same kinds.
const ADD_MISSING: &str = r"
    INSERT INTO sqlite_stat1 (tbl, idx, stat)
    SELECT t.name, CASE i.origin WHEN 'pk' THEN t.name ELSE i.name END AS stat_name, CASE
        WHEN i.name LIKE '%\_by\_date' ESCAPE '\' THEN '1000000 1000000 500'
        WHEN i.name LIKE '%\_by\_partner' ESCAPE '\' THEN '1000000 1000000 100'
        WHEN i.partial THEN '10000 10000 2'
        ELSE '1000000 1000000 2'
    END
    FROM sqlite_schema t, pragma_index_list(t.name) i
    WHERE t.type = 'table'
        AND NOT EXISTS (SELECT 1 FROM sqlite_stat1 WHERE tbl = t.name AND idx = stat_name)";

/// A table's indexes. That of a `UNIQUE` is named by its position, which a rebuild can change, so its
/// columns identify it.
const INDEXES: &str = "
    SELECT CASE i.origin WHEN 'pk' THEN ?1 ELSE i.name END AS stat_name, CASE i.origin
        WHEN 'c' THEN i.name
        ELSE (SELECT i.origin || ' ' || group_concat(name) FROM pragma_index_info(i.name))
    END AS identity
    FROM pragma_index_list(?1) i";

#[derive(FromQueryResult)]
pub struct Saved {
    identity: String,
    stat: String,
}

/// Gives statistics to each index that has none, and has this connection load them all.
pub async fn complete(transaction: &DatabaseTransaction) -> Result<(), DbErr> {
    if are_kept(transaction).await? {
        transaction.execute_unprepared(ADD_MISSING).await?;
        transaction
            .execute_unprepared("ANALYZE sqlite_schema")
            .await?;
    }
    Ok(())
}

/// Other connections load statistics only with the schema, so this makes it look changed.
pub async fn publish(transaction: &DatabaseTransaction) -> Result<(), DbErr> {
    let change = "CREATE VIEW statistics_changed AS SELECT 1; DROP VIEW statistics_changed";
    transaction.execute_unprepared(change).await.map(drop)
}

/// A table's statistics, which `DROP TABLE` deletes.
pub async fn save(transaction: &DatabaseTransaction, table: &str) -> Result<Vec<Saved>, DbErr> {
    if !are_kept(transaction).await? {
        return Ok(Vec::new());
    }
    let query = format!(
        "SELECT identity, stat FROM ({INDEXES}) JOIN sqlite_stat1 ON tbl = ?1 AND idx = stat_name"
    );
    let query = Statement::from_sql_and_values(DbBackend::Sqlite, query, [table.into()]);
    Saved::find_by_statement(query).all(transaction).await
}

pub async fn restore(
    transaction: &DatabaseTransaction,
    table: &str,
    saved: &[Saved],
) -> Result<(), DbErr> {
    let insert = format!(
        "INSERT INTO sqlite_stat1 (tbl, idx, stat)
        SELECT ?1, stat_name, ?2 FROM ({INDEXES}) WHERE identity = ?3"
    );
    for index in saved {
        let values = [table, &index.stat, &index.identity].map(Into::into);
        let insert = Statement::from_sql_and_values(DbBackend::Sqlite, &insert, values);
        transaction.execute_raw(insert).await?;
    }
    Ok(())
}

/// False until `0012_planner` has made their table.
async fn are_kept(transaction: &DatabaseTransaction) -> Result<bool, DbErr> {
    let query = "SELECT 1 FROM sqlite_schema WHERE name = 'sqlite_stat1'";
    let query = Statement::from_string(DbBackend::Sqlite, query);
    Ok(transaction.query_one_raw(query).await?.is_some())
}
