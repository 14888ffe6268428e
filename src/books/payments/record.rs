//! Records a payment, which posts it and settles what it is allocated to.

use entity::partner;
use entity::payment::{Model, PaymentDirection};
use values::text;

use super::{Fields, posting};
use crate::books::company::defaults::Defaults;
use crate::books::foundation::form::AccountRequirement;
use crate::books::foundation::{
    Action, Area, Code, Form, Result, Snapshot, Transaction, WriteRequest, numbering,
};
use crate::books::journal::{self, Side};
use crate::books::open_items::{self, Allocator, PlannedAllocation};

pub async fn record(write: WriteRequest, fields: Fields) -> Result<Model> {
    let write = write.authorize(Area::Payments, Action::Create)?;
    let work = move |transaction: Transaction| async move {
        let partner: partner::Model = transaction.named("partnerId", fields.partner_id).await?;
        let mut form = Form::default();
        let mut payment = fields.checked(&transaction, &mut form).await?;
        let (side, plans) = plan(&transaction, &fields, &partner, &payment, &mut form).await?;
        let mut partner_account = None;
        let requirement = AccountRequirement::WithRole(side.role());
        form.account(
            &transaction,
            "partnerAccountId",
            fields.partner_account_id.into(),
            &mut partner_account,
            requirement,
        )
        .await?;
        form.finish()?;

        let prefix = if payment.direction == PaymentDirection::Received {
            "REC"
        } else {
            "PAY"
        };
        let number = numbering::next(&transaction, prefix, payment.date).await?;
        let texts = [
            Some(number.text.as_str()),
            payment.reference.as_deref(),
            payment.description.as_deref(),
            payment.description_ar.as_deref(),
        ];
        payment = Model {
            company_id: transaction.company_id(),
            id: transaction.next_id(),
            search_text: text::searchable(texts),
            number: number.text,
            serial: number.serial,
            partner_id: partner.id,
            is_refund: side != usual_side(payment.direction),
            created_by: transaction.user(),
            created_at: transaction.now(),
            updated_at: transaction.now(),
            ..payment
        };
        let defaults = Defaults::load(&transaction).await?;
        let mut lines = posting::lines(&payment, &partner, partner_account, &plans, &defaults)?;
        posting::book(
            &transaction,
            &payment,
            fields.account_amount,
            &mut lines,
            &defaults,
        )
        .await?;
        let mut header = posting::header(&payment, &partner);
        // With `account_amount` the entry mixes currencies, and balances in the company's alone.
        if fields.account_amount.is_none() {
            header.currency = payment.currency.clone();
            header.exchange_rate = payment.exchange_rate;
        }
        let entry = journal::check_one(&transaction, header, lines).await?;
        let entry = journal::post_one(&transaction, entry).await?;
        payment.journal_entry_id = entry.header.id;
        transaction.insert(&payment).await?;
        open_items::settle(&transaction, &entry.lines, &plans).await?;
        Ok(payment)
    };
    write.run(work).await
}

fn usual_side(direction: PaymentDirection) -> Side {
    match direction {
        PaymentDirection::Received => Side::Receivable,
        PaymentDirection::Paid => Side::Payable,
    }
}

/// The side that the payment is on, and what it settles there.
async fn plan(
    snapshot: &Snapshot,
    fields: &Fields,
    partner: &partner::Model,
    payment: &Model,
    form: &mut Form,
) -> Result<(Side, Vec<PlannedAllocation>)> {
    let amount = payment.amount;
    let is_debit = fields.direction == PaymentDirection::Paid;
    let allocator = Allocator {
        partner: partner.id,
        is_debit,
        date: fields.date,
        currency: payment.currency.clone(),
        reaches_later_items: true,
    };
    let requests = fields.allocations.as_deref().unwrap_or_default();
    let mut plans = allocator.plan(snapshot, requests, form).await?;
    let side = match (fields.side, plans.first()) {
        (Some(side), _) => side,
        (None, Some(planned)) => Side::of(&snapshot.stored(planned.line.account_id).await?),
        (None, None) => usual_side(fields.direction),
    };
    let accounts: Vec<_> = side
        .accounts(snapshot)
        .await?
        .iter()
        .map(|account| account.id)
        .collect();
    if fields.allocate_oldest_first == Some(true) {
        if !requests.is_empty() {
            form.refuse(
                Code::Invalid,
                "allocateOldestFirst",
                "Give allocations or allocate oldest first, not both.",
            );
        }
        let mut left = amount;
        let grant = |planned: &PlannedAllocation| {
            let granted = planned.amount.min(left);
            left -= granted;
            granted
        };
        plans = allocator
            .plan_oldest_first(snapshot, accounts.clone(), amount, grant)
            .await?;
    }

    let allocated = posting::allocated(payment, &plans);
    if plans
        .iter()
        .any(|planned| !accounts.contains(&planned.line.account_id))
    {
        form.refuse(
            Code::Invalid,
            "allocations",
            "A payment settles receivables or payables, not both. Net them first.",
        );
    } else if allocated > amount && !form.has_refused("amount") {
        let [allocated, amount] =
            [allocated, amount].map(|units| snapshot.currency_of(&payment.currency).format(units));
        form.refuse(
            Code::ExceedsOpenAmount,
            "allocations",
            format!("The allocations come to {allocated}, and the payment is {amount}."),
        );
    } else if plans.is_empty() && requests.is_empty() {
        form.accept(side.check_partner(partner));
    }
    Ok((side, plans))
}
