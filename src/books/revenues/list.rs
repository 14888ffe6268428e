//! Lists revenues.

use chrono::NaiveDate;
use entity::revenue::{Column, Model, PaymentMethod, RevenueStatus};
use entity::{branch, category, cost_center, income_source, partner};
use sea_orm::QueryFilter;
use values::global_id::GivenId;

use crate::books::foundation::numbering::Order;
use crate::books::foundation::{Area, Result, Snapshot, filters};
use crate::store::page::{Page, PageRequest};

#[derive(Default)]
pub struct Filter {
    pub search: Option<String>,
    pub status: Option<Vec<RevenueStatus>>,
    pub payment_method: Option<Vec<PaymentMethod>>,
    pub category_id: Option<GivenId>,
    pub income_source_id: Option<GivenId>,
    pub revenue_type: Option<String>,
    pub partner_id: Option<GivenId>,
    pub branch_id: Option<GivenId>,
    pub cost_center_id: Option<GivenId>,
    pub from: Option<NaiveDate>,
    pub to: Option<NaiveDate>,
}

pub async fn list(
    snapshot: &Snapshot,
    filter: Filter,
    order: Order,
    request: &PageRequest,
) -> Result<Page<Model>> {
    snapshot.require_view(Area::Revenues)?;
    let select = snapshot
        .select::<Model>()
        .filter(filters::matching::<Model>(filter.search.as_deref())?)
        .filter(filters::among(Column::Status, filter.status))
        .filter(filters::among(Column::PaymentMethod, filter.payment_method))
        .filter(snapshot.points_to::<category::Model>(Column::CategoryId, filter.category_id))
        .filter(
            snapshot
                .points_to::<income_source::Model>(Column::IncomeSourceId, filter.income_source_id),
        )
        .filter(filters::among(
            Column::RevenueType,
            filter.revenue_type.map(|text| vec![text.replace('\0', "")]),
        ))
        .filter(snapshot.points_to::<partner::Model>(Column::PartnerId, filter.partner_id))
        .filter(snapshot.points_to::<branch::Model>(Column::BranchId, filter.branch_id))
        .filter(
            snapshot.points_to::<cost_center::Model>(Column::CostCenterId, filter.cost_center_id),
        )
        .filter(filters::dated::<Model>(filters::date_range(
            filter.from,
            filter.to,
        )?));
    Ok(snapshot.session.page(select, order.sort(), request).await?)
}
