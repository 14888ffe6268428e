//! Settles lines against each other as they are posted in date order, oldest first.

use std::collections::{BTreeMap, HashMap, VecDeque};

use chrono::NaiveDate;
use entity::allocation;
use entity::journal_line::{self, Column};
use sea_orm::{ColumnTrait, QueryFilter};
use values::amount::{BookedAmount, DocumentAmount};
use values::calendar::LAST_DATE;
use values::id::{AccountId, JournalLineId, PartnerId};

use super::differences::Destination;
use super::{Item, allocations, due_date};
use crate::books::foundation::{Result, Snapshot, Transaction};
use crate::books::journal::foreign::own_net;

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

/// Lines that settle only each other, so that none is taken for an invoice or a payment.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Apart {
    Differences,
    /// Those of the entry with this number, and of its reversal.
    Reversed(String),
}

/// Items settle each other only within one of these.
#[derive(PartialEq, Eq, Hash)]
struct Queue {
    partner: Option<PartnerId>,
    account: AccountId,
    currency: Option<String>,
    apart: Option<Apart>,
    is_debit: bool,
}

#[derive(Default)]
pub struct Settled {
    pub allocations: usize,
    /// The entries that were posted for exchange differences.
    pub differences: usize,
}

#[derive(Default)]
pub struct OpenItemQueues {
    queues: HashMap<Queue, VecDeque<Waiting>>,
    /// New items that are open. To read one would be to wait until all before it is stored.
    at_hand: HashMap<JournalLineId, Box<Item>>,
}

impl OpenItemQueues {
    /// Begins with what the books have open.
    pub async fn load(snapshot: &Snapshot) -> Result<Self> {
        let open = snapshot
            .select::<journal_line::Model>()
            .filter(Column::OpenUntil.eq(LAST_DATE));
        let mut queues = Self::default();
        for item in Item::load(snapshot, snapshot.session.all(open).await?).await? {
            queues
                .of(&item.line, None, item.is_debit())
                .push_back(Waiting {
                    line: item.line.id,
                    age: (item.line.date, due_date(&item.line)),
                    open: item.open_on(None),
                    from: item.open_from(),
                });
        }
        Ok(queues)
    }

    /// Allocates each receivable or payable among new lines to what waits on its other side. The exchange differences that
    /// arise are set against those among the lines, and change no balance.
    pub async fn settle<'a>(
        &mut self,
        transaction: &Transaction,
        lines: impl Iterator<Item = &'a journal_line::Model>,
        apart: &HashMap<JournalLineId, Apart>,
    ) -> Result<Settled> {
        let items = lines.filter(|line| line.open_until == Some(LAST_DATE));
        let (stated, others): (Vec<_>, Vec<_>) =
            items.partition(|line| apart.get(&line.id) == Some(&Apart::Differences));
        let allocations = self
            .allocate(transaction, others, |line| apart.get(&line).cloned())
            .await?;
        let entries = Vec::from_iter(
            allocations
                .iter()
                .filter_map(|allocation| allocation.difference_entry_id),
        );
        let arisen: Vec<journal_line::Model> =
            transaction.session.all_in("entry_id", &entries).await?;
        let mut differences = stated;
        differences.extend(arisen.iter().filter(|line| line.currency.is_none()));
        differences.sort_by_key(|line| (line.date, line.id));
        let set_off = self
            .allocate(transaction, differences, |_| Some(Apart::Differences))
            .await?;
        Ok(Settled {
            allocations: allocations.len() + set_off.len(),
            differences: entries.len(),
        })
    }

    /// Debits less credits, where they do not come to nothing.
    pub fn open_differences(&self) -> BTreeMap<(PartnerId, AccountId), BookedAmount> {
        let mut sums = BTreeMap::<_, BookedAmount>::new();
        for (queue, items) in self
            .queues
            .iter()
            .filter(|(queue, _)| queue.apart == Some(Apart::Differences))
        {
            let open: BookedAmount = items.iter().map(|item| item.open.at_par()).sum();
            *sums
                .entry((queue.partner.unwrap_or_default(), queue.account))
                .or_default() += if queue.is_debit { open } else { -open };
        }
        sums.retain(|_, net| !net.is_zero());
        sums
    }

    async fn allocate(
        &mut self,
        transaction: &Transaction,
        lines: Vec<&journal_line::Model>,
        apart: impl Fn(JournalLineId) -> Option<Apart>,
    ) -> Result<Vec<allocation::Model>> {
        if lines.is_empty() {
            return Ok(Vec::new());
        }
        let mut allocations = Vec::new();
        for line in lines {
            self.at_hand
                .insert(line.id, Box::new(Item::new(line.clone())));
            let is_debit = own_net(line).is_positive();
            let mut open = own_net(line).abs();
            let others = self.of(line, apart(line.id), !is_debit);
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
                let queue = self.of(line, apart(line.id), is_debit);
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
        let allocations = allocations::append_to(
            transaction,
            allocations,
            &mut items,
            Destination::OwnAccount,
        )
        .await?;
        items.retain(|_, item| item.open_until() == LAST_DATE);
        self.at_hand
            .extend(items.into_iter().map(|(line, item)| (line, Box::new(item))));
        if self.at_hand.len() > MAX_AT_HAND {
            self.at_hand.clear();
        }
        Ok(allocations)
    }

    fn of(
        &mut self,
        line: &journal_line::Model,
        apart: Option<Apart>,
        is_debit: bool,
    ) -> &mut VecDeque<Waiting> {
        let queue = Queue {
            partner: line.partner_id,
            account: line.account_id,
            currency: line.currency.clone(),
            apart,
            is_debit,
        };
        self.queues.entry(queue).or_default()
    }
}
