//! The journal. It alone writes entries, lines and totals, and it posts only what [`Rules`] has
//! checked: an entry that balances, on accounts that take it. What is posted never changes.

pub(super) mod account_totals;
pub mod chain;
mod check;
pub(super) mod drafts;
mod entry;
pub mod flat;
pub(super) mod foreign;
mod headers;
pub mod list;
pub mod notes;
mod plan;
mod post;
mod reverse;
mod scope;
mod side;
mod spans;
mod sums;
pub(super) mod totals;
mod totals_delta;

pub(super) use check::{Checked, Fault, MAX_LINES, Rules, may_be_difference, open_until};
pub(super) use entry::{Entry, line};
pub(super) use plan::{PlannedLine, check_all, check_one};
pub(super) use post::{post, post_one, set_open_until};
pub(super) use reverse::{Mirror, reverse};
pub use scope::Scope;
pub use side::Side;
pub(super) use spans::{Span, spans};
pub(super) use totals_delta::TotalsDelta;
