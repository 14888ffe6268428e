//! Group commit. A company's writes wait in a queue, and one task takes all that wait into one transaction.
//! No timer is involved: they gather while the transaction before them is made durable.
//!
//! Each write has its own result, a refusal undoes only itself, and nothing is answered before the commit.
//! The task is no client's, so one that hangs up cannot cancel a write halfway.

use std::collections::HashMap;
use std::panic::AssertUnwindSafe;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use futures_util::FutureExt;
use tokio::sync::oneshot;
use tokio::task::JoinHandle;
use values::id::CompanyId;

use super::company_lock;
use super::work::{AnyOutcome, Step, Work};
use crate::books::foundation::{Books, Error, Result, WriteRequest};
use crate::store::{self, Memory, Session};

/// How long a run goes on, in one transaction after another, before it gives way to other processes.
const TURN: Duration = Duration::from_millis(600);

/// What waits in each company. A company is here for as long as its task runs.
#[derive(Clone, Default)]
pub(in crate::books::foundation) struct Queues(Arc<Mutex<HashMap<CompanyId, Vec<Waiting>>>>);

struct Waiting {
    write: WriteRequest,
    work: Work,
    reply: oneshot::Sender<Result<AnyOutcome>>,
}

/// A company's task, with what one transaction leaves to the next.
struct Leader {
    books: Books,
    company: CompanyId,
    memory: Memory,
    /// The next transaction, if it was begun during the last.
    begun: Option<JoinHandle<store::Result<Session>>>,
}

impl WriteRequest {
    pub(super) async fn submit(self, work: Work) -> Result<AnyOutcome> {
        let (reply, answer) = oneshot::channel();
        let (books, company) = (self.books.clone(), self.actor.company);
        let lead = || {
            let leader = Leader {
                books: books.clone(),
                company,
                memory: Memory::default(),
                begun: None,
            };
            tokio::spawn(leader.lead());
            Vec::new()
        };
        let waiting = Waiting {
            write: self,
            work,
            reply,
        };
        books
            .queues()
            .entry(company)
            .or_insert_with(lead)
            .push(waiting);
        answer.await.map_err(Error::internal)?
    }
}

impl Books {
    fn queues(&self) -> MutexGuard<'_, HashMap<CompanyId, Vec<Waiting>>> {
        self.queues.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Leader {
    async fn lead(mut self) {
        let (books, company) = (self.books.clone(), self.company);
        let mut turn = Instant::now();
        loop {
            let session = self.begin().await;
            let mut group = self.take();
            let transact = AssertUnwindSafe(async { self.transact(session?, &mut group).await });
            let steps = transact.catch_unwind().await;
            let steps = steps.unwrap_or_else(|_| Err(Error::internal("a write panicked")));
            books.notifier.wake(company);
            let unfinished = answer(group, steps);
            let gives_way = !unfinished.is_empty() && turn.elapsed() > TURN;
            if gives_way {
                books.database.give_way().await;
                turn = Instant::now();
            }

            let mut queues = books.queues();
            let queue = queues.entry(company).or_default();
            // They stay ahead of any other long write, which may be a retry of one of them.
            let place = queue
                .iter()
                .take_while(|other| !other.write.goes_alone)
                .count();
            queue.splice(place..place, unfinished);
            if queue.is_empty() {
                queues.remove(&company);
                return;
            }
        }
    }

    async fn begin(&mut self) -> Result<Session> {
        Ok(match self.begun.take() {
            Some(begun) => begun.await.map_err(Error::internal)??,
            None => self.books.database.transaction(self.company).await?,
        })
    }

    fn begin_next_if_any_wait(&mut self) {
        let (database, company) = (self.books.database.clone(), self.company);
        if self
            .books
            .queues()
            .get(&company)
            .is_some_and(|queue| !queue.is_empty())
        {
            self.begun = Some(tokio::spawn(
                async move { database.transaction(company).await },
            ));
        }
    }

    /// All that waits, up to a write that goes alone.
    fn take(&self) -> Vec<Waiting> {
        let mut queues = self.books.queues();
        let queue = queues.entry(self.company).or_default();
        let alone = queue.iter().position(|waiting| waiting.write.goes_alone);
        queue
            .drain(..alone.map_or(queue.len(), |position| position.max(1)))
            .collect()
    }

    /// A step for each write, once they are committed. After a fault nothing is stored.
    async fn transact(
        &mut self,
        session: Session,
        group: &mut [Waiting],
    ) -> Result<Vec<Result<Step>>> {
        let session = Arc::new(session);
        let writes = Vec::from_iter(group.iter().map(|waiting| &waiting.write));
        company_lock::acquire(&session, &writes, std::mem::take(&mut self.memory)).await?;
        let is_shared = group.len() > 1;
        let mut steps = Vec::new();
        let mut keeps_any = false;
        for Waiting { write, work, .. } in group {
            if is_shared {
                session.savepoint().await;
            }
            let step = Error::unless_fault(company_lock::run(&session, write, work).await)?;
            let is_kept = matches!(step, Ok((_, true)));
            if is_shared {
                session.release_savepoint(is_kept).await?;
            }
            keeps_any |= is_kept;
            steps.push(step.map(|(step, _)| step));
        }
        let session =
            Arc::into_inner(session).ok_or_else(|| Error::internal("a writer is still in use"))?;
        if keeps_any {
            if is_shared {
                self.begin_next_if_any_wait();
                session.flush_group().await?;
            } else {
                session.flush().await?;
            }
            match session.commit().await.map_err(Error::from) {
                Ok(memory) => self.memory = memory,
                // A commit that fails may yet have been made, so these must not be run again.
                Err(error) => steps.fill_with(|| Err(error.clone())),
            }
        }
        Ok(steps)
    }
}

/// Answers the writes that are done, and returns the others.
fn answer(mut group: Vec<Waiting>, steps: Result<Vec<Result<Step>>>) -> Vec<Waiting> {
    let steps = match steps {
        Ok(steps) => steps,
        // Nothing was stored, and the fault may be that of just one.
        Err(Error::Internal(_)) if group.len() > 1 => {
            group
                .iter_mut()
                .for_each(|waiting| waiting.write.goes_alone = true);
            return group;
        }
        Err(error) => group.iter().map(|_| Err(error.clone())).collect(),
    };
    let mut unfinished = Vec::new();
    for (waiting, step) in group.into_iter().zip(steps) {
        match step {
            Ok(Step::More(work)) => unfinished.push(Waiting { work, ..waiting }),
            Ok(Step::Done(outcome)) => _ = waiting.reply.send(Ok(outcome)),
            Err(error) => _ = waiting.reply.send(Err(error)),
        }
    }
    unfinished
}
