//! Locking the books.

use super::company::CompanyPayload;
use super::prelude::*;
use crate::books::closing;

#[derive(Default)]
pub struct ClosingMutation;

#[Object]
impl ClosingMutation {
    /// Closes the books through a date, for every way of posting and allocating. Posts nothing.
    /// Needs `accounting.periods.lock`.
    async fn books_lock(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The last date to lock, no earlier than the present lock.")] through: Date,
    ) -> Mutated<CompanyPayload> {
        ctx.mutate(|call| closing::lock(call, through.0)).await
    }

    /// Moves the lock back. Posts nothing. Needs `accounting.periods.reopen`.
    async fn books_reopen(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The first date to open. With none, every date.")] from: Option<Date>,
    ) -> Mutated<CompanyPayload> {
        ctx.mutate(|call| closing::reopen(call, from.into_books()))
            .await
    }
}
