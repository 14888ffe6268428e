//! An allocation, and how far a document is settled.

use std::collections::HashMap;
use std::sync::Arc;

use entity::allocation;
use values::amount::DocumentAmount;
use values::global_id::GlobalId;
use values::id::{JournalEntryId, JournalLineId};

use crate::books::open_items::{self, Item};
use crate::graphql::currencies;
use crate::graphql::node::Node;
use crate::graphql::prelude::*;

/// Settles part of a debit with part of a credit of one partner and account, from a date on. It
/// never changes: a negative one undoes it.
#[Object(name = "Allocation")]
impl Stored<allocation::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// The date from which it counts.
    async fn date(&self) -> Date {
        Date(self.0.date)
    }

    /// What it settles. Negative when it undoes another.
    async fn amount(&self) -> InCurrency {
        InCurrency::new(self.0.amount, &self.0.currency)
    }

    /// The ISO 4217 code of the currency of its amount and of both lines.
    async fn currency(&self, ctx: &Context<'_>) -> Result<String> {
        currencies::code(ctx, &self.0.currency).await
    }

    /// The exchange difference that it realised, in the company's currency. Negative for a loss.
    async fn exchange_gain(&self) -> Booked {
        Booked(self.0.booked_credit - self.0.booked_debit)
    }

    /// The entry that posted that difference. Needs `accounting.journal.view`.
    async fn exchange_entry(&self, ctx: &Context<'_>) -> Maybe<JournalEntry> {
        ctx.optional(self.0.difference_entry_id).await
    }

    /// The debit, such as a sales invoice's. Needs `accounting.journal.view`.
    async fn debit_line(&self, ctx: &Context<'_>) -> Result<JournalLine> {
        ctx.one(self.0.debit_line_id).await
    }

    /// The credit, such as a receipt's. Needs `accounting.journal.view`.
    async fn credit_line(&self, ctx: &Context<'_>) -> Result<JournalLine> {
        ctx.one(self.0.credit_line_id).await
    }

    /// The document that posted the debit. Needs the permission to view that document.
    async fn debit_source(&self, ctx: &Context<'_>) -> Maybe<Node> {
        source_of_line(ctx, self.0.debit_line_id).await
    }

    /// The document that posted the credit. Needs the permission to view that document.
    async fn credit_source(&self, ctx: &Context<'_>) -> Maybe<Node> {
        source_of_line(ctx, self.0.credit_line_id).await
    }

    /// The allocation that this one undoes. Needs `accounting.allocations.view`.
    async fn undoes(&self, ctx: &Context<'_>) -> Maybe<Allocation> {
        ctx.optional(self.0.undoes_id).await
    }

    /// Who made it.
    async fn created_by(&self, ctx: &Context<'_>) -> Result<User> {
        ctx.one(self.0.created_by).await
    }

    /// When it was made.
    async fn created_at(&self) -> DateTime {
        DateTime(self.0.created_at)
    }
}

pub async fn source_of_line(ctx: &Context<'_>, line: JournalLineId) -> Maybe<Node> {
    match ctx.load::<SourceOfLine>(line).await {
        Ok(source) => Node::referred_to(ctx, source?).await.transpose(),
        Err(error) => Some(Err(error)),
    }
}

struct SourceOfLine;

impl Lookup for SourceOfLine {
    type Key = JournalLineId;
    type Found = Option<GlobalId>;

    async fn fetch(snapshot: &Snapshot, lines: &[JournalLineId]) -> Result<Vec<Self::Found>> {
        open_items::sources_of_lines(snapshot, lines).await
    }
}

/// The open items of a document's entry.
#[derive(Clone, Default)]
pub struct Settlement(pub Arc<[Item]>);

impl Settlement {
    pub async fn of(ctx: &Context<'_>, entry: Option<JournalEntryId>) -> Result<Self> {
        match entry {
            Some(entry) => ctx.load::<Self>(entry).await,
            None => Ok(Self::default()),
        }
    }

    pub fn of_line(&self, line: JournalLineId) -> Self {
        Self(
            self.0
                .iter()
                .filter(|item| item.line.id == line)
                .cloned()
                .collect(),
        )
    }

    pub fn open_amount(&self, as_of: Option<Date>, currency: &Option<String>) -> InCurrency {
        // A payment may have lines on both sides, and its first is on its own.
        let first = self.0.iter().min_by_key(|item| item.line.id);
        let open = |item: &Item| item.sign() * item.open_on(as_of.into_books());
        InCurrency::new(
            first.map_or(1, Item::sign) * self.0.iter().map(open).sum::<DocumentAmount>(),
            currency,
        )
    }

    pub fn allocations(&self) -> List<Allocation> {
        let mut allocations: Vec<&allocation::Model> =
            self.0.iter().flat_map(|item| &item.allocations).collect();
        allocations.sort_by_key(|allocation| (allocation.date, allocation.id));
        allocations
            .into_iter()
            .map(|allocation| allocation.clone().into())
            .collect()
    }
}

impl Lookup for Settlement {
    type Key = JournalEntryId;
    type Found = Self;

    async fn fetch(snapshot: &Snapshot, entries: &[JournalEntryId]) -> Result<Vec<Self>> {
        let mut by_entry: HashMap<_, Vec<Item>> = HashMap::new();
        for item in open_items::items_of_entries(snapshot, entries).await? {
            by_entry.entry(item.line.entry_id).or_default().push(item);
        }
        Ok(entries
            .iter()
            .map(|entry| Self(by_entry.remove(entry).unwrap_or_default().into()))
            .collect())
    }
}
