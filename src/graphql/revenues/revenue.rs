//! A revenue.

use entity::revenue;
use values::id::RecordId;

use crate::books::revenues;
use crate::graphql::currencies::Denomination;
use crate::graphql::journal::entries_of_document;
use crate::graphql::prelude::*;
use crate::graphql::recognition::{RecognitionPlan, RevenueScheduleStatus, schedule_of_revenue};

enumeration! {
    /// Where a revenue is in its life.
    RevenueStatus = revenue::RevenueStatus {
        /// May change or be deleted, and has posted nothing.
        Draft,
        /// Posted.
        Approved,
        /// Its entry is reversed.
        Cancelled,
    }
}

enumeration! {
    /// How money was paid.
    PaymentMethod = revenue::PaymentMethod {
        /// In cash.
        Cash,
        /// By check.
        Check,
        /// By bank transfer.
        BankTransfer,
        /// By card.
        Card,
        /// In more than one way.
        Mixed,
        /// No money moved, as in an accrual or a draw on unearned revenue.
        None,
    }
}

/// Income recorded on one form. Approving it posts a journal entry.
#[Object(name = "Revenue")]
impl Stored<revenue::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// Such as `REV-2026-0001`, given when it is created.
    async fn document_number(&self) -> &str {
        &self.0.document_number
    }

    #[graphql(flatten)]
    async fn denomination(&self) -> Denomination<'_> {
        Denomination(&self.0.currency, self.0.exchange_rate)
    }

    /// The accounting date.
    async fn date(&self) -> Date {
        Date(self.0.date)
    }

    /// Where it is in its life.
    async fn status(&self) -> RevenueStatus {
        self.0.status.into()
    }

    /// The status in the request's `Accept-Language`.
    async fn status_label(&self, ctx: &Context<'_>) -> &str {
        ctx.label(match self.0.status.into() {
            RevenueStatus::Draft => ("Draft", "مسودة"),
            RevenueStatus::Approved => ("Approved", "معتمد"),
            RevenueStatus::Cancelled => ("Cancelled", "ملغى"),
        })
    }

    /// Rises with each change. Pass it as `expectedVersion` to approve what you saw.
    async fn version(&self) -> i32 {
        to_int(self.0.version)
    }

    /// What was earned, in English.
    async fn description(&self) -> &str {
        &self.0.description
    }

    /// What was earned, in Arabic.
    async fn description_ar(&self) -> Option<&str> {
        self.0.description_ar.as_deref()
    }

    /// The amount before tax.
    async fn amount(&self) -> InCurrency {
        InCurrency::new(self.0.amount, &self.0.currency)
    }

    /// The tax, rounded half away from zero.
    async fn tax_amount(&self) -> InCurrency {
        InCurrency::new(self.0.tax_amount, &self.0.currency)
    }

    /// The amount with its tax.
    async fn total_amount(&self) -> InCurrency {
        InCurrency::new(revenues::total(&self.0), &self.0.currency)
    }

    /// The tax that was added.
    async fn tax_rate(&self, ctx: &Context<'_>) -> Maybe<TaxRate> {
        ctx.optional(self.0.tax_rate_id).await
    }

    /// The percentage that the tax was computed with, even if the rate has changed since.
    async fn tax_percent(&self) -> Option<Decimal> {
        self.0.tax_percent.map(Decimal::percent)
    }

    /// Its category.
    async fn category(&self, ctx: &Context<'_>) -> Result<Category> {
        ctx.one(self.0.category_id).await
    }

    /// The stream of income that it belongs to.
    async fn income_source(&self, ctx: &Context<'_>) -> Maybe<IncomeSource> {
        ctx.optional(self.0.income_source_id).await
    }

    /// The type of revenue, in the company's own words.
    async fn revenue_type(&self) -> Option<&str> {
        self.0.revenue_type.as_deref()
    }

    /// The revenue account that it names itself.
    async fn revenue_account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        ctx.optional(self.0.revenue_account_id).await
    }

    /// How it was paid.
    async fn payment_method(&self) -> PaymentMethod {
        self.0.payment_method.into()
    }

    /// The payment method in the request's `Accept-Language`.
    async fn payment_method_label(&self, ctx: &Context<'_>) -> &str {
        ctx.label(match self.0.payment_method.into() {
            PaymentMethod::Cash => ("Cash", "نقدًا"),
            PaymentMethod::Check => ("Check", "شيك"),
            PaymentMethod::BankTransfer => ("Bank Transfer", "تحويل بنكي"),
            PaymentMethod::Card => ("Card", "بطاقة"),
            PaymentMethod::Mixed => ("Mixed", "مختلط"),
            PaymentMethod::None => ("None", "بدون دفع"),
        })
    }

    /// The account that is debited.
    async fn receiving_account(&self, ctx: &Context<'_>) -> Result<Account> {
        ctx.one(self.0.receiving_account_id).await
    }

    /// The bank account that it went to.
    async fn bank_account(&self, ctx: &Context<'_>) -> Maybe<BankAccount> {
        ctx.optional(self.0.bank_account_id).await
    }

    /// The number of the check.
    async fn check_number(&self) -> Option<&str> {
        self.0.check_number.as_deref()
    }

    /// The customer.
    async fn partner(&self, ctx: &Context<'_>) -> Maybe<Partner> {
        ctx.optional(self.0.partner_id).await
    }

    /// The branch that earned it.
    async fn branch(&self, ctx: &Context<'_>) -> Maybe<Branch> {
        ctx.optional(self.0.branch_id).await
    }

    /// The cost center that earned it.
    async fn cost_center(&self, ctx: &Context<'_>) -> Maybe<CostCenter> {
        ctx.optional(self.0.cost_center_id).await
    }

    /// Remarks.
    async fn notes(&self) -> Option<&str> {
        self.0.notes.as_deref()
    }

    /// How it is earned, if it says.
    async fn recognition(&self) -> Option<RecognitionPlan> {
        RecognitionPlan::read(&self.0.recognition)
    }

    /// Its schedule. Null unless it has a `recognition` or is an accrual.
    async fn schedule(&self, ctx: &Context<'_>) -> Maybe<RevenueSchedule> {
        schedule_of_revenue(ctx, self.0.id).await.transpose()
    }

    /// How far it is earned and billed.
    async fn recognition_status(&self, ctx: &Context<'_>) -> Result<RevenueScheduleStatus> {
        let schedule = schedule_of_revenue(ctx, self.0.id).await?;
        Ok(revenues::recognition_status(
            &self.0,
            schedule.as_ref().map(|schedule| schedule.0.as_ref()),
        )
        .into())
    }

    /// All of its entries: approval, recognition and reversal. Needs `accounting.journal.view`.
    async fn journal_entries(&self, ctx: &Context<'_>) -> Result<List<JournalEntry>> {
        entries_of_document(ctx, self.0.id.any()).await
    }

    /// What its approval posted; `reversedBy` leads to the cancellation. Needs `accounting.journal.view`.
    async fn journal_entry(&self, ctx: &Context<'_>) -> Maybe<JournalEntry> {
        ctx.optional(self.0.journal_entry_id).await
    }

    /// Who created it.
    async fn created_by(&self, ctx: &Context<'_>) -> Result<User> {
        ctx.one(self.0.created_by).await
    }

    /// Who approved it.
    async fn approved_by(&self, ctx: &Context<'_>) -> Maybe<User> {
        ctx.optional(self.0.approved_by).await
    }

    /// When it was approved.
    async fn approved_at(&self) -> Option<DateTime> {
        self.0.approved_at.map(DateTime)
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

    /// When it was deleted. Only the audit log leads to a deleted revenue.
    async fn deleted_at(&self) -> Option<DateTime> {
        self.0.deleted_at.map(DateTime)
    }
}
