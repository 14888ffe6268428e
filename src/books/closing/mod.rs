//! The end of a period: revaluation, the lock and the year end.

mod lock;
pub mod revaluation;
mod year_end;

pub use lock::{lock, reopen};
pub use year_end::{close_year, reopen_year};
