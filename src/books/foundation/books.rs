//! The books of every company in one database.

use std::sync::Arc;

use entity::company;

use super::{Actor, Call, Error, Reader, Result};
use crate::store::{Database, Location};
use crate::values::calendar::Clock;

#[derive(Clone)]
pub struct Books {
    pub database: Database,
    pub clock: Clock,
}

impl Books {
    /// Connects and migrates.
    pub async fn open(location: &Location, clock: Clock) -> Result<Self> {
        let database = Database::open(location).await;
        let database = database
            .map_err(|cause| Error::internal(format!("cannot open {location}: {cause}")))?;
        Ok(Self { database, clock })
    }

    /// One unchanging state of the actor's company.
    pub async fn read(&self, actor: Arc<Actor>) -> Result<Reader> {
        let session = self.database.snapshot(actor.company).await?;
        let company = session.first(session.select::<company::Model>()).await?;
        Reader::new(
            session,
            company.ok_or(Error::UnknownCompany)?,
            actor,
            (self.clock)(),
        )
    }

    /// The means to run one use case that writes.
    pub fn call(&self, actor: Arc<Actor>) -> Call {
        Call {
            books: self.clone(),
            actor,
            idempotency: None,
            is_rehearsal: false,
        }
    }
}
