//! Posts a draft, and reverses a posted entry.

use chrono::NaiveDate;
use entity::journal_entry::{EntryOrigin, Model};
use values::global_id::GivenId;

use super::Fields;
use super::draft::open_draft;
use super::fields::{add_faults, book, line_path};
use crate::books::foundation::{Action, Area, Call, Code, Error, Form, Result, UseCase, Writer};
use crate::books::journal::{self, Batch, Checked, Entry, Rules, list};
use crate::books::open_items;

pub async fn post(call: Call, id: GivenId, expected_version: Option<i32>) -> Result<Model> {
    call.write(Area::Journal, Action::Post, move |books| async move {
        let draft = books.named("id", id).await?;
        let (mut entry, mut form) = open_draft(&books, &draft, "id", expected_version).await?;
        book(&books, &mut entry, &mut form);
        let rules = Rules::load(&books, std::slice::from_ref(&entry)).await?;
        Ok(journal::post_one(&books, check(&rules, entry, form)?)
            .await?
            .header)
    })
    .await
}

/// Records and posts in one step. Those that arrive together share their statements.
pub(super) async fn at_once(call: Call, fields: Fields) -> Result<Model> {
    call.actor.require(Area::Journal, Action::Create)?;
    call.actor.require(Area::Journal, Action::Post)?;
    call.submit(AtOnce(fields)).await
}

struct AtOnce(Fields);

impl UseCase for AtOnce {
    type Outcome = Model;
    const IS_SET_BASED: bool = true;

    async fn run(requests: Vec<(Writer, Self)>) -> Result<Vec<Result<Model>>> {
        let Some(any) = requests.first().map(|(books, _)| books.clone()) else {
            return Ok(Vec::new());
        };
        let (mut entries, mut forms) = (Vec::new(), Vec::new());
        for (books, Self(fields)) in requests {
            let (mut entry, mut form) = (Entry::default(), Form::default());
            let applied = Error::unless_fault(fields.apply(&books, &mut entry, &mut form).await)?;
            book(&books, &mut entry, &mut form);
            entries.push(entry);
            forms.push(applied.map(|()| (books, form)));
        }
        let (mut rules, mut batch) = (Rules::load(&any, &entries).await?, Batch::open(&any).await?);
        let post = |(entry, form): (Entry, Result<(Writer, Form)>)| {
            let (books, form) = form?;
            let posted = batch.add(&books, check(&rules, entry, form)?)?;
            rules.count(posted);
            Ok(posted.header.clone())
        };
        let outcomes = entries.into_iter().zip(forms).map(post).collect();
        batch.store(&any).await?;
        Ok(outcomes)
    }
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
