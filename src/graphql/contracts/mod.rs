//! Recurring contracts.

mod contract;
mod inputs;
mod operations;

pub use operations::{ContractMutation, ContractQuery};
