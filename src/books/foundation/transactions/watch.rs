//! Tells whoever follows a company that it has been written to. A write of this process wakes them at
//! once, and one task per company looks out for the writes of other processes.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use entity::company;
use tokio::sync::watch::{Receiver, Sender};
use values::id::CompanyId;
use values::instant::Instant;

use crate::books::foundation::Books;
use crate::store;

const POLL_INTERVAL: Duration = Duration::from_millis(250);

#[derive(Clone, Default)]
pub(in crate::books::foundation) struct WriteNotifier(Arc<Mutex<HashMap<CompanyId, Sender<()>>>>);

impl WriteNotifier {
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
            tokio::spawn(self.clone().poll(company));
            Sender::new(())
        };
        self.notifier
            .senders()
            .entry(company)
            .or_insert_with(start)
            .subscribe()
    }

    async fn poll(self, company: CompanyId) {
        let mut seen = None;
        loop {
            tokio::time::sleep(POLL_INTERVAL).await;
            if !self.notifier.keep(company) {
                return;
            }
            // While the database does not answer, followers just wait.
            if let Ok(last) = self.last_write(company).await
                && last != seen
            {
                seen = last;
                self.notifier.wake(company);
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
