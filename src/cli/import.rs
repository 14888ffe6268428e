//! `mizan import`.

use std::fs::File;
use std::path::PathBuf;

use anyhow::{Context, bail};
use clap::Subcommand;

use super::options::{Options, company_number, operator};
use crate::books::foundation::Error;
use crate::books::import::{self, Report};
use crate::files;

const MOST_PROBLEMS_SHOWN: usize = 100;

#[derive(Subcommand)]
pub enum Command {
    /// Post the entries of a CSV file, all or nothing.
    ///
    /// Its columns are entry, date, description, account, debit, credit and, if wanted, partner. An
    /// account is a code or a path such as Expenses:Office:Rent, and missing ones are made.
    #[command(after_help = "Example: mizan import journal books.csv --company ID --dry-run")]
    Journal {
        /// The CSV file.
        file: PathBuf,
        /// The company's id.
        #[arg(long, value_name = "ID", value_parser = company_number)]
        company: i64,
        /// Check the file and report what would happen, storing nothing.
        #[arg(long)]
        dry_run: bool,
    },
}

impl Command {
    pub async fn run(self, options: Options) -> anyhow::Result<()> {
        let Self::Journal {
            file: path,
            company,
            dry_run,
        } = self;
        let refused = format!("nothing was imported from {}", path.display());
        let file = File::open(&path).with_context(|| format!("cannot open {}", path.display()))?;
        let file = files::journal::read(file).context(refused.clone())?;
        let books = options.open().await?;
        let result = import::import_journal(books.call(operator(company)), file, dry_run).await;
        books.database.close().await?;
        match result {
            Ok(report) => super::print(describe(&report, dry_run).join("\n")),
            Err(Error::Refused(problems)) => {
                let mut lines: Vec<String> = problems
                    .iter()
                    .take(MOST_PROBLEMS_SHOWN)
                    .map(ToString::to_string)
                    .collect();
                if problems.len() > lines.len() {
                    lines.push(format!("and {} more", problems.len() - lines.len()));
                }
                bail!("{refused}:\n{}", lines.join("\n"))
            }
            Err(error) => Err(error).context(refused),
        }
    }
}

fn describe(report: &Report, dry_run: bool) -> Vec<String> {
    let mut lines = vec![
        if dry_run {
            "Dry run: nothing was stored."
        } else {
            "Imported."
        }
        .to_owned(),
        format!("Entries: {}", report.entries),
        format!("Lines: {}", report.lines),
        format!("Total debits: {}", report.total_debits),
    ];
    lines.extend(
        report
            .dates
            .map(|(first, last)| format!("Dates: {first} to {last}")),
    );
    let counts = [
        ("Zero lines skipped", report.zero_lines),
        (
            "Entries skipped for having only zero lines",
            report.zero_entries,
        ),
        (
            "Negative amounts moved to the other side",
            report.negative_amounts,
        ),
        (
            "Entries described by their number",
            report.blank_descriptions,
        ),
        (
            "Lines given a partner named after their account",
            report.unnamed_partners,
        ),
    ];
    lines.extend(
        counts
            .iter()
            .filter(|(_, count)| *count > 0)
            .map(|(what, count)| format!("{what}: {count}")),
    );
    let redirected: Vec<String> = report
        .redirected
        .iter()
        .map(|(header, child)| format!("{header} -> {child}"))
        .collect();
    for (what, items) in [
        ("New accounts", &report.new_accounts),
        ("Accounts that became headers", &report.promoted),
        ("Headers whose lines went to a child", &redirected),
        ("New partners", &report.new_partners),
    ] {
        if !items.is_empty() {
            lines.push(format!("{what}: {}", items.len()));
            lines.extend(items.iter().map(|item| format!("  {item}")));
        }
    }
    lines
}
