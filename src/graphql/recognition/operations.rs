//! The root fields of revenue recognition.

use super::RevenueScheduleStatus;
use super::plan::RecognitionMethod;
use crate::books::foundation::Summary;
use crate::books::recognition::{self, Due, Preview, Run};
use crate::graphql::payload::Answer;
use crate::graphql::prelude::*;
use crate::graphql::runs::RunFailures;

input! {
    /// Conditions on schedules.
    RevenueScheduleFilter = recognition::Filter {
        /// Any of these statuses.
        status: Option<Vec<RevenueScheduleStatus>>,
        /// Any of these methods.
        method: Option<Vec<RecognitionMethod>>,
        /// Of this invoice.
        invoice_id: Option<ID>,
        /// Of this partner.
        partner_id: Option<ID>,
        /// For this product.
        product_id: Option<ID>,
        /// From this income source.
        income_source_id: Option<ID>,
    }
}

payload! {
    /// The result of a change to a schedule.
    RevenueSchedulePayload { schedule: RevenueSchedule }
}

/// What a recognition run posted.
#[derive(Default, SimpleObject)]
pub struct RecognitionRunPayload {
    /// The amount that it moved to revenue. Null when there are `userErrors`.
    recognized: Option<Booked>,
    /// The date that it ran through: the one asked for, or today if that is earlier.
    through: Option<Date>,
    /// How many entries it posted.
    entry_count: i32,
    #[graphql(flatten)]
    failures: RunFailures,
    /// The business rules that were broken. Empty on success.
    user_errors: Vec<UserError>,
}

impl From<Answer<Summary<Run>>> for RecognitionRunPayload {
    fn from(answer: Answer<Summary<Run>>) -> Self {
        match answer {
            Ok(Summary(run)) => Self {
                recognized: Some(Booked(run.recognized)),
                through: Some(Date(run.through)),
                entry_count: to_int(run.entries),
                failures: run.failures.into(),
                user_errors: Vec::new(),
            },
            Err(user_errors) => Self {
                user_errors,
                ..Self::default()
            },
        }
    }
}

pub struct RecognitionPreview(Preview);

/// What a recognition run would post.
#[Object]
impl RecognitionPreview {
    /// The amount that it would move to revenue.
    async fn recognized(&self) -> Booked {
        Booked(self.0.run.recognized)
    }

    /// The date that it would run through: the one asked for, or today if that is earlier.
    async fn through(&self) -> Date {
        Date(self.0.run.through)
    }

    /// Its entries, by date.
    async fn entries(&self, ctx: &Context<'_>) -> Result<Connection<DueRecognition>> {
        Ok(self
            .0
            .entries(&*ctx.snapshot().await?, &ctx.page()?)?
            .map(DueRecognition)
            .into())
    }

    #[graphql(flatten)]
    async fn failures(&self) -> RunFailures {
        self.0.run.failures.clone().into()
    }
}

pub struct DueRecognition(Due);

/// An entry that would debit a schedule's `holdingAccount` and credit its `revenueAccount`.
#[Object]
impl DueRecognition {
    /// The schedule.
    async fn schedule(&self, ctx: &Context<'_>) -> Result<RevenueSchedule> {
        ctx.one(self.0.schedule).await
    }

    /// The entry's date.
    async fn date(&self) -> Date {
        Date(self.0.date)
    }

    /// The sum of the slices that it would post.
    async fn amount(&self) -> Booked {
        Booked(self.0.amount)
    }
}

#[derive(Default)]
pub struct RecognitionQuery;

#[Object]
impl RecognitionQuery {
    /// A schedule by its id, or null. Needs `accounting.recognition.view`.
    async fn revenue_schedule(&self, ctx: &Context<'_>, id: ID) -> Maybe<RevenueSchedule> {
        ctx.get(id).await
    }

    /// Schedules, newest first. Needs `accounting.recognition.view`.
    async fn revenue_schedules(
        &self,
        ctx: &Context<'_>,
        filter: Option<RevenueScheduleFilter>,
    ) -> Result<Connection<RevenueSchedule>> {
        Ok(
            recognition::list(&*ctx.snapshot().await?, or_default(filter), &ctx.page()?)
                .await?
                .into(),
        )
    }

    /// What `recognitionRun` would post. Stores nothing. Needs `accounting.recognition.view`.
    async fn recognition_preview(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The last date that counts as due.")] through: Date,
    ) -> Result<RecognitionPreview> {
        recognition::preview(&*ctx.snapshot().await?, through.0)
            .await
            .map(RecognitionPreview)
    }
}

#[derive(Default)]
pub struct RecognitionMutation;

#[Object]
impl RecognitionMutation {
    /// Posts every slice that is due and not posted yet, from unearned revenue to revenue. It is safe
    /// to repeat, and a long run is stored in parts. Needs `accounting.recognition.run`.
    async fn recognition_run(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The last date that counts as due. Nothing past today does.")]
        through: Date,
    ) -> Mutated<RecognitionRunPayload> {
        ctx.mutate(|write| recognition::run(write, Some(through.0)))
            .await
    }

    /// Recognizes what a schedule holds for the days beyond its contract's end, once that will not be refunded.
    /// Posts it from unearned revenue to revenue. Needs `accounting.recognition.complete`.
    async fn revenue_schedule_release(
        &self,
        ctx: &Context<'_>,
        id: ID,
        #[graphql(desc = "When it is earned: from the contract's last day to today.")] date: Date,
    ) -> Mutated<RevenueSchedulePayload> {
        ctx.mutate(|write| recognition::release(write, id.into_books(), date.0))
            .await
    }

    /// Completes a milestone, in any order. Posts its amount from unearned revenue to revenue.
    /// Needs `accounting.recognition.complete`.
    async fn milestone_complete(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The milestone's slice.")] slice_id: ID,
        #[graphql(desc = "When it was completed: from its document's date to today.")] date: Date,
    ) -> Mutated<RevenueSchedulePayload> {
        ctx.mutate(|write| recognition::complete(write, slice_id.into_books(), date.0))
            .await
    }
}
