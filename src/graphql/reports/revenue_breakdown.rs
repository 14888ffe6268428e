//! Revenue by source, product, category, partner, branch or cost center.

use super::Period;
use crate::books::reports::revenue_breakdown::{Breakdown, Dimension, Row};
use crate::graphql::node::Node;
use crate::graphql::prelude::*;

enumeration! {
    /// What revenue is broken down by.
    RevenueDimension = Dimension {
        /// The income source of its document.
        IncomeSource,
        /// The product of its line.
        Product,
        /// The category of its product or revenue, rolled up the tree.
        Category,
        /// The partner.
        Partner,
        /// The branch.
        Branch,
        /// The cost center.
        CostCenter,
    }
}

pub struct RevenueBreakdown(pub Breakdown);

/// What was posted to revenue accounts, when it was earned. Its total is the ledger's revenue.
#[Object]
impl RevenueBreakdown {
    /// The columns.
    async fn periods(&self) -> List<Period> {
        Period::all(&self.0.columns)
    }

    /// The revenue of each column.
    async fn amounts(&self) -> BookedList {
        BookedList(self.0.totals.clone())
    }

    /// The revenue of the whole period.
    async fn total(&self) -> Booked {
        Booked(self.0.totals.iter().sum())
    }

    /// Categories in the order of their tree, and others largest first. Any revenue that names no
    /// such record is in a last, unassigned row.
    async fn rows(&self, ctx: &Context<'_>) -> Result<Connection<RevenueBreakdownRow>> {
        Ok(self
            .0
            .rows(&*ctx.snapshot().await?, &ctx.page()?)?
            .map(RevenueBreakdownRow)
            .into())
    }
}

pub struct RevenueBreakdownRow(Row);

/// The revenue of one source, product, category, partner, branch or cost center.
#[Object]
impl RevenueBreakdownRow {
    /// That record. Null for the unassigned row.
    async fn record(&self, ctx: &Context<'_>) -> Maybe<Node> {
        Node::referred_to(ctx, self.0.key?).await.transpose()
    }

    #[graphql(flatten)]
    async fn names(&self) -> Names<'_> {
        Names(&self.0.name, &self.0.name_ar)
    }

    /// A category's depth in its tree, and otherwise 1. The rows of level 1 add up to the report.
    async fn level(&self) -> i32 {
        to_int(self.0.level)
    }

    /// Its revenue in each column, with that of any categories below it.
    async fn amounts(&self) -> BookedList {
        BookedList(self.0.amounts.clone())
    }

    /// The same for the whole period.
    async fn total(&self) -> Booked {
        Booked(self.0.amounts.iter().sum())
    }

    /// Its revenue in each column, without that of any categories below it.
    async fn own_amounts(&self) -> BookedList {
        BookedList(self.0.own_amounts.clone())
    }

    /// The same for the whole period.
    async fn own_total(&self) -> Booked {
        Booked(self.0.own_amounts.iter().sum())
    }
}
