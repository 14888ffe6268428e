//! What each statement shows.

use super::*;

#[test]
fn an_income_statement_has_columns_a_comparison_a_depth_and_leads_to_its_lines() {
    let (_app, books) = open_books();
    books.create("account", json!({ "code": "4109", "name": "Returns", "parentId": books.account("41"), "nature": "DEBIT" }));
    for (date, amount) in [
        ("2025-03-31", "1"),
        ("2026-01-31", "2"),
        ("2026-03-31", "40"),
        ("2026-04-01", "80"),
    ] {
        transfer(&books, date, "1101", "4101", amount);
    }
    transfer(&books, "2026-04-30", "4109", "1101", "5");
    transfer(&books, "2026-03-01", "5201", "1101", "7");
    let field = |more: &str, inner: &str| {
        format!(
            r#"incomeStatement(from: "2026-03-01", to: "2026-04-30", interval: MONTH, {more}) > {inner}"#
        )
    };

    let expected = [
        "revenue - 0 [40.000,75.000] 115.000 [2.000,0.000]",
        "revenue/4 revenue 1 [40.000,75.000] 115.000 [2.000,0.000]",
        "revenue/41 revenue/4 2 [40.000,75.000] 115.000 [2.000,0.000]",
        "revenue/4101 revenue/41 3 [40.000,80.000] 120.000 [2.000,0.000]",
        "revenue/4109 revenue/41 3 [0.000,-5.000] -5.000 [0.000,0.000]",
    ];
    assert_eq!(
        rows(
            &books,
            &field("comparison: PREVIOUS_PERIOD", "rows"),
            "key parentKey level amounts total comparisonAmounts"
        )[..5],
        expected
    );
    assert_eq!(
        rows(
            &books,
            &field("comparison: PREVIOUS_YEAR, depth: 0", "rows"),
            "nameAr total comparisonTotal"
        ),
        [
            "الإيرادات 115.000 1.000",
            "المصروفات 7.000 0.000",
            "صافي الدخل 108.000 1.000"
        ]
    );
    assert_eq!(
        rows(
            &books,
            &field("depth: 2, includeZeroRows: true", "rows"),
            "code"
        ),
        ["-", "4", "41", "49", "-", "5", "52", "59", "-"]
    );
    assert_eq!(
        rows(
            &books,
            &field("", r#"lines(rowKey: "revenue/41", column: 1) > nodes"#),
            LINES
        ),
        ["4101 0.000 80.000", "4109 5.000 0.000"]
    );
    assert_eq!(
        rows(
            &books,
            &field("", r#"lines(rowKey: "net-income", column: 0) > nodes"#),
            LINES
        ),
        ["5201 7.000 0.000", "4101 0.000 40.000"]
    );
}

#[test]
fn a_reversed_range_or_too_many_columns_is_refused_by_name() {
    let (_app, books) = open_books();
    for (arguments, cause) in [
        (r#"from: "2026-02-01", to: "2026-01-31""#, "after it ends"),
        (
            r#"from: "2016-01-01", to: "2026-01-01", interval: MONTH"#,
            "at most 120 columns",
        ),
    ] {
        let response = books.send(
            &format!("{{ incomeStatement({arguments}) {{ netIncome }} }}"),
            json!({}),
        );
        assert!(
            response["errors"][0]["message"]
                .as_str()
                .unwrap()
                .contains(cause),
            "{response}"
        );
    }
}

#[test]
fn cash_flow_follows_inherited_classes_and_a_move_between_cash_accounts_is_no_flow() {
    let (_app, books) = open_books();
    for (code, parent, class) in [
        ("12", "1", Some("INVESTING")),
        ("1201", "12", None),
        ("1202", "12", Some("OPERATING")),
        ("5902", "59", Some("FINANCING")),
    ] {
        books.update(
            "account",
            &books.add_account(code, parent),
            json!({ "cashFlowClass": class }),
        );
    }
    transfer(&books, "2025-12-31", "1102", "3101", "100");
    for (debit, credit, amount) in [
        ("1102", "3101", "900"),
        ("1101", "1102", "50"),
        ("1201", "1102", "400"),
        ("5201", "1202", "40"),
        ("5902", "1102", "6"),
    ] {
        transfer(&books, "2026-02-01", debit, credit, amount);
    }
    books.sell(&books.add_partner("Gulf"), "2026-03-01", "70");
    let statement = r#"cashFlowStatement(from: "2026-01-01", to: "2026-12-31")"#;
    assert_eq!(
        books.row(
            statement,
            "openingCash operating investing financing exchangeEffect closingCash"
        ),
        "100.000 0.000 -400.000 894.000 0.000 594.000"
    );
    let mut details = rows(&books, &format!("{statement} > rows"), "key total");
    details
        .retain(|row| row.contains(':') || row.find(' ') == row.find('/').map(|slash| slash + 5));
    let expected = [
        "operating:net-income 24.000",
        "operating/1103 -70.000",
        "operating/1202 40.000",
        "operating/5902 6.000",
        "investing/1201 -400.000",
        "financing/3101 900.000",
        "financing/5902 -6.000",
    ];
    assert_eq!(details, expected);
}

#[test]
fn a_ledger_runs_across_pages_and_filters_by_branch_as_the_income_statement_does() {
    let (_app, books) = open_books();
    let branch = books.create("branch", json!({ "name": "Salmiya" }));
    for (date, amount, own) in [
        ("2026-01-31", 1, true),
        ("2026-02-01", 2, true),
        ("2026-02-01", 4, false),
        ("2026-02-01", 8, true),
        ("2026-03-01", 16, true),
    ] {
        books.issue(json!({ "customerName": "A", "date": date, "branchId": own.then_some(&branch), "lines": [{ "unitPrice": amount }] }));
    }
    let february =
        |filter: &str| format!(r#"from: "2026-02-01", to: "2026-02-28", filter: {{ {filter} }}"#);
    let ledger = |filter: &str| {
        format!(
            "generalLedger(accountId: {:?}, {})",
            books.account("4"),
            february(filter)
        )
    };
    let of_branch = format!("branchId: {branch:?}");
    assert_eq!(
        books.row(&ledger(""), "openingBalance totalCredit closingBalance"),
        "1.000 14.000 15.000"
    );
    for (page, expected) in [
        ("first: 1", &["3.000"][..]),
        ("first: 1, page: 2", &["7.000"]),
        ("last: 2", &["7.000", "15.000"]),
    ] {
        let lines = format!("{} > transactions({page}) > nodes", ledger(""));
        assert_eq!(books.table(&lines, "runningBalance"), expected, "{page}");
    }
    assert_eq!(
        books.table(
            &format!("{} > transactions(first: 2, page: 2) > nodes", ledger("")),
            "credit runningBalance"
        ),
        ["8.000 15.000"]
    );
    assert_eq!(
        books.table(
            &format!("{} > transactions(last: 1) > nodes", ledger(&of_branch)),
            "credit runningBalance"
        ),
        ["8.000 11.000"]
    );
    assert_eq!(
        books.row(
            &format!("incomeStatement({})", february(&of_branch)),
            "netIncome"
        ),
        "10.000"
    );
}

#[test]
fn the_tax_report_ties_each_rate_to_the_tax_accounts() {
    let (_app, books) = open_books();
    let (five, zero, partner) = (
        books.add_tax("5"),
        books.add_tax("0"),
        books.add_partner("Gulf"),
    );
    let issue = |kind: &str, line: Value| {
        books.issue(
            json!({ "kind": kind, "partnerId": partner, "date": "2026-01-10", "lines": [line] }),
        )
    };
    issue(
        "SALES_INVOICE",
        json!({ "quantity": 3, "unitPrice": "4.115", "taxRateId": five }),
    );
    issue(
        "SALES_INVOICE",
        json!({ "unitPrice": 9, "taxRateId": zero }),
    );
    issue("CREDIT_NOTE", json!({ "unitPrice": 2, "taxRateId": five }));
    issue(
        "BILL",
        json!({ "unitPrice": 4, "taxRateId": five, "accountId": books.account("5201") }),
    );
    let deferred = issue(
        "SALES_INVOICE",
        json!({ "unitPrice": 60, "taxRateId": five, "recognition": { "method": "MONTHLY", "months": 6 } }),
    );
    books.run(
        "invoiceCancel",
        json!({ "id": deferred, "date": "2026-03-01" }),
    );
    books.approve(with(
        &books.revenue_input("2026-02-01", "100"),
        json!({ "taxRateId": five }),
    ));
    transfer(&books, "2026-03-31", "2102", "1102", "1");

    let report = r#"taxReport(from: "2026-01-01", to: "2026-03-31")"#;
    assert_eq!(
        books.table(
            &format!("{report} > rates"),
            "percent salesBase collected purchaseBase recoverable"
        ),
        [
            "0.0000 9.000 0.000 0.000 0.000",
            "5.0000 110.345 5.517 4.000 0.200"
        ]
    );
    assert_eq!(
        books.table(
            &format!("{report} > accounts"),
            "account.code fromDocuments other movement"
        ),
        ["1105 -0.200 0.000 -0.200", "2102 5.517 -1.000 4.517"]
    );
}

#[test]
fn a_query_lists_what_has_changed_a_period_since_a_report() {
    let (_app, books) = open_books();
    transfer(&books, "2026-01-10", "1101", "4101", "1");
    let instant = books.row(
        r#"incomeStatement(from: "2026-01-01", to: "2026-01-31")"#,
        "knownAt",
    );
    transfer(&books, "2026-01-20", "1101", "4101", "2");
    transfer(&books, "2026-02-01", "1101", "4101", "4");
    assert_eq!(
        books.find(
            "journalEntries",
            &format!(r#"to: "2026-01-31", postedAfter: {instant:?}"#),
            "totalDebit"
        ),
        ["2.000"]
    );
}
