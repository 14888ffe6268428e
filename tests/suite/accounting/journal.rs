//! The life of an entry: drafted, posted, annotated, reversed and found again.

use super::*;

fn entry_lines(books: &Client, entry: &str, columns: &str) -> Vec<String> {
    books.table(&format!("journalEntry(id: {entry:?}) > lines"), columns)
}

#[test]
fn a_draft_is_edited_line_by_line_and_counts_once_posted() {
    let (_app, books) = open_books();
    let input = books.entry_input(
        "2026-03-01",
        None,
        &[("1101", "10"), ("5201", "1"), ("4101", "-7")],
    );
    let draft = books.create("journalEntry", input);
    let line = entry_lines(&books, &draft, "id");
    let state = || books.read("journalEntry", &draft, "number status isBalanced version");
    assert_eq!(state(), "- DRAFT false 1");
    books.assert_refused(
        "journalEntryPost",
        json!({ "id": draft }),
        &["UNBALANCED lines"],
    );

    books.update("journalLine", &line[0], json!({ "debit": "12" }));
    books.run("journalLineRemove", json!({ "id": line[1] }));
    books.run(
        "journalLineAdd",
        json!({ "entryId": draft, "input": { "accountId": books.account("4901"), "credit": "5" } }),
    );
    assert_eq!(state(), "- DRAFT true 4");
    assert_eq!(books.balance("1101"), "0.000");

    books.assert_refused(
        "journalEntryPost",
        json!({ "id": draft, "expectedVersion": 1 }),
        &["STALE_VERSION expectedVersion"],
    );
    books.run(
        "journalEntryPost",
        json!({ "id": draft, "expectedVersion": 4 }),
    );
    assert_eq!(
        books.read("journalEntry", &draft, "number status postedBy.subject"),
        "JE-2026-0001 POSTED tester"
    );
    assert_eq!(
        entry_lines(&books, &draft, LINES),
        ["1101 12.000 0.000", "4101 0.000 7.000", "4901 0.000 5.000"]
    );
    assert_eq!(books.balance("1101"), "12.000");
}

#[test]
fn only_the_notes_of_a_posted_entry_can_change() {
    let (_app, books) = open_books();
    let entry = id(&books.post_input(cash_sale(&books)));
    let line = &entry_lines(&books, &entry, "id")[0];

    for (mutation, arguments) in [
        (
            "journalEntryUpdate",
            json!({ "id": entry, "input": { "date": "2026-03-02" } }),
        ),
        ("journalEntryDelete", json!({ "id": entry })),
        ("journalEntryPost", json!({ "id": entry })),
        (
            "journalLineUpdate",
            json!({ "id": line, "input": { "debit": "1" } }),
        ),
        ("journalLineRemove", json!({ "id": line })),
    ] {
        books.assert_refused(mutation, arguments, &["WRONG_STATUS id"]);
    }
    books.run(
        "journalEntryAnnotate",
        json!({ "id": entry, "note": "Checked" }),
    );
    books.run(
        "journalLineAnnotate",
        json!({ "id": line, "note": "Counted" }),
    );

    assert_eq!(
        books.read("journalLine", line, "debit note entry.note"),
        "10.000 Counted Checked"
    );
}

#[test]
fn a_reversal_mirrors_the_entry_once_and_never_before_it() {
    let (_app, books) = open_books();
    let entry = id(&books.post_input(cash_sale(&books)));

    books.assert_refused(
        "journalEntryReverse",
        json!({ "id": entry, "date": "2026-02-28" }),
        &["INVALID date"],
    );
    let reversal = books.ok(
        "journalEntryReverse",
        json!({ "id": entry }),
        "journalEntry { id }",
    );
    books.assert_refused(
        "journalEntryReverse",
        json!({ "id": entry }),
        &["WRONG_STATUS id"],
    );

    assert_eq!(
        entry_lines(&books, &id(&reversal), LINES),
        ["1101 0.000 10.000", "4101 10.000 0.000"]
    );
    let columns = "reversedBy.number reversedBy.date reversedBy.reverses.number";
    assert_eq!(
        books.read("journalEntry", &entry, columns),
        "JE-2026-0002 2026-06-15 JE-2026-0001"
    );
    assert_eq!(
        books.balance_between("1101", None, Some("2026-06-14")),
        "10.000"
    );
    assert_eq!(books.balance("1101"), "0.000");
}

#[test]
fn entries_and_lines_are_found_by_what_they_hold() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Al Safat");
    let branch = books.create("branch", json!({ "name": "Salmiya" }));
    let center = books.create("costCenter", json!({ "name": "Sales" }));
    let mut rent = books.entry_input("2026-01-10", None, &[("5201", "4"), ("1101", "-4")]);
    rent["lines"][0] = with(
        &rent["lines"][0],
        json!({ "branchId": branch, "costCenterId": center }),
    );
    books.post_input(with(&rent, json!({ "description": "Office rent" })));
    charge(&books, &partner, "2026-02-10", "1103", "9");
    books.create(
        "journalEntry",
        books.entry_input("2026-03-10", None, &[("1104", "1")]),
    );

    for (filter, date) in [
        (r#"search: "RENT""#, "2026-01-10"),
        (r#"number: "JE-2026-0002""#, "2026-02-10"),
        (r#"from: "2026-02-10", to: "2026-02-10""#, "2026-02-10"),
        ("status: [DRAFT]", "2026-03-10"),
        ("isBalanced: false", "2026-03-10"),
        (&format!("partnerId: {partner:?}"), "2026-02-10"),
        (
            &format!("accountId: {:?}", books.account("5201")),
            "2026-01-10",
        ),
        (
            &format!("branchId: {branch:?}, costCenterId: {center:?}"),
            "2026-01-10",
        ),
    ] {
        assert_eq!(
            books.find("journalEntries", filter, "date"),
            [date],
            "{filter}"
        );
    }
    assert_eq!(
        books.find(
            "journalLines",
            &format!("branchId: {branch:?}"),
            "account.code debit branch.name costCenter.name"
        ),
        ["5201 4.000 Salmiya Sales"]
    );
}
