//! An approved revenue agrees with its entry: the total where it was received, the amount, and the tax.

use entity::journal_line;
use entity::revenue::{Model, RevenueStatus};
use values::id::RecordId;

use super::documents::Heading;
use super::entries::net;
use super::findings::{Agreement, is_as_named, require};
use crate::books::journal::Entry;

pub(super) fn heading(revenue: &Model) -> Heading<'_> {
    Heading {
        id: revenue.id.any(),
        number: Some(&revenue.document_number),
        prefix: "REV",
        serial: revenue.serial,
        date: revenue.date,
        entry: revenue.journal_entry_id,
        is_posted: revenue.status != RevenueStatus::Draft,
        is_cancelled: revenue.status == RevenueStatus::Cancelled,
        is_deleted: revenue.deleted_at.is_some(),
        posted: (revenue.approved_by, revenue.approved_at),
        cancelled: (revenue.cancelled_by, revenue.cancelled_at),
    }
}

pub(super) fn agrees(revenue: &Model, Entry { header, lines, .. }: &Entry) -> Agreement {
    require(revenue.currency == header.currency, "its currency")?;
    require(revenue.exchange_rate == header.exchange_rate, "its rate")?;
    for line in lines {
        require(line.partner_id == revenue.partner_id, "its partner")?;
        let is_within =
            (line.branch_id, line.cost_center_id) == (revenue.branch_id, revenue.cost_center_id);
        require(is_within, "its branch or cost center")?;
    }
    let [received, earned, tax @ ..] = lines.as_slice() else {
        return Err("its entry");
    };
    // In the company's currency and in the revenue's.
    let credited = |lines: &[journal_line::Model]| {
        let booked: i128 = lines.iter().map(net).sum();
        let foreign: i128 = lines
            .iter()
            .map(|line| i128::from(line.foreign_amount))
            .sum();
        (
            -booked,
            if revenue.currency.is_some() {
                -foreign
            } else {
                -booked
            },
        )
    };
    let amount = credited(std::slice::from_ref(earned));
    require(
        amount == (revenue.booked_amount.into(), revenue.amount.into()),
        "its amount",
    )?;
    require(
        credited(tax) == (revenue.booked_tax.into(), revenue.tax_amount.into()),
        "its tax",
    )?;
    require(
        (earned.tax_rate_id, earned.tax_percent) == (revenue.tax_rate_id, revenue.tax_percent),
        "its tax rate",
    )?;
    require(
        received.account_id == revenue.receiving_account_id,
        "its receiving account",
    )?;
    // The schedule of one that is deferred has the rest, and is checked against it.
    if earned.schedule_id.is_none() {
        require(
            is_as_named(revenue.revenue_account_id, Some(earned.account_id)),
            "its revenue account",
        )?;
        require(
            earned.category_id == Some(revenue.category_id),
            "its category",
        )?;
        require(
            earned.income_source_id == revenue.income_source_id,
            "its income source",
        )?;
    }
    Ok(())
}
