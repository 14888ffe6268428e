//! The one place that stores allocations.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::allocation::Model;
use entity::journal_line;
use values::amount::DocumentAmount;
use values::id::JournalLineId;

use super::differences::{self, Destination};
use super::{Item, PlannedAllocation};
use crate::books::foundation::{Error, Result, Transaction};
use crate::books::journal;
use crate::books::journal::foreign::own_net;

/// An allocation between two lines on opposite sides.
pub(super) fn between(
    one: &journal_line::Model,
    other: &journal_line::Model,
    amount: DocumentAmount,
    date: NaiveDate,
) -> Model {
    let (debit, credit) = if own_net(one).is_positive() {
        (one, other)
    } else {
        (other, one)
    };
    Model {
        debit_line_id: debit.id,
        credit_line_id: credit.id,
        amount,
        date,
        ..Model::default()
    }
}

pub(super) fn undoing(allocation: &Model, date: NaiveDate) -> Model {
    Model {
        amount: -allocation.amount,
        date,
        undoes_id: Some(allocation.id),
        booked_debit: -allocation.booked_debit,
        booked_credit: -allocation.booked_credit,
        ..allocation.clone()
    }
}

/// Allocates to each planned item the one of `lines` that is on the other side of its account.
pub async fn settle(
    transaction: &Transaction,
    lines: &[journal_line::Model],
    plans: &[PlannedAllocation],
) -> Result<()> {
    append(transaction, planned(lines, plans)?).await.map(drop)
}

pub(super) fn planned(
    lines: &[journal_line::Model],
    plans: &[PlannedAllocation],
) -> Result<Vec<Model>> {
    let allocation = |planned: &PlannedAllocation| {
        let line = lines.iter().find(|line| planned.is_settled_by(line));
        let line = line.ok_or_else(|| Error::internal("no line settles a planned allocation"))?;
        Ok(between(line, &planned.line, planned.amount, planned.date))
    };
    plans.iter().map(allocation).collect()
}

/// Stores allocations that the caller has checked, and checks what they come to once more.
pub(super) async fn append(
    transaction: &Transaction,
    allocations: Vec<Model>,
) -> Result<Vec<Model>> {
    append_to(
        transaction,
        allocations,
        &mut HashMap::new(),
        Destination::GainsAndLosses,
    )
    .await
}

/// The same when the caller has some of the items at hand, by their lines' ids. It is left with all of them.
pub(super) async fn append_to(
    transaction: &Transaction,
    mut allocations: Vec<Model>,
    items: &mut HashMap<JournalLineId, Item>,
    destination: Destination,
) -> Result<Vec<Model>> {
    let others: Vec<_> = allocations
        .iter()
        .flat_map(|allocation| [allocation.debit_line_id, allocation.credit_line_id])
        .filter(|line| !items.contains_key(line))
        .collect();
    let others = Item::load(
        transaction,
        transaction.by_id(others).await?.into_values().collect(),
    )
    .await?;
    items.extend(others.into_iter().map(|item| (item.line.id, item)));
    let foreign = items.values().filter(|item| item.line.currency.is_some());
    let entries: Vec<_> = foreign.map(|item| item.line.entry_id).collect();
    let entries = transaction.by_id(entries).await?;
    items.values_mut().for_each(Item::sum_by_day);
    let missing = || Error::internal("an allocation names no open item");
    for allocation in &mut allocations {
        transaction.check_open(allocation.date)?;
        allocation.company_id = transaction.company_id();
        allocation.id = transaction.next_id();
        allocation.created_by = transaction.user();
        allocation.created_at = transaction.now();
        let [debit, credit] =
            items.get_disjoint_mut([&allocation.debit_line_id, &allocation.credit_line_id]);
        let (debit, credit) = debit.zip(credit).ok_or_else(missing)?;
        allocation.currency.clone_from(&debit.line.currency);
        if allocation.undoes_id.is_none() {
            [allocation.booked_debit, allocation.booked_credit] =
                differences::booked_shares(allocation, [debit, credit], &entries);
        }
        debit.count(allocation);
        credit.count(allocation);
    }
    let with_lines = allocations.iter_mut().filter_map(|allocation| {
        let lines = [
            &items.get(&allocation.debit_line_id)?.line,
            &items.get(&allocation.credit_line_id)?.line,
        ];
        Some((allocation, lines))
    });
    differences::post(transaction, with_lines.collect(), &entries, destination).await?;
    transaction.insert_all(&allocations).await?;

    for item in items.values() {
        if !item.is_within_bounds() {
            return Err(Error::internal(format!(
                "line {} would be over-allocated",
                item.line.id
            )));
        }
        journal::set_open_until(transaction, &item.line, Some(item.open_until())).await?;
    }
    Ok(allocations)
}
