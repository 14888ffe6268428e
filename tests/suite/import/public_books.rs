//! Hack Club's published books (hackclub/ledger, ODC-By), against balances computed by hledger.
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
