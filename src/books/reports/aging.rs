//! Aging: the items that were open at the end of a date, by partner and by age. It adds up to the
//! ledger's balance on that date, whenever it is asked for.

use std::collections::HashMap;
use std::sync::Arc;

use chrono::NaiveDate;
use entity::journal_line::Column;
use entity::{account, partner};
use sea_orm::Condition;

use super::columns::Columns;
use super::foreign_balances::ByCurrency;
use super::open_items::{self, OpenItem};
use crate::books::foundation::{Error, Reader, Result};
use crate::books::journal::Side;
use crate::store::page::{KeyPart, Page, PageRequest};
use crate::values::id::GivenId;
use crate::values::text;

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
    pub current: i64,
    /// One for each limit, and one for all that is older.
    pub overdue: Vec<i64>,
    /// Payments and credits that settle nothing yet: zero or negative.
    pub unapplied: i64,
    /// The part of the total that is in foreign currencies, in those.
    pub foreign: ByCurrency,
}

impl Amounts {
    pub fn total(&self) -> i64 {
        self.current + self.overdue.iter().sum::<i64>() + self.unapplied
    }
}

pub struct Aging {
    pub side: Side,
    pub as_of: NaiveDate,
    pub known_at: i64,
    pub bucket_days: Vec<i32>,
    basis: Basis,
    by_partner: HashMap<i64, Arc<[OpenItem]>>,
}

pub struct PartnerAging {
    pub partner: partner::Model,
    pub amounts: Amounts,
    pub items: Arc<[OpenItem]>,
}

impl Aging {
    pub async fn load(
        books: &Reader,
        side: Side,
        as_of: NaiveDate,
        known_at: Option<i64>,
        bucket_days: Vec<i32>,
        basis: Basis,
        filter: Filter,
    ) -> Result<Self> {
        books.require_view(side.area())?;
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
            .add(books.points_to::<partner::Model>(Column::PartnerId, filter.partner_id))
            .add(books.points_to::<account::Model>(Column::AccountId, filter.account_id));
        let by_partner = open_items::by_partner(books, side, as_of, known_at, condition).await?;
        Ok(Self {
            side,
            as_of,
            known_at: books.instant(known_at),
            bucket_days,
            basis,
            by_partner,
        })
    }

    pub fn totals(&self) -> Amounts {
        self.amounts(self.by_partner.values().flat_map(|items| items.iter()))
    }

    /// A page of the partners with anything open, by name.
    pub async fn partners(
        &self,
        books: &Reader,
        request: &PageRequest,
    ) -> Result<Page<PartnerAging>> {
        let partners: HashMap<i64, partner::Model> = books
            .by_number(Vec::from_iter(self.by_partner.keys().copied()))
            .await?;
        let keyed = |partner: partner::Model| {
            (
                vec![
                    KeyPart::Text(text::fold(&partner.name)),
                    KeyPart::Number(partner.id),
                ],
                partner,
            )
        };
        let page = books.session.page_of(
            "aging",
            partners.into_values().map(keyed).collect(),
            request,
        )?;
        Ok(page.map(|partner| {
            let items = self
                .by_partner
                .get(&partner.id)
                .cloned()
                .unwrap_or_default();
            PartnerAging {
                amounts: self.amounts(items.iter()),
                items,
                partner,
            }
        }))
    }

    fn amounts<'a>(&self, items: impl Iterator<Item = &'a OpenItem> + Clone) -> Amounts {
        let mut amounts = Amounts {
            current: 0,
            overdue: vec![0; self.bucket_days.len() + 1],
            unapplied: 0,
            foreign: open_items::foreign_totals(items.clone()),
        };
        for item in items {
            let days = match self.basis {
                Basis::DueDate => item.days_overdue,
                Basis::DocumentDate => (self.as_of - item.line.date).num_days(),
            };
            let bucket = self
                .bucket_days
                .partition_point(|limit| i64::from(*limit) < days);
            match amounts.overdue.get_mut(bucket) {
                _ if !item.is_charge => amounts.unapplied += item.open_amount,
                Some(overdue) if days > 0 => *overdue += item.open_amount,
                _ => amounts.current += item.open_amount,
            }
        }
        amounts
    }
}

/// The totals at the end of each column.
pub async fn by_column(
    books: &Reader,
    side: Side,
    columns: &Columns,
    bucket_days: Vec<i32>,
) -> Result<Vec<Amounts>> {
    let mut totals = Vec::new();
    for period in &columns.periods {
        let aging = Aging::load(
            books,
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
