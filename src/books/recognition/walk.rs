//! What is left of a schedule, and each slice's share of that, as a plan passes from day to day. This is pure.

use std::collections::{BTreeMap, BTreeSet};

use chrono::NaiveDate;
use values::amount::{Amount, BookedAmount};
use values::calendar::{LAST_DATE, month_end};
use values::timeline::Timeline;

use super::Schedule;
use super::planning::{Taking, is_extra};

#[derive(Clone, Copy, Default)]
pub(super) struct PlannedSlice {
    pub amount: BookedAmount,
    pub due_on: Option<NaiveDate>,
}

pub(super) struct Planned {
    /// One for each slice of the schedule.
    pub slices: Vec<PlannedSlice>,
    pub extras: Vec<PlannedSlice>,
}

/// Its amounts are positive, whatever the schedule's sign.
pub(super) struct Walk<'a> {
    schedule: &'a Schedule,
    days: &'a BTreeMap<NaiveDate, Taking>,
    /// What is unearned on each day by what is posted alone. None for a schedule that has an
    /// [ending](super::ending) or a release, whose later days give back what earlier ones need.
    ledger: Option<Timeline<BookedAmount>>,
    /// What is unearned at this point of the walk, and how much of that slices to come have taken.
    left: BookedAmount,
    earned: BookedAmount,
    is_credited: bool,
    /// What credits have so far taken of what lies beyond the contract's end.
    refunded: BookedAmount,
    weight_beyond_end: i64,
    /// The slices that are not passed yet, by index, with their weights and their shares of what is left.
    ahead: BTreeMap<usize, Share>,
    /// Those of them that have a day.
    queue: BTreeSet<(NaiveDate, usize)>,
    /// Those whose day found nothing left. They come back if a credit is cancelled.
    waiting: Vec<(NaiveDate, usize)>,
    planned: Planned,
}

#[derive(Clone, Copy, Default)]
struct Share {
    weight: i64,
    amount: BookedAmount,
}

impl<'a> Walk<'a> {
    pub fn new(
        schedule: &'a Schedule,
        days: &'a BTreeMap<NaiveDate, Taking>,
        late_day: Option<NaiveDate>,
        gives_back: bool,
    ) -> Self {
        let mut walk = Self {
            schedule,
            days,
            ledger: (!gives_back).then(|| schedule.unearned_by_day()),
            left: schedule.header.amount.abs(),
            earned: Amount::ZERO,
            is_credited: days.values().any(|taking| !taking.amount.is_zero()),
            refunded: Amount::ZERO,
            weight_beyond_end: schedule.weight_beyond_end(),
            ahead: BTreeMap::new(),
            queue: BTreeSet::new(),
            waiting: Vec::new(),
            planned: Planned {
                slices: vec![PlannedSlice::default(); schedule.slices.len()],
                extras: Vec::new(),
            },
        };
        for (index, slice) in schedule.slices.iter().enumerate() {
            let weight = schedule.earning_weight(slice);
            if weight > 0 {
                walk.ahead.insert(
                    index,
                    Share {
                        weight,
                        amount: Amount::ZERO,
                    },
                );
            }
            let day = schedule.earning_day(slice, late_day).or(slice.posted_on);
            walk.queue.extend(day.map(|day| (day, index)));
        }
        walk.spread();
        walk
    }

    /// What is unearned at the end of `day` and that nothing posted takes later.
    pub fn free_on(&self, day: NaiveDate) -> BookedAmount {
        let free = |ledger: &Timeline<BookedAmount>| ledger.available_from(day) - self.earned;
        self.ledger
            .as_ref()
            .map_or(self.left, free)
            .max(Amount::ZERO)
    }

    fn shares(&self) -> BookedAmount {
        self.ahead.values().map(|share| share.amount).sum()
    }

    fn spread(&mut self) {
        let mut weights: Vec<i64> = self.ahead.values().map(|share| share.weight).collect();
        weights.push(self.weight_beyond_end);
        // No part of a storable amount is too large.
        let left = self.left.max(Amount::ZERO);
        let mut amounts = (left + self.refunded).split(&weights).unwrap_or_default();
        if amounts
            .pop()
            .is_some_and(|beyond_end| beyond_end < self.refunded)
        {
            weights.pop();
            amounts = left.split(&weights).unwrap_or_default();
        }
        for (share, amount) in self.ahead.values_mut().zip(amounts) {
            share.amount = amount;
        }
    }

