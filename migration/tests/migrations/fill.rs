//! Filling columns and tables from old rows.

use mizan_migration::{Fill, Migration, Rows};
use sea_orm::{DbErr, FromQueryResult};

use crate::database::is_postgres;
use crate::release_1::{assert_failed, books, contents, migrate, migrate_sql};
use crate::trial::{self, Line, SEARCH_TEXT};

/// None for an odd line, and each word of an even one.
fn words(line: Line) -> Result<Rows, DbErr> {
    let words = line.description.split(' ').filter(|_| line.id % 2 == 0);
    let row = |word: &str| vec![line.company_id.into(), line.id.into(), word.into()];
    Ok(words.map(row).collect())
}

#[tokio::test]
async fn a_fill_writes_any_number_of_rows_for_each_old_one() {
    // The lines end exactly with a batch.
    let database = books(500).await;
    let migrated = migrate(
        &database.connection,
        [Migration::new("0013_next")
            .sql(
                "CREATE TABLE line_word (
                    company_id BIGINT NOT NULL,
                    line_id BIGINT NOT NULL,
                    word TEXT NOT NULL,
                    PRIMARY KEY (company_id, line_id, word)
                )",
            )
            .fill(Fill {
                compute: words,
                columns: &["company_id", "line_id", "word"],
                write: "INSERT INTO line_word SELECT * FROM batch",
                ..SEARCH_TEXT
            })],
    );
    migrated.await.unwrap();

    assert_eq!(database.count("line_word").await, 2_000);
    let right = "line_word WHERE line_id % 2 = 0 AND word IN ('CAFÉ', 'Nº' || (line_id / 2))";
    assert_eq!(database.count(right).await, 2_000);
}

#[derive(FromQueryResult)]
struct Series {
    company_id: i64,
    prefix: String,
    year: i64,
}

fn first_day(series: Series) -> Result<Rows, DbErr> {
    let day = (series.year > 2000).then(|| format!("{}-01-01", series.year));
    let row = vec![
        series.company_id.into(),
        series.prefix.into(),
        series.year.into(),
        day.into(),
    ];
    Ok(vec![row])
}

#[tokio::test]
async fn a_fill_pages_by_a_text_key_and_writes_dates_and_nulls() {
    let database = books(600).await;
    let series = "INSERT INTO number_series
        SELECT company_id, 'P' || id, 2000 + id % 2, 0 FROM journal_entry";
    database.execute(series).await.unwrap();
    let migrated = migrate(
        &database.connection,
        [Migration::new("0013_next")
            .sql("ALTER TABLE number_series ADD COLUMN first_day DATE DEFAULT '1999-01-01'")
            .fill(Fill {
                read: "SELECT company_id, prefix, year FROM number_series",
                key: &["company_id", "prefix", "year"],
                compute: first_day,
                columns: &["company_id", "prefix", "year", "day"],
                write: "UPDATE number_series AS series SET first_day = CAST(batch.day AS DATE)
                    FROM batch WHERE (series.company_id, series.prefix, series.year)
                        = (batch.company_id, batch.prefix, batch.year)",
            })],
    );
    migrated.await.unwrap();

    let dated = "number_series WHERE year = 2001 AND first_day = '2001-01-01'";
    assert_eq!(database.count(dated).await, 600);
    let undated = "number_series WHERE year = 2000 AND first_day IS NULL";
    assert_eq!(database.count(undated).await, 600);
}

#[tokio::test]
async fn a_faulty_fill_fails_the_migration() {
    let database = books(3).await;
    let before = contents(&database).await;
    let faults = [
        (
            Fill {
                key: &["company_id"],
                ..SEARCH_TEXT
            },
            "the same company_id",
        ),
        (
            Fill {
                columns: &["id"],
                ..SEARCH_TEXT
            },
            "3 values for id",
        ),
        (
            Fill {
                compute: |_| Err(DbErr::Custom("unreadable".into())),
                ..SEARCH_TEXT
            },
            "unreadable",
        ),
    ];
    for (fill, reason) in faults {
        let outcome = migrate(&database.connection, [trial::migration(fill)]).await;
        assert_failed(outcome, reason);
    }
    assert_eq!(contents(&database).await, before);
}

#[tokio::test]
async fn a_table_whose_trigger_guards_every_column_is_filled_between_dropping_and_creating_it() {
    let database = books(1).await;
    let migrated = migrate_sql(
        &database,
        "ALTER TABLE allocation ADD COLUMN booked BIGINT;

-- sqlite
DROP TRIGGER allocation_is_final;

-- postgres
ALTER TABLE allocation DISABLE TRIGGER allocation_is_final;

UPDATE allocation SET booked = booked_debit + booked_credit;

-- sqlite
CREATE TRIGGER allocation_is_final BEFORE UPDATE ON allocation
BEGIN SELECT RAISE(ABORT, 'what is posted never changes'); END;

-- postgres
ALTER TABLE allocation ENABLE TRIGGER allocation_is_final;",
    );
    migrated.await.unwrap();

    assert_eq!(database.count("allocation WHERE booked = 2").await, 2);
    let change = "UPDATE allocation SET booked = 0";
    database.refuses(change, "never changes").await;
}

#[tokio::test]
async fn sqlite_sorts_in_files_and_has_foreign_keys_off_only_for_the_migration() {
    if is_postgres() {
        return;
    }
    let database = books(1).await;
    let migrated = migrate_sql(
        &database,
        "UPDATE account SET description =
            (SELECT temp_store || ' ' || foreign_keys FROM pragma_temp_store, pragma_foreign_keys)",
    );
    migrated.await.unwrap();

    // A `temp_store` of 1 is files, and 2 is memory.
    let during = "SELECT DISTINCT description FROM account";
    assert_eq!(database.texts(during).await, ["1 0"]);
    let after =
        "SELECT temp_store || ' ' || foreign_keys FROM pragma_temp_store, pragma_foreign_keys";
    assert_eq!(database.texts(after).await, ["2 1"]);
}
