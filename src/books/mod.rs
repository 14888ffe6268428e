//! The accounting, a module per feature. It knows nothing of HTTP or GraphQL.
//!
//! A public use case takes the actor, checks the permission and owns one transaction. A module
//! uses only the rows beneath its own:
//!
//! ```text
//! setup, import
//! reports
//! invoices, payments, revenues, netting, manual_entries
//! open_items
//! journal
//! chart, partners, catalog, taxes, company
//! foundation
//! ```

pub mod catalog;
pub mod chart;
pub mod company;
pub mod foundation;
pub mod import;
pub mod invoices;
pub mod journal;
pub mod manual_entries;
pub mod netting;
pub mod open_items;
pub mod partners;
pub mod payments;
pub mod reports;
pub mod revenues;
pub mod setup;
pub mod taxes;
