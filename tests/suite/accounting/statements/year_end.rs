//! Statements are right with or without a closing entry.

use super::*;

pub(super) fn two_years(books: &Client) {
    transfer(books, "2025-01-01", "1101", "3101", "1000");
    transfer(books, "2025-05-01", "1101", "4101", "300");
    transfer(books, "2025-06-01", "5201", "1101", "120");
    transfer(books, "2026-01-15", "1101", "4101", "50");
}

fn sheet(books: &Client, date: &str) -> String {
    books.row(
        &format!("balanceSheet(asOf: {date:?})"),
        "totalAssets totalEquity earlierYearsEarnings currentYearEarnings",
    )
}

fn year(date: &str) -> Value {
    json!({ "endingOn": date })
}

#[test]
fn closing_moves_the_profit_once_and_changes_no_statement_of_the_year() {
    let (_app, books) = open_books();
    two_years(&books);
    let of_2025 = || {
        let period = r#"from: "2025-01-01", to: "2025-12-31""#;
        [
            ("incomeStatement(", "netIncome"),
            ("cashFlowStatement(", "operating financing"),
            ("revenueBreakdown(by: PARTNER, ", "total"),
        ]
        .map(|(field, columns)| books.row(&format!("{field}{period})"), columns))
    };
    assert_eq!(
        sheet(&books, "2026-01-31"),
        "1230.000 1230.000 180.000 50.000"
    );
    assert_eq!(of_2025(), ["180.000", "180.000 1000.000", "300.000"]);

    books.assert_refused("fiscalYearClose", year("2025-12-30"), &["INVALID endingOn"]);
    let entry = books.ok(
        "fiscalYearClose",
        year("2025-12-31"),
        "journalEntry { id lines { account { code } debit credit } }",
    );
    assert_eq!(
        lines(&entry),
        [
            "4101 300.000 0.000",
            "5201 0.000 120.000",
            "3102 0.000 180.000"
        ]
    );
    books.assert_refused(
        "fiscalYearClose",
        year("2025-12-31"),
        &["WRONG_STATUS endingOn"],
    );
    books.assert_refused(
        "journalEntryReverse",
        json!({ "id": id(&entry) }),
        &["WRONG_STATUS id"],
    );
    books.assert_refused(
        "booksReopen",
        json!({ "from": "2025-12-01" }),
        &["PERIOD_CLOSED from"],
    );
    assert_eq!(books.balance("3102"), "180.000");
    assert_eq!(
        sheet(&books, "2026-01-31"),
        "1230.000 1230.000 0.000 50.000"
    );
    assert_eq!(of_2025(), ["180.000", "180.000 1000.000", "300.000"]);

    books.run("fiscalYearReopen", year("2025-12-31"));
    assert_eq!(books.balance("3102"), "0.000");
    assert_eq!(of_2025(), ["180.000", "180.000 1000.000", "300.000"]);
    transfer(&books, "2025-12-31", "5201", "1101", "30");
    books.run("fiscalYearClose", year("2025-12-31"));
    assert_eq!(books.balance("3102"), "150.000");
}

#[test]
fn a_closing_passes_a_lock_a_frozen_account_and_a_header() {
    let (_app, books) = open_books();
    two_years(&books);
    transfer(&books, "2025-07-01", "5901", "1101", "7");
    books.add_account("520101", "5201");
    books.run("accountFreeze", json!({ "id": books.account("5901") }));
    books.run("booksLock", json!({ "through": "2026-01-31" }));
    books.run("fiscalYearClose", year("2025-12-31"));
    assert_eq!(
        ["5201", "5901", "3102"].map(|code| books.balance(code)),
        ["0.000", "0.000", "173.000"]
    );
    assert_eq!(
        books.row("company", "lockedThrough closedThrough"),
        "2026-01-31 2025-12-31"
    );
}

#[test]
fn years_close_in_order_each_with_its_own_entry_and_reopen_in_reverse() {
    let (_app, books) = open_books();
    two_years(&books);
    books.run("fiscalYearClose", year("2026-12-31"));
    assert_eq!(
        books.find("journalEntries", "origin: [CLOSING]", "date totalDebit"),
        ["2026-12-31 50.000", "2025-12-31 300.000"]
    );
    books.assert_refused(
        "fiscalYearReopen",
        year("2025-12-31"),
        &["WRONG_STATUS endingOn"],
    );
    books.run("fiscalYearReopen", year("2026-12-31"));
    assert_eq!(
        books.row("company", "lockedThrough closedThrough"),
        "2025-12-31 2025-12-31"
    );
}

#[test]
fn a_year_that_starts_in_april_has_its_own_quarters_and_earnings() {
    let app = App::start();
    let books = app.company_with(&["--currency", "KWD", "--fiscal-year-start", "4"]);
    transfer(&books, "2026-02-15", "1101", "4101", "3");
    transfer(&books, "2026-04-01", "1101", "4101", "5");
    let statement = r#"incomeStatement(from: "2026-01-01", to: "2026-06-30", interval: QUARTER)"#;
    assert_eq!(
        rows(
            &books,
            &format!("{statement} > periods"),
            "label fiscalYearStart fiscalQuarter"
        ),
        ["2025/26 Q4 2025-04-01 4", "2026/27 Q1 2026-04-01 1"]
    );
    assert_eq!(
        rows(&books, &format!("{statement} > tree"), "amounts")[0],
        "[3.000,5.000]"
    );
    assert_eq!(sheet(&books, "2026-04-01"), "8.000 8.000 3.000 5.000");
}

