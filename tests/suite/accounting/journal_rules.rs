//! What the journal refuses.

use super::*;

const LARGEST_AMOUNT: &str = "999999999999.999";

#[test]
fn a_bad_entry_is_refused_at_its_field_and_stores_nothing() {
    let (_app, books) = open_books();
    books.run("accountFreeze", json!({ "id": books.account("1104") }));
    let events = books.count("auditEvents");

    for (debit, error) in [
        (("1101", "10.001"), "UNBALANCED input.lines"),
        (("11", "10"), "ACCOUNT_NOT_POSTABLE input.lines.0.accountId"),
        (
            ("1104", "10"),
            "ACCOUNT_NOT_POSTABLE input.lines.0.accountId",
        ),
        (("1101", "10.0001"), "TOO_PRECISE input.lines.0.debit"),
        (("1101", "0"), "INVALID input.lines.0.debit"),
        (("1101", "1000000000000"), "INVALID input.lines.0.debit"),
        (("1103", "10"), "INVALID input.lines.0.partnerId"),
    ] {
        assert_eq!(posting_errors(&books, &[debit, ("4101", "-10")]), [error]);
    }
    assert_eq!(posting_errors(&books, &[]), ["INVALID input.lines"]);

    assert_eq!(
        ["journalEntries", "journalLines", "auditEvents"].map(|list| books.count(list)),
        [0, 0, events]
    );
    let entry = books.post("2026-03-01", &[("1101", "10.00000"), ("4101", "-10")]);
    assert_eq!(entry["number"], "JE-2026-0001");
    assert_eq!(lines(&entry), ["1101 10.000 0.000", "4101 0.000 10.000"]);
}

#[test]
fn independent_problems_are_reported_together() {
    let (app, books) = open_books();
    let mut input = books.entry_input(
        "2026-03-01",
        None,
        &[("11", "1"), ("1101", "1"), ("4101", "-2.0001")],
    );
    input["lines"][1]["accountId"] = app.company().account("1101").into();

    let mut errors = books.refused(
        "journalEntryCreate",
        json!({ "input": input, "post": true }),
    );

    errors.sort();
    assert_eq!(
        errors,
        [
            "ACCOUNT_NOT_POSTABLE input.lines.0.accountId",
            "NOT_FOUND input.lines.1.accountId",
            "TOO_PRECISE input.lines.2.credit"
        ]
    );
}

/// The arguments that post `pairs` debits and as many credits, each of `amount`.
fn long_entry(books: &Client, pairs: usize, amount: &str) -> Value {
    let input = books.entry_input(
        "2026-03-01",
        None,
        &[("1101", amount), ("4101", &format!("-{amount}"))],
    );
    let lines: Vec<_> = input["lines"]
        .as_array()
        .unwrap()
        .iter()
        .cycle()
        .take(2 * pairs)
        .collect();
    json!({ "input": with(&input, json!({ "lines": lines })), "post": true })
}

#[test]
fn an_entry_has_at_most_five_thousand_lines() {
    let (_app, books) = open_books();

    books.assert_refused(
        "journalEntryCreate",
        long_entry(&books, 2501, "1"),
        &["INVALID input.lines"],
    );
    books.run("journalEntryCreate", long_entry(&books, 2500, "1"));

    assert_eq!(books.balance("1101"), "2500.000");
}

#[test]
fn a_posting_that_would_overflow_a_total_is_refused() {
    let (_app, books) = open_books();
    let entry = long_entry(&books, 2500, LARGEST_AMOUNT);

    // Each is 2.5 × 10^18 fils, and 64 bits hold 9.2 × 10^18.
    for _ in 0..3 {
        books.run("journalEntryCreate", entry.clone());
    }
    assert_eq!(books.refused("journalEntryCreate", entry).len(), 1);

    assert_eq!(books.balance("1"), "7499999999999992.500");
}
