//! Leads from a figure of a statement to its journal lines.

use std::collections::BTreeMap;

use entity::account;
use entity::journal_line::{self, Column};
use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, Condition, QueryFilter};
use values::amount::{Amount, BookedAmount};
use values::id::{AccountId, JournalLineId, RecordId};
use values::periods::Period;

use super::engine::{Row, Statement};
use super::layouts::Measure;
use crate::books::foundation::{Area, Error, Result, Snapshot, filters};
use crate::books::journal::foreign;
use crate::books::journal::list::LineOrder;
use crate::books::reports::roll_over;
use crate::store::page::{Page, PageRequest};

impl Statement {
    /// The lines behind a row's figure for one column, or with none for the whole period.
    pub async fn lines(
        &self,
        snapshot: &Snapshot,
        key: &str,
        column: Option<i32>,
        of_comparison: bool,
        request: &PageRequest,
    ) -> Result<Page<journal_line::Model>> {
        snapshot.require_view(Area::Journal)?;
        let bad = |message: &str| Error::BadInput(message.to_owned());
        let row = self
            .rows
            .iter()
            .find(|row| row.key == key)
            .ok_or_else(|| bad("No row of this statement has that key."))?;
        let columns = if of_comparison {
            self.comparison.as_ref()
        } else {
            Some(&self.columns)
        };
        let columns = columns.ok_or_else(|| bad("This statement has no comparison."))?;
        let period = match column {
            Some(column) => usize::try_from(column)
                .ok()
                .and_then(|column| columns.periods.get(column)),
            None => Some(&columns.whole),
        };
        let period = *period
            .ok_or_else(|| bad("This statement has no such column. They are counted from 0."))?;

        let figure = Figure {
            snapshot,
            statement: self,
            row,
            period,
        };
        let select = snapshot
            .select::<journal_line::Model>()
            .filter(self.options.scope.lines(snapshot))
            .filter(figure.condition());
        Ok(snapshot
            .session
            .page(select, LineOrder::DateAsc.sort(), request)
            .await?)
    }
}

struct Figure<'a> {
    snapshot: &'a Snapshot,
    statement: &'a Statement,
    row: &'a Row,
    period: Period,
}

impl Figure<'_> {
    /// The lines of its accounts and dates, but for those that the cash flow counts elsewhere, and with
    /// those that it counts here.
    fn condition(&self) -> Condition {
        let (added, removed): (Vec<_>, Vec<_>) = self
            .exceptions()
            .into_iter()
            .partition(|(_, counts)| *counts);
        let among = |lines: Vec<(JournalLineId, bool)>| {
            let ids = Vec::from_iter(lines.iter().map(|(id, _)| id.stored()));
            self.snapshot.session.among("id", &ids)
        };
        if self.has(Measure::Moved) {
            return Condition::all().add(among(added));
        }
        let range = self.row.parts[0]
            .measure
            .range(self.statement.columns.calendar, self.period);
        let revalued = self.has(Measure::Revalued).then(|| {
            self.on_accounts(|account| self.weight(account, true) != 0)
                .and(foreign::adjustments())
        });
        let usual = filters::dated::<journal_line::Model>(range)
            .add(Condition::any().add(self.accounts()).add_option(revalued))
            .add_option((!removed.is_empty()).then(|| among(removed).not()));
        Condition::any()
            .add(usual)
            .add_option((!added.is_empty()).then(|| among(added)))
    }

    /// Profit that is rolled over is behind retained earnings, and not behind its own accounts.
    fn accounts(&self) -> Expr {
        let own = self.on_accounts(|account| self.weight(account, false) != 0);
        let Some(retained) = self.statement.retained_earnings else {
            return own;
        };
        let year_start = roll_over::year_start(self.snapshot, self.period.from);
        let rolled = self
            .on_accounts(roll_over::holds_profit)
            .and(Column::Date.lt(year_start));
        match self.holds(retained) {
            true => own.or(rolled),
            false => own.and(rolled.not()),
        }
    }

    /// The lines that the cash flow has read one by one, each with whether it adds to the figure.
    fn exceptions(&self) -> BTreeMap<JournalLineId, bool> {
        let Statement { flows, chart, .. } = self.statement;
        let dates = self.period.range();
        let mut amounts = BTreeMap::<_, BookedAmount>::new();
        for flow in flows.flows.iter().filter(|flow| dates.contains(flow.date)) {
            let account = chart.get(flow.account_id);
            let Some(account) = account.filter(|account| self.holds(account.id)) else {
                continue;
            };
            let weight = self.weight(account, false);
            if self.has(Measure::Moved) && weight != 0 {
                *amounts.entry(flow.line.id).or_default() += flow.moved;
            } else if self.has(Measure::Operating) && !flow.operating.is_zero() {
                let from_totals = match dates.contains(flow.line.date) {
                    true => -weight * flow.line.inflow,
                    false => Amount::ZERO,
                };
                *amounts.entry(flow.line.id).or_insert(from_totals) += flow.operating;
            }
        }
        let openings = flows
            .openings
            .iter()
            .filter(|line| dates.contains(line.date));
        let openings = openings.filter_map(|line| {
            let is_own = self.weight(chart.get(line.account_id)?, false) != 0;
            let is_balance = self.has(Measure::Before) || self.has(Measure::ToEnd);
            is_own.then_some((line.id, is_balance))
        });
        amounts
            .into_iter()
            .map(|(line, amount)| (line, !amount.is_zero()))
            .chain(openings)
            .collect()
    }

    /// How an account counts in the row's revaluations, or in the rest of it.
    fn weight(&self, account: &account::Model, of_revaluations: bool) -> i64 {
        let parts = self.row.parts.iter();
        parts
            .filter(|part| (part.measure == Measure::Revalued) == of_revaluations)
            .filter(|_| self.holds(account.id))
            .map(|part| (part.weight)(&self.statement.chart, account))
            .sum()
    }

    fn holds(&self, account: AccountId) -> bool {
        let own = self.row.account.as_ref();
        own.is_none_or(|own| self.statement.chart.is_within(account, own.id))
    }

    fn has(&self, measure: Measure) -> bool {
        self.row.parts.iter().any(|part| part.measure == measure)
    }

    fn on_accounts(&self, counts: impl Fn(&account::Model) -> bool) -> Expr {
        let accounts = self.statement.chart.below(None).into_iter();
        filters::among_ids(
            Column::AccountId,
            accounts
                .filter(|account| counts(account))
                .map(|account| account.id),
        )
    }
}
