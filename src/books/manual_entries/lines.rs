//! Adds, changes and removes one line of a draft.

use entity::audit_event::AuditAction;
use entity::{journal_entry, journal_line};
use values::global_id::GivenId;

use super::LineFields;
use super::draft::{check_and_save, open_draft};
use super::fields::{book, too_many_lines};
use crate::books::foundation::{Action, Area, Record, Result, Transaction, WriteRequest, audit};
use crate::books::journal::MAX_LINES;

pub async fn add_line(
    write: WriteRequest,
    entry: GivenId,
    fields: LineFields,
    expected_version: Option<i32>,
) -> Result<journal_entry::Model> {
    let write = write.authorize(Area::Journal, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let before = transaction.named("entryId", entry).await?;
        let (mut entry, mut form) =
            open_draft(&transaction, &before, "entryId", expected_version).await?;
        let position = entry.lines.len();
        if position >= MAX_LINES {
            return Err(too_many_lines("entryId").into());
        }
        let mut line = journal_line::Model {
            company_id: transaction.company_id(),
            id: transaction.next_id(),
            ..Default::default()
        };
        fields.apply(&transaction, &before, &mut line, &mut form);
        transaction.audit(AuditAction::Created, line.global_id());
        entry.lines.push(line);
        let path = |index: usize| (index == position).then(String::new);
        Ok(
            check_and_save(&transaction, Some(&before), entry, form, path)
                .await?
                .header,
        )
    };
    write.run(work).await
}

pub async fn update_line(
    write: WriteRequest,
    id: GivenId,
    fields: LineFields,
    expected_version: Option<i32>,
) -> Result<journal_entry::Model> {
    let write = write.authorize(Area::Journal, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let old: journal_line::Model = transaction.named("id", id).await?;
        let before = transaction.stored(old.entry_id).await?;
        let (mut entry, mut form) =
            open_draft(&transaction, &before, "id", expected_version).await?;
        let mut new = old.clone();
        fields.apply(&transaction, &before, &mut new, &mut form);
        let position = entry.lines.partition_point(|line| line.id < old.id);
        entry.lines.retain(|line| line.id != old.id);
        entry.lines.insert(position, new);
        book(&transaction, &mut entry, &mut form);
        transaction.audit_changes(
            AuditAction::Updated,
            old.global_id(),
            audit::changes(&transaction, &old, &entry.lines[position])?,
        );
        let path = |index: usize| (index == position).then(String::new);
        Ok(
            check_and_save(&transaction, Some(&before), entry, form, path)
                .await?
                .header,
        )
    };
    write.run(work).await
}

pub async fn remove_line(
    write: WriteRequest,
    id: GivenId,
    expected_version: Option<i32>,
) -> Result<journal_entry::Model> {
    let write = write.authorize(Area::Journal, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let old: journal_line::Model = transaction.named("id", id).await?;
        let before = transaction.stored(old.entry_id).await?;
        let (mut entry, form) = open_draft(&transaction, &before, "id", expected_version).await?;
        entry.lines.retain(|line| line.id != old.id);
        transaction.audit(AuditAction::Deleted, old.global_id());
        Ok(
            check_and_save(&transaction, Some(&before), entry, form, |_| None)
                .await?
                .header,
        )
    };
    write.run(work).await
}
