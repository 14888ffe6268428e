//! Reads entries and lines.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::journal_entry::{self, EntryOrigin};
use entity::{account, branch, cost_center, journal_line, partner};
use sea_orm::sea_query::{Expr, ExprTrait, Func};
use sea_orm::{ColumnTrait, Condition, QueryFilter, QuerySelect, QueryTrait};
use values::global_id::{GivenId, GlobalId, Kind};
use values::id::{AccountId, AnyId, JournalEntryId};
use values::instant::Instant;

use super::foreign;
use super::scope::posted_after;
use crate::books::chart::Chart;
use crate::books::foundation::numbering::Order;
use crate::books::foundation::{Area, Error, Result, Snapshot, filters};
use crate::store::page::{Page, PageRequest, Sort};
use crate::store::{column, contains_words};

/// By date, entry number and place in the entry.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum LineOrder {
    #[default]
    DateAsc,
    DateDesc,
}

impl LineOrder {
    pub fn sort(self) -> Sort {
        Sort {
            columns: &["date", "entry_serial", "id"],
            descending: self == Self::DateDesc,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Draft,
    Posted,
}

pub fn status_of(entry: &journal_entry::Model) -> Status {
    if entry.posted_at.is_some() {
        Status::Posted
    } else {
        Status::Draft
    }
}

/// The document that posted an entry.
pub fn source_of(entry: &journal_entry::Model) -> Result<Option<GlobalId>> {
    let (Some(kind), Some(record)) = (&entry.source_kind, entry.source_id) else {
        return Ok(None);
    };
    Ok(Some(GlobalId {
        kind: kind.parse().map_err(Error::internal)?,
        company: entry.company_id,
        record,
    }))
}

#[derive(Default)]
pub struct EntryFilter {
    pub search: Option<String>,
    pub number: Option<String>,
    pub from: Option<NaiveDate>,
    pub to: Option<NaiveDate>,
    pub status: Option<Vec<Status>>,
    pub is_balanced: Option<bool>,
    pub origin: Option<Vec<EntryOrigin>>,
    pub source_id: Option<GivenId>,
    pub currency: Option<String>,
    pub posted_after: Option<Instant>,
    pub account_id: Option<GivenId>,
    pub partner_id: Option<GivenId>,
    pub branch_id: Option<GivenId>,
    pub cost_center_id: Option<GivenId>,
}

pub async fn entries(
    snapshot: &Snapshot,
    filter: EntryFilter,
    order: Order,
    request: &PageRequest,
) -> Result<Page<journal_entry::Model>> {
    use journal_entry::{Column, Model};
    snapshot.require_view(Area::Journal)?;
    let number = filters::search_words(filter.number.as_deref())?;
    let mut select = snapshot
        .select::<Model>()
        .filter(filters::matching::<Model>(filter.search.as_deref())?)
        .filter(contains_words(
            Func::lower(column::<Model>("number")).into(),
            &number,
        ))
        .filter(filters::dated::<Model>(filters::date_range(
            filter.from,
            filter.to,
        )?))
        .filter(with_status(Column::PostedAt, filter.status))
        .filter(filters::among(Column::Origin, filter.origin))
        .apply_if(filter.posted_after, |select, instant| {
            select.filter(Column::PostedAt.gt(instant))
        })
        .apply_if(filter.is_balanced, |select, is_balanced| {
            let balances = Expr::col(Column::TotalDebit).equals(Column::TotalCredit);
            select.filter(if is_balanced {
                balances
            } else {
                balances.not()
            })
        })
        .apply_if(filter.source_id, |select, id| {
            let kind = id.0.map_or(Kind::Company, |id| id.kind);
            let source: AnyId = id.resolve(kind, snapshot.session.company);
            select
                .filter(Column::SourceId.eq(source))
                .filter(Column::SourceKind.eq(kind.name()))
        });
    let EntryFilter {
        account_id,
        partner_id,
        branch_id,
        cost_center_id,
        currency,
        ..
    } = filter;
    if account_id
        .or(partner_id)
        .or(branch_id)
        .or(cost_center_id)
        .is_some()
        || currency.is_some()
    {
        let of_lines = LineFilter {
            account_id,
            partner_id,
            branch_id,
            currency,
            cost_center_id,
            ..LineFilter::default()
        };
        let lines = snapshot
            .select::<journal_line::Model>()
            .filter(of_lines.condition(snapshot).await?);
        let lines = lines
            .select_only()
            .column(journal_line::Column::EntryId)
            .into_query();
        select = select.filter(Column::Id.in_subquery(lines));
    }
    Ok(snapshot.session.page(select, order.sort(), request).await?)
}

#[derive(Clone, Default)]
pub struct LineFilter {
    pub from: Option<NaiveDate>,
    pub to: Option<NaiveDate>,
    pub status: Option<Vec<Status>>,
    pub entry_id: Option<GivenId>,
    pub currency: Option<String>,
    pub posted_after: Option<Instant>,
    pub known_at: Option<Instant>,
    /// This account and all below it.
    pub account_id: Option<GivenId>,
    pub partner_id: Option<GivenId>,
    pub branch_id: Option<GivenId>,
    pub cost_center_id: Option<GivenId>,
}

impl LineFilter {
    async fn condition(self, snapshot: &Snapshot) -> Result<Condition> {
        use journal_line::{Column, Model};
        let mut condition = filters::dated::<Model>(filters::date_range(self.from, self.to)?)
            .add(with_status(Column::PostedAt, self.status))
            .add(foreign::filter(snapshot, self.currency.as_deref())?)
            .add_option(
                self.posted_after
                    .map(|instant| Column::EntryId.in_subquery(posted_after(snapshot, instant))),
            )
            .add_option(self.known_at.map(|instant| Column::PostedAt.lte(instant)))
            .add(snapshot.points_to::<journal_entry::Model>(Column::EntryId, self.entry_id))
            .add(snapshot.points_to::<partner::Model>(Column::PartnerId, self.partner_id))
            .add(snapshot.points_to::<branch::Model>(Column::BranchId, self.branch_id))
            .add(
                snapshot.points_to::<cost_center::Model>(Column::CostCenterId, self.cost_center_id),
            );
        if let Some(id) = self.account_id {
            let branch = Chart::shared(snapshot)
                .await?
                .branch(snapshot.resolve::<account::Model>(id));
            condition = condition.add(filters::among_ids(Column::AccountId, branch));
        }
        Ok(condition)
    }
}

/// Posted lines, unless the filter asks for drafts.
pub async fn lines(
    snapshot: &Snapshot,
    mut filter: LineFilter,
    order: LineOrder,
    request: &PageRequest,
) -> Result<Page<journal_line::Model>> {
    snapshot.require_view(Area::Journal)?;
    filter.status.get_or_insert(vec![Status::Posted]);
    let select = snapshot
        .select::<journal_line::Model>()
        .filter(filter.condition(snapshot).await?);
    Ok(snapshot.session.page(select, order.sort(), request).await?)
}

/// The same page of each account's own posted lines.
pub async fn lines_of_accounts(
    snapshot: &Snapshot,
    accounts: &[AccountId],
    (from, to): (Option<NaiveDate>, Option<NaiveDate>),
    order: LineOrder,
    request: &PageRequest,
) -> Result<HashMap<AccountId, Page<journal_line::Model>>> {
    snapshot.require_view(Area::Journal)?;
    let filter = LineFilter {
        from,
        to,
        status: Some(vec![Status::Posted]),
        ..LineFilter::default()
    };
    let select = snapshot
        .select::<journal_line::Model>()
        .filter(filter.condition(snapshot).await?);
    Ok(snapshot
        .session
        .page_each(select, ("account_id", accounts), order.sort(), request)
        .await?)
}

/// The lines, in order, of entries that the actor already has in view.
pub async fn lines_of_entries(
    snapshot: &Snapshot,
    entries: &[JournalEntryId],
) -> Result<Vec<journal_line::Model>> {
    let mut lines: Vec<journal_line::Model> = snapshot.session.all_in("entry_id", entries).await?;
    lines.sort_unstable_by_key(|line| line.id);
    Ok(lines)
}

/// The entries that documents posted, in order. An id names one record of whatever kind.
pub async fn entries_of_documents(
    snapshot: &Snapshot,
    documents: &[AnyId],
) -> Result<Vec<journal_entry::Model>> {
    snapshot.require_view(Area::Journal)?;
    let mut entries: Vec<journal_entry::Model> =
        snapshot.session.all_in("source_id", documents).await?;
    entries.sort_by_key(|entry| (entry.date, entry.serial));
    Ok(entries)
}

pub async fn reversals_of(
    snapshot: &Snapshot,
    entries: &[JournalEntryId],
) -> Result<Vec<journal_entry::Model>> {
    snapshot.require_view(Area::Journal)?;
    Ok(snapshot.session.all_in("reverses_id", entries).await?)
}

fn with_status(posted_at: impl ColumnTrait, statuses: Option<Vec<Status>>) -> Condition {
    let Some(statuses) = statuses else {
        return Condition::all();
    };
    Condition::any()
        .add_option(
            statuses
                .contains(&Status::Draft)
                .then(|| posted_at.is_null()),
        )
        .add_option(
            statuses
                .contains(&Status::Posted)
                .then(|| posted_at.is_not_null()),
        )
}
