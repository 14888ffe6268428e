//! The books of every company in one database.

use std::sync::Arc;

use entity::company;
use values::calendar::Clock;

use super::kept_trees::KeptTrees;
use super::queue::Queues;
use super::watch::Watches;
use super::{Actor, Call, Error, Reader, Result, revocation};
use crate::store::{Database, Location};

#[derive(Clone)]
pub struct Books {
    pub database: Database,
    pub clock: Clock,
    pub(super) queues: Queues,
    trees: KeptTrees,
    pub(super) watches: Watches,
}

#[derive(Debug, thiserror::Error)]
#[error("cannot open {location}: {source}")]
struct CannotOpen {
    location: String,
    source: crate::store::Error,
}

impl Books {
    /// Connects and migrates.
    pub async fn open(location: &Location, clock: Clock) -> Result<Self> {
        let database = Database::open(location).await;
        let database = database.map_err(|cause| {
            Error::internal(CannotOpen {
                location: location.to_string(),
                source: cause,
            })
        })?;
        Ok(Self {
            database,
            clock,
            queues: Queues::default(),
            trees: KeptTrees::default(),
            watches: Watches::default(),
        })
    }

    /// One unchanging state of the actor's company.
    pub async fn read(&self, actor: Arc<Actor>) -> Result<Reader> {
        actor.require_company()?;
        let session = self.database.snapshot(actor.company).await?;
        let company = session.first(session.select::<company::Model>()).await?;
        let company = company.ok_or(Error::UnknownCompany)?;
        if !revocation::among(&session, &company, &[&actor])
            .await?
            .is_empty()
        {
            return Err(Error::Revoked);
        }
        Reader::new(
            Arc::new(session),
            company,
            actor,
            (self.clock)(),
            Some(self.trees.clone()),
        )
    }

    /// The means to run one use case that writes.
    pub fn call(&self, actor: Arc<Actor>) -> Call {
        Call::new(self.clone(), actor)
    }
}
