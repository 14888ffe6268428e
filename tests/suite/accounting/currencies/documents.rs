//! What documents in a foreign currency post.

use super::*;

const BOTH: &str = "account.code debit credit currency foreignAmount";

#[test]
fn the_total_is_converted_once_and_spread_over_the_lines() {
    let (_app, books, partner) = start();
    let line = json!({ "unitPrice": "10.00" });

    let invoice = books.issue(json!({ "partnerId": partner, "date": "2026-03-01", "currency": "USD", "exchangeRate": "0.30725", "lines": [line, line, line] }));

    let expected = [
        "1103 9.218 0.000 USD 30.00",
        "4101 0.000 3.073 USD -10.00",
        "4101 0.000 3.072 USD -10.00",
        "4101 0.000 3.073 USD -10.00",
    ];
    assert_eq!(
        books.inside("invoice", &invoice, "journalEntry > lines", BOTH),
        expected
    );
    assert_eq!(
        books.read("invoice", &invoice, "totals.total openAmount"),
        "30.00 30.00"
    );
    assert_eq!(
        (
            books.foreign_balances("1103"),
            books.foreign_balances("4101")
        ),
        (vec!["USD 30.00".to_owned()], vec![])
    );
    books.sell(&partner, "2026-03-02", "5");
    assert_eq!(
        books.find(
            "journalEntries",
            r#"currency: "usd""#,
            "date currency exchangeRate"
        ),
        ["2026-03-01 USD 0.30725"]
    );
    assert_eq!(
        books.find(
            "journalEntries",
            r#"currency: "KWD""#,
            "date currency exchangeRate"
        ),
        ["2026-03-02 KWD 1"]
    );
}

#[test]
fn a_revenue_and_a_manual_entry_are_read_at_their_currencys_scale() {
    let (_app, books, _) = start();
    books.set_rate("JPY", "2026-01-01", "0.00205");
    let input = with(
        books.revenue_input("2026-03-01", "1053"),
        json!({ "currency": "JPY", "taxRateId": books.add_tax("5") }),
    );
    books.assert_refused(
        "revenueCreate",
        json!({ "input": with(input.clone(), json!({ "amount": "1.5" })) }),
        &["TOO_PRECISE input.amount"],
    );

    // 1106 × 0.00205 = 2.2673, and 53 × 0.00205 = 0.10865.
    let revenue = books.approve(input);
    assert_eq!(
        books.read("revenue", &revenue, "taxAmount totalAmount"),
        "53 1106"
    );
    assert_eq!(
        books.inside("revenue", &revenue, "journalEntry > lines", BOTH),
        [
            "1101 2.267 0.000 JPY 1106",
            "4101 0.000 2.158 JPY -1053",
            "2102 0.000 0.109 JPY -53"
        ]
    );

    let input = with(
        books.entry_input(
            "2026-03-01",
            None,
            &[("5201", "10"), ("5201", "10"), ("1101", "-19")],
        ),
        json!({ "currency": "JPY" }),
    );
    let draft = books.create("journalEntry", input);
    books.assert_refused(
        "journalEntryPost",
        json!({ "id": draft }),
        &["UNBALANCED lines"],
    );
    let last = books
        .inside("journalEntry", &draft, "lines", "id")
        .pop()
        .unwrap();
    books.update("journalLine", &last, json!({ "credit": "20" }));
    books.run("journalEntryPost", json!({ "id": draft }));
    assert_eq!(
        books.inside("journalEntry", &draft, "lines", BOTH),
        [
            "5201 0.021 0.000 JPY 10",
            "5201 0.020 0.000 JPY 10",
            "1101 0.000 0.041 JPY -20"
        ]
    );
}

#[test]
fn a_products_price_is_never_taken_for_a_foreign_one() {
    let (_app, books, partner) = start();
    let product = books.create("product", json!({ "name": "Hour", "price": "45" }));
    let input = json!({ "partnerId": partner, "date": "2026-03-01", "currency": "USD", "exchangeRate": "0.3", "lines": [{ "productId": product }] });
    books.assert_refused(
        "invoiceCreate",
        json!({ "input": input }),
        &["INVALID input.lines.0.unitPrice"],
    );
}

#[test]
fn credits_in_parts_undo_an_invoice_in_both_currencies() {
    let (_app, books, partner) = start();
    let line = json!({ "quantity": "3", "unitPrice": "10", "taxRateId": books.add_tax("5") });
    let invoice = books.issue(json!({ "partnerId": partner, "date": "2026-03-01", "currency": "USD", "exchangeRate": "0.30725", "lines": [line] }));
    books.set_rate("USD", "2026-03-02", "0.4");
    let line = books.inside("invoice", &invoice, "lines", "id").concat();

    for _ in 0..3 {
        let note = books.credit(
            &invoice,
            json!({ "date": "2026-03-05", "lines": [{ "lineId": line, "quantity": "1" }] }),
        );
        assert_eq!(
            books.read("invoice", &note, "exchangeRate totals.total"),
            "0.30725 10.50"
        );
    }

    assert_eq!(books.balances_of(["1103", "4101", "2102"]), ["0.000"; 3]);
    assert_eq!(books.balance("4901"), books.balance("5901"));
    assert_eq!(books.read("invoice", &invoice, "status"), "PAID");
}

#[test]
fn deferred_revenue_stays_at_the_rate_that_it_was_booked_at() {
    let (_app, books, partner) = start();
    let line = json!({ "unitPrice": "1200", "serviceStart": "2026-01-01", "serviceEnd": "2026-12-31", "recognition": { "method": "MONTHLY" } });
    let invoice = books.issue(json!({ "partnerId": partner, "date": "2026-01-01", "currency": "USD", "exchangeRate": "0.3", "lines": [line] }));
    books.set_rate("USD", "2026-02-01", "0.35");

    books.run("recognitionRun", json!({ "through": "2026-03-31" }));
    assert_eq!(
        books.revalue("2026-03-31")[0],
        "2026-03-31: 1103 60.000 0.000, 4901 0.000 60.000"
    );
    assert_eq!(books.balances_of(["4101", "2103"]), ["90.000", "270.000"]);

    books.run(
        "invoiceCancel",
        json!({ "id": invoice, "date": "2026-04-02" }),
    );
    assert_eq!(
        books.balances_of(["1103", "4101", "2103", "4901"]),
        ["0.000"; 4]
    );
    assert_eq!(
        books.find(
            "journalLines",
            r#"from: "2026-04-02""#,
            "account.code foreignAmount"
        ),
        ["1103 -1200.00", "2103 900.00", "4101 300.00"]
    );
}
