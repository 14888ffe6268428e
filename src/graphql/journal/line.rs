//! A journal line, stored or only previewed.

use entity::journal_line;

use crate::graphql::currencies::OwnAmount;
use crate::graphql::open_items::Settlement;
use crate::graphql::prelude::*;

/// One debit or credit of an entry.
#[Object(name = "JournalLine")]
impl Stored<journal_line::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// The entry that it is in. Needs `accounting.journal.view`.
    async fn entry(&self, ctx: &Context<'_>) -> Result<JournalEntry> {
        ctx.one(self.0.entry_id).await
    }

    /// The entry's date.
    async fn date(&self) -> Date {
        Date(self.0.date)
    }

    #[graphql(flatten)]
    async fn posting(&self) -> PreviewLine {
        PreviewLine(self.0.clone())
    }

    /// What has settled a receivable or payable, and what undid that, by date.
    async fn allocations(&self, ctx: &Context<'_>) -> Result<List<Allocation>> {
        let entry = self.0.open_until.map(|_| self.0.entry_id);
        Ok(Settlement::of(ctx, entry)
            .await?
            .of_line(self.0.id)
            .allocations())
    }

    /// When it was posted.
    async fn posted_at(&self) -> Option<DateTime> {
        self.0.posted_at.map(DateTime)
    }

    /// A remark.
    async fn note(&self) -> Option<&str> {
        self.0.note.as_deref()
    }
}

pub struct PreviewLine(pub std::sync::Arc<journal_line::Model>);

/// A line that would be posted.
#[Object]
impl PreviewLine {
    /// The account.
    async fn account(&self, ctx: &Context<'_>) -> Result<Account> {
        ctx.one(self.0.account_id).await
    }

    /// The debit in the company's currency, or zero.
    async fn debit(&self) -> Booked {
        Booked(self.0.debit)
    }

    /// The credit in the company's currency, or zero.
    async fn credit(&self) -> Booked {
        Booked(self.0.credit)
    }

    #[graphql(flatten)]
    async fn own_amount(&self) -> OwnAmount<'_> {
        OwnAmount(&self.0)
    }

    /// The partner concerned.
    async fn partner(&self, ctx: &Context<'_>) -> Maybe<Partner> {
        ctx.optional(self.0.partner_id).await
    }

    /// When a receivable or payable falls due.
    async fn due_date(&self) -> Option<Date> {
        self.0.due_date.map(Date)
    }

    /// The branch concerned.
    async fn branch(&self, ctx: &Context<'_>) -> Maybe<Branch> {
        ctx.optional(self.0.branch_id).await
    }

    /// The cost center concerned.
    async fn cost_center(&self, ctx: &Context<'_>) -> Maybe<CostCenter> {
        ctx.optional(self.0.cost_center_id).await
    }

    /// The stream of income that a sale's line belongs to.
    async fn income_source(&self, ctx: &Context<'_>) -> Maybe<IncomeSource> {
        ctx.optional(self.0.income_source_id).await
    }

    /// The product that was sold or bought.
    async fn product(&self, ctx: &Context<'_>) -> Maybe<Product> {
        ctx.optional(self.0.product_id).await
    }

    /// The category of that product, or of the revenue.
    async fn category(&self, ctx: &Context<'_>) -> Maybe<Category> {
        ctx.optional(self.0.category_id).await
    }

    /// What the line is for.
    async fn description(&self) -> Option<&str> {
        self.0.description.as_deref()
    }
}