#[test]
fn closing_moves_the_profit_of_each_branch_and_cost_center() {
    let (_app, books) = open_books();
    let north = books.create("branch", json!({ "name": "North" }));
    let shop = books.create("costCenter", json!({ "name": "Shop" }));
    for (amount, segment) in [
        ("200", json!({ "branchId": north })),
        ("100", json!({ "branchId": north, "costCenterId": shop })),
        ("40", json!({ "costCenterId": shop })),
        ("5", json!({})),
    ] {
        let sale = json!({ "customerName": "A", "date": "2025-05-01", "lines": [{ "unitPrice": amount }] });
        books.issue(with(&sale, segment));
    }
    books.run("branchArchive", json!({ "id": north }));
    let openings = |filter: &str| {
        ["4101", "3102"].map(|code| {
            let account = books.account(code);
            let ledger = format!(r#"generalLedger(accountId: {account:?}, from: "2026-01-01", to: "2026-12-31", filter: {{ {filter} }})"#);
            books.row(&ledger, "openingBalance")
        })
    };
    let [of_north, of_shop] = [
        format!("branchId: {north:?}"),
        format!("costCenterId: {shop:?}"),
    ];

    let closing = books.ok("fiscalYearClose", year("2025-12-31"), "journalEntry { id }");
    assert_eq!(
        books.inside(
            "journalEntry",
            &id(&closing),
            "lines",
            "account.code branch.name costCenter.name debit credit"
        ),
        [
            "4101 - - 5.000 0.000",
            "4101 - Shop 40.000 0.000",
            "4101 North - 200.000 0.000",
            "4101 North Shop 100.000 0.000",
            "3102 - - 0.000 5.000",
            "3102 - Shop 0.000 40.000",
            "3102 North - 0.000 200.000",
            "3102 North Shop 0.000 100.000",
        ]
    );
    assert_eq!(openings(&of_north), ["0.000", "300.000"]);
    assert_eq!(openings(&of_shop), ["0.000", "140.000"]);
    assert_eq!(
        openings(&format!("{of_north} {of_shop}")),
        ["0.000", "100.000"]
    );
    let income = format!(
        r#"incomeStatement(from: "2025-01-01", to: "2025-12-31", filter: {{ {of_north} }})"#
    );
    assert_eq!(books.row(&income, "netIncome"), "300.000");

    books.run("fiscalYearReopen", year("2025-12-31"));
    assert_eq!(openings(&of_north), ["300.000", "0.000"]);
}

#[test]
fn an_account_that_is_zero_only_as_a_whole_is_closed_too() {
    let (_app, books) = open_books();
    let mut entry = books.entry_input("2025-05-01", None, &[("5201", "9"), ("5201", "-9")]);
    entry["lines"][0]["branchId"] = books.create("branch", json!({ "name": "North" })).into();
    books.post_input(entry);
    let closing = books.ok("fiscalYearClose", year("2025-12-31"), "journalEntry { id }");
    assert_eq!(
        books.inside(
            "journalEntry",
            &id(&closing),
            "lines",
            "account.code branch.name debit"
        ),
        [
            "5201 - 9.000",
            "5201 North 0.000",
            "3102 - 0.000",
            "3102 North 9.000"
        ]
    );
}

#[test]
fn retained_earnings_that_became_a_header_take_no_profit() {
    let (_app, books) = open_books();
    two_years(&books);
    books.add_account("310201", "3102");
    books.assert_refused(
        "fiscalYearClose",
        year("2025-12-31"),
        &["ACCOUNT_NOT_POSTABLE endingOn"],
    );
}

#[test]
fn closing_a_year_again_puts_back_the_later_lock_that_reopening_lifted() {
    let (_app, books) = open_books();
    two_years(&books);
    let lock = || books.row("company", "lockedThrough");
    books.run("fiscalYearClose", year("2025-12-31"));
    books.run("booksLock", json!({ "through": "2026-03-31" }));
    books.run("fiscalYearReopen", year("2025-12-31"));
    assert_eq!(lock(), "2024-12-31");
    books.run("fiscalYearClose", year("2025-12-31"));
    assert_eq!(lock(), "2026-03-31");
    assert_eq!(
        posting_errors(&books, &[("1101", "1"), ("4101", "-1")]),
        ["PERIOD_CLOSED input.date"]
    );

    // A lock that was put back is forgotten, and a later one that was set meanwhile stays.
    books.run("booksReopen", json!({ "from": "2026-01-01" }));
    books.run("fiscalYearReopen", year("2025-12-31"));
    books.run("fiscalYearClose", year("2025-12-31"));
    assert_eq!(lock(), "2025-12-31");
    books.run("booksLock", json!({ "through": "2026-01-31" }));
    books.run("fiscalYearReopen", year("2025-12-31"));
    books.run("booksLock", json!({ "through": "2026-04-30" }));
    books.run("fiscalYearClose", year("2025-12-31"));
    assert_eq!(lock(), "2026-04-30");
}

#[test]
fn each_of_several_reopened_years_puts_back_its_own_lock() {
    let (_app, books) = open_books();
    two_years(&books);
    transfer(&books, "2024-05-01", "1101", "4101", "1");
    let after = |name: &str, date: &str| {
        books.run(name, year(date));
        books.row("company", "lockedThrough")
    };
    after("fiscalYearClose", "2025-12-31");
    books.run("booksLock", json!({ "through": "2026-03-31" }));
    after("fiscalYearReopen", "2025-12-31");
    books.run("booksLock", json!({ "through": "2025-06-30" }));
    assert_eq!(after("fiscalYearReopen", "2024-12-31"), "2023-12-31");
    assert_eq!(after("fiscalYearClose", "2024-12-31"), "2025-06-30");
    assert_eq!(after("fiscalYearClose", "2025-12-31"), "2026-03-31");

    after("fiscalYearReopen", "2025-12-31");
    after("fiscalYearReopen", "2024-12-31");
    assert_eq!(after("fiscalYearClose", "2025-12-31"), "2026-03-31");
}
