//! Payments received and paid.

mod inputs;
mod operations;
mod payment;

pub use operations::{PaymentMutation, PaymentQuery};
