//! Schedules, accruals, the period lock, contracts and the income reports.

mod accruals;
mod changes;
mod contracts;
mod lock;
mod random;
mod schedules;
mod stories;

use super::*;

/// Books in which it is already 2028, so that any slice of 2026 or 2027 can be recognized.
fn later_books() -> (App, Client) {
    let (app, books) = open_books();
    app.set_clock("2028-01-15T09:00:00Z");
    (app, books)
}

pub(super) fn over(method: &str, start: &str, end: &str) -> Value {
    json!({ "method": method, "start": start, "end": end })
}

pub(super) fn milestones(percents: &[&str]) -> Value {
    let milestone =
        |(index, percent)| json!({ "name": format!("Phase {}", index + 1), "percent": percent });
    json!({ "method": "MILESTONES", "milestones": percents.iter().enumerate().map(milestone).collect::<Vec<_>>() })
}

pub(super) fn deferred_sale(date: &str, amount: &str, recognition: Value) -> Value {
    json!({ "customerName": "A customer", "date": date, "lines": [{ "unitPrice": amount, "recognition": recognition }] })
}

/// The schedule of an invoice's first line.
pub(super) fn schedule_of(books: &Client, invoice: &str) -> String {
    books
        .inside("invoice", invoice, "lines", "schedule.id")
        .remove(0)
}

pub(super) fn slices(books: &Client, invoice: &str, columns: &str) -> Vec<String> {
    books.inside(
        "revenueSchedule",
        &schedule_of(books, invoice),
        "slices",
        columns,
    )
}

pub(super) fn standing(books: &Client, invoice: &str) -> String {
    books.read(
        "revenueSchedule",
        &schedule_of(books, invoice),
        "status recognizedAmount remainingAmount",
    )
}

/// Runs recognition, and returns the amount that it recognized.
pub(super) fn recognize(books: &Client, through: &str) -> String {
    books
        .ok(
            "recognitionRun",
            json!({ "through": through }),
            "recognized",
        )
        .as_str()
        .unwrap()
        .to_owned()
}

pub(super) fn credit_net(books: &Client, invoice: &str, date: &str, net: &str) -> Value {
    let line = &books.inside("invoice", invoice, "lines", "id")[0];
    json!({ "date": date, "lines": [{ "lineId": line, "net": net }] })
}

/// The lines of an account, as `date debit credit`.
pub(super) fn ledger(books: &Client, code: &str) -> Vec<String> {
    books.find(
        "journalLines",
        &format!("accountId: {:?}", books.account(code)),
        "date debit credit",
    )
}

/// The rows of a revenue breakdown of 2026.
pub(super) fn breakdown(books: &Client, arguments: &str, columns: &str) -> Vec<String> {
    let field = format!(
        r#"revenueBreakdown(from: "2026-01-01", to: "2026-12-31", {arguments}) > rows > nodes"#
    );
    books
        .table(&field, columns)
        .iter()
        .map(|row| row.replace('"', ""))
        .collect()
}

pub(super) fn unearned(books: &Client, from: &str, to: &str) -> String {
    books.row(
        &format!("recognitionReport(from: {from:?}, to: {to:?}) > totals"),
        "opening added recognized credited closing",
    )
}

/// Runs billing, and returns each invoice as `date status total`.
pub(super) fn bill(books: &Client, through: &str) -> Vec<String> {
    let invoices = books.ok(
        "billingRun",
        json!({ "through": through }),
        "invoices { date status totals { total } }",
    );
    let row = |invoice: &Value| {
        format!(
            "{} {} {}",
            invoice["date"], invoice["status"], invoice["totals"]["total"]
        )
        .replace('"', "")
    };
    items(&invoices).map(row).collect()
}
