//! What a payment posts.

use entity::default_account::AccountPurpose;
use entity::journal_entry::{self, EntryOrigin};
use entity::payment::{Model, PaymentDirection};
use entity::{account, journal_line, partner};
use rust_decimal::Decimal;
use values::amount::{Amount, BookedAmount, DocumentAmount};
use values::exchange::Conversion;
use values::global_id::Kind;
use values::id::{AccountId, RecordId};
use values::movement::Movement;

use super::side_of;
use crate::books::company::defaults::{Defaults, PostingAccount};
use crate::books::company::denomination::{Denominated, too_large};
use crate::books::foundation::{Code, Error, Form, Result, Snapshot};
use crate::books::journal::{PlannedLine, Side};
use crate::books::open_items::{PlannedAllocation, gain_line};

/// The description of a fee's line, by which the cash flow tells it from tax that was withheld.
pub const FEE: &str = "Bank fee";

/// What the bank or the till moves by. The company bears the fee either way.
pub fn cash_amount(payment: &Model) -> DocumentAmount {
    payment.amount - payment.withheld_amount - inflow(payment) * payment.fee_amount
}

fn inflow(payment: &Model) -> i64 {
    match payment.direction {
        PaymentDirection::Received => 1,
        PaymentDirection::Paid => -1,
    }
}

/// What its allocations take of its amount. Those on its own side give back.
pub(super) fn allocated(payment: &Model, plans: &[PlannedAllocation]) -> DocumentAmount {
    inflow(payment)
        * plans
            .iter()
            .map(PlannedAllocation::net)
            .sum::<DocumentAmount>()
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
        source_id: Some(payment.id.any()),
        ..journal_entry::Model::default()
    }
}

/// Converts the lines of a payment. Where the account is in another currency, its line takes what it
/// moved by. In the company's currency that is its booked amount too, and the gap is a gain or a loss.
pub(super) async fn book(
    snapshot: &Snapshot,
    payment: &Model,
    moved: Option<Decimal>,
    lines: &mut Vec<PlannedLine>,
    defaults: &Defaults,
) -> Result<()> {
    let conversion = payment.conversion(snapshot.currency);
    convert(conversion, lines).ok_or_else(|| too_large("amount"))?;
    let Some(moved) = moved else { return Ok(()) };
    let currency = snapshot.currency_of(
        &snapshot
            .stored::<account::Model>(payment.account_id)
            .await?
            .currency,
    );
    let cash = lines
        .first_mut()
        .filter(|_| currency != conversion.currency && !cash_amount(payment).is_zero());
    let Some(PlannedLine { line, .. }) = cash else {
        return Err(Error::refused(
            Code::Invalid,
            "accountAmount",
            "This is only for money that moves through an account in another currency.",
        ));
    };
    let mut form = Form::default();
    let moved = inflow(payment)
        * form
            .positive_amount(currency, "accountAmount", moved)
            .ok_or_else(|| form.into_error())?;
    if currency != snapshot.currency {
        line.currency = Some(currency.code.to_owned());
        line.foreign_amount = moved;
        return Ok(());
    }
    let gain = moved.at_par() - (line.debit - line.credit);
    set_net(line, moved.at_par());
    line.currency = None;
    line.foreign_amount = Amount::ZERO;
    if !gain.is_zero() {
        lines.push(
            gain_line(defaults, gain, gain.is_negative(), "accountAmount")?
                .within(payment.branch_id, payment.cost_center_id),
        );
    }
    Ok(())
}

/// The amount, the tax withheld and the fee are each converted once, and the first line takes the rounding.
fn convert(conversion: Conversion, lines: &mut [PlannedLine]) -> Option<()> {
    if conversion.foreign().is_none() {
        return Some(());
    }
    let (first, others) = lines.split_first_mut()?;
    let mut rest = Amount::ZERO;
    for group in others.chunk_by_mut(|one, _| one.line.partner_id.is_some()) {
        let amounts: Vec<_> = group
            .iter()
            .map(|planned| planned.line.foreign_amount)
            .collect();
        for (planned, net) in group.iter_mut().zip(conversion.spread(&amounts)?) {
            set_net(&mut planned.line, net);
            rest -= net;
        }
    }
    rest.is_storable().then(|| set_net(&mut first.line, rest))
}

fn set_net(line: &mut journal_line::Model, net: BookedAmount) {
    Movement {
        debit: line.debit,
        credit: line.credit,
    } = Movement::of_net(net);
}

/// What goes to one of the partner's accounts.
struct PartnerPart {
    account: PostingAccount,
    /// Negative for items on the payment's own side.
    amount: DocumentAmount,
    /// Whether all of it settles something.
    settles: bool,
}

/// The money, the tax withheld and the fee, against one line for each account and side of the partner. What
/// is not allocated goes to `partner_account`, else the partner's own, else the default.
pub(super) fn lines(
    payment: &Model,
    partner: &partner::Model,
    partner_account: Option<AccountId>,
    plans: &[PlannedAllocation],
    defaults: &Defaults,
) -> Result<Vec<PlannedLine>> {
    let inflow = inflow(payment);
    let mut form = Form::default();
    let mut lines = vec![PlannedLine::unbooked(
        &PostingAccount::named(payment.account_id),
        &payment.currency,
        inflow * cash_amount(payment),
        "accountId",
    )];
    let withheld = match side_of(payment) {
        Side::Receivable => AccountPurpose::WithholdingReceivable,
        Side::Payable => AccountPurpose::WithholdingPayable,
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
            FEE,
        ),
    ] {
        if !net.is_zero()
            && let Some(account) =
                form.accept(defaults.or_default(own.map(PostingAccount::named), purpose, field))
        {
            lines.push(
                PlannedLine::unbooked(&account, &payment.currency, net, field)
                    .described(description),
            );
        }
    }

    let mut parts: Vec<PartnerPart> = Vec::new();
    let mut add = |account: PostingAccount, amount: DocumentAmount, settles: bool| {
        let new = PartnerPart {
            account,
            amount,
            settles,
        };
        match parts.iter_mut().find(|part| {
            part.account.id == new.account.id && part.amount.signum() == amount.signum()
        }) {
            Some(part) => {
                *part = PartnerPart {
                    amount: part.amount + amount,
                    ..new
                }
            }
            None => parts.push(new),
        }
    };
    plans.iter().for_each(|planned| {
        add(
            PostingAccount::named(planned.line.account_id),
            inflow * planned.net(),
            true,
        )
    });
    let unapplied = payment.amount - allocated(payment, plans);
    if unapplied.is_positive()
        && let Some(account) =
            form.accept(side_of(payment).account(defaults, partner_account, partner))
    {
        add(account, unapplied, false);
    }
    parts.sort_by_key(|part| part.amount.is_negative());
    for PartnerPart {
        account,
        amount,
        settles,
    } in parts
    {
        let line = PlannedLine::unbooked(
            &account,
            &payment.currency,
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
    lines.retain(|planned| !planned.is_zero());
    Ok(lines
        .into_iter()
        .map(|line| line.within(payment.branch_id, payment.cost_center_id))
        .collect())
}
