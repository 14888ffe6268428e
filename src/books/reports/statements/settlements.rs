//! What settling a debt moves for investing or financing.
//!
//! Each allocation takes a part of what the debt still stands for, and that is a flow on the allocation's
//! date as far as the other line is money. An undoing gives back exactly what its allocation took.

use std::collections::BTreeMap;

use entity::allocation::Model;
use rustc_hash::FxHashMap;
use values::amount::{Amount, BookedAmount};
use values::id::{AccountId, JournalLineId};

use super::money::{Debt, Flow, Ratio};

/// What is open of a debt.
struct Open<'a> {
    debt: &'a Debt,
    amount: BookedAmount,
    /// In the order of the debt's accounts.
    parts: Vec<BookedAmount>,
}

/// An allocation as one of its two lines sees it.
struct Settlement<'a> {
    allocation: &'a Model,
    other: &'a Debt,
    /// What it clears of each line. With exchange rates they differ.
    own_amount: BookedAmount,
    other_amount: BookedAmount,
}

/// The flows of a debt's allocations. `debts` has the lines at their other ends.
pub(super) fn flows(
    debt: &Debt,
    allocations: &[&Model],
    debts: &FxHashMap<JournalLineId, Debt>,
) -> Vec<Flow> {
    let mut open = Open {
        debt,
        amount: debt.line.inflow.abs(),
        parts: debt.stands_for.values().copied().collect(),
    };
    let mut taken_by = FxHashMap::default();
    let mut flows = Vec::new();
    for settlement in in_order(debt, allocations, debts) {
        let allocation = settlement.allocation;
        let taken = match allocation.undoes_id {
            Some(undone) => {
                let taken: Vec<BookedAmount> = taken_by.remove(&undone).unwrap_or_default();
                taken.into_iter().map(|part| -part).collect()
            }
            None if settlement.is_credit() => open.credited(&settlement),
            None => open.share(settlement.own_amount),
        };
        open.take(settlement.own_amount, &taken);
        let money = Ratio {
            part: settlement.other.paid.of(settlement.other_amount),
            whole: settlement.own_amount,
        };
        let line = settlement.other.line;
        let flow = |account_id, moved, operating| Flow {
            line,
            date: allocation.date,
            account_id,
            moved,
            operating,
        };
        for (account, moved) in debt.stands_for.keys().zip(money.of_each(&taken)) {
            if !moved.is_zero() {
                flows.push(flow(*account, moved, Amount::ZERO));
                flows.push(flow(line.account_id, Amount::ZERO, -moved));
            }
        }
        taken_by.insert(allocation.id, taken);
    }
    flows
}

/// By date, and within a day undoings, then credits, then the rest. What is undone on its own date is left
/// out, and so is the allocation between a line and its reversal, whose entry takes back its own flows.
fn in_order<'a>(
    debt: &Debt,
    allocations: &[&'a Model],
    debts: &'a FxHashMap<JournalLineId, Debt>,
) -> Vec<Settlement<'a>> {
    let mut pairs = FxHashMap::<_, usize>::default();
    let pair = |allocation: &Model| {
        let first = allocation.undoes_id.unwrap_or(allocation.id);
        (first, allocation.date)
    };
    for allocation in allocations {
        *pairs.entry(pair(allocation)).or_default() += 1;
    }
    let settlement = |allocation: &&'a Model| {
        let debit = (allocation.debit_line_id, allocation.booked_debit);
        let credit = (allocation.credit_line_id, allocation.booked_credit);
        let (own, other) = match debit.0 == debt.line.id {
            true => (debit, credit),
            false => (credit, debit),
        };
        Some(Settlement {
            allocation,
            other: debts.get(&other.0)?,
            own_amount: own.1,
            other_amount: other.1,
        })
    };
    let mut settlements: Vec<_> = allocations
        .iter()
        .filter(|allocation| pairs.get(&pair(allocation)) == Some(&1))
        .filter_map(settlement)
        .filter(|Settlement { other, .. }| {
            other.reversed_entry_id != Some(debt.entry_id)
                && debt.reversed_entry_id != Some(other.entry_id)
        })
        .collect();
    settlements.sort_by_key(|settlement| {
        let Model { date, id, .. } = *settlement.allocation;
        let is_undoing = settlement.allocation.undoes_id.is_some();
        (date, !is_undoing, !settlement.is_credit(), id)
    });
    settlements
}

impl Settlement<'_> {
    /// Whether the other line says what it is for, as a credit does and a write-off or a netting does not.
    fn is_credit(&self) -> bool {
        let other = self.other;
        other.paid.part.is_zero() && (other.is_of_invoice || !other.stands_for.is_empty())
    }
}

impl Open<'_> {
    fn share(&self, amount: BookedAmount) -> Vec<BookedAmount> {
        let share = Ratio {
            part: amount.min(self.amount),
            whole: self.amount,
        };
        share.of_each(&self.parts)
    }

    /// A credit takes from the accounts that it names, and otherwise from the operating part first.
    fn credited(&self, settlement: &Settlement<'_>) -> Vec<BookedAmount> {
        let credit = settlement.other;
        let share = Ratio {
            part: settlement.own_amount,
            whole: credit.line.inflow.abs(),
        };
        let named = share.of_each(&Vec::from_iter(credit.stands_for.values().copied()));
        let named: BTreeMap<&AccountId, _> = credit.stands_for.keys().zip(named).collect();
        let less_named = |(account, part): (&AccountId, &BookedAmount)| {
            let left = *part + named.get(account).copied().unwrap_or_default();
            left.clamp(Amount::ZERO.min(*part), Amount::ZERO.max(*part))
        };
        let accounts = self.debt.stands_for.keys();
        let left = Vec::from_iter(accounts.zip(&self.parts).map(less_named));

        // What is left stands for no more than stays open.
        let whole = -self.debt.line.inflow.signum() * left.iter().sum::<BookedAmount>();
        let stays_open = self.amount - settlement.own_amount;
        let kept = Ratio {
            part: whole.min(stays_open).max(Amount::ZERO),
            whole,
        };
        let parts = self.parts.iter().zip(kept.of_each(&left));
        parts.map(|(part, kept)| *part - kept).collect()
    }

    fn take(&mut self, amount: BookedAmount, taken: &[BookedAmount]) {
        self.amount -= amount;
        for (part, taken) in self.parts.iter_mut().zip(taken) {
            *part -= *taken;
        }
    }
}
