//! The audit log: who did what to which record, and the fields that changed.

use entity::audit_event::{AuditAction, Column, Model};
use entity::user;
use heck::ToLowerCamelCase;
use sea_orm::{ColumnTrait, QueryFilter, QueryTrait};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use values::global_id::{GivenId, GlobalId, Kind};
use values::id::AnyId;
use values::instant::Instant;

use super::audit_fields::{self, Field};
use crate::books::foundation::{Area, Error, Record, Result, Snapshot, filters};
use crate::store::page::{Page, PageRequest, Sort};

/// A field, named as in the API, with its value before and after.
#[derive(Serialize, Deserialize)]
pub struct Change(pub String, pub Option<String>, pub Option<String>);

#[derive(Default)]
pub struct Filter {
    pub record_id: Option<GivenId>,
    pub user_id: Option<GivenId>,
    pub action: Option<Vec<AuditAction>>,
    pub since: Option<Instant>,
    pub until: Option<Instant>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Order {
    OldestFirst,
    #[default]
    NewestFirst,
}

pub async fn list(
    snapshot: &Snapshot,
    filter: Filter,
    order: Order,
    request: &PageRequest,
) -> Result<Page<Model>> {
    snapshot.require_view(Area::Audit)?;
    let select = snapshot
        .select::<Model>()
        .apply_if(filter.record_id, |select, id| {
            let kind = id.0.map_or(Kind::Company, |id| id.kind);
            select
                .filter(Column::RecordId.eq(id.resolve::<AnyId>(kind, snapshot.session.company)))
                .filter(Column::RecordKind.eq(kind.name()))
        })
        .filter(snapshot.points_to::<user::Model>(Column::UserId, filter.user_id))
        .filter(filters::among(Column::Action, filter.action))
        .apply_if(filter.since, |select, since| {
            select.filter(Column::OccurredAt.gte(since))
        })
        .apply_if(filter.until, |select, until| {
            select.filter(Column::OccurredAt.lte(until))
        });
    let sort = Sort {
        columns: &["id"],
        descending: order == Order::NewestFirst,
    };
    Ok(snapshot.session.page(select, sort, request).await?)
}

pub fn record_of(event: &Model) -> Result<GlobalId> {
    let kind = event.record_kind.parse().map_err(Error::internal)?;
    Ok(GlobalId {
        kind,
        company: event.company_id,
        record: event.record_id,
    })
}

pub fn changes_of(event: &Model) -> Result<Vec<Change>> {
    serde_json::from_str(event.changes.as_deref().unwrap_or("[]")).map_err(Error::internal)
}

pub(in crate::books) fn changes<M: Record>(
    snapshot: &Snapshot,
    before: &M,
    after: &M,
) -> Result<Vec<Change>> {
    let (before, after) = audit_fields::to_compare(snapshot, before, after)?;
    let changed = before
        .into_iter()
        .zip(after.into_values())
        .filter(|((_, old), new)| old.differs_from(new));
    Ok(changed
        .map(|((name, old), new)| Change(name.to_lower_camel_case(), old.text, new.text))
        .collect())
}

/// Rows that are gone for good, as a JSON list of their fields.
pub(in crate::books) fn removed<M: Record>(
    snapshot: &Snapshot,
    field: &str,
    rows: &[M],
) -> Result<Option<Change>> {
    let mut listed = Vec::new();
    for row in rows {
        let present = |(name, field): (&str, Field)| {
            Some((name.to_lower_camel_case(), Value::from(field.text?)))
        };
        listed.push(Value::Object(
            audit_fields::of(snapshot, row)?
                .into_iter()
                .filter_map(present)
                .collect(),
        ));
    }
    Ok((!listed.is_empty()).then(|| {
        Change(
            field.to_owned(),
            Some(Value::from(listed).to_string()),
            None,
        )
    }))
}
