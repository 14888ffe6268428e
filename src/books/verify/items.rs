//! Finds the receivables and payables by the roles of their accounts, and works out how long each is open.

use std::collections::{BTreeMap, HashMap};

use chrono::NaiveDate;
use entity::journal_line::{Column, Model};
use sea_orm::ColumnTrait;
use values::id::JournalLineId;

use super::BATCH;
use super::accounts::Accounts;
use super::allocations::Surroundings;
use super::entries::name;
use super::findings::First;
use crate::books::foundation::form::needs_partner;
use crate::books::foundation::{Result, Snapshot, Transaction};
use crate::books::journal::{self, Entry};
use crate::books::open_items::Item;

#[derive(Default)]
pub(super) struct Items {
    pub wrong: First,
    pub stale: First,
    /// The lines whose `open_until` is wrong, by what it should be.
    lines: BTreeMap<Option<NaiveDate>, Vec<JournalLineId>>,
}

impl Items {
    /// Checks the allocations of these entries, and leaves each line with the `open_until` that it should have.
    pub async fn check(
        &mut self,
        snapshot: &Snapshot,
        accounts: &Accounts,
        entries: &mut [Entry],
    ) -> Result<()> {
        let as_posted = |entry: &Entry, line: &Model| {
            needs_partner(accounts.role(line.account_id))
                .then(|| journal::open_until(&entry.header, line))
        };
        let mut lines = Vec::new();
        for entry in entries.iter() {
            for line in &entry.lines {
                if let open_until @ Some(_) = as_posted(entry, line) {
                    lines.push(Model {
                        open_until,
                        ..line.clone()
                    });
                }
            }
        }
        let items = Item::load(snapshot, lines).await?;
        let surroundings = Surroundings::load(snapshot, &items, entries).await?;
        let items: HashMap<_, _> = items.iter().map(|item| (item.line.id, item)).collect();
        for entry in entries {
            for index in 0..entry.lines.len() {
                let line = &entry.lines[index];
                let right = match items.get(&line.id) {
                    Some(item) if surroundings.fit(item, entry.header.origin) => {
                        Some(item.open_until())
                    }
                    Some(_) => {
                        self.wrong
                            .note(|| format!("The allocations of {} do not fit it.", name(entry)));
                        continue;
                    }
                    None => as_posted(entry, line),
                };
                if line.open_until != right {
                    self.stale.note(|| {
                        format!(
                            "The date until which {} is open is wrong, on its line {}.",
                            name(entry),
                            index + 1
                        )
                    });
                    self.lines.entry(right).or_default().push(line.id);
                    entry.lines[index].open_until = right;
                }
            }
        }
        Ok(())
    }

    /// Aging takes any line with an `open_until` for a posted one.
    pub async fn check_drafts(&mut self, snapshot: &Snapshot) -> Result<()> {
        let mut drafts = snapshot.session.query::<Model>();
        drafts
            .column(Column::Id)
            .and_where(Column::OpenUntil.is_not_null())
            .and_where(Column::PostedAt.is_null());
        for line in snapshot.session.scalars::<JournalLineId>(&drafts).await? {
            self.stale
                .note(|| format!("The line {line} is a draft's, and is marked as open."));
            self.lines.entry(None).or_default().push(line);
        }
        Ok(())
    }

    pub async fn rebuild(self, transaction: &Transaction) -> Result<()> {
        for (date, lines) in self.lines {
            for ids in lines.chunks(BATCH as usize) {
                for line in transaction.session.all_in("id", ids).await? {
                    journal::set_open_until(transaction, &line, date).await?;
                }
            }
        }
        Ok(())
    }
}
