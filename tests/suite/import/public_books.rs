//! Hack Club's published books (hackclub/ledger, ODC-By), against balances computed by hledger.
//! Also other systems' exports, against their stated totals.
//! They are read from the folder that `MIZAN_TEST_DATA` names.

use std::collections::{BTreeMap, BTreeSet};

use super::*;
use crate::hledger;

#[test]
fn hack_clubs_books_give_every_balance_that_hledger_does() {
    let Some(data) = crate::public_data::folder("hack_clubs_books") else {
        return;
    };
    let importer = Importer::with_empty_chart();

    let journal = std::fs::read(data.join("books/hackclub-journal.csv")).unwrap();
    let report = importer.run(&journal, &[], Database::mizan);

    for line in [
        "Entries: 1359",
        "Lines: 2775",
        "Total debits: 724308.23 USD",
        "New accounts: 67",
    ] {
        assert!(report.contains(line), "{report}");
    }
    let mut expected: BTreeMap<String, BTreeMap<String, String>> = BTreeMap::new();
    for row in csv::Reader::from_path(data.join("books/hackclub-balances.csv"))
        .unwrap()
        .records()
    {
        let row = row.unwrap();
        expected
            .entry(row[0].to_owned())
            .or_default()
            .insert(row[1].to_owned(), row[2].to_owned());
    }
    assert_eq!(expected.values().map(BTreeMap::len).sum::<usize>(), 201);
    for (as_of, balances) in expected {
        let sheet = importer.books.row(
            &format!("balanceSheet(asOf: {as_of:?})"),
            "totalAssets totalLiabilities totalEquity",
        );
        let income = importer.books.row(
            &format!("incomeStatement(from: \"2015-01-01\", to: {as_of:?})"),
            "totalRevenue totalExpenses",
        );
        let [assets, liabilities, revenue, expenses] =
            ["Assets", "Liabilities", "Revenue", "Expenses"]
                .map(|root| units(&balances[root].as_str().into()));
        let figures: Vec<i64> = format!("{sheet} {income}")
            .split(' ')
            .map(|text| units(&text.into()))
            .collect();
        assert_eq!(
            figures,
            [
                assets,
                -liabilities,
                -revenue - expenses,
                -revenue,
                expenses
            ]
        );
        if let Some(read) =
            hledger::balances(&importer.books.export(&format!("journal.ledger?to={as_of}")))
        {
            let has_digits = |(_, balance): &(&String, &String)| {
                balance.contains(|digit| ('1'..='9').contains(&digit))
            };
            let expected: Vec<String> = balances
                .iter()
                .filter(has_digits)
                .map(|(path, balance)| format!("{path} {balance} USD"))
                .collect();
            assert_eq!(
                BTreeSet::from_iter(read),
                BTreeSet::from_iter(expected),
                "at {as_of}"
            );
        }
        assert_eq!(
            BTreeMap::from_iter(importer.balances(Some(&as_of))),
            balances,
            "at {as_of}"
        );
    }
}

fn count(report: &Value, list: &str, name: &str) -> usize {
    items(&report[list][name]).count()
}

#[test]
fn quickbooks_books_come_in_whole_and_their_aging_and_cash_flow_tie_to_the_ledger() {
    let Some(data) = crate::public_data::folder("quickbooks_books") else {
        return;
    };
    let importer = Importer::with_empty_chart();
    let file = |name: &str| std::fs::read(data.join(name)).unwrap();
    assert_eq!(
        count(
            &importer.load("accounts", file("charts/quickbooks-account-list.csv")),
            "created",
            "accounts"
        ),
        89
    );
    let report = importer.load("journal", file("exports/quickbooks-journal.csv"));
    assert_eq!(report["totalDebits"], "5284326.02");
    assert_eq!(
        [
            &report["entries"],
            &report["counts"]["Entries skipped for having only zero lines"]
        ],
        [3_769 - 670, 670]
    );
    assert_eq!(
        count(&report, "choices", "Headers whose lines went to a child"),
        11
    );

    let books = &importer.books;
    let total = |role: &str, date: &str| -> i64 {
        let codes = books.find(
            "accounts",
            &format!("role: [{role}], accountType: DETAIL"),
            "code",
        );
        codes
            .iter()
            .map(|code| units(&books.balance_between(code, None, Some(date)).into()))
            .sum()
    };
    assert_eq!(
        books.find("accounts", "role: [CASH]", "name"),
        ["Checking", "Savings"]
    );
    for date in ["2023-06-30", "2024-12-31", "2025-12-31"] {
        for side in ["RECEIVABLE", "PAYABLE"] {
            let partners = books.table(
                &format!("aging(side: {side}, asOf: {date:?}) > partners(first: 1000) > nodes"),
                "amounts.total amounts.unapplied",
            );
            let amounts: Vec<Vec<i64>> = partners
                .iter()
                .map(|row| row.split(' ').map(|amount| units(&amount.into())).collect())
                .collect();
            assert_eq!(
                amounts.iter().map(|row| row[0]).sum::<i64>(),
                total(side, date)
            );
            // No partner has a payment unapplied beside a charge that it could settle.
            assert!(amounts.iter().all(|row| row[1] == 0 || row[1] == row[0]));
        }
        let flows = books.row(
            &format!("cashFlowStatement(from: \"2023-01-01\", to: {date:?})"),
            "operating investing financing",
        );
        assert_eq!(
            flows
                .split(' ')
                .map(|flow| units(&flow.into()))
                .sum::<i64>(),
            total("CASH", date)
        );
    }
}

#[test]
fn a_french_fec_and_three_charts_come_in_with_no_option() {
    let Some(data) = crate::public_data::folder("fec_and_charts") else {
        return;
    };
    let mut importer = Importer::with_empty_chart();
    let mut load = |subject: &str, name: &str| {
        importer.start_over("EUR");
        (
            importer.load(subject, std::fs::read(data.join(name)).unwrap()),
            importer.books.clone(),
        )
    };
    let (report, books) = load("journal", "exports/fec-pipe.txt");
    assert_eq!([&report["entries"], &report["lines"]], [248, 934]);
    assert_eq!(
        (report["totalDebits"].as_str(), books.count("accounts")),
        (Some("225682.23"), 48)
    );

    let (_, books) = load("accounts", "charts/odoo-l10n_kw-accounts.csv");
    let names = books.find("accounts", "", "nameAr");
    assert_eq!(
        [
            names.len(),
            names.iter().filter(|name| *name != "-").count()
        ],
        [136, 129]
    );
    let (report, books) = load("accounts", "charts/erpnext-importer-zh.csv");
    assert_eq!(
        (
            books.count("accounts"),
            count(
                &report,
                "choices",
                "Accounts given their parent's classification"
            )
        ),
        (230, 13)
    );
    assert_eq!(
        load("accounts", "charts/gnucash-account-tree-de.csv")
            .1
            .count("accounts"),
        65
    );
}
