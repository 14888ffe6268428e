//! Aging: the items that were open at the end of a date, by partner and by age. It adds up to the
//! ledger's balance on that date, whenever it is asked for.

use std::sync::Arc;

use chrono::{Days, NaiveDate};
use entity::journal_line::Column;
use entity::{account, partner};
use rustc_hash::FxHashMap;
use sea_orm::{ColumnTrait, Condition};
use tokio::sync::OnceCell;
use values::amount::{Amount, BookedAmount};
use values::calendar::FIRST_DATE;
use values::global_id::GivenId;
use values::id::{AccountId, PartnerId};
use values::instant::Instant;
use values::text;

use super::aging_sums::{AgingQuery, UNAPPLIED};
use super::columns::Columns;
use super::foreign_balances::{ByCurrency, added};
use super::open_items::{self, OpenItem};
use crate::books::foundation::{Error, Result, Snapshot, filters};
use crate::books::journal::Side;
use crate::store::page::{Key, KeyPart, Page, PageRequest};

const MAX_BUCKETS: usize = 24;

/// The date that an item's age is counted from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Basis {
    #[default]
    DueDate,
    DocumentDate,
}

#[derive(Default)]
pub struct Filter {
    pub partner_id: Option<GivenId>,
    pub account_id: Option<GivenId>,
}

/// `current`, every `overdue` bucket and `unapplied` add up to the total.
#[derive(Clone)]
pub struct Amounts {
    pub current: BookedAmount,
    /// One for each limit, and one for all that is older.
    pub overdue: Vec<BookedAmount>,
    /// Payments and credits that settle nothing yet: zero or negative.
    pub unapplied: BookedAmount,
    /// The part of the total that is in foreign currencies, in those.
    pub foreign: ByCurrency,
}

impl Amounts {
    fn none(limits: usize) -> Self {
        Self {
            current: Amount::ZERO,
            overdue: vec![Amount::ZERO; limits + 1],
            unapplied: Amount::ZERO,
            foreign: ByCurrency::new(),
        }
    }

    /// The first bucket is `current`.
    fn add(&mut self, bucket: i64, amount: BookedAmount) {
        match usize::try_from(bucket - 1)
            .ok()
            .and_then(|index| self.overdue.get_mut(index))
        {
            Some(overdue) => *overdue += amount,
            None if bucket == UNAPPLIED => self.unapplied += amount,
            None => self.current += amount,
        }
    }

    pub fn total(&self) -> BookedAmount {
        self.current + self.overdue.iter().sum::<BookedAmount>() + self.unapplied
    }
}

pub struct Aging {
    pub side: Side,
    pub as_of: NaiveDate,
    pub known_at: Instant,
    pub bucket_days: Vec<i32>,
    /// The one account that is aged, if the filter names one.
    account: Option<AccountId>,
    by_partner: FxHashMap<PartnerId, Amounts>,
    partners: OnceCell<Vec<(Key, Arc<partner::Model>)>>,
}

pub struct PartnerAging {
    pub partner: Arc<partner::Model>,
    pub amounts: Amounts,
}

