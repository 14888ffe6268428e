//! Unrealised exchange differences: what foreign items and accounts are worth at a date's rates, less
//! what the books carry them at. A run posts only that gap, so repeating it is safe.
//!
//! That of open items is reversed on the next day, since settling them realises the whole difference.
//! That of an account which is held to a foreign currency stands, so a run brings the later ones in line with it.

mod gains;
mod plan;

use std::collections::VecDeque;

use chrono::NaiveDate;
use entity::{journal_entry, journal_line};
pub use plan::Position;
use plan::{Items, Reach, plan, ranges};
use sea_orm::ColumnTrait;
use values::id::JournalEntryId;

use crate::books::foundation::{
    Action, Area, InParts, Outcome, Result, Snapshot, Transaction, WriteRequest,
};
use crate::books::journal::{self, foreign};

const ITEMS_PER_ENTRY: usize = 2_000;

/// The entries of a run, in order.
#[derive(Clone)]
pub struct Revalued(pub Vec<journal_entry::Model>);

/// The positions that a run would change. It is refused as the run would be.
pub async fn preview(snapshot: &Snapshot, date: NaiveDate) -> Result<Vec<Position>> {
    snapshot.require_view(Area::Revaluation)?;
    let all = Reach {
        accounts: true,
        items: Some(0..=i64::MAX),
    };
    Ok(plan(snapshot, date, all).await?.0)
}

pub async fn run(write: WriteRequest, date: NaiveDate) -> Result<Revalued> {
    let write = write.authorize(Area::Revaluation, Action::Run)?;
    write
        .run_in_parts(Running {
            date,
            steps: VecDeque::new(),
            posted: Vec::new(),
        })
        .await
}

struct Running {
    date: NaiveDate,
    /// One for each part. Empty until it has begun.
    steps: VecDeque<Step>,
    posted: Vec<journal_entry::Model>,
}

enum Step {
    /// Plans and posts nothing, so that a missing rate or account refuses the run before any part of it is stored.
    Check(Reach),
    Post(Reach),
}

impl InParts for Running {
    type Outcome = Revalued;

    async fn part(&mut self, transaction: &Transaction) -> Result<Option<Revalued>> {
        if self.steps.is_empty() {
            self.steps = steps(&ranges(transaction, self.date, ITEMS_PER_ENTRY).await?);
        }
        match self.steps.pop_front() {
            Some(Step::Check(reach)) => drop(plan(transaction, self.date, reach).await?),
            Some(Step::Post(reach)) => self.post(transaction, reach).await?,
            None => {}
        }
        Ok(self
            .steps
            .is_empty()
            .then(|| Revalued(std::mem::take(&mut self.posted))))
    }
}

/// The accounts go with the first range. That needs no check, since nothing is stored before it.
fn steps(ranges: &[Items]) -> VecDeque<Step> {
    let reaches = || {
        ranges.iter().enumerate().map(|(index, items)| Reach {
            accounts: index == 0,
            items: Some(items.clone()),
        })
    };
    let checks = reaches().skip(1).map(Step::Check);
    checks.chain(reaches().map(Step::Post)).collect()
}

impl Running {
    async fn post(&mut self, transaction: &Transaction, reach: Reach) -> Result<()> {
        let Self { date, posted, .. } = self;
        let (positions, entries) = plan(transaction, *date, reach).await?;
        for entry in journal::post(transaction, entries).await? {
            posted.push(entry.header.clone());
            let is_of_items = entry.lines.iter().any(|line| line.revalues_id.is_some());
            if let Some(next_day) = date.succ_opt().filter(|_| is_of_items) {
                let reversal =
                    journal::reverse(transaction, entry.header, next_day, &|line| vec![line]);
                posted.push(reversal.await?.header);
            }
        }
        if positions.iter().any(|position| !position.line.id.is_set()) {
            for later in accounts_revalued_after(transaction, *date).await? {
                let accounts = Reach {
                    accounts: true,
                    items: None,
                };
                let (_, entries) = plan(transaction, later, accounts).await?;
                let entries = journal::post(transaction, entries).await?;
                posted.extend(entries.into_iter().map(|entry| entry.header));
            }
        }
        Ok(())
    }
}

async fn accounts_revalued_after(snapshot: &Snapshot, date: NaiveDate) -> Result<Vec<NaiveDate>> {
    use journal_line::Column;
    let mut query = snapshot.session.query::<journal_line::Model>();
    query
        .distinct()
        .column(Column::Date)
        .and_where(foreign::adjustments())
        .and_where(Column::Date.gt(date))
        .and_where(Column::OpenUntil.is_null());
    let mut dates: Vec<NaiveDate> = snapshot.session.scalars(&query).await?;
    dates.sort_unstable();
    Ok(dates)
}

impl Outcome for Revalued {
    type Receipt = Vec<JournalEntryId>;

    fn receipt(&self) -> Vec<JournalEntryId> {
        self.0.iter().map(|entry| entry.id).collect()
    }

    async fn replay(snapshot: &Snapshot, ids: Vec<JournalEntryId>) -> Result<Self> {
        let mut entries = snapshot.by_id(ids.clone()).await?;
        Ok(Self(
            ids.iter().filter_map(|id| entries.remove(id)).collect(),
        ))
    }
}
