//! Checks each total that a journal states. It must be the sum of the lines since an earlier heading or total.

use std::collections::VecDeque;
use std::ops::{AddAssign, Sub};

use values::amount::BookedAmount;

use super::lines::Amounts;
use crate::books::foundation::FileProblem;
use crate::files::import::cells::Cells;
use crate::files::import::field::Field;
use crate::files::table::Row;

/// How many headings and totals back the lines of a total may begin.
const MAX_MARKS: usize = 50_000;
/// Each takes a search of all the marks.
const MAX_WRONG_TOTALS: usize = 100;

/// In minor units, both positive. A signed amount counts on its own side.
#[derive(Clone, Copy, Default)]
struct Sums {
    debit: i128,
    credit: i128,
}

impl Sums {
    fn of(cells: &Cells, debit: i128, credit: i128) -> Self {
        match cells.has(Field::Amount) {
            true => Self {
                debit: debit.max(0),
                credit: -debit.min(0),
            },
            false => Self { debit, credit },
        }
    }
}

impl AddAssign for Sums {
    fn add_assign(&mut self, other: Self) {
        self.debit += other.debit;
        self.credit += other.credit;
    }
}

impl Sub for Sums {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self {
            debit: self.debit - other.debit,
            credit: self.credit - other.credit,
        }
    }
}

/// A report may count the rows that are left out, or the opening balances, or neither.
#[derive(Clone, Copy, Default)]
struct Running {
    imported: Sums,
    left_out: Sums,
    opening: i128,
}

#[derive(Default)]
pub struct Totals {
    sums: Running,
    marks: VecDeque<Running>,
    /// Whether the last row was a total. None before the first.
    follows_total: Option<bool>,
    /// The last total, if it would be that of the whole file and is not.
    doubtful: Option<FileProblem>,
    wrong: usize,
}

impl Totals {
    pub fn add(&mut self, cells: &Cells, amounts: Amounts) {
        let [debit, credit] = amounts.map(i128::from);
        self.sums.imported += Sums::of(cells, debit, -credit);
        self.go_on();
    }

    pub fn add_left_out(&mut self, cells: &Cells, row: &Row) {
        let Sums { debit, credit } = Stated::of(cells, row).unwrap_or_default().0;
        self.sums.left_out += Sums::of(cells, debit, credit);
        self.go_on();
    }

    pub fn add_opening(&mut self, net: BookedAmount) {
        self.sums.opening += i128::from(net);
        self.go_on();
    }

    fn go_on(&mut self) {
        self.follows_total = self.follows_total.map(|_| false);
        self.doubtful = None;
    }

    /// Notes that the lines of a later total may begin here.
    pub fn mark(&mut self) {
        if self.marks.len() == MAX_MARKS {
            self.marks.pop_front();
        }
        self.marks.push_back(self.sums);
    }

    /// `of` is empty where the row does not say what it is the total of.
    pub fn check(&mut self, cells: &mut Cells, row: &Row, of: &str) {
        let stated = Stated::of(cells, row).filter(|_| cells.problems.is_empty() || self.wrong > 0);
        if let Some(stated) = stated.filter(|_| self.wrong < MAX_WRONG_TOTALS) {
            let is_of_all = stated.is_sum(cells, self.sums, Running::default());
            let is_alone = of.is_empty() && self.follows_total != Some(false);
            let start = self
                .marks
                .back()
                .filter(|_| !is_alone)
                .copied()
                .unwrap_or_default();
            let problem = || stated.problem(cells, row, self.sums.imported - start.imported);
            if !is_of_all
                && !self
                    .marks
                    .iter()
                    .rev()
                    .any(|mark| stated.is_sum(cells, self.sums, *mark))
            {
                cells.problems.add(problem());
                self.wrong += 1;
            } else if !is_of_all && is_alone && !cells.header.is_ledger {
                self.doubtful = Some(problem());
            } else {
                self.doubtful = None;
            }
        }
        self.follows_total = Some(true);
        self.mark();
    }

    pub fn finish(self, cells: &mut Cells) {
        self.doubtful
            .into_iter()
            .for_each(|problem| cells.problems.add(problem));
    }
}

#[derive(Clone, Copy, Default)]
struct Stated(Sums);

impl Stated {
    /// None if it states nothing. A formula that was never worked out reads as zero.
    fn of(cells: &Cells, row: &Row) -> Option<Self> {
        let [debit, credit, net] = Field::AMOUNTS.map(|field| cells.printed(row, field));
        let sums = Sums {
            debit: debit? + net?,
            credit: credit?,
        };
        (sums.debit != 0 || sums.credit != 0).then_some(Self(sums))
    }

    fn is_sum(self, cells: &Cells, end: Running, start: Running) -> bool {
        let imported = end.imported - start.imported;
        let mut with_left_out = end.left_out - start.left_out;
        with_left_out += imported;
        let Sums { debit, credit } = self.0;
        let is_signed = cells.has(Field::Amount);
        [imported, with_left_out].into_iter().any(|sums| {
            let net = sums.debit - sums.credit;
            let opening = end.opening - start.opening;
            let is_net =
                debit != credit && [net, net + opening, net - opening].contains(&(debit - credit));
            let is_gross = [0, opening].into_iter().any(|opening| {
                [0, sums.debit + opening.max(0)].contains(&debit)
                    && [0, sums.credit - opening.min(0)].contains(&credit)
            });
            is_net
                || match is_signed {
                    true => debit == sums.debit + sums.credit || (net == 0 && debit == sums.debit),
                    false => is_gross,
                }
        })
    }

    fn problem(self, cells: &Cells, row: &Row, sums: Sums) -> FileProblem {
        wrong_total(
            cells,
            row,
            [self.0.debit, self.0.credit],
            [sums.debit, sums.credit],
        )
    }
}

/// Names both totals. Each has its debits and credits, or one signed amount first.
pub fn wrong_total(cells: &Cells, row: &Row, stated: [i128; 2], found: [i128; 2]) -> FileProblem {
    let amount = |units: i128| {
        i64::try_from(units).map_or(units.to_string(), |units| {
            cells.currency.format(BookedAmount::from_minor_units(units))
        })
    };
    let [stated, found] = [stated, found].map(|[debit, credit]| match cells.has(Field::Amount) {
        true => amount(debit - credit),
        false => format!(
            "debits of {} and credits of {}",
            amount(debit),
            amount(credit)
        ),
    });
    FileProblem::at(
        row.number,
        format!(
            "this row totals {stated}, and the rows that it adds up come to {found}; a row may be missing or changed"
        ),
    )
}
