//! What must hold of any history, with no model of the right figures. A model follows the same rules as
//! the product and shares its blind spots, whereas these compare the books with themselves or with a twin.

mod books;
mod company;
mod figures;
mod generator;
mod records;
mod step;
mod trial;

mod crediting_in_parts;
mod earlier_reports;
mod mirror;
mod one_rate;
mod passing_zero;
mod timing_of_runs;
mod undoing;

use chrono::{Datelike, Days, Months, NaiveDate};
use rust_decimal::Decimal;

use crate::harness::*;
use books::{Books, take_in_both};
use figures::{Figures, Line};
use generator::{Generator, Menu, Rates, Scope};
use records::{Kind, Record};
use step::{Move, Step};
use trial::{Finding, Property, hold};

fn date(text: &str) -> NaiveDate {
    text.parse().unwrap()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or("-")
}

fn month_end(day: NaiveDate) -> NaiveDate {
    day.with_day(1).unwrap() + Months::new(1) - Days::new(1)
}

/// Later than any mistyped date, and than the end of any schedule that starts on one.
fn last_day() -> NaiveDate {
    date("2049-12-31")
}
