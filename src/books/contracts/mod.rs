//! Recurring contracts. A contract's periods are counted from its start, each is billed once and in
//! advance, and `billed_through` moves in the transaction that makes the invoice.

mod bill;
mod changes;
mod contract;
mod draft;
mod fields;
mod invoice;
mod list;
mod periods;

pub use bill::{Billing, bill};
pub use changes::{end, pause, reprice, resume};
pub use contract::{Contract, Status};
pub use draft::{create, delete, update};
pub use fields::{Fields, LineFields};
pub(super) use invoice::{TaxPercents, invoice_for};
pub use list::{Filter, list};
