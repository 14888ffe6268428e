//! Brings the database up to this release. Any number of processes can do so at once.

use sea_orm::DatabaseConnection;

use super::{Error, Result};

pub async fn run(connection: &DatabaseConnection) -> Result<()> {
    let outcome = migration::run(connection, &migration::all()).await;
    outcome.map_err(|error| match error {
        migration::Error::NewerRelease(name) => Error::NewerRelease(name),
        migration::Error::Database(cause) => Error::Database(cause),
        failed @ migration::Error::Failed { .. } => Error::Migration(failed),
    })
}
