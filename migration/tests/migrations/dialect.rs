//! One script means the same on both databases.

use crate::database::is_postgres;
use crate::release_1::{books, migrate_sql};

#[tokio::test]
async fn an_added_column_has_the_type_that_a_new_table_would_give_it() {
    let database = books(1).await;
    let migrated = migrate_sql(
        &database,
        "ALTER TABLE account ADD COLUMN x_rank BIGINT NOT NULL DEFAULT 7;

        ALTER TABLE account ADD COLUMN x_shown BOOLEAN NOT NULL DEFAULT TRUE, ADD x_opened DATE;

        ALTER TABLE account ADD COLUMN x_note\tTEXT CHECK (x_note <> CAST(id AS TEXT));",
    );
    migrated.await.unwrap();

    if is_postgres() {
        let types =
            "SELECT concat_ws(' ', data_type, collation_name) FROM information_schema.columns
            WHERE table_name = 'account' AND column_name LIKE 'x%' ORDER BY ordinal_position";
        let expected = ["bigint", "boolean", "date", "text C"];
        assert_eq!(database.texts(types).await, expected);
    } else {
        let types = "SELECT type FROM pragma_table_info('account') WHERE name LIKE 'x%'";
        let expected = ["INTEGER", "INTEGER", "TEXT", "TEXT"];
        assert_eq!(database.texts(types).await, expected);
    }
    assert_eq!(
        database.count("account WHERE x_rank = 7 AND x_shown").await,
        2
    );
}

#[tokio::test]
async fn only_whole_words_outside_strings_and_comments_are_types() {
    let database = books(1).await;
    let migrated = migrate_sql(
        &database,
        "-- It's no CREATE TABLE, and has no statement.

/* Nor is this, it's plain. */ CREATE TABLE word (
    company_id BIGINT NOT NULL, -- A BIGINT's comment.
    DATED DATE,
    TEXTURE TEXT DEFAULT 'a TEXT, it''s a DATE

and a BIGINT',
    \"a BOOLEAN\" TEXT DEFAULT 'طويل',
    PRIMARY KEY (company_id)
); -- The end.

INSERT INTO word (company_id, DATED) VALUES (1, DATE('2026-03-15'));

UPDATE word SET TEXTURE = TEXTURE || ' CREATE TABLE ' || CAST(CAST('2026-04-01' AS DATE) AS TEXT);",
    );
    migrated.await.unwrap();

    let row = r#"SELECT TEXTURE || ' ' || DATED || ' ' || "a BOOLEAN" FROM word"#;
    let expected = "a TEXT, it's a DATE\n\nand a BIGINT CREATE TABLE 2026-04-01 2026-03-15 طويل";
    assert_eq!(database.texts(row).await, [expected]);
}

#[tokio::test]
async fn a_statement_that_is_left_open_fails() {
    let database = books(1).await;
    for script in [
        "UPDATE account SET name = 'é",
        "SELECT ($é$ é",
        "ALTER TABLE",
        "ALTER TABLE account ADD CHECK (id > 0",
        "ALTER TABLE account REPLACE (",
    ] {
        assert!(migrate_sql(&database, script).await.is_err(), "{script}");
    }
    assert_eq!(database.count("seaql_migrations").await, 12);
}
