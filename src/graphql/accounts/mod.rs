//! The chart of accounts.

mod account;
mod enums;
mod inputs;
mod operations;

pub use operations::{AccountMutation, AccountQuery};
