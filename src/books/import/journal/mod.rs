//! Turns a file's rows into entries and posts them in date order, a few thousand lines at a time.

mod beginning;
mod entry;
mod pieces;
mod row;

use std::collections::{HashMap, HashSet};

use chrono::NaiveDate;
use entity::account::Classification;
use entity::journal_entry::OPENING_BALANCES;
use entity::partner;
use pieces::Pieces;
pub use row::{JournalRow, RowDetails};
use values::amount::{Amount, BookedAmount};

use super::accounts::{self, Resolved};
use super::closings::ClosingRule;
use super::references::ReferenceIndex;
use super::{AccountSpec, Problems, Progress, Report, Spool, defaults};
use crate::books::company::{branches, cost_centers};
use crate::books::foundation::{Error, FileProblem, Result, Transaction};
use crate::books::journal::{self, Entry, Fault, Rules};
use crate::books::open_items::OpenItemQueues;
use crate::books::partners;

const LINES_PER_BATCH: usize = 2_500;
const LEFT_OPEN: &str = "Exchange differences left open, to write off to exchange gains or losses once the last file is in";

#[derive(Default)]
pub struct Journal {
    /// Those that have a line with an amount.
    pub accounts: Vec<AccountSpec>,
    pub rows: Spool,
    /// The numbers of the entries that lack a row which could not be read, and so cannot be expected to balance.
    pub incomplete_entries: HashSet<String>,
    /// The numbers of the entries that were opening balances in the books that they were exported from.
    pub opening_entries: HashSet<String>,
    /// Whether its opening balances are those of a ledger, which the books may have already.
    pub has_beginning_balances: bool,
    pub by_nature: ByNature,
    /// Whether the file does not say which lines are one entry, so that a day's rest may be taken as one.
    pub joins_days: bool,
}

/// Which amounts increase their account when they are positive, and so are credits on some.
#[derive(Clone, Copy, Default)]
pub struct ByNature {
    pub opening_balances: bool,
    pub other_lines: bool,
}

pub(super) async fn post(
    transaction: &Transaction,
    mut file: Journal,
    report: &mut Report,
    problems: &mut Problems,
    progress: Progress,
) -> Result<()> {
    let accounts = accounts::resolve(transaction, &file.accounts, true, report, problems).await?;
    let mut import = Import {
        transaction,
        closing_rule: ClosingRule::load(transaction, &file.accounts, &accounts).await?,
        opening_entries: &file.opening_entries,
        accounts,
        partners: ReferenceIndex::load(transaction, "partners").await?,
        branches: ReferenceIndex::load(transaction, "branches").await?,
        cost_centers: ReferenceIndex::load(transaction, "cost centers").await?,
        open_items: OpenItemQueues::load(transaction).await?,
        rules: Rules::load(transaction, &[]).await?,
        specs: &file.accounts,
        report,
        problems,
        debits: Amount::ZERO,
    };
    let mut batch = Vec::new();
    let mut rows_in_batch = 0;
    let mut done = 0;

    while let Some(mut day) = file.rows.next_day().map_err(Error::internal)? {
        let mut pieces = Pieces::default();
        let mut rest = None;
        loop {
            let mut rows = day.next_entry().map_err(Error::internal)?;
            let rows = if rows.is_empty() {
                let rest = rest.get_or_insert_with(|| {
                    std::mem::take(&mut pieces)
                        .rest(file.joins_days)
                        .into_iter()
                });
                let Some(rows) = rest.next() else { break };
                rows
            } else {
                import.take_sides(&mut rows, file.by_nature);
                let is_beginning = file.has_beginning_balances && rows[0].entry == OPENING_BALANCES;
                if is_beginning && import.has_begun(day.date, &rows).await? {
                    continue;
                }
                let Some(rows) = pieces.add(rows) else {
                    continue;
                };
                rows
            };
            let is_whole = !rows
                .iter()
                .any(|row| file.incomplete_entries.contains(&row.entry));
            rows_in_batch += rows.len();
            batch.extend(import.entry(day.date, rows, is_whole).await?);
            if rows_in_batch >= LINES_PER_BATCH {
                import.post(std::mem::take(&mut batch)).await?;
                done += std::mem::take(&mut rows_in_batch);
                progress(done, file.rows.rows);
            }
        }
    }
    import.post(batch).await?;
    import.note_open_differences().await?;

    let Import {
        accounts, debits, ..
    } = import;
    if problems.is_empty() && report.entries == 0 {
        problems.add(FileProblem::at(
            None,
            "the file has no lines with an amount",
        ));
    }
    report.total_debits = Some(transaction.currency.format(debits));
    if report.created.contains_key("accounts") {
        defaults::set_plain_ones(transaction, &file.accounts, &accounts, report).await?;
    }
    Ok(())
}

