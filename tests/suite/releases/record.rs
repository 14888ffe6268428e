//! Adds a release to `tests/releases`, from its binary.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use chrono::{DateTime, Utc};
use tempfile::{NamedTempFile, TempPath};

use super::exchange::Target;
use super::script::Player;
use super::selection::Objects;
use super::{CLOCK, Release, commands, engine, in_project, migrations, output, read};
use crate::harness::{Database, Process, Value, json};

/// A value that is longer than this is written over several lines.
const LINE_LENGTH: usize = 1_200;

/// The text of each file, by its path in the release's folder.
type Files = BTreeMap<String, String>;

#[test]
#[ignore = "writes to tests/releases; see docs/releases.md"]
fn record_a_release() {
    let variable = |name| std::env::var(name).unwrap_or_else(|_| panic!("set {name}"));
    let release = Release {
        number: variable("MIZAN_TEST_RELEASE").parse().unwrap(),
    };
    assert!(!release.folder().exists(), "a release is recorded once");
    let binary = Binary::at(&variable("MIZAN_TEST_RELEASE_BINARY"));
    let postgres = Database::postgres(variable("MIZAN_TEST_POSTGRES_URL"));

    let mut files = binary.record_on(&Database::sqlite());
    for (path, text) in binary.record_on(&postgres) {
        let on_sqlite = files.entry(path.clone()).or_insert_with(|| text.clone());
        let mut pairs = on_sqlite.lines().zip(text.lines());
        let difference = pairs.find(|(one, other)| one != other);
        assert_eq!(difference, None, "the databases differ in {path}");
    }
    for (path, text) in files {
        let path = release.folder().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
}

/// A release's binary with its clock stopped. Its instants, and so its hashes, are then the same on every
/// run and on both databases.
struct Binary {
    path: PathBuf,
    stopped_clock: TempPath,
}

impl Binary {
    fn at(path: &str) -> Self {
        let seconds = CLOCK.parse::<DateTime<Utc>>().unwrap().timestamp();
        let stopped_clock = NamedTempFile::new().unwrap().into_temp_path();
        output(
            Command::new("cc")
                .args(["-shared", "-fPIC", &format!("-DSECONDS={seconds}"), "-o"])
                .arg(&stopped_clock)
                .arg(in_project("tests/suite/releases/stopped_clock.c")),
        );
        Self {
            path: fs::canonicalize(path).unwrap(),
            stopped_clock,
        }
    }

    fn command(&self, database: &Database, arguments: &[&str]) -> Command {
        let mut command = database.command_of(&self.path, arguments);
        command.env("LD_PRELOAD", &self.stopped_clock);
        command
    }

    fn record_on(&self, database: &Database) -> Files {
        let script = |name: &str| read(&in_project(&format!("tests/releases/scripts/{name}.txt")));
        let schema = output(&mut self.command(database, &["schema"]));
        let objects = Objects::of(&schema);
        let serve = ["serve", "--listen", "127.0.0.1:0", "--log", "off"];
        let server = Process::start(self.command(database, &serve));
        let target = Target {
            url: &server.url,
            binary: &self.path,
            database,
        };
        let mut player = Player::new(&target, &objects);

        let history = player.play(&script("history"));
        let tokens = self.issue_tokens(database, player.look_up("tokenHolder"));
        let books = dump(database);
        let repeats = player.repeat();
        let questions = player.play(&script("questions"));
        let sequel = player.play(&script("sequel"));
        assert_eq!(player.unused_fields(), [""; 0], "no script uses these");

        let engine = engine(database);
        let help = commands::help(&self.path, database);
        Files::from([
            ("schema.graphql".into(), schema),
            ("commands.txt".into(), help),
            ("migrations.sha256".into(), migrations::checksums(database)),
            ("history.json".into(), laid_out(&json!(history))),
            ("repeats.json".into(), laid_out(&json!(repeats))),
            ("questions.json".into(), laid_out(&json!(questions))),
            ("sequel.json".into(), laid_out(&json!(sequel))),
            ("corrections.json".into(), "[]\n".into()),
            (format!("{engine}/books.sql"), books),
            (format!("{engine}/tokens.json"), format!("{tokens:#}\n")),
        ])
    }

    /// A token's id is random, so tokens go to a company whose audit log no script reads.
    fn issue_tokens(&self, database: &Database, company: &str) -> Value {
        let token = |arguments: &[&str]| {
            let mut command = self.command(database, &["token"]);
            output(command.args(arguments)).trim().to_owned()
        };
        let create =
            |options: &[&str]| token(&[&["create", "--expires", "100y"], options].concat());
        let revoked = create(&["--company", company]);
        let list = token(&["list", "--company", company]);
        let id = list.split('\t').next().unwrap();
        token(&["revoke", id, "--company", company]);
        json!({
            "company": company,
            "revoked": revoked,
            "viewer": create(&["--company", company, "--permission", "accounting.*.view"]),
            "operator": create(&["--operator"]),
        })
    }
}

/// Plain SQL from the database's own tool, without its comments and its client's commands.
fn dump(database: &Database) -> String {
    let text = match database.is_postgres() {
        true => {
            let options = ["--no-owner", "--no-privileges", "--rows-per-insert=1000"];
            output(Command::new("pg_dump").args(options).arg(&database.url))
        }
        false => output(Command::new("sqlite3").args([&database.url, ".dump"])),
    };
    let is_sql =
        |line: &&str| !line.is_empty() && !line.starts_with("--") && !line.starts_with('\\');
    let lines = text.lines().filter(is_sql);
    lines.flat_map(|line| [line, "\n"]).collect()
}

/// JSON with about a record on each line, which is both small and fit for `grep`.
fn laid_out(value: &Value) -> String {
    fn lines(value: &Value) -> String {
        let compact = value.to_string();
        match value {
            _ if compact.len() <= LINE_LENGTH => compact,
            Value::Array(items) => {
                format!(
                    "[\n{}\n]",
                    Vec::from_iter(items.iter().map(lines)).join(",\n")
                )
            }
            Value::Object(fields) => {
                let field = |(name, value): (&String, &Value)| format!("{name:?}:{}", lines(value));
                format!(
                    "{{{}}}",
                    Vec::from_iter(fields.iter().map(field)).join(",\n")
                )
            }
            _ => compact,
        }
    }
    lines(value) + "\n"
}
