//! The rows of a statement, and the fields that all statements share.

use std::sync::Arc;

use super::Period;
use crate::books::reports::statements::{self, Figures, Statement};
use crate::graphql::prelude::*;

enumeration! {
    /// What a row of a statement stands for.
    StatementRowKind = statements::RowKind {
        /// The sum of the rows below it.
        Section,
        /// An account, with all below it.
        Account,
        /// A part of a section that is no account, such as the year's earnings.
        Computed,
        /// A figure that stands alone, such as net income.
        Total,
    }
}

/// A row, by its index.
#[derive(Clone)]
pub struct RowAt(pub Arc<Statement>, pub usize);

impl RowAt {
    pub fn row(&self) -> &statements::Row {
        &self.0.rows[self.1]
    }

    pub fn children<T>(&self, wrap: fn(Self) -> T) -> List<T> {
        self.row()
            .children
            .iter()
            .map(|&index| wrap(Self(Arc::clone(&self.0), index)))
            .collect()
    }

    pub fn all(statement: &Arc<Statement>) -> impl Iterator<Item = Self> {
        (0..statement.rows.len()).map(|index| Self(Arc::clone(statement), index))
    }

    /// The figures of the whole period and of each column.
    pub fn figures(&self, of_comparison: bool) -> Option<(&Figures, &[Figures])> {
        self.row()
            .figures
            .chunks(self.0.width())
            .nth(of_comparison.into())?
            .split_first()
    }
}

#[Object(name = "StatementRowLabel")]
impl RowAt {
    /// Unique in the statement, such as `assets` or `assets/1101`. Pass it to the statement's `lines`.
    async fn key(&self) -> &str {
        &self.row().key
    }

    /// The key of the row above it.
    async fn parent_key(&self) -> Option<&str> {
        self.row()
            .parent
            .map(|parent| self.0.rows[parent].key.as_str())
    }

    /// The code of its account.
    async fn code(&self) -> Option<&str> {
        self.row()
            .account
            .as_ref()
            .map(|account| account.code.as_str())
    }

    #[graphql(flatten)]
    async fn names(&self) -> Names<'_> {
        Names(&self.row().name, &self.row().name_ar)
    }

    /// 0 for a section or total. Below that, an account's level in the chart.
    async fn level(&self) -> i32 {
        to_int(self.row().level)
    }
}

pub struct StatementRow(pub RowAt);

fn amounts((_, columns): (&Figures, &[Figures])) -> BookedList {
    BookedList(columns.iter().map(|figures| figures.amount).collect())
}

/// A row of a statement. It is signed as its section is, so a contra account is negative.
#[Object]
impl StatementRow {
    #[graphql(flatten)]
    async fn label(&self) -> &RowAt {
        &self.0
    }

    /// What it stands for.
    async fn kind(&self) -> StatementRowKind {
        self.0.row().kind.into()
    }

    /// Its account.
    async fn account(&self) -> Option<Account> {
        self.0.row().account.clone().map(Stored)
    }

    /// The rows right below it.
    async fn children(&self) -> List<StatementRow> {
        self.0.children(StatementRow)
    }

    /// Its amount in each of the statement's `periods`.
    async fn amounts(&self) -> BookedList {
        self.0.figures(false).map(amounts).unwrap_or_default()
    }

    /// Its amount for the whole period: the sum of a flow, or the last of a balance.
    async fn total(&self) -> Booked {
        Booked(self.0.row().figures[0].amount)
    }

    /// Its amount in each of the `comparisonPeriods`.
    async fn comparison_amounts(&self) -> Option<BookedList> {
        self.0.figures(true).map(amounts)
    }

    /// Its amount for the whole of the comparison.
    async fn comparison_total(&self) -> Option<Booked> {
        self.0.figures(true).map(|(whole, _)| Booked(whole.amount))
    }
}

/// What all four statements have.
pub struct Frame<'a>(pub &'a Statement);

#[Object(name = "StatementFrame")]
impl Frame<'_> {
    /// The columns.
    async fn periods(&self) -> List<Period> {
        Period::all(&self.0.columns)
    }

    /// The columns of the comparison, if one was asked for.
    async fn comparison_periods(&self) -> Option<List<Period>> {
        self.0.comparison.as_ref().map(Period::all)
    }

    /// The instant that gives these figures again, whatever is posted later.
    async fn known_at(&self) -> DateTime {
        DateTime(self.0.known_at)
    }

    /// The journal lines behind one figure. In a cash flow, a line may count in part, and a payment's line
    /// stands for the investing or financing that it pays. Needs `accounting.journal.view`.
    async fn lines(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The `key` of the figure's row.")] row_key: String,
        #[graphql(desc = "Its column, from 0. With none, the whole period.")] column: Option<i32>,
        #[graphql(default, desc = "Whether it is a figure of the comparison.")] of_comparison: bool,
    ) -> Result<Connection<JournalLine>> {
        Ok(self
            .0
            .lines(
                &*ctx.snapshot().await?,
                &row_key,
                column,
                of_comparison,
                &ctx.page()?,
            )
            .await?
            .into())
    }
}

/// The same with rows of single amounts.
pub struct Body<'a>(pub &'a Arc<Statement>);

#[Object(name = "StatementBody")]
impl Body<'_> {
    /// Every row, depth first.
    async fn rows(&self) -> List<StatementRow> {
        RowAt::all(self.0).map(StatementRow).collect()
    }

    /// The sections and totals; `children` leads down.
    async fn tree(&self) -> List<StatementRow> {
        RowAt::all(self.0)
            .filter(|row| row.row().level == 0)
            .map(StatementRow)
            .collect()
    }

    #[graphql(flatten)]
    async fn frame(&self) -> Frame<'_> {
        Frame(self.0)
    }
}
