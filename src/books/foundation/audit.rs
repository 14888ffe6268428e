//! The audit log: who did what to which record, and the fields that changed.

use entity::audit_event::{AuditAction, Column, Model};
use entity::user;
use heck::{ToLowerCamelCase, ToUpperCamelCase};
use sea_orm::{ColumnTrait, QueryFilter, QueryTrait};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use values::amount::Amount;
use values::currency::Currency;
use values::exchange::Rate;
use values::global_id::{GivenId, Id, Kind};
use values::id::{AnyId, RecordId};
use values::instant::Instant;
use values::percent::Percent;

use super::{Area, Error, Reader, Record, Result, filters};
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
    books: &Reader,
    filter: Filter,
    order: Order,
    request: &PageRequest,
) -> Result<Page<Model>> {
    books.require_view(Area::Audit)?;
    let select = books
        .select::<Model>()
        .apply_if(filter.record_id, |select, id| {
            let kind = id.0.map_or(Kind::Company, |id| id.kind);
            select
                .filter(Column::RecordId.eq(id.number::<AnyId>(kind, books.session.company)))
                .filter(Column::RecordKind.eq(kind.name()))
        })
        .filter(books.points_to::<user::Model>(Column::UserId, filter.user_id))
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
    Ok(books.session.page(select, sort, request).await?)
}

pub fn record_of(event: &Model) -> Result<Id> {
    let kind = event.record_kind.parse().map_err(Error::internal)?;
    Ok(Id {
        kind,
        company: event.company_id,
        number: event.record_id,
    })
}

pub fn changes_of(event: &Model) -> Result<Vec<Change>> {
    serde_json::from_str(event.changes.as_deref().unwrap_or("[]")).map_err(Error::internal)
}

pub(in crate::books) fn changes<M: Record>(
    books: &Reader,
    before: &M,
    after: &M,
) -> Result<Vec<Change>> {
    let fields = |record: &M| serde_json::to_value(record).map_err(Error::internal);
    let (before, after) = (fields(before)?, fields(after)?);
    let changed = after
        .as_object()
        .into_iter()
        .flatten()
        .filter(|(name, new)| before[name] != **new);
    let change = |(name, _): (&String, &Value)| {
        let show = |row: &Value| shown(books, M::KIND, row, name);
        Change(name.to_lower_camel_case(), show(&before), show(&after))
    };
    Ok(changed.map(change).collect())
}

/// Rows that are gone for good, as a JSON list of their fields.
pub(in crate::books) fn removed<M: Record>(
    books: &Reader,
    field: &str,
    rows: &[M],
) -> Result<Option<Change>> {
    let mut listed = Vec::new();
    for row in rows {
        let fields = serde_json::to_value(row).map_err(Error::internal)?;
        let show = |(name, _): (&String, &Value)| {
            Some((
                name.to_lower_camel_case(),
                Value::from(shown(books, M::KIND, &fields, name)?),
            ))
        };
        listed.push(Value::Object(
            fields
                .as_object()
                .into_iter()
                .flatten()
                .filter_map(show)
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

/// A stored value as the API prints it. A column's name tells what its number stands for.
fn shown(books: &Reader, record: Kind, row: &Value, column: &str) -> Option<String> {
    let value = &row[column];
    let own_currency = row["currency"]
        .as_str()
        .and_then(Currency::parse)
        .unwrap_or(books.currency_of(&None));
    let Some(number) = value.as_i64() else {
        return match value {
            Value::Null => None,
            Value::String(text) => Some(text.clone()),
            other => Some(other.to_string()),
        };
    };
    let id =
        |kind: Kind| Id::new(kind, books.session.company, AnyId::from_stored(number)).to_string();
    Some(match column.rsplit_once('_').unwrap_or(("", column)) {
        ("parent", "id") => id(record),
        ("entry", "id") => id(Kind::JournalEntry),
        ("credited_invoice", "id") => id(Kind::Invoice),
        ("accrued_revenue", "id") => id(Kind::Revenue),
        ("schedule", "id") => id(Kind::RevenueSchedule),
        (target, "id") => id(target
            .to_upper_camel_case()
            .parse()
            .unwrap_or(Kind::Account)),
        (_, "by") => id(Kind::User),
        (_, "at") => Instant::from_microseconds(number).to_string(),
        (_, "debit" | "credit") | ("held" | "accrued", "amount") => {
            books.currency.format(Amount::from_minor_units(number))
        }
        (_, "amount" | "net" | "tax" | "discount") => {
            own_currency.format(Amount::from_minor_units(number))
        }
        ("exchange", "rate") => Rate::from_stored(number).to_decimal().to_string(),
        (_, "rate" | "percent") => Percent::from_ten_thousandths(number)
            .to_decimal()
            .to_string(),
        _ => number.to_string(),
    })
}
