//! hledger, as an independent reader of our export. It is not needed to run the tests.

use std::io::Write;
use std::process::Command;

/// What hledger prints for a journal. Without hledger, it says that the check is skipped.
pub fn run(journal: &str, arguments: &[&str]) -> Option<String> {
    let file = tempfile::Builder::new()
        .suffix(".journal")
        .tempfile()
        .unwrap();
    std::fs::write(&file, journal).unwrap();
    let Ok(output) = Command::new("hledger")
        .env("LC_ALL", "C.UTF-8")
        .arg("-f")
        .arg(file.path())
        .args(arguments)
        .output()
    else {
        _ = writeln!(
            std::io::stderr(),
            "SKIPPED a check with hledger, which is not installed"
        );
        return None;
    };
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    Some(String::from_utf8(output.stdout).unwrap())
}

/// Each account whose balance is not zero, parents too, as `path amount currency`.
pub fn balances(journal: &str) -> Option<Vec<String>> {
    let table = run(
        journal,
        &[
            "balance",
            "--strict",
            "--tree",
            "--no-elide",
            "--no-total",
            "-O",
            "csv",
        ],
    )?;
    let rows = csv::Reader::from_reader(table.as_bytes())
        .into_records()
        .map(Result::unwrap);
    Some(
        rows.filter(|row| &row[1] != "0")
            .map(|row| format!("{} {}", &row[0], &row[1]))
            .collect(),
    )
}
