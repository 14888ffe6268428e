//! Stores drafts. A draft has no number and counts in no balance.

use entity::audit_event::AuditAction;
use entity::{journal_entry, journal_line};
use sea_orm::ColumnTrait;
use values::id::JournalEntryId;

use super::Entry;
use crate::books::foundation::numbering::draft_serial;
use crate::books::foundation::{Deleted, Record, Result, Writer, audit};

/// Stores a new draft, or one whose header was `before`.
pub async fn save(
    books: &Writer,
    before: Option<&journal_entry::Model>,
    mut draft: Entry,
) -> Result<Entry> {
    draft.stamp(books, draft_serial);
    match before {
        None => books.insert(&draft.header).await?,
        Some(before) => {
            let removed = lines_change(books, before, &draft.lines).await?;
            books
                .update_with(AuditAction::Updated, before, &draft.header, removed)
                .await?;
            delete_lines(books, before.id).await?;
        }
    }
    books.session.insert(&draft.lines).await?;
    Ok(draft)
}

pub async fn delete(
    books: &Writer,
    draft: &journal_entry::Model,
) -> Result<Deleted<journal_entry::Model>> {
    let lines = lines_change(books, draft, &[]).await?;
    delete_lines(books, draft.id).await?;
    books
        .session
        .delete::<journal_entry::Model>(journal_entry::Column::Id.eq(draft.id))
        .await?;
    books.audit_changes(
        AuditAction::Deleted,
        draft.global_id(),
        Vec::from_iter(lines),
    );
    Ok(Deleted::new(draft.company_id, draft.id))
}

pub(super) async fn delete_lines(books: &Writer, draft: JournalEntryId) -> Result<()> {
    Ok(books
        .session
        .delete::<journal_line::Model>(journal_line::Column::EntryId.eq(draft))
        .await?)
}

/// Lines that are replaced or deleted leave no rows, so the audit log keeps them. One that changes
/// alone has an event of its own.
async fn lines_change(
    books: &Writer,
    draft: &journal_entry::Model,
    new: &[journal_line::Model],
) -> Result<Option<audit::Change>> {
    let mut old = Entry::load(books, draft.clone()).await?.lines;
    old.retain(|line| !new.iter().any(|kept| kept.id == line.id));
    audit::removed(books, "removedLines", &old)
}