impl Aging {
    pub async fn load(
        snapshot: &Snapshot,
        side: Side,
        as_of: NaiveDate,
        known_at: Option<Instant>,
        bucket_days: Vec<i32>,
        basis: Basis,
        filter: Filter,
    ) -> Result<Self> {
        snapshot.require_view(side.area())?;
        if bucket_days.len() > MAX_BUCKETS {
            return Err(Error::LimitExceeded(format!(
                "`bucketDays` holds at most {MAX_BUCKETS} limits."
            )));
        }
        if !std::iter::once(&0)
            .chain(&bucket_days)
            .is_sorted_by(|lower, higher| lower < higher)
        {
            return Err(Error::BadInput(
                "`bucketDays` must be above zero and rising, such as [30, 60, 90].".to_owned(),
            ));
        }
        let condition = Condition::all()
            .add(snapshot.points_to::<partner::Model>(Column::PartnerId, filter.partner_id))
            .add(snapshot.points_to::<account::Model>(Column::AccountId, filter.account_id));
        let first_day = |days: &i32| {
            as_of
                .checked_sub_days(Days::new(days.unsigned_abs().into()))
                .map_or(FIRST_DATE, |date| date.max(FIRST_DATE))
        };
        let oldest_dates: Vec<NaiveDate> = std::iter::once(&0)
            .chain(&bucket_days)
            .map(first_day)
            .collect();
        let accounts = side
            .accounts(snapshot)
            .await?
            .into_iter()
            .map(|account| account.id);
        let query = AgingQuery {
            side,
            as_of,
            known_at: snapshot.instant(known_at),
            basis,
            oldest_dates: &oldest_dates,
            lines: condition
                .clone()
                .add(filters::among_ids(Column::AccountId, accounts)),
        };

        let mut by_partner = FxHashMap::default();
        let none = || Amounts::none(bucket_days.len());
        for sum in query
            .sums(snapshot)
            .await?
            .into_iter()
            .filter(|sum| !sum.net.is_zero())
        {
            by_partner
                .entry(sum.partner_id)
                .or_insert_with(none)
                .add(sum.bucket, side.sign() * sum.net);
        }
        // Foreign items may have been revalued, so they are read one by one.
        if snapshot.company.has_foreign_lines {
            let foreign = condition.add(Column::Currency.is_not_null());
            for (partner, items) in
                open_items::by_partner(snapshot, side, as_of, known_at, foreign).await?
            {
                let amounts = by_partner.entry(partner).or_insert_with(none);
                items
                    .iter()
                    .for_each(|item| amounts.add(bucket_of(item, &query), item.open_amount));
                amounts.foreign = open_items::foreign_totals(items.iter());
            }
        }
        let account = filter
            .account_id
            .map(|id| snapshot.resolve::<account::Model>(id));
        Ok(Self {
            side,
            as_of,
            known_at: query.known_at,
            bucket_days,
            account,
            by_partner,
            partners: OnceCell::new(),
        })
    }

    /// Whether one of a partner's open items is among those that are aged.
    pub fn covers(&self, item: &OpenItem) -> bool {
        self.account
            .is_none_or(|account| account == item.line.account_id)
    }

    pub fn totals(&self) -> Amounts {
        let mut totals = Amounts::none(self.bucket_days.len());
        for amounts in self.by_partner.values() {
            let buckets = [amounts.unapplied, amounts.current]
                .into_iter()
                .chain(amounts.overdue.iter().copied());
            (UNAPPLIED..)
                .zip(buckets)
                .for_each(|(bucket, amount)| totals.add(bucket, amount));
        }
        let foreign = self
            .by_partner
            .values()
            .flat_map(|amounts| &amounts.foreign);
        Amounts {
            foreign: added(foreign.map(|(currency, amount)| (currency, *amount))),
            ..totals
        }
    }

    /// A page of the partners with anything open, by name.
    pub async fn partners(
        &self,
        snapshot: &Snapshot,
        request: &PageRequest,
    ) -> Result<Page<PartnerAging>> {
        let keyed = |partner: partner::Model| {
            (
                vec![
                    KeyPart::Text(text::fold(&partner.name)),
                    KeyPart::id(partner.id),
                ],
                Arc::new(partner),
            )
        };
        let load = || async {
            let ids = Vec::from_iter(self.by_partner.keys().copied());
            let partners = snapshot.session.all_in("id", &ids).await?;
            let mut partners = Vec::from_iter(partners.into_iter().map(keyed));
            partners.sort_unstable_by(|(one, _), (other, _)| one.cmp(other));
            Ok::<_, Error>(partners)
        };
        let page = Page::in_order(
            snapshot.session.company,
            "aging",
            self.partners.get_or_try_init(load).await?.clone(),
            request,
        )?;
        Ok(page.map(|partner| PartnerAging {
            amounts: self
                .by_partner
                .get(&partner.id)
                .cloned()
                .unwrap_or_else(|| Amounts::none(self.bucket_days.len())),
            partner,
        }))
    }
}

fn bucket_of(item: &OpenItem, query: &AgingQuery<'_>) -> i64 {
    let date = match query.basis {
        Basis::DueDate => open_items::due_date(&item.line),
        Basis::DocumentDate => item.line.date,
    };
    match item.is_charge {
        true => query
            .oldest_dates
            .iter()
            .map(|oldest| i64::from(date < *oldest))
            .sum(),
        false => UNAPPLIED,
    }
}

/// The totals at the end of each column.
pub async fn by_column(
    snapshot: &Snapshot,
    side: Side,
    columns: &Columns,
    bucket_days: Vec<i32>,
) -> Result<Vec<Amounts>> {
    let mut totals = Vec::new();
    for period in &columns.periods {
        let aging = Aging::load(
            snapshot,
            side,
            period.to,
            None,
            bucket_days.clone(),
            Basis::DueDate,
            Filter::default(),
        );
        totals.push(aging.await?.totals());
    }
    Ok(totals)
}
