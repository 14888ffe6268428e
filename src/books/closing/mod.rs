//! Closes the books against further posting, and opens them again.

mod lock;

pub use lock::{lock, reopen};
