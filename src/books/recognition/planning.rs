//! Plans the slices to come by walking a schedule through time. This is pure.
//!
//! The plan follows from records alone: the schedule, its posted slices, and what the ledger says was taken from
//! its unearned revenue on each day. So it is the same whenever runs are made. A day's slices come before its
//! credits, and what is left after a credit is spread over the slices after it.

use std::collections::{BTreeMap, BTreeSet};

use chrono::{Datelike, NaiveDate};
use entity::recognition_slice;
use entity::revenue_schedule::ScheduleStatus;
use values::amount::{Amount, BookedAmount};
use values::calendar::{FIRST_DATE, LAST_DATE, month_end};
use values::timeline::Timeline;

use super::Schedule;
use super::slices::dated;

/// What the credits and cancellations of one day took from unearned revenue, less what they gave back.
#[derive(Clone, Copy, Default)]
pub struct Taking {
    pub amount: BookedAmount,
    /// Whether it takes what lies beyond the contract's end first: it was entered when that was known, or no month
    /// has ended between the two. An earlier one lowered the price of the months that have.
    pub is_refund: bool,
}

impl Schedule {
    /// Gives each slice to come its amount and the day on which it is due.
    pub fn plan(&mut self) {
        self.walk(None, None);
    }

    /// The same ahead of a change on `date` that first posts the slices before it, even those that wait for the end
    /// of the month.
    pub(super) fn plan_to_catch_up(&mut self, date: NaiveDate) {
        self.walk(Some(date), Some(date));
    }

    /// The same ahead of a change on `date`. Returns the most that this may take from unearned revenue, with the
    /// schedule's sign.
    pub(super) fn plan_for_change_on(&mut self, date: NaiveDate) -> BookedAmount {
        self.walk(Some(date), None)
    }

    fn walk(&mut self, date: Option<NaiveDate>, caught_up_on: Option<NaiveDate>) -> BookedAmount {
        let sign = self.header.amount.signum();
        let mut days = self.takings.clone();
        days.retain(|_, taking| !taking.amount.is_zero());
        if let Some(date) = date {
            days.entry(date).or_default();
        }
        let mut walk = Walk::new(self, &days, caught_up_on);
        let mut available = Amount::ZERO;
        let mut offsets = Offsets::of(self, walk.end);
        for day in BTreeSet::from_iter(days.keys().copied().chain(offsets.days())) {
            walk.earn_through(day);
            if let Some(taking) = days.get(&day) {
                walk.take(day, sign * taking.amount, taking.is_refund);
            }
            if Some(day) == date {
                available = walk.free_for_change_on(day);
            }
            walk.offset(day, &mut offsets);
        }
        walk.earn_through(LAST_DATE);
        let Planned { slices, extras } = walk.finish();

        let is_draft = self.header.status == ScheduleStatus::Draft;
        let mut extras = extras.into_iter();
        for (slice, planned) in self.slices.iter_mut().zip(slices) {
            if slice.posted_on.is_some() {
                continue;
            }
            let mut planned = planned;
            if is_extra(slice) {
                planned = extras.next().unwrap_or_default();
                slice.date = planned.due_on.or(slice.date);
                slice.expected_date = None;
            }
            slice.amount = sign * planned.amount;
            slice.due_on = planned.due_on.filter(|_| !is_draft);
        }
        self.slices.extend(extras.filter_map(|extra| {
            Some(recognition_slice::Model {
                amount: sign * extra.amount,
                due_on: extra.due_on,
                ..dated(extra.due_on?, 0)
            })
        }));
        self.header.needs_planning = false;
        sign * available
    }

    /// The first day from which something stays unearned.
    pub(super) fn unearned_since(&self) -> Option<NaiveDate> {
        self.unearned_by_day()
            .first_day_with(Amount::from_minor_units(1))
    }

    /// By what is posted alone, and positive whatever its sign.
    fn unearned_by_day(&self) -> Timeline<BookedAmount> {
        let taken = self
            .takings
            .iter()
            .map(|(day, taking)| (*day, taking.amount));
        let posted = self
            .slices
            .iter()
            .filter_map(|slice| Some((slice.posted_on?, slice.amount)));
        let sign = self.header.amount.signum();
        let changes = taken
            .chain(posted)
            .map(|(day, amount)| (day, -sign * amount));
        changes
            .chain([(FIRST_DATE, self.header.amount.abs())])
            .collect()
    }

