//! A journal entry.

use entity::journal_entry;
use values::id::AnyId;

use crate::books::journal::list;
use crate::graphql::currencies::Denomination;
use crate::graphql::node::Node;
use crate::graphql::prelude::*;

enumeration! {
    /// Whether an entry counts yet.
    JournalEntryStatus = list::Status {
        /// May change, may be unbalanced, and counts in no balance.
        Draft,
        /// Numbered, balanced and final.
        Posted,
    }
}

enumeration! {
    /// What made an entry.
    JournalEntryOrigin = journal_entry::EntryOrigin {
        /// Written line by line.
        Manual,
        /// Read from a file.
        Import,
        /// Approving a revenue.
        Revenue,
        /// Posting an invoice, bill or credit.
        Invoice,
        /// Recording a payment.
        Payment,
        /// Writing off an open item.
        WriteOff,
        /// Netting a partner.
        Netting,
        /// Recognizing deferred revenue.
        Recognition,
        /// Settling a foreign item at another rate than its own, or undoing that.
        ExchangeDifference,
        /// Bringing foreign items and accounts to a date's rates.
        Revaluation,
        /// Closing a fiscal year, or reopening it.
        Closing,
        /// Reversing an entry or cancelling a document.
        Reversal,
    }
}

/// A set of debits and credits on one date. Once posted, only its note may change.
#[Object(name = "JournalEntry")]
impl Stored<journal_entry::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// Such as `JE-2026-0001`, with no gaps in a year. Null until posted.
    async fn number(&self) -> Option<&str> {
        self.0.number.as_deref()
    }

    #[graphql(flatten)]
    async fn denomination(&self) -> Denomination<'_> {
        Denomination(&self.0.currency, self.0.exchange_rate)
    }

    /// The accounting date.
    async fn date(&self) -> Date {
        Date(self.0.date)
    }

    /// What the entry is for, in English.
    async fn description(&self) -> &str {
        &self.0.description
    }

    /// What the entry is for, in Arabic.
    async fn description_ar(&self) -> Option<&str> {
        self.0.description_ar.as_deref()
    }

    /// The number of its document, or of an outside one.
    async fn reference(&self) -> Option<&str> {
        self.0.reference.as_deref()
    }

    /// A remark.
    async fn note(&self) -> Option<&str> {
        self.0.note.as_deref()
    }

    /// Whether it counts yet.
    async fn status(&self) -> JournalEntryStatus {
        list::status_of(&self.0).into()
    }

    /// The status in the request's `Accept-Language`.
    async fn status_label(&self, ctx: &Context<'_>) -> &str {
        ctx.label(match list::status_of(&self.0) {
            list::Status::Draft => ("Draft", "مسودة"),
            list::Status::Posted => ("Posted", "مرحّل"),
        })
    }

    /// What made it.
    async fn origin(&self) -> JournalEntryOrigin {
        self.0.origin.into()
    }

    /// Whether an import took it for another system's closing entry, which the income statement and the
    /// cash flow leave out.
    async fn is_imported_closing(&self) -> bool {
        self.0.is_imported_closing
    }

    /// Rises with each change to a draft. Pass it as `expectedVersion`.
    async fn version(&self) -> i32 {
        to_int(self.0.version)
    }

    /// Its lines, in order.
    async fn lines(&self, ctx: &Context<'_>) -> Result<List<JournalLine>> {
        Ok(Stored::all(ctx.load::<LinesOf>(self.0.id).await?.iter()))
    }

    /// The sum of its debits, in the company's currency.
    async fn total_debit(&self) -> Booked {
        Booked(self.0.total_debit)
    }

    /// The sum of its credits, in the company's currency.
    async fn total_credit(&self) -> Booked {
        Booked(self.0.total_credit)
    }

    /// Whether debits equal credits. Always true once posted.
    async fn is_balanced(&self) -> bool {
        self.0.total_debit == self.0.total_credit
    }

    /// The document that posted it. Needs the permission to view that document.
    async fn source(&self, ctx: &Context<'_>) -> Maybe<Node> {
        match list::source_of(&self.0) {
            Ok(source) => Node::referred_to(ctx, source?).await.transpose(),
            Err(error) => Some(Err(error)),
        }
    }

    /// The entry that this one reverses.
    async fn reverses(&self, ctx: &Context<'_>) -> Maybe<JournalEntry> {
        ctx.optional(self.0.reverses_id).await
    }

    /// The entry that reverses this one.
    async fn reversed_by(&self, ctx: &Context<'_>) -> Maybe<JournalEntry> {
        let reversals = ctx.load::<ReversalsOf>(self.0.id).await;
        reversals
            .map(|reversals| reversals.first().cloned().map(Stored))
            .transpose()
    }

    /// Who created it.
    async fn created_by(&self, ctx: &Context<'_>) -> Result<User> {
        ctx.one(self.0.created_by).await
    }

    /// Who posted it.
    async fn posted_by(&self, ctx: &Context<'_>) -> Maybe<User> {
        ctx.optional(self.0.posted_by).await
    }

    /// When it was posted.
    async fn posted_at(&self) -> Option<DateTime> {
        self.0.posted_at.map(DateTime)
    }

    #[graphql(flatten)]
    async fn stamps(&self) -> Stamps {
        Stamps(Ok((self.0.created_at, self.0.updated_at)))
    }
}

/// Every entry that a document has posted.
pub async fn entries_of_document(ctx: &Context<'_>, document: AnyId) -> Result<List<JournalEntry>> {
    Ok(Stored::all(ctx.load::<EntriesOf>(document).await?.iter()))
}

rows_of!(LinesOf: journal_line = list::lines_of_entries, by entry_id: JournalEntryId);
rows_of!(ReversalsOf: journal_entry = list::reversals_of, by reverses_id: JournalEntryId);
rows_of!(EntriesOf: journal_entry = list::entries_of_documents, by source_id: AnyId);
