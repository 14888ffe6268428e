//! Revenues: income recorded on one form. A draft is numbered when it is made, approval posts it,
//! and cancelling reverses that entry.

mod approve;
mod draft;
mod fields;
mod list;
mod posting;
mod schedule;
mod status;

pub use approve::{approve, cancel};
pub use draft::{create, delete, update};
pub use fields::{Fields, total};
pub use list::{Filter, list};
pub use posting::{Preview, preview_draft, preview_new};
pub use schedule::recognition_status;
