//! The trial balance.

use std::sync::Arc;

use super::rows::{Frame, RowAt};
use crate::books::reports::statements::{Figures, Statement, TrialColumns};
use crate::graphql::prelude::*;

pub struct TrialBalance(pub Arc<Statement>);

/// Opening balances, movements and closing balances. Its totals count each account's own lines once.
#[Object]
impl TrialBalance {
    /// Every account with lines by the last date, headers too, in the order of the chart.
    async fn rows(&self) -> List<TrialBalanceRow> {
        RowAt::all(&self.0).skip(1).map(TrialBalanceRow).collect()
    }

    /// The rows of the root accounts; `children` leads down.
    async fn tree(&self) -> List<TrialBalanceRow> {
        RowAt(Arc::clone(&self.0), 0).children(TrialBalanceRow)
    }

    #[graphql(flatten)]
    async fn totals(&self) -> TrialBalanceColumns {
        TrialBalanceColumns(self.0.trial_totals(0))
    }

    /// The totals of each of the `periods`.
    async fn by_period(&self) -> List<TrialBalanceColumns> {
        (1..self.0.width())
            .map(|position| TrialBalanceColumns(self.0.trial_totals(position)))
            .collect()
    }

    /// The totals of the comparison.
    async fn comparison(&self) -> Option<TrialBalanceColumns> {
        self.0
            .comparison
            .as_ref()
            .map(|_| TrialBalanceColumns(self.0.trial_totals(self.0.width())))
    }

    #[graphql(flatten)]
    async fn frame(&self) -> Frame<'_> {
        Frame(&self.0)
    }
}

pub struct TrialBalanceRow(RowAt);

fn by_period((_, columns): (&Figures, &[Figures])) -> List<TrialBalanceColumns> {
    columns.iter().map(Into::into).collect()
}

/// An account's figures, with those of all below it.
#[Object]
impl TrialBalanceRow {
    /// The account.
    async fn account(&self) -> Account {
        Stored(self.0.row().account.clone().unwrap_or_default())
    }

    #[graphql(flatten)]
    async fn label(&self) -> &RowAt {
        &self.0
    }

    /// The rows right below it.
    async fn children(&self) -> List<TrialBalanceRow> {
        self.0.children(TrialBalanceRow)
    }

    #[graphql(flatten)]
    async fn columns(&self) -> TrialBalanceColumns {
        (&self.0.row().figures[0]).into()
    }

    /// The figures of its own lines alone, which over all accounts add up to the totals. A header has
    /// them only if it took lines before it had children.
    async fn own(&self) -> TrialBalanceColumns {
        self.0
            .row()
            .own
            .first()
            .unwrap_or(&Figures::default())
            .into()
    }

    /// Its figures in each of the `periods`.
    async fn by_period(&self) -> List<TrialBalanceColumns> {
        self.0.figures(false).map(by_period).unwrap_or_default()
    }

    /// Its figures for the whole of the comparison.
    async fn comparison(&self) -> Option<TrialBalanceColumns> {
        self.0.figures(true).map(|(whole, _)| whole.into())
    }

    /// Its figures in each of the `comparisonPeriods`.
    async fn comparison_by_period(&self) -> Option<List<TrialBalanceColumns>> {
        self.0.figures(true).map(by_period)
    }
}

pub struct TrialBalanceColumns(TrialColumns);

impl From<&Figures> for TrialBalanceColumns {
    fn from(figures: &Figures) -> Self {
        Self((*figures).into())
    }
}

/// The columns of a trial balance.
#[Object]
impl TrialBalanceColumns {
    /// The debit balance before the period.
    async fn opening_debit(&self) -> Booked {
        Booked(self.0.opening.debit)
    }

    /// The credit balance before the period.
    async fn opening_credit(&self) -> Booked {
        Booked(self.0.opening.credit)
    }

    /// The debits of the period.
    async fn total_debit(&self) -> Booked {
        Booked(self.0.movement.debit)
    }

    /// The credits of the period.
    async fn total_credit(&self) -> Booked {
        Booked(self.0.movement.credit)
    }

    /// The debit balance at its end.
    async fn closing_debit(&self) -> Booked {
        Booked(self.0.closing.debit)
    }

    /// The credit balance at its end.
    async fn closing_credit(&self) -> Booked {
        Booked(self.0.closing.credit)
    }
}
