//! The company's table of exchange rates: at most one for each currency and date.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::exchange_rate::{Column, Model};
use rust_decimal::Decimal;
use sea_orm::sea_query::ExprTrait;
use sea_orm::{ColumnTrait, QueryFilter, QueryOrder};
use values::currency::Currency;
use values::exchange::Rate;
use values::global_id::GivenId;

use crate::books::foundation::{
    Action, Area, Code, Deleted, Error, Problem, Record, Result, Snapshot, Transaction,
    WriteRequest, audit, filters,
};
use crate::store::page::{Page, PageRequest, Sort};

#[derive(Clone)]
pub struct Fields {
    pub currency: String,
    pub date: NaiveDate,
    pub rate: Decimal,
}

#[derive(Clone, Default)]
pub struct Filter {
    pub currency: Option<String>,
    pub from: Option<NaiveDate>,
    pub to: Option<NaiveDate>,
}

type Checked<T> = std::result::Result<T, Problem>;

pub(in crate::books) fn known_currency(code: &str, date: NaiveDate) -> Checked<Currency> {
    Currency::parse(code).ok_or_else(|| {
        let code: String = code.chars().take(20).collect();
        Problem::new(
            Code::Invalid,
            "currency",
            format!(
                "{code} is not an ISO 4217 currency, such as USD, so it has no rate on {date}."
            ),
        )
    })
}

/// A rate as it is stored.
pub(super) fn units(
    field: &str,
    rate: Decimal,
    currency: Currency,
    date: NaiveDate,
) -> Checked<Rate> {
    let refuse = |code: Code, rule: String| {
        Problem::new(
            code,
            field,
            format!("The rate of {} on {date} is {rate}. {rule}", currency.code),
        )
    };
    if rate.normalize().scale() > Rate::SCALE {
        return Err(refuse(
            Code::TooPrecise,
            format!("Use at most {} decimals.", Rate::SCALE),
        ));
    }
    Rate::from_decimal(rate).ok_or_else(|| {
        refuse(
            Code::Invalid,
            format!("It must be above zero and below {}.", Rate::LIMIT),
        )
    })
}

impl Fields {
    /// The row to store, with no id yet.
    pub(in crate::books) fn checked(&self, snapshot: &Snapshot) -> Checked<Model> {
        let currency = known_currency(&self.currency, self.date)?;
        if currency == snapshot.currency {
            let message = format!(
                "{} is the company's own currency, so it needs no rate on {}.",
                currency.code, self.date
            );
            return Err(Problem::new(Code::Invalid, "currency", message));
        }
        Ok(Model {
            currency: currency.code.to_owned(),
            date: self.date,
            exchange_rate: units("rate", self.rate, currency, self.date)?,
            ..Model::default()
        })
    }
}

/// Replaces any rate of that currency and date. Documents keep the rates that they took.
pub async fn set(write: WriteRequest, fields: Fields) -> Result<Model> {
    let write = write.authorize(Area::ExchangeRates, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let stored = store(&transaction, vec![fields.checked(&transaction)?])
            .await?
            .pop();
        stored.ok_or_else(|| Error::internal("no rate was stored"))
    };
    write.run(work).await
}

/// Stores checked rates, each of its own currency and date.
pub(in crate::books) async fn store(
    transaction: &Transaction,
    mut rates: Vec<Model>,
) -> Result<Vec<Model>> {
    let dates = || rates.iter().map(|rate| rate.date);
    let in_range = filters::dated::<Model>(filters::date_range(dates().min(), dates().max())?);
    let stored = transaction
        .session
        .all(transaction.select::<Model>().filter(in_range))
        .await?;
    let stored: HashMap<_, &Model> = stored
        .iter()
        .map(|rate| ((rate.currency.clone(), rate.date), rate))
        .collect();
    for rate in &mut rates {
        rate.company_id = transaction.company_id();
        rate.updated_at = transaction.now();
        match stored.get(&(rate.currency.clone(), rate.date)) {
            Some(before) => {
                rate.id = before.id;
                rate.created_at = before.created_at;
                transaction.audit_changes(
                    AuditAction::Updated,
                    rate.global_id(),
                    audit::changes(transaction, *before, rate)?,
                );
            }
            None => {
                rate.id = transaction.next_id();
                rate.created_at = transaction.now();
                transaction.audit(AuditAction::Created, rate.global_id());
            }
        }
    }
    transaction.session.save(&rates).await?;
    Ok(rates)
}

pub async fn delete(write: WriteRequest, id: GivenId) -> Result<Deleted<Model>> {
    let write = write.authorize(Area::ExchangeRates, Action::Delete)?;
    let work = move |transaction: Transaction| async move {
        let rate: Model = transaction.named("id", id).await?;
        let removed = audit::removed(&transaction, "removed", std::slice::from_ref(&rate))?;
        transaction.audit_changes(
            AuditAction::Deleted,
            rate.global_id(),
            Vec::from_iter(removed),
        );
        transaction
            .session
            .delete::<Model>(Column::Id.eq(rate.id))
            .await?;
        Ok(Deleted::new(rate.company_id, rate.id))
    };
    write.run(work).await
}

/// Latest first.
pub async fn list(
    snapshot: &Snapshot,
    filter: Filter,
    request: &PageRequest,
) -> Result<Page<Model>> {
    snapshot.require_view(Area::ExchangeRates)?;
    let currency = filter
        .currency
        .as_deref()
        .map(filters::currency)
        .transpose()?;
    let select = snapshot
        .select::<Model>()
        .filter(filters::among(
            Column::Currency,
            currency.map(|currency| vec![currency.code]),
        ))
        .filter(filters::dated::<Model>(filters::date_range(
            filter.from,
            filter.to,
        )?));
    Ok(snapshot
        .session
        .page(select, Sort::descending(&["date", "id"]), request)
        .await?)
}

/// The rate that a document of this date would take.
pub async fn view_on(
    snapshot: &Snapshot,
    currency: &str,
    date: NaiveDate,
) -> Result<Option<Model>> {
    snapshot.require_view(Area::ExchangeRates)?;
    latest(snapshot, filters::currency(currency)?.code, date).await
}

async fn latest(snapshot: &Snapshot, currency: &str, date: NaiveDate) -> Result<Option<Model>> {
    let earlier = snapshot
        .select::<Model>()
        .filter(Column::Currency.eq(currency).and(Column::Date.lte(date)));
    Ok(snapshot
        .session
        .first(earlier.order_by_desc(Column::Date))
        .await?)
}

/// The latest rate on or before a date, or a problem with the input `field`.
pub(in crate::books) async fn on(
    snapshot: &Snapshot,
    currency: &str,
    date: NaiveDate,
    field: &str,
) -> Result<Checked<Rate>> {
    let missing = || {
        Problem::new(
            Code::NotFound,
            field,
            format!("{currency} has no rate on or before {date}. Add one with exchangeRateSet."),
        )
    };
    Ok(latest(snapshot, currency, date)
        .await?
        .map(|rate| rate.exchange_rate)
        .ok_or_else(missing))
}
