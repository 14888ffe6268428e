//! The schedule of a revenue. One that is received in the accrued revenue account is an accrual:
//! earned now, and billed by a later invoice.

use entity::default_account::AccountPurpose;
use entity::revenue::{Model, RevenueStatus};
use entity::revenue_schedule::{self, ScheduleStatus};

use crate::books::catalog::plans::Plan;
use crate::books::company::defaults::Defaults;
use crate::books::foundation::{Code, Problem, Record, Result, Snapshot, Transaction};
use crate::books::recognition::{self, Schedule};

/// A revenue with no schedule is recognized when it is approved.
pub fn recognition_status(
    revenue: &Model,
    schedule: Option<&revenue_schedule::Model>,
) -> ScheduleStatus {
    match (schedule, revenue.status) {
        (Some(schedule), _) => schedule.status,
        (None, RevenueStatus::Draft) => ScheduleStatus::Draft,
        (None, RevenueStatus::Approved) => ScheduleStatus::Recognized,
        (None, RevenueStatus::Cancelled) => ScheduleStatus::Reversed,
    }
}

/// The draft schedule that a revenue's fields call for.
pub(super) fn of(
    revenue: &Model,
    defaults: &Defaults,
) -> std::result::Result<Option<Schedule>, Problem> {
    let is_accrual =
        defaults.get(AccountPurpose::AccruedRevenue) == Some(revenue.receiving_account_id);
    let Some(plan) = Plan::read(&revenue.recognition).or(is_accrual.then(Plan::default)) else {
        return Ok(None);
    };
    if revenue.booked_amount.is_zero() {
        return Err(Problem::new(
            Code::Invalid,
            "amount",
            "In the company's currency this is too little to defer or accrue.",
        ));
    }
    let header = revenue_schedule::Model {
        is_accrual,
        revenue_id: Some(revenue.id),
        description: Some(revenue.description.clone()),
        posts_from: revenue.date,
        amount: revenue.booked_amount,
        holding_account_id: is_accrual.then_some(revenue.receiving_account_id),
        partner_id: revenue.partner_id,
        branch_id: revenue.branch_id,
        cost_center_id: revenue.cost_center_id,
        income_source_id: revenue.income_source_id,
        category_id: Some(revenue.category_id),
        ..Default::default()
    };
    let schedule = Schedule::cut(plan, (None, None), header)?;
    if is_accrual && !revenue.tax_amount.is_zero() {
        Err(Problem::new(
            Code::Invalid,
            "taxRateId",
            "An accrual has no tax. The invoice that bills it does.",
        ))
    } else if is_accrual && schedule.defers() {
        Err(Problem::new(
            Code::Invalid,
            "recognition",
            "An accrual is already earned, so it cannot be deferred.",
        ))
    } else {
        Ok(Some(schedule))
    }
}

pub(super) async fn save_draft(transaction: &Transaction, revenue: &Model) -> Result<()> {
    let schedule = of(revenue, &Defaults::load(transaction).await?)?;
    recognition::save_drafts(transaction, Vec::from_iter(schedule)).await
}

/// The schedule that approval starts: the stored draft, unless the company's accrued revenue account
/// has changed since.
pub(super) async fn to_start(
    snapshot: &Snapshot,
    revenue: &Model,
    defaults: &Defaults,
) -> Result<Option<Schedule>> {
    let wanted = of(revenue, defaults)?;
    let Some(mut stored) = Schedule::of_document(snapshot, revenue.global_id())
        .await?
        .pop()
    else {
        return Ok(wanted);
    };
    let wanted = wanted.map(|wanted| wanted.header).unwrap_or_default();
    stored.header.is_accrual = wanted.is_accrual;
    stored.header.holding_account_id = wanted.holding_account_id;
    Ok(Some(stored))
}
