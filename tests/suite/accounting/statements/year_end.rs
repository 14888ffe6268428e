//! Statements are right with or without a closing entry.

use super::*;

fn two_years(books: &Client) {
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
