//! The financial statements, the ledger, the tax report and the year end.

mod layouts;
mod random;
mod year_end;

use super::*;

/// Rows with their lists written as `[1.000,2.000]`.
fn rows(books: &Client, field: &str, columns: &str) -> Vec<String> {
    books
        .table(field, columns)
        .iter()
        .map(|row| row.replace('"', ""))
        .collect()
}
