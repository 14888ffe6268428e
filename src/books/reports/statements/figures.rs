//! The figures of a row in a column, and the totals that they are read from.

use std::ops::AddAssign;

use chrono::NaiveDate;
use entity::journal_line;
use rustc_hash::FxHashMap;
use sea_orm::{ColumnTrait, QueryFilter};
use values::amount::BookedAmount;
use values::calendar::DateRange;
use values::id::AccountId;
use values::movement::Movement;
use values::periods::{FiscalCalendar, Interval, Period};

use super::flows::Flows;
use super::layouts::{Layout, Measure};
use crate::books::foundation::{Result, Snapshot};
use crate::books::journal::totals::{self, Movements};
use crate::books::journal::{Scope, foreign};
use crate::books::reports::columns::Columns;
use crate::books::reports::roll_over::RollOver;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Figures {
    /// Signed as its section is.
    pub amount: BookedAmount,
    pub before: Movement,
    pub during: Movement,
}

impl AddAssign for Figures {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        self.amount += other.amount;
        self.before += other.before;
        self.during += other.during;
    }
}

/// The opening and closing balances are net, each on its own side.
#[derive(Clone, Copy, Default)]
pub struct TrialColumns {
    pub opening: Movement,
    pub movement: Movement,
    pub closing: Movement,
}

impl From<Figures> for TrialColumns {
    fn from(Figures { before, during, .. }: Figures) -> Self {
        Self {
            opening: Movement::of_net(before.net()),
            movement: during,
            closing: Movement::of_net((before + during).net()),
        }
    }
}

impl Measure {
    pub(super) fn range(self, calendar: FiscalCalendar, period: Period) -> DateRange {
        let year_start = calendar.period_of(period.to, Interval::Year).from;
        match self {
            Self::Before => DateRange::before(period.from),
            Self::During | Self::Revalued | Self::Moved | Self::Operating => period.range(),
            Self::ToEnd => DateRange::through(Some(period.to)),
            Self::EarlierYears => DateRange::before(year_start),
            Self::YearToDate => Period {
                from: year_start,
                ..period
            }
            .range(),
        }
    }
}

/// An account's own lines, for one column.
#[derive(Clone, Copy, Default)]
pub(super) struct Cell {
    before: Movement,
    during: Movement,
    earlier_years: BookedAmount,
    revalued: BookedAmount,
    /// What the cash flow's entries add to its rows.
    moved: BookedAmount,
    operating: BookedAmount,
    is_rolled_over: bool,
}

impl Cell {
    #[inline]
    pub fn figures(self, measure: Measure, weight: i64) -> Figures {
        let Self {
            before,
            during,
            earlier_years,
            revalued,
            ..
        } = self;
        let amount = match measure {
            Measure::Before => weight * before.net(),
            Measure::During => weight * during.net(),
            Measure::ToEnd => weight * (before + during).net(),
            Measure::EarlierYears => weight * earlier_years,
            Measure::Revalued => weight * revalued,
            Measure::YearToDate => weight * ((before + during).net() - earlier_years),
            Measure::Moved => self.moved,
            Measure::Operating => weight * during.net() + self.operating,
        };
        Figures {
            amount,
            before,
            during,
        }
    }

    /// Whether it has a figure even where its account has no weight.
    pub fn is_left_to(&self, measure: Measure) -> bool {
        measure == Measure::Operating && !self.operating.is_zero()
    }

    /// Whether it has lines, even if they cancel out or are rolled over.
    pub fn has_turnover(&self) -> bool {
        self.is_rolled_over || self.before + self.during != Movement::default()
    }
}

/// For each account with lines, a cell for the whole period and then one for each column, of each set of
/// columns in turn.
pub(super) type Cells = FxHashMap<AccountId, Vec<Cell>>;

/// The period of each of an account's cells.
pub(super) fn periods(sets: &[&Columns]) -> Vec<Period> {
    let of_set = |set: &&Columns| [&[set.whole], &set.periods[..]].concat();
    sets.iter().flat_map(of_set).collect()
}

/// Adds the entries that the cash flow has read. Opening balances count as coming before their period.
pub(super) fn add_flows(cells: &mut Cells, periods: &[Period], flows: &Flows) {
    let mut change = |account: AccountId, date: NaiveDate, change: &dyn Fn(&mut Cell)| {
        let cells = cells.get_mut(&account).into_iter().flatten().zip(periods);
        cells
            .filter(|(_, period)| period.range().contains(date))
            .for_each(|(cell, _)| change(cell));
    };
    for flow in &flows.flows {
        change(flow.account_id, flow.date, &|cell| {
            cell.moved += flow.moved;
            cell.operating += flow.operating;
        });
    }
    for line in &flows.openings {
        let movement = Movement::of_net(line.debit - line.credit);
        change(line.account_id, line.date, &|cell| {
            cell.before += movement;
            cell.during = cell.during - movement;
        });
    }
}

