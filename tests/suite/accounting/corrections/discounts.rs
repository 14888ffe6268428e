//! Discounts beside a deposit, and tax that is a cost, foreign or withheld.

use super::*;

/// Posts a sale of 1000 that uses up a deposit, and returns its lines.
fn sale_with_deposit(deposit: &str, discount: Value) -> Vec<String> {
    let (_app, books, partner) = december();
    let lines = json!([{ "unitPrice": 1000 }, { "unitPrice": deposit, "accountId": books.add_account("2104", "21") }]);
    let invoice = books.issue(with(&invoice_of(&partner, "2026-03-01", lines), discount));
    books.posted("invoice", &invoice)
}

const DISCOUNTED: [&str; 3] = [
    "1103 600.000 0.000",
    "4101 0.000 900.000",
    "2104 300.000 0.000",
];

#[test]
fn only_positive_lines_share_a_documents_discount() {
    assert_eq!(
        sale_with_deposit("-300", json!({ "discountAmount": 100 })),
        DISCOUNTED
    );
}

#[test]
fn a_discounted_sale_that_a_deposit_pays_in_full_still_posts() {
    assert_eq!(
        sale_with_deposit("-900", json!({ "discountAmount": 100 })),
        ["4101 0.000 900.000", "2104 900.000 0.000"]
    );
}

#[test]
fn a_documents_percentage_is_taken_of_its_positive_lines() {
    assert_eq!(
        sale_with_deposit("-300", json!({ "discountPercent": 10 })),
        DISCOUNTED
    );
}

#[test]
fn purchase_tax_on_an_expense_or_on_the_lines_own_account_is_not_recoverable() {
    let (_app, books, partner) = december();
    let (tax, salaries, machines) = (
        books.add_tax("5"),
        books.account("5201"),
        books.add_account("1108", "11"),
    );
    let buy = |price: u32, account: &str, tax_account: Option<&str>| {
        let line = json!({ "unitPrice": price, "taxRateId": tax, "accountId": account, "taxAccountId": tax_account });
        books.issue(with(
            &invoice_of(&partner, "2026-03-01", json!([line])),
            json!({ "kind": "BILL" }),
        ))
    };
    let report = || {
        books.row(
            r#"taxReport(from: "2026-01-01", to: "2026-03-31") > totals"#,
            "recoverable payable",
        )
    };
    buy(200, &salaries, Some(&books.add_account("5202", "52")));
    let machine = buy(1000, &machines, Some(&machines));
    assert_eq!(report(), "0.000 0.000");
    books.credit(&machine, credit_net(&books, &machine, "2026-03-02", "100"));
    buy(40, &machines, None);
    assert_eq!(report(), "2.000 -2.000");
}

#[test]
fn foreign_tax_is_converted_once_and_the_net_takes_the_rounding() {
    let (_app, books, partner) = december();
    let tax = books.add_tax("5");
    let in_dollars = json!({ "currency": "USD", "exchangeRate": "0.30725" });
    let lines = json!([{ "unitPrice": 10, "taxRateId": tax }]);
    let invoice = books.issue(with(
        &invoice_of(&partner, "2026-03-01", lines),
        in_dollars.clone(),
    ));
    let earned = ["4101 0.000 3.072", "2102 0.000 0.154"];
    assert_eq!(
        books.posted("invoice", &invoice),
        [&["1103 3.226 0.000"], &earned[..]].concat()
    );
    let taxed = with(&in_dollars, json!({ "taxRateId": tax }));
    let revenue = books.approve(with(&books.revenue_input("2026-03-01", "10"), taxed));
    assert_eq!(books.posted("revenue", &revenue)[1..], earned);
}

#[test]
fn a_refund_withholds_on_the_account_of_its_side() {
    let (_app, books, partner) = december();
    for (purpose, code, parent) in [
        ("WITHHOLDING_RECEIVABLE", "1108", "11"),
        ("WITHHOLDING_PAYABLE", "2108", "21"),
    ] {
        books.add_account(code, parent);
        books.set_default(purpose, code);
    }
    let sale = books.sell(&partner, "2026-03-01", "1000");
    let purchase = books.buy(&partner, "2026-03-01", "1000");
    for (invoice, there, back) in [(sale, "RECEIVED", "PAID"), (purchase, "PAID", "RECEIVED")] {
        let pay = |document: &str, direction: &str| {
            let payment = books.receipt(&partner, "2026-03-05", "1000", &[(document, "1000")]);
            books.pay(with(
                &payment,
                json!({ "direction": direction, "withheldAmount": 50 }),
            ));
        };
        pay(&invoice, there);
        pay(
            &books.credit(&invoice, json!({ "date": "2026-03-05" })),
            back,
        );
        assert_eq!(books.balances_of(["1108", "2108"]), ["0.000"; 2]);
    }
}
