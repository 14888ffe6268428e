//! Allocates what is already posted, and undoes an allocation. Neither posts anything but an exchange
//! difference.

use chrono::NaiveDate;
use entity::allocation::{Column, Model};
use entity::audit_event::AuditAction;
use entity::journal_entry::EntryOrigin;
use entity::journal_line;
use sea_orm::ColumnTrait;
use values::amount::{Amount, DocumentAmount};
use values::global_id::GivenId;
use values::id::JournalEntryId;

use super::planning::check_available;
use super::{
    Allocator, Item, PlannedAllocation, Request, allocations, entries_of_lines, items_of_entries,
};
use crate::books::foundation::{
    Action, Area, Code, Error, Form, Record, Result, Transaction, WriteRequest,
};

/// Allocates any open line, such as one of a manual entry.
pub async fn allocate_line(
    write: WriteRequest,
    id: GivenId,
    requests: Option<Vec<Request>>,
    date: Option<NaiveDate>,
) -> Result<journal_line::Model> {
    let write = write.authorize(Area::Allocations, Action::Create)?;
    let work = move |transaction: Transaction| async move {
        let line: journal_line::Model = transaction.named("id", id).await?;
        allocate(
            &transaction,
            Item::load(&transaction, vec![line.clone()]).await?,
            requests,
            date,
        )
        .await?;
        Ok(line)
    };
    write.run(work).await
}

/// Allocates what a document's entry left open.
pub async fn allocate_entry(
    transaction: &Transaction,
    entry: Option<JournalEntryId>,
    requests: Option<Vec<Request>>,
    date: Option<NaiveDate>,
) -> Result<()> {
    allocate(
        transaction,
        items_of_entries(transaction, entry.as_slice()).await?,
        requests,
        date,
    )
    .await
}

/// `own` are one document's items, which share a partner and a date. Those on the side of its first line are
/// allocated, with no requests to the oldest items first. With no date it is today, or the later line's date.
async fn allocate(
    transaction: &Transaction,
    mut own: Vec<Item>,
    requests: Option<Vec<Request>>,
    date: Option<NaiveDate>,
) -> Result<()> {
    own.sort_by_key(|item| item.line.id);
    let is_debit = own.first().is_some_and(Item::is_debit);
    own.retain(|item| item.is_debit() == is_debit);
    own.iter_mut().for_each(Item::sum_by_day);
    let Some((first, partner)) = own
        .first()
        .and_then(|item| Some((item, item.line.partner_id?)))
    else {
        return Err(Error::refused(
            Code::Invalid,
            "id",
            "This is no posted receivable or payable, so it has nothing to allocate.",
        ));
    };
    if date.is_some_and(|date| date < first.line.date) {
        return Err(Error::refused(
            Code::Invalid,
            "date",
            format!(
                "This is dated {0}. Allocate on {0} or later.",
                first.line.date
            ),
        ));
    }
    let allocator = Allocator {
        partner,
        is_debit: first.is_debit(),
        currency: first.line.currency.clone(),
        date: date.unwrap_or(transaction.today.max(first.line.date)),
        reaches_later_items: date.is_none(),
    };
    let allocations = match requests {
        Some(requests) => as_asked(transaction, &allocator, &mut own, &requests).await?,
        None => {
            let accounts = own.iter().map(|item| item.line.account_id).collect();
            let open = own.iter().map(|item| item.open_on(None)).sum();
            let plans = allocator
                .plan_oldest_first(transaction, accounts, open, |planned| {
                    grant(&mut own, planned)
                })
                .await?;
            let lines: Vec<_> = own.into_iter().map(|item| item.line).collect();
            allocations::planned(&lines, &plans)?
        }
    };
    if allocations.is_empty() {
        let message = "Nothing can be allocated: it has nothing left, or its account has no open item for it to settle.";
        return Err(Error::refused(Code::ExceedsOpenAmount, "id", message));
    }
    allocations::append(transaction, allocations)
        .await
        .map(drop)
}

