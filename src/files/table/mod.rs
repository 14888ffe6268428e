//! The one reader under every import: rows of cells from CSV, TSV, XLSX, XLS or ODS, however they were saved.
//! It gives one row at a time, and can read a file more than once.

mod encoding;
mod size;
mod text;
mod workbook;

use std::fs::File;
use std::io::{Read, Seek};
use std::ops::ControlFlow;

use super::formulas;
use crate::books::foundation::{FileProblem, Result};

pub const MAX_COLUMNS: usize = 500;

#[derive(Clone, Default)]
pub struct Cell {
    /// Without padding or invisible marks.
    pub text: String,
    /// Whether a workbook holds it as a number or a date. Its text is then `-1234.5` or `YYYY-MM-DD`.
    pub is_typed: bool,
    /// How many spaces of any kind stood before it.
    pub indent: usize,
}

#[derive(Clone)]
pub struct Row {
    /// Counted from 1, as an editor or a spreadsheet does.
    pub number: usize,
    pub cells: Vec<Cell>,
}

/// Takes the rows that hold anything, and says when it has had enough.
pub type Visit<'a> = &'a mut dyn FnMut(Row) -> Result<ControlFlow<()>>;

pub enum Source {
    Text(text::Text),
    Workbook(Box<workbook::Workbook>),
}

/// One way to find a table in a file.
#[derive(Clone)]
pub enum Part {
    Separator(u8),
    Sheet(String),
}

impl Source {
    pub fn open(mut file: File, encoding: Option<&str>) -> Result<Self> {
        let mut start = Vec::new();
        file.rewind()
            .and_then(|()| Read::by_ref(&mut file).take(4).read_to_end(&mut start))
            .map_err(unreadable)?;
        match start[..] {
            [b'P', b'K', 3, 4] => Ok(Self::Workbook(Box::new(workbook::Workbook::open_archive(
                file,
            )?))),
            [0xd0, 0xcf, 0x11, 0xe0] => Ok(Self::Workbook(Box::new(workbook::Workbook::open_xls(
                file,
            )?))),
            _ => Ok(Self::Text(text::Text::open(file, encoding)?)),
        }
    }

    /// The separators or sheets to try, in order.
    pub fn parts(&mut self, sheet: Option<&str>) -> Result<Vec<Part>> {
        match self {
            Self::Text(_) if sheet.is_some() => {
                Err(FileProblem::at(None, "--sheet is for a workbook, and this is text").into())
            }
            Self::Text(text) => Ok(text
                .separators()?
                .into_iter()
                .map(Part::Separator)
                .collect()),
            Self::Workbook(workbook) => Ok(workbook
                .sheets(sheet)?
                .into_iter()
                .map(Part::Sheet)
                .collect()),
        }
    }

    pub fn read(&mut self, part: &Part, visit: Visit<'_>) -> Result<()> {
        match (self, part) {
            (Self::Text(text), Part::Separator(separator)) => text.read(*separator, visit),
            (Self::Workbook(workbook), Part::Sheet(name)) => workbook.read(name, visit),
            _ => Ok(()),
        }
    }

    /// Whether a workbook counts its days from 1904.
    pub fn counts_from_1904(&self) -> bool {
        matches!(self, Self::Workbook(workbook) if workbook.counts_from_1904())
    }

    /// What was detected, for the report.
    pub fn describe(&self, part: &Part) -> Vec<(&'static str, String)> {
        match (self, part) {
            (Self::Text(text), Part::Separator(separator)) => {
                let separator = if *separator == b'\t' {
                    "tab".to_owned()
                } else {
                    char::from(*separator).to_string()
                };
                vec![
                    ("encoding", text.encoding.name().to_owned()),
                    ("separator", separator),
                ]
            }
            (_, Part::Sheet(name)) => vec![("sheet", name.clone())],
            _ => Vec::new(),
        }
    }
}

impl Row {
    /// Blank past its end.
    pub fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(Cell::BLANK)
    }

    /// The cells with anything in them.
    pub fn filled(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().filter(|cell| !cell.text.is_empty())
    }

    /// Its text, as a title reads.
    pub fn joined(&self) -> String {
        Vec::from_iter(self.filled().map(|cell| cell.text.as_str())).join(" ")
    }

    /// Its one cell with anything in it, if it is like a title or a footer.
    pub fn lone(&self) -> Option<&Cell> {
        let mut filled = self.filled();
        filled.next().filter(|_| filled.next().is_none())
    }
}

impl Cell {
    pub const BLANK: &Self = &Self {
        text: String::new(),
        is_typed: false,
        indent: 0,
    };

    fn of_text(text: &str) -> Self {
        let indent = text
            .chars()
            .take_while(|letter| letter.is_whitespace())
            .count();
        let text = text.trim_matches(|letter: char| {
            letter.is_whitespace()
                || matches!(
                    letter,
                    '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{61c}' | '\u{202a}'
                        ..='\u{202e}' | '\u{feff}' | '\u{1a}'
                )
        });
        // The two ways in which an export tells a spreadsheet to keep something as text.
        let unwrapped = text
            .strip_prefix("=\"")
            .and_then(|rest| rest.strip_suffix('"'))
            .filter(|inner| !inner.contains('"'));
        Self {
            text: unwrapped.map_or_else(|| formulas::unescape(text), str::to_owned),
            is_typed: false,
            indent,
        }
    }
}

fn unreadable(cause: impl std::fmt::Display) -> FileProblem {
    FileProblem::at(None, format!("the file cannot be read: {cause}"))
}

fn too_wide(row: usize) -> FileProblem {
    FileProblem::at(row, format!("a table has at most {MAX_COLUMNS} columns"))
}
