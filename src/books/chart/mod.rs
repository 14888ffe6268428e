//! The chart of accounts. A branch has one classification, only detail accounts take lines, and a
//! child has its parent's role.

mod create;
mod delete;
mod edit;
mod list;
mod rules;
mod standard;

pub(super) use create::ChartBuilder;
pub use create::create;
pub use delete::delete;
pub use edit::{move_under, set_status, update};
pub use list::{Filter, Scope, by_code, list, path};
pub use rules::{Fields, Statement, cash_flow_class, role_fits, signed, statement_of};
pub(super) use standard::add_standard_accounts;

pub type Chart = super::foundation::tree::Tree<entity::account::Model>;
