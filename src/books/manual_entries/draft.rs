//! Creates, changes and deletes a draft.

use entity::journal_entry::Model;
use values::global_id::GivenId;

use super::fields::{add_faults, book, line_path};
use super::{Fields, post};
use crate::books::foundation::{
    Action, Area, Call, Code, Deleted, Error, Form, Reader, Result, Writer,
};
use crate::books::journal::{Entry, Rules, drafts};

/// Saves a draft, or with `post` records and posts in one step.
pub async fn create(call: Call, fields: Fields, post: bool) -> Result<Model> {
    if post {
        return post::at_once(call, fields).await;
    }
    call.write(Area::Journal, Action::Create, move |books| async move {
        let (mut entry, mut form) = (Entry::default(), Form::default());
        fields.apply(&books, &mut entry, &mut form).await?;
        Ok(check_and_save(&books, None, entry, form, line_path)
            .await?
            .header)
    })
    .await
}

pub async fn update(
    call: Call,
    id: GivenId,
    fields: Fields,
    expected_version: Option<i32>,
) -> Result<Model> {
    call.write(Area::Journal, Action::Update, move |books| async move {
        let before = books.named("id", id).await?;
        let (mut entry, mut form) = open_draft(&books, &before, "id", expected_version).await?;
        let keeps_lines = fields.lines.is_keep();
        fields.apply(&books, &mut entry, &mut form).await?;
        let path = |index: usize| line_path(index).filter(|_| !keeps_lines);
        Ok(check_and_save(&books, Some(&before), entry, form, path)
            .await?
            .header)
    })
    .await
}

pub async fn delete(
    call: Call,
    id: GivenId,
    expected_version: Option<i32>,
) -> Result<Deleted<Model>> {
    call.write(Area::Journal, Action::Delete, move |books| async move {
        let draft = books.named("id", id).await?;
        open_draft(&books, &draft, "id", expected_version)
            .await?
            .1
            .finish()?;
        drafts::delete(&books, &draft).await
    })
    .await
}

/// A draft with its lines, and a form that has checked its version.
pub(super) async fn open_draft(
    books: &Reader,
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
    Ok((Entry::load(books, header.clone()).await?, form))
}

/// Saves a draft if the form is clean and so are the lines that have a `path`.
pub(super) async fn check_and_save(
    books: &Writer,
    before: Option<&Model>,
    mut entry: Entry,
    mut form: Form,
    path: impl Fn(usize) -> Option<String>,
) -> Result<Entry> {
    book(books, &mut entry, &mut form);
    let rules = Rules::load(books, std::slice::from_ref(&entry)).await?;
    add_faults(&mut form, rules.line_faults(&entry), path);
    form.finish()?;
    drafts::save(books, before, entry).await
}
