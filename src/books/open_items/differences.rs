//! Realised exchange differences. An allocation in a foreign currency clears a share of what each of its
//! lines was booked at. The gap between the two shares is a gain or a loss, in an entry of its own.

use std::collections::HashMap;

use entity::allocation::Model;
use entity::default_account::AccountPurpose;
use entity::journal_entry::{self, EntryOrigin};
use entity::journal_line;
use values::amount::BookedAmount;
use values::global_id::Kind;
use values::id::JournalEntryId;

use super::Item;
use crate::books::company::defaults::{Defaults, PostingAccount};
use crate::books::foundation::{Problem, Result, Transaction};
use crate::books::journal::{self, PlannedLine};

/// The line that adds `gain` to the default account for gains, or to that for losses.
pub fn gain_line(
    defaults: &Defaults,
    gain: BookedAmount,
    is_loss: bool,
    field: &str,
) -> std::result::Result<PlannedLine, Problem> {
    let purpose = match is_loss {
        true => AccountPurpose::ExchangeLoss,
        false => AccountPurpose::ExchangeGain,
    };
    Ok(PlannedLine::new(
        &defaults.or_default(None, purpose, field)?,
        -gain,
        field,
    ))
}

/// What an allocation clears of its debit and of its credit, in the company's currency. Of two lines that were
/// booked at one rate it clears the same, where it can: their own shares would differ only by rounding.
pub(super) fn booked_shares(
    allocation: &Model,
    items: [&Item; 2],
    entries: &Entries,
) -> [BookedAmount; 2] {
    let Model { amount, date, .. } = *allocation;
    let [debit, credit] = items.map(|item| item.booked_share(amount, date));
    let rates = items.map(|item| entries.get(&item.line.entry_id)?.exchange_rate);
    if rates[0].is_none() || rates[0] != rates[1] {
        return [debit, credit];
    }
    let [(debit_open, debit_left), (credit_open, credit_left)] =
        items.map(|item| item.least_open(date));
    // The line that it closes decides, else the newer one.
    let debit_decides = match (debit_open == amount, credit_open == amount) {
        (true, true) => return [debit, credit],
        (false, false) => items[0].line.id > items[1].line.id,
        (closes_debit, _) => closes_debit,
    };
    match debit_decides {
        true => [debit, debit.min(credit_left)],
        false => [credit.min(debit_left), credit],
    }
}

/// Those of the foreign lines that are allocated.
pub(super) type Entries = HashMap<JournalEntryId, journal_entry::Model>;

/// Where a new difference goes.
#[derive(Clone, Copy)]
pub(super) enum Destination {
    GainsAndLosses,
    /// To an item in the company's currency, on the same account. An import changes no balance of its file.
    OwnAccount,
}

/// Posts the difference of each allocation, which comes with its debit line and its credit line. One that undoes
/// another comes with that one's difference, and takes it back from where it went.
pub(super) async fn post(
    transaction: &Transaction,
    mut allocations: Vec<(&mut Model, [&journal_line::Model; 2])>,
    entries: &Entries,
    destination: Destination,
) -> Result<()> {
    allocations.retain(|(allocation, _)| allocation.booked_credit != allocation.booked_debit);
    if allocations.is_empty() {
        return Ok(());
    }
    let defaults = Defaults::load(transaction).await?;
    let undone: Vec<_> = allocations
        .iter()
        .filter_map(|(allocation, _)| allocation.difference_entry_id)
        .collect();
    let undone: Vec<journal_line::Model> = transaction.session.all_in("entry_id", &undone).await?;
    let gain_accounts: HashMap<_, _> = undone
        .iter()
        // One that an import put on the item's own account stands for a gain or loss of its file.
        .filter(|line| line.open_until.is_none())
        .map(|line| (Some(line.entry_id), line.account_id))
        .collect();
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
                .adjusting(&item.currency)
                .winding_down();
        let own_account =
            matches!(destination, Destination::OwnAccount).then_some(&item.account_id);
        let gain = match gain_accounts
            .get(&allocation.difference_entry_id)
            .or(own_account)
        {
            Some(account) => {
                PlannedLine::new(&PostingAccount::named(*account), -gain, "allocations")
                    .winding_down()
            }
            None => {
                let is_loss = gain.is_negative() == allocation.undoes_id.is_none();
                gain_line(&defaults, gain, is_loss, "allocations")?.inheriting()
            }
        };
        plans.push((
            header,
            Vec::from([adjustment, gain].map(|line| {
                line.with_partner(item.partner_id)
                    .within(item.branch_id, item.cost_center_id)
            })),
        ));
    }
    let posted = journal::post(transaction, journal::check_all(transaction, plans).await?).await?;
    for ((allocation, _), entry) in allocations.into_iter().zip(posted) {
        allocation.difference_entry_id = Some(entry.header.id);
    }
    Ok(())
}
