//! The company itself: its settings, default accounts, exchange rates, branches, cost centers and bank accounts.

pub mod bank_accounts;
pub mod branches;
pub mod cost_centers;
pub mod defaults;
pub mod denomination;
pub mod rates;
pub mod settings;
pub mod tokens;
