//! The right figures when people correct, undo, back-date and mistype. Today is 2026-12-24.

mod chart;
mod contract_histories;
mod contracts;
mod credits;
mod dates;
mod discounts;
mod messages;
mod settling;
mod undoing;

use super::recognition::{
    bill, breakdown, credit_net, deferred_sale, ledger, milestones, over, recognize, schedule_of,
    slices, standing, unearned,
};
use super::*;

/// Books with one partner.
fn december() -> (App, Client, String) {
    let (app, books) = open_books();
    app.set_clock("2026-12-24T09:00:00Z");
    let partner = books.add_partner("Gulf Co");
    (app, books, partner)
}

/// 1200 from July 2026 to June 2027, recognized through November.
fn subscription(books: &Client) -> String {
    let plan = over("MONTHLY", "2026-07-01", "2027-06-30");
    let invoice = books.issue(deferred_sale("2026-07-01", "1200", plan));
    assert_eq!(recognize(books, "2026-11-30"), "500.000");
    invoice
}

fn invoice_of(partner: &str, date: &str, lines: Value) -> Value {
    json!({ "partnerId": partner, "date": date, "lines": lines })
}

fn cancel(books: &Client, invoice: &str, date: Option<&str>) {
    books.run("invoiceCancel", json!({ "id": invoice, "date": date }));
}

/// Credits quantities of an invoice's lines, which are given by their places.
fn returning(books: &Client, invoice: &str, date: &str, quantities: &[(usize, u32)]) -> Value {
    let lines = books.inside("invoice", invoice, "lines", "id");
    let line =
        |(place, quantity): &(usize, u32)| json!({ "lineId": lines[*place], "quantity": quantity });
    json!({ "date": date, "lines": Value::from_iter(quantities.iter().map(line)) })
}

fn give_back(books: &Client, invoice: &str, date: &str, quantities: &[(usize, u32)]) -> String {
    books.credit(invoice, returning(books, invoice, date, quantities))
}

fn total(books: &Client, invoice: &str) -> String {
    books.read("invoice", invoice, "totals.total")
}

fn balances_on<const N: usize>(books: &Client, date: &str, codes: [&str; N]) -> [String; N] {
    codes.map(|code| books.balance_between(code, None, Some(date)))
}

fn aging(books: &Client, side: &str, date: &str) -> String {
    let totals = format!("aging(side: {side}, asOf: {date:?}, bucketDays: []) > totals");
    books
        .row(&totals, "current overdue unapplied")
        .replace(['"', '[', ']'], "")
}

/// Approves an accrual of 500 on 01-31, with these further fields.
fn accrue(books: &Client, more: Value) -> String {
    let accrued = json!({ "receivingAccountId": books.account("1104"), "paymentMethod": "NONE" });
    books.approve(with(
        &with(&books.revenue_input("2026-01-31", "500"), accrued),
        more,
    ))
}

fn billing(partner: &str, date: &str, accrual: &str, amount: &str) -> Value {
    invoice_of(
        partner,
        date,
        json!([{ "unitPrice": amount, "accruedRevenueId": accrual }]),
    )
}

fn contract(books: &Client, partner: &str, cycle: &str, line: Value) -> String {
    books.create(
        "contract",
        json!({
            "name": "Upkeep", "partnerId": partner, "cycle": cycle, "startDate": "2026-01-01",
            "postsInvoices": true, "lines": [line],
        }),
    )
}

#[track_caller]
fn assert_too_early(books: &Client, name: &str, arguments: Value, earliest: &str) {
    let message = books.refusal_message(name, arguments);
    assert!(
        message.contains(&format!("the earliest date is {earliest}")),
        "{message}"
    );
}
