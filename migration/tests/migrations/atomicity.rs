//! A migration happens once and whole, or not at all.

use std::io::{BufRead, BufReader, Read};
use std::process::{Command, Stdio};

use mizan_migration::{Error, Fill, Migration, Rows, all, run};
use sea_orm::DbErr;

use crate::database::{Database, connect, is_postgres};
use crate::release_1::{assert_failed, books, contents, migrate, migrate_sql};
use crate::trial::{self, Line, SEARCH_TEXT};

/// Names the database to a copy of this binary that is to migrate it.
const CHILD_DATABASE: &str = "MIZAN_TEST_CHILD_DATABASE";

/// Runs the calling test again in another process, where it takes the part of the child.
fn child(test: &str, database: &Database) -> std::process::Child {
    Command::new(std::env::current_exe().unwrap())
        .args(["--exact", &format!("atomicity::{test}"), "--nocapture"])
        .env(CHILD_DATABASE, &database.name)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap()
}

fn wait_for(word: &str, child: &mut std::process::Child) {
    let mut output = BufReader::new(child.stdout.as_mut().unwrap()).lines();
    assert!(output.any(|line| line.unwrap().ends_with(word)));
}

/// Waits until the parent closes the child's input, or ends.
fn pause(word: &str) {
    println!("{word}");
    std::io::stdin().read_to_end(&mut Vec::new()).unwrap();
}

/// By this line the table is rebuilt, and the fill has written one batch.
fn pause_midway(line: Line) -> Result<Rows, DbErr> {
    if (line.company_id, line.id) == (2, 500) {
        pause("midway");
    }
    trial::search_text(line)
}

#[tokio::test]
async fn a_killed_migration_leaves_the_old_database_and_the_next_start_completes_it() {
    if let Ok(name) = std::env::var(CHILD_DATABASE) {
        let connection = connect(&name).await;
        let pausing = migrate(
            &connection,
            [trial::migration(Fill {
                compute: pause_midway,
                ..SEARCH_TEXT
            })],
        );
        return pausing.await.unwrap();
    }
    let mut database = books(300).await;
    // The rows outgrow SQLite's cache, so that half of the work is on disk at the kill.
    let notes = format!("UPDATE journal_line SET note = '{}'", "n".repeat(4_000));
    database.execute(&notes).await.unwrap();
    let before = contents(&database).await;
    database.connection.close_by_ref().await.unwrap();

    let test = "a_killed_migration_leaves_the_old_database_and_the_next_start_completes_it";
    let mut child = child(test, &database);
    wait_for("midway", &mut child);
    child.kill().unwrap();
    assert!(!child.wait().unwrap().success());

    if !is_postgres() {
        let log = std::fs::metadata(format!("{}-wal", database.name)).unwrap();
        assert!(log.len() > 1_000_000, "{}", log.len());
    }
    database.connection = connect(&database.name).await;
    assert!(contents(&database).await == before);
    migrate(&database.connection, [trial::migration(SEARCH_TEXT)])
        .await
        .unwrap();
    trial::assert_filled(&database, 1_200).await;
    if !is_postgres() {
        assert_eq!(database.texts("PRAGMA integrity_check").await, ["ok"]);
    }
}

#[tokio::test]
async fn processes_that_start_at_once_migrate_once() {
    if let Ok(name) = std::env::var(CHILD_DATABASE) {
        let connection = connect(&name).await;
        pause("ready");
        let migrated = migrate(&connection, [trial::migration(SEARCH_TEXT)]).await;
        return migrated.unwrap();
    }
    let database = books(100).await;
    let test = "processes_that_start_at_once_migrate_once";
    let mut children = [(); 4].map(|()| child(test, &database));
    for child in &mut children {
        wait_for("ready", child);
    }
    for child in &mut children {
        drop(child.stdin.take());
    }
    for child in &mut children {
        assert!(child.wait().unwrap().success());
    }
    trial::assert_filled(&database, 400).await;
    assert_eq!(database.count("seaql_migrations").await, 13);
}

#[tokio::test]
async fn a_failed_migration_is_named_and_undoes_those_before_it() {
    let database = books(3).await;
    let before = contents(&database).await;
    let outcome = migrate(
        &database.connection,
        [
            Migration::new("0013_earlier").sql(include_str!("trial_add.sql")),
            Migration::new("0013_next").sql("UPDATE journal_line SET debit = debit + 1"),
        ],
    );
    assert_failed(outcome.await, "never changes");

    assert_eq!(contents(&database).await, before);
    database.refuses("DELETE FROM account", "foreign key").await;
}

#[tokio::test]
async fn a_migration_cannot_leave_a_row_without_its_parent() {
    let database = books(3).await;
    let before = contents(&database).await;
    let broken_key = migrate_sql(
        &database,
        "ALTER TABLE journal_line
            ADD FOREIGN KEY (company_id, entry_serial) REFERENCES account (company_id, id)",
    );
    assert_failed(broken_key.await, "foreign key");
    let orphans = migrate_sql(&database, "DELETE FROM account");
    assert_failed(orphans.await, "foreign key");

    assert_eq!(contents(&database).await, before);
    database.refuses("DELETE FROM account", "foreign key").await;
}

#[tokio::test]
async fn a_new_database_gets_every_migration_once() {
    let database = Database::empty().await;
    let connection = database.connection.clone();
    // The server migrates in a future that moves between threads.
    let task = tokio::spawn(async move { run(&connection, &all()).await });
    task.await.unwrap().unwrap();
    let applied = database.count("seaql_migrations").await;
    assert_eq!(applied, all().len());

    let before = contents(&database).await;
    run(&database.connection, &all()).await.unwrap();
    assert_eq!(contents(&database).await, before);
}

#[tokio::test]
async fn an_older_release_refuses_a_migrated_database() {
    let database = books(1).await;
    let migrated = migrate_sql(&database, "ALTER TABLE account ADD COLUMN note TEXT").await;
    migrated.unwrap();
    let outcome = migrate(&database.connection, []).await;
    assert!(matches!(outcome, Err(Error::NewerRelease(name)) if name == "0013_next"));
}
