//! Group commit. A company's writes wait in a queue, and one task takes all that wait into one transaction.
//! No timer is involved: they gather while the transaction before them is made durable.
//!
//! Each write has its own result, a refusal undoes only itself, and nothing is answered before the commit.
//! The task is no client's, so one that hangs up cannot cancel a write halfway.

use std::any::Any;
use std::collections::HashMap;
use std::panic::AssertUnwindSafe;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use tokio::sync::oneshot;
use values::id::CompanyId;

use super::company_lock::{Admission, CompanyLock};
use crate::books::foundation::{Books, Error, Result, UseCase, WriteRequest};
use crate::store::Session;

const SAVEPOINT: &str = "write";

type Queue = Vec<Box<dyn Group>>;

/// What waits in each company. A company is here for as long as its task runs.
#[derive(Clone, Default)]
pub(in crate::books::foundation) struct Queues(Arc<Mutex<HashMap<CompanyId, Queue>>>);

/// Writes that hold the company's lock together.
trait Group: Any + Send {
    fn is_long(&self) -> bool;

    /// Tells whether what it stored is to be kept. An error ends the transaction.
    fn run<'a>(&'a mut self, session: &'a Arc<Session>) -> BoxFuture<'a, Result<bool>>;

    fn answer(self: Box<Self>, committed: &Result<()>);
}

struct Writes<U: UseCase> {
    writes: Vec<WriteRequest>,
    requests: Vec<U>,
    outcomes: Vec<Result<U::Outcome>>,
    replies: Vec<oneshot::Sender<Result<U::Outcome>>>,
}

impl WriteRequest {
    /// Runs a use case whose permission has been checked.
    pub(in crate::books) async fn submit<U: UseCase>(self, request: U) -> Result<U::Outcome> {
        let (reply, answer) = oneshot::channel();
        self.books.clone().enqueue(self, request, reply);
        answer.await.map_err(Error::internal)?
    }
}

impl Books {
    fn queues(&self) -> MutexGuard<'_, HashMap<CompanyId, Queue>> {
        self.queues.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn enqueue<U: UseCase>(
        &self,
        write: WriteRequest,
        request: U,
        reply: oneshot::Sender<Result<U::Outcome>>,
    ) {
        let mut queues = self.queues();
        let company = write.actor.company;
        let queue = queues.entry(company).or_insert_with(|| {
            tokio::spawn(self.clone().lead(company));
            Vec::new()
        });
        // A repeat of a key must come after the first, to find its outcome.
        let is_repeat = |other: &WriteRequest| {
            Option::zip(write.idempotency.as_ref(), other.idempotency.as_ref())
                .is_some_and(|(one, other)| one.key == other.key)
        };
        let alike = queue
            .iter_mut()
            .filter_map(|group| (group.as_mut() as &mut dyn Any).downcast_mut::<Writes<U>>())
            .next_back();
        match alike.filter(|writes| U::IS_SET_BASED && !writes.writes.iter().any(is_repeat)) {
            Some(writes) => {
                writes.writes.push(write);
                writes.requests.push(request);
                writes.replies.push(reply);
            }
            None => queue.push(Box::new(Writes {
                writes: vec![write],
                requests: vec![request],
                outcomes: Vec::new(),
                replies: vec![reply],
            })),
        }
    }

    async fn lead(self, company: CompanyId) {
        loop {
            let session = self.database.transaction(company).await;
            let mut groups = self.take(company);
            let committed = AssertUnwindSafe(async { transact(session?, &mut groups).await })
                .catch_unwind()
                .await;
            let committed = committed.unwrap_or_else(|_| Err(Error::internal("a write panicked")));
            self.notifier.wake(company);
            groups
                .into_iter()
                .for_each(|group| group.answer(&committed));

            let mut queues = self.queues();
            if queues.get(&company).is_none_or(Vec::is_empty) {
                queues.remove(&company);
                return;
            }
        }
    }

    /// All that waits, up to a long write. That goes by itself.
    fn take(&self, company: CompanyId) -> Queue {
        let mut queues = self.queues();
        let queue = queues.entry(company).or_default();
        let long = queue.iter().position(|group| group.is_long());
        queue
            .drain(..long.map_or(queue.len(), |position| position.max(1)))
            .collect()
    }
}

async fn transact(session: Session, groups: &mut [Box<dyn Group>]) -> Result<()> {
    let session = Arc::new(session);
    let is_shared = groups.len() > 1;
    let mut keeps_any = false;
    for group in groups {
        if is_shared {
            session.savepoint(SAVEPOINT).await?;
        }
        let is_kept = group.run(&session).await?;
        if is_shared {
            session.release_savepoint(SAVEPOINT, is_kept).await?;
        }
        keeps_any |= is_kept;
    }
    let session = Arc::into_inner(session).ok_or(Error::internal("a writer is still in use"))?;
    if keeps_any {
        session.commit().await?;
    }
    Ok(())
}

impl<U: UseCase> Group for Writes<U> {
    fn is_long(&self) -> bool {
        self.writes.iter().any(|write| write.is_long)
    }

    fn run<'a>(&'a mut self, session: &'a Arc<Session>) -> BoxFuture<'a, Result<bool>> {
        Box::pin(async move {
            match self.run_locked(session).await {
                // SQLite may have ended the transaction by itself.
                Err(error @ Error::Unavailable(_)) => Err(error),
                Err(error) => {
                    self.outcomes = self.writes.iter().map(|_| Err(error.clone())).collect();
                    Ok(false)
                }
                is_kept => is_kept,
            }
        })
    }

    fn answer(self: Box<Self>, committed: &Result<()>) {
        let mut outcomes = self.outcomes.into_iter();
        for reply in self.replies {
            let outcome = outcomes
                .next()
                .unwrap_or_else(|| Err(Error::internal("a write has no outcome")));
            _ = reply.send(committed.clone().and(outcome));
        }
    }
}

impl<U: UseCase> Writes<U> {
    async fn run_locked(&mut self, session: &Arc<Session>) -> Result<bool> {
        let (lock, admissions) = CompanyLock::acquire(session, &self.writes).await?;
        let mut settled = Vec::new();
        let mut requests = Vec::new();
        for (admission, request) in admissions
            .into_iter()
            .zip(std::mem::take(&mut self.requests))
        {
            let outcome = match admission {
                Admission::New(transaction) => {
                    requests.push((transaction, request));
                    None
                }
                Admission::Repeat(transaction, receipt) => Some(Error::unless_fault(
                    request.replay(transaction, receipt).await,
                )?),
                Admission::Refused(error) => Some(Err(error)),
            };
            settled.push(outcome);
        }

        let mut results = U::run(requests).await?.into_iter();
        let mut stored = Vec::new();
        for (write, settled) in self.writes.iter().zip(settled) {
            let is_new = settled.is_none();
            let outcome = settled
                .or_else(|| results.next())
                .ok_or(Error::internal("a write has no outcome"))?;
            if let Some(outcome) = outcome
                .as_ref()
                .ok()
                .filter(|_| is_new && !write.is_dry_run)
            {
                stored.push((write, U::receipt(outcome)?));
            }
            self.outcomes.push(outcome);
        }
        lock.finish(stored).await
    }
}
