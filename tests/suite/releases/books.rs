//! Today's code answers as each release did: on the books that the release wrote, and on the same books
//! written anew.

use std::fs;
use std::path::Path;

use super::comparison::{Correction, differences};
use super::exchange::{Exchange, Target};
use super::{CLOCK, Release, engine};
use crate::harness::{App, BINARY, Client, Database, Value, json};

/// A release's exchanges, in the order in which they took place.
const FILES: [&str; 4] = [
    "history.json",
    "repeats.json",
    "questions.json",
    "sequel.json",
];

#[derive(Clone, Copy, PartialEq)]
enum Books {
    Released,
    WrittenAnew,
}

#[test]
fn the_books_of_a_release_give_its_answers_and_take_new_postings() {
    for release in Release::all() {
        let app = App::on(restored(&release));
        release.assert_kept(&replay(&release, &app, Books::Released));
    }
}

#[test]
fn the_writes_of_a_release_make_the_same_books_today() {
    for release in Release::all() {
        release.assert_kept(&replay(&release, &App::start(), Books::WrittenAnew));
    }
}

#[test]
fn the_tokens_of_a_release_allow_what_they_did() {
    for release in Release::all() {
        let app = App::on(restored(&release));
        let tokens: Value = release.json(&format!("{}/tokens.json", engine(&app.database)));
        let text = |name: &str| tokens[name].as_str().unwrap().to_owned();
        let bearer = |name: &str| Client::new(&app.url, "").with_token(text(name));
        let write = r#"mutation { branchCreate(input: { name: "North" }) { branch { id } } }"#;

        assert_eq!(bearer("viewer").row("company", "id"), text("company"));
        assert_eq!(bearer("viewer").error_code(write, json!({})), "FORBIDDEN");
        assert_eq!(
            bearer("revoked").error_code(write, json!({})),
            "UNAUTHENTICATED"
        );
        let companies = bearer("operator").table("companies > nodes", "id");
        assert!(companies.contains(&text("company")), "{companies:?}");
    }
}

#[test]
fn the_books_of_a_release_have_rows_in_every_table() {
    for release in Release::all() {
        let database = restored(&release);
        let tables = database.texts(match database.is_postgres() {
            true => "SELECT CAST(tablename AS TEXT) FROM pg_tables WHERE schemaname = 'public'",
            false => {
                "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite_%'"
            }
        });
        assert!(tables.iter().any(|table| table == "journal_line"));
        let if_empty = |table| format!("SELECT '{table}' WHERE NOT EXISTS (SELECT 1 FROM {table})");
        let query = Vec::from_iter(tables.iter().map(if_empty)).join(" UNION ALL ");
        assert_eq!(database.texts(&query), [""; 0]);
    }
}

/// The database as the release left it, not yet migrated.
fn restored(release: &Release) -> Database {
    let database = Database::new();
    if !database.is_postgres() {
        fs::write(&database.url, "").unwrap();
    }
    let dump = release.text(&format!("{}/books.sql", engine(&database)));
    database.execute(&dump).unwrap();
    database
}

/// Sends the release's requests again, and tells where the answers differ.
fn replay(release: &Release, app: &App, books: Books) -> Vec<String> {
    app.set_clock(CLOCK);
    let target = Target {
        url: &app.url,
        binary: Path::new(BINARY),
        database: &app.database,
    };
    let compare = |exchange: &Exchange| {
        let today = target.answer(&exchange.caller, &exchange.request);
        let at = format!("{} at ", exchange.name);
        differences(&at, Some(&exchange.answer), Some(&today))
    };
    let has_history = books == Books::Released;
    let files = corrected(release, books);
    let exchanges = files.iter().skip(usize::from(has_history)).flatten();
    exchanges.flat_map(compare).collect()
}

fn corrected(release: &Release, books: Books) -> [Vec<Exchange>; 4] {
    let mut files = FILES.map(|file| release.json::<Vec<Exchange>>(file));
    assert!(files.iter().all(|exchanges| !exchanges.is_empty()));
    for correction in release.json::<Vec<Correction>>("corrections.json") {
        let exchange = files
            .iter_mut()
            .flatten()
            .find(|exchange| exchange.name == correction.answer)
            .unwrap_or_else(|| panic!("no recorded answer is named {}", correction.answer));
        if books == Books::WrittenAnew || !correction.only_when_written_anew {
            correction.apply(&mut exchange.answer).unwrap();
            files
                .iter_mut()
                .flatten()
                .for_each(|exchange| correction.follow(&mut exchange.request));
        }
    }
    files
}
