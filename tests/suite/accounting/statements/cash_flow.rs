//! Investing and financing show only money that moved.

use super::*;

pub(super) const YEAR: &str = r#"cashFlowStatement(from: "2026-01-01", to: "2026-12-31")"#;

/// Books with a machine 1201, its depreciation 1202 and a van 1203, which are investing, and a loan 2201.
pub(super) fn books_with_assets() -> (App, Client) {
    let (app, books) = open_books();
    for (code, parent, class) in [("12", "1", "INVESTING"), ("22", "2", "FINANCING")] {
        books.add_account(code, parent);
        set_class(&books, code, class);
    }
    for code in ["1201", "1202", "1203", "2201"] {
        books.add_account(code, &code[..2]);
    }
    (app, books)
}

fn set_class(books: &Client, code: &str, class: &str) {
    let input = json!({ "cashFlowClass": class });
    books.update("account", &books.account(code), input);
}

/// Operating, investing and financing in the year.
pub(super) fn flows(books: &Client) -> String {
    books.row(YEAR, "operating investing financing")
}

/// The rows of a statement's detail accounts and computed figures that are not zero.
pub(super) fn details(books: &Client, statement: &str) -> Vec<String> {
    let mut details = rows(books, &format!("{statement} > rows"), "key total");
    details.retain(|row| {
        let is_detail = row.find(' ') == row.find('/').map(|slash| slash + 5);
        (is_detail || row.contains(':')) && !row.ends_with(" 0.000")
    });
    details
}

#[test]
fn revaluing_a_foreign_loan_is_no_flow() {
    let (_app, books) = books_with_assets();
    let loan = books.create("account", json!({ "code": "2202", "name": "Dollar loan", "parentId": books.account("22"), "currency": "USD" }));
    let lines = json!([
        { "accountId": books.account("1102"), "debit": "300" },
        { "accountId": loan, "credit": "300", "currency": "USD", "foreignAmount": "1000" },
    ]);
    books.post_input(json!({ "date": "2026-01-10", "description": "Loan", "lines": lines }));
    let rate = json!({ "currency": "USD", "date": "2026-03-31", "rate": "0.310" });
    books.run("exchangeRateSet", json!({ "input": rate }));
    books.run("revaluationRun", json!({ "date": "2026-03-31" }));

    assert_eq!(flows(&books), "0.000 0.000 300.000");
    assert_eq!(
        details(&books, YEAR),
        [
            "operating:net-income -10.000",
            "operating/2202 10.000",
            "financing/2202 300.000"
        ]
    );
    for (key, expected) in [
        ("financing", "2202 0.000 300.000"),
        ("operating/2202", "2202 0.000 10.000"),
    ] {
        let lines = format!("{YEAR} > lines(rowKey: {key:?}) > nodes");
        assert_eq!(books.table(&lines, LINES), [expected]);
    }
}

#[test]
fn an_unpaid_sale_of_an_asset_and_a_purchase_against_a_loan_are_no_flow() {
    let (_app, books) = books_with_assets();
    let line = json!({ "unitPrice": "400", "accountId": books.account("1201") });
    books.issue(
        json!({ "partnerId": books.add_partner("Gulf"), "date": "2026-03-01", "lines": [line] }),
    );
    assert_eq!(flows(&books), "0.000 0.000 0.000");
    transfer(&books, "2026-03-02", "1203", "2201", "700");
    assert_eq!(flows(&books), "0.000 0.000 0.000");
    assert_eq!(details(&books, YEAR), NOTHING);
}

#[test]
fn selling_a_depreciated_asset_is_investing_by_its_price_whatever_the_class_of_its_depreciation() {
    for (depreciation, gain) in [
        ("INVESTING", "INVESTING"),
        ("OPERATING", "INVESTING"),
        ("OPERATING", "OPERATING"),
    ] {
        let (_app, books) = books_with_assets();
        books.add_account("4902", "49");
        set_class(&books, "1202", depreciation);
        set_class(&books, "4902", gain);
        transfer(&books, "2025-01-01", "1201", "3101", "1000");
        transfer(&books, "2026-01-31", "5201", "1202", "600");
        books.post(
            "2026-02-01",
            &[
                ("1102", "500"),
                ("1202", "600"),
                ("1201", "-1000"),
                ("4902", "-100"),
            ],
        );
        assert_eq!(
            flows(&books),
            "0.000 500.000 0.000",
            "{depreciation} {gain}"
        );
    }
}

#[test]
fn an_entry_counts_as_far_as_its_cash_pays_and_its_reversal_takes_that_back() {
    let (_app, books) = books_with_assets();
    let entries: [(&[(&str, &str)], &str); 6] = [
        // A down payment, with a loan for the rest.
        (
            &[("1201", "1000"), ("1102", "-300"), ("2201", "-700")],
            "0.000 -300.000 0.000",
        ),
        // A loan that is paid out and spent.
        (
            &[
                ("1102", "700"),
                ("2201", "-700"),
                ("1201", "1000"),
                ("1102", "-1000"),
            ],
            "0.000 -1000.000 700.000",
        ),
        // An instalment with its interest.
        (
            &[("2201", "100"), ("5201", "10"), ("1102", "-110")],
            "-10.000 0.000 -100.000",
        ),
        // Capital in cash and in kind.
        (
            &[("1102", "400"), ("1201", "600"), ("3101", "-1000")],
            "0.000 0.000 400.000",
        ),
        // A trade-in.
        (
            &[("1203", "900"), ("1201", "-250"), ("1102", "-650")],
            "0.000 -650.000 0.000",
        ),
        // A move between cash accounts beside a purchase.
        (
            &[("1101", "80"), ("1201", "20"), ("1102", "-100")],
            "0.000 -20.000 0.000",
        ),
    ];
    for (lines, expected) in entries {
        let entry = id(&books.post("2026-03-01", lines));
        assert_eq!(flows(&books), expected, "{lines:?}");
        books.run(
            "journalEntryReverse",
            json!({ "id": entry, "date": "2026-04-01" }),
        );
        assert_eq!(details(&books, YEAR), NOTHING, "{lines:?}");
    }
}

#[test]
fn a_payable_account_with_a_class_of_its_own_counts_once_when_it_is_paid() {
    let (_app, books) = books_with_assets();
    let partner = books.add_partner("Gulf");
    let payable = books.create("account", json!({ "code": "2109", "name": "Owed for assets", "parentId": books.account("21"), "role": "PAYABLE", "cashFlowClass": "INVESTING" }));
    let line = json!({ "unitPrice": "500", "accountId": books.account("1201") });
    let bill = books.issue(json!({ "kind": "BILL", "partnerId": partner, "partnerAccountId": payable, "date": "2026-01-10", "lines": [line] }));
    assert_eq!(details(&books, YEAR), NOTHING);
    let payment = books.receipt(&partner, "2026-02-10", "200", &[(&bill, "200")]);
    books.pay(with(&payment, json!({ "direction": "PAID" })));
    assert_eq!(details(&books, YEAR), ["investing/2109 -200.000"]);
}
