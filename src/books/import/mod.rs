//! Imports a file, all or nothing. An import keeps every amount, bends no rule of the books, and
//! reports each choice that it makes.

mod account_finder;
mod account_spec;
mod accounts;
mod closings;
mod defaults;
mod journal;
mod nearest_code;
mod partners;
mod rates;
mod references;
mod report;
mod run;
mod spool;

pub use account_spec::{AccountKind, AccountSpec};
pub use journal::{Journal, JournalRow, RowDetails};
pub use partners::PartnerRow;
pub use report::{Problems, Report};
pub use run::{Contents, File, Progress, Subject, prepare, run};
pub use spool::Spool;
