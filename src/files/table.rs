//! Reads a table from CSV text: its encoding, its separator and the row that holds its header.

use std::io::Read;

use csv::{ReaderBuilder, StringRecord};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::books::import::RowProblem;

const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// How many rows of titles may stand above the header.
const MAX_TITLE_ROWS: usize = 20;

pub struct Table {
    text: String,
    separator: u8,
    /// Counted from 1, as an editor or a spreadsheet does.
    header_row: usize,
    names: Vec<String>,
}

pub struct Row {
    pub number: usize,
    record: StringRecord,
}

impl Row {
    /// A cell without its padding. A row may stop before its last empty cells.
    pub fn cell(&self, column: Option<usize>) -> &str {
        column
            .and_then(|column| self.record.get(column))
            .unwrap_or_default()
            .trim()
    }
}

impl Table {
    /// Finds the first row that has all the `required` columns, in any case and order.
    pub fn read(source: impl Read, required: &[&str]) -> Result<Self, RowProblem> {
        let text = decode(source)?;
        let mut nearest: Option<(Vec<&str>, Self)> = None;
        for separator in SEPARATORS {
            for row in rows(&text, separator).take(MAX_TITLE_ROWS) {
                let names: Vec<String> = row
                    .record
                    .iter()
                    .map(|name| name.trim().to_lowercase())
                    .collect();
                let missing: Vec<&str> = required
                    .iter()
                    .copied()
                    .filter(|name| !names.iter().any(|found| found == name))
                    .collect();
                if nearest
                    .as_ref()
                    .is_none_or(|(fewest, _)| missing.len() < fewest.len())
                {
                    nearest = Some((
                        missing,
                        Self {
                            text: String::new(),
                            separator,
                            header_row: row.number,
                            names,
                        },
                    ));
                }
            }
        }
        match nearest {
            None => Err(RowProblem::new(1, "the file is empty")),
            Some((missing, table)) if missing.is_empty() => Ok(Self { text, ..table }),
            Some((missing, table)) => {
                let message = format!(
                    "the header lacks {}; it needs the columns {}",
                    missing.join(", "),
                    required.join(", ")
                );
                Err(RowProblem::new(table.header_row, message))
            }
        }
    }

    /// The position of a column, which must not stand twice.
    pub fn column(&self, name: &str) -> Result<Option<usize>, RowProblem> {
        let mut positions = self
            .names
            .iter()
            .enumerate()
            .filter(|(_, found)| *found == name);
        match (positions.next(), positions.next()) {
            (_, Some(_)) => Err(RowProblem::new(
                self.header_row,
                format!("the column {name} stands twice"),
            )),
            (first, None) => Ok(first.map(|(position, _)| position)),
        }
    }

    /// The rows under the header that hold anything.
    pub fn rows(&self) -> impl Iterator<Item = Result<Row, RowProblem>> {
        rows(&self.text, self.separator)
            .filter(|row| row.number > self.header_row)
            .map(|row| {
                // Such as an amount with a thousands comma and no quotes, which shifts the cells after it.
                match row.record.len() <= self.names.len() {
                    true => Ok(row),
                    false => Err(RowProblem::new(
                        row.number,
                        "it has more cells than the header; quote a cell that holds the separator",
                    )),
                }
            })
    }
}

fn rows(text: &str, separator: u8) -> impl Iterator<Item = Row> {
    let reader = ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    // Text that is already UTF-8 and in memory cannot fail to be read.
    let records = reader.into_records().map_while(Result::ok);
    records
        .filter(|record| record.iter().any(|cell| !cell.trim().is_empty()))
        .map(move |record| {
            // A record's position is before the blank lines that precede it.
            let (line, byte) = record
                .position()
                .map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
            let blank_lines = text
                .bytes()
                .skip(byte)
                .take_while(|byte| *byte == b'\n')
                .count();
            Row {
                number: line + blank_lines,
                record,
            }
        })
}

/// UTF-8, or UTF-16 with a byte-order mark, with every kind of line end made `\n`.
fn decode(source: impl Read) -> Result<String, RowProblem> {
    let mut bytes = Vec::new();
    let mut decoded = DecodeReaderBytesBuilder::new()
        .utf8_passthru(true)
        .strip_bom(true)
        .build(source);
    decoded
        .read_to_end(&mut bytes)
        .map_err(|error| RowProblem::new(1, format!("the file cannot be read: {error}")))?;
    let advice = "this is not text in UTF-8 or UTF-16; save the file as \"CSV UTF-8\"";
    let text = String::from_utf8(bytes).map_err(|error| {
        let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        RowProblem::new(valid.split(|byte| *byte == b'\n').count(), advice)
    })?;
    if text.contains('\0') {
        return Err(RowProblem::new(1, advice));
    }
    Ok(text
        .trim_end_matches('\u{1a}')
        .replace("\r\n", "\n")
        .replace('\r', "\n"))
}
