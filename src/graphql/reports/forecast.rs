//! The revenue forecast.

use super::Period;
use crate::books::reports::forecast::{Expected, Forecast};
use crate::graphql::prelude::*;

/// Revenue that is not recognized yet, before tax.
#[derive(SimpleObject)]
pub struct ExpectedRevenue {
    /// From the schedules of posted documents.
    scheduled: Booked,
    /// From contracts: periods that are not billed yet, and their invoices that are not posted yet.
    contracted: Booked,
    /// Both.
    total: Booked,
}

impl From<Expected> for ExpectedRevenue {
    fn from(
        Expected {
            scheduled,
            contracted,
        }: Expected,
    ) -> Self {
        Self {
            scheduled: Booked(scheduled),
            contracted: Booked(contracted),
            total: Booked(scheduled + contracted),
        }
    }
}

/// The revenue that is expected in a month, quarter or year.
#[derive(SimpleObject)]
pub struct ForecastColumn {
    /// Its dates.
    period: Period,
    #[graphql(flatten)]
    expected: ExpectedRevenue,
}

/// The revenue still to come, on the dates that it would be recognized. It holds nothing twice, and
/// nothing that the ledger already has.
#[derive(SimpleObject)]
pub struct RevenueForecast {
    /// The whole period.
    totals: ExpectedRevenue,
    /// Each column.
    columns: List<ForecastColumn>,
    /// What falls before the period and still waits for a run or a milestone.
    earlier: ExpectedRevenue,
    /// Milestones with no expected date, which are in no column.
    undated: ExpectedRevenue,
}

impl From<Forecast> for RevenueForecast {
    fn from(forecast: Forecast) -> Self {
        let columns = Period::all(&forecast.columns)
            .0
            .into_iter()
            .zip(forecast.by_column);
        Self {
            totals: forecast.totals.into(),
            columns: columns
                .map(|(period, expected)| ForecastColumn {
                    period,
                    expected: expected.into(),
                })
                .collect(),
            earlier: forecast.earlier.into(),
            undated: forecast.undated.into(),
        }
    }
}
