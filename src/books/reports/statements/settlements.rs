//! What settling a debt moves for investing or financing.
//!
//! Each allocation takes a part of what the debt still stands for, and that is a flow on the allocation's
//! date as far as the other line is money. An undoing gives back exactly what its allocation took.

use std::collections::BTreeMap;
use std::ops::Neg;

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
    /// The money that has settled it so far, as a positive amount, and what of that moved on each account.
    paid: BookedAmount,
    moved: Vec<BookedAmount>,
}

/// What an allocation takes of each part, and what it moves on each account.
#[derive(Default)]
struct Effect {
    taken: Vec<BookedAmount>,
    moved: Vec<BookedAmount>,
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
        paid: Amount::ZERO,
        moved: vec![Amount::ZERO; debt.stands_for.len()],
    };
    let mut effects = FxHashMap::default();
    let mut flows = Vec::new();
    for settlement in in_order(debt, allocations, debts) {
        let allocation = settlement.allocation;
        let money = Ratio {
            part: settlement.other.paid.of(settlement.other_amount),
            whole: settlement.own_amount,
        };
        let effect = match allocation.undoes_id {
            Some(undone) => {
                let Effect { taken, moved } = effects.remove(&undone).unwrap_or_default();
                let [taken, moved] =
                    [taken, moved].map(|parts| parts.into_iter().map(Neg::neg).collect());
                Effect { taken, moved }
            }
            None if settlement.is_credit() => open.credited(&settlement),
            None => {
                let taken = open.share(settlement.own_amount);
                Effect {
                    moved: money.of_each(&taken),
                    taken,
                }
            }
        };
        open.take(settlement.own_amount, money.part, &effect);
        let line = settlement.other.line;
        let flow = |account_id, moved, operating| Flow {
            line,
            date: allocation.date,
            account_id,
            moved,
            operating,
        };
        for (account, moved) in debt.stands_for.keys().zip(effect.moved.iter().copied()) {
            if !moved.is_zero() {
                flows.push(flow(*account, moved, Amount::ZERO));
                flows.push(flow(line.account_id, Amount::ZERO, -moved));
            }
        }
        effects.insert(allocation.id, effect);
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

    /// A credit takes from the accounts that it names, and otherwise from the operating part first. What was
    /// paid for something that it takes away was then paid for the rest.
    fn credited(&self, settlement: &Settlement<'_>) -> Effect {
        let credit = settlement.other;
        let share = Ratio {
            part: settlement.own_amount,
            whole: credit.line.inflow.abs(),
        };
        let named = share.of_each(&Vec::from_iter(credit.stands_for.values().copied()));
        let named: BTreeMap<&AccountId, _> = credit.stands_for.keys().zip(named).collect();
        let less_named = |(account, part): (&AccountId, &BookedAmount)| {
            *part + named.get(account).copied().unwrap_or_default()
        };
        let accounts = self.debt.stands_for.keys();
        let unpaid = Vec::from_iter(accounts.zip(&self.parts).map(less_named));
        let left = Vec::from_iter(
            unpaid
                .iter()
                .zip(&self.parts)
                .map(|(unpaid, part)| unpaid.within(*part)),
        );

        // What is left stands for no more than stays open.
        let sign = -self.debt.line.inflow.signum();
        let whole = sign * left.iter().sum::<BookedAmount>();
        let stays_open = self.amount - settlement.own_amount;
        let kept = Ratio {
            part: whole.min(stays_open).max(Amount::ZERO),
            whole,
        };
        let mut paid_for_operating =
            (self.paid - sign * self.moved.iter().sum::<BookedAmount>()).max(Amount::ZERO);
        let mut effect = Effect::default();
        for (index, kept) in kept.of_each(&left).into_iter().enumerate() {
            let beyond = unpaid[index] - kept;
            let moved = match (sign * beyond).is_positive() {
                true => beyond.within(sign * paid_for_operating),
                false => beyond.within(-self.moved[index]),
            };
            paid_for_operating -= sign * moved;
            effect.taken.push(self.parts[index] - kept);
            effect.moved.push(moved);
        }
        effect
    }

    fn take(&mut self, amount: BookedAmount, money: BookedAmount, effect: &Effect) {
        self.amount -= amount;
        self.paid += money;
        for (part, taken) in self.parts.iter_mut().zip(&effect.taken) {
            *part -= *taken;
        }
        for (sum, moved) in self.moved.iter_mut().zip(&effect.moved) {
            *sum += *moved;
        }
    }
}
