//! Posts a draft, and reverses a posted entry.

use chrono::NaiveDate;
use entity::journal_entry::{EntryOrigin, Model};
use values::global_id::GivenId;

use super::Fields;
use super::draft::open_draft;
use super::fields::{add_faults, book, line_path};
use crate::books::foundation::{
    Action, Area, Code, Error, Form, Result, Transaction, WriteRequest,
};
use crate::books::journal::{self, Checked, Entry, Rules, list};
use crate::books::open_items::{Reversal, Transfer, reversal_of_write_off};

pub async fn post(
    write: WriteRequest,
    id: GivenId,
    expected_version: Option<i32>,
) -> Result<Model> {
    let write = write.authorize(Area::Journal, Action::Post)?;
    let work = move |transaction: Transaction| async move {
        let draft = transaction.named("id", id).await?;
        let (entry, form) = open_draft(&transaction, &draft, "id", expected_version).await?;
        check_and_post(&transaction, entry, form).await
    };
    write.run(work).await
}

/// Records and posts in one step.
pub(super) async fn at_once(write: WriteRequest, fields: Fields) -> Result<Model> {
    write.actor.require(Area::Journal, Action::Create)?;
    let write = write.authorize(Area::Journal, Action::Post)?;
    let work = move |transaction: Transaction| async move {
        let mut entry = Entry::default();
        let mut form = Form::default();
        fields.apply(&transaction, &mut entry, &mut form).await?;
        check_and_post(&transaction, entry, form).await
    };
    write.run(work).await
}

/// Posts an entry, and settles what it moves from a header to its children.
async fn check_and_post(
    transaction: &Transaction,
    mut entry: Entry,
    mut form: Form,
) -> Result<Model> {
    book(transaction, &mut entry, &mut form);
    let rules = Rules::load(transaction, std::slice::from_ref(&entry)).await?;
    let on_headers = rules.items_on_headers(&entry);
    let is_transfer = !on_headers.is_empty() && rules.line_faults(&entry).is_empty();
    let transfer = Transfer::plan(transaction, &entry, on_headers).await?;
    if is_transfer {
        transfer.keep_due_dates(&mut entry);
    }
    let posted = journal::post_one(transaction, check(&rules, entry, form)?).await?;
    transfer.settle(transaction, &posted).await?;
    Ok(posted.header)
}

fn check(rules: &Rules, entry: Entry, mut form: Form) -> Result<Checked> {
    match rules.check(entry) {
        Ok(checked) => form.finish().map(|()| checked),
        Err(faults) => {
            add_faults(&mut form, faults, line_path);
            Err(form.into_error())
        }
    }
}

/// Posts and returns the reversal.
pub async fn reverse(write: WriteRequest, id: GivenId, date: Option<NaiveDate>) -> Result<Model> {
    let write = write.authorize(Area::Journal, Action::Reverse)?;
    let work = move |transaction: Transaction| async move {
        let entry: Model = transaction.named("id", id).await?;
        let refusal = match (&entry.number, list::source_of(&entry)?) {
            (None, _) => "A draft has posted nothing. Change or delete it instead.".to_owned(),
            (Some(number), _) if entry.origin == EntryOrigin::Reversal => {
                format!("{number} is itself a reversal. Post a new entry instead.")
            }
            (Some(number), _) if entry.origin == EntryOrigin::Closing => {
                format!("{number} belongs to a year end. Use fiscalYearReopen instead.")
            }
            (Some(number), _) if entry.origin == EntryOrigin::ExchangeDifference => {
                format!("{number} belongs to an allocation. Use allocationUndo instead.")
            }
            (Some(number), _) if entry.origin == EntryOrigin::Revaluation => {
                format!("{number} is a revaluation. Correct the rate and run it again instead.")
            }
            (Some(number), Some(source)) if entry.origin != EntryOrigin::WriteOff => {
                format!(
                    "{number} was posted by a document. Cancel that {} instead.",
                    source.kind.noun()
                )
            }
            _ => {
                let reversal = match entry.origin {
                    EntryOrigin::WriteOff => reversal_of_write_off(&transaction, entry).await?,
                    _ => Reversal::of(&transaction, entry).await?,
                };
                return reversal.post(&transaction, date).await;
            }
        };
        Err(Error::refused(Code::WrongStatus, "id", refusal))
    };
    write.run(work).await
}