    /// The part of a slice's weight that lies within its contract.
    fn earning_weight(&self, slice: &recognition_slice::Model) -> i64 {
        let Some((end, last)) = self
            .header
            .earns_until
            .zip(slice.date)
            .filter(|(end, last)| end < last)
        else {
            return slice.weight;
        };
        let first = last.with_day(1).max(self.header.start_date).unwrap_or(last);
        let days_to = |date: NaiveDate| ((date - first).num_days() + 1).max(0);
        slice.weight.checked_div(days_to(last)).unwrap_or(0) * days_to(end)
    }
}

/// A slice that is no month and no milestone: it takes what no other is left to earn.
pub(super) fn is_extra(slice: &recognition_slice::Model) -> bool {
    slice.weight == 0
}

/// An extra slice from a contract's end on, unless it was asked for: a release has its day as the expected one.
pub(super) fn is_offset(slice: &recognition_slice::Model, end: NaiveDate) -> bool {
    is_extra(slice) && slice.expected_date.is_none() && Some(end) <= slice.date
}

/// A credit takes what lies beyond the contract's end first. One that took from revenue instead, since the end was not
/// known yet, is made good by an offset: a slice of that much. Cancelling the credit takes the offset back.
#[derive(Default)]
struct Offsets {
    end: Option<NaiveDate>,
    reversed: Timeline<BookedAmount>,
    posted: BTreeMap<NaiveDate, BookedAmount>,
    /// What those up to this point of the walk come to, posted or not.
    passed: BookedAmount,
}

impl Offsets {
    fn of(schedule: &Schedule, end: Option<NaiveDate>) -> Self {
        let Some(last) = end else {
            return Self::default();
        };
        let mut posted = BTreeMap::new();
        for slice in schedule
            .slices
            .iter()
            .filter(|slice| is_offset(slice, last))
        {
            if let Some(day) = slice.posted_on.and(slice.date) {
                *posted.entry(day).or_default() += schedule.header.amount.signum() * slice.amount;
            }
        }
        Self {
            end,
            reversed: schedule.reversed_by_day(),
            posted,
            passed: Amount::ZERO,
        }
    }

    fn days(&self) -> impl Iterator<Item = NaiveDate> {
        let reversed = self.reversed.days().map(|(day, _)| day);
        reversed.chain(self.posted.keys().copied()).chain(self.end)
    }
}

#[derive(Clone, Copy, Default)]
struct PlannedSlice {
    amount: BookedAmount,
    due_on: Option<NaiveDate>,
}

struct Planned {
    /// One for each slice of the schedule.
    slices: Vec<PlannedSlice>,
    extras: Vec<PlannedSlice>,
}

