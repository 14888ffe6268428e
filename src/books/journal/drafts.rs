//! Stores drafts. A draft has no number and counts in no balance.

use entity::audit_event::AuditAction;
use entity::{journal_entry, journal_line};
use sea_orm::ColumnTrait;
use values::id::JournalEntryId;

use super::Entry;
use crate::books::foundation::numbering::draft_serial;
use crate::books::foundation::{Deleted, Record, Result, Transaction, audit};

/// Stores a new draft, or one whose header was `before`.
pub async fn save(
    transaction: &Transaction,
    before: Option<&journal_entry::Model>,
    mut draft: Entry,
) -> Result<Entry> {
    draft.stamp(transaction, draft_serial);
    match before {
        None => transaction.insert(&draft.header).await?,
        Some(before) => {
            let removed = lines_change(transaction, before, &draft.lines).await?;
            transaction
                .update_with(AuditAction::Updated, before, &draft.header, removed)
                .await?;
            delete_lines(transaction, before.id).await?;
        }
    }
    transaction.session.insert(&draft.lines).await?;
    Ok(draft)
}

pub async fn delete(
    transaction: &Transaction,
    draft: &journal_entry::Model,
) -> Result<Deleted<journal_entry::Model>> {
    let lines = lines_change(transaction, draft, &[]).await?;
    delete_lines(transaction, draft.id).await?;
    transaction
        .session
        .delete::<journal_entry::Model>(journal_entry::Column::Id.eq(draft.id))
        .await?;
    transaction.audit_changes(
        AuditAction::Deleted,
        draft.global_id(),
        Vec::from_iter(lines),
    );
    Ok(Deleted::new(draft.company_id, draft.id))
}

pub(super) async fn delete_lines(transaction: &Transaction, draft: JournalEntryId) -> Result<()> {
    Ok(transaction
        .session
        .delete::<journal_line::Model>(journal_line::Column::EntryId.eq(draft))
        .await?)
}

/// Lines that are replaced or deleted leave no rows, so the audit log keeps them. One that changes
/// alone has an event of its own.
async fn lines_change(
    transaction: &Transaction,
    draft: &journal_entry::Model,
    new: &[journal_line::Model],
) -> Result<Option<audit::Change>> {
    let mut old = Entry::load(transaction, draft.clone()).await?.lines;
    old.retain(|line| !new.iter().any(|kept| kept.id == line.id));
    audit::removed(transaction, "removedLines", &old)
}
