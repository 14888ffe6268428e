//! A schedule has the amount, the accounts and the slices that its document gave it.

use chrono::NaiveDate;
use entity::recognition_slice;
use entity::revenue_schedule::Model;
use values::amount::Amount;
use values::calendar::{FIRST_DATE, LAST_DATE};
use values::percent::Percent;

use super::sources::{Owner, Sources};
use crate::books::catalog::plans::Plan;
use crate::books::recognition::Schedule;
use crate::books::verify::findings::{Agreement, is_as_named, require};

pub(super) fn agree(schedule: &Schedule, owner: &Owner<'_>, sources: &Sources) -> Agreement {
    let header = &schedule.header;
    let given = &owner.header;
    let document = |own: &Model| {
        (
            own.invoice_id,
            own.invoice_line_id,
            own.revenue_id,
            own.reference.clone(),
        )
    };
    let posted_with = |own: &Model| {
        (
            own.partner_id,
            own.branch_id,
            own.cost_center_id,
            own.income_source_id,
            own.product_id,
            own.category_id,
        )
    };
    require(document(header) == document(given), "its document")?;
    require(header.posts_from == given.posts_from, "its date")?;
    require(
        header.amount == given.amount && header.amount.is_storable(),
        "its amount",
    )?;
    require(
        posted_with(header) == posted_with(given),
        "what it is sold as, to whom or where",
    )?;
    let is_named = is_as_named(given.revenue_account_id, header.revenue_account_id);
    require(
        header.revenue_account_id.is_some() && is_named,
        "its revenue account",
    )?;

    let cut = cut(owner).ok_or("its plan")?;
    let term = |own: &Model| (own.method, own.start_date, own.end_date);
    require(term(header) == term(&cut.header), "its plan")?;
    require(has_its_slices(schedule, &cut, owner), "its slices")?;

    let unearned_account = sources.lines(header).first().map(|line| line.account_id);
    require(cut.defers() == unearned_account.is_some(), "its plan")?;
    let held = if cut.defers() {
        header.amount
    } else {
        Amount::ZERO
    };
    require(
        owner.held_amount.is_none_or(|amount| amount == held),
        "its amount",
    )?;
    let has_its_account = match header.is_accrual {
        true => {
            !cut.defers()
                && header.holding_account_id.is_some()
                && header.holding_account_id == owner.receiving_account
        }
        false => header.holding_account_id == unearned_account,
    };
    require(has_its_account, "the account that holds it")
}

/// The months or milestones of its document's plan, with no amounts. An accrual has no plan of its own.
fn cut(owner: &Owner<'_>) -> Option<Schedule> {
    let plan = match owner.plan {
        None if owner.header.revenue_id.is_some() => Plan::default(),
        stored => Plan::read(stored)?,
    };
    let posts_from = owner.header.posts_from;
    let dates = [
        plan.start,
        plan.end,
        owner.service.0,
        owner.service.1,
        Some(posts_from),
    ];
    let mut percents = plan.milestones.iter().map(|milestone| milestone.percent);
    let can_be_cut = dates.into_iter().all(is_in_calendar)
        && percents.all(|percent| (Percent::ZERO..=Percent::HUNDRED).contains(&percent));
    let draft = Model {
        posts_from,
        ..Model::default()
    };
    can_be_cut.then(|| Schedule::cut(plan, owner.service, draft).ok())?
}

fn is_in_calendar(date: Option<NaiveDate>) -> bool {
    date.is_none_or(|date| (FIRST_DATE..=LAST_DATE).contains(&date))
}

fn has_its_slices(schedule: &Schedule, cut: &Schedule, owner: &Owner<'_>) -> bool {
    let Some((planned, added)) = schedule.slices.split_at_checked(cut.slices.len()) else {
        return false;
    };
    let shape = |slice: &recognition_slice::Model| {
        (slice.weight, slice.expected_date, slice.name.is_some())
    };
    let is_as_cut = |(slice, cut): (&recognition_slice::Model, &recognition_slice::Model)| {
        // A milestone is dated as it is posted, and keeps that date if the end of a contract undoes it.
        let has_its_date = slice.date == cut.date.or(slice.posted_on)
            || (cut.date.is_none() && owner.contract.is_some());
        shape(slice) == shape(cut) && has_its_date
    };
    // Release 1 gave an extra slice the weight 1.
    let is_extra = |slice: &recognition_slice::Model| {
        matches!(shape(slice), (0 | 1, _, false))
            && slice.date.is_some()
            && slice
                .expected_date
                .is_none_or(|day| Some(day) == slice.posted_on)
    };
    planned.iter().zip(&cut.slices).all(is_as_cut)
        && added.iter().all(is_extra)
        && schedule
            .slices
            .iter()
            .all(|slice| is_in_calendar(slice.date) && is_in_calendar(slice.posted_on))
}

/// `schedule` has its right sums and status.
pub(super) fn stop_with_the_contract(
    schedule: &Schedule,
    owner: &Owner<'_>,
    sources: &Sources,
) -> Agreement {
    let header = &schedule.header;
    let end = owner.contract.and_then(|contract| contract.end_date);
    let end = end.filter(|end| schedule.defers() && Some(*end) < header.end_date);

    require(
        header.earns_until == end && is_in_calendar(end),
        "the end of its contract",
    )?;
    let is_logged =
        |instant| header.earns_until.is_some() && sources.was_changed_at(header, instant);
    require(
        header.stopped_at.is_none_or(is_logged),
        "when it was stopped",
    )
}
