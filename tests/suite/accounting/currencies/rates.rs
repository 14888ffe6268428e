//! The table of rates, and the rate that a document takes from it.

use super::*;

#[test]
fn a_document_takes_the_latest_rate_by_its_date_and_keeps_it() {
    let (_app, books, partner) = start();
    books.set_rate("usd", "2026-01-01", "0.3");
    books.set_rate("USD", "2026-02-01", "0.3072500001");
    let input = json!({ "partnerId": partner, "date": "2026-01-31", "currency": "USD", "lines": [{ "unitPrice": "10" }] });
    let invoice = books.create("invoice", input);
    let rate = || books.read("invoice", &invoice, "currency exchangeRate");
    assert_eq!(rate(), "USD 0.3");

    books.set_rate("USD", "2026-01-01", "0.31");
    books.update("invoice", &invoice, json!({ "notes": "Checked" }));
    assert_eq!(rate(), "USD 0.3");
    books.update("invoice", &invoice, json!({ "date": "2026-02-01" }));
    assert_eq!(rate(), "USD 0.3072500001");
    books.update("invoice", &invoice, json!({ "exchangeRate": "0.35" }));
    books.update("invoice", &invoice, json!({ "date": "2026-01-15" }));
    assert_eq!(rate(), "USD 0.35");
    books.update("invoice", &invoice, json!({ "exchangeRate": null }));
    assert_eq!(rate(), "USD 0.31");
    books.assert_refused(
        "invoiceUpdate",
        json!({ "id": invoice, "input": { "currency": null } }),
        &["INVALID input.lines"],
    );

    assert_eq!(
        books.find("exchangeRates", r#"currency: "USD""#, "date rate"),
        ["2026-02-01 0.3072500001", "2026-01-01 0.31"]
    );
    let first = books.row(
        r#"exchangeRateOn(currency: "USD", date: "2026-01-20")"#,
        "id",
    );
    books.run("exchangeRateDelete", json!({ "id": first }));
    assert_eq!(
        books.find("auditEvents", &format!("recordId: {first:?}"), "action"),
        ["DELETED", "UPDATED", "CREATED"]
    );
    assert_eq!(rate(), "USD 0.31");
}

#[test]
fn a_bad_rate_or_currency_is_refused_with_the_currency_and_the_date() {
    let (_app, books, partner) = start();
    books.set_rate("EUR", "2026-03-02", "0.33");
    let dollars = books.add_bank("1107", "USD");
    let invoice =
        json!({ "partnerId": partner, "date": "2026-03-01", "lines": [{ "unitPrice": "10" }] });
    let entry = books.entry_input("2026-03-01", None, &[("1101", "10"), ("3101", "-10")]);
    let (revenue, receipt) = (
        books.revenue_input("2026-03-01", "10"),
        books.receipt(&partner, "2026-03-01", "10", &[]),
    );

    for (name, input) in [
        ("invoiceCreate", invoice),
        ("journalEntryCreate", entry),
        ("revenueCreate", revenue),
        ("paymentRecord", receipt.clone()),
    ] {
        for (currency, rate, code) in [
            ("EUR", None, "NOT_FOUND"),
            ("EUR", Some("0"), "INVALID"),
            ("EUR", Some("-0.33"), "INVALID"),
            ("EUR", Some("0.00000000001"), "TOO_PRECISE"),
            ("EUR", Some("100000000"), "INVALID"),
            ("ZZZ", Some("1"), "INVALID"),
            ("KWD", Some("2"), "INVALID"),
        ] {
            let error = books.first_error(
                name,
                with(
                    input.clone(),
                    json!({ "currency": currency, "exchangeRate": rate }),
                ),
            );
            assert!(
                error.starts_with(code) && error.contains(currency) && error.contains("2026-03-01"),
                "{name}: {error}"
            );
        }
    }
    assert_eq!(
        books.first_error(
            "paymentRecord",
            with(
                receipt,
                json!({ "currency": "EUR", "exchangeRate": "0.33", "accountId": dollars })
            )
        ),
        "ACCOUNT_NOT_POSTABLE Account 1107 (Bank in USD) is held in USD, so it takes no EUR on 2026-03-01."
    );
    books.assert_refused(
        "companyUpdate",
        json!({ "input": { "currency": "USD" } }),
        &["IN_USE input.currency"],
    );
    assert_eq!(books.count("journalEntries"), 0);
}

#[test]
fn rates_are_imported_from_a_table_all_or_nothing() {
    let (_app, books, _) = start();
    let upload = |content: &'static str| {
        let response = books
            .route(reqwest::Method::POST, "import/rates")
            .body(content)
            .send()
            .unwrap();
        (
            response.status().as_u16(),
            response.json::<Value>().unwrap(),
        )
    };

    let (status, answer) = upload(
        "date,currency,rate\n2026-01-01,USD,0.3\n2026-01-01,USD,0.4\n2026-01-01,EUR,0\n2026-01-01,EURO,1",
    );
    assert_eq!(
        (
            status,
            items(&answer["problems"])
                .map(|problem| problem["row"].as_i64().unwrap())
                .collect()
        ),
        (422, vec![3, 4, 5])
    );
    assert_eq!(books.count("exchangeRates"), 0);

    let (_, report) = upload(
        "Daily rates\nCurrency;Date;Exchange rate\nUSD;25/01/2026;0,30725\nJPY;01/02/2026;0,0019876543",
    );
    assert_eq!(report["counts"], json!({ "Rates added": 2 }));
    assert_eq!(
        books.find("exchangeRates", "", "currency date rate"),
        ["JPY 2026-02-01 0.0019876543", "USD 2026-01-25 0.30725"]
    );
}
