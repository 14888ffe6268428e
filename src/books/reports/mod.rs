//! Figures derived from posted lines. All read the same totals, so they agree on every date.

pub mod aging;
pub mod balances;
pub mod columns;
pub mod forecast;
pub mod open_items;
pub mod partner_balances;
pub mod partner_statement;
pub mod revenue_breakdown;
pub mod trial_balance;
pub mod unearned_revenue;
