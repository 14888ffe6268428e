//! Accounting dates, inclusive ranges, and the periods that totals are kept by.

use std::ops::RangeInclusive;
use std::sync::Arc;

use chrono::{DateTime, Datelike, NaiveDate, Utc};

/// Tells the time. It is passed in so that "today" can be tested.
pub type Clock = Arc<dyn Fn() -> DateTime<Utc> + Send + Sync>;

/// Four digits keep dates sortable as text, and the three kinds of period apart.
const YEARS: RangeInclusive<i32> = 1000..=9999;
const FIRST_DAY: i64 = 10_000_101;
const LAST_DAY: i64 = 99_991_231;

/// The first date that Mizan takes.
pub const FIRST_DATE: NaiveDate = match NaiveDate::from_ymd_opt(1000, 1, 1) {
    Some(date) => date,
    None => NaiveDate::MIN,
};

/// The last date that Mizan takes.
pub const LAST_DATE: NaiveDate = match NaiveDate::from_ymd_opt(9999, 12, 31) {
    Some(date) => date,
    None => NaiveDate::MAX,
};

pub fn month_end(date: NaiveDate) -> NaiveDate {
    date.with_day(date.num_days_in_month().into())
        .unwrap_or(date)
}

/// Reads `YYYY-MM-DD`, and nothing else.
pub fn parse_date(text: &str) -> Option<NaiveDate> {
    let is_shaped = |(index, byte): (usize, u8)| {
        if matches!(index, 4 | 7) {
            byte == b'-'
        } else {
            byte.is_ascii_digit()
        }
    };
    if text.len() != 10 || !text.bytes().enumerate().all(is_shaped) {
        return None;
    }
    let year = text[..4].parse().ok().filter(|year| YEARS.contains(year))?;
    NaiveDate::from_ymd_opt(year, text[5..7].parse().ok()?, text[8..].parse().ok()?)
}

/// The year, month and day that hold a date: 2026, 202603 and 20260315.
pub fn periods_of(date: NaiveDate) -> [i64; 3] {
    let year = i64::from(date.year());
    let month = year * 100 + i64::from(date.month());
    [year, month, month * 100 + i64::from(date.day())]
}

/// Dates from one to another, both included. A missing end is no bound.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct DateRange {
    pub from: Option<NaiveDate>,
    pub to: Option<NaiveDate>,
}

impl DateRange {
    pub fn through(to: Option<NaiveDate>) -> Self {
        Self { from: None, to }
    }

    pub fn before(date: NaiveDate) -> Self {
        Self::through(date.pred_opt())
    }

    pub fn contains(self, date: NaiveDate) -> bool {
        self.from <= Some(date) && self.to.is_none_or(|to| date <= to)
    }

    /// The shortest range that holds both.
    pub fn spanning(self, other: Self) -> Self {
        Self {
            from: self.from.min(other.from),
            to: self.to.zip(other.to).map(|(one, other)| one.max(other)),
        }
    }

    /// The fewest runs of whole years, months and days that cover the range exactly.
    pub fn period_runs(self) -> Vec<RangeInclusive<i64>> {
        let day = |date: NaiveDate| periods_of(date)[2];
        let last_day = |date: NaiveDate| match date.succ_opt() {
            Some(next) if next.day() == 1 => day(date) / 100 * 100 + 31,
            _ => day(date),
        };
        let mut first = self.from.map_or(FIRST_DAY, day);
        let mut last = self.to.map_or(LAST_DAY, last_day);
        let mut runs = Vec::new();
        for parts in [31, 12] {
            if first > last {
                return runs;
            }
            if first / 100 == last / 100 && (first % 100, last % 100) != (1, parts) {
                break;
            }
            let mut first_whole = first / 100;
            let mut last_whole = last / 100;
            if first % 100 != 1 {
                runs.push(first..=first_whole * 100 + parts);
                first_whole = step(first_whole, 1);
            }
            if last % 100 != parts {
                runs.push(last_whole * 100 + 1..=last);
                last_whole = step(last_whole, -1);
            }
            first = first_whole;
            last = last_whole;
        }
        if first <= last {
            runs.push(first..=last);
        }
        runs
    }
}

/// The year or month before or after `period`.
fn step(period: i64, by: i64) -> i64 {
    if period <= i64::from(*YEARS.end()) {
        return period + by;
    }
    let months = period / 100 * 12 + period % 100 - 1 + by;
    months / 12 * 100 + months % 12 + 1
}

#[cfg(test)]
mod tests {
    use chrono::Days;

    use super::*;

    #[test]
    fn a_range_takes_whole_periods_where_it_can() {
        let range = DateRange {
            from: parse_date("2023-11-20"),
            to: parse_date("2026-02-28"),
        };
        let runs = [
            20231120..=20231131,
            202312..=202312,
            202601..=202602,
            2024..=2025,
        ];
        assert_eq!(range.period_runs(), runs);
    }

    #[test]
    fn runs_cover_each_day_of_a_range_once_and_no_other() {
        let mut random = fastrand::Rng::with_seed(7);
        let day = |offset| parse_date("2023-01-01").unwrap() + Days::new(offset);
        for _ in 0..600 {
            let from = (random.u8(..10) > 0).then(|| day(random.u64(..1200)));
            let to = (random.u8(..10) > 0).then(|| day(random.u64(..1200)));
            let runs = DateRange { from, to }.period_runs();
            for date in (0..1200).map(day) {
                let inside = from.is_none_or(|from| from <= date) && to.is_none_or(|to| date <= to);
                let holds = |period| runs.iter().filter(|run| run.contains(&period)).count();
                let covered: usize = periods_of(date).into_iter().map(holds).sum();
                assert_eq!(covered, usize::from(inside), "{date} in {from:?}..{to:?}");
            }
        }
    }

    #[test]
    fn only_whole_iso_dates_are_read() {
        for text in [
            "2026-2-3",
            "2026-02-30",
            "0999-01-01",
            "+12026-01-01",
            " 2026-01-01",
        ] {
            assert_eq!(parse_date(text), None, "{text}");
        }
    }
}
