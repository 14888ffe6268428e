//! One open item, with its allocations.

use std::collections::{HashMap, HashSet};

use chrono::NaiveDate;
use entity::{allocation, journal_line};
use values::amount::{Amount, BookedAmount, DocumentAmount};
use values::calendar::LAST_DATE;
use values::id::JournalLineId;
use values::timeline::Timeline;

use crate::books::foundation::{Result, Snapshot};
use crate::books::journal::foreign::{is_adjustment, own_net};

#[derive(Clone)]
pub struct Item {
    pub line: journal_line::Model,
    /// By date, then in the order that they were made.
    pub allocations: Vec<allocation::Model>,
    /// What a revaluation added to it, on the date that `open_at` was asked for.
    pub revaluation: BookedAmount,
}

impl Item {
    /// A receivable or payable that nothing is allocated to yet.
    pub(super) fn new(line: journal_line::Model) -> Self {
        Self {
            line,
            allocations: Vec::new(),
            revaluation: Amount::ZERO,
        }
    }

    /// The receivables and payables among `lines`, oldest first: by date, then by due date.
    pub(in crate::books) async fn load(
        snapshot: &Snapshot,
        mut lines: Vec<journal_line::Model>,
    ) -> Result<Vec<Self>> {
        lines.retain(|line| line.open_until.is_some() && !is_adjustment(line));
        lines.sort_by_key(|line| (line.date, due_date(line), line.entry_serial, line.id));
        lines.dedup_by_key(|line| line.id);
        let ids: Vec<_> = lines.iter().map(|line| line.id).collect();
        let mut allocations: HashMap<_, Vec<allocation::Model>> = HashMap::new();
        for allocation in snapshot
            .session
            .all_in::<allocation::Model>("debit_line_id", &ids)
            .await?
        {
            allocations
                .entry(allocation.debit_line_id)
                .or_default()
                .push(allocation);
        }
        for allocation in snapshot
            .session
            .all_in::<allocation::Model>("credit_line_id", &ids)
            .await?
        {
            allocations
                .entry(allocation.credit_line_id)
                .or_default()
                .push(allocation);
        }
        let item = |line: journal_line::Model| {
            let mut allocations = allocations.remove(&line.id).unwrap_or_default();
            allocations.sort_by_key(|allocation| (allocation.date, allocation.id));
            Self {
                allocations,
                ..Self::new(line)
            }
        };
        Ok(lines.into_iter().map(item).collect())
    }

    /// In its own currency, as all its amounts are unless they say otherwise.
    pub fn amount(&self) -> DocumentAmount {
        own_net(&self.line).abs()
    }

    pub fn is_debit(&self) -> bool {
        own_net(&self.line).is_positive()
    }

    /// 1 for a debit and −1 for a credit.
    pub fn sign(&self) -> i64 {
        own_net(&self.line).signum()
    }

    /// What is open at the end of a date in the company's currency, at the rate that it was booked at.
    fn booked_on(&self, date: NaiveDate) -> BookedAmount {
        let allocations = self
            .allocations
            .iter()
            .filter(|allocation| allocation.date <= date);
        let cleared: BookedAmount = allocations
            .map(|allocation| {
                if self.is_debit() {
                    allocation.booked_debit
                } else {
                    allocation.booked_credit
                }
            })
            .sum();
        self.line.debit + self.line.credit - cleared
    }

    /// The same as the ledger has it: with any revaluation, and positive for a debit.
    pub fn carried_on(&self, date: NaiveDate) -> BookedAmount {
        self.sign() * self.booked_on(date) + self.revaluation
    }

    /// What is open, and what that is booked at, on the day from `date` on when least is.
    pub(in crate::books) fn least_open(&self, date: NaiveDate) -> (DocumentAmount, BookedAmount) {
        let days = self.history().filter(|(day, _)| *day > date);
        let (day, open) = days.fold((date, self.open_on(Some(date))), |least, next| {
            if next.1 <= least.1 { next } else { least }
        });
        (open, self.booked_on(day))
    }

    /// What settling `amount` on `date` clears in the company's currency: its cumulative share of the
    /// booked amount, so the last part takes what is left.
    pub(super) fn booked_share(&self, amount: DocumentAmount, date: NaiveDate) -> BookedAmount {
        if self.line.currency.is_none() {
            return amount.at_par();
        }
        let (open, left) = self.least_open(date);
        let booked = self.line.debit + self.line.credit;
        let cleared = booked
            .share(self.amount() - open + amount, self.amount())
            .unwrap_or(booked);
        match amount == open {
            true => left,
            false => (cleared - (booked - left)).clamp(Amount::ZERO, Ord::max(left, Amount::ZERO)),
        }
    }

