//! Fills a layout with figures, and leads from any of them to its lines.

use std::sync::Arc;

use entity::{account, journal_line};
use rustc_hash::FxHashMap;
use sea_orm::{Condition, QueryFilter};
use values::amount::{Amount, BookedAmount};
use values::id::AccountId;
use values::instant::Instant;

use super::figures::{self, Cell, Figures, TrialColumns};
use super::layouts::{Layout, Measure, Part, Shape};
use crate::books::chart::Chart;
use crate::books::foundation::{Area, Error, Result, Snapshot, filters};
use crate::books::journal::list::LineOrder;
use crate::books::journal::{Scope, foreign};
use crate::books::reports::columns::{Columns, Comparison};
use crate::store::page::{Page, PageRequest};

#[derive(Clone, Copy, Default)]
pub struct Options {
    pub comparison: Option<Comparison>,
    /// The deepest level of accounts to show.
    pub depth: Option<i32>,
    pub includes_zero_rows: bool,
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
    parts: &'static [Part],
}

pub struct Statement {
    pub columns: Columns,
    pub comparison: Option<Columns>,
    /// Depth first.
    pub rows: Vec<Row>,
    pub known_at: Instant,
    chart: Arc<Chart>,
    cells: FxHashMap<AccountId, Vec<Cell>>,
    options: Options,
}

impl Statement {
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
        };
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
        let period = period
            .ok_or_else(|| bad("This statement has no such column. They are counted from 0."))?;

        let within = row.account.as_ref().map(|account| account.id);
        let on_accounts = |of_revaluations: bool| {
            let parts = row
                .parts
                .iter()
                .filter(|part| (part.measure == Measure::Revalued) == of_revaluations);
            let counts = |account: &&Arc<account::Model>| {
                parts
                    .clone()
                    .map(|part| (part.weight)(&self.chart, account))
                    .sum::<i64>()
                    != 0
                    && within.is_none_or(|within| self.chart.is_within(account.id, within))
            };
            let accounts = self
                .chart
                .below(None)
                .into_iter()
                .filter(counts)
                .map(|account| account.id);
            Condition::all().add(filters::among_ids(
                journal_line::Column::AccountId,
                accounts,
            ))
        };
        let revalues = row
            .parts
            .iter()
            .any(|part| part.measure == Measure::Revalued);
        let counted = Condition::any()
            .add(on_accounts(false))
            .add_option(revalues.then(|| on_accounts(true).add(foreign::adjustments())));
        let select = snapshot
            .select::<journal_line::Model>()
            .filter(self.options.scope.lines(snapshot))
            .filter(counted)
            .filter(filters::dated::<journal_line::Model>(
                row.parts[0].measure.range(columns.calendar, *period),
            ));
        Ok(snapshot
            .session
            .page(select, LineOrder::DateAsc.sort(), request)
            .await?)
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
            if weight == 0 {
                continue;
            }
            let cells = self.cells.get(&account.id).map_or(&[][..], Vec::as_slice);
            let own: Vec<Figures> = cells
                .iter()
                .map(|cell| cell.figures(part.measure, weight))
                .collect();
            add(&mut sum, &own);
            let has_figures = own.iter().any(|figures| {
                !figures.amount.is_zero() || (shows_turnover && *figures != Figures::default())
            });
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
