//! Figures derived from posted lines. All read the same totals, so they agree on every date.

pub mod aging;
mod aging_sums;
pub mod balances;
pub mod columns;
pub mod forecast;
pub mod foreign_balances;
pub mod ledger;
pub mod open_items;
pub mod partner_balances;
pub mod revenue_breakdown;
mod roll_over;
pub mod statements;
pub mod tax;

pub mod unearned_revenue;
