//! Settles lines against each other as they are posted in date order, oldest first.

use std::collections::{HashMap, VecDeque};

use chrono::NaiveDate;
use entity::allocation;
use entity::journal_line::{self, Column};
use sea_orm::{ColumnTrait, QueryFilter};
use values::amount::DocumentAmount;
use values::calendar::LAST_DATE;
use values::id::{AccountId, JournalLineId, PartnerId};

use super::{Item, allocations, due_date};
use crate::books::foundation::{Result, Snapshot, Transaction};

/// Past so many, items are read again when they are settled.
const MAX_AT_HAND: usize = 40_000;

struct Waiting {
    line: JournalLineId,
    /// Its date and its due date.
    age: (NaiveDate, NaiveDate),
    open: DocumentAmount,
    /// The first date on which all of that can be settled.
    from: NaiveDate,
}

#[derive(Default)]
pub struct OpenItemQueues {
    /// What is open, by partner, account and whether it is a debit.
    queues: HashMap<(Option<PartnerId>, AccountId, bool), VecDeque<Waiting>>,
    /// New items that are open. To read one would be to wait until all before it is stored.
    at_hand: HashMap<JournalLineId, Box<Item>>,
}

impl OpenItemQueues {
    /// Begins with what the books have open in the company's currency.
    pub async fn load(snapshot: &Snapshot) -> Result<Self> {
        let open = snapshot
            .select::<journal_line::Model>()
            .filter(Column::OpenUntil.eq(LAST_DATE))
            .filter(Column::Currency.is_null());
        let mut queues = Self::default();
        for item in Item::load(snapshot, snapshot.session.all(open).await?).await? {
            queues.of(&item.line, item.is_debit()).push_back(Waiting {
                line: item.line.id,
                age: (item.line.date, due_date(&item.line)),
                open: item.open_on(None),
                from: item.open_from(),
            });
        }
        Ok(queues)
    }

    /// Allocates each receivable or payable among new lines to what waits on its other side, and
    /// returns how many allocations that took.
    pub async fn settle<'a>(
        &mut self,
        transaction: &Transaction,
        lines: impl Iterator<Item = &'a journal_line::Model>,
    ) -> Result<usize> {
        let mut allocations = Vec::new();

        for line in lines.filter(|line| line.open_until.is_some()) {
            self.at_hand
                .insert(line.id, Box::new(Item::new(line.clone())));
            let is_debit = line.debit.is_positive();
            let mut open = (line.debit + line.credit).at_par();
            let others = self.of(line, !is_debit);
            while let Some(other) = others.front_mut().filter(|_| open.is_positive()) {
                let (debit_line_id, credit_line_id) = if is_debit {
                    (line.id, other.line)
                } else {
                    (other.line, line.id)
                };
                let amount = open.min(other.open);
                allocations.push(allocation::Model {
                    debit_line_id,
                    credit_line_id,
                    amount,
                    date: line.date.max(other.from),
                    ..Default::default()
                });
                open -= amount;
                other.open -= amount;
                if other.open.is_zero() {
                    others.pop_front();
                }
            }
            if open.is_positive() {
                let age = (line.date, due_date(line));
                let queue = self.of(line, is_debit);
                queue.insert(
                    queue.partition_point(|other| other.age <= age),
                    Waiting {
                        line: line.id,
                        age,
                        open,
                        from: line.date,
                    },
                );
            }
        }
        let mut items = allocations
            .iter()
            .flat_map(|allocation| [allocation.debit_line_id, allocation.credit_line_id])
            .filter_map(|line| Some((line, *self.at_hand.remove(&line)?)))
            .collect();
        let allocations = allocations::append_to(transaction, allocations, &mut items).await?;
        items.retain(|_, item| item.open_until() == LAST_DATE);
        self.at_hand
            .extend(items.into_iter().map(|(line, item)| (line, Box::new(item))));
        if self.at_hand.len() > MAX_AT_HAND {
            self.at_hand.clear();
        }
        Ok(allocations.len())
    }

    fn of(&mut self, line: &journal_line::Model, is_debit: bool) -> &mut VecDeque<Waiting> {
        self.queues
            .entry((line.partner_id, line.account_id, is_debit))
            .or_default()
    }
}
