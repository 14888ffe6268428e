//! A table of exchange rates: a row for each currency and date.

use super::layouts::Field;
use super::reading::Reading;
use crate::books::company::rates::Fields;
use crate::books::foundation::{FileProblem, Result};

const MAX_RATES: usize = 500_000;

pub fn read(reading: &mut Reading) -> Result<Vec<(usize, Fields)>> {
    let mut rates = Vec::new();
    let mut rows = 0;
    reading.each(|cells, row| {
        if cells.is_lone(row) || cells.is_total(row) {
            cells.skip();
            return Ok(());
        } else if rows == MAX_RATES {
            return Err(FileProblem::at(
                row.number,
                format!("a file holds at most {MAX_RATES} rates"),
            )
            .into());
        }
        rows += 1;
        let read = cells
            .date(row, Field::Date)
            .zip(cells.decimal(row, Field::Rate));
        rates.extend(read.map(|(date, rate)| {
            (
                row.number,
                Fields {
                    currency: cells.owned(row, Field::Currency),
                    date,
                    rate,
                },
            )
        }));
        Ok(())
    })?;
    if rows == 0 {
        reading.cells().refuse_file("the file has no rates");
    }
    Ok(rates)
}
