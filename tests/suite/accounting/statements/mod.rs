//! The financial statements, the ledger, the tax report and the year end.

mod cash_flow;
mod cash_flow_debts;
mod cash_flow_random;
mod layouts;
mod random;
mod roll_over;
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
