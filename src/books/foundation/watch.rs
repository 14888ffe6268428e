//! Tells whoever follows a company that it has been written to. A write of this process wakes them at
//! once, and one task per company looks out for the writes of other processes.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use entity::company;
use tokio::sync::watch::{Receiver, Sender};
use values::id::CompanyId;
use values::instant::Instant;

use super::Books;
use crate::store;

const LOOK_EVERY: Duration = Duration::from_millis(250);

#[derive(Clone, Default)]
pub(super) struct Watches(Arc<Mutex<HashMap<CompanyId, Sender<()>>>>);

impl Watches {
    pub fn wake(&self, company: CompanyId) {
        if let Some(sender) = self.senders().get(&company) {
            sender.send_replace(());
        }
    }

    fn senders(&self) -> MutexGuard<'_, HashMap<CompanyId, Sender<()>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Forgets a company that nobody follows, and tells whether anybody does.
    fn keep(&self, company: CompanyId) -> bool {
        let mut senders = self.senders();
        senders.retain(|own, sender| *own != company || sender.receiver_count() > 0);
        senders.contains_key(&company)
    }
}

impl Books {
    pub(in crate::books) fn watch(&self, company: CompanyId) -> Receiver<()> {
        let start = || {
            tokio::spawn(self.clone().look_out(company));
            Sender::new(())
        };
        self.watches
            .senders()
            .entry(company)
            .or_insert_with(start)
            .subscribe()
    }

    async fn look_out(self, company: CompanyId) {
        let mut seen = None;
        loop {
            tokio::time::sleep(LOOK_EVERY).await;
            if !self.watches.keep(company) {
                return;
            }
            // While the database does not answer, followers just wait.
            if let Ok(last) = self.last_write(company).await
                && last != seen
            {
                seen = last;
                self.watches.wake(company);
            }
        }
    }

    async fn last_write(&self, company: CompanyId) -> store::Result<Option<Instant>> {
        let session = self.database.snapshot(company).await?;
        Ok(session
            .first(session.select::<company::Model>())
            .await?
            .map(|company| company.last_write_at))
    }
}
