//! Cuts an amount into slices by a plan. This is pure.

use chrono::{Datelike, NaiveDate};
use entity::revenue_schedule::RecognitionMethod;
use entity::{recognition_slice, revenue_schedule};
use values::periods::{FiscalCalendar, Interval, Period, last_day};

use super::Schedule;
use crate::books::catalog::plans::{MAX_MONTHS, Plan};
use crate::books::foundation::{Code, Problem};

/// The weight of a whole month. Every length of month divides it.
const MONTH: i64 = 28 * 29 * 15 * 31;

impl Schedule {
    /// A draft for the amount of `header`, whose `posts_from` is the date of its document. What the
    /// plan leaves out comes from the service period, and a start from that date.
    pub fn cut(
        plan: Plan,
        service: (Option<NaiveDate>, Option<NaiveDate>),
        mut header: revenue_schedule::Model,
    ) -> Result<Self, Problem> {
        let start = plan.start.or(service.0).unwrap_or(header.posts_from);
        let end = plan
            .end
            .or(plan.months.map(|months| last_day(start, months)))
            .or(service.1);
        header.method = plan.method;
        let slices = match plan.method {
            RecognitionMethod::Immediate => {
                // What was earned before its document is recognized with it.
                let date = start.max(header.posts_from);
                check_term(header.posts_from, Some(date))?;
                header.start_date = Some(date);
                header.end_date = Some(date);
                vec![dated(date, 1)]
            }
            RecognitionMethod::Daily | RecognitionMethod::Monthly => {
                header.start_date = Some(start);
                header.end_date = end;
                months(check_term(start, end)?, plan.method)
            }
            RecognitionMethod::Milestones => {
                header.start_date = plan.start.or(service.0);
                header.end_date = end;
                let milestones = plan.milestones.into_iter();
                milestones
                    .map(|milestone| recognition_slice::Model {
                        name: Some(milestone.name),
                        weight: milestone.percent.ten_thousandths(),
                        expected_date: milestone.expected_date,
                        ..Default::default()
                    })
                    .collect()
            }
        };
        let mut schedule = Self::new(header, slices);
        schedule.plan();
        Ok(schedule)
    }
}

fn check_term(from: NaiveDate, end: Option<NaiveDate>) -> Result<Period, Problem> {
    let message = match end {
        None => {
            "Say when it ends: give an end, a number of months or the line's serviceEnd.".to_owned()
        }
        Some(to) if to < from => format!("A schedule cannot end before it starts on {from}."),
        Some(to) if to > last_day(from, MAX_MONTHS) => format!(
            "A schedule runs for at most {MAX_MONTHS} months, which from {from} is to {}.",
            last_day(from, MAX_MONTHS)
        ),
        Some(to) => return Ok(Period { from, to }),
    };
    Err(Problem::new(Code::Invalid, "recognition.end", message))
}

/// A slice for each calendar month, weighed by its days or by the part of the month that it covers.
fn months(term: Period, method: RecognitionMethod) -> Vec<recognition_slice::Model> {
    let slice = |Period { from, to }: Period| {
        let days = (to - from).num_days() + 1;
        match method {
            RecognitionMethod::Monthly => {
                dated(to, days * MONTH / i64::from(to.num_days_in_month()))
            }
            _ => dated(to, days),
        }
    };
    FiscalCalendar { first_month: 1 }
        .split(term, Interval::Month)
        .map(slice)
        .collect()
}

pub(super) fn dated(date: NaiveDate, weight: i64) -> recognition_slice::Model {
    recognition_slice::Model {
        date: Some(date),
        weight,
        ..Default::default()
    }
}
