//! The root fields of the financial statements, the ledger and the tax report.

use std::sync::Arc;

use async_graphql::InputObject;
use chrono::NaiveDate;

use super::Interval;
use super::ledger::GeneralLedger;
use super::statements::{BalanceSheet, CashFlowStatement, IncomeStatement};
use super::tax::TaxReport;
use super::trial_balance::TrialBalance;
use crate::books::journal::Scope;
use crate::books::reports::columns::{self, Columns};
use crate::books::reports::ledger::Ledger;
use crate::books::reports::statements::{self, Layout, Options, Statement};
use crate::books::reports::tax;
use crate::graphql::prelude::*;

enumeration! {
    /// What a statement is compared with.
    Comparison = columns::Comparison {
        /// As many whole months, or else as many days, just before its period.
        PreviousPeriod,
        /// The same dates a year earlier.
        PreviousYear,
    }
}

/// Conditions on the lines that a report counts.
#[derive(Default, InputObject)]
pub struct SegmentFilter {
    /// Of this branch.
    branch_id: Option<ID>,
    /// Of this cost center.
    cost_center_id: Option<ID>,
}

fn scope(snapshot: &Snapshot, filter: Option<SegmentFilter>, known_at: Option<DateTime>) -> Scope {
    let SegmentFilter {
        branch_id,
        cost_center_id,
    } = filter.unwrap_or_default();
    Scope::known_at(known_at.into_books()).within(
        snapshot,
        branch_id.into_books(),
        cost_center_id.into_books(),
    )
}

/// The arguments that every statement takes.
struct StatementArguments {
    interval: Option<Interval>,
    comparison: Option<Comparison>,
    depth: Option<i32>,
    include_zero_rows: bool,
    /// Only the trial balance takes it.
    roll_over_profit: bool,
    known_at: Option<DateTime>,
}

impl StatementArguments {
    async fn load(
        self,
        ctx: &Context<'_>,
        layout: &'static Layout,
        (from, to): (Option<Date>, Date),
        filter: Option<SegmentFilter>,
    ) -> Result<Arc<Statement>> {
        let snapshot = ctx.snapshot().await?;
        let goes_by_years = self.interval.is_some() || self.roll_over_profit;
        let from: NaiveDate = from.map_or_else(
            || layout.usual_start(&snapshot, to.0, goes_by_years),
            |from| from.0,
        );
        let options = Options {
            comparison: self.comparison.into_books(),
            depth: self.depth,
            includes_zero_rows: self.include_zero_rows,
            rolls_over_profit: self.roll_over_profit,
            scope: scope(&snapshot, filter, self.known_at),
        };
        let columns = Columns::new(&snapshot, from, to.0, self.interval.into_books())?;
        Statement::load(&snapshot, layout, columns, options)
            .await
            .map(Arc::new)
    }
}

#[derive(Default)]
pub struct StatementQuery;

#[Object]
#[allow(clippy::too_many_arguments)]
impl StatementQuery {
    /// The trial balance of a period, closing entries included. Needs `accounting.reports.view`.
    async fn trial_balance(
        &self,
        ctx: &Context<'_>,
        #[graphql(
            desc = "The first date. With none, the start of the books, or with an `interval` or `rollOverProfit` of the fiscal year."
        )]
        from: Option<Date>,
        to: Date,
        interval: Option<Interval>,
        comparison: Option<Comparison>,
        depth: Option<i32>,
        #[graphql(default)] include_zero_rows: bool,
        known_at: Option<DateTime>,
        #[graphql(
            default,
            desc = "Whether the period, and each column, opens with the profit of earlier fiscal years in retained earnings, closed or not."
        )]
        roll_over_profit: bool,
    ) -> Result<TrialBalance> {
        let arguments = StatementArguments {
            interval,
            comparison,
            depth,
            include_zero_rows,
            roll_over_profit,
            known_at,
        };
        arguments
            .load(ctx, &statements::TRIAL_BALANCE, (from, to), None)
            .await
            .map(TrialBalance)
    }

    /// The balance sheet at the end of a date, and of each column up to it. Needs `accounting.reports.view`.
    async fn balance_sheet(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The end of this date.")] as_of: Date,
        #[graphql(desc = "Where its columns begin. With none, at the start of the fiscal year.")]
        from: Option<Date>,
        interval: Option<Interval>,
        comparison: Option<Comparison>,
        depth: Option<i32>,
        #[graphql(default)] include_zero_rows: bool,
        known_at: Option<DateTime>,
    ) -> Result<BalanceSheet> {
        let arguments = StatementArguments {
            interval,
            comparison,
            depth,
            include_zero_rows,
            roll_over_profit: false,
            known_at,
        };
        arguments
            .load(ctx, &statements::BALANCE_SHEET, (from, as_of), None)
            .await
            .map(BalanceSheet)
    }

    /// The income statement of a period. Needs `accounting.reports.view`.
    async fn income_statement(
        &self,
        ctx: &Context<'_>,
        from: Date,
        to: Date,
        interval: Option<Interval>,
        comparison: Option<Comparison>,
        depth: Option<i32>,
        #[graphql(default)] include_zero_rows: bool,
        filter: Option<SegmentFilter>,
        known_at: Option<DateTime>,
    ) -> Result<IncomeStatement> {
        let arguments = StatementArguments {
            interval,
            comparison,
            depth,
            include_zero_rows,
            roll_over_profit: false,
            known_at,
        };
        arguments
            .load(ctx, &statements::INCOME_STATEMENT, (Some(from), to), filter)
            .await
            .map(IncomeStatement)
    }

    /// The cash flow statement of a period. Needs `accounting.reports.view`.
    async fn cash_flow_statement(
        &self,
        ctx: &Context<'_>,
        from: Date,
        to: Date,
        interval: Option<Interval>,
        comparison: Option<Comparison>,
        depth: Option<i32>,
        #[graphql(default)] include_zero_rows: bool,
        known_at: Option<DateTime>,
    ) -> Result<CashFlowStatement> {
        let arguments = StatementArguments {
            interval,
            comparison,
            depth,
            include_zero_rows,
            roll_over_profit: false,
            known_at,
        };
        arguments
            .load(ctx, &statements::CASH_FLOW, (Some(from), to), None)
            .await
            .map(CashFlowStatement)
    }

    /// An account's lines with running balances, or null if there is no such account.
    /// Needs `accounting.reports.view`.
    async fn general_ledger(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The account, with all below it.")] account_id: ID,
        from: Date,
        to: Date,
        filter: Option<SegmentFilter>,
        known_at: Option<DateTime>,
        #[graphql(
            default,
            desc = "Whether it opens with the profit of earlier fiscal years in retained earnings, closed or not."
        )]
        roll_over_profit: bool,
    ) -> Maybe<GeneralLedger> {
        let ledger = async {
            let snapshot = ctx.snapshot().await?;
            let found = Ledger::of_account(
                &snapshot,
                account_id.into_books(),
                (from.0, to.0),
                scope(&snapshot, filter, known_at),
                roll_over_profit,
            )
            .await?;
            Ok(found.map(|(account, ledger)| GeneralLedger(account.into(), ledger)))
        };
        ledger.await.transpose()
    }

    /// The base and tax of each rate, tied to the tax accounts. Needs `accounting.reports.view`.
    async fn tax_report(
        &self,
        ctx: &Context<'_>,
        from: Date,
        to: Date,
        known_at: Option<DateTime>,
    ) -> Result<TaxReport> {
        Ok(
            tax::report(&*ctx.snapshot().await?, from.0, to.0, known_at.into_books())
                .await?
                .into(),
        )
    }
}
