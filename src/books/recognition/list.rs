//! Reads schedules.

use entity::revenue_schedule::{Column, Model, RecognitionMethod, ScheduleStatus};
use entity::{income_source, invoice, partner, product, recognition_slice};
use sea_orm::QueryFilter;
use values::global_id::GivenId;
use values::id::{InvoiceLineId, RevenueId, RevenueScheduleId};

use super::schedule::{Schedule, is_cut_short};
use crate::books::foundation::{Area, Result, Snapshot, filters};
use crate::store::page::{Page, PageRequest, Sort};

#[derive(Default)]
pub struct Filter {
    pub status: Option<Vec<ScheduleStatus>>,
    pub method: Option<Vec<RecognitionMethod>>,
    pub invoice_id: Option<GivenId>,
    pub partner_id: Option<GivenId>,
    pub product_id: Option<GivenId>,
    pub income_source_id: Option<GivenId>,
}

/// Newest first.
pub async fn list(
    snapshot: &Snapshot,
    filter: Filter,
    request: &PageRequest,
) -> Result<Page<Model>> {
    snapshot.require_view(Area::Recognition)?;
    let select = snapshot
        .select::<Model>()
        .filter(filters::among(Column::Status, filter.status))
        .filter(filters::among(Column::Method, filter.method))
        .filter(snapshot.points_to::<invoice::Model>(Column::InvoiceId, filter.invoice_id))
        .filter(snapshot.points_to::<partner::Model>(Column::PartnerId, filter.partner_id))
        .filter(snapshot.points_to::<product::Model>(Column::ProductId, filter.product_id))
        .filter(
            snapshot
                .points_to::<income_source::Model>(Column::IncomeSourceId, filter.income_source_id),
        );
    Ok(snapshot
        .session
        .page(select, Sort::descending(&["id"]), request)
        .await?)
}

/// The schedules of invoice lines that the actor already has in view.
pub async fn of_lines(snapshot: &Snapshot, lines: &[InvoiceLineId]) -> Result<Vec<Model>> {
    Ok(snapshot.session.all_in("invoice_line_id", lines).await?)
}

/// The same for revenues.
pub async fn of_revenues(snapshot: &Snapshot, revenues: &[RevenueId]) -> Result<Vec<Model>> {
    Ok(snapshot.session.all_in("revenue_id", revenues).await?)
}

/// The slices that are posted or to come, in order, of schedules that the actor already has in view.
pub async fn slices_of(
    snapshot: &Snapshot,
    schedules: &[RevenueScheduleId],
) -> Result<Vec<recognition_slice::Model>> {
    let shown = |Schedule { header, slices, .. }: Schedule| {
        let is_to_come = move |slice: &recognition_slice::Model| match (header.status, slice.date) {
            (ScheduleStatus::Draft, _) => true,
            (_, None) => !is_cut_short(&header),
            (_, Some(_)) => slice.due_on.is_some(),
        };
        slices.into_iter().filter(move |slice| {
            slice.id.is_set() && (slice.posted_on.is_some() || is_to_come(slice))
        })
    };
    let schedules = Schedule::load(snapshot, "id", schedules).await?;
    Ok(schedules.into_iter().flat_map(shown).collect())
}
