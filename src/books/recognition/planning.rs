//! Plans the slices to come by walking a schedule through time. This is pure.
//!
//! The plan follows from records alone: the schedule, its posted slices, and what the ledger says was taken from
//! its unearned revenue on each day. So it is the same whenever runs are made. A day's slices come before its
//! credits, and what is left after a credit is spread over the slices after it.

use std::collections::BTreeSet;

use chrono::{Datelike, NaiveDate};
use entity::recognition_slice;
use entity::revenue_schedule::{Model, RecognitionMethod, ScheduleStatus};
use values::amount::{Amount, BookedAmount};
use values::calendar::{FIRST_DATE, LAST_DATE, month_end};
use values::timeline::Timeline;

use super::Schedule;
use super::ending::Ending;
use super::slices::dated;
use super::walk::{Planned, Walk};

/// What the credits and cancellations of one day took from unearned revenue, less what they gave back.
#[derive(Clone, Copy, Default)]
pub struct Taking {
    pub amount: BookedAmount,
    /// Whether any of them [is a refund](Schedule::is_refund).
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
        self.walk(Some(date), None).0
    }

    /// The same for a release, which leaves what later credits take.
    pub(super) fn plan_for_release_on(&mut self, date: NaiveDate) -> BookedAmount {
        self.walk(Some(date), None).1
    }

    /// Returns what is free on `date`, and the least that is from then on.
    fn walk(
        &mut self,
        date: Option<NaiveDate>,
        caught_up_on: Option<NaiveDate>,
    ) -> (BookedAmount, BookedAmount) {
        let sign = self.header.amount.signum();
        let mut days = self.takings.clone();
        days.retain(|_, taking| !taking.amount.is_zero());
        if let Some(date) = date {
            days.entry(date).or_default();
        }
        // Slices from before the document are unearned until they post, which matters only beside a change.
        let late_day = month_end(self.header.posts_from).min(caught_up_on.unwrap_or(LAST_DATE));
        let late_day = (!days.is_empty()).then_some(late_day);
        let ending = Ending::of(self, late_day);
        // A release outlasts the end that it was made for, and must not empty the months before it once that is gone.
        let is_released = self.header.method != RecognitionMethod::Milestones
            && self
                .slices
                .iter()
                .any(|slice| is_release(slice) && slice.posted_on.is_some());
        let mut walk = Walk::new(self, &days, late_day, ending.is_some() || is_released);
        let mut stops = BTreeSet::from_iter(days.keys().copied());
        let extras = self.slices.iter().filter(|slice| is_extra(slice));
        stops.extend(extras.filter_map(|slice| slice.posted_on.and(slice.date)));
        stops.extend(ending.iter().flat_map(Ending::days));
        let mut free = Vec::new();
        for day in stops {
            walk.earn_through(day);
            if let Some(taking) = days.get(&day) {
                walk.take(day, sign * taking.amount, taking.is_refund);
            }
            match &ending {
                Some(ending) if ending.from <= day => walk.leave(day, ending.unearned_on(day)),
                _ => walk.keep_from_passing_zero(day),
            }
            if date.is_some_and(|date| date <= day) {
                free.push(walk.free_on(day));
            }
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
        let signed = |free: Option<&BookedAmount>| sign * free.copied().unwrap_or_default();
        (signed(free.first()), signed(free.iter().min()))
    }

    /// The first day from which something stays unearned.
    pub(super) fn unearned_since(&self) -> Option<NaiveDate> {
        self.unearned_by_day()
            .first_day_with(Amount::from_minor_units(1))
    }

    /// By what is posted alone, and positive whatever its sign.
    pub(super) fn unearned_by_day(&self) -> Timeline<BookedAmount> {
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

    /// The day that a slice belongs to, which a lock may have kept it from. None for one that earns nothing.
    pub(super) fn earning_day(
        &self,
        slice: &recognition_slice::Model,
        late_day: Option<NaiveDate>,
    ) -> Option<NaiveDate> {
        if is_extra(slice) {
            return slice.posted_on.and(slice.date);
        }
        let date = slice.date.filter(|_| self.earning_weight(slice) > 0)?;
        let date = date.min(self.header.earns_until.unwrap_or(date));
        let day = late_day
            .filter(|_| date < self.header.posts_from)
            .unwrap_or(date);
        Some(day.min(slice.posted_on.unwrap_or(day)))
    }

    pub(super) fn weight_beyond_end(&self) -> i64 {
        let beyond = |slice: &recognition_slice::Model| slice.weight - self.earning_weight(slice);
        self.slices.iter().map(beyond).sum()
    }

    /// The part of a slice's weight that lies within its contract.
    pub(super) fn earning_weight(&self, slice: &recognition_slice::Model) -> i64 {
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

/// An extra slice that was asked for. It has its day as the expected one.
pub(super) fn is_release(slice: &recognition_slice::Model) -> bool {
    is_extra(slice) && slice.expected_date.is_some()
}

/// An extra slice that moves an amount back from revenue.
pub(super) fn takes_back(schedule: &Model, slice: &recognition_slice::Model) -> bool {
    is_extra(slice) && slice.amount.signum() * schedule.amount.signum() < 0
}
