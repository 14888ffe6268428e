//! What every feature of the books stands on: who is asking, the snapshot they read, the
//! transaction they write in, and the checking of what they send.

mod account_requirement;
pub mod audit;
mod audit_fields;
mod books;
mod company_lock;
mod error;
mod failures;
pub mod filters;
pub mod form;
pub mod idempotency;
pub mod life_cycle;
pub mod numbering;
pub mod permission;
mod queue;
mod record;
pub mod references;
mod revocation;
mod snapshot;
mod transaction;
pub mod tree;
mod tree_cache;
pub mod users;
mod watch;
mod write_request;

pub use books::Books;
pub use error::{Code, Error, FileProblem, Problem, Result, with_sources};
pub use failures::{Failure, Failures};
pub use form::Form;
pub use idempotency::{Outcome, Summary};
pub use permission::{Action, Actor, Area, Permission};
pub use record::{Deleted, Record, area_of};
pub use snapshot::{Snapshot, check_lock, not_found, own_currency, today};
pub use transaction::Transaction;
pub(super) use write_request::UseCase;
pub use write_request::WriteRequest;
