//! Revenues.

mod inputs;
mod operations;
mod revenue;

pub use operations::{RevenueMutation, RevenueQuery};
