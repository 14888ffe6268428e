//! Realised exchange differences. An allocation in a foreign currency clears a share of what each of its
//! lines was booked at. The gap between the two shares is a gain or a loss, in an entry of its own.

use entity::allocation::Model;
use entity::default_account::AccountPurpose;
use entity::journal_entry::{self, EntryOrigin};
use entity::journal_line;
use values::amount::BookedAmount;
use values::global_id::Kind;

use crate::books::company::defaults::{Defaults, PostingAccount};
use crate::books::foundation::{Problem, Result, Transaction};
use crate::books::journal::{self, PlannedLine};

/// The line that takes a gain, or if that is negative a loss. One that `undoes` an earlier line goes
/// to the account which that one went to.
pub fn gain_line(
    defaults: &Defaults,
    gain: BookedAmount,
    undoes: bool,
    field: &str,
) -> std::result::Result<PlannedLine, Problem> {
    let purpose = if (gain.is_positive()) != undoes {
        AccountPurpose::ExchangeGain
    } else {
        AccountPurpose::ExchangeLoss
    };
    Ok(PlannedLine::new(
        &defaults.or_default(None, purpose, field)?,
        -gain,
        field,
    ))
}

/// Posts the difference of each allocation, which comes with its debit line and its credit line.
pub(super) async fn post(
    transaction: &Transaction,
    mut allocations: Vec<(&mut Model, [&journal_line::Model; 2])>,
) -> Result<()> {
    allocations.retain(|(allocation, _)| allocation.booked_credit != allocation.booked_debit);
    if allocations.is_empty() {
        return Ok(());
    }
    let defaults = Defaults::load(transaction).await?;
    let entries: Vec<_> = allocations
        .iter()
        .flat_map(|(_, lines)| lines.map(|line| line.entry_id))
        .collect();
    let entries = transaction.by_id::<journal_entry::Model>(entries).await?;
    let mut plans = Vec::new();
    for (allocation, lines) in &allocations {
        // It belongs to the invoice among the two, else to the earlier one.
        let sides = lines
            .iter()
            .filter_map(|line| Some((*line, entries.get(&line.entry_id)?)));
        let rank = |entry: &journal_entry::Model| {
            (
                entry.source_kind.as_deref() != Some(Kind::Invoice.name()),
                entry.date,
                entry.id,
            )
        };
        let Some((item, document)) = sides.min_by_key(|(_, entry)| rank(entry)) else {
            continue;
        };
        let name = document
            .reference
            .clone()
            .or(document.number.clone())
            .unwrap_or_default();
        let header = journal_entry::Model {
            date: allocation.date,
            description: format!("Exchange difference on {name}"),
            description_ar: Some(format!("فرق عملة على {name}")),
            reference: Some(name),
            origin: EntryOrigin::ExchangeDifference,
            source_kind: document.source_kind.clone(),
            source_id: document.source_id,
            ..journal_entry::Model::default()
        };
        let gain = allocation.booked_credit - allocation.booked_debit;
        let adjustment =
            PlannedLine::new(&PostingAccount::named(item.account_id), gain, "allocations")
                .adjusting(&item.currency);
        let lines = [
            adjustment,
            gain_line(
                &defaults,
                gain,
                allocation.amount.is_negative(),
                "allocations",
            )?,
        ];
        plans.push((
            header,
            Vec::from(lines.map(|line| {
                line.with_partner(item.partner_id)
                    .within(item.branch_id, item.cost_center_id)
                    .winding_down()
            })),
        ));
    }
    let posted = journal::post(transaction, journal::check_all(transaction, plans).await?).await?;
    for ((allocation, _), entry) in allocations.into_iter().zip(posted) {
        allocation.difference_entry_id = Some(entry.header.id);
    }
    Ok(())
}
