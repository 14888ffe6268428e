//! Dates as people write them, and the order that a file's dates tell.

use chrono::{Datelike, Days, NaiveDate};
use clap::ValueEnum;
use serde::Deserialize;
use strum::Display;
use values::calendar;
use values::text::fold;

use crate::books::foundation::FileProblem;
use crate::files::table::Row;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Display, ValueEnum)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Order {
    /// Day first.
    Dmy,
    /// Month first.
    Mdy,
    /// Year first.
    Ymd,
}

const ORDERS: [Order; 3] = [Order::Ymd, Order::Dmy, Order::Mdy];

/// How each month's name begins, folded: in English, French, German and both Arabic usages.
#[rustfmt::skip]
const MONTHS: [&str; 12] = [
    "jan|يناير|كانونالثاني", "feb|fev|فبراير|شباط", "mar|mrz|مارس|اذار", "apr|avr|ابريل|نيسان",
    "may|mai|مايو|ايار", "jun|juin|يونيو|حزيران", "jul|juil|يوليو|تموز", "aug|aou|اغسطس|اب",
    "sep|سبتمبر|ايلول", "oct|okt|اكتوبر|تشرينالاول", "nov|نوفمبر|تشرينالثاني", "dec|dez|ديسمبر|كانونالاول",
];

/// None if it is no date in this order. One that begins with its year reads the same in any.
pub fn read(text: &str, order: Order, counts_from_1904: bool) -> Option<NaiveDate> {
    if let Some(date) = calendar::parse_date(text) {
        return Some(date);
    }
    let folded = fold(text);
    // A time of day ends the date.
    let date = folded
        .split_once(':')
        .map_or(folded.as_str(), |(before, _)| {
            before
                .trim_end_matches(|letter: char| letter.is_ascii_digit())
                .trim_end_matches('t')
        });
    let numbers: Vec<&str> = date
        .split(|letter: char| !letter.is_ascii_digit())
        .filter(|part| !part.is_empty())
        .collect();
    let words: Vec<&str> = date
        .split(|letter: char| !letter.is_alphabetic())
        .filter(|word| !word.is_empty())
        .collect();
    let ordered = |[first, second, third]: [&str; 3]| match order {
        _ if first.len() == 4 => of(first, second.parse().ok()?, third),
        Order::Dmy => of(third, second.parse().ok()?, first),
        Order::Mdy => of(third, first.parse().ok()?, second),
        // With slashes or dots, a year of two digits comes last.
        Order::Ymd => of(first, second.parse().ok()?, third).filter(|_| !date.contains(['/', '.'])),
    };
    match (&numbers[..], words.is_empty()) {
        (&[first, second, third], true) => ordered([first, second, third]),
        (&[year, day], false) if year.len() == 4 => of(year, month(&words)?, day),
        (&[day, year], false) => of(year, month(&words)?, day),
        (&[digits], true) if digits.len() == 8 => {
            let year_first = ordered([&digits[..4], &digits[4..6], &digits[6..]])
                .filter(|date| (1900..2200).contains(&date.year()));
            year_first.or_else(|| ordered([&digits[..2], &digits[2..4], &digits[4..]]))
        }
        // A spreadsheet's count of days, perhaps with a time.
        (&[days] | &[days, _], true)
            if days.len() == 5 && date.starts_with(days) && !date.contains(['-', '/']) =>
        {
            let first = if counts_from_1904 {
                NaiveDate::from_ymd_opt(1904, 1, 1)
            } else {
                NaiveDate::from_ymd_opt(1899, 12, 30)
            };
            first?.checked_add_days(Days::new(days.parse().ok()?))
        }
        _ => None,
    }
}

/// The first cell of a row that can only be a date, and so is no plain number or sentence.
pub fn column_in(row: &Row) -> Option<usize> {
    row.cells.iter().position(|cell| {
        let words = cell
            .text
            .split(|letter: char| !letter.is_alphabetic())
            .filter(|word| word.chars().count() > 2);
        !cell.text.chars().all(char::is_numeric)
            && words.count() <= 2
            && ORDERS
                .iter()
                .any(|order| read(&cell.text, *order, false).is_some())
    })
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Day,
    Month,
    Other,
}

/// How the day, month or year that ends a heading fits a date. None if it names none.
pub fn fit(heading: &str, date: NaiveDate) -> Option<Fit> {
    if let Ok(year @ 1990..2100) = heading.parse::<i32>() {
        return Some(if year == date.year() {
            Fit::Month
        } else {
            Fit::Other
        });
    }
    let heading = fold(heading);
    let last = [" to ", " - "]
        .iter()
        .fold(heading.as_str(), |text, between| {
            text.rsplit(between).next().unwrap_or(text)
        });
    let is_of_month =
        |other: &NaiveDate| (other.year(), other.month()) == (date.year(), date.month());
    let days = ORDERS
        .iter()
        .filter_map(|order| read(last, *order, false))
        .filter(|_| !last.chars().all(char::is_numeric));
    let days = days.map(|day| {
        if day == date {
            Fit::Day
        } else if is_of_month(&day) {
            Fit::Month
        } else {
            Fit::Other
        }
    });
    // A month alone is read as its first day.
    let first = || {
        [format!("1 {last}"), format!("{last}-01")]
            .into_iter()
            .find_map(|text| read(&text, Order::Dmy, false))
    };
    days.min().or_else(|| {
        first().map(|first| {
            if is_of_month(&first) {
                Fit::Month
            } else {
                Fit::Other
            }
        })
    })
}

