//! What a resolver asks of its context.

use std::sync::Arc;

use async_graphql::async_trait::async_trait;
use async_graphql::{Context, ID};
use values::id::RecordId;

use super::loaders::{ById, Lookup};
use super::scope::SnapshotGuard;
use super::{Caller, Scope};
use crate::books::foundation::{Error, Record, Result, WriteRequest};
use crate::graphql::connection::page_request;
use crate::graphql::input::IntoBooks;
use crate::graphql::payload::{Answer, Mutated, answer};
use crate::graphql::stored::Stored;
use crate::store::page::PageRequest;

#[async_trait]
pub trait Resolve: Sync {
    fn context(&self) -> &Context<'_>;

    fn scope(&self) -> &Scope {
        self.context().data_unchecked::<Arc<Scope>>()
    }

    fn caller(&self) -> &Caller {
        &self.scope().caller
    }

    /// A label in the request's language.
    fn label(&self, (english, arabic): (&'static str, &'static str)) -> &'static str {
        self.caller().language.pick(english, Some(arabic))
    }

    fn page(&self) -> Result<PageRequest> {
        page_request(self.context())
    }

    /// The snapshot, for a root field. A nested field goes through a loader.
    async fn snapshot(&self) -> Result<SnapshotGuard<'_>> {
        self.scope().snapshot().await
    }

    async fn load<L: Lookup>(&self, key: L::Key) -> Result<L::Found> {
        self.scope().load::<L>(key).await
    }

    /// The record that an argument names.
    async fn get<M: Record>(&self, id: ID) -> Option<Result<Stored<M>>> {
        let record = async { self.snapshot().await?.get::<M>(id.into_books()).await };
        record
            .await
            .map(|record| record.map(Stored::from))
            .transpose()
    }

    async fn find<M: Record>(&self, id: M::Id) -> Result<Option<Stored<M>>> {
        Ok(self.scope().load::<ById<M>>(id.any()).await?.map(Stored))
    }

    /// The record that another always points to.
    async fn one<M: Record>(&self, id: M::Id) -> Result<Stored<M>> {
        self.find(id)
            .await?
            .ok_or_else(|| Error::internal(format!("{} {id} is missing", M::KIND.noun())))
    }

    /// The record that another may point to.
    async fn optional<M: Record>(&self, id: Option<M::Id>) -> Option<Result<Stored<M>>> {
        Some(self.one(id?).await)
    }

    /// Runs a use case and wraps its result or refusal in a payload.
    async fn mutate<T, P, F>(&self, use_case: impl FnOnce(WriteRequest) -> F + Send) -> Mutated<P>
    where
        T: Clone + Send + Sync + 'static,
        P: From<Answer<T>>,
        F: Future<Output = Result<T>> + Send,
    {
        let result = self.scope().run_once(self.context(), use_case).await;
        Ok(Some(answer(self.context(), result)?.into()))
    }
}

impl Resolve for Context<'_> {
    fn context(&self) -> &Context<'_> {
        self
    }
}
