//! Times reads. A posting lands before each one.

use std::process::Command;
use std::time::Instant;

use anyhow::{Result, ensure};

use crate::book::BANK;
use crate::loaded::Loaded;
use crate::reports::{self, AS_OF, Figures, Report};
use crate::server::{fils, output};
use crate::timing::{Row, Table, Timing};

pub async fn all_reports(book: &Loaded) -> Result<Vec<Report>> {
    let branches = book
        .client
        .ask("{ branches(first: 1) { nodes { id } } }")
        .await?;
    let now = book
        .client
        .ask(&format!(
            r#"{{ trialBalance(to: "{AS_OF}") {{ knownAt }} }}"#
        ))
        .await?;
    Ok(reports::all(
        book.place.is_postgres(),
        &branches["nodes"][0]["id"],
        &now["knownAt"],
    ))
}

/// Each report with Mizan's timing and the baseline's.
pub async fn reports(book: &mut Loaded, rounds: usize) -> Result<Vec<(Report, Timing, Timing)>> {
    let mut timings = Vec::new();
    for report in all_reports(book).await? {
        // Trying each way also warms the baseline.
        let mut ways = Vec::new();
        for sql in &report.sql {
            let mut timing = Timing::default();
            for _ in 0..3 {
                timing.time(book.sql.rows(sql)).await?;
            }
            ways.push((timing.median(), sql));
        }
        let sql = ways.into_iter().min().map_or("", |(_, sql)| sql);
        book.client.ask(&report.query).await?;

        let (mut ours, mut baseline) = (Timing::default(), Timing::default());
        for _ in 0..rounds {
            book.change().await?;
            let (mut found, mut expected) = (Figures::new(), Figures::new());
            (report.read)(
                &book.client.timed(&report.query, &mut ours).await?,
                &mut found,
            )?;
            for row in baseline.time(book.sql.rows(sql)).await? {
                (report.keys)(row[0])
                    .into_iter()
                    .for_each(|key| *expected.entry((key, row[1])).or_default() += row[2]);
            }
            found.retain(|_, amount| *amount != 0);
            expected.retain(|_, amount| *amount != 0);
            let first_wrong = found
                .keys()
                .chain(expected.keys())
                .find(|key| found.get(key) != expected.get(key));
            ensure!(
                !found.is_empty() && first_wrong.is_none(),
                "{}: the answers differ at {first_wrong:?}",
                report.name
            );
        }
        timings.push((report, ours, baseline));
    }
    Ok(timings)
}

/// The bank's ledger of five years, and the list of all lines.
pub async fn last_pages(book: &mut Loaded, rounds: usize, table: &Table) -> Result<()> {
    let bank = book
        .client
        .ask(&format!(r#"{{ accountByCode(code: "{BANK}") {{ id }} }}"#))
        .await?;
    let ledger = |end: &str| {
        format!(
            r#"{{ generalLedger(accountId: {}, from: "2021-01-01", to: "2025-12-31") {{
            transactions({end}: 100) {{ nodes {{ date entryNumber debit credit runningBalance }} }} }} }}"#,
            bank["id"]
        )
    };
    let list = |end: &str| {
        format!(
            "{{ journalLines({end}: 100) {{ nodes {{ date debit credit account {{ code }} }} }} }}"
        )
    };
    let queries = [ledger("first"), ledger("last"), list("first"), list("last")];
    let mut timings: [Timing; 4] = Default::default();
    for _ in 0..rounds {
        let mut answers = Vec::new();
        for (query, timing) in queries.iter().zip(&mut timings) {
            book.change().await?;
            answers.push((
                book.client.timed(query, timing).await?,
                book.sql
                    .rows(&format!(
                        "SELECT balance FROM balances WHERE account = {BANK}"
                    ))
                    .await?,
            ));
        }
        let last = |nodes: &serde_json::Value| {
            nodes
                .as_array()
                .and_then(|nodes| nodes.last())
                .cloned()
                .unwrap_or_default()
        };
        ensure!(
            fils(&last(&answers[1].0["transactions"]["nodes"])["runningBalance"])?
                == answers[1].1[0][0],
            "the ledger does not end at the balance"
        );
        ensure!(
            answers[2].0["nodes"][0]["date"] == "2021-01-01"
                && last(&answers[3].0["nodes"])["date"] == "2025-12-31",
            "the list does not span the book"
        );
    }
    table.print(Row::slower(
        "Last page of a ledger, against its first",
        &timings[1],
        &timings[0],
        Some(2.0),
    ));
    table.print(Row::slower(
        "Last page of all lines, against the first",
        &timings[3],
        &timings[2],
        Some(2.0),
    ));
    Ok(())
}

/// hledger reads its file for every report.
pub async fn hledger(book: &mut Loaded, table: &Table) -> Result<()> {
    let file = book.place.folder.path().join("books.journal");
    std::fs::write(
        &file,
        output(&mut book.place.command(&[
            "export",
            "journal",
            "--format",
            "ledger",
            "--company",
            &book.company,
        ]))? + "\n",
    )?;
    let start = Instant::now();
    let balances = output(
        Command::new("hledger")
            .arg("--file")
            .arg(&file)
            .args(["balance", "--tree", "--end", "2025-06-16"])
            .env("LC_ALL", "C.UTF-8"),
    )?;
    let (theirs, mut ours) = (Timing::once(start.elapsed()), Timing::default());
    let tree = book
        .client
        .timed(&all_reports(book).await?[0].query, &mut ours)
        .await?;
    ensure!(
        tree[0]["balance"]["balance"]
            .as_str()
            .is_some_and(|assets| balances.contains(assets)),
        "hledger has other assets"
    );
    table.print(Row::faster(
        &format!("Account tree of {} lines, against hledger", book.lines),
        &ours,
        &theirs,
        None,
    ));
    Ok(())
}
