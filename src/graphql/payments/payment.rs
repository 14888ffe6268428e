//! A payment.

use entity::payment;

use crate::books::payments;
use crate::graphql::currencies::Denomination;
use crate::graphql::open_items::Settlement;
use crate::graphql::prelude::*;
use crate::graphql::receivables::PartnerSide;

enumeration! {
    /// Which way money moves.
    PaymentDirection = payment::PaymentDirection {
        /// To the company. Numbered `REC-…`.
        Received,
        /// From the company. Numbered `PAY-…`.
        Paid,
    }
}

enumeration! {
    /// Whether a payment stands.
    PaymentStatus = payment::PaymentStatus {
        /// Posted.
        Posted,
        /// Its entry is reversed and its allocations are undone.
        Cancelled,
    }
}

/// Money received from a partner or paid to one.
#[Object(name = "Payment")]
impl Stored<payment::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// Such as `REC-2026-0001`, with no gaps in a direction and year.
    async fn number(&self) -> &str {
        &self.0.number
    }

    /// Which way the money moved.
    async fn direction(&self) -> PaymentDirection {
        self.0.direction.into()
    }

    /// The side of the partner that it is on. A customer's refund is paid on the receivable side.
    async fn side(&self) -> PartnerSide {
        payments::side_of(&self.0).into()
    }

    /// Whether it stands.
    async fn status(&self) -> PaymentStatus {
        self.0.status.into()
    }

    /// The status in the request's `Accept-Language`.
    async fn status_label(&self, ctx: &Context<'_>) -> &str {
        ctx.label(match self.0.status.into() {
            PaymentStatus::Posted => ("Posted", "مرحّلة"),
            PaymentStatus::Cancelled => ("Cancelled", "ملغاة"),
        })
    }

    #[graphql(flatten)]
    async fn denomination(&self) -> Denomination<'_> {
        Denomination(&self.0.currency, self.0.exchange_rate)
    }

    /// The accounting date.
    async fn date(&self) -> Date {
        Date(self.0.date)
    }

    /// Who paid or was paid.
    async fn partner(&self, ctx: &Context<'_>) -> Result<Partner> {
        ctx.one(self.0.partner_id).await
    }

    /// What it takes off the partner's balance, tax withheld included.
    async fn amount(&self) -> InCurrency {
        InCurrency::new(self.0.amount, &self.0.currency)
    }

    /// The part of the amount that was withheld as tax.
    async fn withheld_amount(&self) -> InCurrency {
        InCurrency::new(self.0.withheld_amount, &self.0.currency)
    }

    /// The bank's fee, which the company bears.
    async fn fee_amount(&self) -> InCurrency {
        InCurrency::new(self.0.fee_amount, &self.0.currency)
    }

    /// What `account` moved by, after the tax withheld and the fee.
    async fn cash_amount(&self) -> InCurrency {
        InCurrency::new(payments::cash_amount(&self.0), &self.0.currency)
    }

    /// The cash or bank account.
    async fn account(&self, ctx: &Context<'_>) -> Result<Account> {
        ctx.one(self.0.account_id).await
    }

    /// The part of the amount that settles nothing yet.
    async fn unapplied_amount(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The end of this date. With none, after every allocation.")] as_of: Option<
            Date,
        >,
    ) -> Result<InCurrency> {
        Ok(Settlement::of(ctx, Some(self.0.journal_entry_id))
            .await?
            .open_amount(as_of, &self.0.currency))
    }

    /// What it has settled, and what undid that, by date.
    async fn allocations(&self, ctx: &Context<'_>) -> Result<List<Allocation>> {
        Ok(Settlement::of(ctx, Some(self.0.journal_entry_id))
            .await?
            .allocations())
    }

    /// How it was paid.
    async fn pay_type(&self, ctx: &Context<'_>) -> Maybe<PayType> {
        ctx.optional(self.0.pay_type_id).await
    }

    /// The check's or the transfer's number.
    async fn reference(&self) -> Option<&str> {
        self.0.reference.as_deref()
    }

    /// What it is for, in English.
    async fn description(&self) -> Option<&str> {
        self.0.description.as_deref()
    }

    /// What it is for, in Arabic.
    async fn description_ar(&self) -> Option<&str> {
        self.0.description_ar.as_deref()
    }

    /// The branch.
    async fn branch(&self, ctx: &Context<'_>) -> Maybe<Branch> {
        ctx.optional(self.0.branch_id).await
    }

    /// The cost center.
    async fn cost_center(&self, ctx: &Context<'_>) -> Maybe<CostCenter> {
        ctx.optional(self.0.cost_center_id).await
    }

    /// What it posted; `reversedBy` leads to the cancellation. Needs `accounting.journal.view`.
    async fn journal_entry(&self, ctx: &Context<'_>) -> Result<JournalEntry> {
        ctx.one(self.0.journal_entry_id).await
    }

    /// Who created it.
    async fn created_by(&self, ctx: &Context<'_>) -> Result<User> {
        ctx.one(self.0.created_by).await
    }

    /// Who cancelled it.
    async fn cancelled_by(&self, ctx: &Context<'_>) -> Maybe<User> {
        ctx.optional(self.0.cancelled_by).await
    }

    /// When it was cancelled.
    async fn cancelled_at(&self) -> Option<DateTime> {
        self.0.cancelled_at.map(DateTime)
    }

    #[graphql(flatten)]
    async fn stamps(&self) -> Stamps {
        Stamps(Ok((self.0.created_at, self.0.updated_at)))
    }
}
