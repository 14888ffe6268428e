//! The ordered migrations, a SQL file per area, for SQLite and PostgreSQL alike.
//!
//! Every key, unique index and foreign key includes `company_id`. Instants are microseconds since
//! 1970 and amounts are minor units of the currency. A released migration is never edited.

mod alter;
mod dialect;
mod error;
mod fill;
mod migration;
mod rebuild;
mod run;
mod statistics;
mod tokens;

pub use error::Error;
pub use fill::{Fill, Rows};
pub use migration::Migration;
pub use run::run;

/// The migration that opens with the SQL file of its name.
macro_rules! script {
    ($name:literal) => {
        Migration::new($name).sql(include_str!(concat!("sql/", $name, ".sql")))
    };
}

/// The migrations of this release, in order.
pub fn all() -> Vec<Migration> {
    vec![
        script!("0001_company"),
        script!("0002_chart"),
        script!("0003_references"),
        script!("0004_journal"),
        script!("0005_allocations"),
        script!("0006_revenues"),
        script!("0007_contracts"),
        script!("0008_invoices"),
        script!("0009_payments"),
        script!("0010_recognition"),
        script!("0011_currencies"),
        script!("0012_planner"),
        script!("0013_corrections"),
        script!("0014_year_end"),
        script!("0015_unsettled"),
        script!("0016_runs"),
    ]
}
