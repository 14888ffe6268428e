//! One state of one company's books, as one actor may see it.

use std::collections::HashMap;
use std::sync::Arc;

use chrono::{DateTime, NaiveDate, Utc};
use chrono_tz::Tz;
use entity::company;
use sea_orm::sea_query::Expr;
use sea_orm::{Condition, QueryFilter, Select};
use values::calendar::FIRST_DATE;
use values::currency::{CompanyCurrency, Currency};
use values::global_id::{GivenId, GlobalId, Kind};
use values::instant::Instant;
use values::periods::FiscalCalendar;

use crate::books::foundation::records::tree_cache::TreeCache;
use crate::books::foundation::{Action, Actor, Area, Code, Error, Problem, Record, Result};
use crate::store::Session;

pub struct Snapshot {
    pub(in crate::books) session: Arc<Session>,
    pub(in crate::books) company: company::Model,
    pub actor: Arc<Actor>,
    pub currency: CompanyCurrency,
    /// In the company's time zone.
    pub today: NaiveDate,
    /// None in a write, which may change them.
    pub(in crate::books::foundation) trees: Option<TreeCache>,
}

impl Snapshot {
    pub(in crate::books::foundation) fn new(
        session: Arc<Session>,
        company: company::Model,
        actor: Arc<Actor>,
        now: DateTime<Utc>,
        trees: Option<TreeCache>,
    ) -> Result<Self> {
        let currency = own_currency(&company)?;
        let today = today(&company, now)?;
        Ok(Self {
            session,
            company,
            actor,
            currency,
            today,
            trees,
        })
    }

    /// The record that a caller names, if they may view its kind.
    pub async fn get<M: Record>(&self, id: GivenId) -> Result<Option<M>> {
        self.require_view(M::AREA)?;
        self.find(self.resolve::<M>(id)).await
    }

    /// Records that something in view refers to, deleted ones too.
    pub async fn referred_to<M: Record>(&self, ids: &[M::Id]) -> Result<HashMap<M::Id, M>> {
        if !M::IS_REFERABLE {
            self.require_view(M::AREA)?;
        }
        self.by_id(ids.iter().copied()).await
    }

    /// The length of a list that this snapshot gave a page of.
    pub async fn count(&self, total: &crate::store::page::Total) -> Result<i64> {
        Ok(total.count(&self.session).await?)
    }

    pub(in crate::books) fn require_view(&self, area: Area) -> Result<()> {
        self.actor.require(area, Action::View)
    }

    pub(in crate::books) fn may_view(&self, area: Area) -> bool {
        self.require_view(area).is_ok()
    }

    /// The instant that gives again what is read as of `known_at`, or with none as of now.
    pub fn instant(&self, known_at: Option<Instant>) -> Instant {
        let latest = self.company.last_write_at;
        known_at.map_or(latest, |instant| Ord::min(instant, latest))
    }

    /// That of a record, whose column is null in the company's.
    pub fn currency_of(&self, code: &Option<String>) -> Currency {
        self.currency.of_document(code)
    }

    pub fn calendar(&self) -> FiscalCalendar {
        FiscalCalendar {
            first_month: self.company.fiscal_year_start_month.try_into().unwrap_or(1),
        }
    }

    /// The first date that is not locked.
    pub(in crate::books) fn first_open_date(&self) -> NaiveDate {
        self.company
            .locked_through
            .and_then(|date| date.succ_opt())
            .unwrap_or(FIRST_DATE)
    }

    /// Refuses a date in a locked period.
    pub(in crate::books) fn check_open(&self, date: NaiveDate) -> std::result::Result<(), Problem> {
        check_lock(self.company.locked_through, date)
    }

    /// The id of the record that `id` names, or one that no record has.
    pub(in crate::books) fn resolve<M: Record>(&self, id: GivenId) -> M::Id {
        id.resolve(M::KIND, self.session.company)
    }

    pub(in crate::books) fn global_id<M: Record>(&self, id: M::Id) -> GlobalId {
        GlobalId::new(M::KIND, self.session.company, id)
    }

    /// The company's live records of a kind.
    pub(in crate::books) fn select<M: Record>(&self) -> Select<M::Entity> {
        self.session.select::<M>().filter(M::live())
    }

    pub(in crate::books) async fn first<M: Record>(&self, condition: Expr) -> Result<Option<M>> {
        Ok(self
            .session
            .first(self.select::<M>().filter(condition))
            .await?)
    }

    pub(in crate::books) async fn find<M: Record>(&self, id: M::Id) -> Result<Option<M>> {
        let records: Vec<M> = self.session.all_in("id", &[id]).await?;
        Ok(records.into_iter().find(M::is_live))
    }

    /// The record that the input `field` names, or a refusal.
    pub(in crate::books) async fn named<M: Record>(&self, field: &str, id: GivenId) -> Result<M> {
        self.find(self.resolve::<M>(id))
            .await?
            .ok_or_else(|| not_found(M::KIND, field).into())
    }

    /// A record that a stored one points to.
    pub(in crate::books) async fn stored<M: Record>(&self, id: M::Id) -> Result<M> {
        let missing = || Error::internal(format!("{} {id} is missing", M::KIND.noun()));
        self.by_id([id]).await?.remove(&id).ok_or_else(missing)
    }

    pub(in crate::books) async fn by_id<M: Record>(
        &self,
        ids: impl IntoIterator<Item = M::Id>,
    ) -> Result<HashMap<M::Id, M>> {
        let ids: Vec<_> = ids.into_iter().collect();
        let records: Vec<M> = self.session.all_in("id", &ids).await?;
        Ok(records
            .into_iter()
            .map(|record| (record.id(), record))
            .collect())
    }

    /// The records that a caller names, by their ids.
    pub(in crate::books) async fn by_given_id<M: Record>(
        &self,
        ids: Vec<GivenId>,
    ) -> Result<HashMap<M::Id, M>> {
        self.by_id(Vec::from_iter(
            ids.into_iter().map(|id| self.resolve::<M>(id)),
        ))
        .await
    }

    /// For a filter: the rows whose `column` points to the `M` that is named, if one is.
    pub(in crate::books) fn points_to<M: Record>(
        &self,
        column: impl sea_orm::ColumnTrait,
        id: Option<GivenId>,
    ) -> Condition {
        Condition::all().add_option(id.map(|id| column.eq(self.resolve::<M>(id))))
    }
}

pub fn own_currency(company: &company::Model) -> Result<CompanyCurrency> {
    CompanyCurrency::of_company(&company.currency)
        .ok_or_else(|| Error::internal(format!("unknown currency {}", company.currency)))
}

/// In the company's time zone.
pub fn today(company: &company::Model, now: DateTime<Utc>) -> Result<NaiveDate> {
    let zone: Tz = company.time_zone.parse().map_err(Error::internal)?;
    Ok(now.with_timezone(&zone).date_naive())
}

pub fn not_found(kind: Kind, field: &str) -> Problem {
    Problem::new(
        Code::NotFound,
        field,
        format!("No {} has this id.", kind.noun()),
    )
}

pub fn check_lock(
    locked_through: Option<NaiveDate>,
    date: NaiveDate,
) -> std::result::Result<(), Problem> {
    match locked_through.filter(|last| date <= *last) {
        Some(last) => {
            let message = format!(
                "The books are locked through {last}, so nothing can be dated {date}. Use a later date, or reopen them."
            );
            Err(Problem::new(Code::PeriodClosed, "date", message))
        }
        None => Ok(()),
    }
}
