//! The root fields of the income reports.

use super::forecast::RevenueForecast;
use super::revenue_breakdown::{RevenueBreakdown, RevenueDimension};
use super::unearned_revenue::RecognitionReport;
use super::{Interval, columns};
use crate::books::reports::forecast::Forecast;
use crate::books::reports::revenue_breakdown::Breakdown;
use crate::books::reports::unearned_revenue::Report;
use crate::graphql::prelude::*;

#[derive(Default)]
pub struct IncomeReportQuery;

#[Object]
impl IncomeReportQuery {
    /// Revenue by source, product, category, partner, branch or cost center.
    /// Needs `accounting.reports.view`.
    async fn revenue_breakdown(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "What the rows are.")] by: RevenueDimension,
        from: Date,
        to: Date,
        interval: Option<Interval>,
    ) -> Result<RevenueBreakdown> {
        let snapshot = ctx.snapshot().await?;
        Breakdown::load(
            &snapshot,
            by.into_books(),
            columns(&snapshot, from, to, interval)?,
        )
        .await
        .map(RevenueBreakdown)
    }

    /// The opening, added, recognized and closing unearned revenue of schedules.
    /// Needs `accounting.reports.view`.
    async fn recognition_report(
        &self,
        ctx: &Context<'_>,
        from: Date,
        to: Date,
        interval: Option<Interval>,
    ) -> Result<RecognitionReport> {
        let snapshot = ctx.snapshot().await?;
        Report::load(&snapshot, columns(&snapshot, from, to, interval)?)
            .await
            .map(RecognitionReport)
    }

    /// The revenue that schedules and contracts will bring. Needs `accounting.reports.view`.
    async fn revenue_forecast(
        &self,
        ctx: &Context<'_>,
        from: Date,
        to: Date,
        interval: Option<Interval>,
    ) -> Result<RevenueForecast> {
        let snapshot = ctx.snapshot().await?;
        Ok(
            Forecast::load(&snapshot, columns(&snapshot, from, to, interval)?)
                .await?
                .into(),
        )
    }
}
