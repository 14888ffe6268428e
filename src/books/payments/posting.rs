//! What a payment posts.

use entity::default_account::AccountPurpose;
use entity::journal_entry::{self, EntryOrigin};
use entity::partner;
use entity::payment::{Model, PaymentDirection};

use super::side_of;
use crate::books::company::defaults::{Chosen, Defaults};
use crate::books::foundation::{Form, Result};
use crate::books::journal::PlannedLine;
use crate::books::open_items::Claim;
use crate::values::id::Kind;

/// What the bank or the till moves by. The company bears the fee either way.
pub fn cash_amount(payment: &Model) -> i64 {
    payment.amount - payment.withheld_amount - inflow(payment) * payment.fee_amount
}

fn inflow(payment: &Model) -> i64 {
    match payment.direction {
        PaymentDirection::Received => 1,
        PaymentDirection::Paid => -1,
    }
}

pub(super) fn header(payment: &Model, partner: &partner::Model) -> journal_entry::Model {
    let (english, arabic) = match payment.direction {
        PaymentDirection::Received => ("Payment from", "دفعة من"),
        PaymentDirection::Paid => ("Payment to", "دفعة إلى"),
    };
    let name_ar = partner.name_ar.as_ref().unwrap_or(&partner.name);
    journal_entry::Model {
        date: payment.date,
        description: payment
            .description
            .clone()
            .unwrap_or_else(|| format!("{english} {}", partner.name)),
        description_ar: payment
            .description_ar
            .clone()
            .or_else(|| Some(format!("{arabic} {name_ar}"))),
        reference: Some(payment.number.clone()),
        origin: EntryOrigin::Payment,
        source_kind: Some(Kind::Payment.name().to_owned()),
        source_id: Some(payment.id),
        ..journal_entry::Model::default()
    }
}

/// The money, the tax withheld and the fee, against one line for each account of the partner. What
/// is not allocated goes to `partner_account`, else the partner's own, else the default.
pub(super) fn lines(
    payment: &Model,
    partner: &partner::Model,
    partner_account: Option<i64>,
    claims: &[Claim],
    defaults: &Defaults,
) -> Result<Vec<PlannedLine>> {
    let inflow = inflow(payment);
    let mut form = Form::default();
    let mut lines = vec![PlannedLine::new(
        &Chosen::own(payment.account_id),
        inflow * cash_amount(payment),
        "accountId",
    )];
    let withheld = if inflow > 0 {
        AccountPurpose::WithholdingReceivable
    } else {
        AccountPurpose::WithholdingPayable
    };
    for (net, own, purpose, field, description) in [
        (
            inflow * payment.withheld_amount,
            payment.withheld_account_id,
            withheld,
            "withheldAccountId",
            "Tax withheld",
        ),
        (
            payment.fee_amount,
            payment.fee_account_id,
            AccountPurpose::BankFees,
            "feeAccountId",
            "Bank fee",
        ),
    ] {
        if net != 0
            && let Some(account) =
                form.accept(defaults.unless(own.map(Chosen::own), purpose, field))
        {
            lines.push(PlannedLine::new(&account, net, field).described(description));
        }
    }

    // Each account with its amount, and whether all of that settles something.
    let mut parts: Vec<(Chosen, i64, bool)> = Vec::new();
    let mut add = |chosen: Chosen, amount: i64, settles: bool| match parts
        .iter_mut()
        .find(|(other, ..)| other.account == chosen.account)
    {
        Some(part) => *part = (chosen, part.1 + amount, settles),
        None => parts.push((chosen, amount, settles)),
    };
    claims
        .iter()
        .for_each(|claim| add(Chosen::own(claim.line.account_id), claim.amount, true));
    let unapplied = payment.amount - claims.iter().map(|claim| claim.amount).sum::<i64>();
    if unapplied > 0
        && let Some(account) =
            form.accept(side_of(payment).account(defaults, partner_account, partner))
    {
        add(account, unapplied, false);
    }
    for (account, amount, settles) in parts {
        let line = PlannedLine::new(
            &account,
            -inflow * amount,
            if settles {
                "allocations"
            } else {
                "partnerAccountId"
            },
        );
        let line = line.with_partner(Some(partner.id));
        lines.push(if settles { line.winding_down() } else { line });
    }
    form.finish()?;
    lines.retain(|planned| planned.line.debit + planned.line.credit != 0);
    Ok(lines
        .into_iter()
        .map(|line| line.within(payment.branch_id, payment.cost_center_id))
        .collect())
}
