//! SQLite's planner statistics. PostgreSQL gathers its own, so these tests do nothing there.

use mizan_migration::Migration;
use sea_orm::{ConnectionTrait, DbBackend, Statement};

use crate::database::{Database, is_postgres};
use crate::release_1::{books, migrate, migrate_sql};
use crate::trial::{self, SEARCH_TEXT};

const STATISTICS: &str = "SELECT idx || ': ' || stat FROM sqlite_stat1 ORDER BY idx";

async fn plan(database: &Database, query: &str) -> String {
    let explain = format!("EXPLAIN QUERY PLAN {query}");
    let explain = Statement::from_string(DbBackend::Sqlite, explain);
    let row = database.connection.query_one_raw(explain).await.unwrap();
    row.unwrap().try_get("", "detail").unwrap()
}

#[tokio::test]
async fn new_tables_and_indexes_get_statistics_and_old_ones_keep_theirs() {
    if is_postgres() {
        return;
    }
    let database = books(3).await;
    let mut expected = database.texts(STATISTICS).await;
    migrate(&database.connection, [trial::migration(SEARCH_TEXT)])
        .await
        .unwrap();

    let added = [
        "journal_line_by_project: 10000 10000 2",
        "project: 1000000 1000000 2",
        "sqlite_autoindex_project_2: 1000000 1000000 2",
    ];
    expected.extend(added.map(String::from));
    expected.sort();
    let mut statistics = database.texts(STATISTICS).await;
    statistics.sort();
    assert_eq!(statistics, expected);
}

const TASKS: &str = "
CREATE TABLE task (
    company_id BIGINT NOT NULL,
    id BIGINT NOT NULL,
    owner_id BIGINT,
    date DATE,
    name TEXT,
    PRIMARY KEY (company_id, id)
);

CREATE INDEX task_by_owner ON task (company_id, owner_id);

CREATE INDEX task_by_date ON task (company_id, date);";

#[tokio::test]
async fn the_planner_uses_default_statistics_and_then_stated_ones() {
    if is_postgres() {
        return;
    }
    let database = books(1).await;
    let query =
        "SELECT name FROM task WHERE company_id = 1 AND owner_id = 2 AND date = '2026-03-15'";
    migrate_sql(&database, TASKS).await.unwrap();
    let by_default = plan(&database, query).await;
    assert!(by_default.contains("task_by_owner"), "{by_default}");

    let migrated = migrate(
        &database.connection,
        [
            Migration::new("0013_next").sql(TASKS),
            Migration::new("0014_few_owners").sql(
                "UPDATE sqlite_stat1 SET stat = '1000000 1000000 5000' WHERE idx = 'task_by_owner'",
            ),
        ],
    );
    migrated.await.unwrap();
    // The space keeps the first plan's prepared statement from answering.
    let as_stated = plan(&database, &format!("{query} ")).await;
    assert!(as_stated.contains("task_by_date"), "{as_stated}");
}

#[tokio::test]
async fn statistics_follow_a_unique_constraint_that_a_rebuild_renumbers() {
    if is_postgres() {
        return;
    }
    let database = books(1).await;
    let migrated = migrate_sql(
        &database,
        "UPDATE sqlite_stat1 SET stat = '5 5 1' WHERE idx = 'sqlite_autoindex_journal_entry_3';

        ALTER TABLE journal_entry REPLACE (UNIQUE (company_id, serial)) WITH ();",
    );
    migrated.await.unwrap();

    let mut statistics = database.texts(STATISTICS).await;
    statistics.retain(|row| row.starts_with("sqlite_autoindex_journal_entry"));
    assert_eq!(statistics, ["sqlite_autoindex_journal_entry_2: 5 5 1"]);
}
