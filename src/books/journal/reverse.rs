//! Undoes a posted entry with a dated entry that mirrors it.

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::journal_entry::{Column, EntryOrigin, Model};
use entity::journal_line;
use sea_orm::ColumnTrait;
use values::id::JournalLineId;

use super::{Entry, PlannedLine, check_one, post_one};
use crate::books::company::defaults::PostingAccount;
use crate::books::foundation::{Code, Error, Record, Result, Transaction};

/// Turns the mirror of a line into the lines to post in its place.
pub type Mirror<'a> = &'a (dyn Fn(PlannedLine) -> Vec<PlannedLine> + Sync);

/// Posts the reversal on `date`, which is never before the original. Its lines mirror the original's
/// in order.
pub async fn reverse(
    transaction: &Transaction,
    original: Model,
    date: NaiveDate,
    adjust: Mirror<'_>,
) -> Result<Entry> {
    let number = original.number.clone().unwrap_or_default();
    if let Some(reversal) = transaction
        .first::<Model>(Column::ReversesId.eq(original.id))
        .await?
    {
        let message = format!(
            "{number} is already reversed by {}.",
            reversal.number.unwrap_or_default()
        );
        return Err(Error::refused(Code::WrongStatus, "id", message));
    }
    if date < original.date {
        let message = format!(
            "A reversal cannot come before {number}. Date it {} or later.",
            original.date
        );
        return Err(Error::refused(Code::Invalid, "date", message));
    }
    let Entry {
        header: original,
        lines,
        ..
    } = Entry::load(transaction, original).await?;
    let header = Model {
        date,
        description: format!("Reversal of {number}"),
        description_ar: Some(format!("عكس القيد {number}")),
        reference: original.reference.clone(),
        // Statements leave out a closing and its reversal alike.
        origin: match original.origin {
            EntryOrigin::Closing => EntryOrigin::Closing,
            _ => EntryOrigin::Reversal,
        },
        source_kind: original.source_kind.clone(),
        source_id: original.source_id,
        reverses_id: Some(original.id),
        currency: original.currency.clone(),
        exchange_rate: original.exchange_rate,
        ..Model::default()
    };
    let mirror = |line: journal_line::Model| PlannedLine {
        chosen: PostingAccount::named(line.account_id),
        line: journal_line::Model {
            id: JournalLineId::UNSET,
            debit: line.credit,
            credit: line.debit,
            foreign_amount: -line.foreign_amount,
            note: None,
            ..line
        },
        field: "id".to_owned(),
        winds_down: true,
        inherits: true,
    };
    let checked = check_one(
        transaction,
        header,
        lines.into_iter().map(mirror).flat_map(adjust).collect(),
    )
    .await?;
    transaction.audit(AuditAction::Reversed, original.global_id());
    post_one(transaction, checked).await
}
