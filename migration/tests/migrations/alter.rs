//! Changing a table's constraints keeps all else about it.

use crate::database::is_postgres;
use crate::release_1::{assert_failed, books, contents, journal, migrate_sql};

const REBUILD_JOURNAL: &str = "
ALTER TABLE journal_entry ADD CONSTRAINT has_version CHECK (version > 0), ADD UNIQUE (company_id, number);

ALTER TABLE journal_line ADD CONSTRAINT has_serial CHECK (entry_serial > 0);";

fn draft_line(entry: i64, revalues: &str, debit: &str) -> String {
    format!(
        "INSERT INTO journal_line (company_id, id, entry_id, entry_serial, date, account_id,
            debit, credit, foreign_amount, revalues_id, description)
        VALUES (1, 99, {entry}, 1, '2026-03-15', 1, {debit}, 0, 0, {revalues}, 'Draft')"
    )
}

#[tokio::test]
async fn a_rebuilt_journal_keeps_its_rows_indexes_triggers_and_statistics() {
    let database = books(5).await;
    let (schema, rows) = (database.schema().await, journal(&database).await);
    migrate_sql(&database, REBUILD_JOURNAL).await.unwrap();

    assert_eq!(journal(&database).await, rows);
    let new_schema = database.schema().await;
    let lost: Vec<&String> = schema
        .iter()
        .filter(|part| !new_schema.contains(part))
        .collect();
    if is_postgres() {
        return assert_eq!(lost, Vec::<&String>::new());
    }
    let additions = [
        (
            "journal_entry",
            "CONSTRAINT has_version CHECK (version > 0),\n    UNIQUE (company_id, number)",
        ),
        (
            "journal_line",
            "CONSTRAINT has_serial CHECK (entry_serial > 0)",
        ),
    ];
    assert_eq!(lost.len(), additions.len(), "{lost:#?}");
    for (old, (table, added)) in lost.iter().zip(additions) {
        let expected = old
            .replace(&format!("TABLE {table}"), &format!("TABLE \"{table}\""))
            .replace(
                "\n) STRICT, WITHOUT ROWID",
                &format!(",\n    {added}\n) STRICT, WITHOUT ROWID"),
            );
        assert!(new_schema.contains(&expected), "{expected}");
    }
}

#[tokio::test]
async fn a_rebuilt_journal_keeps_its_guards() {
    let database = books(5).await;
    migrate_sql(&database, REBUILD_JOURNAL).await.unwrap();

    for change in [
        "UPDATE journal_line SET account_id = 1",
        "DELETE FROM journal_line WHERE id = 10",
        "UPDATE journal_entry SET description = 'Other'",
        "DELETE FROM journal_entry WHERE id = 5",
    ] {
        database.refuses(change, "never changes").await;
    }
    for (change, reason) in [
        (draft_line(77, "NULL", "5"), "foreign key"),
        (draft_line(1, "77", "5"), "foreign key"),
        (draft_line(1, "NULL", "-5"), "check"),
        (
            "UPDATE journal_entry SET version = 0".to_owned(),
            "has_version",
        ),
    ] {
        database.refuses(&change, reason).await;
    }

    database.execute(&draft_line(1, "1", "5")).await.unwrap();
    let allocation =
        "INSERT INTO allocation (company_id, id, debit_line_id, credit_line_id, amount,
            booked_debit, booked_credit, date, created_by, created_at)
        VALUES (1, 2, 99, 2, 1, 1, 1, '2026-03-15', 1, 0)";
    database.execute(allocation).await.unwrap();
    let delete = "DELETE FROM journal_line WHERE id = 99";
    database.refuses(delete, "foreign key").await;
}

#[tokio::test]
async fn a_check_and_a_not_null_can_be_changed() {
    let database = books(2).await;
    let migrated = migrate_sql(
        &database,
        "-- sqlite
ALTER TABLE journal_line
    REPLACE (CHECK (debit > 0 OR credit > 0 OR foreign_amount <> 0)) WITH (),
    REPLACE (CHECK (debit >= 0 AND credit >= 0 AND (debit = 0 OR credit = 0)))
    WITH (CHECK (debit BETWEEN 0 AND 100) -- A comment, (with punctuation.
    ),
    REPLACE (due_date DATE) WITH (due_date DATE DEFAULT '2026-12-31');

-- postgres
ALTER TABLE journal_line DROP CONSTRAINT journal_line_check1, DROP CONSTRAINT journal_line_check,
    ADD CHECK (debit BETWEEN 0 AND 100), ALTER COLUMN due_date SET DEFAULT '2026-12-31';

ALTER TABLE journal_line
    ALTER COLUMN description SET NOT NULL, ALTER COLUMN entry_serial DROP NOT NULL;",
    );
    migrated.await.unwrap();

    database
        .refuses(&draft_line(1, "NULL", "101"), "check")
        .await;
    database.execute(&draft_line(1, "NULL", "0")).await.unwrap();
    let defaulted = "journal_line WHERE due_date = '2026-12-31'";
    assert_eq!(database.count(defaulted).await, 1);
    let clear = |column| format!("UPDATE journal_line SET {column} = NULL WHERE id = 99");
    database.refuses(&clear("description"), "null").await;
    database.execute(&clear("entry_serial")).await.unwrap();
}

#[tokio::test]
async fn a_constraint_that_old_rows_break_is_refused() {
    let database = books(2).await;
    let before = contents(&database).await;
    let check = migrate_sql(&database, "ALTER TABLE journal_line ADD CHECK (debit < 2)");
    assert_failed(check.await, "check");
    let unique = migrate_sql(
        &database,
        "ALTER TABLE journal_line ADD UNIQUE (company_id, date)",
    );
    assert_failed(unique.await, "unique");
    assert_eq!(contents(&database).await, before);
}

#[tokio::test]
async fn a_view_of_a_rebuilt_table_still_reads_it() {
    let database = books(2).await;
    let view = "CREATE VIEW debits AS SELECT id FROM journal_line WHERE debit > 0";
    database.execute(view).await.unwrap();
    migrate_sql(&database, REBUILD_JOURNAL).await.unwrap();
    assert_eq!(database.count("debits").await, 4);
}

#[tokio::test]
async fn sqlite_refuses_a_rebuild_that_would_miss_its_clause_or_lose_data() {
    if is_postgres() {
        return;
    }
    let database = books(2).await;
    let before = contents(&database).await;
    let missed = migrate_sql(&database, "ALTER TABLE account REPLACE (code TEXT) WITH ()");
    assert_failed(missed.await, "no clause (code text)");
    let dropped = migrate_sql(&database, "ALTER TABLE account REPLACE (role TEXT) WITH ()");
    assert_failed(dropped.await, "no column named role");
    let unknown = migrate_sql(&database, "ALTER TABLE nothing ADD CHECK (id > 0)");
    assert_failed(unknown.await, "no such table");
    assert_eq!(contents(&database).await, before);
}
