//! Walks the hash chain, and checks each entry on it.

use std::collections::HashMap;

use entity::journal_entry::{self, Column};
use entity::journal_line;
use sea_orm::sea_query::{Expr, Func};
use sea_orm::{ColumnTrait, QueryFilter, QueryOrder, QuerySelect};
use values::amount::BookedAmount;
use values::id::JournalEntryId;

use super::BATCH;
use super::findings::First;
use crate::books::foundation::{Result, Snapshot, Transaction};
use crate::books::journal::Entry;
use crate::books::journal::chain::{self, Head};
use crate::books::journal::list::lines_of_entries;

pub(super) struct Chain<'a> {
    earlier: Option<&'a Head>,
    head: Head,
    last_name: String,
    lines_seen: usize,
    posted_total: i64,
}

pub(super) enum Step {
    /// They are as they were posted, and no sum of their lines and earlier ones overflows.
    Entries(Vec<Entry>),
    Broken(String),
    End,
}

impl<'a> Chain<'a> {
    pub fn new(earlier: Option<&'a Head>) -> Self {
        Self {
            earlier,
            head: Head {
                length: 0,
                hash: String::new(),
            },
            last_name: "the start".to_owned(),
            lines_seen: 0,
            posted_total: 0,
        }
    }

    /// What the entries so far count for in the company's `posted_total`.
    pub fn posted_total(&self) -> i64 {
        self.posted_total
    }

    pub async fn next(&mut self, snapshot: &Snapshot) -> Result<Step> {
        let entries = read_after(snapshot, self.head.length).await?;
        if entries.is_empty() {
            return Ok(self
                .wrong_end(snapshot)
                .await?
                .map_or(Step::End, Step::Broken));
        }
        for entry in &entries {
            let name = name(entry);
            self.head = Head {
                length: self.head.length + 1,
                hash: chain::hash(&self.head.hash, entry),
            };
            if entry.header.chain_position != Some(self.head.length) {
                let finding = format!("An entry is missing between {} and {name}.", self.last_name);
                return Ok(Step::Broken(finding));
            } else if let Some(fault) = self.fault(entry) {
                return Ok(Step::Broken(format!("{name} {fault}.")));
            }
            name.clone_into(&mut self.last_name);
            self.lines_seen += entry.lines.len();
        }
        Ok(Step::Entries(entries))
    }

    fn fault(&mut self, entry: &Entry) -> Option<&'static str> {
        let header = &entry.header;
        let head = &self.head;
        let is_its_own = |line: &journal_line::Model| {
            (line.date, line.entry_serial, line.posted_at)
                == (header.date, header.serial, header.posted_at)
        };
        if header.chain_hash.as_ref() != Some(&head.hash) || !entry.lines.iter().all(is_its_own) {
            return Some("was changed after it was posted");
        }
        // Whoever rewrites the chain can hash any amount.
        let add = |total: i64, line: &journal_line::Model| {
            let foreign = line.foreign_amount.minor_units().checked_abs()?;
            let total = total
                .checked_add(line.debit.minor_units())?
                .checked_add(foreign);
            total.filter(|_| !line.debit.min(line.credit).is_negative())
        };
        let Some(posted_total) = entry.lines.iter().try_fold(self.posted_total, add) else {
            return Some("has amounts that cannot be posted");
        };
        self.posted_total = posted_total;
        if entry.lines.iter().map(net).sum::<i128>() != 0 {
            Some("does not balance")
        } else if self
            .earlier
            .is_some_and(|earlier| earlier.length == head.length && earlier.hash != head.hash)
        {
            Some("does not have the head that was given, so it or an earlier entry was rewritten")
        } else {
            None
        }
    }

    async fn wrong_end(&self, snapshot: &Snapshot) -> Result<Option<String>> {
        let Self {
            head, last_name, ..
        } = self;
        let stored = Head::of(&snapshot.company);
        let earlier_length = self.earlier.map_or(0, |earlier| earlier.length);
        if head.length < stored.length.max(earlier_length) {
            Ok(Some(format!("An entry is missing after {last_name}.")))
        } else if (head.length, &head.hash) != (stored.length, &stored.hash) {
            Ok(Some(format!(
                "The company's head is not that of its last entry, {last_name}."
            )))
        } else {
            off_the_chain(snapshot, self.lines_seen).await
        }
    }
}

pub(super) fn name(entry: &Entry) -> &str {
    entry.header.number.as_deref().unwrap_or_default()
}

/// A line's debit less its credit.
pub(super) fn net(line: &journal_line::Model) -> i128 {
    i128::from(line.debit) - i128::from(line.credit)
}

async fn read_after(snapshot: &Snapshot, after: i64) -> Result<Vec<Entry>> {
    let later = snapshot
        .select::<journal_entry::Model>()
        .filter(Column::ChainPosition.gt(after));
    let headers = snapshot
        .session
        .all(later.order_by_asc(Column::ChainPosition).limit(BATCH))
        .await?;
    let mut lines: HashMap<_, Vec<journal_line::Model>> = HashMap::new();
    for line in lines_of_entries(
        snapshot,
        &Vec::from_iter(headers.iter().map(|header| header.id)),
    )
    .await?
    {
        lines.entry(line.entry_id).or_default().push(line);
    }
    let with_lines = |header: journal_entry::Model| Entry {
        lines: lines.remove(&header.id).unwrap_or_default(),
        header,
        ..Entry::default()
    };
    Ok(headers.into_iter().map(with_lines).collect())
}

/// Whatever counts as posted must be on the chain.
async fn off_the_chain(snapshot: &Snapshot, lines_seen: usize) -> Result<Option<String>> {
    let unchained = snapshot
        .select::<journal_entry::Model>()
        .filter(Column::PostedAt.is_not_null())
        .filter(Column::ChainPosition.is_null());
    if let Some(entry) = snapshot.session.first(unchained).await? {
        return Ok(Some(format!(
            "{} was not posted by Mizan.",
            entry.number.unwrap_or(entry.description)
        )));
    }
    let mut posted = snapshot.session.query::<journal_line::Model>();
    posted.expr(Func::count(Expr::col(journal_line::Column::PostedAt)));
    let posted: i64 = snapshot
        .session
        .scalars::<i64>(&posted)
        .await?
        .into_iter()
        .sum();
    Ok((usize::try_from(posted) != Ok(lines_seen)).then(|| {
        format!("{posted} lines count as posted, and the posted entries have {lines_seen}.")
    }))
}

/// The entries whose stored totals are wrong, each with the sum of its debits.
#[derive(Default)]
pub(super) struct StaleTotals {
    entries: Vec<(JournalEntryId, BookedAmount)>,
    first: First,
}

impl StaleTotals {
    pub fn count(&mut self, entry: &Entry) {
        let total = entry.movement().debit;
        if [entry.header.total_debit, entry.header.total_credit] != [total; 2] {
            self.entries.push((entry.header.id, total));
            self.first
                .note(|| format!("The total of {} is not the sum of its lines.", name(entry)));
        }
    }

    pub fn first_wrong(&self) -> Option<String> {
        self.first.0.clone()
    }

    pub async fn rebuild(self, transaction: &Transaction) -> Result<()> {
        for (id, total) in self.entries {
            let stored: journal_entry::Model = transaction.stored(id).await?;
            let right = journal_entry::Model {
                total_debit: total,
                total_credit: total,
                ..stored.clone()
            };
            transaction.session.update(&stored, &right).await?;
        }
        Ok(())
    }
}
