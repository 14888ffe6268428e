//! A schedule and its slices.

use entity::{recognition_slice, revenue_schedule};
use values::id::{InvoiceLineId, RevenueId};
use values::percent::Percent;

use super::plan::RecognitionMethod;
use crate::books::recognition;
use crate::graphql::prelude::*;

enumeration! {
    /// How far an amount is earned and billed.
    RevenueScheduleStatus = revenue_schedule::ScheduleStatus {
        /// Its document is not posted.
        Draft,
        /// Billed, with a part still unearned.
        Deferred,
        /// Earned, with a part still unbilled.
        Accrued,
        /// Earned and billed.
        Recognized,
        /// Wholly credited or cancelled.
        Reversed,
    }
}

/// How the net amount of an invoice line or a revenue is earned. Whoever may view the document sees
/// its schedule.
#[Object(name = "RevenueSchedule")]
impl Stored<revenue_schedule::Model> {
    /// An opaque id, unique across all types. A draft's changes whenever its document does.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// How far it is earned and billed.
    async fn status(&self) -> RevenueScheduleStatus {
        self.0.status.into()
    }

    /// The status in the request's `Accept-Language`.
    async fn status_label(&self, ctx: &Context<'_>) -> &str {
        ctx.label(match self.0.status.into() {
            RevenueScheduleStatus::Draft => ("Draft", "مسودة"),
            RevenueScheduleStatus::Deferred => ("Deferred", "مؤجل"),
            RevenueScheduleStatus::Accrued => ("Accrued", "مستحق"),
            RevenueScheduleStatus::Recognized => ("Recognized", "محقق"),
            RevenueScheduleStatus::Reversed => ("Reversed", "معكوس"),
        })
    }

    /// The way of earning it.
    async fn method(&self) -> RecognitionMethod {
        self.0.method.into()
    }

    /// The number of its document. Null until that is posted.
    async fn reference(&self) -> Option<&str> {
        self.0.reference.as_deref()
    }

    /// The description of its line or revenue.
    async fn description(&self) -> Option<&str> {
        self.0.description.as_deref()
    }

    /// The first day. Milestones need none.
    async fn start(&self) -> Option<Date> {
        self.0.start_date.map(Date)
    }

    /// The last day. Milestones need none.
    async fn end(&self) -> Option<Date> {
        self.0.end_date.map(Date)
    }

    /// The whole amount: `recognizedAmount`, `creditedAmount` and `remainingAmount` together.
    async fn amount(&self) -> Booked {
        Booked(self.0.amount)
    }

    /// What its posted slices have moved to revenue.
    async fn recognized_amount(&self) -> Booked {
        Booked(self.0.recognized_amount)
    }

    /// What credits or a cancellation took before it was recognized.
    async fn credited_amount(&self) -> Booked {
        Booked(self.0.credited_amount)
    }

    /// What is neither recognized nor credited: its slices to come, and what lies beyond its contract's end.
    async fn remaining_amount(&self) -> Booked {
        Booked(recognition::remaining(&self.0))
    }

    /// What credits or a cancellation took back of `recognizedAmount`.
    async fn reversed_amount(&self) -> Booked {
        Booked(self.0.reversed_amount)
    }

    /// What invoices have yet to bill of an accrual. Zero for anything else.
    async fn unbilled_amount(&self) -> Booked {
        Booked(recognition::unbilled(&self.0))
    }

    /// Its slices, in order, without those that a credit or its contract's end has left nothing to earn.
    async fn slices(&self, ctx: &Context<'_>) -> Result<List<RecognitionSlice>> {
        Ok(Stored::all(ctx.load::<SlicesOf>(self.0.id).await?.iter()))
    }

    /// The line that it belongs to. Needs `accounting.invoices.view`.
    async fn invoice_line(&self, ctx: &Context<'_>) -> Maybe<InvoiceLine> {
        ctx.optional(self.0.invoice_line_id).await
    }

    /// The revenue that it belongs to. Needs `accounting.revenues.view`.
    async fn revenue(&self, ctx: &Context<'_>) -> Maybe<Revenue> {
        ctx.optional(self.0.revenue_id).await
    }

    /// The customer.
    async fn partner(&self, ctx: &Context<'_>) -> Maybe<Partner> {
        ctx.optional(self.0.partner_id).await
    }

    /// The product.
    async fn product(&self, ctx: &Context<'_>) -> Maybe<Product> {
        ctx.optional(self.0.product_id).await
    }

    /// The account that it is earned in. Null until its document is posted.
    async fn revenue_account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        ctx.optional(self.0.revenue_account_id).await
    }

    /// The unearned or accrued revenue account that holds it meanwhile.
    async fn holding_account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        ctx.optional(self.0.holding_account_id).await
    }

    #[graphql(flatten)]
    async fn stamps(&self) -> Stamps {
        Stamps(Ok((self.0.created_at, self.0.updated_at)))
    }
}

/// A month or a milestone of a schedule. Once it is posted, only an entry of its own undoes it.
#[Object(name = "RecognitionSlice")]
impl Stored<recognition_slice::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// Its schedule. Needs `accounting.recognition.view`.
    async fn schedule(&self, ctx: &Context<'_>) -> Result<RevenueSchedule> {
        ctx.one(self.0.schedule_id).await
    }

    /// The name of a milestone.
    async fn name(&self) -> Option<&str> {
        self.0.name.as_deref()
    }

    /// The percentage of a milestone.
    async fn percent(&self) -> Option<Decimal> {
        self.0
            .name
            .as_ref()
            .map(|_| Decimal::percent(Percent::from_ten_thousandths(self.0.weight)))
    }

    /// When it is earned. Null for a milestone until it is completed.
    async fn date(&self) -> Option<Date> {
        self.0.date.map(Date)
    }

    /// When the forecast expects a milestone.
    async fn expected_date(&self) -> Option<Date> {
        self.0.expected_date.map(Date)
    }

    /// What it moves to revenue.
    async fn amount(&self) -> Booked {
        Booked(self.0.amount)
    }

    /// The date that it was posted on: later than `date` if that was locked or before its document,
    /// and earlier if its contract ended first.
    async fn posted_on(&self) -> Option<Date> {
        self.0.posted_on.map(Date)
    }

    /// The entry that recognized it. Null until then, or if it is zero. Needs `accounting.journal.view`.
    async fn journal_entry(&self, ctx: &Context<'_>) -> Maybe<JournalEntry> {
        ctx.optional(self.0.journal_entry_id).await
    }
}

pub async fn schedule_of_line(
    ctx: &Context<'_>,
    line: InvoiceLineId,
) -> Result<Option<RevenueSchedule>> {
    Ok(ctx.load::<OfLine>(line).await?.first().cloned().map(Stored))
}

pub async fn schedule_of_revenue(
    ctx: &Context<'_>,
    revenue: RevenueId,
) -> Result<Option<RevenueSchedule>> {
    Ok(ctx
        .load::<OfRevenue>(revenue)
        .await?
        .first()
        .cloned()
        .map(Stored))
}

rows_of!(OfLine: revenue_schedule = recognition::of_lines, by invoice_line_id: InvoiceLineId);
rows_of!(OfRevenue: revenue_schedule = recognition::of_revenues, by revenue_id: RevenueId);
rows_of!(SlicesOf: recognition_slice = recognition::slices_of, by schedule_id: RevenueScheduleId);
