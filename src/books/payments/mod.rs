//! Payments received and paid. A payment posts at once. Its `amount` is what it takes off the
//! partner's balance; tax withheld and a bank fee explain why the bank moves by another amount.

mod change;
mod fields;
mod list;
mod posting;
mod record;

pub use change::{allocate, cancel};
pub use fields::{Fields, side_of};
pub use list::{Filter, list};
pub(super) use posting::FEE;
pub use posting::cash_amount;
pub use record::record;
