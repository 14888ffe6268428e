//! Finds a table's header among the first rows of a file, and what each of its columns holds.

mod accounts;
mod columns;
mod doubts;
mod figures;
mod layouts;
mod search;
mod unread;

use chrono::NaiveDate;
pub use layouts::{Layout, Quirk};
pub use search::find;
use values::currency::CompanyCurrency;

use super::field::Field;
use super::words::plain;
use crate::books::import::Subject;
use crate::files::table::{Part, Row};

/// What the user has said of the table.
pub struct Wanted {
    pub subject: Subject,
    pub mapped: Vec<(Field, String)>,
    /// That of balances.
    pub date: Option<NaiveDate>,
    pub currency: CompanyCurrency,
}

pub struct Header {
    pub part: Part,
    pub layout: &'static Layout,
    /// Of two rows, the second.
    pub row: Row,
    /// The rows above it.
    pub titles: Vec<Row>,
    pub headings: Vec<Heading>,
    pub columns: Vec<(Field, usize)>,
    /// Whether the lines of a journal are grouped by account, each group under a row that names it.
    pub is_ledger: bool,
    /// Whether a trial balance has opening balances and no closing ones, so that any other amount may be a movement.
    is_worked_out: bool,
}

#[derive(Clone, Default)]
pub struct Heading {
    /// As the file has it.
    pub text: String,
    /// What the row above says of it and its neighbours, such as "Closing" over a debit and a credit.
    pub group: String,
    plain: String,
    /// Whether its own cell is blank, so that any text is from the row above.
    is_blank: bool,
}

impl Heading {
    /// A row above with one cell is a title, and heads no column by itself.
    fn of_row(row: &Row, above: Option<&Row>) -> Vec<Self> {
        let width = row.cells.len().max(
            above
                .filter(|above| above.lone().is_none())
                .map_or(0, |above| above.cells.len()),
        );
        let mut group = "";
        let heading = |column: usize| {
            let upper = above.map_or("", |above| &above.cell(column).text);
            if column > 0 && !upper.is_empty() {
                group = upper;
            }
            let (text, group) = match row.cell(column).text.as_str() {
                "" if above.is_some_and(|above| above.lone().is_none()) => (upper, ""),
                own => (own, group),
            };
            Self {
                text: text.to_owned(),
                group: group.to_owned(),
                plain: plain(text),
                is_blank: row.cell(column).text.is_empty(),
            }
        };
        (0..width).map(heading).collect()
    }
}

impl Header {
    pub fn position(&self, field: Field) -> Option<usize> {
        let found = self.columns.iter().find(|(own, _)| *own == field);
        found.map(|(_, column)| *column)
    }

    fn has(&self, field: Field) -> bool {
        self.position(field).is_some()
    }

    fn is_free(&self, column: usize) -> bool {
        self.columns.iter().all(|(_, taken)| *taken != column)
    }

    /// As the file has it.
    pub fn heading(&self, column: usize) -> &str {
        self.headings
            .get(column)
            .map_or("", |heading| &heading.text)
    }
}
