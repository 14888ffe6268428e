//! Balances for any dates, and the trial balance.

use chrono::{Days, NaiveDate};

use super::*;

#[test]
fn a_contra_account_reduces_its_parent() {
    let (_app, books) = open_books();
    let allowance = json!({ "code": "1190", "name": "Allowance", "nature": "CREDIT", "parentId": books.account("11") });
    books.create("account", allowance);

    transfer(&books, "2026-01-01", "1101", "3101", "100");
    transfer(&books, "2026-01-02", "5201", "1190", "30");

    assert_eq!(books.balance("1190"), "30.000");
    assert_eq!(
        books.table(
            "accountTree",
            "code balance.totalDebit balance.totalCredit balance.balance"
        ),
        [
            "1 100.000 30.000 70.000",
            "2 0.000 0.000 0.000",
            "3 0.000 100.000 100.000",
            "4 0.000 0.000 0.000",
            "5 30.000 0.000 30.000"
        ]
    );
}

#[test]
fn a_balance_between_any_dates_is_the_sum_of_its_lines() {
    let (_app, books) = open_books();
    let mut random = fastrand::Rng::with_seed(2026);
    // The edges of months and years are where period totals meet.
    let days: Vec<NaiveDate> = (2023..=2025)
        .flat_map(|year| {
            [1, 2, 3, 12].map(|month| NaiveDate::from_ymd_opt(year, month, 1).unwrap())
        })
        .flat_map(|first| [first - Days::new(1), first, first + Days::new(14)])
        .collect();
    let sales: Vec<(NaiveDate, u32)> = (0..40)
        .map(|_| (*random.choice(&days).unwrap(), random.u32(1..1000)))
        .collect();
    for (date, amount) in &sales {
        transfer(
            &books,
            &date.to_string(),
            "1101",
            "4101",
            &amount.to_string(),
        );
    }

    for _ in 0..100 {
        let mut ends = [(); 2].map(|()| *random.choice(&days).unwrap());
        ends.sort();
        let [from, to] = ends.map(|end| (random.u8(..5) > 0).then_some(end));
        let is_within =
            |date| from.is_none_or(|from| from <= date) && to.is_none_or(|to| date <= to);
        let sum: u32 = sales
            .iter()
            .filter(|sale| is_within(sale.0))
            .map(|sale| sale.1)
            .sum();

        let [from, to] = [from, to].map(|end| end.map(|date| date.to_string()));
        assert_eq!(
            books.balance_between("4", from.as_deref(), to.as_deref()),
            format!("{sum}.000"),
            "{from:?} to {to:?}"
        );
    }
}

#[test]
fn an_accounts_lines_are_those_posted_between_its_dates() {
    let (_app, books) = open_books();
    transfer(&books, "2026-03-31", "5201", "1101", "3");
    transfer(&books, "2026-02-28", "1101", "4101", "1");
    transfer(&books, "2026-03-01", "1101", "4101", "2");
    books.create("journalEntry", cash_sale(&books));

    let march = r#"accountByCode(code: "1101") > lines(from: "2026-03-01", to: "2026-03-31", orderBy: DATE_ASC) > nodes"#;
    assert_eq!(
        books.table(march, "date debit credit"),
        ["2026-03-01 2.000 0.000", "2026-03-31 0.000 3.000"]
    );
}

#[test]
fn the_trial_balance_runs_from_opening_through_movement_to_closing() {
    let (_app, books) = open_books();
    transfer(&books, "2026-01-31", "1101", "3101", "1000");
    transfer(&books, "2026-02-01", "1101", "4101", "300");
    transfer(&books, "2026-02-28", "5201", "1101", "120");
    transfer(&books, "2026-03-01", "5201", "1101", "9");

    let february = r#"trialBalance(from: "2026-02-01", to: "2026-02-28")"#;
    let columns = "openingDebit openingCredit totalDebit totalCredit closingDebit closingCredit";
    let rows = books.table(
        &format!("{february} > rows"),
        &format!("account.code {columns}"),
    );

    for row in [
        "1101 1000.000 0.000 300.000 120.000 1180.000 0.000",
        "3101 0.000 1000.000 0.000 0.000 0.000 1000.000",
        "4101 0.000 0.000 0.000 300.000 0.000 300.000",
        "5201 0.000 0.000 120.000 0.000 120.000 0.000",
    ] {
        assert!(rows.iter().any(|actual| actual == row), "{row} in {rows:?}");
    }
    assert_eq!(
        books.row(february, columns),
        "1000.000 1000.000 420.000 420.000 1300.000 1300.000"
    );
}

#[test]
fn known_at_reproduces_a_report_after_a_back_dated_entry() {
    let (_app, books) = open_books();
    transfer(&books, "2026-01-20", "1101", "4101", "10");
    let known_at = books.row(r#"trialBalance(to: "2026-01-31")"#, "knownAt");

    transfer(&books, "2026-01-10", "1101", "4101", "5");

    let then = format!(r#"trialBalance(to: "2026-01-31", knownAt: {known_at:?})"#);
    assert_eq!(books.row(&then, "closingDebit"), "10.000");
    assert_eq!(
        books.row(r#"trialBalance(to: "2026-01-31")"#, "closingDebit"),
        "15.000"
    );
}

#[test]
fn a_promoted_account_shows_its_own_lines_apart_in_the_trial_balance() {
    let (_app, books) = open_books();
    transfer(&books, "2026-01-05", "5201", "1101", "45");
    books.add_account("520101", "5201");
    transfer(&books, "2026-01-06", "520101", "1101", "5");

    let rows = books.table(
        "trialBalance(to: \"2026-12-31\") > rows",
        "account.code closingDebit own.closingDebit",
    );

    assert_eq!(
        rows[rows.len() - 2..],
        ["5201 50.000 45.000", "520101 5.000 5.000"]
    );
}
