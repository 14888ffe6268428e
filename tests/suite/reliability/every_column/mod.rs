//! Each column of each table is changed in turn, behind Mizan's back. Columns are read from the database, so a new
//! one is taken for a record until it is listed.

mod books;
mod columns;
mod lists;

use std::collections::BTreeSet;

use columns::Column;
use lists::{CACHES, WITHOUT_FIGURES, patterns};

use super::journal_columns::without_constraints;
use super::*;

#[test]
fn verify_names_a_change_to_any_column_that_decides_a_figure() {
    let (app, columns) = books_and_columns();
    let tampering = Tampering::begin(&app.database, &columns);
    let mut missed = Vec::new();
    for column in columns
        .iter()
        .filter(|column| !is_in(CACHES, column) && !decides_no_figure(column))
    {
        tampering.apply(&column.change());
        let findings = tampering.verify(&["--repair"]).err();
        if findings
            .as_ref()
            .is_none_or(|findings| findings.contains("cannot be read"))
        {
            missed.push(format!("{}.{}: {findings:?}", column.table, column.name));
        }
    }
    assert!(
        missed.is_empty(),
        "not named as records:\n{}",
        missed.join("\n")
    );
}

#[test]
fn repair_restores_every_column_that_is_a_cache() {
    let (app, columns) = books_and_columns();
    let tampering = Tampering::begin(&app.database, &columns);
    for column in columns.iter().filter(|column| is_in(CACHES, column)) {
        let Column { table, name, .. } = column;
        tampering.apply(&column.change());
        let outcome = tampering.verify(&["--repair"]);
        assert!(
            outcome
                .as_ref()
                .is_ok_and(|report| report.contains("repaired")),
            "{table}.{name}: {outcome:?}"
        );

        // The repair is a write, so it moves the company's counters on.
        let lost = match (table.as_str(), name.as_str()) {
            ("company", "last_id" | "last_write_at") => {
                "SELECT 1 FROM company WHERE last_id < (SELECT max(id) FROM audit_event)
                    OR last_write_at < (SELECT max(occurred_at) FROM audit_event)"
                    .to_owned()
            }
            ("company", _) => {
                format!("SELECT {name} FROM sound_company EXCEPT SELECT {name} FROM company")
            }
            _ => format!("SELECT * FROM sound_{table} EXCEPT SELECT * FROM {table}"),
        };
        assert_eq!(tampering.count(&lost), "0", "{table}.{name}");
    }
}

/// This keeps the list true. Keys go apart, since a row that has left the company hides its other columns.
#[test]
fn books_verify_whatever_the_listed_columns_hold() {
    let (app, columns) = books_and_columns();
    let lists = WITHOUT_FIGURES
        .map(|(_, list)| list)
        .into_iter()
        .chain([CACHES]);
    for pattern in lists.flat_map(patterns) {
        assert!(
            columns.iter().any(|column| column.is(&pattern)),
            "{pattern} is listed, and is no column"
        );
    }
    let tampering = Tampering::begin(&app.database, &columns);
    let listed = columns.iter().filter(|column| decides_no_figure(column));
    let (keys, others): (Vec<_>, Vec<_>) = listed.partition(|column| column.is_in_key());
    for changed in [keys, others] {
        tampering.apply(&Vec::from_iter(changed.into_iter().map(Column::change)).join("; "));
        tampering.verify(&[]).unwrap();
    }
}

#[test]
fn an_amount_too_large_to_add_up_is_a_finding() {
    let (app, columns) = books_and_columns();
    let tampering = Tampering::begin(&app.database, &columns);
    // The hash names a change to the journal before anything is added up.
    let is_added_up = |column: &&Column| {
        column.is_a_measure() && !column.table.starts_with("journal") && !decides_no_figure(column)
    };
    for column in columns.iter().filter(is_added_up) {
        for extreme in [i64::MIN, i64::MAX] {
            tampering.apply(&column.change_to(&extreme.to_string()));
            assert!(
                tampering.verify(&[]).is_err(),
                "{}.{}: {extreme}",
                column.table,
                column.name
            );
        }
    }
}

fn books_and_columns() -> (App, Vec<Column>) {
    let app = App::start();
    books::write(&app);
    app.database.mizan(&["verify"]);
    let columns = Column::all(&app.database);
    (app, columns)
}

fn is_in(list: &str, column: &Column) -> bool {
    patterns(list).any(|pattern| column.is(&pattern))
}

fn decides_no_figure(column: &Column) -> bool {
    WITHOUT_FIGURES.iter().any(|(_, list)| is_in(list, column))
}

/// A database without its guards, and a copy of each table to go back to.
struct Tampering<'a> {
    database: &'a Database,
    execute: Box<dyn Fn(&str) + 'a>,
    restore: String,
}

impl<'a> Tampering<'a> {
    fn begin(database: &'a Database, columns: &[Column]) -> Self {
        database.unguard();
        let execute = Box::new(without_constraints(database));
        let tables = BTreeSet::from_iter(columns.iter().map(|column| &column.table));
        let for_each =
            |sql: &str| String::from_iter(tables.iter().map(|table| sql.replace('@', table)));
        execute(&for_each("CREATE TABLE sound_@ AS SELECT * FROM @;"));
        let restore = for_each("DELETE FROM @; INSERT INTO @ SELECT * FROM sound_@;");
        Self {
            database,
            execute,
            restore,
        }
    }

    /// Leaves the sound books with just this change.
    fn apply(&self, change: &str) {
        (self.execute)(&format!("BEGIN; {} {change}; COMMIT", self.restore));
    }

    /// What it prints, or what it finds. A panic is neither.
    fn verify(&self, flags: &[&str]) -> Result<String, String> {
        let output = self
            .database
            .command(&["verify"])
            .args(flags)
            .output()
            .unwrap();
        let [report, findings] =
            [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
        assert!(!findings.contains("panicked"), "{findings}");
        if output.status.success() {
            Ok(report)
        } else {
            Err(findings)
        }
    }

    fn count(&self, rows: &str) -> String {
        self.database
            .texts(&format!(
                "SELECT CAST(count(*) AS TEXT) FROM ({rows}) found"
            ))
            .concat()
    }
}
