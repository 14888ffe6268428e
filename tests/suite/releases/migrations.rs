//! A released migration is never edited, since a database that has run it will not run it again.

use std::fs;

use sha2::{Digest, Sha256};

use super::{Release, in_project};
use crate::harness::Database;

#[test]
fn a_released_migration_is_never_edited() {
    for release in Release::all() {
        release.assert_kept(&edits(&release.text("migrations.sha256"), script));
    }
}

#[test]
fn a_new_database_runs_every_released_migration_before_any_other() {
    let database = Database::new();
    database.company();
    let today = checksums(&database);
    for release in Release::all() {
        let released = release.text("migrations.sha256");
        assert!(today.starts_with(&released), "{released}is now\n{today}");
    }
}

#[test]
fn an_edited_or_removed_migration_is_named() {
    // The SHA-256 of "a\n", from `sha256sum`.
    let released = "87428fc522803d31065e7bce3cf03fe475096631e5e07bbd7a0fde60c4cf25c7  0001.sql\n";
    for (text, expected) in [
        (Some("a\n"), None),
        (Some("a\r\n"), None),
        (Some("a \n"), Some("0001.sql was edited")),
        (None, Some("0001.sql was removed")),
    ] {
        let found = edits(released, |_| text.map(str::to_owned));
        assert_eq!(found, expected.as_slice());
    }
}

/// The scripts of the migrations that a database has run, as `sha256sum` lists them.
pub fn checksums(database: &Database) -> String {
    let line = |version: &String| {
        let file = format!("{version}.sql");
        let text = script(&file).unwrap_or_else(|| panic!("{file} is not in this checkout"));
        format!("{}  {file}\n", checksum(&text))
    };
    let versions = database.texts("SELECT version FROM seaql_migrations ORDER BY version");
    versions.iter().map(line).collect()
}

fn edits(released: &str, script: impl Fn(&str) -> Option<String>) -> Vec<String> {
    assert!(!released.is_empty(), "no migration is recorded");
    let edit = |line: &str| {
        let (recorded, file) = line.split_once("  ").unwrap();
        match script(file) {
            None => Some(format!("{file} was removed")),
            Some(text) => (checksum(&text) != recorded).then(|| format!("{file} was edited")),
        }
    };
    released.lines().filter_map(edit).collect()
}

fn script(file: &str) -> Option<String> {
    fs::read_to_string(in_project("migration/src/sql").join(file)).ok()
}

/// Line ends are those of the checkout, and mean nothing.
fn checksum(script: &str) -> String {
    format!("{:x}", Sha256::digest(script.replace("\r\n", "\n")))
}
