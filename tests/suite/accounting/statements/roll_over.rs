//! A trial balance or ledger can open with the profit of earlier years in retained earnings.

use super::year_end::two_years;
use super::*;

const JANUARY: &str = r#"from: "2026-01-01", to: "2026-01-31""#;
const BALANCES: &str = "code openingDebit openingCredit closingDebit closingCredit";

fn trial(books: &Client, arguments: &str) -> Vec<String> {
    let mut rows = books.table(&format!("trialBalance({arguments}) > rows"), BALANCES);
    rows.retain(|row| {
        ["3102 ", "4101 ", "5201 "]
            .iter()
            .any(|code| row.starts_with(code))
    });
    rows
}

fn ledger(books: &Client, code: &str, arguments: &str) -> String {
    format!(
        "generalLedger(accountId: {:?}, {arguments})",
        books.account(code)
    )
}

#[test]
fn the_profit_of_earlier_years_is_rolled_over_only_when_asked() {
    let (_app, books) = open_books();
    two_years(&books);
    assert_eq!(
        trial(&books, JANUARY),
        [
            "4101 0.000 300.000 0.000 350.000",
            "5201 120.000 0.000 120.000 0.000"
        ]
    );
    let rolled = format!("{JANUARY}, rollOverProfit: true");
    let expected = [
        "3102 0.000 180.000 0.000 180.000",
        "4101 0.000 0.000 0.000 50.000",
        "5201 0.000 0.000 0.000 0.000",
    ];
    assert_eq!(trial(&books, &rolled), expected);
    assert_eq!(
        trial(&books, r#"to: "2026-01-31", rollOverProfit: true"#),
        expected
    );
    assert_eq!(
        books.row(
            &format!("trialBalance({rolled})"),
            "openingDebit openingCredit closingDebit closingCredit"
        ),
        "1180.000 1180.000 1230.000 1230.000"
    );
    let balances = |code| {
        books.row(
            &ledger(&books, code, &rolled),
            "openingBalance closingBalance",
        )
    };
    assert_eq!(
        ["4101", "5201", "3102", "3"].map(balances),
        [
            "0.000 50.000",
            "0.000 0.000",
            "180.000 180.000",
            "1180.000 1180.000"
        ]
    );

    books.run("fiscalYearClose", json!({ "endingOn": "2025-12-31" }));
    assert_eq!(trial(&books, &rolled), expected);
}

#[test]
fn exports_roll_profit_over_as_the_queries_do() {
    let (_app, books) = open_books();
    two_years(&books);
    let january = "from=2026-01-01&to=2026-01-31&rollOverProfit=true";
    let ledger = format!(
        "general-ledger.csv?accountId={}&{january}",
        books.account("4101")
    );
    let trial = format!("trial-balance.csv?{january}");
    for (file, figures) in [
        (
            &trial,
            ",3,31,0.000,180.000,0.000,0.000,0.000,180.000,-180.000",
        ),
        (
            &trial,
            ",3,41,0.000,0.000,0.000,50.000,0.000,50.000,-50.000",
        ),
        (&ledger, "Opening balance,,0.000,0.000,0.000,"),
        (&ledger, ",0.000,50.000,50.000,"),
    ] {
        let export = books.export(file);
        assert!(export.contains(figures), "{figures} in {export}");
    }
    let refused = books.route(
        reqwest::Method::GET,
        &format!("export/cash-flow.csv?{january}"),
    );
    assert_eq!(refused.send().unwrap().status(), 400);
}

#[test]
fn each_column_opens_with_its_own_earlier_years_rolled_over_and_leads_to_their_lines() {
    let (_app, books) = open_books();
    two_years(&books);
    let trial = r#"trialBalance(from: "2025-07-01", to: "2026-01-31", interval: YEAR, rollOverProfit: true)"#;
    let answer = books.query(
        &format!("{{ {trial} {{ rows {{ code byPeriod {{ closingCredit }} }} }} }}"),
        json!({}),
    );
    let closing = |code: &str| {
        let row = items(&answer["rows"])
            .find(|row| row["code"] == code)
            .unwrap();
        Vec::from_iter(items(&row["byPeriod"]).map(|column| units(&column["closingCredit"])))
    };
    assert_eq!(
        ["4101", "3102"].map(closing),
        [[300_000, 50_000], [0, 180_000]]
    );
    let behind = |code: &str| {
        books.table(
            &format!(r#"{trial} > lines(rowKey: "accounts/{code}", column: 1) > nodes"#),
            LINES,
        )
    };
    assert_eq!(behind("4101"), ["4101 0.000 50.000"]);
    assert_eq!(behind("3102"), ["4101 0.000 300.000", "5201 120.000 0.000"]);
}

#[test]
fn a_rolled_over_ledger_keeps_to_its_branch_its_instant_and_its_pages() {
    let (_app, books) = open_books();
    two_years(&books);
    let north = books.create("branch", json!({ "name": "North" }));
    let earn = |date: &str, amount: &str| {
        books.issue(json!({ "customerName": "A", "date": date, "branchId": north, "lines": [{ "unitPrice": amount }] }))
    };
    for (date, amount) in [
        ("2025-03-01", "7"),
        ("2026-01-02", "1"),
        ("2026-01-03", "2"),
        ("2026-01-04", "4"),
    ] {
        earn(date, amount);
    }
    let known_at = books.row(&format!("trialBalance({JANUARY})"), "knownAt");
    earn("2025-04-01", "9");
    let arguments = format!("{JANUARY}, rollOverProfit: true, filter: {{ branchId: {north:?} }}");
    let opening = |more: &str| {
        books.row(
            &ledger(&books, "3102", &format!("{arguments} {more}")),
            "openingBalance",
        )
    };
    assert_eq!(opening(""), "16.000");
    assert_eq!(opening(&format!("knownAt: {known_at:?}")), "7.000");
    let middle = format!(
        "{} > transactions(first: 1, page: 2) > nodes",
        ledger(&books, "4101", &arguments)
    );
    assert_eq!(books.row(&middle, "runningBalance"), "3.000");
}

#[test]
fn rolling_over_names_the_default_that_it_lacks() {
    let app = App::start();
    let books = app.company_with(&["--currency", "KWD", "--chart", "empty"]);
    let query = format!("{{ trialBalance({JANUARY}, rollOverProfit: true) {{ totalDebit }} }}");
    let message = books.send(&query, json!({}))["errors"][0]["message"].to_string();
    assert!(message.contains("default RETAINED_EARNINGS"), "{message}");
}
