//! The life cycle that all drafts share. A draft is made, each change to it is a new version, and a caller
//! may ask that it still be at the version which they saw. A deleted one keeps its row.

use std::fmt::Debug;

use entity::audit_event::AuditAction;
use values::global_id::GivenId;
use values::id::{CompanyId, UserId};
use values::instant::Instant;
use values::text;

use super::audit::Change;
use crate::books::foundation::form::in_words;
use crate::books::foundation::{Code, Deleted, Error, Form, Record, Result, Snapshot, Transaction};

/// The columns that every table of drafts has.
pub struct Columns<'a, I> {
    company_id: &'a mut CompanyId,
    id: &'a mut I,
    created_by: &'a mut UserId,
    created_at: &'a mut Instant,
    updated_at: &'a mut Instant,
    version: &'a mut i64,
    search_text: &'a mut String,
}

pub trait Versioned: Record {
    fn columns(&mut self) -> Columns<'_, Self::Id>;

    fn version(&self) -> i64;
}

macro_rules! versioned {
    ($($table:ident),*) => {$(
        impl Versioned for entity::$table::Model {
            fn columns(&mut self) -> Columns<'_, Self::Id> {
                let Self { company_id, id, created_by, created_at, updated_at, version, search_text, .. } = self;
                Columns { company_id, id, created_by, created_at, updated_at, version, search_text }
            }

            fn version(&self) -> i64 {
                self.version
            }
        }
    )*};
}

versioned!(contract, invoice, journal_entry, revenue);

/// What a kind of draft says for itself.
pub trait Draft: Versioned {
    /// What a search finds it by.
    fn searched_texts(&self) -> Vec<Option<&str>>;
}

/// A draft whose row stays when it is deleted.
pub trait SoftDeleted: Draft {
    fn deleted_at(&mut self) -> &mut Option<Instant>;
}

/// A document that moves from one status to the next.
pub trait HasStatus: Draft {
    type Status: Copy + Debug + PartialEq + Sync;

    fn status(&self) -> Self::Status;

    /// As a message names it.
    fn label(&self) -> String;
}

/// Gives a new draft its id and its author.
pub fn begin(transaction: &Transaction, draft: &mut impl Draft) {
    let columns = draft.columns();
    *columns.company_id = transaction.company_id();
    *columns.id = transaction.next_id();
    *columns.created_by = transaction.user();
    *columns.created_at = transaction.now();
}

/// The draft that `id` names, at the version that the caller saw.
pub async fn open<M: Draft>(
    snapshot: &Snapshot,
    id: GivenId,
    expected_version: Option<i32>,
) -> Result<M> {
    at_version(snapshot.named("id", id).await?, expected_version)
}

/// The same, if it has one of these statuses.
pub async fn open_in_status<M: HasStatus>(
    snapshot: &Snapshot,
    id: GivenId,
    allowed: &[M::Status],
    expected_version: Option<i32>,
) -> Result<M> {
    let document: M = snapshot.named("id", id).await?;
    if !allowed.contains(&document.status()) {
        let allowed: Vec<String> = allowed.iter().map(in_words).collect();
        let message = format!(
            "The status of {} is {}, and this needs it to be {}.",
            document.label(),
            in_words(document.status()),
            allowed.join(" or ")
        );
        return Err(Error::refused(Code::WrongStatus, "id", message));
    }
    at_version(document, expected_version)
}

fn at_version<M: Draft>(draft: M, expected_version: Option<i32>) -> Result<M> {
    let mut form = Form::default();
    form.version(expected_version, draft.version());
    form.finish().map(|()| draft)
}

/// Makes a draft its next version, ready to be stored.
pub fn advance(transaction: &Transaction, draft: &mut impl Draft) {
    let search_text = text::searchable(draft.searched_texts());
    let columns = draft.columns();
    *columns.version += 1;
    *columns.updated_at = transaction.now();
    *columns.search_text = search_text;
}

/// Stores the first version, with its audit event.
pub async fn insert<M: Draft>(transaction: &Transaction, mut draft: M) -> Result<M> {
    advance(transaction, &mut draft);
    transaction.insert(&draft).await?;
    Ok(draft)
}

/// Stores the next version, with its audit event.
pub async fn update<M: Draft>(
    transaction: &Transaction,
    action: AuditAction,
    before: &M,
    after: M,
) -> Result<M> {
    update_with(transaction, action, before, after, Vec::new()).await
}

/// The same when more changed than the draft's own fields, such as its lines.
pub async fn update_with<M: Draft>(
    transaction: &Transaction,
    action: AuditAction,
    before: &M,
    mut after: M,
    more: Vec<Change>,
) -> Result<M> {
    advance(transaction, &mut after);
    transaction
        .update_with(action, before, &after, more)
        .await?;
    Ok(after)
}

pub async fn delete<M: SoftDeleted>(transaction: &Transaction, draft: &M) -> Result<Deleted<M>> {
    let mut deleted = draft.clone();
    *deleted.deleted_at() = Some(transaction.now());
    update(transaction, AuditAction::Deleted, draft, deleted).await?;
    Ok(Deleted::new(transaction.company_id(), draft.id()))
}
