//! Rows from a sheet of an XLSX, XLS or ODS workbook.

use std::fs::File;
use std::io::BufReader;
use std::ops::ControlFlow;
use std::panic;

use calamine::{Data, DataRef, Ods, Range, Reader, SheetType, Xls, XlsError, XlsOptions, Xlsx};
use rust_decimal::Decimal;

use super::size::{self, MAX_CELLS_IN_MEMORY};
use super::{Cell, MAX_COLUMNS, Row, Visit, too_wide};
use crate::books::foundation::{FileProblem, Result};

/// Only XLSX is read as a stream.
pub enum Workbook {
    Xlsx(Xlsx<BufReader<File>>),
    Xls(Xls<BufReader<File>>),
    Ods(Ods<BufReader<File>>),
}

impl Workbook {
    pub fn open_archive(file: File) -> Result<Self> {
        let mut archive = zip::ZipArchive::new(BufReader::new(&file)).map_err(damaged)?;
        size::check_archive(&mut archive)?;
        let Ok(content) = archive.by_name(size::ODS_CONTENT) else {
            return Ok(Self::Xlsx(
                Xlsx::new(BufReader::new(file.try_clone().map_err(damaged)?)).map_err(damaged)?,
            ));
        };
        size::check_ods(content)?;
        let file = file.try_clone().map_err(damaged)?;
        let read = panic::catch_unwind(|| Ods::new(BufReader::new(file)));
        Ok(Self::Ods(
            read.map_err(|_| damaged(MALFORMED))?.map_err(damaged)?,
        ))
    }

    pub fn open_xls(file: File) -> Result<Self> {
        size::check_xls(&file)?;
        let mut options = XlsOptions::default();
        options.max_cells = MAX_CELLS_IN_MEMORY;
        // If damage makes the library panic, that is a refusal too.
        let read = panic::catch_unwind(|| Xls::new_with_options(BufReader::new(file), options));
        match read.map_err(|_| unreadable_xls(MALFORMED))? {
            Ok(workbook) => Ok(Self::Xls(workbook)),
            Err(XlsError::CellLimitExceeded { .. }) => Err(size::too_large().into()),
            Err(cause) => Err(unreadable_xls(cause).into()),
        }
    }

    pub fn sheets(&self, wanted: Option<&str>) -> Result<Vec<String>> {
        let sheets = match self {
            Self::Xlsx(workbook) => workbook.sheets_metadata(),
            Self::Xls(workbook) => workbook.sheets_metadata(),
            Self::Ods(workbook) => workbook.sheets_metadata(),
        };
        let sheets = sheets
            .iter()
            .filter(|sheet| sheet.typ == SheetType::WorkSheet);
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
        match self {
            Self::Xlsx(workbook) => workbook.has_1904_epoch(),
            Self::Xls(workbook) => workbook.has_1904_epoch(),
            Self::Ods(_) => false,
        }
    }

    pub fn read(&mut self, sheet: &str, visit: Visit<'_>) -> Result<()> {
        match self {
            Self::Xlsx(workbook) => {
                let mut reader = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
                let cells = std::iter::from_fn(|| reader.next_cell().transpose()).map(|stored| {
                    let stored = stored.map_err(damaged)?;
                    let (row, column) = stored.get_position();
                    Ok((row as usize, column as usize, cell(stored.get_value())))
                });
                gather(cells, visit)
            }
            Self::Xls(workbook) => gather(
                cells_of(&workbook.worksheet_range(sheet).map_err(unreadable_xls)?),
                visit,
            ),
            Self::Ods(workbook) => gather(
                cells_of(&workbook.worksheet_range(sheet).map_err(damaged)?),
                visit,
            ),
        }
    }
}

/// A cell with its row and column, both counted from 0.
type Placed = Result<(usize, usize, Cell)>;

fn cells_of(range: &Range<Data>) -> impl Iterator<Item = Placed> {
    let (top, left) = range.start().unwrap_or_default();
    range.used_cells().map(move |(row, column, value)| {
        let value = match value {
            Data::Empty => DataRef::Empty,
            Data::Int(number) => DataRef::Int(*number),
            Data::Float(number) => DataRef::Float(*number),
            Data::DateTime(instant) => DataRef::DateTime(*instant),
            Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => {
                DataRef::SharedString(text)
            }
            Data::Bool(truth) => DataRef::Bool(*truth),
            Data::Error(error) => DataRef::Error(error.clone()),
        };
        Ok((top as usize + row, left as usize + column, cell(&value)))
    })
}

fn gather(cells: impl Iterator<Item = Placed>, visit: Visit<'_>) -> Result<()> {
    let mut current: Option<Row> = None;
    for placed in cells {
        let (row, column, cell) = placed?;
        let number = row + 1;
        if cell.text.is_empty() {
            continue;
        } else if column >= MAX_COLUMNS {
            return Err(too_wide(number).into());
        }
        if let Some(done) = current.take_if(|row| row.number != number)
            && visit(done)? == ControlFlow::Break(())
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

fn cell(value: &DataRef<'_>) -> Cell {
    let typed = |text: String| Cell {
        text,
        is_typed: true,
        indent: 0,
    };
    match value {
        DataRef::Empty => Cell::default(),
        DataRef::Int(number) => typed(number.to_string()),
        // To 15 significant digits, as a spreadsheet shows it. What is too small for those is the noise of a sum.
        DataRef::Float(number) => {
            let shown = format!("{number:.14e}");
            typed(match Decimal::from_scientific(&shown) {
                Ok(number) => number.normalize().to_string(),
                Err(_) if shown.contains("e-") => "0".to_owned(),
                Err(_) => shown,
            })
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

const MALFORMED: &str = "a part of it is malformed";

pub(super) fn damaged(cause: impl std::fmt::Display) -> FileProblem {
    FileProblem::at(
        None,
        format!("this is not an XLSX workbook or an ODS one, or it is damaged: {cause}"),
    )
}

pub(super) fn unreadable_xls(cause: impl std::fmt::Display) -> FileProblem {
    FileProblem::at(
        None,
        format!(
            "this workbook is encrypted or damaged ({cause}); save it as XLSX with no password, or as CSV"
        ),
    )
}
