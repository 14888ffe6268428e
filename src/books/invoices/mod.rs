//! Sales invoices, credit notes, bills and vendor credits, as one model. Amounts are positive on
//! all four, and the kind says which way they post. Whether one is paid is derived from its open
//! item.

mod accounts;
mod accruals;
mod approval;
mod cancel;
mod credit;
mod credit_history;
mod credit_lines;
mod credit_note;
mod creditable;
mod deferrals;
mod document;
mod draft;
mod fields;
mod line_fields;
mod list;
mod post;
mod posting;
mod timing;
mod totals;

pub use approval::{approve, reject, submit};
pub use cancel::cancel;
pub use credit::credit;
pub use credit_lines::CreditLine;
pub use credit_note::Credit;
pub(super) use deferrals::{earnings, schedules_of};
pub use document::{Document, Status, status_of, total};
pub use draft::{create, delete, update};
pub use fields::Fields;
pub use line_fields::LineFields;
pub(super) use line_fields::build as build_lines;
pub use list::{Filter, credits_of, lines_of, list, of_contracts};
pub(super) use post::post_stored;
pub use post::{allocate, post};
pub use posting::{Preview, preview};
pub(super) use totals::compute;
pub use totals::{TaxShare, tax_breakdown};
