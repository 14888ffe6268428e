//! Moving, freezing, promoting and deleting accounts.

use super::*;

fn move_under(books: &Client, code: &str, parent: &str) -> Vec<String> {
    books.refused(
        "accountMove",
        json!({ "id": books.account(code), "parentId": books.account(parent) }),
    )
}

#[test]
fn an_account_cannot_move_under_itself() {
    let (_app, books) = open_books();
    books.add_account("12", "1");

    assert_eq!(move_under(&books, "11", "11"), ["INVALID parentId"]);
    assert_eq!(move_under(&books, "1", "1101"), ["INVALID parentId"]);
    let pair = ["11", "12"];
    let results = at_once(2, |index| move_under(&books, pair[index], pair[1 - index]));
    assert_eq!(results.concat(), ["INVALID parentId"]);
}

#[test]
fn a_moved_branch_takes_its_balance_along() {
    let (_app, books) = open_books();
    for (code, parent) in [
        ("115", "11"),
        ("11501", "115"),
        ("12", "1"),
        ("121", "12"),
        ("12101", "121"),
    ] {
        books.add_account(code, parent);
    }
    transfer(&books, "2026-01-01", "11501", "3101", "25");
    transfer(&books, "2026-01-01", "12101", "3101", "8");

    assert_eq!(move_under(&books, "115", "21"), ["INVALID parentId"]);
    assert_eq!(move_under(&books, "115", "121"), NOTHING);

    assert_eq!(
        books.find("accounts", r#"code: "115""#, "code level"),
        ["115 4", "11501 5"]
    );
    assert_eq!(
        ["121", "11", "1"].map(|code| books.balance(code)),
        ["33.000", "0.000", "33.000"]
    );
}

#[test]
fn a_promoted_account_keeps_its_lines_and_takes_no_new_ones() {
    let (_app, books) = open_books();
    transfer(&books, "2026-01-01", "5201", "1101", "45");

    books.add_account("520101", "5201");
    transfer(&books, "2026-02-01", "520101", "1101", "5");

    let columns = "accountType hasChildren balance.balance";
    assert_eq!(
        books.read("account", &books.account("5201"), columns),
        "HEADER true 50.000"
    );
    let report = r#"trialBalance(to: "2026-12-31")"#;
    let rows = books.table(
        &format!("{report} > rows"),
        "account.code totalDebit closingDebit",
    );
    assert!(rows.contains(&"5201 50.000 50.000".to_owned()), "{rows:?}");
    assert_eq!(
        books.row(report, "closingDebit closingCredit"),
        "50.000 50.000"
    );
    assert_eq!(
        posting_errors(&books, &[("5201", "1"), ("1101", "-1")]),
        ["ACCOUNT_NOT_POSTABLE input.lines.0.accountId"]
    );
}

#[test]
fn a_promoted_account_can_be_wound_down() {
    let (_app, books) = open_books();
    let mistake = transfer(&books, "2026-01-01", "5201", "1101", "5");
    transfer(&books, "2026-01-02", "5201", "1101", "40");
    books.add_account("520101", "5201");

    books.run("journalEntryReverse", json!({ "id": mistake }));
    assert_eq!(
        posting_errors(&books, &[("520101", "40.001"), ("5201", "-40.001")]),
        ["ACCOUNT_NOT_POSTABLE input.lines.1.accountId"]
    );
    transfer(&books, "2026-06-15", "520101", "5201", "40");

    assert_eq!(
        ["5201", "520101"].map(|code| books.balance(code)),
        ["40.000", "40.000"]
    );
}

#[test]
fn frozen_and_inactive_accounts_take_no_lines_and_keep_their_balance() {
    let (_app, books) = open_books();
    let entry = json!({ "id": transfer(&books, "2026-01-01", "5201", "1101", "45") });
    let salaries = books.account("5201");

    for status in ["FROZEN", "INACTIVE"] {
        books.update("account", &salaries, json!({ "status": status }));
        assert_eq!(
            posting_errors(&books, &[("5201", "1"), ("1101", "-1")]),
            ["ACCOUNT_NOT_POSTABLE input.lines.0.accountId"]
        );
        assert!(
            books
                .refusal_message("journalEntryReverse", entry.clone())
                .contains("5201")
        );
        assert_eq!(books.balance("5"), "45.000");
    }
    books.run("accountActivate", json!({ "id": salaries }));
    books.run("journalEntryReverse", entry);
}

#[test]
fn system_accounts_and_those_with_lines_or_children_cannot_be_deleted() {
    let (_app, books) = open_books();
    for (code, parent) in [("12", "1"), ("1201", "12")] {
        books.add_account(code, parent);
    }
    transfer(&books, "2026-01-01", "1201", "3101", "1");

    for (code, reason) in [("5201", "system"), ("12", "children"), ("1201", "lines")] {
        let account = json!({ "id": books.account(code) });
        books.assert_refused("accountDelete", account.clone(), &["IN_USE id"]);
        assert!(
            books
                .refusal_message("accountDelete", account)
                .contains(reason)
        );
    }
}

#[test]
fn a_deleted_accounts_code_is_free_again() {
    let (_app, books) = open_books();
    let first = books.add_account("1190", "11");

    books.run("accountDelete", json!({ "id": first }));
    let second = books.add_account("1190", "11");

    assert_ne!(first, second);
    assert_eq!(books.find("accounts", r#"code: "1190""#, "id"), [second]);
}

#[test]
fn a_role_is_handed_down_until_the_branch_is_in_use() {
    let (_app, books) = open_books();
    let (header, child) = (
        books.add_account("12", "1"),
        books.add_account("1201", "12"),
    );

    books.update("account", &header, json!({ "role": "RECEIVABLE" }));
    assert_eq!(books.read("account", &child, "role"), "RECEIVABLE");

    charge(
        &books,
        &books.add_partner("Al Safat"),
        "2026-01-01",
        "1201",
        "5",
    );
    books.assert_refused(
        "accountUpdate",
        json!({ "id": header, "input": { "role": null } }),
        &["IN_USE input.role"],
    );
}
