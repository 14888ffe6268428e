//! Who did what to a record, and when.

use super::*;

fn history(books: &Client, record: &str, columns: &str) -> Vec<String> {
    books.table(
        &format!("auditEvents(filter: {{ recordId: {record:?} }}, orderBy: OLDEST_FIRST) > nodes"),
        columns,
    )
}

#[test]
fn a_records_history_tells_who_did_what_and_when() {
    let (app, books) = open_books();
    let entry = books.create("journalEntry", cash_sale(&books));
    app.set_clock("2099-01-01T08:00:00Z");

    books
        .as_user("clerk")
        .run("journalEntryPost", json!({ "id": entry }));
    books.run(
        "journalEntryAnnotate",
        json!({ "id": entry, "note": "Entered twice" }),
    );
    books
        .as_user("manager")
        .run("journalEntryReverse", json!({ "id": entry }));

    assert_eq!(
        history(&books, &entry, "action user.subject"),
        [
            "CREATED tester",
            "POSTED clerk",
            "ANNOTATED tester",
            "REVERSED manager"
        ]
    );
    assert!(history(&books, &entry, "occurredAt")[1].starts_with("2099-01-01T08:00:00"));
}

#[test]
fn an_update_records_only_the_values_that_changed() {
    let (_app, books) = open_books();
    let rate = books.create("taxRate", json!({ "name": "VAT", "rate": "5" }));

    books.update("taxRate", &rate, json!({ "name": "VAT", "rate": "7.5" }));

    let query = "query($id: ID) {
        auditEvents(filter: { recordId: $id, action: [UPDATED] }) { nodes { changes { field before after } } }
    }";
    assert_eq!(
        books.query(query, json!({ "id": rate }))["nodes"],
        json!([{ "changes": [{ "field": "rate", "before": "5.0000", "after": "7.5000" }] }])
    );
}

#[test]
fn a_zero_does_not_change_with_its_currency() {
    let (_app, books) = open_books();
    let revenue = books.create("revenue", books.revenue_input("2026-03-01", "609.982"));

    books.update(
        "revenue",
        &revenue,
        json!({ "amount": "795", "currency": "JPY", "exchangeRate": "0.002" }),
    );

    let query = "{ auditEvents(first: 1) { nodes { changes { field } } } }";
    assert_eq!(
        books.query(query, json!({}))["nodes"][0]["changes"],
        json!([{ "field": "amount" }, { "field": "currency" }, { "field": "exchangeRate" }])
    );
}

#[test]
fn the_lines_that_an_update_replaces_stay_in_the_log() {
    let (_app, books) = open_books();
    let draft = books.create("journalEntry", cash_sale(&books));

    books.update(
        "journalEntry",
        &draft,
        books.entry_input("2026-03-01", None, &[("1102", "10"), ("4101", "-10")]),
    );

    assert_eq!(
        books.table(&format!("journalEntry(id: {draft:?}) > lines"), LINES),
        ["1102 10.000 0.000", "4101 0.000 10.000"]
    );
    let query = "{ auditEvents(first: 1) { nodes { changes { field before } } } }";
    let change = &books.query(query, json!({}))["nodes"][0]["changes"][0];
    let removed: Value = serde_json::from_str(change["before"].as_str().unwrap()).unwrap();
    assert_eq!(change["field"], "removedLines");
    assert_eq!(
        [&removed[0]["accountId"], &removed[0]["debit"]],
        [&books.account("1101"), "10.000"]
    );
}

#[test]
fn an_amount_is_logged_as_changed_when_only_its_currency_scales_it() {
    let (_app, books) = open_books();
    let revenue = books.create("revenue", books.revenue_input("2026-03-01", "1"));
    books.update(
        "revenue",
        &revenue,
        json!({ "amount": 10, "currency": "USD", "exchangeRate": "0.3" }),
    );
    let query = "{ auditEvents(first: 1) { nodes { changes { field before after } } } }";
    assert_eq!(
        books.query(query, json!({}))["nodes"][0]["changes"][0],
        json!({ "field": "amount", "before": "1.000", "after": "10.00" })
    );
}
