//! The one place that stores allocations.

use std::collections::{BTreeMap, HashMap};

use chrono::NaiveDate;
use entity::allocation::Model;
use entity::journal_line;
use values::amount::DocumentAmount;
use values::id::JournalLineId;

use super::{Claim, Item, differences};
use crate::books::foundation::{Error, Result, Transaction};
use crate::books::journal;
use crate::books::journal::foreign::own_net;

/// An allocation between two lines on opposite sides.
pub(super) fn link(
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

pub(super) fn undoing(link: &Model, date: NaiveDate) -> Model {
    Model {
        amount: -link.amount,
        date,
        undoes_id: Some(link.id),
        booked_debit: -link.booked_debit,
        booked_credit: -link.booked_credit,
        difference_entry_id: None,
        ..link.clone()
    }
}

/// Allocates to each claim the one of `lines` that is on the other side of its account.
pub async fn settle(
    transaction: &Transaction,
    lines: &[journal_line::Model],
    claims: &[Claim],
) -> Result<()> {
    let allocation = |claim: &Claim| {
        let line = lines.iter().find(|line| claim.is_settled_by(line));
        let line = line.ok_or_else(|| Error::internal("no line settles a claim"))?;
        Ok(link(line, &claim.line, claim.amount, claim.date))
    };
    append(
        transaction,
        claims.iter().map(allocation).collect::<Result<_>>()?,
    )
    .await
    .map(drop)
}

/// Stores allocations that the caller has checked, and checks what they come to once more.
pub(super) async fn append(transaction: &Transaction, links: Vec<Model>) -> Result<Vec<Model>> {
    append_to(transaction, links, HashMap::new()).await
}

/// The same when the caller has some of the items at hand, by their lines' ids.
pub(super) async fn append_to(
    transaction: &Transaction,
    mut links: Vec<Model>,
    mut items: HashMap<JournalLineId, Item>,
) -> Result<Vec<Model>> {
    let others: Vec<_> = links
        .iter()
        .flat_map(|link| [link.debit_line_id, link.credit_line_id])
        .filter(|line| !items.contains_key(line))
        .collect();
    let others = Item::load(
        transaction,
        transaction.by_id(others).await?.into_values().collect(),
    )
    .await?;
    items.extend(others.into_iter().map(|item| (item.line.id, item)));
    let missing = || Error::internal("an allocation names no open item");
    for link in &mut links {
        transaction.check_open(link.date)?;
        (link.company_id, link.id) = (transaction.company_id(), transaction.next_id());
        (link.created_by, link.created_at) = (transaction.user(), transaction.now());
        let [debit, credit] = items.get_disjoint_mut([&link.debit_line_id, &link.credit_line_id]);
        let (debit, credit) = debit.zip(credit).ok_or_else(missing)?;
        link.currency.clone_from(&debit.line.currency);
        if link.undoes_id.is_none() {
            link.booked_debit = debit.booked_share(link.amount, link.date);
            link.booked_credit = credit.booked_share(link.amount, link.date);
        }
        debit.count(link.clone());
        credit.count(link.clone());
    }
    let with_lines = links.iter_mut().filter_map(|link| {
        let lines = [
            &items.get(&link.debit_line_id)?.line,
            &items.get(&link.credit_line_id)?.line,
        ];
        Some((link, lines))
    });
    differences::post(transaction, with_lines.collect()).await?;
    transaction.insert_all(&links).await?;
    let mut changed: BTreeMap<NaiveDate, Vec<JournalLineId>> = BTreeMap::new();
    for item in items.into_values() {
        if !item.is_within_bounds() {
            return Err(Error::internal(format!(
                "line {} would be over-allocated",
                item.line.id
            )));
        }
        if item.line.open_until != Some(item.open_until()) {
            changed
                .entry(item.open_until())
                .or_default()
                .push(item.line.id);
        }
    }
    for (date, lines) in changed {
        journal::set_open_until(transaction, lines, date).await?;
    }
    Ok(links)
}
