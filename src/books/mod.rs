//! The accounting, a module per feature. It knows nothing of HTTP or GraphQL.
//!
//! A public use case takes the actor, checks the permission and owns one transaction. A module
//! uses only the rows beneath its own:
//!
//! ```text
//! setup, import
//! reports
//! revenues, netting, manual_entries
//! journal
//! chart, partners, catalog, taxes, company
//! foundation
//! ```

pub mod catalog;
pub mod chart;
pub mod company;
pub mod foundation;
pub mod import;
pub mod journal;
pub mod manual_entries;
pub mod netting;
pub mod partners;
pub mod reports;
pub mod revenues;
pub mod setup;
pub mod taxes;
