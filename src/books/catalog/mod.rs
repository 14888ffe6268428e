//! What the company sells and buys, and the terms that it trades on.

pub mod categories;
pub mod income_sources;
pub mod pay_codes;
pub mod pay_types;
pub mod payment_terms;
pub mod plans;
pub mod products;
