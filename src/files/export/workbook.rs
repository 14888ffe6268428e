//! Rows as an XLSX workbook. They go to a temporary file as they come, and nothing is sent before the
//! workbook is whole.

use std::io::Seek;

use chrono::Datelike;
use rust_xlsxwriter::{ExcelDateTime, Format, Worksheet, XlsxError};
use tokio::io::AsyncReadExt;
use values::text::Language;

use super::output::Output;
use super::sheet::Cell;
use crate::books::foundation::{Error, Result};

/// Under the row of headings.
const MAX_ROWS: u32 = 1_048_575;
/// A spreadsheet's number holds this many digits exactly. A longer amount is written as text.
const MAX_DIGITS: u32 = 15;

pub struct Workbook {
    workbook: rust_xlsxwriter::Workbook,
    rows: u32,
    date: Format,
    /// By the number of decimals.
    numbers: Vec<Format>,
}

pub fn check_length(rows: i64) -> Result<()> {
    if rows > MAX_ROWS.into() {
        return Err(Error::LimitExceeded(format!(
            "A worksheet holds at most {MAX_ROWS} rows under its headings. Choose a shorter period, or CSV."
        )));
    }
    Ok(())
}

impl Workbook {
    pub fn new(name: &str, headings: &[&str], language: Language) -> Result<Self> {
        let mut workbook = rust_xlsxwriter::Workbook::new();
        let mut begin = || {
            let sheet = workbook.add_worksheet_with_constant_memory()?;
            sheet
                .set_name(name)?
                .set_right_to_left(language == Language::Arabic)
                .set_freeze_panes(1, 0)?;
            for (heading, column) in headings.iter().zip(0..) {
                sheet
                    .set_column_width(column, 18)?
                    .write_string_with_format(0, column, *heading, &Format::new().set_bold())?;
            }
            Ok::<_, XlsxError>(())
        };
        begin().map_err(Error::internal)?;
        let number = |decimals: usize| {
            Format::new()
                .set_num_format(format!("#,##0.{}", "0".repeat(decimals)).trim_end_matches('.'))
        };
        Ok(Self {
            workbook,
            rows: 0,
            date: Format::new().set_num_format("yyyy-mm-dd"),
            numbers: (0..=10).map(number).collect(),
        })
    }

    pub fn write(&mut self, rows: &[Vec<Cell>]) -> Result<()> {
        let sheet = self
            .workbook
            .worksheet_from_index(0)
            .map_err(Error::internal)?;
        for row in rows {
            self.rows += 1;
            check_length(self.rows.into())?;
            for (cell, column) in row.iter().zip(0..) {
                write_cell(sheet, (self.rows, column), cell, &self.date, &self.numbers)
                    .map_err(Error::internal)?;
            }
        }
        Ok(())
    }

    pub async fn send(mut self: Box<Self>, output: &Output) -> Result<()> {
        let save = move || {
            let mut file = tempfile::tempfile()?;
            self.workbook.save_to_writer(&mut file)?;
            file.rewind()?;
            Ok::<_, XlsxError>(file)
        };
        let file = tokio::task::spawn_blocking(save)
            .await
            .map_err(Error::internal)?;
        let mut file = tokio::fs::File::from_std(file.map_err(Error::internal)?);
        loop {
            let mut piece = Vec::with_capacity(1 << 16);
            if file.read_buf(&mut piece).await.map_err(Error::internal)? == 0 {
                return Ok(());
            }
            output.send(piece).await?;
        }
    }
}

fn write_cell(
    sheet: &mut Worksheet,
    (row, column): (u32, u16),
    cell: &Cell,
    dates: &Format,
    numbers: &[Format],
) -> std::result::Result<(), XlsxError> {
    match cell {
        Cell::Empty => return Ok(()),
        Cell::Text(text) => sheet.write_string(row, column, text),
        Cell::Number(number) => sheet.write(row, column, *number),
        // The file format has only floats, and each of these prints back as the same decimal.
        Cell::Decimal(number) => match (
            number.to_string().parse::<f64>(),
            numbers.get(number.scale() as usize),
        ) {
            (Ok(float), Some(format))
                if number.normalize().mantissa().abs() < 10_i128.pow(MAX_DIGITS) =>
            {
                sheet.write_number_with_format(row, column, float, format)
            }
            _ => sheet.write_string(row, column, number.to_string()),
        },
        Cell::Date(date) => {
            match ExcelDateTime::from_ymd(date.year() as u16, date.month() as u8, date.day() as u8)
            {
                Ok(day) => sheet.write_datetime_with_format(row, column, day, dates),
                // A spreadsheet has no dates before 1900.
                Err(_) => sheet.write_string(row, column, date.to_string()),
            }
        }
    }
    .map(drop)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_row_after_a_worksheets_last_is_refused_by_name() {
        let mut workbook = Workbook::new("journal", &["number"], Language::English).unwrap();
        workbook.rows = 1_048_574;
        workbook.write(&[vec![Cell::Number(1)]]).unwrap();
        let refusal = workbook.write(&[vec![Cell::Number(2)]]).unwrap_err();
        assert!(refusal.to_string().contains("at most 1048575 rows"));
    }
}
