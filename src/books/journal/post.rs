//! The one posting path. It writes any number of entries with a fixed number of statements per
//! few thousand lines.

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::{journal_entry, journal_line};
use values::id::JournalLineId;

use super::check::Checked;
use super::totals_delta::TotalsDelta;
use super::{Entry, chain, drafts};
use crate::books::foundation::numbering::Series;
use crate::books::foundation::{Error, Record, Result, Transaction};

/// Entries that are numbered one by one and stored together. They may come from several writes under one lock.
pub struct Batch {
    series: Series,
    totals_delta: TotalsDelta,
    /// Each with the header that it had as a stored draft.
    entries: Vec<(Entry, Option<journal_entry::Model>)>,
}

impl Batch {
    pub async fn open(transaction: &Transaction) -> Result<Self> {
        Ok(Self {
            series: Series::open(transaction, "JE").await?,
            totals_delta: TotalsDelta::default(),
            entries: Vec::new(),
        })
    }

    /// Numbers an entry and puts it on the chain. One that is refused leaves the batch as it was.
    pub fn add(&mut self, transaction: &Transaction, entry: Checked) -> Result<&Entry> {
        let mut entry = entry.into_entry();
        // Foreign amounts are summed too, so they come under the same cap.
        transaction.add_posted(entry.lines.iter().flat_map(|line| {
            [
                line.debit.minor_units(),
                line.foreign_amount.abs().minor_units(),
            ]
        }))?;
        let draft = (entry.header.id.is_set()).then(|| entry.header.clone());
        let number = self.series.take(entry.header.date);
        entry.header.number = Some(number.text);
        entry.header.posted_at = Some(transaction.now());
        entry.header.posted_by = Some(transaction.user());
        entry.stamp(transaction, |_| number.serial);
        let (position, hash) = transaction.extend_chain(|previous| chain::hash(previous, &entry));
        entry.header.chain_position = Some(position);
        entry.header.chain_hash = Some(hash);
        entry
            .lines
            .iter()
            .for_each(|line| self.totals_delta.add(line));
        transaction.audit(AuditAction::Posted, entry.header.global_id());
        Ok(&self.entries.push_mut((entry, draft)).0)
    }

    /// Stores the entries and adds them to the period totals.
    pub async fn store(self, transaction: &Transaction) -> Result<Vec<Entry>> {
        if self.entries.is_empty() {
            return Ok(Vec::new());
        }
        let mut headers = Vec::new();
        let mut lines = Vec::new();
        for (entry, draft) in &self.entries {
            match draft {
                Some(draft) => {
                    drafts::delete_lines(transaction, draft.id).await?;
                    transaction.session.update(draft, &entry.header).await?;
                }
                None => headers.push(&entry.header),
            }
            lines.extend(&entry.lines);
        }
        self.series.save(transaction).await?;
        transaction
            .session
            .insert_each::<journal_entry::Model>(&headers)
            .await?;
        transaction
            .session
            .insert_each::<journal_line::Model>(&lines)
            .await?;
        self.totals_delta.save(transaction).await?;
        transaction.store_events().await?;
        Ok(self.entries.into_iter().map(|(entry, _)| entry).collect())
    }
}

/// Numbers and stores the entries, in the order given.
pub async fn post(transaction: &Transaction, entries: Vec<Checked>) -> Result<Vec<Entry>> {
    if entries.is_empty() {
        return Ok(Vec::new());
    }
    let mut batch = Batch::open(transaction).await?;
    for entry in entries {
        batch.add(transaction, entry)?;
    }
    batch.store(transaction).await
}

pub async fn post_one(transaction: &Transaction, entry: Checked) -> Result<Entry> {
    post(transaction, vec![entry])
        .await?
        .pop()
        .ok_or_else(|| Error::internal("nothing was posted"))
}

/// Records how long posted receivables and payables stay open, which their allocations decide.
pub async fn set_open_until(
    transaction: &Transaction,
    lines: Vec<JournalLineId>,
    date: NaiveDate,
) -> Result<()> {
    Ok(transaction
        .session
        .set_all::<journal_line::Model>(&lines, journal_line::Column::OpenUntil, date.into())
        .await?)
}