struct Import<'a> {
    transaction: &'a Transaction,
    specs: &'a [AccountSpec],
    accounts: Resolved,
    closing_rule: ClosingRule,
    opening_entries: &'a HashSet<String>,
    partners: ReferenceIndex<'a, partners::Details>,
    branches: ReferenceIndex<'a, branches::Details>,
    cost_centers: ReferenceIndex<'a, cost_centers::Details>,
    open_items: OpenItemQueues,
    rules: Rules,
    report: &'a mut Report,
    problems: &'a mut Problems,
    debits: BookedAmount,
}

/// The row of each line of an entry.
struct Source {
    date: NaiveDate,
    rows: Vec<JournalRow>,
    is_whole: bool,
}

impl Import<'_> {
    async fn note_open_differences(&mut self) -> Result<()> {
        let open = self.open_items.open_differences();
        let partners: HashMap<_, partner::Model> = self
            .transaction
            .by_id(Vec::from_iter(open.keys().map(|(partner, _)| *partner)))
            .await?;
        for ((partner, account), net) in open {
            if let Some((partner, account)) =
                partners.get(&partner).zip(self.accounts.chart.get(account))
            {
                let net = self.transaction.currency.format(net);
                self.report.note(
                    LEFT_OPEN,
                    format!("{} on {}: {net}", partner.name, account.code),
                );
            }
        }
        Ok(())
    }

    fn take_sides(&self, rows: &mut [JournalRow], by_nature: ByNature) {
        for row in rows {
            let is_by_nature = match row.entry == OPENING_BALANCES {
                true => by_nature.opening_balances,
                false => by_nature.other_lines,
            };
            let account = row
                .amount
                .filter(|_| is_by_nature)
                .and_then(|(index, _)| self.accounts.postable(index));
            if account.is_some_and(|account| {
                !matches!(
                    account.classification,
                    Classification::Assets | Classification::Expenses
                )
            }) {
                row.negate();
            }
        }
    }

    /// Once there is a problem nothing more is posted, but every entry is still checked.
    async fn post(&mut self, batch: Vec<(Entry, Source)>) -> Result<()> {
        self.partners.save().await?;
        self.branches.save().await?;
        self.cost_centers.save().await?;
        let (entries, sources): (Vec<Entry>, Vec<Source>) = batch.into_iter().unzip();
        self.rules.extend(self.transaction, &entries).await?;
        let mut checked = Vec::new();
        let mut apart = Vec::new();
        for (entry, source) in entries.into_iter().zip(sources) {
            match self.rules.check(entry) {
                Ok(entry) => {
                    let rows = source.rows.iter().enumerate();
                    apart.extend(
                        rows.filter_map(|(line, row)| Some((checked.len(), line, row.apart()?))),
                    );
                    checked.push(entry);
                }
                Err(faults) => faults
                    .into_iter()
                    .for_each(|fault| self.blame(&source, fault)),
            }
        }
        if self.problems.is_empty() {
            let posted = journal::post(self.transaction, checked).await?;
            let apart = apart.into_iter().filter_map(|(entry, line, apart)| {
                Some((posted.get(entry)?.lines.get(line)?.id, apart))
            });
            let lines = posted.iter().flat_map(|entry| &entry.lines);
            let settled = self
                .open_items
                .settle(self.transaction, lines, &apart.collect())
                .await?;
            self.report.allocations += settled.allocations;
            for _ in 0..settled.differences {
                self.report
                    .count("Entries added to move an exchange difference within its account");
            }
            for Entry { header, lines, .. } in posted {
                self.report.entries += 1;
                self.report.lines += lines.len();
                self.report.first_date = self.report.first_date.or(Some(header.date));
                self.report.last_date = Some(header.date);
                self.debits += header.total_debit;
            }
        }
        Ok(())
    }

    /// An entry that lacks a refused row is not also blamed for being unbalanced.
    fn blame(&mut self, source: &Source, Fault { line, problem }: Fault) {
        let Some(row) = source
            .rows
            .get(line.unwrap_or(0))
            .filter(|_| line.is_some() || source.is_whole)
        else {
            return;
        };
        let (column, value) = match line {
            Some(_) => row.cell(&problem.field, self.specs),
            None => ("entry", format!("{} of {}", row.entry, source.date)),
        };
        self.problems
            .add(FileProblem::at(row.row, &problem.message).in_cell(column, &value));
    }
}
