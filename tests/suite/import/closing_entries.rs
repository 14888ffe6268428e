//! Another system's closing entry leaves its year's profit as it is.

use super::*;

const CHOICE: &str = "Entries taken as closing entries, which leave their year's profit as it is";
const YEAR: &str = r#"from: "2025-01-01", to: "2025-12-31""#;

const SALE_AND_CLOSING: &str = "entry,date,description,account,debit,credit,branch
1,2025-05-01,Sale,1101,300,,North
1,2025-05-01,Sale,4101,,300,North
2,2025-12-31,Year end,4101,300,,
2,2025-12-31,Year end,3102,,300,
";

/// Only 1 closes a year that ends in December, and only 2 one that ends in June. 3 is a day early, 4 goes to
/// capital, 5 also touches cash, and 6 and 7 each lack one side.
const LOOK_ALIKES: &str = "entry,date,description,account,debit,credit
1,2025-12-31,A,4101,3,\n1,2025-12-31,A,5201,,1\n1,2025-12-31,A,3102,,2
2,2025-06-30,B,4101,1,\n2,2025-06-30,B,3102,,1
3,2025-12-30,C,4101,1,\n3,2025-12-30,C,3102,,1
4,2025-12-31,D,5201,1,\n4,2025-12-31,D,3101,,1
5,2025-12-31,E,4101,2,\n5,2025-12-31,E,3102,,1\n5,2025-12-31,E,1101,,1
6,2025-12-31,F,4101,1,\n6,2025-12-31,F,5201,,1
7,2025-12-31,G,3102,1,\n7,2025-12-31,G,3102,,1
";

/// The year's profit, operating and financing.
fn figures(books: &Client) -> String {
    let profit = books.row(&format!("incomeStatement({YEAR})"), "netIncome");
    let flows = books.row(&format!("cashFlowStatement({YEAR})"), "operating financing");
    format!("{profit} {flows}")
}

fn closing_entries(books: &Client) -> Vec<String> {
    let entries = books.find("journalEntries", "", "reference isImportedClosing");
    let closing = entries.iter().filter_map(|row| row.strip_suffix(" true"));
    closing.map(str::to_owned).collect()
}

#[test]
fn an_imported_entry_that_only_moves_a_years_profit_to_retained_earnings_is_a_closing_entry() {
    let mut importer = Importer::with_default_chart();
    let books = importer.books.as_user("tester");
    importer.books =
        books.with_permissions(&["accounting.journal.import", "accounting.branches.create"]);
    let report = importer.load("journal", SALE_AND_CLOSING);
    assert_eq!(report["choices"][CHOICE], json!(["2 of 2025-12-31"]));
    assert_eq!(figures(&books), "300.000 300.000 0.000");
    assert_eq!(
        books.row(&format!("revenueBreakdown(by: PARTNER, {YEAR})"), "total"),
        "300.000"
    );
    assert_eq!(books.row("company", "lockedThrough closedThrough"), "- -");

    // Closing here has nothing left to move for the company, and reopening leaves the import alone.
    for name in ["fiscalYearClose", "fiscalYearReopen"] {
        books.run(name, json!({ "endingOn": "2025-12-31" }));
        assert_eq!(books.balance("3102"), "300.000");
        assert_eq!(figures(&books), "300.000 300.000 0.000");
    }
}

#[test]
fn the_reversal_of_an_imported_closing_entry_is_no_profit() {
    let importer = Importer::with_default_chart();
    importer.load("journal", SALE_AND_CLOSING);
    let books = &importer.books;
    let entry = books
        .find("journalEntries", r#"from: "2025-12-31""#, "id")
        .concat();
    books.run(
        "journalEntryReverse",
        json!({ "id": entry, "date": "2025-12-31" }),
    );
    assert_eq!(books.balance("3102"), "0.000");
    assert_eq!(figures(books), "300.000 300.000 0.000");
}

#[test]
fn a_branch_opens_with_its_profit_retained_after_a_closing_entry_that_names_no_branch() {
    let importer = Importer::with_default_chart();
    importer.load("journal", SALE_AND_CLOSING);
    let books = &importer.books;
    let north = books.find("branches", "", "id").concat();
    let opening = |from: &str, code: &str| {
        let account = books.account(code);
        let ledger = format!(
            r#"generalLedger(accountId: {account:?}, from: {from:?}, to: "2026-12-31", filter: {{ branchId: {north:?} }})"#
        );
        books.row(&ledger, "openingBalance")
    };
    assert_eq!(
        ["4101", "3102"].map(|code| opening("2026-01-01", code)),
        ["0.000", "300.000"]
    );
    assert_eq!(
        ["4101", "3102"].map(|code| opening("2025-12-31", code)),
        ["300.000", "0.000"]
    );
}

#[test]
fn retained_earnings_are_known_by_name_in_a_chart_that_the_journal_makes() {
    let importer = Importer::with_empty_chart();
    importer.import(
        "1,2025-05-01,Sale,Assets:Till,300,,\n1,2025-05-01,Sale,Income:Sales,,300,
2,2025-12-31,Year end,Income:Sales,300,,\n2,2025-12-31,Year end,Equity:Retained Earnings,,300,\n",
    );
    assert_eq!(
        importer
            .books
            .row(&format!("incomeStatement({YEAR})"), "netIncome"),
        "300.00"
    );
}

#[test]
fn the_import_and_the_upgrade_of_earlier_imports_take_the_same_entries_for_closing_entries() {
    let mut importer = Importer::with_default_chart();
    importer.load("journal", LOOK_ALIKES);
    importer.load(
        "balances?date=2025-12-31",
        "code,debit,credit\n3102,5,\n4101,,5\n",
    );
    importer
        .books
        .post("2025-12-31", &[("4101", "1"), ("3102", "-1")]);
    let july = importer
        .app
        .company_with(&["--currency", "KWD", "--fiscal-year-start", "7"]);
    let january = std::mem::replace(&mut importer.books, july);
    importer.load("journal", LOOK_ALIKES);
    let found = || [&january, &importer.books].map(closing_entries);
    assert_eq!(found(), [["1"], ["2"]]);
    let expected = figures(&january);

    let database = &importer.app.database;
    let forget = "UPDATE journal_entry SET is_imported_closing = FALSE";
    assert!(database.execute(forget).is_err());
    database.unguard();
    database.execute(forget).unwrap();
    database
        .execute("UPDATE company SET has_closing_entries = FALSE")
        .unwrap();
    assert_ne!(figures(&january), expected);
    let other = if database.is_postgres() {
        "-- sqlite"
    } else {
        "-- postgres"
    };
    let script = include_str!("../../../migration/src/sql/0014_year_end.sql");
    for statement in script.split("\n\n") {
        let fills =
            statement.contains("UPDATE journal_entry") || statement.starts_with("UPDATE company");
        if fills && !statement.starts_with(other) {
            database.execute(statement).unwrap();
        }
    }
    assert_eq!(found(), [["1"], ["2"]]);
    assert_eq!(figures(&january), expected);
}
