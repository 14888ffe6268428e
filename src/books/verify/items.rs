//! Every allocation joins two lines that it may, and no item is ever settled past its amount.

use std::collections::{BTreeMap, HashMap};

use chrono::NaiveDate;
use entity::journal_entry;
use entity::journal_line::{Column, Model};
use sea_orm::ColumnTrait;
use values::calendar::LAST_DATE;
use values::id::JournalLineId;

use super::{BATCH, Findings};
use crate::books::foundation::{Result, Snapshot, Transaction};
use crate::books::journal;
use crate::books::open_items::Item;

/// The lines whose `open_until` is wrong, by what it should be.
pub(super) type Stale = BTreeMap<NaiveDate, Vec<JournalLineId>>;

pub(super) async fn check(snapshot: &Snapshot, findings: &mut Findings) -> Result<Stale> {
    let mut stale = Stale::new();
    let mut all = snapshot.session.query::<Model>();
    all.column(Column::Id)
        .and_where(Column::OpenUntil.is_not_null());
    let mut all: Vec<JournalLineId> = snapshot.session.scalars(&all).await?;
    all.sort_unstable();
    for batch in all.chunks(BATCH as usize) {
        let items = Item::load(snapshot, snapshot.session.all_in("id", batch).await?).await?;
        let others = items.iter().flat_map(|item| {
            item.allocations
                .iter()
                .map(|allocation| item.counterpart(allocation))
        });
        let others: HashMap<_, Model> = snapshot.by_id(others.collect::<Vec<_>>()).await?;
        for item in items {
            if !is_sound(&item, &others) {
                findings.records.push(format!(
                    "The allocations of {} do not fit it.",
                    name(snapshot, &item).await?
                ));
                return Ok(stale);
            } else if item.line.open_until != Some(item.open_until()) {
                if stale.is_empty() {
                    findings.caches.push(format!(
                        "The date until which {} is open is wrong.",
                        name(snapshot, &item).await?
                    ));
                }
                stale
                    .entry(item.open_until())
                    .or_default()
                    .push(item.line.id);
            }
        }
    }
    Ok(stale)
}

fn is_sound(item: &Item, others: &HashMap<JournalLineId, Model>) -> bool {
    let is_alike = |line: &Model| {
        (line.account_id, line.partner_id, &line.currency)
            == (
                item.line.account_id,
                item.line.partner_id,
                &item.line.currency,
            )
    };
    let fits = |allocation: &entity::allocation::Model| {
        let own = if item.is_debit() {
            allocation.debit_line_id
        } else {
            allocation.credit_line_id
        };
        own == item.line.id
            && others
                .get(&item.counterpart(allocation))
                .is_some_and(is_alike)
            && (allocation.booked_debit != allocation.booked_credit)
                == allocation.difference_entry_id.is_some()
            && (allocation.currency.is_some()
                || allocation.booked_debit == allocation.amount.at_par())
    };
    item.allocations.iter().all(fits)
        && item.is_within_bounds()
        && (!item.open_on(None).is_zero() || item.carried_on(LAST_DATE).is_zero())
}

async fn name(snapshot: &Snapshot, item: &Item) -> Result<String> {
    let entry = snapshot
        .find::<journal_entry::Model>(item.line.entry_id)
        .await?;
    Ok(entry
        .and_then(|entry| entry.number)
        .unwrap_or("a line with no entry".to_owned()))
}

pub(super) async fn rebuild(transaction: &Transaction, stale: Stale) -> Result<()> {
    for (date, lines) in stale {
        journal::set_open_until(transaction, lines, date).await?;
    }
    Ok(())
}
