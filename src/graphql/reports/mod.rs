//! Reports. Their rows have no id, so that a client's cache cannot merge two periods.

mod forecast;
mod income;
mod period;
mod revenue_breakdown;
mod unearned_revenue;

pub use income::IncomeReportQuery;
pub use period::{Interval, Period, columns};
