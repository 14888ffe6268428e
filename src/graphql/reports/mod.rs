//! Reports. Their rows have no id, so that a client's cache cannot merge two periods.

mod financial;
mod forecast;
mod income;
mod ledger;
mod period;
mod revenue_breakdown;
mod rows;
mod statements;
mod tax;
mod trial_balance;
mod unearned_revenue;

pub use financial::StatementQuery;
pub use income::IncomeReportQuery;
pub use ledger::LedgerFields;
pub use period::{Interval, Period, columns};
