//! A retried write happens once.

use super::*;

fn keyed(input: Value) -> Value {
    json!({ "input": input, "post": true, "idempotencyKey": "till-7" })
}

#[test]
fn repeats_return_the_first_result_even_when_simultaneous() {
    let (_app, books) = open_books();
    let arguments = keyed(cash_sale(&books));
    let post = || {
        books.ok(
            "journalEntryCreate",
            arguments.clone(),
            "journalEntry { id number }",
        )
    };

    let results = at_once(6, |_| post());

    assert_eq!(results, vec![post(); 6]);
    assert_eq!(books.balance("1101"), "10.000");
}

#[test]
fn a_key_cannot_be_used_with_other_arguments() {
    let (_app, books) = open_books();
    let sale = cash_sale(&books);
    books.run("journalEntryCreate", keyed(sale.clone()));

    let other = keyed(with(&sale, json!({ "date": "2026-03-02" })));

    books.assert_refused(
        "journalEntryCreate",
        other,
        &["IDEMPOTENCY_CONFLICT idempotencyKey"],
    );
    assert_eq!(books.count("journalEntries"), 1);
}

#[test]
fn a_refused_write_does_not_use_up_its_key() {
    let (_app, books) = open_books();
    let sale = cash_sale(&books);

    books.assert_refused(
        "journalEntryCreate",
        keyed(with(&sale, json!({ "lines": [] }))),
        &["INVALID input.lines"],
    );

    books.run("journalEntryCreate", keyed(sale));
}
