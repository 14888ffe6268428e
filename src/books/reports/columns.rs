//! The columns of a report: its whole period, or the months, quarters or years of it.

use chrono::{Datelike, Days, Months, NaiveDate};
use sea_orm::sea_query::{CaseStatement, Expr, ExprTrait};
use values::calendar::{FIRST_DATE, month_end};
use values::periods::{FiscalCalendar, Interval, Period};

use crate::books::foundation::{Error, Result, Snapshot, filters};

const MAX_COLUMNS: usize = 120;

/// A period of whole months is compared with as many months, and any other with as many days.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    PreviousPeriod,
    PreviousYear,
}

#[derive(Clone)]
pub struct Columns {
    pub calendar: FiscalCalendar,
    pub whole: Period,
    /// At least one. They follow each other and cover the whole.
    pub periods: Vec<Period>,
}

impl Columns {
    pub fn new(
        snapshot: &Snapshot,
        from: NaiveDate,
        to: NaiveDate,
        interval: Option<Interval>,
    ) -> Result<Self> {
        filters::date_range(Some(from), Some(to))?;
        let calendar = snapshot.calendar();
        let whole = Period { from, to };
        let periods: Vec<Period> = match interval {
            Some(interval) => calendar
                .split(whole, interval)
                .take(MAX_COLUMNS + 1)
                .collect(),
            None => vec![whole],
        };
        if periods.len() > MAX_COLUMNS {
            let message = format!(
                "A report has at most {MAX_COLUMNS} columns. Choose a shorter period or a longer interval."
            );
            return Err(Error::LimitExceeded(message));
        }
        Ok(Self {
            calendar,
            whole,
            periods,
        })
    }

    /// The same columns in the period or year before.
    pub fn before(&self, comparison: Comparison) -> Result<Self> {
        let Period { from, to } = self.whole;
        let month = |date: NaiveDate| date.year().unsigned_abs() * 12 + date.month0();
        let months = match comparison {
            Comparison::PreviousYear => Some(12),
            Comparison::PreviousPeriod => {
                (from.day() == 1 && to == month_end(to)).then(|| month(to) - month(from) + 1)
            }
        };
        let back = |date: NaiveDate| match months {
            Some(months) => date - Months::new(months),
            None => date - (to - from) - Days::new(1),
        };
        if back(to) < FIRST_DATE {
            return Err(Error::BadInput(
                "There is no period before this one to compare with. Give `from`.".to_owned(),
            ));
        }
        let moved = |period: &Period| {
            let keeps_month_end = months.is_some() && period.to == month_end(period.to);
            Period {
                from: Ord::max(back(period.from), FIRST_DATE),
                to: if keeps_month_end {
                    month_end(back(period.to))
                } else {
                    back(period.to)
                },
            }
        };
        Ok(Self {
            calendar: self.calendar,
            whole: moved(&self.whole),
            periods: self.periods.iter().map(moved).collect(),
        })
    }

    /// The column that holds a date, if one does.
    pub fn index_of(&self, date: NaiveDate) -> Option<usize> {
        let index = self.periods.partition_point(|period| period.to < date);
        (self.whole.from <= date && index < self.periods.len()).then_some(index)
    }

    /// In SQL, the column that holds `date`, or −1 for a date before them all.
    pub(super) fn index_in_sql(&self, date: &Expr) -> Expr {
        let number = |index: i64| Expr::Constant(index.into());
        let before = CaseStatement::new().case(date.clone().lt(self.whole.from), number(-1));
        let cases = self
            .periods
            .iter()
            .zip(0..)
            .fold(before, |cases, (period, index)| {
                cases.case(date.clone().lte(period.to), number(index))
            });
        Expr::Case(Box::new(cases)).cast_as("bigint")
    }

    pub fn zeros<T: Clone + Default>(&self) -> Vec<T> {
        vec![T::default(); self.periods.len()]
    }
}
