//! A contract's billing periods. This is pure.
//!
//! Each is counted from the contract's start, so one that starts on 31 January bills on 28 February
//! and again on 31 March.

use chrono::{Datelike, Months, NaiveDate};
use entity::contract::BillingCycle;
use values::calendar::LAST_DATE;
use values::periods::{Period, last_day};

use super::Contract;

#[derive(Clone, Copy)]
pub struct BillingPeriod {
    pub dates: Period,
    /// The days of the whole cycle, which are more than its own when the contract's end cuts it.
    pub cycle_days: i64,
}

impl BillingPeriod {
    pub fn days(self) -> i64 {
        (self.dates.to - self.dates.from).num_days() + 1
    }
}

impl Contract {
    /// The periods still to bill, in order. One that starts during a pause is skipped.
    pub fn unbilled_periods(&self) -> impl Iterator<Item = BillingPeriod> {
        let first = match self.header.billed_through {
            Some(date) => date.succ_opt(),
            None => Some(self.header.start_date),
        };
        let paused_for_good = self
            .pauses
            .last()
            .filter(|pause| pause.resumes_on.is_none())
            .map(|pause| pause.starts_on);
        std::iter::successors(first.and_then(|date| self.period_from(date)), |last| {
            self.period_from(last.dates.to.succ_opt()?)
        })
        .take_while(move |period| paused_for_good.is_none_or(|date| period.dates.from < date))
        .filter(|period| !self.is_paused_on(period.dates.from))
    }

    /// Whether a period that starts on or after `date` is billed.
    pub(super) fn has_billed_a_period_from(&self, date: NaiveDate) -> bool {
        let last_cycle = self
            .header
            .billed_through
            .and_then(|billed| self.cycle_of(billed));
        last_cycle.is_some_and(|cycle| cycle.from >= date)
    }

    /// From a date to the end of its cycle, or of the contract.
    pub(super) fn period_from(&self, from: NaiveDate) -> Option<BillingPeriod> {
        let end = Some(self.header.end_date.unwrap_or(LAST_DATE)).filter(|end| from <= *end)?;
        let cycle = self.cycle_of(from)?;
        Some(BillingPeriod {
            dates: Period {
                from,
                to: cycle.to.min(end),
            },
            cycle_days: (cycle.to - cycle.from).num_days() + 1,
        })
    }

    /// The whole cycle that holds a date.
    fn cycle_of(&self, date: NaiveDate) -> Option<Period> {
        let start = self.header.start_date;
        let length = match self.header.cycle {
            BillingCycle::Monthly => 1,
            BillingCycle::Quarterly => 3,
            BillingCycle::HalfYearly => 6,
            BillingCycle::Yearly => 12,
        };
        let month = |date: NaiveDate| date.year().unsigned_abs() * 12 + date.month0();
        let mut months = month(date).checked_sub(month(start))? / length * length;
        if start + Months::new(months) > date {
            months = months.checked_sub(length)?;
        }
        Some(Period {
            from: start + Months::new(months),
            to: last_day(start, months + length),
        })
    }
}
