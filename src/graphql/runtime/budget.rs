//! The work that one response may take. It is counted as it is done, because `children { parent { children
//! … } }` multiplies where no count of the document can see it.

use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use async_graphql::async_trait::async_trait;
use async_graphql::extensions::{
    Extension, ExtensionContext, ExtensionFactory, NextResolve, ResolveInfo,
};
use async_graphql::{ServerResult, Value};
use tokio::sync::Notify;

use super::Scope;

/// A field or an item of a list is one step.
pub const STEPS: usize = 500_000;
/// A lookup waits in memory for its round, so it counts for more.
pub const STEPS_PER_LOOKUP: usize = 4;

#[derive(Default)]
pub struct Budget {
    spent: AtomicUsize,
    exhausted: Notify,
}

impl Budget {
    /// Past the budget it never returns, so nothing more is built while the request is dropped.
    pub async fn spend(&self, steps: usize) {
        if self.spent.fetch_add(steps, Relaxed) + steps > STEPS {
            self.exhausted.notify_one();
            std::future::pending::<()>().await;
        }
    }

    /// What `work` gives on a fresh budget, or `None` if that runs out.
    pub async fn within<T>(&self, work: impl Future<Output = T>) -> Option<T> {
        self.spent.store(0, Relaxed);
        tokio::select! {
            biased;
            () = self.exhausted.notified() => None,
            result = work => Some(result),
        }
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
        ctx.data_unchecked::<Arc<Scope>>().budget.spend(1).await;
        next.run(ctx, info).await
    }
}
