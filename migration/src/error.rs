//! Why a database was not migrated.

use sea_orm::DbErr;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("migration {name} failed, and the database is as it was")]
    Failed { name: &'static str, source: DbErr },
    #[error("the database has the migration {0}, which this release does not know")]
    NewerRelease(String),
    /// Connecting, locking or committing failed.
    #[error(transparent)]
    Database(#[from] DbErr),
}
