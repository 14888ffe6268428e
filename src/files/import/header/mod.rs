//! Finds a table's header among the first rows of a file, and its layout.

use std::collections::HashMap;
use std::ops::ControlFlow;
use std::sync::LazyLock;

use values::text::fold;

use super::layouts::{self, Field, LAYOUTS, Layout};
use crate::books::foundation::{Error, FileProblem, Result};
use crate::books::import::Subject;
use crate::files::export::headings::ARABIC;
use crate::files::table::{Part, Row, Source};

/// How many rows of titles may stand above the header.
const MAX_TITLE_ROWS: usize = 50;

static ENGLISH: LazyLock<HashMap<String, String>> = LazyLock::new(|| {
    ARABIC
        .iter()
        .map(|(english, arabic)| (bare(arabic), bare(english)))
        .collect()
});

pub struct Header {
    pub part: Part,
    pub layout: &'static Layout,
    pub row: Row,
    pub columns: Vec<(Field, usize)>,
    is_mapped: bool,
}

/// Text without case, accents, spaces or punctuation. `#` reads as "no".
pub fn bare(text: &str) -> String {
    fold(text)
        .replace('#', "no")
        .replace(|letter: char| !letter.is_alphanumeric(), "")
}

/// A heading as layouts name it. A unit in brackets, as in "Debit (KWD)", is left out.
fn plain(heading: &str) -> String {
    let heading = bare(
        heading
            .split_once('(')
            .map_or(heading, |(before, _)| before),
    );
    ENGLISH.get(&heading).cloned().unwrap_or(heading)
}

/// The first row, under any separator or on any sheet, that has all the columns that are needed.
pub fn find(
    source: &mut Source,
    subject: Subject,
    sheet: Option<&str>,
    mapped: &[(Field, String)],
) -> Result<Header> {
    let (mut nearest, mut failure): (Option<(Vec<String>, Header)>, _) = (None, None);
    for part in source.parts(sheet)? {
        let mut seen = 0;
        let read = source.read(&part, &mut |row| {
            let header = Header::of(row, &part, subject, mapped);
            let missing = header.missing(mapped);
            let is_found = missing.is_empty();
            if nearest
                .as_ref()
                .is_none_or(|(fewest, _)| missing.len() < fewest.len())
            {
                nearest = Some((missing, header));
            }
            seen += 1;
            Ok(if is_found || seen == MAX_TITLE_ROWS {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            })
        });
        // Under the wrong separator, a sound file may not read at all.
        failure = failure.or(read.err());
        if let Some((_, header)) = nearest.take_if(|(missing, _)| missing.is_empty()) {
            return header.checked();
        }
    }
    Err(failure.unwrap_or_else(|| match nearest {
        None => FileProblem::at(None, "the file is empty").into(),
        Some((missing, header)) => {
            let found: Vec<&str> = header
                .row
                .cells
                .iter()
                .take(30)
                .map(|cell| cell.text.as_str())
                .collect();
            let found: String = found.join(", ").chars().take(500).collect();
            FileProblem::at(
                header.row.number,
                format!(
                    "the header lacks {}; it has {found}; name a column with --map FIELD=HEADING",
                    missing.join(", ")
                ),
            )
            .into()
        }
    }))
}

