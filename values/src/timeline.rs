//! What is left of something at the end of each day: an open item, an accrual, an invoice's line or
//! unearned revenue.
//!
//! A change counts only from its own date, and may take only what is left at the end of that day and of every
//! later one. So one that is undone on its own date counts for nothing.

use std::collections::BTreeMap;
use std::ops::Add;

use chrono::NaiveDate;

/// The net change of each day that has one. It starts at zero, and what adds to it is positive.
#[derive(Clone, Default)]
pub struct Timeline<T>(BTreeMap<NaiveDate, T>);

impl<T: Copy + Default + Ord + Add<Output = T>> Timeline<T> {
    pub fn add(&mut self, date: NaiveDate, change: T) {
        let net = self.0.remove(&date).unwrap_or_default() + change;
        if net != T::default() {
            self.0.insert(date, net);
        }
    }

    /// Each day on which it changes, with what is left at its end.
    pub fn days(&self) -> impl Iterator<Item = (NaiveDate, T)> {
        self.0.iter().scan(T::default(), |left, (date, change)| {
            *left = *left + *change;
            Some((*date, *left))
        })
    }

    pub fn on(&self, date: NaiveDate) -> T {
        let changes = self.0.range(..=date).map(|(_, change)| *change);
        changes.fold(T::default(), Add::add)
    }

    /// The most that a change on `date` may take.
    pub fn available_from(&self, date: NaiveDate) -> T {
        self.least_from(date).1
    }

    /// The last of the days from `date` on when least is left, with what that is.
    pub fn least_from(&self, date: NaiveDate) -> (NaiveDate, T) {
        let later = self.days().filter(|(day, _)| *day > date);
        later.fold((date, self.on(date)), |least, next| {
            if next.1 <= least.1 { next } else { least }
        })
    }

    /// The first day on which a change may take `amount`. `None` if that much is not left in the end, or if
    /// it is nothing.
    pub fn first_day_with(&self, amount: T) -> Option<NaiveDate> {
        let since = |first: Option<NaiveDate>, (day, left): (NaiveDate, T)| {
            first.or(Some(day)).filter(|_| left >= amount)
        };
        self.days()
            .fold(None, since)
            .filter(|_| amount > T::default())
    }

    /// From this day on nothing changes.
    pub fn last_change(&self) -> Option<NaiveDate> {
        self.0.keys().next_back().copied()
    }
}

impl<T: Copy + Default + Ord + Add<Output = T>> FromIterator<(NaiveDate, T)> for Timeline<T> {
    fn from_iter<I: IntoIterator<Item = (NaiveDate, T)>>(changes: I) -> Self {
        let mut timeline = Self::default();
        for (date, change) in changes {
            timeline.add(date, change);
        }
        timeline
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn day(day: u32) -> NaiveDate {
        NaiveDate::from_ymd_opt(2026, 3, day).unwrap()
    }

    #[test]
    fn a_change_takes_only_what_is_left_on_its_day_and_every_later_one() {
        let timeline = Timeline::from_iter([(day(1), 100), (day(5), -70), (day(9), 50)]);
        let available = [1, 5, 8, 9].map(|date| timeline.available_from(day(date)));
        assert_eq!(available, [30, 30, 30, 80]);
        let first_days = [30, 31, 80, 81].map(|amount| timeline.first_day_with(amount));
        assert_eq!(first_days, [Some(day(1)), Some(day(9)), Some(day(9)), None]);
    }

    #[test]
    fn a_change_that_is_undone_on_its_own_date_counts_for_nothing() {
        let timeline = Timeline::from_iter([(day(1), 100), (day(20), -100), (day(20), 100)]);
        assert_eq!(timeline.available_from(day(2)), 100);
        assert_eq!(timeline.last_change(), Some(day(1)));
    }
}
