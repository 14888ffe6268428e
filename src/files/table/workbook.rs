//! Rows from a sheet of an XLSX workbook.

use std::fs::File;
use std::io::{self, BufReader, Read};

use calamine::{DataRef, Reader, Xlsx};
use rust_decimal::Decimal;

use super::{Cell, MAX_COLUMNS, Row, Visit, too_wide};
use crate::books::foundation::{FileProblem, Result};

/// Sheets are read as a stream, and every other part is held in memory.
const MAX_MEGABYTES_OF_SHEETS: u64 = 1_000;
const MAX_MEGABYTES_OF_THE_REST: u64 = 100;

pub struct Workbook(Xlsx<BufReader<File>>);

impl Workbook {
    pub fn open(file: File) -> Result<Self> {
        check_size(&file)?;
        Ok(Self(Xlsx::new(BufReader::new(file)).map_err(damaged)?))
    }

    pub fn sheets(&self, wanted: Option<&str>) -> Result<Vec<String>> {
        let sheets = self
            .0
            .sheets_metadata()
            .iter()
            .filter(|sheet| sheet.typ == calamine::SheetType::WorkSheet);
        let names: Vec<String> = sheets.map(|sheet| sheet.name.clone()).collect();
        let Some(wanted) = wanted else {
            return Ok(names);
        };
        let found = names
            .iter()
            .find(|name| name.trim().to_lowercase() == wanted.trim().to_lowercase());
        let found = found.ok_or_else(|| {
            FileProblem::at(
                None,
                format!(
                    "there is no sheet \"{wanted}\"; the workbook has {}",
                    names.join(", ")
                ),
            )
        })?;
        Ok(vec![found.clone()])
    }

    pub fn counts_from_1904(&self) -> bool {
        self.0.has_1904_epoch()
    }

    pub fn read(&mut self, sheet: &str, visit: Visit<'_>) -> Result<()> {
        let mut cells = self.0.worksheet_cells_reader(sheet).map_err(damaged)?;
        let mut current: Option<Row> = None;
        while let Some(stored) = cells.next_cell().map_err(damaged)? {
            let (row, column) = stored.get_position();
            let number = row as usize + 1;
            let column = column as usize;
            let cell = cell(stored.get_value());
            if cell.text.is_empty() {
                continue;
            } else if column >= MAX_COLUMNS {
                return Err(too_wide(number).into());
            }
            if let Some(done) = current.take_if(|row| row.number != number)
                && visit(done)?.is_break()
            {
                return Ok(());
            }
            let row = current.get_or_insert_with(|| Row {
                number,
                cells: Vec::new(),
            });
            row.cells
                .resize(row.cells.len().max(column + 1), Cell::default());
            row.cells[column] = cell;
        }
        current.map(visit).transpose().map(drop)
    }
}

fn cell(value: &DataRef<'_>) -> Cell {
    let typed = |text: String| Cell {
        text,
        is_typed: true,
    };
    match value {
        DataRef::Empty => Cell::default(),
        DataRef::Int(number) => typed(number.to_string()),
        // To 15 significant digits, as a spreadsheet shows it.
        DataRef::Float(number) => {
            let shown = format!("{number:.14e}");
            typed(
                Decimal::from_scientific(&shown)
                    .map_or(shown, |number| number.normalize().to_string()),
            )
        }
        DataRef::DateTime(instant) => {
            let (year, month, day, ..) = instant.to_ymd_hms_milli();
            typed(format!("{year:04}-{month:02}-{day:02}"))
        }
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            Cell::of_text(text)
        }
        DataRef::SharedString(text) => Cell::of_text(text),
        DataRef::Bool(truth) => Cell::of_text(&truth.to_string()),
        DataRef::Error(error) => Cell::of_text(&error.to_string()),
    }
}

/// By the sizes that the archive states, and then by unpacking it, since those may be false.
fn check_size(file: &File) -> Result<()> {
    let mut archive = zip::ZipArchive::new(BufReader::new(file)).map_err(damaged)?;
    for unpacks in [false, true] {
        let mut room = [
            MAX_MEGABYTES_OF_THE_REST << 20,
            MAX_MEGABYTES_OF_SHEETS << 20,
        ];
        for index in 0..archive.len() {
            let part = archive.by_index(index).map_err(damaged)?;
            let room = &mut room[usize::from(part.name_raw().starts_with(b"xl/worksheets/sheet"))];
            let size = if unpacks {
                io::copy(&mut part.take(*room + 1), &mut io::sink()).map_err(damaged)?
            } else {
                part.size()
            };
            *room = room.checked_sub(size).ok_or_else(|| {
                FileProblem::at(None, format!("a workbook unpacks to at most {MAX_MEGABYTES_OF_SHEETS} MB of sheets and {MAX_MEGABYTES_OF_THE_REST} MB of the rest; save it as CSV"))
            })?;
        }
    }
    Ok(())
}

fn damaged(cause: impl std::fmt::Display) -> FileProblem {
    FileProblem::at(
        None,
        format!("this is not an XLSX workbook, or it is damaged: {cause}"),
    )
}