/// The first day of a title such as `January 1-September 8, 2025` or `01/01/2026 to 31/01/2026`.
pub fn start_of_range(title: &str, order: Order) -> Option<NaiveDate> {
    let title = fold(title).replace('–', "-");
    let year = title
        .rsplit(|letter: char| !letter.is_ascii_digit())
        .find(|digits| digits.len() == 4)?;
    let ends = title
        .match_indices(" to ")
        .chain(title.match_indices('-'))
        .map(|(end, _)| &title[..end]);
    let spellings = |start: &str| {
        [
            start.to_owned(),
            format!("{start} {year}"),
            format!("1 {start} {year}"),
            format!("1 {start}"),
        ]
    };
    ends.flat_map(spellings)
        .find_map(|start| read(&start, order, false))
}

fn month(words: &[&str]) -> Option<u32> {
    let named = |word: &str| {
        MONTHS
            .iter()
            .zip(1..)
            .find(|(names, _)| names.split('|').any(|name| word.starts_with(name)))
            .map(|(_, month)| month)
    };
    // The name of a weekday comes before that of the month.
    named(&words.concat())
        .filter(|_| !words[0].is_ascii())
        .or_else(|| words.iter().rev().find_map(|word| named(word)))
}

/// A year of two digits is from 1969 to 2068.
fn of(year: &str, month: u32, day: &str) -> Option<NaiveDate> {
    let year = match (year.len(), year.parse().ok()?) {
        (4, year @ 1000..) => year,
        (2, year @ 69..) => 1900 + year,
        (2, year) => 2000 + year,
        _ => return None,
    };
    NaiveDate::from_ymd_opt(year, month, day.parse().ok().filter(|_| day.len() <= 2)?)
}

/// What a file's dates have shown so far, each with the first cell that showed it.
#[derive(Default)]
pub struct Evidence {
    /// By order, a date that others read and it does not.
    against: [Option<FileProblem>; 3],
    /// By the order that is left out, a date that the other two read differently.
    differing: [Option<FileProblem>; 3],
}

impl Evidence {
    /// `place` gives the cell, as a problem with no message yet.
    pub fn see(&mut self, text: &str, place: impl Fn() -> FileProblem) {
        let dates = ORDERS.map(|order| read(text, order, false));
        for index in (0..3).filter(|_| dates.iter().any(Option::is_some)) {
            if dates[index].is_none() {
                self.against[index].get_or_insert_with(&place);
            }
            if dates[(index + 1) % 3] != dates[(index + 2) % 3] {
                self.differing[index].get_or_insert_with(&place);
            }
        }
    }

    pub fn order(&self) -> Result<Order, FileProblem> {
        let possible: Vec<usize> = (0..3)
            .filter(|index| self.against[*index].is_none())
            .collect();
        let mut pairs = (0..3)
            .filter(|left_out| (0..3).all(|index| index == *left_out || possible.contains(&index)));
        if let Some(place) = pairs.find_map(|left_out| self.differing[left_out].as_ref()) {
            let options: Vec<String> = possible
                .iter()
                .map(|index| format!("--date-order {}", ORDERS[*index]))
                .collect();
            return Err(FileProblem {
                message: format!(
                    "the date is ambiguous, and no other date tells; use {}",
                    options.join(" or ")
                ),
                ..place.clone()
            });
        }
        match (possible.first(), &self.against) {
            (None, [_, Some(not_day_first), Some(not_month_first)]) => {
                let row = not_month_first.row.unwrap_or_default();
                let value = not_month_first.value.clone().unwrap_or_default();
                Err(FileProblem {
                    message: format!(
                        "this is not in the same order as \"{value}\" in row {row}; write them alike"
                    ),
                    ..not_day_first.clone()
                })
            }
            (first, _) => Ok(ORDERS[first.copied().unwrap_or(0)]),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_are_read_as_people_write_them() {
        for text in [
            "2026/3/1",
            "20260301",
            "01032026",
            "1.3.26",
            "01/03/2026 14:30",
            "2026-03-01T23:30:00+03:00",
            "1-Mar-26",
            "Sunday, March 1st, 2026",
            "١ مارس ٢٠٢٦",
            "1 آذار 2026",
            "46082",
            "46082.75",
        ] {
            assert_eq!(
                read(text, Order::Dmy, false),
                calendar::parse_date("2026-03-01"),
                "{text}"
            );
        }
        assert_eq!(
            read("44620", Order::Dmy, true),
            calendar::parse_date("2026-03-01")
        );
        for text in [
            "31/02/2026",
            "March 2026",
            "2026",
            "1/3",
            "Total",
            "2026-13-01",
        ] {
            assert_eq!(read(text, Order::Dmy, false), None, "{text}");
        }
    }
}
