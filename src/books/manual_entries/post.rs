//! Posts a draft, and reverses a posted entry.

use chrono::NaiveDate;
use entity::journal_entry::{EntryOrigin, Model};
use futures_util::future::BoxFuture;
use values::global_id::GivenId;

use super::Fields;
use super::draft::open_draft;
use super::fields::{add_faults, book, line_path};
use crate::books::foundation::{
    Action, Area, Code, Error, Form, Outcome, Result, Transaction, UseCase, WriteRequest,
};
use crate::books::journal::{self, Batch, Checked, Entry, Rules, list};
use crate::books::open_items::{Reversal, Transfer, reversal_of_write_off};

pub async fn post(
    write: WriteRequest,
    id: GivenId,
    expected_version: Option<i32>,
) -> Result<Model> {
    let write = write.authorize(Area::Journal, Action::Post)?;
    let work = move |transaction: Transaction| async move {
        let draft = transaction.named("id", id).await?;
        let (mut entry, mut form) =
            open_draft(&transaction, &draft, "id", expected_version).await?;
        book(&transaction, &mut entry, &mut form);
        let rules = Rules::load(&transaction, std::slice::from_ref(&entry)).await?;
        Ok(post_alone(&transaction, &rules, entry, form).await?.header)
    };
    write.run(work).await
}

/// Posts an entry, and settles what it moves from a header to its children.
async fn post_alone(
    transaction: &Transaction,
    rules: &Rules,
    mut entry: Entry,
    form: Form,
) -> Result<Entry> {
    let transfer = Transfer::plan(transaction, &entry, rules.items_on_headers(&entry)).await?;
    if rules.line_faults(&entry).is_empty() {
        transfer.keep_due_dates(&mut entry);
    }
    let posted = journal::post_one(transaction, check(rules, entry, form)?).await?;
    transfer.settle(transaction, &posted).await?;
    Ok(posted)
}

/// Records and posts in one step. Those that arrive together share their statements.
pub(super) async fn at_once(write: WriteRequest, fields: Fields) -> Result<Model> {
    write.actor.require(Area::Journal, Action::Create)?;
    write.actor.require(Area::Journal, Action::Post)?;
    write.submit(AtOnce(fields)).await
}

struct AtOnce(Fields);

impl UseCase for AtOnce {
    type Outcome = Model;
    const IS_SET_BASED: bool = true;

    async fn run(requests: Vec<(Transaction, Self)>) -> Result<Vec<Result<Model>>> {
        let Some(any) = requests.first().map(|(transaction, _)| transaction.clone()) else {
            return Ok(Vec::new());
        };
        let mut entries = Vec::new();
        let mut forms = Vec::new();
        for (transaction, Self(fields)) in requests {
            let mut entry = Entry::default();
            let mut form = Form::default();
            let applied =
                Error::unless_fault(fields.apply(&transaction, &mut entry, &mut form).await)?;
            book(&transaction, &mut entry, &mut form);
            entries.push(entry);
            forms.push(applied.map(|()| (transaction, form)));
        }
        let mut rules = Rules::load(&any, &entries).await?;
        let mut batch = Batch::open(&any).await?;
        let mut outcomes = Vec::new();
        for (entry, form) in entries.into_iter().zip(forms) {
            let outcome = match form {
                Err(error) => Err(error),
                Ok((transaction, form)) if rules.items_on_headers(&entry).is_empty() => {
                    let posted =
                        check(&rules, entry, form).and_then(|entry| batch.add(&transaction, entry));
                    posted
                        .inspect(|posted| rules.count(posted))
                        .map(|posted| posted.header.clone())
                }
                // It reads and settles what those before it have posted.
                Ok((transaction, form)) => {
                    batch.store(&any).await?;
                    let posted = transaction
                        .attempt(post_alone(&transaction, &rules, entry, form))
                        .await?;
                    batch = Batch::open(&any).await?;
                    posted
                        .inspect(|posted| rules.count(posted))
                        .map(|posted| posted.header)
                        .map_err(Error::Refused)
                }
            };
            outcomes.push(outcome);
        }
        batch.store(&any).await?;
        Ok(outcomes)
    }

    fn receipt(entry: &Model) -> Result<String> {
        entry.write_receipt()
    }

    fn replay(
        self,
        transaction: Transaction,
        receipt: String,
    ) -> BoxFuture<'static, Result<Model>> {
        Model::read_receipt(transaction, receipt)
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
