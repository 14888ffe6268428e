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
    Action, Area, Call, Code, Deleted, Error, Problem, Reader, Record, Result, Writer, audit,
    filters,
};
use crate::store::page::{Page, PageRequest, Sort};

pub struct Fields {
    pub currency: String,
    pub date: NaiveDate,
    pub rate: Decimal,
}

#[derive(Default)]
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
    pub(in crate::books) fn checked(&self, books: &Reader) -> Checked<Model> {
        let currency = known_currency(&self.currency, self.date)?;
        if currency == books.currency {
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
pub async fn set(call: Call, fields: Fields) -> Result<Model> {
    call.write(
        Area::ExchangeRates,
        Action::Update,
        move |books| async move {
            let stored = store(&books, vec![fields.checked(&books)?]).await?.pop();
            stored.ok_or_else(|| Error::internal("no rate was stored"))
        },
    )
    .await
}

/// Stores checked rates, each of its own currency and date.
pub(in crate::books) async fn store(books: &Writer, mut rates: Vec<Model>) -> Result<Vec<Model>> {
    let dates = || rates.iter().map(|rate| rate.date);
    let in_range = filters::dated::<Model>(filters::date_range(dates().min(), dates().max())?);
    let stored = books
        .session
        .all(books.select::<Model>().filter(in_range))
        .await?;
    let stored: HashMap<_, &Model> = stored
        .iter()
        .map(|rate| ((rate.currency.clone(), rate.date), rate))
        .collect();
    for rate in &mut rates {
        (rate.company_id, rate.updated_at) = (books.company_id(), books.now());
        match stored.get(&(rate.currency.clone(), rate.date)) {
            Some(before) => {
                (rate.id, rate.created_at) = (before.id, before.created_at);
                books.audit_changes(
                    AuditAction::Updated,
                    rate.global_id(),
                    audit::changes(books, *before, rate)?,
                );
            }
            None => {
                (rate.id, rate.created_at) = (books.next_id(), books.now());
                books.audit(AuditAction::Created, rate.global_id());
            }
        }
    }
    books.session.save(&rates).await?;
    Ok(rates)
}

pub async fn delete(call: Call, id: GivenId) -> Result<Deleted<Model>> {
    call.write(
        Area::ExchangeRates,
        Action::Delete,
        move |books| async move {
            let rate: Model = books.named("id", id).await?;
            let removed = audit::removed(&books, "removed", std::slice::from_ref(&rate))?;
            books.audit_changes(
                AuditAction::Deleted,
                rate.global_id(),
                Vec::from_iter(removed),
            );
            books
                .session
                .delete::<Model>(Column::Id.eq(rate.id))
                .await?;
            Ok(Deleted::new(rate.company_id, rate.id))
        },
    )
    .await
}

/// Latest first.
pub async fn list(books: &Reader, filter: Filter, request: &PageRequest) -> Result<Page<Model>> {
    books.require_view(Area::ExchangeRates)?;
    let currency = filter
        .currency
        .as_deref()
        .map(filters::currency)
        .transpose()?;
    let select = books
        .select::<Model>()
        .filter(filters::among(
            Column::Currency,
            currency.map(|currency| vec![currency.code]),
        ))
        .filter(filters::dated::<Model>(filters::date_range(
            filter.from,
            filter.to,
        )?));
    Ok(books
        .session
        .page(select, Sort::descending(&["date", "id"]), request)
        .await?)
}

/// The rate that a document of this date would take.
pub async fn view_on(books: &Reader, currency: &str, date: NaiveDate) -> Result<Option<Model>> {
    books.require_view(Area::ExchangeRates)?;
    latest(books, filters::currency(currency)?.code, date).await
}

async fn latest(books: &Reader, currency: &str, date: NaiveDate) -> Result<Option<Model>> {
    let earlier = books
        .select::<Model>()
        .filter(Column::Currency.eq(currency).and(Column::Date.lte(date)));
    Ok(books
        .session
        .first(earlier.order_by_desc(Column::Date))
        .await?)
}

/// The latest rate on or before a date, or a problem with the input `field`.
pub(in crate::books) async fn on(
    books: &Reader,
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
    Ok(latest(books, currency, date)
        .await?
        .map(|rate| rate.exchange_rate)
        .ok_or_else(missing))
}
