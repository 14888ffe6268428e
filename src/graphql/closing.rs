//! Locking the books, and the year end.

use super::company::CompanyPayload;
use super::journal::JournalEntryPayload;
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
        ctx.mutate(|write| closing::lock(write, through.0)).await
    }

    /// Moves the lock back. Posts nothing. Needs `accounting.periods.reopen`.
    async fn books_reopen(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The first date to open. With none, every date.")] from: Option<Date>,
    ) -> Mutated<CompanyPayload> {
        ctx.mutate(|write| closing::reopen(write, from.into_books()))
            .await
    }

    /// Closes a fiscal year, with any open years before it, and locks the books through it. A later lock
    /// that reopening the year lifted is put back. Posts each year's profit to retained earnings, by branch
    /// and cost center, and returns the last entry, or null if there was nothing to move.
    /// Needs `accounting.periods.close`.
    async fn fiscal_year_close(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The last day of the year.")] ending_on: Date,
    ) -> Mutated<JournalEntryPayload> {
        ctx.mutate(|write| closing::close_year(write, ending_on.0))
            .await
    }

    /// Opens the last closed fiscal year again, and unlocks it and all later dates until it is closed again.
    /// Posts and returns the reversal of its closing entry, if it has one. Needs `accounting.periods.reopen`.
    async fn fiscal_year_reopen(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The last day of the year.")] ending_on: Date,
    ) -> Mutated<JournalEntryPayload> {
        ctx.mutate(|write| closing::reopen_year(write, ending_on.0))
            .await
    }
}
