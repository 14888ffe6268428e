//! An account, with its place in the tree, its balance and its lines.

use std::sync::Arc;

use chrono::NaiveDate;
use entity::{account, journal_line};
use values::id::AccountId;
use values::instant::Instant;

use super::enums::*;
use crate::books::chart::{self, Chart};
use crate::books::journal::list::{self, LineOrder};
use crate::books::reports::balances::{self, RolledUp};
use crate::graphql::currencies::ForeignAmount;
use crate::graphql::journal::JournalLineOrder;
use crate::graphql::prelude::*;
use crate::graphql::runtime::{WholeTree, pages};
use crate::store::page::{Page, PageRequest};

type Dates = (Option<NaiveDate>, Option<NaiveDate>);

/// An account of the chart. Whoever may view a record that refers to it sees its id, code and
/// names; the rest needs `accounting.accounts.view`.
#[Object(name = "Account")]
impl Stored<account::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// Unique in the company.
    async fn code(&self) -> &str {
        &self.0.code
    }

    #[graphql(flatten)]
    async fn names(&self) -> Names<'_> {
        Names(&self.0.name, &self.0.name_ar)
    }

    /// What the account is for, in English.
    async fn description(&self, ctx: &Context<'_>) -> Maybe<&str> {
        self.detail(ctx, |account| account.description.as_deref())
    }

    /// What the account is for, in Arabic.
    async fn description_ar(&self, ctx: &Context<'_>) -> Maybe<&str> {
        self.detail(ctx, |account| account.description_ar.as_deref())
    }

    /// The part of the books that it is in.
    async fn classification(&self, ctx: &Context<'_>) -> Result<Classification> {
        Ok(self.authorized(ctx)?.classification.into())
    }

    /// The classification in the request's `Accept-Language`.
    async fn classification_label(&self, ctx: &Context<'_>) -> Result<&str> {
        Ok(ctx.label(Classification::from(self.authorized(ctx)?.classification).labels()))
    }

    /// The statement that it belongs on.
    async fn kind(&self, ctx: &Context<'_>) -> Result<AccountKind> {
        Ok(chart::statement_of(self.authorized(ctx)?.classification).into())
    }

    /// The side on which its balance is positive.
    async fn nature(&self, ctx: &Context<'_>) -> Result<Nature> {
        Ok(self.authorized(ctx)?.nature.into())
    }

    /// Whether it groups others or takes lines.
    async fn account_type(&self, ctx: &Context<'_>) -> Result<AccountType> {
        Ok(self.authorized(ctx)?.account_type.into())
    }

    /// Whether it takes new lines.
    async fn status(&self, ctx: &Context<'_>) -> Result<AccountStatus> {
        Ok(self.authorized(ctx)?.status.into())
    }

    /// Its special use, if it has one.
    async fn role(&self, ctx: &Context<'_>) -> Maybe<AccountRole> {
        self.detail(ctx, |account| account.role.map(Into::into))
    }

    /// Where it stands in the cash flow statement, by its own choice or an inherited one. Null for cash.
    async fn cash_flow_class(&self, ctx: &Context<'_>) -> Maybe<CashFlowClass> {
        chart(ctx)
            .await
            .map(|chart| chart::cash_flow_class(&chart, &self.0).map(Into::into))
            .transpose()
    }

    /// The class that is set on this account itself.
    async fn own_cash_flow_class(&self, ctx: &Context<'_>) -> Maybe<CashFlowClass> {
        self.detail(ctx, |account| account.cash_flow_class.map(Into::into))
    }

    /// The ISO 4217 code of the one currency that it takes. Null if it takes any.
    async fn currency(&self, ctx: &Context<'_>) -> Maybe<&str> {
        self.detail(ctx, |account| account.currency.as_deref())
    }

    /// Whether it came with the company's chart, and so cannot be deleted.
    async fn is_system(&self, ctx: &Context<'_>) -> Result<bool> {
        Ok(self.authorized(ctx)?.is_system)
    }

    /// Its depth in the tree: 1 for a root.
    async fn level(&self, ctx: &Context<'_>) -> Result<i32> {
        Ok(to_int(chart(ctx).await?.level(self.0.id)))
    }

    /// The account above it. Null for a root.
    async fn parent(&self, ctx: &Context<'_>) -> Maybe<Account> {
        let parent = |chart: Arc<Chart>| chart.get(self.0.parent_id?).cloned().map(Stored);
        chart(ctx).await.map(parent).transpose()
    }

    /// The accounts right below it, in the natural order of their codes.
    async fn children(&self, ctx: &Context<'_>) -> Result<List<Account>> {
        Ok(Stored::all(chart(ctx).await?.children(Some(self.0.id))))
    }

    /// Whether any account is below it.
    async fn has_children(&self, ctx: &Context<'_>) -> Result<bool> {
        Ok(!chart(ctx).await?.children(Some(self.0.id)).is_empty())
    }

    /// The posted lines of this account and all below it. Needs `accounting.balances.view`.
    async fn balance(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The first date to count. With none, from the start.")] from: Option<Date>,
        #[graphql(desc = "The last date to count. With none, every later date too.")] as_of: Option<
            Date,
        >,
        known_at: Option<DateTime>,
    ) -> Result<One<AccountBalance>> {
        let balances = ctx
            .load::<Balances>((
                (from.into_books(), as_of.into_books()),
                known_at.into_books(),
            ))
            .await??;
        let movement = balances.of(self.0.id);
        Ok(One(AccountBalance {
            total_debit: Booked(movement.debit),
            total_credit: Booked(movement.credit),
            balance: Booked(chart::signed(self.0.nature, movement)),
            foreign_balances: ForeignAmount::all(balances.foreign(&self.0)),
        }))
    }

    /// Its own posted lines. `journalLines` gives those below it too. Needs `accounting.journal.view`.
    async fn lines(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Only lines on or after this date.")] from: Option<Date>,
        #[graphql(desc = "Only lines on or before this date.")] to: Option<Date>,
        order_by: Option<JournalLineOrder>,
    ) -> Result<Connection<JournalLine>> {
        let asked = (
            (from.into_books(), to.into_books()),
            or_default(order_by),
            ctx.page()?,
        );
        Ok(ctx.load::<Lines>((asked, self.0.id)).await?.into())
    }

    #[graphql(flatten)]
    async fn stamps(&self, ctx: &Context<'_>) -> Stamps {
        Stamps(
            self.authorized(ctx)
                .map(|account| (account.created_at, account.updated_at)),
        )
    }

    /// When it was deleted. Only the audit log leads to a deleted account.
    async fn deleted_at(&self, ctx: &Context<'_>) -> Maybe<DateTime> {
        self.detail(ctx, |account| account.deleted_at.map(DateTime))
    }
}

