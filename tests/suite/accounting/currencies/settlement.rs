//! Realised differences.

use super::*;

#[test]
fn parts_take_their_share_and_undoing_one_undoes_its_difference() {
    let (_app, books, partner) = start();
    let invoice = books.sell_in(&partner, "2026-03-01", ("USD", "30", "0.30725"));

    // The booked 9.218 goes as 3.073, 3.072 and 3.073, against 3.100, 3.000 and 3.073.
    let payments = ["0.31", "0.3", "0.30725"].map(|rate| {
        books.pay(books.receipt_in(&partner, "2026-03-10", ("USD", "10", rate), &invoice))
    });
    assert_eq!(
        books.inside("invoice", &invoice, "allocations", "amount exchangeGain"),
        ["10.00 0.027", "10.00 -0.072", "10.00 0.000"]
    );
    assert_eq!(
        books.balances_of(["1103", "1102", "4901", "5901"]),
        ["0.000", "9.173", "0.027", "0.072"]
    );

    let first = books
        .inside("invoice", &invoice, "allocations", "id exchangeEntry.id")
        .remove(0);
    let (allocation, entry) = first.split_once(' ').unwrap();
    books.assert_refused(
        "journalEntryReverse",
        json!({ "id": entry }),
        &["WRONG_STATUS id"],
    );
    books.run("allocationUndo", json!({ "id": allocation }));
    books.run("paymentCancel", json!({ "id": payments[1] }));
    assert_eq!(
        books.balances_of(["1103", "4901", "5901"]),
        ["3.045", "0.000", "0.000"]
    );
    assert_eq!(books.foreign_balances("1103"), ["USD 10.00"]);

    books.run("paymentAllocate", json!({ "id": payments[0] }));
    books.run(
        "openItemWriteOff",
        json!({ "input": { "invoiceId": invoice, "accountId": books.account("5201") } }),
    );
    assert_eq!(books.read("invoice", &invoice, "status"), "PAID");
    assert_eq!(
        books.balances_of(["1103", "4901", "5201"]),
        ["0.000", "0.028", "3.073"]
    );
    assert_eq!(books.foreign_balances("1103"), [""; 0]);
}

#[test]
fn an_invoice_is_paid_from_an_account_in_another_currency() {
    let (_app, books, partner) = start();
    let dollars = books.add_bank("1107", "USD");
    let invoice = books.sell_in(&partner, "2026-03-01", ("EUR", "200", "0.33"));
    let half = books.receipt_in(&partner, "2026-03-10", ("EUR", "100", "0.335"), &invoice);

    books.assert_refused(
        "paymentRecord",
        json!({ "input": books.receipt(&partner, "2026-03-10", "33", &[(&invoice, "33")]) }),
        &["INVALID input.allocations.0.invoiceId"],
    );
    books.pay(with(
        half.clone(),
        json!({ "accountId": dollars, "accountAmount": "109.05" }),
    ));
    books.pay(with(half, json!({ "accountAmount": "33.400" })));

    assert_eq!(
        books.balances_of(["1103", "1107", "1102", "4901", "5901"]),
        ["0.000", "33.500", "33.400", "1.000", "0.100"]
    );
    assert_eq!(books.foreign_balances("11"), ["USD 109.05"]);
    books.assert_refused(
        "accountUpdate",
        json!({ "id": dollars, "input": { "currency": "EUR" } }),
        &["IN_USE input.currency"],
    );
}

#[test]
fn netting_keeps_to_one_currency_and_realises_both_sides() {
    let (_app, books, partner) = start();
    books.sell_in(&partner, "2026-03-01", ("USD", "100", "0.3"));
    books.sell(&partner, "2026-03-01", "500");
    let line = json!({ "unitPrice": "60", "accountId": books.account("5201") });
    books.issue(json!({ "kind": "BILL", "partnerId": partner, "date": "2026-03-02", "currency": "USD", "exchangeRate": "0.32", "lines": [line] }));
    books.set_rate("USD", "2026-03-03", "0.31");
    books.assert_refused(
        "nettingExecute",
        json!({ "input": { "partnerId": partner } }),
        &["EXCEEDS_OPEN_AMOUNT input.partnerId"],
    );

    books.run(
        "nettingExecute",
        json!({ "input": { "partnerId": partner, "currency": "USD" } }),
    );

    assert_eq!(
        books.balances_of(["1103", "2101", "4901"]),
        ["512.000", "0.000", "1.200"]
    );
    let held = r#"[{"amount":"40.00","currency":"USD"}]"#;
    let balances = books.query(
        "{ partnerBalances(side: RECEIVABLE) { nodes { foreignBalances { amount currency } } } }",
        json!({}),
    );
    assert_eq!(balances["nodes"][0]["foreignBalances"].to_string(), held);
    let statement = format!(
        r#"partnerStatement(side: RECEIVABLE, partnerId: {partner:?}, from: "2026-01-01", to: "2026-12-31")"#
    );
    assert_eq!(
        books.row(&format!("{statement} > closingForeignBalances"), "amount"),
        "40.00"
    );
    assert_eq!(
        books.table(
            &format!("{statement} > transactions > nodes"),
            "foreignAmount runningBalance"
        ),
        [
            "100.00 30.000",
            "- 530.000",
            "-60.00 511.400",
            "0.00 512.000"
        ]
    );
    for (file, ending) in [
        ("open-items.csv", ",USD,100.00,40.00"),
        ("aging.csv", ",512.000,40.00"),
        ("journal.csv?currency=USD", ",USD,100.00"),
        ("partner-statements.csv", ",30.000,USD,100.00"),
    ] {
        let text = books
            .route(reqwest::Method::GET, &format!("export/{file}"))
            .send()
            .unwrap()
            .text()
            .unwrap();
        assert!(text.lines().any(|line| line.ends_with(ending)), "{text}");
    }
}
