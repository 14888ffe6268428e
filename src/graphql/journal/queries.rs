//! The root fields that read the journal.

use super::inputs::{DocumentOrder, JournalEntryFilter, JournalLineFilter, JournalLineOrder};
use crate::books::journal::list;
use crate::graphql::prelude::*;

#[derive(Default)]
pub struct JournalQuery;

#[Object]
impl JournalQuery {
    /// An entry by its id, or null. Needs `accounting.journal.view`.
    async fn journal_entry(&self, ctx: &Context<'_>, id: ID) -> Maybe<JournalEntry> {
        ctx.get(id).await
    }

    /// Entries, drafts included. Needs `accounting.journal.view`.
    async fn journal_entries(
        &self,
        ctx: &Context<'_>,
        filter: Option<JournalEntryFilter>,
        order_by: Option<DocumentOrder>,
    ) -> Result<Connection<JournalEntry>> {
        let snapshot = ctx.snapshot().await?;
        Ok(list::entries(
            &snapshot,
            or_default(filter),
            or_default(order_by),
            &ctx.page()?,
        )
        .await?
        .into())
    }

    /// A line by its id, or null. Needs `accounting.journal.view`.
    async fn journal_line(&self, ctx: &Context<'_>, id: ID) -> Maybe<JournalLine> {
        ctx.get(id).await
    }

    /// Lines across entries. Needs `accounting.journal.view`.
    async fn journal_lines(
        &self,
        ctx: &Context<'_>,
        filter: Option<JournalLineFilter>,
        order_by: Option<JournalLineOrder>,
    ) -> Result<Connection<JournalLine>> {
        let snapshot = ctx.snapshot().await?;
        Ok(list::lines(
            &snapshot,
            or_default(filter),
            or_default(order_by),
            &ctx.page()?,
        )
        .await?
        .into())
    }
}
