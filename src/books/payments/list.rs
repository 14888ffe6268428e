//! Lists payments.

use chrono::NaiveDate;
use entity::payment::{Column, Model, PaymentDirection, PaymentStatus};
use entity::{account, partner};
use sea_orm::sea_query::ExprTrait;
use sea_orm::{QueryFilter, QueryTrait};
use values::global_id::GivenId;

use crate::books::foundation::numbering::Order;
use crate::books::foundation::{Area, Result, Snapshot, filters};
use crate::books::open_items::is_open_entry;
use crate::store::page::{Page, PageRequest};

#[derive(Default)]
pub struct Filter {
    pub search: Option<String>,
    pub direction: Option<PaymentDirection>,
    pub status: Option<Vec<PaymentStatus>>,
    pub partner_id: Option<GivenId>,
    pub account_id: Option<GivenId>,
    pub has_unapplied_amount: Option<bool>,
    pub from: Option<NaiveDate>,
    pub to: Option<NaiveDate>,
}

pub async fn list(
    snapshot: &Snapshot,
    filter: Filter,
    order: Order,
    request: &PageRequest,
) -> Result<Page<Model>> {
    snapshot.require_view(Area::Payments)?;
    let select = snapshot
        .select::<Model>()
        .filter(filters::matching::<Model>(filter.search.as_deref())?)
        .filter(filters::among(
            Column::Direction,
            filter.direction.map(|direction| vec![direction]),
        ))
        .filter(filters::among(Column::Status, filter.status))
        .filter(snapshot.points_to::<partner::Model>(Column::PartnerId, filter.partner_id))
        .filter(snapshot.points_to::<account::Model>(Column::AccountId, filter.account_id))
        .filter(filters::dated::<Model>(filters::date_range(
            filter.from,
            filter.to,
        )?))
        .apply_if(filter.has_unapplied_amount, |select, has| {
            let is_open = is_open_entry(snapshot, Column::JournalEntryId);
            select.filter(if has { is_open } else { is_open.not() })
        });
    Ok(snapshot.session.page(select, order.sort(), request).await?)
}
