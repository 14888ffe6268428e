//! Entries are numbered when posted, by company and year, without gaps.

use super::*;

fn numbers(books: &Client) -> Vec<String> {
    books.table("journalEntries(orderBy: NUMBER_ASC) > nodes", "number")
}

#[test]
fn simultaneous_postings_leave_no_gap_in_either_company() {
    let (app, books) = open_books();
    let companies = [books, app.company()];

    at_once(40, |index| {
        companies[index % 2].post_input(cash_sale(&companies[index % 2]))
    });

    let expected: Vec<_> = (1..=20)
        .map(|number| format!("JE-2026-{number:04}"))
        .collect();
    for books in &companies {
        assert_eq!(numbers(books), expected);
    }
}

#[test]
fn a_deleted_draft_and_a_failed_posting_use_no_number() {
    let (_app, books) = open_books();
    let [a, b, c] = [(); 3].map(|()| books.create("journalEntry", cash_sale(&books)));
    let cash = json!({ "id": books.account("1101") });

    books.run("journalEntryDelete", json!({ "id": b }));
    books.run("accountFreeze", cash.clone());
    assert_eq!(
        books.refused("journalEntryPost", json!({ "id": a })).len(),
        1
    );
    books.run("accountActivate", cash);
    for draft in [&c, &a] {
        books.run("journalEntryPost", json!({ "id": draft }));
    }

    assert_eq!(
        [c, a].map(|entry| books.read("journalEntry", &entry, "number")),
        ["JE-2026-0001", "JE-2026-0002"]
    );
}

#[test]
fn numbers_grow_past_four_digits_and_stay_in_order() {
    let (app, books) = open_books();
    books.post_input(cash_sale(&books));
    app.database
        .execute("UPDATE number_series SET last_number = 9998")
        .unwrap();

    for _ in 0..3 {
        books.post_input(cash_sale(&books));
    }

    assert_eq!(
        numbers(&books),
        [
            "JE-2026-0001",
            "JE-2026-9999",
            "JE-2026-10000",
            "JE-2026-10001"
        ]
    );
}
