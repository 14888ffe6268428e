//! The books of every company in one database.

use std::sync::Arc;

use entity::company;
use values::calendar::Clock;

use super::queue::Queues;
use super::watch::WriteNotifier;
use crate::books::foundation::access::revocation;
use crate::books::foundation::records::tree_cache::TreeCache;
use crate::books::foundation::{Actor, Error, Result, Snapshot, WriteRequest};
use crate::store::{Database, Location};

#[derive(Clone)]
pub struct Books {
    pub database: Database,
    pub clock: Clock,
    pub(in crate::books::foundation) queues: Queues,
    trees: TreeCache,
    pub(in crate::books::foundation) notifier: WriteNotifier,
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
            trees: TreeCache::default(),
            notifier: WriteNotifier::default(),
        })
    }

    /// One unchanging state of the actor's company.
    pub async fn read(&self, actor: Arc<Actor>) -> Result<Snapshot> {
        actor.require_company()?;
        let session = self.database.snapshot(actor.company).await?;
        let company = session.first(session.select::<company::Model>()).await?;
        let company = company.ok_or(Error::UnknownCompany)?;
        revocation::check(&session, &company, &actor).await?;
        Snapshot::new(
            Arc::new(session),
            company,
            actor,
            (self.clock)(),
            Some(self.trees.clone()),
        )
    }

    /// The means to run one use case that writes.
    pub fn write(&self, actor: Arc<Actor>) -> WriteRequest {
        WriteRequest::new(self.clone(), actor)
    }
}
