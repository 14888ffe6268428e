//! Aging.

use std::sync::Arc;

use super::item::{OpenItem, PartnerStanding};
use crate::books::reports::aging;
use crate::graphql::currencies::ForeignAmount;
use crate::graphql::prelude::*;
use crate::graphql::receivables::PartnerSide;
use crate::graphql::reports::{Interval, Period, columns};

enumeration! {
    /// The date that an item's age is counted from.
    AgingBasis = aging::Basis {
        /// Its due date. The default.
        DueDate,
        /// Its accounting date.
        DocumentDate,
    }
}

input! {
    /// Conditions on the items that are aged.
    AgingFilter = aging::Filter {
        /// Of this partner.
        partner_id: Option<ID>,
        /// On this account itself.
        account_id: Option<ID>,
    }
}

/// `current`, every `overdue` bucket and `unapplied` add up to `total`, which is the ledger's balance.
#[derive(SimpleObject)]
pub struct AgingAmounts {
    /// Charges that are not past their date.
    current: Booked,
    /// Charges by age: one amount up to each of `bucketDays`, and one for all that is older.
    overdue: BookedList,
    /// Payments and credits that settle nothing yet: zero or negative.
    unapplied: Booked,
    /// The balance.
    total: Booked,
    /// The part of it that is in foreign currencies, in those.
    foreign_totals: List<ForeignAmount>,
}

impl From<&aging::Amounts> for AgingAmounts {
    fn from(amounts: &aging::Amounts) -> Self {
        Self {
            current: Booked(amounts.current),
            overdue: BookedList(amounts.overdue.clone()),
            unapplied: Booked(amounts.unapplied),
            total: Booked(amounts.total()),
            foreign_totals: ForeignAmount::all(amounts.foreign.clone()),
        }
    }
}

pub struct Aging(Arc<aging::Aging>);

/// What was open on one side at the end of a date. Nothing dated later changes it.
#[Object]
impl Aging {
    /// Receivables or payables.
    async fn side(&self) -> PartnerSide {
        self.0.side.into()
    }

    /// The date.
    async fn as_of(&self) -> Date {
        Date(self.0.as_of)
    }

    /// The last day of each `overdue` bucket but the last.
    async fn bucket_days(&self) -> &[i32] {
        &self.0.bucket_days
    }

    /// The instant that gives these figures again, whatever is posted later.
    async fn known_at(&self) -> DateTime {
        DateTime(self.0.known_at)
    }

    /// The amounts of all partners.
    async fn totals(&self) -> AgingAmounts {
        (&self.0.totals()).into()
    }

    /// Each partner with anything open, by name.
    async fn partners(&self, ctx: &Context<'_>) -> Result<Connection<PartnerAging>> {
        Ok(self
            .0
            .partners(&*ctx.snapshot().await?, &ctx.page()?)
            .await?
            .map(|partner| PartnerAging(partner, Arc::clone(&self.0)))
            .into())
    }
}

pub struct PartnerAging(aging::PartnerAging, Arc<aging::Aging>);

/// What one partner had open.
#[Object]
impl PartnerAging {
    /// The partner.
    async fn partner(&self) -> One<Partner> {
        One(Arc::clone(&self.0.partner).into())
    }

    /// Its amounts.
    async fn amounts(&self) -> One<AgingAmounts> {
        One((&self.0.amounts).into())
    }

    /// The items behind them, oldest first.
    async fn open_items(&self, ctx: &Context<'_>) -> Result<Connection<OpenItem>> {
        let Self(own, aging) = self;
        let asked = (aging.side, Some(aging.as_of), Some(aging.known_at));
        let mut items = ctx
            .load::<PartnerStanding>((asked, own.partner.id))
            .await??
            .to_vec();
        items.retain(|item| aging.covers(item));
        OpenItem::page(ctx, &items).await
    }
}

#[derive(Default)]
pub struct AgingQuery;

#[Object]
#[allow(clippy::too_many_arguments)]
impl AgingQuery {
    /// The aging of all partners at any date.
    /// Needs `accounting.receivables.view` or `accounting.payables.view`, by side.
    async fn aging(
        &self,
        ctx: &Context<'_>,
        side: PartnerSide,
        #[graphql(desc = "The end of this date.")] as_of: Date,
        #[graphql(
            default_with = "vec![30, 60, 90]",
            desc = "The last day of each bucket, rising: at most 24."
        )]
        bucket_days: Vec<i32>,
        #[graphql(desc = "The date that age is counted from.")] basis: Option<AgingBasis>,
        filter: Option<AgingFilter>,
        known_at: Option<DateTime>,
    ) -> Result<Aging> {
        let snapshot = ctx.snapshot().await?;
        let side = side.into_books();
        aging::Aging::load(
            &snapshot,
            side,
            as_of.0,
            known_at.into_books(),
            bucket_days,
            or_default(basis),
            or_default(filter),
        )
        .await
        .map(Arc::new)
        .map(Aging)
    }

    /// The totals of the aging by due date, at the end of each column of a period.
    /// Needs `accounting.receivables.view` or `accounting.payables.view`, by side.
    async fn aging_by_period(
        &self,
        ctx: &Context<'_>,
        side: PartnerSide,
        from: Date,
        to: Date,
        interval: Option<Interval>,
        #[graphql(
            default_with = "vec![30, 60, 90]",
            desc = "The last day of each bucket, rising: at most 24."
        )]
        bucket_days: Vec<i32>,
    ) -> Result<List<AgingColumn>> {
        let snapshot = ctx.snapshot().await?;
        let columns = columns(&snapshot, from, to, interval)?;
        let totals = aging::by_column(&snapshot, side.into_books(), &columns, bucket_days).await?;
        let column = |(period, totals): (Period, &aging::Amounts)| AgingColumn {
            period,
            totals: totals.into(),
        };
        Ok(Period::all(&columns)
            .0
            .into_iter()
            .zip(&totals)
            .map(column)
            .collect())
    }
}

/// The aging at the end of a month, quarter or year.
#[derive(SimpleObject)]
pub struct AgingColumn {
    /// The period.
    period: Period,
    /// What was open at its end.
    totals: AgingAmounts,
}
