//! The snapshot that a request reads, and the transaction that it writes in: its queue, the company's
//! lock and its idempotency key.

pub mod books;
pub mod company_lock;
pub mod idempotency;
pub mod queue;
pub mod snapshot;
pub mod transaction;
pub mod watch;
mod work;
pub mod write_request;
