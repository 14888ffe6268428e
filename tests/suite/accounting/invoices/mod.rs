//! Invoices, bills and credits.

mod accounts;
mod credits;
mod lifecycle;
mod rounding;

use super::*;

const TOTALS: &str = "totals.net totals.tax totals.total";

/// The input of a cash sale with these lines.
fn sale(lines: Value) -> Value {
    json!({ "customerName": "A walk-in customer", "date": "2026-03-01", "lines": lines })
}

fn taxed(price: &str, tax: &str) -> Value {
    json!({ "unitPrice": price, "taxRateId": tax })
}
