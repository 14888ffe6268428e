//! How something says that it is earned.

use entity::revenue_schedule;

use crate::books::catalog::plans::{self, Plan};
use crate::graphql::prelude::*;

enumeration! {
    /// A way of earning an amount. Tax is never deferred.
    RecognitionMethod = revenue_schedule::RecognitionMethod {
        /// All at once: when it is posted, or on `start` if that is later.
        Immediate,
        /// A slice for each calendar month, by the days that it covers.
        Daily,
        /// A slice for each calendar month, the same for every whole one.
        Monthly,
        /// A slice for each milestone, when it is completed.
        Milestones,
    }
}

input! {
    /// How an amount is earned. A schedule runs for at most 360 months.
    RecognitionInput = plans::Fields {
        /// The way of earning it.
        method: RecognitionMethod,
        /// The first day. With none, the line's `serviceStart`, else the document's date.
        start: Option<Date>,
        /// The last day. With none, that of `months`, else the line's `serviceEnd`.
        end: Option<Date>,
        /// How many months it runs from its start, in place of an end.
        months: Option<i32>,
        /// For `MILESTONES`: from 1 to 100, which add up to 100 percent.
        milestones: Option<Vec<MilestoneInput>>,
    }
}

input! {
    /// A part of the work that earns a part of the amount.
    MilestoneInput = plans::MilestoneFields {
        /// What it is.
        name: String,
        /// Its part of the amount, with up to four decimals.
        percent: Decimal,
        /// When the forecast should expect it.
        expected_date: Option<Date>,
    }
}

/// How an amount is earned, as it was given.
#[derive(SimpleObject)]
pub struct RecognitionPlan {
    /// The way of earning it.
    method: RecognitionMethod,
    /// The first day.
    start: Option<Date>,
    /// The last day.
    end: Option<Date>,
    /// How many months it runs from its start.
    months: Option<i32>,
    /// Its milestones, if it has any.
    milestones: List<PlannedMilestone>,
}

/// A milestone of a plan.
#[derive(SimpleObject)]
pub struct PlannedMilestone {
    /// What it is.
    name: String,
    /// Its part of the amount.
    percent: Decimal,
    /// When the forecast expects it.
    expected_date: Option<Date>,
}

impl RecognitionPlan {
    pub fn read(stored: &Option<String>) -> Option<Self> {
        let plan = Plan::read(stored)?;
        let milestone = |milestone: plans::Milestone| PlannedMilestone {
            name: milestone.name,
            percent: Decimal::percent(milestone.percent),
            expected_date: milestone.expected_date.map(Date),
        };
        Some(Self {
            method: plan.method.into(),
            start: plan.start.map(Date),
            end: plan.end.map(Date),
            months: plan.months.map(to_int),
            milestones: plan.milestones.into_iter().map(milestone).collect(),
        })
    }
}
