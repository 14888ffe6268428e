//! Imports a journal, all or nothing. An import keeps every amount, bends no rule of the books, and
//! reports each choice that it makes.

mod accounts;
mod journal;
mod partners;
mod report;
mod rows;

pub use journal::import_journal;
pub use report::{Report, RowProblem};
pub use rows::{JournalFile, JournalRow};
