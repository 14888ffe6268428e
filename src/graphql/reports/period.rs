//! The columns of a report.

use values::periods::{self, FiscalCalendar};

use crate::books::reports::columns::Columns;
use crate::graphql::prelude::*;

enumeration! {
    /// The length of a report's columns. The first and the last are cut to fit its period.
    Interval = periods::Interval {
        /// Calendar months.
        Month,
        /// Quarters of the company's fiscal year.
        Quarter,
        /// Its fiscal years.
        Year,
    }
}

pub fn columns(
    snapshot: &Snapshot,
    from: Date,
    to: Date,
    interval: Option<Interval>,
) -> Result<Columns> {
    Columns::new(snapshot, from.0, to.0, interval.into_books())
}

pub struct Period(pub FiscalCalendar, pub periods::Period);

impl Period {
    pub fn all(columns: &Columns) -> List<Self> {
        columns
            .periods
            .iter()
            .map(|period| Self(columns.calendar, *period))
            .collect()
    }
}

/// The dates of a column of a report.
#[Object]
impl Period {
    /// The first date.
    async fn from(&self) -> Date {
        Date(self.1.from)
    }

    /// The last date.
    async fn to(&self) -> Date {
        Date(self.1.to)
    }

    /// Such as `2026-02`, `2026 Q1`, `2025/26` or, for other dates, `2026-01-05..2026-02-10`.
    async fn label(&self) -> String {
        self.0.label(self.1)
    }

    /// The first day of the fiscal year that it starts in.
    async fn fiscal_year_start(&self) -> Date {
        Date(self.0.period_of(self.1.from, periods::Interval::Year).from)
    }

    /// The quarter of that year that it starts in, from 1 to 4.
    async fn fiscal_quarter(&self) -> i32 {
        to_int(self.0.quarter(self.1.from))
    }
}
