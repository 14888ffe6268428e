//! Unrealised differences.

use super::*;

fn aged(books: &Client, date: &str) -> [String; 2] {
    [
        books.row(
            &format!("aging(side: RECEIVABLE, asOf: {date:?}) > totals"),
            "total",
        ),
        books.balance_between("1103", None, Some(date)),
    ]
}

#[test]
fn a_loss_at_month_end_is_reversed_and_the_gain_is_booked_once() {
    let (_app, books, partner) = start();
    let invoice = books.sell_in(&partner, "2026-03-10", ("EUR", "200", "0.33125"));
    assert_eq!(books.balance("1103"), "66.250");
    let preview = r#"revaluationPreview(date: "2026-03-31")"#;
    assert_eq!(
        books.row(&format!("{preview} > userErrors"), "message"),
        "EUR has no rate on or before 2026-03-31. Add one with exchangeRateSet."
    );
    books.set_rate("EUR", "2026-03-31", "0.330");
    assert_eq!(
        books.row(
            &format!("{preview} > lines"),
            "foreignAmount exchangeRate carriedAmount gain"
        ),
        "200.00 0.33 66.250 -0.250"
    );

    assert_eq!(
        books.revalue("2026-03-31"),
        [
            "2026-03-31: 1103 0.000 0.250, 5901 0.250 0.000",
            "2026-04-01: 1103 0.250 0.000, 5901 0.000 0.250"
        ]
    );
    assert_eq!(books.revalue("2026-03-31"), [""; 0]);
    books.pay(books.receipt_in(&partner, "2026-04-20", ("EUR", "200", "0.335"), &invoice));

    assert_eq!(
        books.balances_of(["1103", "1102", "4901", "5901"]),
        ["0.000", "67.000", "0.750", "0.000"]
    );
    assert_eq!(books.foreign_balances("1103"), [""; 0]);
    assert_eq!(
        (aged(&books, "2026-03-31"), aged(&books, "2026-04-01")),
        (
            ["66.000"; 2].map(String::from),
            ["66.250"; 2].map(String::from)
        )
    );
}

#[test]
fn a_second_run_posts_only_what_back_dating_changed() {
    let (_app, books, partner) = start();
    let invoice = books.sell_in(&partner, "2026-03-10", ("EUR", "200", "0.33125"));
    books.set_rate("EUR", "2026-03-31", "0.330");
    books.revalue("2026-03-31");

    books.pay(books.receipt_in(&partner, "2026-03-20", ("EUR", "200", "0.335"), &invoice));
    assert_eq!(aged(&books, "2026-03-31"), ["-0.250"; 2]);

    assert_eq!(
        books.revalue("2026-03-31")[0],
        "2026-03-31: 1103 0.250 0.000, 5901 0.000 0.250"
    );
    assert_eq!(aged(&books, "2026-03-31"), ["0.000"; 2]);
    let adjustment = books
        .find("journalLines", r#"from: "2026-03-31""#, "id")
        .remove(0);
    books.assert_refused(
        "journalLineAllocate",
        json!({ "id": adjustment }),
        &["INVALID id"],
    );
    books.run("booksLock", json!({ "through": "2026-03-31" }));
    books.assert_refused(
        "revaluationRun",
        json!({ "date": "2026-03-31" }),
        &["PERIOD_CLOSED date"],
    );
}

#[test]
fn that_of_foreign_cash_stands_so_an_emptied_account_ends_at_zero() {
    let (_app, books, _) = start();
    let dollars = books.add_bank("1107", "USD");
    books.set_rate("USD", "2026-01-01", "0.3");
    books.post_input(with(
        books.entry_input("2026-01-05", None, &[("1107", "1000"), ("3101", "-1000")]),
        json!({ "currency": "USD" }),
    ));
    books.set_rate("USD", "2026-01-31", "0.31");
    assert_eq!(
        books.revalue("2026-01-31"),
        ["2026-01-31: 1107 10.000 0.000, 4901 0.000 10.000"]
    );

    let lines = json!([{ "accountId": books.account("1102"), "debit": "304" }, { "accountId": dollars, "credit": "304", "currency": "USD", "foreignAmount": "1000" }]);
    books
        .post_input(json!({ "date": "2026-02-10", "description": "Dollars sold", "lines": lines }));
    assert_eq!(
        books.revalue("2026-02-28"),
        ["2026-02-28: 1107 0.000 6.000, 5901 6.000 0.000"]
    );

    assert_eq!(
        (books.balance("1107"), books.foreign_balances("1107")),
        ("0.000".to_owned(), vec![])
    );
    for (to, expected) in [
        ("2026-01-31", "0.000 300.000 10.000 310.000"),
        ("2026-02-28", "0.000 300.000 4.000 304.000"),
    ] {
        assert_eq!(
            books.row(
                &format!(r#"cashFlowStatement(from: "2026-01-01", to: {to:?})"#),
                "operating financing exchangeEffect closingCash"
            ),
            expected
        );
    }
    let behind = r#"cashFlowStatement(from: "2026-01-01", to: "2026-02-28") > lines(rowKey: "exchange-effect") > nodes"#;
    assert_eq!(
        books.table(behind, "debit credit"),
        ["10.000 0.000", "0.000 6.000"]
    );
}

/// 2,100 items of EUR 10 are booked at 3.000 each, and then one of USD 10 at 3.000.
#[test]
fn many_items_are_revalued_in_parts_and_a_missing_rate_refuses_them_all() {
    let (_app, books, partner) = start();
    let item = json!({ "accountId": books.account("1103"), "partnerId": partner, "debit": "10" });
    for (currency, count) in [("EUR", 2_100), ("USD", 1)] {
        let mut lines = vec![item.clone(); count];
        lines.push(
            json!({ "accountId": books.account("4101"), "credit": (10 * count).to_string() }),
        );
        let input = json!({
            "date": "2026-03-10", "description": "Sales", "currency": currency, "exchangeRate": "0.3", "lines": lines,
        });
        books.run(
            "journalEntryCreate",
            json!({ "input": input, "post": true }),
        );
    }
    let run = || {
        let selection = "journalEntries { date }";
        books.mutate("revaluationRun", json!({ "date": "2026-03-31" }), selection)
    };
    let figures = || {
        ["1103", "4901", "5901"].map(|code| books.balance_between(code, None, Some("2026-03-31")))
    };

    books.set_rate("EUR", "2026-03-31", "0.33");
    assert_eq!(
        run()["userErrors"][0]["message"],
        "USD has no rate on or before 2026-03-31. Add one with exchangeRateSet."
    );
    assert_eq!(books.count("journalEntries"), 2);

    // Two runs at once take turns, and between them post each item once.
    books.set_rate("USD", "2026-03-31", "0.29");
    let runs = at_once(2, |_| items(&run()["journalEntries"]).count());
    assert_eq!(runs[0] + runs[1], 4);
    assert_eq!(figures(), ["6932.900", "630.000", "0.100"]);

    books.set_rate("EUR", "2026-03-31", "0.28");
    run();
    assert_eq!(figures(), ["5882.900", "0.000", "420.100"]);
    assert_eq!(
        books.balances_of(["1103", "4901", "5901"]),
        ["6303.000", "0.000", "0.000"]
    );
}
