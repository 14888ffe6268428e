//! The one posting path. It numbers entries, puts them on the hash chain, and stores them with their totals.

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::{company, journal_line};

use super::check::Checked;
use super::totals_delta::TOTALS;
use super::{Entry, chain, drafts};
use crate::books::foundation::numbering::Series;
use crate::books::foundation::{Error, Record, Result, Transaction};

/// Numbers and stores the entries, in the order given.
pub async fn post(transaction: &Transaction, entries: Vec<Checked>) -> Result<Vec<Entry>> {
    if entries.is_empty() {
        return Ok(Vec::new());
    }
    let session = &transaction.session;
    let mut series = Series::open(transaction, "JE").await?;
    let mut posted = Vec::with_capacity(entries.len());
    for entry in entries {
        let mut entry = entry.into_entry();
        let draft = entry.header.id.is_set().then(|| entry.header.clone());
        seal(transaction, &mut series, &mut entry)?;
        match draft {
            Some(draft) => {
                drafts::delete_lines(transaction, draft.id).await?;
                session.update(&draft, &entry.header).await?;
            }
            None => session.insert(std::slice::from_ref(&entry.header)).await?,
        }
        session.insert_with(&entry.lines, &TOTALS).await?;
        posted.push(entry);
    }
    series.save(transaction).await?;
    if posted
        .iter()
        .flat_map(|entry| &entry.lines)
        .any(|line| line.currency.is_some())
    {
        let company = company::Model {
            has_foreign_lines: true,
            ..transaction.company.clone()
        };
        session.update(&transaction.company, &company).await?;
    }
    transaction.store_events().await?;
    Ok(posted)
}

pub async fn post_one(transaction: &Transaction, entry: Checked) -> Result<Entry> {
    post(transaction, vec![entry])
        .await?
        .pop()
        .ok_or_else(|| Error::internal("nothing was posted"))
}

/// Gives an entry its number, its ids and its place on the chain.
fn seal(transaction: &Transaction, series: &mut Series, entry: &mut Entry) -> Result<()> {
    // Foreign amounts are summed too, so they come under the same cap.
    transaction.add_posted(entry.lines.iter().flat_map(|line| {
        [
            line.debit.minor_units(),
            line.foreign_amount.abs().minor_units(),
        ]
    }))?;
    let number = series.take(entry.header.date);
    entry.header.number = Some(number.text);
    entry.header.posted_at = Some(transaction.now());
    entry.header.posted_by = Some(transaction.user());
    entry.stamp(transaction, |_| number.serial);
    let (position, hash) = transaction.extend_chain(|previous| chain::hash(previous, entry));
    entry.header.chain_position = Some(position);
    entry.header.chain_hash = Some(hash);
    transaction.audit(AuditAction::Posted, entry.header.global_id());
    Ok(())
}

/// Records how long a posted receivable or payable stays open, which its allocations decide.
pub async fn set_open_until(
    transaction: &Transaction,
    line: &journal_line::Model,
    open_until: Option<NaiveDate>,
) -> Result<()> {
    let after = journal_line::Model {
        open_until,
        ..line.clone()
    };
    Ok(transaction.session.update(line, &after).await?)
}
