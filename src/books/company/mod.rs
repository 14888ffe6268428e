//! The company itself: its settings, default accounts, branches, cost centers and bank accounts.

pub mod bank_accounts;
pub mod branches;
pub mod cost_centers;
pub mod defaults;
pub mod settings;
