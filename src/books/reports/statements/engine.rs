//! Fills a layout with figures.

use std::sync::Arc;

use chrono::NaiveDate;
use entity::account;
use rustc_hash::FxHashMap;
use values::amount::{Amount, BookedAmount, DocumentAmount};
use values::calendar::DateRange;
use values::id::AccountId;
use values::instant::Instant;
use values::periods::Period;

use super::figures::{self, Cell, Cells, Figures, TrialColumns};
use super::flows::Flows;
use super::layouts::{Layout, Measure, Part, Shape};
use crate::books::chart::Chart;
use crate::books::foundation::{Area, Error, Result, Snapshot};
use crate::books::journal::Scope;
use crate::books::reports::columns::{Columns, Comparison};
use crate::books::reports::foreign_balances::ForeignBalances;
use crate::books::reports::roll_over::RollOver;

#[derive(Clone, Copy, Default)]
pub struct Options {
    pub comparison: Option<Comparison>,
    /// The deepest level of accounts to show.
    pub depth: Option<i32>,
    pub includes_zero_rows: bool,
    /// Whether each period opens with the profit of earlier fiscal years in retained earnings.
    pub rolls_over_profit: bool,
    pub scope: Scope,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowKind {
    Section,
    Account,
    Computed,
    Total,
}

pub struct Row {
    /// Such as `assets`, `assets/1101` or `equity:current-year`.
    pub key: String,
    pub kind: RowKind,
    pub account: Option<Arc<account::Model>>,
    pub name: String,
    pub name_ar: Option<String>,
    /// 0 for a section or total, and for an account its level in the chart.
    pub level: usize,
    pub parent: Option<usize>,
    pub children: Vec<usize>,
    /// The whole period, then each column; then the same for the comparison.
    pub figures: Vec<Figures>,
    /// The same for an account's own lines alone. Empty if it has none.
    pub own: Vec<Figures>,
    pub(super) parts: &'static [Part],
}

pub struct Statement {
    pub columns: Columns,
    pub comparison: Option<Columns>,
    /// Depth first.
    pub rows: Vec<Row>,
    pub known_at: Instant,
    pub(super) chart: Arc<Chart>,
    pub(super) options: Options,
    pub(super) flows: Flows,
    /// The account that profit is rolled over to, if it is.
    pub(super) retained_earnings: Option<AccountId>,
    cells: Cells,
}

impl Statement {
    /// What each account that is held to a currency has of it at the end of a date.
    pub async fn held_on(
        &self,
        snapshot: &Snapshot,
        date: NaiveDate,
    ) -> Result<FxHashMap<AccountId, DocumentAmount>> {
        let balances =
            ForeignBalances::load(snapshot, DateRange::through(Some(date)), self.options.scope)
                .await?;
        let mut held: FxHashMap<AccountId, DocumentAmount> = FxHashMap::default();
        for (account, _, _, net) in balances.rows() {
            *held.entry(account).or_default() += net;
        }
        Ok(held)
    }

    pub async fn load(
        snapshot: &Snapshot,
        layout: &'static Layout,
        columns: Columns,
        mut options: Options,
    ) -> Result<Self> {
        snapshot.require_view(Area::Reports)?;
        if options.depth.is_some_and(|depth| depth < 0) {
            return Err(Error::BadInput("`depth` cannot be negative.".to_owned()));
        }
        if layout.ignores_closing {
            options.scope = options.scope.without_closing();
        }
        let comparison = options
            .comparison
            .map(|comparison| columns.before(comparison))
            .transpose()?;
        let sets: Vec<&Columns> = std::iter::once(&columns).chain(&comparison).collect();
        let mut statement = Self {
            cells: figures::cells(snapshot, layout, &sets, options.scope).await?,
            chart: Chart::shared(snapshot).await?,
            known_at: options.scope.instant(snapshot),
            rows: Vec::new(),
            columns,
            comparison,
            options,
            flows: Flows::default(),
            retained_earnings: None,
        };
        statement.adjust(snapshot, layout).await?;
        let is_shown =
            |part: &&Part| part.measure != Measure::Revalued || snapshot.company.has_foreign_lines;
        for section in layout
            .sections
            .iter()
            .filter(|section| section.parts.iter().any(|part| is_shown(&part)))
        {
            let is_total = section
                .parts
                .iter()
                .all(|part| matches!(part.shape, Shape::Hidden));
            let kind = if is_total {
                RowKind::Total
            } else {
                RowKind::Section
            };
            let index = statement.push(statement.named(
                section.key.to_owned(),
                kind,
                section.names,
                section.parts,
            ));
            for part in section.parts.iter().filter(is_shown) {
                statement.add_part(index, part, layout.shows_turnover);
            }
        }
        Ok(statement)
    }

    /// How many figures the whole period and its columns take.
    pub fn width(&self) -> usize {
        self.columns.periods.len() + 1
    }

    /// The amount of the row with this key for the whole period, or zero if it is not shown.
    pub fn total(&self, key: &str) -> BookedAmount {
        self.rows
            .iter()
            .find(|row| row.key == key)
            .map_or(Amount::ZERO, |row| row.figures[0].amount)
    }

