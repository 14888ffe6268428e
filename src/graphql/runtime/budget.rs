//! The work that one response may take, and the memory that all of them share. Both are counted as the work
//! is done, because `children { parent { children … } }` multiplies where no count of the document can see it.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, OnceLock};

use async_graphql::async_trait::async_trait;
use async_graphql::extensions::{
    Extension, ExtensionContext, ExtensionFactory, NextResolve, ResolveInfo,
};
use async_graphql::{ContextSelectionSet, ServerResult, Value};
use tokio::sync::Notify;
use tracing::{Instrument, Span};

use super::Scope;

/// A field or an item of a list is one step, and so are each hundred bytes of text.
pub const STEPS: usize = 500_000;
pub const BYTES_PER_STEP: usize = 100;

/// A lookup waits in memory for its round, so it counts for more.
pub const STEPS_PER_LOOKUP: usize = 4;

/// Memory is counted in units of `BYTES_PER_STEP`. A finished step holds so many, as part of the response.
const HELD_BY_A_STEP: usize = 3;
const HELD_BY_AN_OPEN_FIELD: usize = 30;

/// What all responses may hold together: about 250 MB.
const POOL_SIZE: usize = 2_500_000;

/// Room is taken this much at a time. A response that needs no more than that is never turned away.
const SHARE: usize = 25_000;

/// What the responses under way have taken of the server's room.
#[derive(Clone, Default)]
pub struct MemoryPool(Arc<AtomicUsize>);

#[derive(Clone, Copy)]
pub enum Overrun {
    /// The response is too much by itself.
    Work,
    /// It could be served once others are done.
    Memory,
}

#[derive(Default)]
pub struct Budget {
    memory: MemoryPool,
    /// What the request itself holds.
    request: usize,
    spent: AtomicUsize,
    open_fields: AtomicUsize,
    taken: AtomicUsize,
    overrun: OnceLock<Overrun>,
    exhausted: Notify,
}

impl Budget {
    pub fn new(memory: MemoryPool, request: usize) -> Self {
        Self {
            memory,
            request,
            ..Self::default()
        }
    }

    pub fn of<'a>(ctx: &ContextSelectionSet<'a>) -> &'a Self {
        &ctx.data_unchecked::<Arc<Scope>>().budget
    }

    /// Resolves a field or an item, and counts it.
    pub async fn meter(
        &self,
        field: impl Future<Output = ServerResult<Option<Value>>>,
    ) -> ServerResult<Option<Value>> {
        self.open_fields.fetch_add(1, Relaxed);
        self.spend(1).await;
        let value = field.await;
        self.open_fields.fetch_sub(1, Relaxed);
        if let Ok(Some(Value::String(text))) = &value
            && text.len() >= BYTES_PER_STEP
        {
            self.spend(text.len() / BYTES_PER_STEP).await;
        }
        value
    }

    /// Past the budget it never returns, so nothing more is built while the request is dropped.
    pub async fn spend(&self, steps: usize) {
        if let Some(overrun) = self.overrun.get().copied().or_else(|| self.count(steps)) {
            _ = self.overrun.set(overrun);
            self.exhausted.notify_one();
            std::future::pending::<()>().await;
        }
    }

    fn count(&self, steps: usize) -> Option<Overrun> {
        let spent = self.spent.fetch_add(steps, Relaxed) + steps;
        let held = self.request
            + spent * HELD_BY_A_STEP
            + self.open_fields.load(Relaxed) * HELD_BY_AN_OPEN_FIELD;
        if spent > STEPS || held > POOL_SIZE {
            return Some(Overrun::Work);
        }
        let more = held
            .saturating_sub(self.taken.load(Relaxed))
            .next_multiple_of(SHARE);
        if more == 0 {
            return None;
        }
        self.taken.fetch_add(more, Relaxed);
        (self.memory.0.fetch_add(more, Relaxed) + more > POOL_SIZE && held > SHARE)
            .then_some(Overrun::Memory)
    }

    /// What `work` gives on a fresh budget.
    pub async fn within<T>(&self, work: impl Future<Output = T>) -> Result<T, Overrun> {
        self.spent.store(0, Relaxed);
        let _lease = Lease(self);
        tokio::select! {
            biased;
            () = self.exhausted.notified() => Err(self.overrun.get().copied().unwrap_or(Overrun::Work)),
            result = work => Ok(result),
        }
    }
}

/// Gives the room back, however the work ends.
struct Lease<'a>(&'a Budget);

impl Drop for Lease<'_> {
    fn drop(&mut self) {
        self.0.open_fields.store(0, Relaxed);
        self.0
            .memory
            .0
            .fetch_sub(self.0.taken.swap(0, Relaxed), Relaxed);
    }
}

/// Spends a step on each field and item.
pub struct Meter;

impl ExtensionFactory for Meter {
    fn create(&self) -> Arc<dyn Extension> {
        Arc::new(Self)
    }
}

#[async_trait]
impl Extension for Meter {
    async fn resolve(
        &self,
        ctx: &ExtensionContext<'_>,
        info: ResolveInfo<'_>,
        next: NextResolve<'_>,
    ) -> ServerResult<Option<Value>> {
        let scope = ctx.data_unchecked::<Arc<Scope>>();
        // A root field is a use case. The JSON log shows the innermost span alone, so this repeats the id.
        let span = match info.path_node.parent {
            None => tracing::error_span!(
                "use_case",
                use_case = info.name,
                request_id = scope.caller.request_id
            ),
            Some(_) => Span::none(),
        };
        scope
            .budget
            .meter(next.run(ctx, info))
            .instrument(span)
            .await
    }
}