impl Header {
    fn of(row: Row, part: &Part, subject: Subject, mapped: &[(Field, String)]) -> Self {
        let headings: Vec<String> = row.cells.iter().map(|cell| plain(&cell.text)).collect();
        let position = |names: &str| {
            names
                .split('|')
                .map(plain)
                .find_map(|name| headings.iter().position(|heading| *heading == name))
        };
        let layout = LAYOUTS
            .iter()
            .find(|layout| {
                layout.subject == subject
                    && layout.marks.iter().all(|mark| position(mark).is_some())
            })
            .unwrap_or(&LAYOUTS[0]);
        let exact = |heading: &str| {
            row.cells
                .iter()
                .position(|cell| bare(&cell.text) == bare(heading))
        };
        let mut columns: Vec<(Field, usize)> = mapped
            .iter()
            .filter_map(|(field, heading)| Some((*field, exact(heading)?)))
            .collect();
        for &(field, names) in layout.columns {
            let is_free = |column: &usize| {
                columns
                    .iter()
                    .all(|(own, taken)| *own != field && taken != column)
            };
            columns.extend(
                position(names)
                    .filter(is_free)
                    .map(|column| (field, column)),
            );
        }
        // A trial balance may leave the heading of its accounts blank.
        if subject == Subject::Balances
            && headings[0].is_empty()
            && columns
                .iter()
                .all(|(field, _)| matches!(field, Field::Debit | Field::Credit))
        {
            columns.push((Field::Account, 0));
        }
        // Beside a code, what is called the account is its name.
        let has = |columns: &[(Field, usize)], wanted: Field| {
            columns.iter().any(|(field, _)| *field == wanted)
        };
        if has(&columns, Field::Code) && !has(&columns, Field::Name) {
            columns
                .iter_mut()
                .filter(|(field, _)| *field == Field::Account)
                .for_each(|(field, _)| *field = Field::Name);
        } else if has(&columns, Field::Name) && !has(&columns, Field::Code) {
            columns
                .iter_mut()
                .filter(|(field, _)| *field == Field::Account)
                .for_each(|(field, _)| *field = Field::Code);
        }
        let prefers_amount = mapped.iter().any(|(field, _)| *field == Field::Amount)
            || !(has(&columns, Field::Debit) && has(&columns, Field::Credit));
        let unused: &[Field] = if prefers_amount && has(&columns, Field::Amount) {
            &[Field::Debit, Field::Credit]
        } else {
            &[Field::Amount, Field::Side]
        };
        columns.retain(|(field, _)| !unused.contains(field));
        Self {
            part: part.clone(),
            layout,
            row,
            columns,
            is_mapped: !mapped.is_empty(),
        }
    }

    pub fn position(&self, field: Field) -> Option<usize> {
        self.columns
            .iter()
            .find(|(own, _)| *own == field)
            .map(|(_, column)| *column)
    }

    /// As the file has it.
    pub fn heading(&self, field: Field) -> &str {
        self.position(field)
            .and_then(|column| self.row.cells.get(column))
            .map_or("", |cell| &cell.text)
    }

    /// The headings of the columns that are not read.
    pub fn unread(&self) -> Vec<&str> {
        let cells = self.row.cells.iter().enumerate().filter(|(column, cell)| {
            !cell.text.is_empty() && self.columns.iter().all(|(_, used)| used != column)
        });
        cells.map(|(_, cell)| cell.text.as_str()).collect()
    }

    fn missing(&self, mapped: &[(Field, String)]) -> Vec<String> {
        let is_named = |heading: &str| {
            self.row
                .cells
                .iter()
                .any(|cell| bare(&cell.text) == bare(heading))
        };
        let groups = layouts::required(self.layout.subject)
            .iter()
            .filter(|group| group.iter().all(|field| self.position(*field).is_none()));
        let not_found = mapped
            .iter()
            .filter(|(_, heading)| !is_named(heading))
            .map(|(_, heading)| format!("\"{heading}\""));
        groups
            .map(|group| group[0].to_string())
            .chain(not_found)
            .collect()
    }

    fn checked(self) -> Result<Self> {
        let refuse = |message: String| Err(Error::from(FileProblem::at(self.row.number, message)));
        let count = |name: &str| {
            self.row
                .cells
                .iter()
                .filter(|cell| plain(&cell.text) == name)
                .count()
        };
        let same = |heading: &str| {
            self.row
                .cells
                .iter()
                .filter(|cell| bare(&cell.text) == bare(heading))
                .count()
        };
        for (field, _) in &self.columns {
            let heading = self.heading(*field);
            if !bare(heading).is_empty() && same(heading) > 1 {
                return refuse(format!(
                    "the column {heading} stands twice; rename the one that is not meant"
                ));
            }
        }
        for amount in [Field::Debit, Field::Credit, Field::Amount].map(|field| self.heading(field))
        {
            if !amount.is_empty()
                && count(&plain(amount)) > 1
                && self
                    .unread()
                    .iter()
                    .any(|other| plain(other) == plain(amount))
                && !self.is_mapped
            {
                return refuse(format!(
                    "several columns could be {amount}; name the one that is meant with --map"
                ));
            }
        }
        if matches!(self.layout.subject, Subject::Accounts | Subject::Partners)
            && count("debit") > 0
            && count("date") + count("transactiondate") > 0
        {
            return refuse("this looks like a journal; import it as one".to_owned());
        }
        Ok(self)
    }
}
