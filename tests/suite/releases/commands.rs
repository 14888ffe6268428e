//! The command line only grows: a script that was written for a release still runs. It is read from the
//! binary's own help.

use std::path::Path;

use super::promises::{Promises, assert_breaks};
use super::{Release, output};
use crate::harness::{BINARY, Database};

const PROMPT: &str = "$ ";

#[test]
fn the_command_line_keeps_all_that_a_release_had() {
    let today = promises(&help(Path::new(BINARY), &Database::sqlite()));
    for release in Release::all() {
        release.assert_kept(&promises(&release.text("commands.txt")).broken_by(&today));
    }
}

/// The short help of every command, each under a line such as `$ mizan token create`.
pub fn help(binary: &Path, database: &Database) -> String {
    let mut transcript = String::new();
    let mut waiting = vec!["mizan".to_owned()];
    while let Some(command) = waiting.pop() {
        let words = Vec::from_iter(command.split(' ').skip(1).chain(["-h"]));
        // So wide that each flag has one line.
        let page = output(database.command_of(binary, &words).env("COLUMNS", "10000"));
        let list = page
            .split_once("\nCommands:\n")
            .map_or("", |(_, list)| list);
        let names = list
            .lines()
            .map_while(|line| line.split_whitespace().next());
        let inner = names.filter(|name| *name != "help");
        waiting.extend(inner.map(|name| format!("{command} {name}")));
        transcript += &format!("{PROMPT}{command}\n{page}\n");
    }
    transcript
}

fn promises(transcript: &str) -> Promises {
    let mut promises = Promises::default();
    let (mut command, mut position) = ("", 0);
    for line in transcript.lines() {
        let item = line.trim_start();
        if let Some(next) = line.strip_prefix(PROMPT) {
            (command, position) = (next, 0);
            promises.part(command);
        } else if let Some(usage) = line.strip_prefix("Usage: ") {
            add_usage(&mut promises, command, usage);
        } else if line.starts_with("  ") && item.starts_with('-') {
            add_flag(&mut promises, command, item);
        } else if line.starts_with("  ") && item.starts_with(['<', '[']) {
            position += 1;
            let part = format!("{command} argument {position}");
            promises.part(&part);
            add_values(&mut promises, &part, item);
            if item.starts_with('<') {
                promises.demand(command, &format!("argument {position}"));
            }
        }
    }
    promises
}

/// A usage line names what is required.
fn add_usage(promises: &mut Promises, command: &str, usage: &str) {
    for word in usage.split(' ') {
        if word.starts_with("--") || word.starts_with("<--") || word == "<COMMAND>" {
            promises.demand(command, word);
        }
    }
}

fn add_flag(promises: &mut Promises, command: &str, line: &str) {
    let forms = line.split("  ").next().unwrap();
    let words = Vec::from_iter(forms.split([' ', ',']).filter(|word| !word.is_empty()));
    let long = words.iter().find(|word| word.starts_with("--"));
    let part = format!("{command} {}", long.unwrap_or(&words[0]));
    promises.part(&part);
    if long.is_some_and(|long| *long != words[0]) {
        promises.fact(&part, &format!("is also {}", words[0]));
    }
    if let Some(variable) = note(line, "env") {
        promises.fact(
            &part,
            &format!("reads {}", variable.split('=').next().unwrap()),
        );
    }
    if forms.contains('<') {
        promises.fact(&part, "takes a value");
        add_values(promises, &part, line);
    } else {
        promises.fact(&part, "stands alone");
    }
}

fn add_values(promises: &mut Promises, part: &str, line: &str) {
    match note(line, "default") {
        Some(default) => promises.fact(part, &format!("defaults to {default}")),
        None => promises.fact(part, "is without a default"),
    }
    if let Some(values) = note(line, "possible values") {
        promises.demand(part, "one of a list of values");
        for value in values.split(", ") {
            promises.fact(part, &format!("takes {value}"));
        }
    }
}

/// The text of a note such as `[default: text]`.
fn note<'a>(line: &'a str, label: &str) -> Option<&'a str> {
    line.split_once(&format!("[{label}: "))?.1.split(']').next()
}

const SAMPLE: &str = "\
$ mizan export
Write a report

Usage: mizan export [OPTIONS] --company <ID> <REPORT>

Arguments:
  <REPORT>  What to write [possible values: aging, journal]

Options:
      --company <ID>   The company
  -o, --output <FILE>  The file
      --log <FORMAT>   How to log [env: MIZAN_LOG=] [default: text] [possible values: text, json]
      --json           As JSON
";

#[test]
#[rustfmt::skip]
fn each_kind_of_break_in_a_command_is_caught() {
    assert_breaks(promises, SAMPLE, &[
        ("$ mizan export", "$ mizan write", "mizan export no longer exists"),
        ("--json", "--as-json", "mizan export --json no longer exists"),
        ("--json ", "--json <BOOLEAN> ", "mizan export --json no longer stands alone"),
        ("--output <FILE>", "--output", "mizan export --output no longer is without a default"),
        ("-o, ", "    ", "mizan export --output no longer is also -o"),
        ("MIZAN_LOG=", "MIZAN_LOGS=", "mizan export --log no longer reads MIZAN_LOG"),
        ("default: text", "default: json", "mizan export --log no longer defaults to text"),
        ("text, json", "text", "mizan export --log no longer takes json"),
        ("The file", "The file [possible values: a]", "mizan export --output now requires one of a list of values"),
        ("aging, journal", "journal", "mizan export argument 1 no longer takes aging"),
        ("[OPTIONS]", "[OPTIONS] --output <FILE>", "mizan export now requires --output"),
        ("\n\nOptions:", "\n  <DATE>  When\n\nOptions:", "mizan export now requires argument 2"),
    ]);
}

#[test]
#[rustfmt::skip]
fn additions_to_a_command_pass() {
    assert_breaks(promises, SAMPLE, &[
        ("As JSON\n", "As JSON\n      --depth <LEVEL>  How deep [default: 2]\n", ""),
        ("As JSON\n", "As JSON\n$ mizan close\nUsage: mizan close --year <YEAR>\n", ""),
        ("      --json", "  -j, --json", ""),
        ("The file", "Where it goes [env: MIZAN_OUTPUT=]", ""),
        ("aging, journal", "aging, budget, journal", ""),
        ("[OPTIONS] --company <ID>", "[OPTIONS]", ""),
        ("\n\nOptions:", "\n  [DATE]  When\n\nOptions:", ""),
    ]);
}
