//! Payments, allocations and aging.

mod aging;
mod many_items;
mod payments;
mod random;

use super::*;

/// The totals of an aging, as `current [overdue] unapplied total`.
fn aged(books: &Client, side: &str, date: &str) -> String {
    let field = format!("aging(side: {side}, asOf: {date:?}) > totals");
    books
        .row(&field, "current overdue unapplied total")
        .replace('"', "")
}

fn open_amounts<const N: usize>(books: &Client, invoices: [&String; N]) -> [String; N] {
    invoices.map(|invoice| books.read("invoice", invoice, "openAmount"))
}
