//! The books of every company in one database.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use entity::company;
use tokio::sync::OwnedMutexGuard;

use super::watch::Watches;
use super::{Actor, Call, Error, Reader, Result};
use crate::store::{Database, Location};
use crate::values::calendar::Clock;

#[derive(Clone)]
pub struct Books {
    pub database: Database,
    pub clock: Clock,
    /// The turn to write in each company.
    turns: Arc<Mutex<HashMap<i64, Arc<tokio::sync::Mutex<()>>>>>,
    pub(super) watches: Watches,
}

impl Books {
    /// Connects and migrates.
    pub async fn open(location: &Location, clock: Clock) -> Result<Self> {
        let database = Database::open(location).await;
        let database = database
            .map_err(|cause| Error::internal(format!("cannot open {location}: {cause}")))?;
        Ok(Self {
            database,
            clock,
            turns: Arc::default(),
            watches: Watches::default(),
        })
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

    /// Waits for this process's other writes to the company. They queue here and not on the
    /// company's row, where each would keep a connection from the other companies.
    pub(super) async fn turn_to_write(&self, company: i64) -> OwnedMutexGuard<()> {
        let turn = Arc::clone(
            self.turns
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .entry(company)
                .or_default(),
        );
        turn.lock_owned().await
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
