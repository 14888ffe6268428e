//! A credit undoes as much of its invoice's write-offs as it can before anything is owed for it. That is a
//! write-off the other way, from the accounts that took the loss, which belongs to the invoice and settles the credit.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use chrono::NaiveDate;
use entity::journal_entry::{self, EntryOrigin};
use entity::journal_line;
use values::amount::{BookedAmount, DocumentAmount};
use values::global_id::Kind;
use values::id::{AccountId, InvoiceId, JournalEntryId, RecordId};
use values::timeline::Timeline;

use super::write_off::post_write_off;
use super::{Item, Reversal, entries_of_lines, items_of_entries};
use crate::books::company::defaults::PostingAccount;
use crate::books::foundation::{Code, Error, Result, Snapshot, Transaction};
use crate::books::journal::PlannedLine;
use crate::books::journal::foreign::own_net;

/// What stands written off of an invoice on one account, as a positive amount.
#[derive(Default)]
struct Loss {
    own: Timeline<DocumentAmount>,
    booked: Timeline<BookedAmount>,
}

#[derive(Default)]
struct WrittenOff {
    by_account: BTreeMap<AccountId, Loss>,
    /// The account and amount of each entry that is not reversed. It is negative for a recovery.
    by_entry: HashMap<JournalEntryId, (AccountId, DocumentAmount)>,
}

impl WrittenOff {
    async fn load(snapshot: &Snapshot, invoice: impl RecordId) -> Result<Self> {
        let entries: Vec<journal_entry::Model> =
            snapshot.session.all_in("source_id", &[invoice]).await?;
        let write_offs = entries
            .iter()
            .filter(|entry| entry.origin == EntryOrigin::WriteOff);
        let mut ids: Vec<_> = write_offs.map(|entry| entry.id).collect();
        let reversal = |entry: &journal_entry::Model| {
            Some((entry.reverses_id.filter(|id| ids.contains(id))?, entry.id))
        };
        let reversals: HashMap<_, _> = entries.iter().filter_map(reversal).collect();
        ids.extend(reversals.values());

        let mut lines: Vec<journal_line::Model> = snapshot.session.all_in("entry_id", &ids).await?;
        lines.retain(|line| line.open_until.is_none());
        lines.sort_by_key(|line| line.id);
        // Nothing is undone before it is written off.
        let sign = lines.first().map_or(0, |first| own_net(first).signum());
        let mut written_off = Self::default();
        for line in lines {
            let amount = sign * own_net(&line);
            let loss = written_off.by_account.entry(line.account_id).or_default();
            loss.own.add(line.date, amount);
            loss.booked
                .add(line.date, sign * (line.debit - line.credit));
            written_off
                .by_entry
                .insert(line.entry_id, (line.account_id, amount));
        }
        written_off
            .by_entry
            .retain(|entry, _| !reversals.contains_key(entry));
        Ok(written_off)
    }
}

/// Undoes write-offs of `invoice` with what its credit has left, each from the first day that both stand.
pub async fn recover(
    transaction: &Transaction,
    invoice: InvoiceId,
    credit: JournalEntryId,
) -> Result<()> {
    let losses = WrittenOff::load(transaction, invoice).await?.by_account;
    if losses.is_empty() {
        return Ok(());
    }
    let original: journal_entry::Model = transaction.stored(credit).await?;
    let name = original.reference.clone().unwrap_or_default();
    for (account, mut loss) in losses {
        let days: BTreeSet<_> = loss
            .own
            .days()
            .map(|(day, _)| day.max(original.date))
            .collect();
        for date in days {
            let Some(item) = items_of_entries(transaction, &[credit]).await?.pop() else {
                return Ok(());
            };
            let (day_of_least, least) = loss.own.least_from(date);
            let amount = item.available_from(date).min(least);
            if !amount.is_positive() {
                continue;
            }
            // Both have the invoice's rate, so it goes at what the credit was booked at, and the last takes what is left.
            let left = loss.booked.on(day_of_least);
            let booked = match amount == least {
                true => left,
                false => item.booked_share(amount, date).min(left),
            };
            loss.own.add(date, -amount);
            loss.booked.add(date, -booked);
            let header = journal_entry::Model {
                date,
                description: format!("Write-off undone by {name}"),
                description_ar: Some(format!("إلغاء شطب بموجب {name}")),
                reference: Some(name.clone()),
                source_kind: Some(Kind::Invoice.name().to_owned()),
                source_id: Some(invoice.any()),
                currency: original.currency.clone(),
                exchange_rate: original.exchange_rate,
                ..journal_entry::Model::default()
            };
            let line =
                PlannedLine::new(&PostingAccount::named(account), item.sign() * booked, "id");
            post_write_off(
                transaction,
                header,
                &item,
                (line.winding_down(), amount),
                "id",
            )
            .await?;
        }
    }
    Ok(())
}

/// The entries that undid write-offs of `invoice` and stand on the items of its credit.
pub async fn recoveries(
    snapshot: &Snapshot,
    invoice: InvoiceId,
    items: &[Item],
) -> Result<Vec<journal_entry::Model>> {
    let lines: Vec<_> = items.iter().flat_map(Item::standing_counterparts).collect();
    let mut entries = Vec::from_iter(entries_of_lines(snapshot, &lines).await?.into_values());
    entries.retain(|entry| {
        entry.origin == EntryOrigin::WriteOff && entry.source_id == Some(invoice.any())
    });
    entries.sort_by_key(|entry| entry.id);
    Ok(entries)
}

/// The reversal of a write-off, which takes only what no credit has undone.
pub async fn reversal_of_write_off(
    snapshot: &Snapshot,
    entry: journal_entry::Model,
) -> Result<Reversal> {
    let invoice = entry
        .source_id
        .filter(|_| entry.source_kind.as_deref() == Some(Kind::Invoice.name()));
    let mut first_day: Option<NaiveDate> = None;
    if let Some(invoice) = invoice {
        let WrittenOff {
            by_account,
            by_entry,
        } = WrittenOff::load(snapshot, invoice).await?;

        if let Some((account, amount)) = by_entry
            .get(&entry.id)
            .filter(|(_, amount)| amount.is_positive())
        {
            first_day = by_account
                .get(account)
                .and_then(|loss| loss.own.first_day_with(*amount));
            if first_day.is_none() {
                let message = "A credit has undone this write-off. Cancel that credit first.";
                return Err(Error::refused(Code::InUse, "id", message));
            }
        }
    }
    let reversal = Reversal::of(snapshot, entry).await?;
    Ok(reversal.not_before(first_day, "A credit that was cancelled had undone it until"))
}
