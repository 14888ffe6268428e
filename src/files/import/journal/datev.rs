//! What DATEV's first row says of the rest of its file.

use chrono::{Datelike, NaiveDate};

use crate::files::import::cells::Cells;
use crate::files::import::dates::{self, Order};
use crate::files::import::field::Field;
use crate::files::import::header::{Layout, Quirk};
use crate::files::table::Row;

/// Columns of the first row.
const START_OF_YEAR: usize = 12;
const CURRENCY: usize = 21;

fn is_first_row(row: &Row) -> bool {
    matches!(row.cell(0).text.as_str(), "EXTF" | "DTVF")
}

pub fn currency<'a>(layout: &Layout, title: &'a Row) -> Option<&'a str> {
    (layout.quirk == Quirk::Datev && is_first_row(title))
        .then(|| title.cell(CURRENCY).text.as_str())
}

/// A row has its day and month, as `0501`, and a file is of one fiscal year.
pub fn date(cells: &mut Cells, row: &Row) -> Option<NaiveDate> {
    let Ok(digits @ ..=9999) = cells.text(row, Field::Date).parse::<u32>() else {
        return cells.date(row, Field::Date);
    };
    let first = cells.header.titles.iter().find(|title| is_first_row(title));
    let Some(start) =
        first.and_then(|first| dates::read(&first.cell(START_OF_YEAR).text, Order::Ymd, false))
    else {
        return cells.refuse(
            row,
            Field::Date,
            "this has no year, and the file lacks DATEV's first row, which gives it",
        );
    };
    let (day, month) = (digits / 100, digits % 100);
    let year = start.year() + i32::from((month, day) < (start.month(), start.day()));
    NaiveDate::from_ymd_opt(year, month, day)
        .or_else(|| cells.refuse(row, Field::Date, "this is not a day and a month"))
}
