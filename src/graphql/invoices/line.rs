//! A line of an invoice, stored or only previewed.

use std::sync::Arc;

use entity::invoice_line;
use values::measure;

use crate::graphql::prelude::*;
use crate::graphql::recognition::{RecognitionPlan, schedule_of_line};

/// A line of an invoice.
#[Object(name = "InvoiceLine")]
impl Stored<invoice_line::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// The invoice that it is on.
    async fn invoice(&self, ctx: &Context<'_>) -> Result<Invoice> {
        ctx.one(self.0.invoice_id).await
    }

    /// Its place on the invoice, from 1.
    async fn position(&self) -> i32 {
        to_int(self.0.position)
    }

    #[graphql(flatten)]
    async fn content(&self) -> InvoicePreviewLine {
        InvoicePreviewLine(Arc::clone(&self.0))
    }

    /// The account that its net amount was posted to. Until then, the one that it names itself.
    async fn account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        ctx.optional(self.0.posted_account_id.or(self.0.account_id))
            .await
    }

    /// The account that its tax was posted to. Until then, the one that it names itself.
    async fn tax_account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        ctx.optional(self.0.posted_tax_account_id.or(self.0.tax_account_id))
            .await
    }

    /// The schedule that its `recognition` made.
    async fn schedule(&self, ctx: &Context<'_>) -> Maybe<RevenueSchedule> {
        schedule_of_line(ctx, self.0.id).await.transpose()
    }

    /// The accrual that it bills. Needs `accounting.revenues.view`.
    async fn accrued_revenue(&self, ctx: &Context<'_>) -> Maybe<Revenue> {
        ctx.optional(self.0.accrued_revenue_id).await
    }

    /// What it cleared of that accrual, in the company's currency.
    /// Until it is posted, what it says that it will.
    async fn accrued_amount(&self) -> Option<Booked> {
        let cleared = self
            .0
            .accrued_revenue_id
            .map(|_| self.0.held_amount)
            .filter(|amount| amount.is_positive());
        cleared.or(self.0.accrued_amount).map(Booked)
    }

    /// On a credit against an invoice, the line that it credits.
    async fn credited_line(&self, ctx: &Context<'_>) -> Maybe<InvoiceLine> {
        ctx.optional(self.0.credited_line_id).await
    }
}

pub struct InvoicePreviewLine(pub Arc<invoice_line::Model>);

/// A line of an unsaved invoice, with its defaults filled in and its amounts computed.
#[Object]
impl InvoicePreviewLine {
    /// The product or service.
    async fn product(&self, ctx: &Context<'_>) -> Maybe<Product> {
        ctx.optional(self.0.product_id).await
    }

    /// The kind of charge.
    async fn pay_code(&self, ctx: &Context<'_>) -> Maybe<PayCode> {
        ctx.optional(self.0.pay_code_id).await
    }

    /// What it is.
    async fn description(&self) -> Option<&str> {
        self.0.description.as_deref()
    }

    /// How many. Null on a credit by amount.
    async fn quantity(&self) -> Option<Decimal> {
        self.0
            .quantity
            .as_deref()
            .map(|quantity| Decimal(measure::read(quantity, 0)))
    }

    /// The price of one, with at least the currency's decimals.
    async fn unit_price(&self, ctx: &Context<'_>) -> Result<Decimal> {
        Ok(Decimal(measure::read(
            &self.0.unit_price,
            ctx.snapshot().await?.currency_of(&self.0.currency).scale,
        )))
    }

    /// Quantity × price, rounded. On a credit against an invoice, what is credited after discounts.
    async fn amount(&self) -> InCurrency {
        InCurrency::new(self.0.amount, &self.0.currency)
    }

    /// Its own discount.
    async fn discount_amount(&self) -> InCurrency {
        InCurrency::new(self.0.discount_amount, &self.0.currency)
    }

    /// Its own discount as a percentage, if it was given as one.
    async fn discount_percent(&self) -> Option<Decimal> {
        self.0.discount_percent.map(Decimal::percent)
    }

    /// Its share of the document's discount.
    async fn document_discount(&self) -> InCurrency {
        InCurrency::new(self.0.document_discount, &self.0.currency)
    }

    /// After discounts and before tax.
    async fn net(&self) -> InCurrency {
        InCurrency::new(self.0.net, &self.0.currency)
    }

    /// Its share of the tax.
    async fn tax(&self) -> InCurrency {
        InCurrency::new(self.0.tax, &self.0.currency)
    }

    /// Net and tax.
    async fn total(&self) -> InCurrency {
        InCurrency::new(self.0.net + self.0.tax, &self.0.currency)
    }

    /// Its tax rate.
    async fn tax_rate(&self, ctx: &Context<'_>) -> Maybe<TaxRate> {
        ctx.optional(self.0.tax_rate_id).await
    }

    /// The percentage that its tax was computed with, even if the rate has changed since.
    async fn tax_percent(&self) -> Option<Decimal> {
        self.0.tax_percent.map(Decimal::percent)
    }

    /// The first day of the service that it bills.
    async fn service_start(&self) -> Option<Date> {
        self.0.service_start.map(Date)
    }

    /// The last day of that service.
    async fn service_end(&self) -> Option<Date> {
        self.0.service_end.map(Date)
    }

    /// How it is earned. Null means when it is posted.
    async fn recognition(&self) -> Option<RecognitionPlan> {
        RecognitionPlan::read(&self.0.recognition)
    }

    /// Its own branch.
    async fn branch(&self, ctx: &Context<'_>) -> Maybe<Branch> {
        ctx.optional(self.0.branch_id).await
    }

    /// Its own cost center.
    async fn cost_center(&self, ctx: &Context<'_>) -> Maybe<CostCenter> {
        ctx.optional(self.0.cost_center_id).await
    }
}
