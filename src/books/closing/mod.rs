//! Closes the books against further posting, and opens them again.

mod lock;
mod year_end;

pub use lock::{lock, reopen};

pub use year_end::{close_year, reopen_year};
