//! Revenue recognition. A schedule splits the net amount of an invoice line or a revenue into
//! slices, and each slice moves its part from unearned revenue to revenue.
//!
//! A schedule's slices add up to its amount, less what credits took before it was earned and what lies beyond
//! the end of its contract. A posted slice is undone only by an entry of its own, and nothing is recognized past
//! today.

mod accruals;
mod changes;
mod credits;
mod drafts;
mod ending;
mod list;
mod milestones;
mod past_runs;
mod planning;
mod posting;
mod release;
mod run;
mod schedule;
mod slices;
mod stop;
mod walk;

pub(super) use accruals::{CANCELLED_BILLING, unbilled_by_day};
pub(super) use changes::{cancel, catch_up, save_changes, undo_catch_up};
pub(super) use credits::read_credits;
pub(super) use drafts::{activate, check_accounts, delete_drafts, save_drafts};
pub use list::{Filter, list, of_lines, of_revenues, slices_of};
pub use milestones::complete;
pub(super) use posting::revenue_line;
pub use release::release;
pub use run::{Due, Preview, Run, preview, run};
use schedule::posting_date;
pub(super) use schedule::{Schedule, status_of};
pub use schedule::{remaining, unbilled};
pub(super) use stop::stop;
