//! Lists contracts.

use entity::contract::{BillingCycle, Column, Model};
use entity::{branch, contract_pause, income_source, partner};
use sea_orm::sea_query::ExprTrait;
use sea_orm::{ColumnTrait, Condition, QueryFilter, QueryTrait};
use values::global_id::GivenId;

use super::Status;
use crate::books::foundation::references::Order;
use crate::books::foundation::{Area, Result, Snapshot, filters};
use crate::store::page::{Page, PageRequest};

#[derive(Default)]
pub struct Filter {
    pub search: Option<String>,
    pub status: Option<Vec<Status>>,
    pub cycle: Option<Vec<BillingCycle>>,
    pub partner_id: Option<GivenId>,
    pub income_source_id: Option<GivenId>,
    pub branch_id: Option<GivenId>,
}

pub async fn list(
    snapshot: &Snapshot,
    filter: Filter,
    order: Order,
    request: &PageRequest,
) -> Result<Page<Model>> {
    snapshot.require_view(Area::Contracts)?;
    let select = snapshot
        .select::<Model>()
        .filter(filters::matching::<Model>(filter.search.as_deref())?)
        .filter(filters::among(Column::Cycle, filter.cycle))
        .filter(snapshot.points_to::<partner::Model>(Column::PartnerId, filter.partner_id))
        .filter(
            snapshot
                .points_to::<income_source::Model>(Column::IncomeSourceId, filter.income_source_id),
        )
        .filter(snapshot.points_to::<branch::Model>(Column::BranchId, filter.branch_id))
        .apply_if(filter.status, |select, statuses| {
            select.filter(with_status(snapshot, &statuses))
        });
    Ok(snapshot.session.page(select, order.sort(), request).await?)
}

fn with_status(snapshot: &Snapshot, wanted: &[Status]) -> Condition {
    use contract_pause::Column as Pause;
    let mut paused = snapshot.session.query::<contract_pause::Model>();
    paused
        .column(Pause::ContractId)
        .and_where(Pause::StartsOn.lte(snapshot.today))
        .and_where(
            Pause::ResumesOn
                .is_null()
                .or(Pause::ResumesOn.gt(snapshot.today)),
        );
    let is_paused = Column::Id.in_subquery(paused);
    let goes_on = Column::EndDate
        .is_null()
        .or(Column::EndDate.gte(snapshot.today));
    let conditions = [
        (Status::Active, goes_on.clone().and(is_paused.clone().not())),
        (Status::Paused, goes_on.clone().and(is_paused)),
        (Status::Ended, goes_on.not()),
    ];
    filters::any_of(wanted, conditions)
}
