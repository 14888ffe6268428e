//! Writes off what is left of an open item.

use chrono::NaiveDate;
use entity::default_account::AccountPurpose;
use entity::journal_entry::{self, EntryOrigin};
use rust_decimal::Decimal;
use values::amount::DocumentAmount;
use values::global_id::GivenId;

use super::planning::check_available;
use super::targets::Targets;
use super::{Item, PlannedAllocation, Target, settle};
use crate::books::company::defaults::{Defaults, PostingAccount};
use crate::books::foundation::form::AccountRequirement;
use crate::books::foundation::{Action, Area, Code, Form, Result, Transaction, WriteRequest};
use crate::books::journal::{self, PlannedLine};

#[derive(Clone)]
pub struct WriteOff {
    pub target: Target,
    /// With none, all that is open.
    pub amount: Option<Decimal>,
    /// With none, today.
    pub date: Option<NaiveDate>,
    /// With none, the company's default.
    pub account_id: Option<GivenId>,
}

/// Posts and returns the entry. It belongs to the item's document, and reversing it undoes it.
pub async fn write_off(write: WriteRequest, request: WriteOff) -> Result<journal_entry::Model> {
    let write = write.authorize(Area::Allocations, Action::WriteOff)?;
    let work = move |transaction: Transaction| async move {
        let WriteOff {
            target,
            amount,
            date,
            account_id,
        } = request;
        let mut targets = Targets::load(&transaction, &[target]).await?;
        let item = targets.item(target, date.unwrap_or(transaction.today))?;
        let date = date.unwrap_or(transaction.today.max(item.line.date));

        let mut form = Form::default();
        let asked = amount.and_then(|amount| {
            form.positive_amount(
                transaction.currency_of(&item.line.currency),
                "amount",
                amount,
            )
        });
        let amount = asked.unwrap_or(item.available_from(date));
        if date < item.line.date {
            form.refuse(
                Code::Invalid,
                "date",
                format!(
                    "The item is dated {0}. Write it off on {0} or later.",
                    item.line.date
                ),
            );
        } else if amount.is_zero() {
            form.refuse(
                Code::ExceedsOpenAmount,
                target.field(),
                format!("Nothing of this stays open from {date} on."),
            );
        }
        form.accept(check_available(&transaction, item, amount, date).await?);
        let mut own_account = None;
        form.account(
            &transaction,
            "accountId",
            account_id.into(),
            &mut own_account,
            AccountRequirement::ANY_WITHOUT_PARTNER,
        )
        .await?;
        let account = Defaults::load(&transaction).await?.or_default(
            own_account.map(PostingAccount::named),
            AccountPurpose::WriteOff,
            "accountId",
        );
        let Some(account) = form.accept(account).filter(|_| form.is_clean()) else {
            return Err(form.into_error());
        };

        let original: journal_entry::Model = transaction.stored(item.line.entry_id).await?;
        let name = original.reference.or(original.number).unwrap_or_default();
        let header = journal_entry::Model {
            date,
            description: format!("Write-off of {name}"),
            description_ar: Some(format!("شطب {name}")),
            reference: Some(name),

            source_kind: original.source_kind,
            source_id: original.source_id,
            ..journal_entry::Model::default()
        };
        // It goes at the rate that it was booked at, so it leaves no exchange difference.
        let net = item.sign() * item.booked_share(amount, date);
        let loss = PlannedLine::new(&account, net, "accountId").inheriting();
        post_write_off(&transaction, header, item, (loss, amount), target.field()).await
    };
    write.run(work).await
}

/// Posts the line that takes an amount of an item against the item's own account, and settles the item by that.
pub(super) async fn post_write_off(
    transaction: &Transaction,
    header: journal_entry::Model,
    item: &Item,
    (loss, amount): (PlannedLine, DocumentAmount),
    field: &str,
) -> Result<journal_entry::Model> {
    let Item { line, .. } = item;
    let own = item.sign() * amount;
    let net = loss.line.debit - loss.line.credit;
    let settlement = PlannedLine::new(&PostingAccount::named(line.account_id), -net, field)
        .in_currency(&line.currency, -own)
        .with_partner(line.partner_id)
        .winding_down();
    let lines = [loss.in_currency(&line.currency, own), settlement]
        .map(|planned| planned.within(line.branch_id, line.cost_center_id));
    let header = journal_entry::Model {
        origin: EntryOrigin::WriteOff,
        ..header
    };
    let checked = journal::check_one(transaction, header, lines.into()).await?;
    let entry = journal::post_one(transaction, checked).await?;
    let planned = PlannedAllocation {
        line: line.clone(),
        amount,
        date: entry.header.date,
    };
    settle(transaction, &entry.lines, &[planned]).await?;
    Ok(entry.header)
}
