//! An invoice.

use entity::invoice;
use values::id::RecordId;

use super::amounts::{InvoiceTotals, TaxBreakdown};
use super::enums::{InvoiceKind, InvoiceStatus};
use crate::books::invoices;
use crate::graphql::company::TaxRounding;
use crate::graphql::currencies::Denomination;
use crate::graphql::journal::entries_of_document;
use crate::graphql::open_items::Settlement;
use crate::graphql::prelude::*;

/// A sales invoice, credit note, bill or vendor credit. Its amounts are in its own currency, and
/// positive on all four.
#[Object(name = "Invoice")]
impl Stored<invoice::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// Such as `INV-2026-0001`, with no gaps in a kind and year. Null until posted.
    async fn number(&self) -> Option<&str> {
        self.0.number.as_deref()
    }

    /// Which way it posts.
    async fn kind(&self) -> InvoiceKind {
        self.0.kind.into()
    }

    /// The kind in the request's `Accept-Language`.
    async fn kind_label(&self, ctx: &Context<'_>) -> &str {
        ctx.label(InvoiceKind::from(self.0.kind).labels())
    }

    /// Where it is in its life.
    async fn status(&self, ctx: &Context<'_>) -> Result<InvoiceStatus> {
        status(ctx, &self.0).await
    }

    /// The status in the request's `Accept-Language`.
    async fn status_label(&self, ctx: &Context<'_>) -> Result<&str> {
        Ok(ctx.label(status(ctx, &self.0).await?.labels()))
    }

    /// Rises with each change. Pass it as `expectedVersion` to approve or post what you saw.
    async fn version(&self) -> i32 {
        to_int(self.0.version)
    }

    #[graphql(flatten)]
    async fn denomination(&self) -> Denomination<'_> {
        Denomination(&self.0.currency, self.0.exchange_rate)
    }

    /// The accounting date.
    async fn date(&self) -> Date {
        Date(self.0.date)
    }

    /// When it falls due.
    async fn due_date(&self) -> Date {
        Date(self.0.due_date)
    }

    /// The terms that give its due date, unless it states one.
    async fn payment_term(&self, ctx: &Context<'_>) -> Maybe<PaymentTerm> {
        ctx.optional(self.0.payment_term_id).await
    }

    /// The customer or supplier. Null for a cash sale by name alone.
    async fn partner(&self, ctx: &Context<'_>) -> Maybe<Partner> {
        ctx.optional(self.0.partner_id).await
    }

    /// Who a cash sale is to, or a cash purchase is from.
    async fn customer_name(&self) -> Option<&str> {
        self.0.customer_name.as_deref()
    }

    /// The customer's reference, or on a bill the vendor's own number.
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

    /// Remarks.
    async fn notes(&self) -> Option<&str> {
        self.0.notes.as_deref()
    }

    /// The stream of income that it belongs to.
    async fn income_source(&self, ctx: &Context<'_>) -> Maybe<IncomeSource> {
        ctx.optional(self.0.income_source_id).await
    }

    /// How it is to be paid.
    async fn pay_type(&self, ctx: &Context<'_>) -> Maybe<PayType> {
        ctx.optional(self.0.pay_type_id).await
    }

    /// The branch, for lines that name none.
    async fn branch(&self, ctx: &Context<'_>) -> Maybe<Branch> {
        ctx.optional(self.0.branch_id).await
    }

    /// The cost center, for lines that name none.
    async fn cost_center(&self, ctx: &Context<'_>) -> Maybe<CostCenter> {
        ctx.optional(self.0.cost_center_id).await
    }

    /// The account for lines that get none otherwise.
    async fn account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        ctx.optional(self.0.account_id).await
    }

    /// The receivable or payable account that it names itself.
    async fn partner_account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        ctx.optional(self.0.partner_account_id).await
    }

    /// The cash account that it names itself.
    async fn cash_account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        ctx.optional(self.0.cash_account_id).await
    }

    /// Whether its prices and discounts include tax.
    async fn prices_include_tax(&self) -> bool {
        self.0.prices_include_tax
    }

    /// Where its tax was rounded: the company's setting when it was last changed.
    async fn tax_rounding(&self) -> TaxRounding {
        self.0.tax_rounding.into()
    }

    /// The discount on the whole document.
    async fn discount_amount(&self) -> InCurrency {
        InCurrency::new(self.0.discount_amount, &self.0.currency)
    }

    /// That discount as a percentage, if it was given as one.
    async fn discount_percent(&self) -> Option<Decimal> {
        self.0.discount_percent.map(Decimal::percent)
    }

    /// Its lines, in order.
    async fn lines(&self, ctx: &Context<'_>) -> Result<List<InvoiceLine>> {
        Ok(Stored::all(ctx.load::<LinesOf>(self.0.id).await?.iter()))
    }

    /// The sums of its lines.
    async fn totals(&self) -> InvoiceTotals {
        self.0.as_ref().into()
    }

    /// Its net amount and tax by rate.
    async fn tax_breakdown(&self, ctx: &Context<'_>) -> Result<List<TaxBreakdown>> {
        Ok(TaxBreakdown::of(
            ctx.load::<LinesOf>(self.0.id)
                .await?
                .iter()
                .map(AsRef::as_ref),
        ))
    }

    /// What is still to be paid, or of a credit still to be applied. Zero before it is posted.
    async fn open_amount(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The end of this date. With none, after every allocation.")] as_of: Option<
            Date,
        >,
    ) -> Result<InCurrency> {
        Ok(Settlement::of(ctx, self.0.journal_entry_id)
            .await?
            .open_amount(as_of, &self.0.currency))
    }

    /// What has settled it, and what undid that, by date.
    async fn allocations(&self, ctx: &Context<'_>) -> Result<List<Allocation>> {
        Ok(Settlement::of(ctx, self.0.journal_entry_id)
            .await?
            .allocations())
    }

    /// On a credit against an invoice, that invoice.
    async fn credited_invoice(&self, ctx: &Context<'_>) -> Maybe<Invoice> {
        ctx.optional(self.0.credited_invoice_id).await
    }

    /// The contract that it bills. Needs `accounting.contracts.view`.
    async fn contract(&self, ctx: &Context<'_>) -> Maybe<Contract> {
        ctx.optional(self.0.contract_id).await
    }

    /// The credits against it, cancelled ones too.
    async fn credits(&self, ctx: &Context<'_>) -> Result<List<Invoice>> {
        Ok(Stored::all(ctx.load::<CreditsOf>(self.0.id).await?.iter()))
    }

    /// What posting it wrote. Null until then, or if it is all zero. Needs `accounting.journal.view`.
    async fn journal_entry(&self, ctx: &Context<'_>) -> Maybe<JournalEntry> {
        ctx.optional(self.0.journal_entry_id).await
    }

    /// All of its entries: that one, its recognition, its reversal and its write-offs.
    /// Needs `accounting.journal.view`.
    async fn journal_entries(&self, ctx: &Context<'_>) -> Result<List<JournalEntry>> {
        entries_of_document(ctx, self.0.id.any()).await
    }

    /// Why it was last rejected, until it is submitted or approved again.
    async fn rejection_reason(&self) -> Option<&str> {
        self.0.rejection_reason.as_deref()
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

    /// Who posted it.
    async fn posted_by(&self, ctx: &Context<'_>) -> Maybe<User> {
        ctx.optional(self.0.posted_by).await
    }

    /// When it was posted.
    async fn posted_at(&self) -> Option<DateTime> {
        self.0.posted_at.map(DateTime)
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

    /// When it was deleted. Only the audit log leads to a deleted draft.
    async fn deleted_at(&self) -> Option<DateTime> {
        self.0.deleted_at.map(DateTime)
    }
}

async fn status(ctx: &Context<'_>, invoice: &invoice::Model) -> Result<InvoiceStatus> {
    Ok(invoices::status_of(
        invoice,
        &Settlement::of(ctx, invoice.journal_entry_id).await?.0,
    )
    .into())
}

rows_of!(LinesOf: invoice_line = invoices::lines_of, by invoice_id: InvoiceId);
rows_of!(CreditsOf: invoice = invoices::credits_of, by credited_invoice_id: InvoiceId);
