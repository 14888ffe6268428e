//! Months, fiscal quarters and fiscal years, as the columns of a report.

use chrono::{Datelike, Months, NaiveDate};

use crate::calendar::{DateRange, LAST_DATE};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interval {
    Month,
    Quarter,
    Year,
}

/// A company's fiscal years, by the month that they start in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FiscalCalendar {
    pub first_month: u32,
}

/// Dates from one to another, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Period {
    pub from: NaiveDate,
    pub to: NaiveDate,
}

impl Period {
    pub fn range(self) -> DateRange {
        DateRange {
            from: Some(self.from),
            to: Some(self.to),
        }
    }
}

impl Interval {
    pub fn months(self) -> u32 {
        match self {
            Self::Month => 1,
            Self::Quarter => 3,
            Self::Year => 12,
        }
    }
}

/// The last day of so many months from `start`: a month from 31 January runs to 27 February.
pub fn last_day(start: NaiveDate, months: u32) -> NaiveDate {
    let next = start.checked_add_months(Months::new(months));
    next.and_then(|next| next.pred_opt())
        .map_or(LAST_DATE, |date| date.min(LAST_DATE))
}

impl FiscalCalendar {
    /// The month, quarter or year that holds a date.
    pub fn period_of(self, date: NaiveDate, interval: Interval) -> Period {
        let from = date.with_day(1).unwrap_or(date)
            - Months::new(self.months_into_year(date) % interval.months());
        Period {
            from,
            to: last_day(from, interval.months()),
        }
    }

    /// From 1 to 4.
    pub fn quarter(self, date: NaiveDate) -> u32 {
        self.months_into_year(date) / 3 + 1
    }

    /// The months, quarters or years of a period. The first and the last are cut to fit it.
    pub fn split(self, whole: Period, interval: Interval) -> impl Iterator<Item = Period> {
        let part = move |from: NaiveDate| {
            (from <= whole.to).then(|| Period {
                from,
                to: self.period_of(from, interval).to.min(whole.to),
            })
        };
        std::iter::successors(part(whole.from), move |last| part(last.to.succ_opt()?))
    }

    /// Such as `2026-02`, `2026 Q1`, `2025/26` or, for any other dates, `2026-01-05..2026-02-10`.
    pub fn label(self, period: Period) -> String {
        let start = self.period_of(period.from, Interval::Year).from.year();
        let year = match self.first_month {
            1 => start.to_string(),
            _ => format!("{start}/{:02}", (start + 1) % 100),
        };
        let is = |interval: Interval| self.period_of(period.from, interval) == period;
        if is(Interval::Month) {
            format!("{}-{:02}", period.from.year(), period.from.month())
        } else if is(Interval::Quarter) {
            format!("{year} Q{}", self.quarter(period.from))
        } else if is(Interval::Year) {
            year
        } else {
            format!("{}..{}", period.from, period.to)
        }
    }

    fn months_into_year(self, date: NaiveDate) -> u32 {
        (date.month() + 12 - self.first_month) % 12
    }
}
