//! Connections, the read snapshot, the write transaction and paging. Every difference between
//! SQLite and PostgreSQL is in here, and no accounting is.

mod backup;
mod cursor;
mod database;
mod location;
mod lookup;
mod migrate;
mod outage;
pub mod page;
mod page_query;
mod session;
mod statements;
mod statistics;
mod transaction;
mod unit_of_work;
mod writes;

pub use database::Database;
pub use location::Location;
pub use outage::is_outage;
pub use page_query::union;
use sea_orm::DbErr;
pub use session::{Row, Session, column, contains_words, group_by_position, model, sum};
pub use unit_of_work::{Derived, Deriving, Memory};

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Database(#[from] DbErr),
    #[error(transparent)]
    File(#[from] std::io::Error),
    #[error(transparent)]
    Json(#[from] serde_json::Error),
    #[error(transparent)]
    Migration(migration::Error),
    #[error("the database was written by a newer release of Mizan (migration {0}); upgrade Mizan")]
    NewerRelease(String),
    #[error("the database is the path of a file or a postgres:// URL, not {0}")]
    BadLocation(String),
    /// The caller's paging arguments make no sense.
    #[error("{0}")]
    BadPage(String),
    #[error("{0}")]
    PageTooLarge(String),
}

pub type Result<T> = std::result::Result<T, Error>;
