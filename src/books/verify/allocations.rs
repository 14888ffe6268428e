//! Every allocation joins two lines that it may, and no item is ever settled past its amount.

use std::collections::{HashMap, HashSet};

use chrono::NaiveDate;
use entity::allocation::Model;
use entity::journal_entry::EntryOrigin;
use entity::journal_line;
use values::amount::BookedAmount;
use values::calendar::LAST_DATE;
use values::id::{AccountId, AllocationId, JournalEntryId, JournalLineId};
use values::instant::Instant;

use super::entries::net;
use crate::books::foundation::{Result, Snapshot};
use crate::books::journal::Entry;
use crate::books::journal::foreign::is_adjustment;
use crate::books::open_items::Item;

/// The most that the rest of a foreign item may be worth when its booked amount is used up. Each line and
/// allocation behind it can have rounded by half a minor unit.
const ROUNDED_AWAY: BookedAmount = BookedAmount::from_minor_units(100);

/// What the allocations of some items point to.
pub(super) struct Surroundings {
    counterparts: HashMap<JournalLineId, journal_line::Model>,
    /// What each entry of an exchange difference adjusted each account by.
    differences: HashMap<(JournalEntryId, AccountId), Difference>,
}

#[derive(Default, PartialEq)]
struct Difference {
    date: NaiveDate,
    posted_at: Option<Instant>,
    net: i128,
}

impl Surroundings {
    /// It reads only what is not among `at_hand`.
    pub async fn load(snapshot: &Snapshot, items: &[Item], at_hand: &[Entry]) -> Result<Self> {
        let mut lines = HashSet::new();
        let mut entries = HashSet::new();
        for item in items {
            for allocation in &item.allocations {
                lines.insert(item.counterpart(allocation));
                entries.extend(allocation.difference_entry_id);
            }
        }
        let mut counterparts = HashMap::new();
        let mut posted = Vec::new();
        for entry in at_hand {
            let wanted = entry.lines.iter().filter(|line| lines.remove(&line.id));
            counterparts.extend(wanted.map(|line| (line.id, line.clone())));
            if entries.remove(&entry.header.id) {
                posted.extend_from_slice(&entry.lines);
            }
        }
        counterparts.extend(snapshot.by_id::<journal_line::Model>(lines).await?);
        posted.extend(
            snapshot
                .session
                .all_in::<journal_line::Model>("entry_id", &Vec::from_iter(entries))
                .await?,
        );
        let mut differences: HashMap<_, Difference> = HashMap::new();
        for line in posted.iter().filter(|line| is_adjustment(line)) {
            let difference = differences
                .entry((line.entry_id, line.account_id))
                .or_default();
            difference.date = line.date;
            difference.posted_at = line.posted_at;
            difference.net += net(line);
        }
        Ok(Self {
            counterparts,
            differences,
        })
    }

    /// `origin` is that of the item's entry.
    pub fn fit(&self, item: &Item, origin: EntryOrigin) -> bool {
        let by_id: HashMap<AllocationId, &Model> = item
            .allocations
            .iter()
            .map(|allocation| (allocation.id, allocation))
            .collect();
        let fits = |allocation: &Model| {
            let Some(other) = self.counterparts.get(&item.counterpart(allocation)) else {
                return false;
            };
            joins(allocation, item, other)
                && self.has_its_difference(allocation, &item.line)
                && match allocation.undoes_id {
                    None => {
                        settles(allocation) && is_on_its_day(allocation, &item.line, origin, other)
                    }
                    Some(undone) => by_id
                        .get(&undone)
                        .is_some_and(|undone| undoes(allocation, undone)),
                }
        };
        can_be_summed(item)
            && item.allocations.iter().all(fits)
            && item.is_within_bounds()
            && ends_in_both_currencies(item)
    }

    fn has_its_difference(&self, allocation: &Model, line: &journal_line::Model) -> bool {
        let gain = i128::from(allocation.booked_credit) - i128::from(allocation.booked_debit);
        let Some(entry) = allocation.difference_entry_id else {
            return gain == 0;
        };
        let expected = Difference {
            date: allocation.date,
            posted_at: Some(allocation.created_at),
            net: gain,
        };
        gain != 0 && self.differences.get(&(entry, line.account_id)) == Some(&expected)
    }
}

fn can_be_summed(item: &Item) -> bool {
    let size = |allocation: &Model| {
        let amounts = [
            allocation.amount.into(),
            allocation.booked_debit.into(),
            allocation.booked_credit.into(),
        ];
        amounts.map(i128::abs).into_iter().fold(0, Ord::max)
    };
    let own = Ord::max(
        i128::from(item.amount()),
        i128::from(item.line.debit) + i128::from(item.line.credit),
    );
    i64::try_from(own + item.allocations.iter().map(size).sum::<i128>()).is_ok()
}

/// Its amount in its own currency, positive for a debit.
pub(super) fn own_net(line: &journal_line::Model) -> i128 {
    match line.currency {
        Some(_) => line.foreign_amount.into(),
        None => net(line),
    }
}

/// Whether it leads from the item's own side to a posted line on the other side of the same balance.
fn joins(allocation: &Model, item: &Item, other: &journal_line::Model) -> bool {
    let line = &item.line;
    let own = if item.is_debit() {
        allocation.debit_line_id
    } else {
        allocation.credit_line_id
    };
    own == line.id
        && (other.account_id, other.partner_id, &other.currency)
            == (line.account_id, line.partner_id, &line.currency)
        && allocation.currency == line.currency
        && own_net(other).signum() == -own_net(line).signum()
        && other
            .posted_at
            .is_some_and(|instant| instant <= allocation.created_at)
        && allocation.date <= LAST_DATE
}

fn settles(allocation: &Model) -> bool {
    let is_at_par =
        [allocation.booked_debit, allocation.booked_credit] == [allocation.amount.at_par(); 2];
    allocation.amount.is_positive() && (allocation.currency.is_some() || is_at_par)
}

/// Whether it is used up in its own currency just when it is in the company's.
fn ends_in_both_currencies(item: &Item) -> bool {
    let open = item.open_on(None);
    let is_cleared = item.carried_on(LAST_DATE).is_zero();
    let worth = (item.line.debit + item.line.credit).share(open, item.amount());
    match open.is_zero() {
        true => is_cleared,
        false => !is_cleared || worth.is_some_and(|worth| worth <= ROUNDED_AWAY),
    }
}

/// A document settles as it is posted, on the first day that both lines stand. Any other date was given by someone,
/// or waited for an earlier allocation.
fn is_on_its_day(
    allocation: &Model,
    line: &journal_line::Model,
    origin: EntryOrigin,
    other: &journal_line::Model,
) -> bool {
    line.posted_at != Some(allocation.created_at)
        || matches!(origin, EntryOrigin::Manual | EntryOrigin::Import)
        || allocation.date == line.date.max(other.date)
}

fn undoes(allocation: &Model, undone: &Model) -> bool {
    undone.undoes_id.is_none()
        && undone.date <= allocation.date
        && (allocation.debit_line_id, allocation.credit_line_id)
            == (undone.debit_line_id, undone.credit_line_id)
        && (
            allocation.amount,
            allocation.booked_debit,
            allocation.booked_credit,
        ) == (-undone.amount, -undone.booked_debit, -undone.booked_credit)
}
