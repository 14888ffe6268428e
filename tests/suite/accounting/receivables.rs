//! What partners owe and are owed.

use super::*;

const TOTALS: &str = "openingBalance totalDebit totalCredit closingBalance";

/// A new partner with these dated amounts on its receivable.
fn customer(books: &Client, amounts: [(&str, &str); 4]) -> String {
    let partner = books.add_partner("Al Safat");
    for (date, amount) in amounts {
        charge(books, &partner, date, "1103", amount);
    }
    partner
}

fn statement(side: &str, partner: &str, from: &str, to: &str) -> String {
    format!("partnerStatement(side: {side}, partnerId: {partner:?}, from: {from:?}, to: {to:?})")
}

#[test]
fn a_statement_runs_in_date_order_on_every_page() {
    let (_app, books) = open_books();
    let partner = customer(
        &books,
        [
            ("2026-02-10", "15000"),
            ("2026-01-15", "10000"),
            ("2026-02-15", "-10000"),
            ("2026-02-01", "-8000"),
        ],
    );
    let year = statement("RECEIVABLE", &partner, "2026-01-01", "2026-12-31");
    let page = |paging: &str| {
        books.table(
            &format!("{year} > transactions({paging}) > nodes"),
            "date debit credit runningBalance",
        )
    };
    let rows = [
        "2026-01-15 10000.000 0.000 10000.000",
        "2026-02-01 0.000 8000.000 2000.000",
        "2026-02-10 15000.000 0.000 17000.000",
        "2026-02-15 0.000 10000.000 7000.000",
    ];

    assert_eq!(
        books.row(&year, TOTALS),
        "0.000 25000.000 18000.000 7000.000"
    );
    assert_eq!(page("first: 25"), rows);
    assert_eq!(page("first: 2, page: 2"), rows[2..]);
    assert_eq!(page("last: 3"), rows[1..]);
    let cursor = books.row(
        &format!("{year} > transactions(first: 1)"),
        "pageInfo.endCursor",
    );
    assert_eq!(page(&format!("first: 2, after: {cursor:?}")), rows[1..3]);
}

#[test]
fn a_statement_opens_with_what_came_before_its_dates() {
    let (_app, books) = open_books();
    let partner = customer(
        &books,
        [
            ("2026-01-31", "10"),
            ("2026-02-01", "5.250"),
            ("2026-02-28", "-3"),
            ("2026-03-01", "7"),
        ],
    );

    let february = statement("RECEIVABLE", &partner, "2026-02-01", "2026-02-28");

    assert_eq!(books.row(&february, TOTALS), "10.000 5.250 3.000 12.250");
    assert_eq!(
        books.table(
            &format!("{february} > transactions > nodes"),
            "runningBalance"
        ),
        ["15.250", "12.250"]
    );
}

#[test]
fn balances_are_by_partner_and_account_and_positive_on_their_own_side() {
    let (_app, books) = open_books();
    let [gulf, office] = ["Gulf", "Office"].map(|name| books.add_partner(name));
    charge(&books, &gulf, "2026-01-01", "1103", "15000");
    charge(&books, &gulf, "2026-02-01", "1103", "-15000");
    charge(&books, &office, "2026-01-01", "2101", "-8500");
    charge(&books, &office, "2026-02-01", "2101", "3000");
    let balances = |arguments: &str| {
        books.table(
            &format!("partnerBalances({arguments}) > nodes"),
            "partner.name account.code totalDebit totalCredit balance",
        )
    };

    assert_eq!(
        balances("side: RECEIVABLE"),
        ["Gulf 1103 15000.000 15000.000 0.000"]
    );
    assert_eq!(
        balances("side: RECEIVABLE, filter: { isZero: false }"),
        NOTHING
    );
    assert_eq!(
        balances("side: PAYABLE"),
        ["Office 2101 3000.000 8500.000 5500.000"]
    );
    assert_eq!(
        balances(r#"side: PAYABLE, asOf: "2026-01-31""#),
        ["Office 2101 0.000 8500.000 8500.000"]
    );
    assert_eq!(
        books.row(
            &statement("PAYABLE", &office, "2026-02-01", "2026-02-28"),
            TOTALS
        ),
        "8500.000 3000.000 0.000 5500.000"
    );
}
