//! The rules of the books, held through GraphQL.

mod audit;
mod balances;
mod chart;
mod chart_changes;
mod company;
mod corrections;
mod currencies;
mod idempotency;
mod invoices;
mod journal;
mod journal_rules;
mod netting;
mod numbering;
mod receivables;
mod recognition;
mod references;
mod revenues;
mod settlement;
mod statements;

use crate::harness::*;

const NOTHING: [&str; 0] = [];

/// The columns in which an entry's lines are shown.
const LINES: &str = "account.code debit credit";

/// A server, which runs while it is held, and a Kuwaiti company with the default chart.
fn open_books() -> (App, Client) {
    let app = App::start();
    let books = app.company();
    (app, books)
}

/// Posts `amount` from one account to another, and returns the entry's id.
fn transfer(books: &Client, date: &str, debit: &str, credit: &str, amount: &str) -> String {
    id(&books.post(date, &[(debit, amount), (credit, &format!("-{amount}"))]))
}

/// Posts a partner's lines on `account` against the bank. A negative amount credits `account`.
fn charge(books: &Client, partner: &str, date: &str, account: &str, amount: &str) {
    let opposite = amount
        .strip_prefix('-')
        .map_or(format!("-{amount}"), str::to_owned);
    books.post_for(partner, date, &[(account, amount), ("1102", &opposite)]);
}

/// The input of a cash sale of 10.
fn cash_sale(books: &Client) -> Value {
    books.entry_input("2026-03-01", None, &[("1101", "10"), ("4101", "-10")])
}

/// The errors of posting these lines.
fn posting_errors(books: &Client, lines: &[(&str, &str)]) -> Vec<String> {
    let input = books.entry_input("2026-03-01", None, lines);
    books.refused(
        "journalEntryCreate",
        json!({ "input": input, "post": true }),
    )
}