/// Moves each period's roll-over out of its opening balances, and into that of retained earnings.
pub(super) fn roll_over(cells: &mut Cells, roll_overs: &[RollOver]) {
    for (position, roll_over) in roll_overs.iter().enumerate() {
        for &(account, balance) in &roll_over.balances {
            if let Some(cell) = cells
                .get_mut(&account)
                .and_then(|own| own.get_mut(position))
            {
                cell.before = cell.before - balance;
                cell.is_rolled_over = true;
            }
            let retained = cells
                .entry(roll_over.retained_earnings)
                .or_insert_with(|| vec![Cell::default(); roll_overs.len()]);
            if let Some(cell) = retained.get_mut(position) {
                cell.before += balance;
            }
        }
    }
}

pub(super) async fn cells(
    snapshot: &Snapshot,
    layout: &Layout,
    sets: &[&Columns],
    scope: Scope,
) -> Result<Cells> {
    let has_balances = layout.measures(Measure::Before) || layout.measures(Measure::ToEnd);
    let has_years = layout.measures(Measure::EarlierYears);
    let mut ranges: Vec<DateRange> = Vec::new();
    let mut index_of = |range: DateRange| {
        ranges
            .iter()
            .position(|other| *other == range)
            .unwrap_or_else(|| {
                ranges.push(range);
                ranges.len() - 1
            })
    };
    // For each set, the range before it, and for each of its columns its own and that of earlier years.
    let mut plans = Vec::new();
    for columns in sets {
        let before = has_balances.then(|| index_of(DateRange::before(columns.whole.from)));
        let of_period = |period: &Period| {
            (
                *period,
                index_of(period.range()),
                has_years.then(|| index_of(Measure::EarlierYears.range(columns.calendar, *period))),
            )
        };
        plans.push((
            before,
            columns.periods.iter().map(of_period).collect::<Vec<_>>(),
        ));
    }
    let movements = totals::by_account_in(snapshot, &ranges, scope).await?;

    let revalues = snapshot.company.has_foreign_lines && layout.measures(Measure::Revalued);
    let revaluations = if revalues {
        revaluations(snapshot, scope).await?
    } else {
        FxHashMap::default()
    };
    let mut cells: FxHashMap<_, Vec<Cell>> = movements
        .iter()
        .flat_map(Movements::keys)
        .map(|account| (*account, Vec::new()))
        .collect();
    for (account, cells) in &mut cells {
        let of = |index: Option<usize>| {
            index
                .and_then(|index| movements.get(index)?.get(account))
                .copied()
                .unwrap_or_default()
        };
        let revaluations = revaluations.get(account).map_or(&[][..], Vec::as_slice);
        for (before, periods) in &plans {
            cells.reserve(periods.len() + 1);
            let mut whole = Cell {
                before: of(*before),
                ..Cell::default()
            };
            let start = cells.len();
            for &(period, own, earlier_years) in periods {
                let cell = Cell {
                    before: whole.before + whole.during,
                    during: of(Some(own)),
                    earlier_years: of(earlier_years).net(),
                    revalued: revaluations
                        .iter()
                        .filter(|(date, _)| (period.from..=period.to).contains(date))
                        .map(|(_, net)| net)
                        .sum(),
                    ..Cell::default()
                };
                whole.revalued += cell.revalued;
                whole.during += cell.during;
                whole.earlier_years = cell.earlier_years;
                cells.push(cell);
            }
            cells.insert(start, whole);
        }
    }
    Ok(cells)
}

/// What revaluations added to each foreign account, by date.
async fn revaluations(
    snapshot: &Snapshot,
    scope: Scope,
) -> Result<FxHashMap<AccountId, Vec<(NaiveDate, BookedAmount)>>> {
    let lines = snapshot.select::<journal_line::Model>().filter(
        scope
            .lines(snapshot)
            .add(foreign::adjustments())
            .add(journal_line::Column::OpenUntil.is_null()),
    );
    let mut by_account: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for line in snapshot.session.all(lines).await? {
        by_account
            .entry(line.account_id)
            .or_default()
            .push((line.date, line.debit - line.credit));
    }
    Ok(by_account)
}
