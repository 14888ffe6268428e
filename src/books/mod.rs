//! The accounting, a module per feature. It knows nothing of HTTP or GraphQL.
//!
//! A public use case takes the actor, checks the permission and owns one transaction. A module
//! uses only the rows beneath its own:
//!
//! ```text
//! setup, import
//! reports, closing, changes, verify
//! contracts
//! invoices, payments, revenues, netting, manual_entries
//! recognition
//! open_items
//! journal
//! chart, partners, catalog, taxes, company
//! foundation
//! ```

pub mod catalog;
pub mod changes;
pub mod chart;
pub mod closing;
pub mod company;
pub mod contracts;
pub mod foundation;
pub mod import;
pub mod invoices;
pub mod journal;
pub mod manual_entries;
pub mod netting;
pub mod open_items;
pub mod partners;
pub mod payments;
pub mod recognition;
pub mod reports;
pub mod revenues;
pub mod setup;
pub mod taxes;
pub mod verify;
