//! `mizan import`.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, bail};
use clap::Args;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use serde_json::json;
use values::id::CompanyId;

use super::options::{Options, command_line, parse_company};
use super::print;
use crate::books::foundation::{Books, Error};
use crate::books::import::{self, Report, Subject};
use crate::files;

const MAX_ITEMS_SHOWN: usize = 100;

/// Bring books in from a CSV, TSV, XLSX, XLS or ODS file, all or nothing.
///
/// It recognizes the exports of QuickBooks, Xero, Sage 50, MYOB, DATEV, Odoo, ERPNext, GnuCash, hledger and
/// Mizan, the French FEC, central banks' rates, and any table with the usual headings in English or Arabic. The
/// company's other writes wait until it ends, and on SQLite so do those of every company.
#[derive(Args)]
#[command(after_help = "Example: mizan import journal books.xlsx --company ID --dry-run")]
pub struct Import {
    /// What the file holds.
    subject: Subject,
    /// The file, or - for standard input.
    file: PathBuf,
    /// The company's id.
    #[arg(long, value_name = "ID", value_parser = parse_company)]
    company: CompanyId,
    /// Print the report, or the problems, as JSON.
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    reading: files::import::Options,
}

impl Import {
    pub async fn run(self, options: Options) -> anyhow::Result<()> {
        let file =
            open(&self.file).with_context(|| format!("cannot open {}", self.file.display()))?;
        let books = options.open().await?;
        let result = self.import(&books, file).await;
        books.database.close().await?;
        let refused = format!("nothing was imported from {}", self.file.display());
        match result {
            Ok(report) if self.json => print(json!(report)),
            Ok(report) => print(describe(&report).join("\n")),
            Err(Error::BadFile(problems)) => {
                if self.json {
                    print(json!({ "problems": problems }))?;
                }
                bail!("{refused}:\n{}", listed(&problems).join("\n"))
            }
            Err(error) => Err(error).context(refused),
        }
    }

    async fn import(&self, books: &Books, file: File) -> Result<Report, Error> {
        // It draws itself only on a terminal.
        let bar = ProgressBar::new_spinner()
            .with_message("Reading")
            .with_finish(ProgressFinish::AndClear);
        bar.enable_steady_tick(Duration::from_millis(100));
        let currency = import::prepare(books, command_line(self.company), self.subject).await?;
        let file = files::import::read(file, self.subject, &self.reading, currency)?;
        bar.set_message("Importing");
        let progress = move |done: usize, all: usize| {
            bar.set_style(ProgressStyle::default_bar());
            bar.set_length(all as u64);
            bar.set_position(done as u64);
        };
        import::run(
            books.write(command_line(self.company)),
            file,
            self.reading.dry_run,
            Arc::new(progress),
        )
        .await
    }
}

/// A file is read twice, so what comes through a pipe is kept in a temporary one.
fn open(path: &Path) -> std::io::Result<File> {
    if path.is_file() {
        return File::open(path);
    }
    let mut copy = tempfile::tempfile()?;
    match path.to_str() {
        Some("-") => std::io::copy(&mut std::io::stdin(), &mut copy)?,
        _ => std::io::copy(&mut File::open(path)?, &mut copy)?,
    };
    Ok(copy)
}

/// The first hundred, without characters that a terminal would obey.
fn listed(items: &[impl ToString]) -> Vec<String> {
    let shown = items
        .iter()
        .take(MAX_ITEMS_SHOWN)
        .map(|item| item.to_string().replace(char::is_control, " "));
    shown
        .chain((items.len() > MAX_ITEMS_SHOWN).then(|| {
            format!(
                "and {} more, which --json lists",
                items.len() - MAX_ITEMS_SHOWN
            )
        }))
        .collect()
}

fn describe(report: &Report) -> Vec<String> {
    let detected: Vec<String> = report
        .detected
        .iter()
        .map(|(what, value)| format!("{what} {value}"))
        .collect();
    let mut lines = vec![
        if report.dry_run {
            "Dry run: nothing was stored."
        } else {
            "Imported."
        }
        .to_owned(),
        format!("Layout: {}", report.layout),
        format!("Detected: {}", detected.join("; ")),
    ];
    if let (Some(debits), Some(first), Some(last)) =
        (&report.total_debits, report.first_date, report.last_date)
    {
        lines.extend([
            format!("Entries: {}", report.entries),
            format!("Lines: {}", report.lines),
            format!("Total debits: {debits} {}", report.currency),
            format!("Dates: {first} to {last}"),
            format!("Allocations, oldest first: {}", report.allocations),
        ]);
    }
    lines.extend(
        report
            .counts
            .iter()
            .map(|(reason, count)| format!("{reason}: {count}")),
    );
    let created = report
        .created
        .iter()
        .map(|(kind, items)| (format!("New {kind}"), items));
    for (what, items) in created.chain(
        report
            .choices
            .iter()
            .map(|(choice, items)| (choice.to_string(), items)),
    ) {
        lines.push(format!("{what}: {}", items.len()));
        lines.extend(listed(items).iter().map(|item| format!("  {item}")));
    }
    lines
}
