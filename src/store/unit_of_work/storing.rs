//! When the log is stored: for a query, at the end, and in the background while a long write goes on.

use futures_util::FutureExt;
use sea_orm::DbErr;

use super::{Savepoint, UnitOfWork, log};
use crate::store::Result;
use crate::store::statements::Write;
use crate::store::transaction::Transaction;

/// With so many changes or rows in memory, the changes are stored and the rows forgotten.
const MAX_CHANGES: usize = 20_000;
const MAX_ROWS: usize = 60_000;

impl UnitOfWork {
    /// The transaction, once it has all that has left the log.
    pub(super) async fn database(&mut self) -> Result<&Transaction> {
        if let Some(storing) = &mut self.storing {
            let stored = storing.await;
            self.storing = None;
            stored?;
        }
        Ok(&self.transaction)
    }

    pub(super) async fn command(&mut self, sql: &str) -> Result<()> {
        self.database().await?.run_unprepared(sql).await
    }

    pub async fn flush(&mut self) -> Result<()> {
        self.store(self.log.len()).await
    }

    /// Stores what a group of writes has left. If that takes the statements that the group before it took, more such
    /// groups are likely, and it pays to prepare them as one. They then run in no set order, so a fault proves nothing
    /// about any one write.
    pub async fn flush_group(&mut self) -> Result<()> {
        let writes = self.take_writes(self.log.len()).await?;
        let shapes = Vec::from_iter(writes.iter().map(|write| write.shape.clone()));
        let recurs = shapes == self.memory.last_shapes;
        self.memory.last_shapes = shapes;
        let transaction = self.database().await?;
        match recurs {
            true => transaction.write_as_one(&writes).await,
            false => transaction.write(&writes).await,
        }
    }

    pub(super) async fn make_room(&mut self) -> Result<()> {
        if self.log.len() > MAX_CHANGES || self.memory.size() > MAX_ROWS {
            self.begin_storing(self.log.len()).await?;
            self.storing = self.storing.take().map(|storing| {
                let stored = tokio::spawn(storing);
                async {
                    stored
                        .await
                        .map_err(|error| DbErr::Custom(error.to_string()))?
                }
                .boxed()
            });
            self.memory.forget_large_tables();
        }
        Ok(())
    }

    /// Stores the first `count` changes, and with them any more that no savepoint sets apart.
    pub(super) async fn store(&mut self, count: usize) -> Result<()> {
        self.begin_storing(count).await?;
        self.database().await.map(drop)
    }

    async fn begin_storing(&mut self, mut count: usize) -> Result<()> {
        for index in 0..self.savepoints.len() {
            if let Savepoint::InLog(place) = self.savepoints[index] {
                self.begin_storing_first(place).await?;
                if count <= place {
                    return Ok(());
                }
                count -= place;
                self.command("SAVEPOINT part").await?;
                self.savepoints[index] = Savepoint::InDatabase;
            }
        }
        self.begin_storing_first(self.log.len()).await
    }

    async fn begin_storing_first(&mut self, count: usize) -> Result<()> {
        if count > 0 {
            let writes = self.take_writes(count).await?;
            let transaction = self.database().await?.clone();
            self.storing = Some(async move { transaction.write(&writes).await }.boxed());
        }
        Ok(())
    }

    async fn take_writes(&mut self, count: usize) -> Result<Vec<Write>> {
        for savepoint in &mut self.savepoints {
            if let Savepoint::InLog(place) = savepoint {
                *place -= count;
            }
        }
        let changes = log::merged(self.log.drain(..count).collect())?;
        let derived = self.derive(&changes).await?;
        Ok(log::writes(changes.into_iter().chain(derived)))
    }
}