fn grant(own: &mut [Item], planned: &PlannedAllocation) -> DocumentAmount {
    own.iter_mut()
        .find(|item| planned.is_settled_by(&item.line))
        .map_or(Amount::ZERO, |item| {
            let amount = planned.amount.min(item.available_from(planned.date));
            if amount.is_positive() {
                item.reserve(amount, planned.date);
            }
            amount
        })
}

/// Items on its own side settle what is asked for first, and `own` the rest.
async fn as_asked(
    transaction: &Transaction,
    allocator: &Allocator,
    own: &mut [Item],
    requests: &[Request],
) -> Result<Vec<Model>> {
    let mut form = Form::default();
    let plans = allocator.plan(transaction, requests, &mut form).await?;
    form.finish()?;
    let (mut added, settled): (Vec<_>, Vec<_>) = plans
        .into_iter()
        .enumerate()
        .partition(|(_, planned)| allocator.adds(planned));
    let mut form = Form::default();
    let mut new = Vec::new();
    for (index, mut planned) in settled {
        for (_, other) in &mut added {
            let amount = planned.amount.min(other.amount);
            if amount.is_positive() && planned.is_settled_by(&other.line) {
                new.push(allocations::between(
                    &other.line,
                    &planned.line,
                    amount,
                    planned.date.max(other.date),
                ));
                other.amount -= amount;
                planned.amount -= amount;
            }
        }
        let PlannedAllocation { amount, date, .. } = planned;
        let mut part = Form::default();
        match own
            .iter_mut()
            .find(|item| planned.is_settled_by(&item.line))
        {
            _ if amount.is_zero() => {}
            None => {
                let message = "This item is on another account. Move one of the two with a journal entry first.";
                part.refuse(Code::Invalid, requests[index].target.field(), message);
            }
            Some(item) => {
                if part
                    .accept(check_available(transaction, item, amount, date).await?)
                    .is_some()
                {
                    item.reserve(amount, date);
                    new.push(allocations::between(
                        &item.line,
                        &planned.line,
                        amount,
                        date,
                    ));
                }
            }
        }
        form.add_within(&format!("allocations.{index}"), part);
    }
    for (index, _) in added.iter().filter(|(_, other)| other.amount.is_positive()) {
        let message = "This is more than the other allocations settle on its account.";
        form.refuse(
            Code::ExceedsOpenAmount,
            &format!("allocations.{index}.amount"),
            message,
        );
    }
    form.finish().map(|()| new)
}

/// Appends and returns the negative allocation. Both items are open again from `date`, else today.
pub async fn undo(write: WriteRequest, id: GivenId, date: Option<NaiveDate>) -> Result<Model> {
    let write = write.authorize(Area::Allocations, Action::Undo)?;
    let work = move |transaction: Transaction| async move {
        let allocation: Model = transaction.named("id", id).await?;
        if allocation.amount.is_negative()
            || transaction
                .first::<Model>(Column::UndoesId.eq(allocation.id))
                .await?
                .is_some()
        {
            return Err(Error::refused(
                Code::WrongStatus,
                "id",
                "This allocation is already undone, or undoes another.",
            ));
        }
        let entries = entries_of_lines(
            &transaction,
            &[allocation.debit_line_id, allocation.credit_line_id],
        )
        .await?;
        if entries
            .values()
            .any(|entry| entry.origin == EntryOrigin::Reversal)
        {
            return Err(Error::refused(
                Code::WrongStatus,
                "id",
                "A reversal settles what it reverses for good.",
            ));
        }
        let date = date.unwrap_or(transaction.today.max(allocation.date));
        if date < allocation.date {
            let message = format!(
                "An allocation cannot be undone before it was made. The earliest date is {}.",
                allocation.date
            );
            return Err(Error::refused(Code::Invalid, "date", message));
        }
        transaction.audit(AuditAction::Reversed, allocation.global_id());
        let undoing =
            allocations::append(&transaction, vec![allocations::undoing(&allocation, date)])
                .await?
                .pop();
        undoing.ok_or_else(|| Error::internal("nothing was appended"))
    };
    write.run(work).await
}
