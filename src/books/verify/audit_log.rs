//! The audit log as a witness, for the records that leave no trace in the journal. Where it has no event, it
//! says nothing against a record.

use std::collections::HashMap;

use entity::audit_event::{AuditAction, Column, Model};
use entity::{allocation, revenue_schedule};
use sea_orm::sea_query::{Expr, ExprTrait, Func};
use sea_orm::{ColumnTrait, QueryFilter, QueryOrder};
use values::global_id::Kind;
use values::id::{AnyId, ContractId, RecordId};
use values::instant::Instant;

use crate::books::foundation::audit::{Change, changes_of};
use crate::books::foundation::{Result, Snapshot};
use crate::store::column;

/// A date as the log has it, for a finding.
pub(super) fn shown(date: &Option<String>) -> &str {
    date.as_deref().unwrap_or("no date")
}

/// In order.
async fn of_company(snapshot: &Snapshot, actions: &[AuditAction]) -> Result<Vec<Model>> {
    let events = snapshot
        .select::<Model>()
        .filter(Column::RecordId.eq(AnyId::COMPANY))
        .filter(Column::Action.is_in(actions.iter().copied()));
    let mut events = snapshot.session.all(events).await?;
    events.sort_by_key(|event| event.id);
    Ok(events)
}

/// When one of these settings of the company was last changed.
pub(super) async fn last_update_of_company(
    snapshot: &Snapshot,
    fields: &[&str],
) -> Result<Option<Instant>> {
    for event in of_company(snapshot, &[AuditAction::Updated])
        .await?
        .iter()
        .rev()
    {
        if changes_of(event)?
            .iter()
            .any(|Change(field, ..)| fields.contains(&field.as_str()))
        {
            return Ok(Some(event.occurred_at));
        }
    }
    Ok(None)
}

/// The last value that one of these actions gave to each field of the company.
pub(super) async fn last_of_company(
    snapshot: &Snapshot,
    actions: &[AuditAction],
) -> Result<HashMap<String, Option<String>>> {
    let events = of_company(snapshot, actions).await?;
    let mut values = HashMap::new();
    for event in &events {
        values.extend(
            changes_of(event)?
                .into_iter()
                .map(|Change(field, _, after)| (field, after)),
        );
    }
    Ok(values)
}

/// The date that the last billing of each contract left it billed through.
pub(super) async fn last_billed(
    snapshot: &Snapshot,
    contracts: &[ContractId],
) -> Result<HashMap<ContractId, Option<String>>> {
    let session = &snapshot.session;
    let mut last = session.query::<Model>();
    last.expr(Func::max(Expr::col(Column::Id)))
        .and_where(session.among(
            "record_id",
            &Vec::from_iter(contracts.iter().map(|id| id.stored())),
        ))
        .and_where(Column::Action.eq(AuditAction::Billed))
        .group_by_col(Column::RecordId);
    let last: Vec<AnyId> = session.scalars(&last).await?;
    let mut dates = HashMap::new();
    for event in session.all_in::<Model>("id", &last).await? {
        let change = changes_of(&event)?
            .into_iter()
            .find(|Change(field, ..)| field == "billedThrough");
        dates.extend(change.map(|Change(_, _, after)| (event.record_id.of_kind(), after)));
    }
    Ok(dates)
}

/// An allocation or a schedule that was made and is gone. Its loss would pass for a wrong cache.
pub(super) async fn first_lost(snapshot: &Snapshot) -> Result<Option<String>> {
    let session = &snapshot.session;
    let record = || column::<Model>("record_id");
    let mut allocation = session.query::<allocation::Model>();
    allocation
        .column(allocation::Column::Id)
        .and_where(column::<allocation::Model>("id").eq(record()))
        // Reports as of an earlier instant go by it.
        .and_where(column::<allocation::Model>("created_at").eq(column::<Model>("occurred_at")));
    let mut schedule = session.query::<revenue_schedule::Model>();
    schedule
        .column(revenue_schedule::Column::Id)
        .and_where(column::<revenue_schedule::Model>("id").eq(record()));
    let lost = |kind: Kind, action: AuditAction, stored| {
        Column::RecordKind
            .eq(kind.name())
            .and(Column::Action.eq(action))
            .and(Expr::exists(stored).not())
    };
    let is_lost = lost(Kind::Allocation, AuditAction::Created, allocation).or(lost(
        Kind::RevenueSchedule,
        AuditAction::Posted,
        schedule,
    ));
    let events = snapshot.select::<Model>().filter(is_lost);
    let event = session.first(events.order_by_asc(Column::Id)).await?;
    Ok(event.map(|event| {
        let noun = event
            .record_kind
            .parse()
            .map(Kind::noun)
            .unwrap_or_default();
        format!(
            "The {noun} {}, which the audit log has at {}, is missing or changed.",
            event.record_id, event.occurred_at
        )
    }))
}
