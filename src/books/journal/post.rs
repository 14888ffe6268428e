//! The one posting path. It writes any number of entries with a fixed number of statements per
//! few thousand lines.

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::{journal_entry, journal_line};

use super::additions::Additions;
use super::check::Checked;
use super::{Entry, chain, drafts};
use crate::books::foundation::numbering::Series;
use crate::books::foundation::{Error, Record, Result, Writer};

/// Numbers and stores the entries, in the order given, and adds them to the period totals.
pub async fn post(books: &Writer, entries: Vec<Checked>) -> Result<Vec<Entry>> {
    if entries.is_empty() {
        return Ok(Vec::new());
    }
    let mut series = Series::open(books, "JE").await?;
    let mut additions = Additions::default();
    let (mut headers, mut lines) = (Vec::new(), Vec::new());
    let mut posted = Vec::with_capacity(entries.len());
    for mut entry in entries.into_iter().map(Checked::into_entry) {
        books.add_posted(entry.movement().debit)?;
        // Foreign amounts are summed too, so they come under the same cap.
        entry
            .lines
            .iter()
            .try_for_each(|line| books.add_posted(line.foreign_amount.abs()))?;
        let draft = (entry.header.id != 0).then(|| entry.header.clone());
        let number = series.take(entry.header.date);
        entry.header.number = Some(number.text);
        entry.header.posted_at = Some(books.now());
        entry.header.posted_by = Some(books.user());
        entry.stamp(books, |_| number.serial);
        let (position, hash) = books.extend_chain(|previous| chain::hash(previous, &entry));
        (entry.header.chain_position, entry.header.chain_hash) = (Some(position), Some(hash));
        match draft {
            Some(draft) => {
                drafts::delete_lines(books, draft.id).await?;
                books.session.update(&draft, &entry.header).await?;
            }
            None => headers.push(entry.header.clone()),
        }
        entry.lines.iter().for_each(|line| additions.add(line));
        lines.extend_from_slice(&entry.lines);
        books.audit(AuditAction::Posted, entry.header.id());
        posted.push(entry);
    }
    series.save(books).await?;
    books
        .session
        .insert::<journal_entry::Model>(&headers)
        .await?;
    books.session.insert(&lines).await?;
    additions.save(books).await?;
    books.store_events().await?;
    Ok(posted)
}

pub async fn post_one(books: &Writer, entry: Checked) -> Result<Entry> {
    post(books, vec![entry])
        .await?
        .pop()
        .ok_or_else(|| Error::internal("nothing was posted"))
}

/// Records how long posted receivables and payables stay open, which their allocations decide.
pub async fn set_open_until(books: &Writer, lines: Vec<i64>, date: NaiveDate) -> Result<()> {
    Ok(books
        .session
        .set_all::<journal_line::Model>(&lines, journal_line::Column::OpenUntil, date.into())
        .await?)
}