    pub fn earn_through(&mut self, last: NaiveDate) {
        while let Some((day, index)) = self.queue.first().copied().filter(|(day, _)| *day <= last) {
            self.queue.pop_first();
            let slice = &self.schedule.slices[index];
            let is_all_taken = || !self.left.is_positive() || self.free_on(day).is_zero();
            if slice.posted_on.is_none() && self.is_credited && is_all_taken() {
                self.waiting.push((day, index));
                continue;
            }
            if let Some(posted_on) = slice.posted_on.filter(|posted_on| day < *posted_on)
                && !is_extra(slice)
                && !self.bring_forward(slice.amount.abs(), posted_on, day)
            {
                self.queue.insert((posted_on, index));
                continue;
            }
            let share = self.ahead.remove(&index).unwrap_or_default().amount;
            let amount = match slice.posted_on {
                Some(_) => self.schedule.header.amount.signum() * slice.amount,
                None => {
                    let amount = share.clamp(Amount::ZERO, self.free_on(day));
                    self.earned += amount;
                    self.planned.slices[index] = PlannedSlice {
                        amount,
                        due_on: Some(day),
                    };
                    amount
                }
            };
            self.left -= amount;
            if amount != share {
                self.spread();
            }
        }
    }

    /// Counts a slice that was posted late on its own day, if that has room for it. It then only waited for a lock.
    fn bring_forward(
        &mut self,
        amount: BookedAmount,
        posted_on: NaiveDate,
        day: NaiveDate,
    ) -> bool {
        let mut ledger = self.ledger.clone();
        if let Some(ledger) = &mut ledger {
            ledger.add(posted_on, amount);
            ledger.add(day, -amount);
        }
        let has_room = self.left.is_positive()
            && amount <= self.left
            && ledger
                .as_ref()
                .is_none_or(|ledger| self.earned <= ledger.available_from(day));
        if has_room {
            self.ledger = ledger;
        }
        has_room
    }

    pub fn take(&mut self, day: NaiveDate, amount: BookedAmount, is_refund: bool) {
        let beyond_end = (self.left - self.shares()).max(Amount::ZERO);
        let refund = match is_refund {
            true => amount.clamp(-self.refunded, beyond_end),
            false => Amount::ZERO,
        };
        self.left -= amount;
        self.refunded += refund;
        if amount != refund {
            self.spread();
        }
        if amount.is_negative() {
            self.resume(day);
        }
    }

    /// Finds a slice for what a cancelled credit gives back on `day`.
    fn resume(&mut self, day: NaiveDate) {
        // Slices that were missed post at the end of the month, but cannot wait past the next change.
        let next_change = self.days.range(day..).nth(1).map(|(next, _)| *next);
        let caught_up_on = month_end(day).min(next_change.unwrap_or(LAST_DATE));
        for (own_day, index) in self.waiting.drain(..) {
            let due_on = if own_day == day { day } else { caught_up_on };
            self.queue.insert((due_on, index));
        }
        self.earn_through(day);
        if self.ahead.is_empty() && self.weight_beyond_end == 0 {
            self.add_extra(day, self.free_on(day));
        }
    }

    /// Takes back what was earned of an amount that is now credited or released.
    pub fn keep_from_passing_zero(&mut self, day: NaiveDate) {
        self.add_extra(day, self.left.min(Amount::ZERO));
    }

    /// Gives up the months that are not posted, and makes this much unearned.
    pub fn leave(&mut self, day: NaiveDate, unearned: BookedAmount) {
        let slices = &self.schedule.slices;
        self.queue
            .retain(|(_, index)| slices[*index].posted_on.is_some());
        self.ahead.clear();
        self.waiting.clear();
        self.add_extra(day, self.left - unearned);
    }

    fn add_extra(&mut self, day: NaiveDate, amount: BookedAmount) {
        if !amount.is_zero() {
            self.left -= amount;
            self.earned += amount;
            self.planned.extras.push(PlannedSlice {
                amount,
                due_on: Some(day),
            });
        }
    }

    pub fn finish(mut self) -> Planned {
        for (index, share) in &self.ahead {
            if self.schedule.slices[*index].date.is_none() {
                self.planned.slices[*index].amount = share.amount;
            }
        }
        self.planned
    }
}
