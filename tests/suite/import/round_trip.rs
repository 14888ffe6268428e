//! What Mizan writes, Mizan reads back.

use super::*;

#[test]
fn no_piece_of_an_exported_cell_is_a_formula_and_the_text_comes_back() {
    let mut importer = Importer::in_currency("USD");
    importer.load("journal", sample("journal-semicolons.csv"));
    let texts = [
        "a;=2+2;b",
        "a\t@b",
        "a;\"+1\"",
        "list:\n- one",
        "a;'=kept",
        "it's; fine",
    ];
    for text in &texts[1..] {
        let input =
            importer
                .books
                .entry_input("2026-01-06", None, &[("1102", "1"), ("4101", "-1")]);
        importer
            .books
            .post_input(with(&input, json!({ "description": text })));
    }
    let export = importer.books.export("journal.csv");
    let is_formula = |cell: &&str| {
        cell.trim_start_matches(['"', ' '])
            .starts_with(['=', '+', '-', '@'])
    };
    assert_eq!(export.split([';', '\t', '\n']).find(is_formula), None);

    importer.start_again("USD");
    importer.load("journal", export);
    let read = importer.books.query(
        "{ journalEntries(orderBy: NUMBER_ASC) { nodes { description } } }",
        json!({}),
    );
    assert_eq!(
        Vec::from_iter(items(&read["nodes"]).map(|entry| entry["description"].as_str().unwrap())),
        texts
    );
}

#[test]
fn an_exported_journal_keeps_its_references_and_settles_within_each_currency() {
    let importer = Importer::in_currency("USD");
    importer.load("journal", sample("mizan-journal.csv"));
    let books = &importer.books;
    assert_eq!(
        books.row(
            r#"aging(side: RECEIVABLE, asOf: "2026-03-31", bucketDays: [69, 70]) > totals"#,
            "current overdue unapplied"
        ),
        r#"0.00 ["0.00","110.00","0.00"] 0.00"#
    );
    assert_eq!(
        books.find("journalEntries", "", "reference"),
        ["REC-2026-0001", "INV-2026-0002", "INV-2026-0001"]
    );
    assert_eq!(
        books.table(
            r#"accountByCode(code: "1107") > balance > foreignBalances"#,
            "currency amount"
        ),
        ["EUR 40.00"]
    );
}

#[test]
fn an_exported_chart_keeps_its_currencies() {
    let importer = Importer::with_empty_chart();
    importer.load("accounts", sample("mizan-accounts.csv"));
    assert_eq!(
        importer.books.find("accounts", "", "code currency"),
        ["1 -", "11 -", "1107 EUR"]
    );
}

/// EUR 200 is booked at 1.25, revalued at 1.20 and paid at 1.30, into a bank that is then revalued at 1.35. An older
/// invoice of 70 dollars stays open, on the same account unless that is held to euros.
#[test]
fn exchange_differences_and_revaluations_come_back_once() {
    let mut importer = Importer::in_currency("USD");
    for is_held in [false, true] {
        importer.start_again("USD");
        let old = importer.books.clone();
        let held = |code: &str, role: &str| {
            old.create("account", json!({ "code": code, "name": code, "parentId": old.account("11"), "role": role, "currency": "EUR" }))
        };
        let (bank, partner) = (held("1107", "CASH"), old.add_partner("Oak"));
        old.sell(&partner, "2026-01-02", "70");
        if is_held {
            old.update(
                "partner",
                &partner,
                json!({ "receivableAccountId": held("1108", "RECEIVABLE") }),
            );
        }
        let in_euros = |input: &Value, rate: &str| {
            with(input, json!({ "currency": "EUR", "exchangeRate": rate }))
        };
        let invoice = old.issue(in_euros(&json!({ "partnerId": partner, "date": "2026-01-05", "lines": [{ "unitPrice": "200" }] }), "1.25"));
        importer.load(
            "rates",
            "currency,date,rate\nEUR,2026-01-31,1.20\nEUR,2026-02-28,1.35",
        );
        old.run("revaluationRun", json!({ "date": "2026-01-31" }));
        let receipt = with(
            &old.receipt(&partner, "2026-02-10", "200", &[(&invoice, "200")]),
            json!({ "accountId": bank }),
        );
        old.pay(in_euros(&receipt, "1.30"));
        old.run("revaluationRun", json!({ "date": "2026-02-28" }));

        importer.start_over("USD");
        importer.load("accounts", old.export("accounts.csv"));
        importer.load("journal", old.export("journal.csv"));
        let books = &importer.books;
        let figures = |date: &str| {
            let aging = books.row(
                &format!("aging(side: RECEIVABLE, asOf: {date:?}) > totals"),
                "total",
            );
            let [bank, gains, losses] =
                ["1107", "4901", "5901"].map(|code| books.balance_between(code, None, Some(date)));
            format!("{aging} {bank} {gains} {losses}")
        };
        assert_eq!(
            ["2026-01-31", "2026-02-01", "2026-02-28"].map(figures),
            [
                "310.00 0.00 0.00 10.00",
                "320.00 0.00 0.00 0.00",
                "70.00 270.00 20.00 0.00"
            ]
        );
        let partner = &books.find("partners", "", "id")[0];
        assert_eq!(
            books.table(
                &format!("partner(id: {partner:?}) > openItems(side: RECEIVABLE) > nodes"),
                "date openAmount"
            ),
            ["2026-01-02 70.00"]
        );

        importer.start_over("USD");
        importer.load("accounts", old.export("accounts.csv"));
        importer.load(
            "balances?date=2026-02-28",
            old.export("trial-balance.csv?to=2026-02-28&foreignBalances=true"),
        );
        let euros = importer.books.table(
            r#"accountByCode(code: "1107") > balance > foreignBalances"#,
            "currency amount",
        );
        assert_eq!(
            (importer.books.balance("1107").as_str(), euros),
            ("270.00", vec!["EUR 200.00".to_owned()])
        );
    }
}

#[test]
fn what_was_cancelled_settles_nothing_but_its_reversal() {
    let mut importer = Importer::in_currency("USD");
    let old = importer.books.clone();
    let partner = old.add_partner("Oak");
    let open = old.sell(&partner, "2026-01-05", "300");
    let cancelled = old.sell(&partner, "2026-01-10", "175");
    let bounced = old.pay(old.receipt(&partner, "2026-01-15", "100", &[(&open, "100")]));
    old.run(
        "invoiceCancel",
        json!({ "id": cancelled, "date": "2026-01-20" }),
    );
    old.run(
        "paymentCancel",
        json!({ "id": bounced, "date": "2026-01-25" }),
    );

    importer.start_again("USD");
    importer.load("journal", old.export("journal.csv"));
    let partner = &importer.books.find("partners", "", "id")[0];
    let items = format!("partner(id: {partner:?}) > openItems(side: RECEIVABLE) > nodes");
    assert_eq!(
        importer.books.table(&items, "date openAmount"),
        ["2026-01-05 300.00"]
    );
}
