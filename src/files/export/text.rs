//! Rows as CSV, as JSON Lines and as a table for a terminal.

use std::borrow::Cow;

use comfy_table::{CellAlignment, Table, presets};
use serde_json::Value;

use super::sheet::Cell;
use crate::books::foundation::{Error, Result};
use crate::files::formulas;

fn plain(cell: &Cell) -> Cow<'_, str> {
    match cell {
        Cell::Empty => "".into(),
        Cell::Text(text) => text.into(),
        Cell::Number(number) => number.to_string().into(),
        Cell::Decimal(number) => number.to_string().into(),
        Cell::Date(date) => date.to_string().into(),
    }
}

/// The byte-order mark makes a spreadsheet read Arabic, and an apostrophe makes it show a formula as text.
pub fn csv(columns: Option<&Vec<String>>, rows: &[Vec<Cell>]) -> Result<Vec<u8>> {
    let mut writer = csv::Writer::from_writer(Vec::from(columns.map_or("", |_| "\u{feff}")));
    if let Some(columns) = columns {
        writer.write_record(columns).map_err(Error::internal)?;
    }
    for row in rows {
        for cell in row {
            let text = match cell {
                Cell::Text(text) => formulas::escape(text),
                other => plain(other),
            };
            writer
                .write_field(text.as_bytes())
                .map_err(Error::internal)?;
        }
        writer
            .write_record(None::<&[u8]>)
            .map_err(Error::internal)?;
    }
    writer.into_inner().map_err(Error::internal)
}

/// Amounts are strings, as in the API.
pub fn json_lines(columns: &[String], rows: &[Vec<Cell>]) -> Vec<u8> {
    let field = |(name, cell): (&String, &Cell)| {
        let value = match cell {
            Cell::Empty => Value::Null,
            Cell::Number(number) => (*number).into(),
            other => plain(other).into(),
        };
        format!("{}:{value}", Value::from(name.as_str()))
    };
    let line = |row: &Vec<Cell>| {
        format!(
            "{{{}}}\n",
            columns
                .iter()
                .zip(row)
                .map(field)
                .collect::<Vec<_>>()
                .join(",")
        )
    };
    rows.iter().map(line).collect::<String>().into_bytes()
}

/// It leaves out columns that are empty, and characters that a terminal would obey.
pub fn table(headings: &[&str], rows: &[Vec<Cell>]) -> Vec<u8> {
    let has_values = |index: &usize| {
        rows.is_empty()
            || rows
                .iter()
                .any(|row| !matches!(row.get(*index), Some(Cell::Empty)))
    };
    let shown: Vec<usize> = (0..headings.len()).filter(has_values).collect();
    let shaped = |cell: &Cell| {
        let shaped = comfy_table::Cell::new(plain(cell).replace(char::is_control, " "));
        shaped.set_alignment(if matches!(cell, Cell::Decimal(_) | Cell::Number(_)) {
            CellAlignment::Right
        } else {
            CellAlignment::Left
        })
    };
    let mut table = Table::new();
    table
        .load_style(presets::UTF8_FULL_CONDENSED)
        .set_header(shown.iter().map(|&index| headings[index]));
    for row in rows {
        table.add_row(shown.iter().filter_map(|&index| row.get(index)).map(shaped));
    }
    format!("{table}\n").into_bytes()
}