    /// What is open at the end of a date, or with none after every allocation.
    pub fn open_on(&self, date: Option<NaiveDate>) -> DocumentAmount {
        let date = date.unwrap_or(LAST_DATE);
        let allocations = self
            .allocations
            .iter()
            .filter(|allocation| allocation.date <= date);
        if date < self.line.date {
            Amount::ZERO
        } else {
            self.amount()
                - allocations
                    .map(|allocation| allocation.amount)
                    .sum::<DocumentAmount>()
        }
    }

    /// What is open at the end of each day that has an allocation.
    pub(super) fn history(&self) -> impl Iterator<Item = (NaiveDate, DocumentAmount)> {
        let days = self
            .allocations
            .chunk_by(|left, right| left.date == right.date);
        days.scan(self.amount(), |open, day| {
            *open -= day
                .iter()
                .map(|allocation| allocation.amount)
                .sum::<DocumentAmount>();
            Some((day.first()?.date, *open))
        })
    }

    /// Whether what is open stays between zero and its amount, and nothing settles it before its date.
    pub(in crate::books) fn is_within_bounds(&self) -> bool {
        self.history().all(|(date, open)| {
            date >= self.line.date && (Amount::ZERO..=self.amount()).contains(&open)
        })
    }

    fn timeline(&self) -> Timeline<DocumentAmount> {
        let taken = |allocation: &allocation::Model| (allocation.date, -allocation.amount);
        std::iter::once((self.line.date, self.amount()))
            .chain(self.allocations.iter().map(taken))
            .collect()
    }

    /// The most that an allocation on `date` may take.
    pub fn available_from(&self, date: NaiveDate) -> DocumentAmount {
        self.timeline().available_from(date)
    }

    /// The day from which only its standing allocations count, and all of those do.
    pub(super) fn last_change(&self) -> Option<NaiveDate> {
        let standing = self
            .standing_allocations()
            .map(|allocation| allocation.date);
        standing.chain(self.timeline().last_change()).max()
    }

    /// The first day on which an allocation may take all that is open in the end.
    pub(super) fn open_from(&self) -> NaiveDate {
        self.timeline()
            .first_day_with(self.open_on(None))
            .unwrap_or(self.line.date)
    }

    /// Holds an amount for an allocation that is yet to be made.
    pub(super) fn reserve(&mut self, amount: DocumentAmount, date: NaiveDate) {
        self.count(&allocation::Model {
            amount,
            date,
            ..Default::default()
        });
    }

    /// Makes one allocation of each day's, for an item whose amounts are asked for again and again.
    pub(super) fn sum_by_day(&mut self) {
        for allocation in std::mem::take(&mut self.allocations) {
            self.count(&allocation);
        }
    }

    /// Adds the amounts of an allocation to those of its day.
    pub(super) fn count(&mut self, new: &allocation::Model) {
        let place = self
            .allocations
            .partition_point(|allocation| allocation.date < new.date);
        match self
            .allocations
            .get_mut(place)
            .filter(|day| day.date == new.date)
        {
            Some(day) => {
                day.amount += new.amount;
                day.booked_debit += new.booked_debit;
                day.booked_credit += new.booked_credit;
            }
            None => self.allocations.insert(place, new.clone()),
        }
    }

    /// The allocations that have not been undone.
    pub fn standing_allocations(&self) -> impl Iterator<Item = &allocation::Model> {
        let undone: HashSet<_> = self
            .allocations
            .iter()
            .filter_map(|other| other.undoes_id)
            .collect();
        self.allocations.iter().filter(move |allocation| {
            allocation.amount.is_positive() && !undone.contains(&allocation.id)
        })
    }

    /// The line on the other side of one of its allocations.
    pub fn counterpart(&self, allocation: &allocation::Model) -> JournalLineId {
        if self.is_debit() {
            allocation.credit_line_id
        } else {
            allocation.debit_line_id
        }
    }

    /// The lines that its standing allocations join it to.
    pub(in crate::books) fn standing_counterparts(&self) -> impl Iterator<Item = JournalLineId> {
        self.standing_allocations()
            .map(|allocation| self.counterpart(allocation))
    }

    /// What the line's `open_until` must be.
    pub(in crate::books) fn open_until(&self) -> NaiveDate {
        self.history()
            .last()
            .filter(|(_, open)| open.is_zero())
            .map_or(LAST_DATE, |(date, _)| date)
    }
}

/// A line with no due date falls due on its own date.
pub fn due_date(line: &journal_line::Model) -> NaiveDate {
    line.due_date.unwrap_or(line.date)
}
