//! The first date that a change may have, and why.

use chrono::NaiveDate;

use crate::books::foundation::{Code, Problem};

#[derive(Clone, Copy, Default)]
pub struct EarliestDate(Option<(NaiveDate, &'static str)>);

impl EarliestDate {
    /// No earlier than `date` either. The `reason` is followed by it: "Its allocations run to".
    pub fn and(self, date: Option<NaiveDate>, reason: &'static str) -> Self {
        match date.filter(|date| self.0.is_none_or(|(earliest, _)| earliest < *date)) {
            Some(date) => Self(Some((date, reason))),
            None => self,
        }
    }

    /// The date of a change that names none: `usual`, unless that is too early.
    pub fn or_later(self, usual: NaiveDate) -> NaiveDate {
        self.0.map_or(usual, |(earliest, _)| earliest.max(usual))
    }

    pub fn check(self, date: NaiveDate) -> Result<(), Problem> {
        match self.0.filter(|(earliest, _)| date < *earliest) {
            Some((earliest, reason)) => Err(Problem::new(
                Code::Invalid,
                "date",
                format!("{reason} {earliest}, so the earliest date is {earliest}."),
            )),
            None => Ok(()),
        }
    }
}
