//! Figures derived from posted lines. All read the same totals, so they agree on every date.

pub mod aging;
pub mod balances;
pub mod open_items;
pub mod partner_balances;
pub mod partner_statement;
pub mod trial_balance;
