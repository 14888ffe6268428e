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

use super::layouts::{Layout, Measure};
use crate::books::foundation::{Result, Snapshot};
use crate::books::journal::totals::{self, Movements};
use crate::books::journal::{Scope, foreign};
use crate::books::reports::columns::Columns;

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
            Self::During | Self::Revalued => period.range(),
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
}

impl Cell {
    #[inline]
    pub fn figures(self, measure: Measure, weight: i64) -> Figures {
        let Self {
            before,
            during,
            earlier_years,
            revalued,
        } = self;
        let net = match measure {
            Measure::Before => before.net(),
            Measure::During => during.net(),
            Measure::ToEnd => (before + during).net(),
            Measure::EarlierYears => earlier_years,
            Measure::Revalued => revalued,
            Measure::YearToDate => (before + during).net() - earlier_years,
        };
        Figures {
            amount: weight * net,
            before,
            during,
        }
    }
}

/// For each account with lines, a cell for the whole period and then one for each column, of each
/// of `sets` in turn.
pub(super) async fn cells(
    snapshot: &Snapshot,
    layout: &Layout,
    sets: &[&Columns],
    scope: Scope,
) -> Result<FxHashMap<AccountId, Vec<Cell>>> {
    let measures = || {
        layout
            .sections
            .iter()
            .flat_map(|section| section.parts)
            .map(|part| part.measure)
    };
    let has_balances = measures().any(|measure| measure != Measure::During);
    let has_years = measures().any(|measure| measure == Measure::EarlierYears);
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

    let revalues = snapshot.company.has_foreign_lines
        && measures().any(|measure| measure == Measure::Revalued);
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
