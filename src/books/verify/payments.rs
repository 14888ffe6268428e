//! A payment agrees with its entry: the money, the tax withheld and the fee, against the partner's lines.

use entity::journal_line;
use entity::payment::{Model, PaymentDirection, PaymentStatus};
use values::id::{AccountId, RecordId};

use super::accounts::Accounts;
use super::allocations::own_net;
use super::documents::Heading;
use super::entries::net;
use super::findings::{Agreement, is_as_named, require};
use crate::books::company::denomination::Denominated;
use crate::books::foundation::Snapshot;
use crate::books::journal::Entry;
use crate::books::payments::side_of;

pub(super) fn heading(payment: &Model) -> Heading<'_> {
    Heading {
        id: payment.id.any(),
        number: Some(&payment.number),
        prefix: match payment.direction {
            PaymentDirection::Received => "REC",
            PaymentDirection::Paid => "PAY",
        },
        serial: payment.serial,
        date: payment.date,
        entry: Some(payment.journal_entry_id),
        is_posted: true,
        is_cancelled: payment.status == PaymentStatus::Cancelled,
        is_deleted: false,
        posted: (Some(payment.created_by), Some(payment.created_at)),
        cancelled: (payment.cancelled_by, payment.cancelled_at),
    }
}

pub(super) fn agrees(
    snapshot: &Snapshot,
    payment: &Model,
    entry: &Entry,
    accounts: &Accounts,
) -> Agreement {
    let inflow: i128 = match payment.direction {
        PaymentDirection::Received => 1,
        PaymentDirection::Paid => -1,
    };
    let segment = (payment.branch_id, payment.cost_center_id);
    let is_within = |line: &journal_line::Model| (line.branch_id, line.cost_center_id) == segment;
    let (of_partner, mut others): (Vec<_>, Vec<_>) = entry
        .lines
        .iter()
        .partition(|line| line.partner_id.is_some());
    for line in &of_partner {
        require(line.partner_id == Some(payment.partner_id), "its partner")?;
        require(line.currency == payment.currency, "its currency")?;
        require(
            accounts.role(line.account_id) == Some(side_of(payment).role()),
            "its side",
        )?;
    }
    require(
        entry.lines.iter().all(is_within),
        "its branch or cost center",
    )?;
    let [amount, withheld, fee] =
        [payment.amount, payment.withheld_amount, payment.fee_amount].map(i128::from);
    require(
        of_partner.iter().map(|line| own_net(line)).sum::<i128>() == -inflow * amount,
        "its amount",
    )?;
    require(
        has_its_rate(snapshot, payment, entry, &of_partner),
        "its rate",
    )?;

    // Where money moved through an account in another currency, only the entry has what it moved by.
    let cash = inflow * (amount - withheld) - fee;
    let is_exchanged = payment.currency.is_some() && entry.header.currency.is_none();
    let has_amount = |line: &journal_line::Model, amount: i128| match payment.currency {
        Some(_) => line.currency == payment.currency && own_net(line) == amount,
        None => net(line) == amount,
    };
    let mut take = |account: Option<AccountId>, amount: i128, is_any_amount: bool| {
        let is_it = |line: &&journal_line::Model| {
            is_as_named(account, Some(line.account_id))
                && (is_any_amount || has_amount(line, amount))
        };
        amount == 0
            || others
                .iter()
                .position(is_it)
                .map(|index| others.remove(index))
                .is_some()
    };
    require(
        take(Some(payment.account_id), cash, is_exchanged),
        "its account or what that moved by",
    )?;
    require(
        take(payment.withheld_account_id, inflow * withheld, false),
        "its tax withheld",
    )?;
    require(take(payment.fee_account_id, fee, false), "its fee")?;
    // What is left is the gain or loss of that exchange.
    require(
        others
            .iter()
            .all(|line| is_exchanged && line.currency.is_none()),
        "its tax withheld or its fee",
    )
}

/// An entry that mixes currencies has no rate of its own, so the partner's lines must show it. Each may carry a
/// minor unit of the others' rounding.
fn has_its_rate(
    snapshot: &Snapshot,
    payment: &Model,
    entry: &Entry,
    of_partner: &[&journal_line::Model],
) -> bool {
    if entry.header.currency.is_some() || payment.currency.is_none() {
        return payment.exchange_rate == entry.header.exchange_rate;
    }
    let booked: i128 = of_partner.iter().map(|line| net(line)).sum();
    let converted = payment
        .conversion(snapshot.currency)
        .convert(payment.amount);
    converted.is_some_and(|converted| {
        (i128::from(converted) - booked.abs()).abs() <= entry.lines.len() as i128
    })
}
