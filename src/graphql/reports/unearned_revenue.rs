//! The recognition report.

use values::id::RevenueScheduleId;

use super::Period;
use crate::books::reports::unearned_revenue::{Report, Rollforward};
use crate::graphql::prelude::*;

/// How unearned revenue moved: opening + added − recognized − credited = closing.
#[derive(SimpleObject)]
pub struct UnearnedRevenue {
    /// What was unearned before the period.
    opening: Booked,
    /// What documents deferred.
    added: Booked,
    /// What slices moved to revenue.
    recognized: Booked,
    /// What credits and cancellations took, less what cancelled credits gave back.
    credited: Booked,
    /// What was unearned at its end.
    closing: Booked,
}

impl From<Rollforward> for UnearnedRevenue {
    fn from(figures: Rollforward) -> Self {
        Self {
            opening: Booked(figures.opening),
            added: Booked(figures.added),
            recognized: Booked(figures.recognized),
            credited: Booked(figures.credited),
            closing: Booked(figures.closing()),
        }
    }
}

pub struct RecognitionReport(pub Report);

/// What schedules posted to unearned revenue.
#[Object]
impl RecognitionReport {
    /// The whole period.
    async fn totals(&self) -> UnearnedRevenue {
        self.0.totals.into()
    }

    /// Each column.
    async fn columns(&self) -> List<RecognitionColumn> {
        let columns = Period::all(&self.0.columns)
            .0
            .into_iter()
            .zip(&self.0.by_column);
        columns
            .map(|(period, figures)| RecognitionColumn {
                period,
                figures: (*figures).into(),
            })
            .collect()
    }

    /// Each schedule that had a balance or moved in the period, oldest first.
    async fn schedules(&self, ctx: &Context<'_>) -> Result<Connection<RecognitionRow>> {
        let page = self.0.schedules(&*ctx.snapshot().await?, &ctx.page()?)?;
        Ok(page
            .map(|(schedule, figures)| RecognitionRow(schedule, figures))
            .into())
    }
}

/// The unearned revenue of a month, quarter or year.
#[derive(SimpleObject)]
pub struct RecognitionColumn {
    /// Its dates.
    period: Period,
    #[graphql(flatten)]
    figures: UnearnedRevenue,
}

pub struct RecognitionRow(RevenueScheduleId, Rollforward);

/// The unearned revenue of one schedule.
#[Object]
impl RecognitionRow {
    /// The schedule. Needs `accounting.recognition.view`.
    async fn schedule(&self, ctx: &Context<'_>) -> Result<RevenueSchedule> {
        ctx.one(self.0).await
    }

    #[graphql(flatten)]
    async fn figures(&self) -> UnearnedRevenue {
        self.1.into()
    }
}
