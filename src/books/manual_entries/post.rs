//! Posts a draft, and reverses a posted entry.

use chrono::NaiveDate;
use entity::journal_entry::{EntryOrigin, Model};

use super::draft::open_draft;
use super::fields::{add_faults, book, line_path};
use crate::books::foundation::{Action, Area, Call, Code, Error, Form, Result, Writer};
use crate::books::journal::{self, Entry, Rules, list};
use crate::books::open_items;
use crate::values::id::GivenId;

pub async fn post(call: Call, id: GivenId, expected_version: Option<i32>) -> Result<Model> {
    call.write(Area::Journal, Action::Post, move |books| async move {
        let draft = books.named("id", id).await?;
        let (entry, form) = open_draft(&books, &draft, "id", expected_version).await?;
        check_and_post(&books, entry, form).await
    })
    .await
}

pub(super) async fn check_and_post(
    books: &Writer,
    mut entry: Entry,
    mut form: Form,
) -> Result<Model> {
    book(books, &mut entry, &mut form);
    match Rules::load(books, std::slice::from_ref(&entry))
        .await?
        .check(entry)
    {
        Ok(checked) => {
            form.finish()?;
            Ok(journal::post_one(books, checked).await?.header)
        }
        Err(faults) => {
            add_faults(&mut form, faults, line_path);
            Err(form.into_error())
        }
    }
}

/// Posts and returns the reversal.
pub async fn reverse(call: Call, id: GivenId, date: Option<NaiveDate>) -> Result<Model> {
    call.write(Area::Journal, Action::Reverse, move |books| async move {
        let entry: Model = books.named("id", id).await?;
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
            _ => return open_items::reverse(&books, entry, date).await,
        };
        Err(Error::refused(Code::WrongStatus, "id", refusal))
    })
    .await
}
