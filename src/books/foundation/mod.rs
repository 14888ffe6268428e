//! What every feature of the books stands on: who is asking, the snapshot they read, the
//! transaction they write in, and the checking of what they send.

mod access;
mod error;
mod failures;
mod input;
mod records;
mod transactions;

pub use access::permission::{Action, Actor, Area, Permission};
pub use access::quote::Quote;
pub use access::users;
pub use error::{Code, Error, FileProblem, Problem, Result, with_sources};
pub use failures::{Failure, Failures};
pub use input::earliest_date::EarliestDate;
pub use input::form::Form;
pub use input::{filters, form};
pub use records::record::{Deleted, Record, area_of};
pub use records::{audit, life_cycle, numbering, references, tree};
pub use transactions::books::Books;
pub use transactions::idempotency;
pub use transactions::idempotency::{Outcome, Summary};
pub use transactions::snapshot::{Snapshot, check_lock, not_found, own_currency, today};
pub use transactions::transaction::Transaction;
pub(super) use transactions::write_request::InParts;
pub use transactions::write_request::WriteRequest;
