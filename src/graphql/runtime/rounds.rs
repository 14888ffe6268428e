//! Runs a request in rounds, so that its SQL statements depend on its shape and not on its size.
//!
//! Left alone, `dataloader` sends a batch after a number of yields, which splits a large page at
//! points that depend on timing. Here a lookup waits until every resolver that can run has run and
//! no statement is under way. No timer is involved.

use std::future::poll_fn;
use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::task::{Context, Wake, Waker};

use futures_util::task::AtomicWaker;
use tokio::sync::Notify;

#[derive(Default)]
pub struct Rounds {
    reads_under_way: AtomicUsize,
    has_waiters: AtomicBool,
    next: Notify,
}

/// Holds back the next round while it lives.
pub struct ReadGuard<'a>(&'a Rounds);

impl Drop for ReadGuard<'_> {
    fn drop(&mut self) {
        self.0.reads_under_way.fetch_sub(1, SeqCst);
    }
}

impl Rounds {
    pub fn hold(&self) -> ReadGuard<'_> {
        self.reads_under_way.fetch_add(1, SeqCst);
        ReadGuard(self)
    }

    pub async fn next(&self) {
        let begun = self.next.notified();
        self.has_waiters.store(true, SeqCst);
        begun.await;
    }

    /// Runs `request`, beginning a round each time that nothing else in it can move.
    pub async fn drive<T>(&self, request: impl Future<Output = T>) -> T {
        // Tokio's forced yields would make resolvers look stuck when they are not.
        let mut request = pin!(tokio::task::unconstrained(request));
        let signal = Arc::new(Signal::default());
        let waker = Waker::from(Arc::clone(&signal));
        poll_fn(|context| {
            signal.task.register(context.waker());
            signal.woken.store(false, SeqCst);
            let polled = request.as_mut().poll(&mut Context::from_waker(&waker));
            let is_still = !signal.woken.load(SeqCst) && self.reads_under_way.load(SeqCst) == 0;
            if is_still && self.has_waiters.swap(false, SeqCst) {
                self.next.notify_waiters();
            }
            polled
        })
        .await
    }
}

/// Passes a wake-up on to the task, and notes that there was one.
#[derive(Default)]
struct Signal {
    woken: AtomicBool,
    task: AtomicWaker,
}

impl Wake for Signal {
    fn wake(self: Arc<Self>) {
        self.woken.store(true, SeqCst);
        self.task.wake();
    }
}
