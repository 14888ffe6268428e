//! Reads schedules.

use std::collections::HashSet;

use entity::revenue_schedule::{Column, Model, RecognitionMethod, ScheduleStatus};
use entity::{income_source, invoice, partner, product, recognition_slice};
use sea_orm::QueryFilter;
use values::global_id::GivenId;
use values::id::{InvoiceLineId, RevenueId, RevenueScheduleId};

use super::schedule::is_cut_short;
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

/// The slices, in order, of schedules that the actor already has in view.
pub async fn slices_of(
    snapshot: &Snapshot,
    schedules: &[RevenueScheduleId],
) -> Result<Vec<recognition_slice::Model>> {
    let headers: Vec<Model> = snapshot.session.all_in("id", schedules).await?;
    let ended: HashSet<_> = headers
        .iter()
        .filter(|header| is_cut_short(header))
        .map(|header| header.id)
        .collect();
    let mut slices: Vec<recognition_slice::Model> =
        snapshot.session.all_in("schedule_id", schedules).await?;
    slices.retain(|slice| slice.posted_on.is_some() || !ended.contains(&slice.schedule_id));
    slices.sort_by_key(|slice| slice.id);
    Ok(slices)
}
