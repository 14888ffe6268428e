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

/// `own` are one document's items, which share a partner, a side and a date. With no requests they
/// go to the oldest items first. With no date it is today, or the later line's date.
async fn allocate(
    transaction: &Transaction,
    mut own: Vec<Item>,
    requests: Option<Vec<Request>>,
    date: Option<NaiveDate>,
) -> Result<()> {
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
    let plans = match requests {
        Some(requests) => plan_as_asked(transaction, &allocator, &mut own, &requests).await?,
        None => {
            let accounts = own.iter().map(|item| item.line.account_id).collect();
            allocator
                .plan_oldest_first(transaction, accounts, |planned| grant(&mut own, planned))
                .await?
        }
    };
    if plans.is_empty() {
        let message = "Nothing can be allocated: it has nothing left, or its account has no open item for it to settle.";
        return Err(Error::refused(Code::ExceedsOpenAmount, "id", message));
    }
    let lines: Vec<journal_line::Model> = own.into_iter().map(|item| item.line).collect();
    allocations::settle(transaction, &lines, &plans).await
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

async fn plan_as_asked(
    transaction: &Transaction,
    allocator: &Allocator,
    own: &mut [Item],
    requests: &[Request],
) -> Result<Vec<PlannedAllocation>> {
    let mut form = Form::default();
    let plans = allocator.plan(transaction, requests, &mut form).await?;
    form.finish()?;

    let mut form = Form::default();
    for (index, (planned, request)) in plans.iter().zip(requests).enumerate() {
        let mut part = Form::default();
        match own
            .iter_mut()
            .find(|item| planned.is_settled_by(&item.line))
        {
            None => {
                let message = "This item is on another account. Move one of the two with a journal entry first.";
                part.refuse(Code::Invalid, request.target.field(), message);
            }
            Some(item) => {
                match check_available(transaction, item, planned.amount, planned.date).await? {
                    Ok(()) => item.reserve(planned.amount, planned.date),
                    Err(problem) => part.add(problem),
                }
            }
        }
        form.add_within(&format!("allocations.{index}"), part);
    }
    form.finish().map(|()| plans)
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
