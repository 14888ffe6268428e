//! An entry that moves a header's receivables or payables to its children settles the header's items, oldest first.

use std::collections::{BTreeSet, HashMap};

use values::amount::DocumentAmount;
use values::id::JournalLineId;

use super::{Allocator, PlannedAllocation, due_date, settle};
use crate::books::foundation::{Result, Snapshot, Transaction};
use crate::books::journal::Entry;
use crate::books::journal::foreign::own_net;

/// What each line on a header settles, by its index.
pub struct Transfer(Vec<(usize, Vec<PlannedAllocation>)>);

impl Transfer {
    /// `on_headers` are the indexes of the entry's receivables and payables on headers.
    pub async fn plan(snapshot: &Snapshot, entry: &Entry, on_headers: Vec<usize>) -> Result<Self> {
        let mut taken: HashMap<JournalLineId, DocumentAmount> = HashMap::new();
        let mut plans = Vec::new();
        for index in on_headers {
            let line = &entry.lines[index];
            let allocator = Allocator {
                partner: line.partner_id.unwrap_or_default(),
                is_debit: own_net(line).is_positive(),
                currency: line.currency.clone(),
                date: entry.header.date,
                reaches_later_items: true,
            };
            let amount = own_net(line).abs();
            let mut left = amount;
            let grant = |planned: &PlannedAllocation| {
                let taken = taken.entry(planned.line.id).or_default();
                let granted = (planned.amount - *taken).min(left);
                *taken += granted;
                left -= granted;
                granted
            };
            plans.push((
                index,
                allocator
                    .plan_oldest_first(snapshot, vec![line.account_id], amount, grant)
                    .await?,
            ));
        }
        Ok(Self(plans))
    }

    /// A debt stays as old as it was: a child's line with no due date takes that of the items, if they share one.
    pub fn keep_due_dates(&self, entry: &mut Entry) {
        for (index, line) in entry.lines.iter_mut().enumerate() {
            let moved = self.0.iter().flat_map(|(_, plans)| plans);
            let moved = moved.filter(|planned| planned.line.partner_id == line.partner_id);
            let mut due_dates: BTreeSet<_> = moved.map(|planned| due_date(&planned.line)).collect();
            let is_on_header = self.0.iter().any(|(own, _)| *own == index);
            if !is_on_header && line.due_date.is_none() && due_dates.len() == 1 {
                line.due_date = due_dates.pop_first();
            }
        }
    }

    pub async fn settle(self, transaction: &Transaction, posted: &Entry) -> Result<()> {
        for (index, plans) in self.0 {
            settle(transaction, &posted.lines[index..=index], &plans).await?;
        }
        Ok(())
    }
}