/// Its amounts are positive, whatever the schedule's sign.
struct Walk<'a> {
    schedule: &'a Schedule,
    days: &'a BTreeMap<NaiveDate, Taking>,
    /// What is unearned on each day by what is posted alone.
    ledger: Timeline<BookedAmount>,
    /// What is unearned at this point of the walk, and how much of that slices to come have taken.
    left: BookedAmount,
    earned: BookedAmount,
    /// What offsets to come take back of that.
    taken_back: BookedAmount,
    is_credited: bool,
    /// What credits have so far taken of what lies beyond the contract's end.
    refunded: BookedAmount,
    weight_beyond_end: i64,
    /// The contract's end, if anything lies beyond it.
    end: Option<NaiveDate>,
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
    fn new(
        schedule: &'a Schedule,
        days: &'a BTreeMap<NaiveDate, Taking>,
        caught_up_on: Option<NaiveDate>,
    ) -> Self {
        let header = &schedule.header;
        let beyond_end =
            |slice: &recognition_slice::Model| slice.weight - schedule.earning_weight(slice);
        let weight_beyond_end = schedule.slices.iter().map(beyond_end).sum();
        let mut walk = Self {
            schedule,
            days,
            ledger: schedule.unearned_by_day(),
            left: header.amount.abs(),
            earned: Amount::ZERO,
            taken_back: Amount::ZERO,
            is_credited: days.values().any(|taking| !taking.amount.is_zero()),
            refunded: Amount::ZERO,
            weight_beyond_end,
            end: header.earns_until.filter(|_| weight_beyond_end > 0),
            ahead: BTreeMap::new(),
            queue: BTreeSet::new(),
            waiting: Vec::new(),
            planned: Planned {
                slices: vec![PlannedSlice::default(); schedule.slices.len()],
                extras: Vec::new(),
            },
        };
        // Slices from before the document are unearned until they post, which matters only beside a change.
        let late_day = month_end(header.posts_from).min(caught_up_on.unwrap_or(LAST_DATE));
        let late_day = (!days.is_empty()).then_some(late_day);
        for (index, slice) in schedule.slices.iter().enumerate() {
            if walk.end.is_some_and(|end| is_offset(slice, end)) {
                continue;
            }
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
            let own_day = slice.date.filter(|_| weight > 0).map(|date| {
                let date = date.min(header.earns_until.unwrap_or(date));
                late_day
                    .filter(|_| date < header.posts_from)
                    .unwrap_or(date)
            });
            walk.queue
                .extend(slice.posted_on.or(own_day).map(|day| (day, index)));
        }
        walk.spread();
        walk
    }

    /// What is unearned at the end of `day` and that nothing posted takes later.
    fn free_on(&self, day: NaiveDate) -> BookedAmount {
        (self.ledger.available_from(day) - self.earned).max(Amount::ZERO)
    }

    /// The same without what offsets are yet to take back, which a run may post only in part.
    fn free_for_change_on(&self, day: NaiveDate) -> BookedAmount {
        (self.free_on(day) - self.taken_back).max(Amount::ZERO)
    }

    fn shares(&self) -> BookedAmount {
        self.ahead.values().map(|share| share.amount).sum()
    }

    fn spread(&mut self) {
        let mut weights: Vec<i64> = self.ahead.values().map(|share| share.weight).collect();
        weights.push(self.weight_beyond_end);
        // No part of a storable amount is too large.
        let mut amounts = (self.left + self.refunded)
            .split(&weights)
            .unwrap_or_default();
        if amounts
            .pop()
            .is_some_and(|beyond_end| beyond_end < self.refunded)
        {
            weights.pop();
            amounts = self.left.split(&weights).unwrap_or_default();
        }
        for (share, amount) in self.ahead.values_mut().zip(amounts) {
            share.amount = amount;
        }
    }

    fn earn_through(&mut self, last: NaiveDate) {
        while let Some((day, index)) = self.queue.first().copied().filter(|(day, _)| *day <= last) {
            self.queue.pop_first();
            let slice = &self.schedule.slices[index];
            let is_all_taken = || !self.left.is_positive() || self.free_on(day).is_zero();
            if slice.posted_on.is_none() && self.is_credited && is_all_taken() {
                self.waiting.push((day, index));
                continue;
            }
            let share = self.ahead.remove(&index).unwrap_or_default().amount;
            let amount = match slice.posted_on {
                Some(_) => slice.amount.abs(),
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

    fn take(&mut self, day: NaiveDate, amount: BookedAmount, is_refund: bool) {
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

    /// Brings the offsets to what stands reversed, as far as anything beyond the end is unearned.
    fn offset(&mut self, day: NaiveDate, offsets: &mut Offsets) {
        if self.end.is_none_or(|end| day < end) {
            return;
        }
        let posted = offsets.posted.get(&day).copied().unwrap_or_default();
        self.left -= posted;
        let room = (self.left - self.shares()).clamp(Amount::ZERO, self.free_on(day));
        let more = (offsets.reversed.on(day) - offsets.passed - posted).min(room);
        self.add_extra(day, more);
        self.taken_back = (self.taken_back - more).max(Amount::ZERO);
        self.refunded += posted + more;
        offsets.passed += posted + more;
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

    fn finish(mut self) -> Planned {
        for (index, share) in &self.ahead {
            if self.schedule.slices[*index].date.is_none() {
                self.planned.slices[*index].amount = share.amount;
            }
        }
        self.planned
    }
}