    /// The totals of a trial balance at one position of the figures, over each account's own lines.
    pub fn trial_totals(&self, position: usize) -> TrialColumns {
        let mut totals = TrialColumns::default();
        for cell in self.cells.values().filter_map(|cells| cells.get(position)) {
            let own = TrialColumns::from(cell.figures(Measure::ToEnd, 1));
            totals.opening += own.opening;
            totals.movement += own.movement;
            totals.closing += own.closing;
        }
        totals
    }

    /// Makes the cells hold what totals alone do not give.
    async fn adjust(&mut self, snapshot: &Snapshot, layout: &Layout) -> Result<()> {
        let sets: Vec<&Columns> = std::iter::once(&self.columns)
            .chain(&self.comparison)
            .collect();
        let periods = figures::periods(&sets);
        let scope = self.options.scope;
        if layout.measures(Measure::Moved) {
            let span = Period {
                from: self.comparison.as_ref().unwrap_or(&self.columns).whole.from,
                to: self.columns.whole.to,
            };
            let accounts = Vec::from_iter(self.cells.keys().copied());
            self.flows = Flows::load(snapshot, &self.chart, accounts, span, scope).await?;
            figures::add_flows(&mut self.cells, &periods, &self.flows);
        }
        if self.options.rolls_over_profit {
            let starts = Vec::from_iter(periods.iter().map(|period| period.from));
            let roll_overs =
                RollOver::of_years_before(snapshot, &self.chart, &starts, scope).await?;
            self.retained_earnings = roll_overs.first().map(|first| first.retained_earnings);
            figures::roll_over(&mut self.cells, &roll_overs);
        }
        Ok(())
    }

    fn named(
        &self,
        key: String,
        kind: RowKind,
        (name, name_ar): (&str, &str),
        parts: &'static [Part],
    ) -> Row {
        let figures =
            vec![Figures::default(); self.width() * (1 + usize::from(self.comparison.is_some()))];
        Row {
            key,
            kind,
            account: None,
            name: name.to_owned(),
            name_ar: Some(name_ar.to_owned()),
            level: 0,
            parent: None,
            children: Vec::new(),
            figures,
            own: Vec::new(),
            parts,
        }
    }

    fn push(&mut self, row: Row) -> usize {
        let index = self.rows.len();
        if let Some(parent) = row.parent {
            self.rows[parent].children.push(index);
        }
        self.rows.push(row);
        index
    }

    fn add_part(&mut self, section: usize, part: &'static Part, shows_turnover: bool) {
        let parts = std::slice::from_ref(part);
        let blank = vec![Figures::default(); self.rows[section].figures.len()];
        let mut sum = blank.clone();
        // Each account that is shown, with the figures of all below it and its own.
        let mut shown: FxHashMap<_, (Vec<Figures>, Vec<Figures>)> = FxHashMap::default();
        for account in self.chart.below(None) {
            let weight = (part.weight)(&self.chart, account);
            let cells = self.cells.get(&account.id).map_or(&[][..], Vec::as_slice);
            if weight == 0 && !cells.iter().any(|cell| cell.is_left_to(part.measure)) {
                continue;
            }
            let own: Vec<Figures> = cells
                .iter()
                .map(|cell| cell.figures(part.measure, weight))
                .collect();
            add(&mut sum, &own);
            let has_figures = own.iter().any(|figures| !figures.amount.is_zero())
                || (shows_turnover && cells.iter().any(Cell::has_turnover));
            if matches!(part.shape, Shape::Accounts)
                && (has_figures || self.options.includes_zero_rows)
            {
                for above in self.chart.lineage(account.id) {
                    add(
                        &mut shown
                            .entry(above.id)
                            .or_insert_with(|| (blank.clone(), Vec::new()))
                            .0,
                        &own,
                    );
                }
                shown
                    .entry(account.id)
                    .and_modify(|figures| figures.1 = own);
            }
        }
        add(&mut self.rows[section].figures, &sum);

        let section_key = self.rows[section].key.clone();
        if let Shape::Figure(key, names) = part.shape {
            let row = self.named(
                format!("{section_key}:{key}"),
                RowKind::Computed,
                names,
                parts,
            );
            self.push(Row {
                level: 1,
                parent: Some(section),
                figures: sum,
                ..row
            });
        }
        let depth = self
            .options
            .depth
            .map_or(usize::MAX, |depth| depth.unsigned_abs() as usize);
        let mut indexes: FxHashMap<Option<AccountId>, usize> =
            FxHashMap::from_iter([(None, section)]);
        for account in self
            .chart
            .below(None)
            .into_iter()
            .cloned()
            .collect::<Vec<_>>()
        {
            let parent = indexes
                .get(&account.parent_id)
                .copied()
                .filter(|parent| self.rows[*parent].level < depth);
            if let Some((parent, (figures, own))) = parent.zip(shown.remove(&account.id)) {
                let row = Row {
                    key: format!("{section_key}/{}", account.code),
                    kind: RowKind::Account,
                    name: account.name.clone(),
                    name_ar: account.name_ar.clone(),
                    level: self.rows[parent].level + 1,
                    parent: Some(parent),
                    children: Vec::new(),
                    account: Some(Arc::clone(&account)),
                    figures,
                    own,
                    parts,
                };
                indexes.insert(Some(account.id), self.push(row));
            }
        }
    }
}

fn add(sums: &mut [Figures], figures: &[Figures]) {
    sums.iter_mut()
        .zip(figures)
        .for_each(|(sum, figures)| *sum += *figures);
}
