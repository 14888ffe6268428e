//! The trial balance.

use super::prelude::*;
use crate::books::reports::trial_balance::{Columns, trial_balance};

/// Opening balances, movements and closing balances. Its totals count each account's own lines once.
#[derive(SimpleObject)]
pub struct TrialBalance {
    /// Every account with lines by the last date, headers too, in the order of the chart.
    rows: Vec<TrialBalanceRow>,
    #[graphql(flatten)]
    totals: TrialBalanceColumns,
    /// The instant that gives these figures again, whatever is posted later.
    known_at: DateTime,
}

/// An account's figures, with those of all below it.
#[derive(SimpleObject)]
pub struct TrialBalanceRow {
    /// The account.
    account: Account,
    /// Its depth in the tree: 1 for a root.
    level: i32,
    #[graphql(flatten)]
    columns: TrialBalanceColumns,
    /// The figures of its own lines alone, which over all rows add up to the totals. A header has
    /// them only if it took lines before it had children.
    own: TrialBalanceColumns,
}

/// The columns of a trial balance.
#[derive(SimpleObject)]
pub struct TrialBalanceColumns {
    /// The debit balance before the period.
    opening_debit: Money,
    /// The credit balance before the period.
    opening_credit: Money,
    /// The debits of the period.
    total_debit: Money,
    /// The credits of the period.
    total_credit: Money,
    /// The debit balance at its end.
    closing_debit: Money,
    /// The credit balance at its end.
    closing_credit: Money,
}

impl From<Columns> for TrialBalanceColumns {
    fn from(
        Columns {
            opening,
            movement,
            closing,
        }: Columns,
    ) -> Self {
        Self {
            opening_debit: Money(opening.debit),
            opening_credit: Money(opening.credit),
            total_debit: Money(movement.debit),
            total_credit: Money(movement.credit),
            closing_debit: Money(closing.debit),
            closing_credit: Money(closing.credit),
        }
    }
}

#[derive(Default)]
pub struct TrialBalanceQuery;

#[Object]
impl TrialBalanceQuery {
    /// The trial balance of a period. Needs `accounting.reports.view`.
    async fn trial_balance(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The first date of the period. With none, from the start.")] from: Option<
            Date,
        >,
        #[graphql(desc = "The last date of the period.")] to: Date,
        #[graphql(desc = "Count only what had been posted by this instant.")] known_at: Option<
            DateTime,
        >,
    ) -> Result<TrialBalance> {
        let report = trial_balance(
            &*ctx.books().await?,
            from.into_books(),
            to.0,
            known_at.into_books(),
        )
        .await?;
        let rows = report.rows.into_iter().map(|row| TrialBalanceRow {
            account: row.account.into(),
            level: small(row.level),
            columns: row.columns.into(),
            own: row.own.into(),
        });
        Ok(TrialBalance {
            rows: rows.collect(),
            totals: report.totals.into(),
            known_at: DateTime(report.known_at),
        })
    }
}
