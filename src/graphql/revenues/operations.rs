//! The root fields of revenues.

use super::inputs::{RevenueCreateInput, RevenueFilter, RevenueUpdateInput};
use crate::books::revenues::{self, Preview};
use crate::graphql::journal::{DocumentOrder, PreviewLine};
use crate::graphql::payload::{Answer, answer};
use crate::graphql::prelude::*;

payload! {
    /// The result of a change to a revenue.
    RevenuePayload { revenue: Revenue }
}

/// What approving a revenue would post, or why it would be refused.
#[derive(Default, SimpleObject)]
pub struct RevenuePreview {
    /// The tax. Null when there are `userErrors`.
    tax_amount: Option<InCurrency>,
    /// The amount with its tax. Null when there are `userErrors`.
    total_amount: Option<InCurrency>,
    /// The journal lines.
    lines: List<PreviewLine>,
    /// The business rules that would be broken.
    user_errors: Vec<UserError>,
}

impl From<Answer<Preview>> for RevenuePreview {
    fn from(answer: Answer<Preview>) -> Self {
        match answer {
            Ok(Preview { revenue, lines }) => Self {
                tax_amount: Some(InCurrency::new(revenue.tax_amount, &revenue.currency)),
                total_amount: Some(InCurrency::new(
                    revenues::total(&revenue),
                    &revenue.currency,
                )),
                lines: lines
                    .into_iter()
                    .map(|line| PreviewLine(line.into()))
                    .collect(),
                user_errors: Vec::new(),
            },
            Err(user_errors) => Self {
                user_errors,
                ..Self::default()
            },
        }
    }
}

#[derive(Default)]
pub struct RevenueQuery;

#[Object]
impl RevenueQuery {
    /// A revenue by its id, or null. Needs `accounting.revenues.view`.
    async fn revenue(&self, ctx: &Context<'_>, id: ID) -> Maybe<Revenue> {
        ctx.get(id).await
    }

    /// Revenues. Needs `accounting.revenues.view`.
    async fn revenues(
        &self,
        ctx: &Context<'_>,
        filter: Option<RevenueFilter>,
        order_by: Option<DocumentOrder>,
    ) -> Result<Connection<Revenue>> {
        let snapshot = ctx.snapshot().await?;
        Ok(revenues::list(
            &snapshot,
            or_default(filter),
            or_default(order_by),
            &ctx.page()?,
        )
        .await?
        .into())
    }

    /// What an unsaved revenue would post. Stores nothing. Needs `accounting.revenues.create`.
    async fn revenue_preview(
        &self,
        ctx: &Context<'_>,
        input: RevenueCreateInput,
    ) -> Result<RevenuePreview> {
        Ok(answer(
            ctx,
            revenues::preview_new(&*ctx.snapshot().await?, input.into_books()).await,
        )?
        .into())
    }

    /// What approving a draft would post. Stores nothing. Needs `accounting.revenues.view`.
    async fn revenue_approval_preview(&self, ctx: &Context<'_>, id: ID) -> Result<RevenuePreview> {
        Ok(answer(
            ctx,
            revenues::preview_draft(&*ctx.snapshot().await?, id.into_books()).await,
        )?
        .into())
    }
}

#[derive(Default)]
pub struct RevenueMutation;

#[Object]
impl RevenueMutation {
    /// Saves and numbers a draft revenue. Posts nothing. Needs `accounting.revenues.create`.
    async fn revenue_create(
        &self,
        ctx: &Context<'_>,
        input: RevenueCreateInput,
    ) -> Mutated<RevenuePayload> {
        ctx.mutate(|write| revenues::create(write, input.into_books()))
            .await
    }

    /// Changes a draft revenue. Posts nothing. Needs `accounting.revenues.update`.
    async fn revenue_update(
        &self,
        ctx: &Context<'_>,
        id: ID,
        input: RevenueUpdateInput,
        expected_version: Option<i32>,
    ) -> Mutated<RevenuePayload> {
        ctx.mutate(|write| {
            revenues::update(write, id.into_books(), input.into_books(), expected_version)
        })
        .await
    }

    /// Deletes a draft revenue. Its number is not given again. Posts nothing.
    /// Needs `accounting.revenues.update`.
    async fn revenue_delete(
        &self,
        ctx: &Context<'_>,
        id: ID,
        expected_version: Option<i32>,
    ) -> Mutated<DeletePayload> {
        ctx.mutate(|write| revenues::delete(write, id.into_books(), expected_version))
            .await
    }

    /// Approves a draft. Posts the total to the debit of the receiving account, the amount to the
    /// credit of the category's account and the tax to that of the rate's.
    /// Needs `accounting.revenues.approve`.
    async fn revenue_approve(
        &self,
        ctx: &Context<'_>,
        id: ID,
        expected_version: Option<i32>,
    ) -> Mutated<RevenuePayload> {
        ctx.mutate(|write| revenues::approve(write, id.into_books(), expected_version))
            .await
    }

    /// Cancels an approved revenue. Posts the reversal of its entry. Needs `accounting.revenues.cancel`.
    async fn revenue_cancel(
        &self,
        ctx: &Context<'_>,
        id: ID,
        #[graphql(desc = "The reversal's date: today unless given, and never before the revenue.")]
        date: Option<Date>,
    ) -> Mutated<RevenuePayload> {
        ctx.mutate(|write| revenues::cancel(write, id.into_books(), date.into_books()))
            .await
    }
}
