//! The root fields that write the journal.

use entity::{journal_entry, journal_line};

use super::inputs::{
    JournalEntryCreateInput, JournalEntryUpdateInput, JournalLineInput, JournalLineUpdateInput,
};
use crate::books::journal::notes;
use crate::books::manual_entries;
use crate::graphql::payload::Answer;
use crate::graphql::prelude::*;

payload! {
    /// The result of a change to the journal.
    JournalEntryPayload { journal_entry: JournalEntry }
}

/// For a mutation that may have nothing to post.
impl From<Answer<Option<journal_entry::Model>>> for JournalEntryPayload {
    fn from(answer: Answer<Option<journal_entry::Model>>) -> Self {
        answer
            .transpose()
            .map_or(Self::new(None, Vec::new()), Self::from)
    }
}

payload! {
    /// The result of a change to a line's note.
    JournalLinePayload { journal_line: JournalLine }
}

#[derive(Default)]
pub struct JournalMutation;

#[Object]
impl JournalMutation {
    /// Saves a draft, which may be unbalanced, or with `post` posts its lines at once.
    /// Needs `accounting.journal.create`, and to post also `accounting.journal.post`.
    async fn journal_entry_create(
        &self,
        ctx: &Context<'_>,
        input: JournalEntryCreateInput,
        #[graphql(default, desc = "Whether to post it in the same step.")] post: bool,
    ) -> Mutated<JournalEntryPayload> {
        ctx.mutate(|write| manual_entries::create(write, input.into_books(), post))
            .await
    }

    /// Changes a draft. Posts nothing. Needs `accounting.journal.update`.
    async fn journal_entry_update(
        &self,
        ctx: &Context<'_>,
        id: ID,
        input: JournalEntryUpdateInput,
        expected_version: Option<i32>,
    ) -> Mutated<JournalEntryPayload> {
        ctx.mutate(|write| {
            manual_entries::update(write, id.into_books(), input.into_books(), expected_version)
        })
        .await
    }

    /// Deletes a draft. Posts nothing. Needs `accounting.journal.delete`.
    async fn journal_entry_delete(
        &self,
        ctx: &Context<'_>,
        id: ID,
        expected_version: Option<i32>,
    ) -> Mutated<DeletePayload> {
        ctx.mutate(|write| manual_entries::delete(write, id.into_books(), expected_version))
            .await
    }

    /// Numbers a balanced draft and posts its lines. Needs `accounting.journal.post`.
    async fn journal_entry_post(
        &self,
        ctx: &Context<'_>,
        id: ID,
        expected_version: Option<i32>,
    ) -> Mutated<JournalEntryPayload> {
        ctx.mutate(|write| manual_entries::post(write, id.into_books(), expected_version))
            .await
    }

    /// Posts the mirror of an entry and returns that reversal. A document's entry is reversed by
    /// cancelling the document. Needs `accounting.journal.reverse`.
    async fn journal_entry_reverse(
        &self,
        ctx: &Context<'_>,
        id: ID,
        #[graphql(desc = "The reversal's date: today unless given, and never before the entry.")]
        date: Option<Date>,
    ) -> Mutated<JournalEntryPayload> {
        ctx.mutate(|write| manual_entries::reverse(write, id.into_books(), date.into_books()))
            .await
    }

    /// Sets the note of an entry, even a posted one. Posts nothing. Needs `accounting.journal.annotate`.
    async fn journal_entry_annotate(
        &self,
        ctx: &Context<'_>,
        id: ID,
        #[graphql(desc = "The new note. With none, it is cleared.")] note: Option<String>,
    ) -> Mutated<JournalEntryPayload> {
        ctx.mutate(|write| notes::annotate::<journal_entry::Model>(write, id.into_books(), note))
            .await
    }

    /// Adds a line to the end of a draft. Posts nothing. Needs `accounting.journal.update`.
    async fn journal_line_add(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The draft.")] entry_id: ID,
        input: JournalLineInput,
        expected_version: Option<i32>,
    ) -> Mutated<JournalEntryPayload> {
        ctx.mutate(|write| {
            manual_entries::add_line(
                write,
                entry_id.into_books(),
                input.into_books(),
                expected_version,
            )
        })
        .await
    }

    /// Changes a line of a draft. Posts nothing. Needs `accounting.journal.update`.
    async fn journal_line_update(
        &self,
        ctx: &Context<'_>,
        id: ID,
        input: JournalLineUpdateInput,
        expected_version: Option<i32>,
    ) -> Mutated<JournalEntryPayload> {
        ctx.mutate(|write| {
            manual_entries::update_line(
                write,
                id.into_books(),
                input.into_books(),
                expected_version,
            )
        })
        .await
    }

    /// Removes a line from a draft. Posts nothing. Needs `accounting.journal.update`.
    async fn journal_line_remove(
        &self,
        ctx: &Context<'_>,
        id: ID,
        expected_version: Option<i32>,
    ) -> Mutated<JournalEntryPayload> {
        ctx.mutate(|write| manual_entries::remove_line(write, id.into_books(), expected_version))
            .await
    }

    /// Sets the note of a line, even a posted one. Posts nothing. Needs `accounting.journal.annotate`.
    async fn journal_line_annotate(
        &self,
        ctx: &Context<'_>,
        id: ID,
        #[graphql(desc = "The new note. With none, it is cleared.")] note: Option<String>,
    ) -> Mutated<JournalLinePayload> {
        ctx.mutate(|write| notes::annotate::<journal_line::Model>(write, id.into_books(), note))
            .await
    }
}
