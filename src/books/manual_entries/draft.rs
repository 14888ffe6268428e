//! Creates, changes and deletes a draft.

use entity::journal_entry::Model;
use values::global_id::GivenId;

use super::fields::{add_faults, book, line_path};
use super::{Fields, post};
use crate::books::foundation::{
    Action, Area, Code, Deleted, Error, Form, Result, Snapshot, Transaction, WriteRequest,
};
use crate::books::journal::{Entry, Rules, drafts};

/// Saves a draft, or with `post` records and posts in one step.
pub async fn create(write: WriteRequest, fields: Fields, post: bool) -> Result<Model> {
    if post {
        return post::at_once(write, fields).await;
    }
    let write = write.authorize(Area::Journal, Action::Create)?;
    let work = move |transaction: Transaction| async move {
        let mut entry = Entry::default();
        let mut form = Form::default();
        fields.apply(&transaction, &mut entry, &mut form).await?;
        Ok(check_and_save(&transaction, None, entry, form, line_path)
            .await?
            .header)
    };
    write.run(work).await
}

pub async fn update(
    write: WriteRequest,
    id: GivenId,
    fields: Fields,
    expected_version: Option<i32>,
) -> Result<Model> {
    let write = write.authorize(Area::Journal, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let before = transaction.named("id", id).await?;
        let (mut entry, mut form) =
            open_draft(&transaction, &before, "id", expected_version).await?;
        let keeps_lines = fields.lines.is_keep();
        fields.apply(&transaction, &mut entry, &mut form).await?;
        let path = |index: usize| line_path(index).filter(|_| !keeps_lines);
        Ok(
            check_and_save(&transaction, Some(&before), entry, form, path)
                .await?
                .header,
        )
    };
    write.run(work).await
}

pub async fn delete(
    write: WriteRequest,
    id: GivenId,
    expected_version: Option<i32>,
) -> Result<Deleted<Model>> {
    let write = write.authorize(Area::Journal, Action::Delete)?;
    let work = move |transaction: Transaction| async move {
        let draft = transaction.named("id", id).await?;
        open_draft(&transaction, &draft, "id", expected_version)
            .await?
            .1
            .finish()?;
        drafts::delete(&transaction, &draft).await
    };
    write.run(work).await
}

/// A draft with its lines, and a form that has checked its version.
pub(super) async fn open_draft(
    snapshot: &Snapshot,
    header: &Model,
    field: &str,
    expected_version: Option<i32>,
) -> Result<(Entry, Form)> {
    if let Some(number) = &header.number {
        let message = format!("{number} is posted and cannot change. Reverse it to undo it.");
        return Err(Error::refused(Code::WrongStatus, field, message));
    }
    let mut form = Form::default();
    form.version(expected_version, header.version);
    Ok((Entry::load(snapshot, header.clone()).await?, form))
}

/// Saves a draft if the form is clean and so are the lines that have a `path`.
pub(super) async fn check_and_save(
    transaction: &Transaction,
    before: Option<&Model>,
    mut entry: Entry,
    mut form: Form,
    path: impl Fn(usize) -> Option<String>,
) -> Result<Entry> {
    book(transaction, &mut entry, &mut form);
    let rules = Rules::load(transaction, std::slice::from_ref(&entry)).await?;
    add_faults(&mut form, rules.line_faults(&entry), path);
    form.finish()?;
    drafts::save(transaction, before, entry).await
}
