//! What every release promised: its clients keep working, and its books keep their answers.
//! `docs/releases.md` tells what `tests/releases` holds and how it is recorded.

mod books;
mod commands;
mod comparison;
mod exchange;
mod migrations;
mod promises;
mod record;
mod schema;
mod script;
mod selection;

use std::fs;
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;

use crate::harness::Database;

/// Where the clock stands while a release is recorded, and while its answers are compared.
const CLOCK: &str = "2026-06-15T09:00:00Z";

/// The folder `tests/releases/<number>`.
struct Release {
    number: u32,
}

impl Release {
    /// Every recorded release, from the first on.
    fn all() -> Vec<Self> {
        let mut numbers: Vec<u32> = fs::read_dir(in_project("tests/releases"))
            .unwrap()
            .filter_map(|entry| entry.unwrap().file_name().to_str()?.parse().ok())
            .collect();
        numbers.sort_unstable();
        let expected: Vec<u32> = (1..).take(numbers.len().max(1)).collect();
        assert_eq!(numbers, expected, "the record of a release is missing");
        numbers.into_iter().map(|number| Self { number }).collect()
    }

    fn folder(&self) -> PathBuf {
        in_project("tests/releases").join(self.number.to_string())
    }

    fn text(&self, file: &str) -> String {
        read(&self.folder().join(file))
    }

    fn json<T: DeserializeOwned>(&self, file: &str) -> T {
        serde_json::from_str(&self.text(file)).unwrap_or_else(|error| panic!("{file}: {error}"))
    }

    #[track_caller]
    fn assert_kept(&self, breaks: &[String]) {
        assert!(
            breaks.is_empty(),
            "release {} is broken in {} places, first in these:\n{}",
            self.number,
            breaks.len(),
            breaks[..breaks.len().min(40)].join("\n")
        );
    }
}

fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// The folder of a release that holds what differs between the databases.
fn engine(database: &Database) -> &'static str {
    match database.is_postgres() {
        true => "postgres",
        false => "sqlite",
    }
}

/// The standard output of a command that must succeed.
fn output(command: &mut std::process::Command) -> String {
    let program = command.get_program().to_owned();
    let output = command
        .output()
        .unwrap_or_else(|error| panic!("cannot run {program:?}: {error}"));
    assert!(
        output.status.success(),
        "{command:?}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}
