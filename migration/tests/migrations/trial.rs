//! A migration such as a later release would have. It adds a table, two columns of posted lines and a
//! foreign key, and fills them with SQL and with Rust.

use mizan_migration::{Fill, Migration, Rows};
use sea_orm::{DbErr, FromQueryResult};

use crate::database::Database;
use crate::release_1::{books, migrate};

#[derive(FromQueryResult)]
pub struct Line {
    pub company_id: i64,
    pub id: i64,
    pub description: String,
}

/// SQLite's `lower` knows only ASCII.
pub fn search_text(line: Line) -> Result<Rows, DbErr> {
    let text = line.description.to_lowercase();
    Ok(vec![vec![
        line.company_id.into(),
        line.id.into(),
        text.into(),
    ]])
}

pub const SEARCH_TEXT: Fill<Line> = Fill {
    read: "SELECT company_id, id, description FROM journal_line",
    key: &["company_id", "id"],
    compute: search_text,
    columns: &["company_id", "id", "search_text"],
    write: "UPDATE journal_line SET search_text = batch.search_text FROM batch
        WHERE journal_line.company_id = batch.company_id AND journal_line.id = batch.id",
};

pub fn migration(fill: Fill<Line>) -> Migration {
    Migration::new("0013_next")
        .sql(include_str!("trial_add.sql"))
        .fill(fill)
        .sql(include_str!("trial_freeze.sql"))
}

/// Asserts that each of so many lines has its entry's project and its search text.
pub async fn assert_filled(database: &Database, lines: usize) {
    let filled = "journal_line line
        JOIN project ON project.company_id = line.company_id AND project.id = line.project_id
        WHERE project.name = 'Project ' || (entry_id % 3) AND search_text = 'café nº' || entry_id";
    assert_eq!(database.count(filled).await, lines);
    assert_eq!(database.count("journal_line").await, lines);
    assert_eq!(database.count("project").await, 6);
}

#[tokio::test]
async fn a_migration_adds_and_fills_a_column_a_foreign_key_and_a_table() {
    let database = books(600).await;
    migrate(&database.connection, [migration(SEARCH_TEXT)])
        .await
        .unwrap();

    assert_filled(&database, 2_400).await;
    let change = "UPDATE journal_line SET project_id = 1";
    database.refuses(change, "never changes").await;
}

#[tokio::test]
async fn a_new_foreign_key_is_enforced_within_the_company() {
    let database = books(3).await;
    migrate(&database.connection, [migration(SEARCH_TEXT)])
        .await
        .unwrap();

    let project = "INSERT INTO project VALUES (2, 50, 'Of the second company')";
    database.execute(project).await.unwrap();
    let line_of = |company: i64| {
        format!(
            "INSERT INTO journal_line (company_id, id, entry_id, entry_serial, date, account_id,
                debit, credit, foreign_amount, project_id)
            VALUES ({company}, 99, 1, 1, '2026-03-15', 1, 5, 0, 0, 50)"
        )
    };
    database.refuses(&line_of(1), "foreign key").await;
    database.execute(&line_of(2)).await.unwrap();
    let delete = "DELETE FROM project WHERE id = 50";
    database.refuses(delete, "foreign key").await;
}