/// What was posted to an account and all below it in a range of dates.
#[derive(SimpleObject)]
pub struct AccountBalance {
    /// The sum of the debits.
    total_debit: Booked,
    /// The sum of the credits.
    total_credit: Booked,
    /// Their difference, positive on the side of the account's nature.
    balance: Booked,
    /// What it holds in foreign currencies: on receivables, payables and accounts that are held to one.
    foreign_balances: List<ForeignAmount>,
}

pub async fn chart(ctx: &Context<'_>) -> Result<Arc<Chart>> {
    ctx.load::<WholeTree<account::Model>>(()).await
}

/// Every account's balance for a range of dates.
struct Balances;

impl Lookup for Balances {
    type Key = (Dates, Option<Instant>);
    type Found = Result<Arc<RolledUp>>;
    const IS_COMMON: bool = true;

    async fn fetch(snapshot: &Snapshot, ranges: &[Self::Key]) -> Result<Vec<Self::Found>> {
        Ok(balances::for_ranges(snapshot, ranges)
            .await?
            .into_iter()
            .map(|found| found.map(Arc::new))
            .collect())
    }
}

/// A page of an account's lines. Accounts that are asked the same thing share a statement.
struct Lines;

impl Lookup for Lines {
    type Key = ((Dates, LineOrder, PageRequest), AccountId);
    type Found = Page<journal_line::Model>;

    async fn fetch(snapshot: &Snapshot, keys: &[Self::Key]) -> Result<Vec<Self::Found>> {
        pages(keys, |(dates, order, request), accounts| async move {
            list::lines_of_accounts(snapshot, &accounts, dates, order, &request).await
        })
        .await
    }
}
