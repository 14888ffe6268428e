//! What every feature of the books stands on: who is asking, the snapshot they read, the
//! transaction they write in, and the checking of what they send.

pub mod audit;
mod audit_fields;
mod books;
mod call;
mod error;
mod failures;
pub mod filters;
pub mod form;
pub mod idempotency;
mod kept_trees;
pub mod life_cycle;
pub mod numbering;
pub mod permission;
mod queue;
mod reader;
mod record;
pub mod references;
mod revocation;
mod suitable;
pub mod tree;
mod turn;
pub mod users;
mod watch;
mod writer;

pub use books::Books;
pub use call::Call;
pub(super) use call::UseCase;
pub use error::{Code, Error, FileProblem, Problem, Result, with_sources};
pub use failures::{Failure, Failures};
pub use form::Form;
pub use idempotency::{Outcome, Summary};
pub use permission::{Action, Actor, Area, Permission};
pub use reader::{Reader, check_lock, not_found, own_currency, today};
pub use record::{Deleted, Record, area_of};
pub use writer::Writer;
