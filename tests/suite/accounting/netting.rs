//! Offsetting what a partner owes against what they are owed.

use super::*;

/// A partner who, from the start of 2026, owes one amount and is owed another.
fn trading_partner(books: &Client, owes: &str, is_owed: &str) -> String {
    let partner = books.add_partner("Al Safat Trading");
    charge(books, &partner, "2026-01-01", "1103", owes);
    charge(
        books,
        &partner,
        "2026-01-01",
        "2101",
        &format!("-{is_owed}"),
    );
    partner
}

fn net(books: &Client, input: Value) -> Value {
    let entry = "journalEntry { number date description lines { account { code } debit credit } }";
    books.ok("nettingExecute", json!({ "input": input }), entry)
}

fn netting_errors(books: &Client, input: Value) -> Vec<String> {
    books.refused("nettingExecute", json!({ "input": input }))
}

#[test]
fn netting_debits_payable_and_credits_receivable() {
    let (_app, books) = open_books();
    let partner = trading_partner(&books, "7000", "5500");

    let entry = net(
        &books,
        json!({ "partnerId": partner, "amount": "3000.000" }),
    );

    assert_eq!(entry["description"], "Netting - Al Safat Trading");
    assert_eq!(
        lines(&entry),
        ["2101 3000.000 0.000", "1103 0.000 3000.000"]
    );
}

#[test]
fn netting_cannot_exceed_the_smaller_balance() {
    let (_app, books) = open_books();
    let partner = trading_partner(&books, "90", "55");
    net(&books, json!({ "partnerId": partner, "amount": "55" }));
    assert_eq!(
        netting_errors(&books, json!({ "partnerId": partner })),
        ["EXCEEDS_OPEN_AMOUNT input.partnerId"]
    );
    charge(&books, &partner, "2026-06-15", "2101", "-50");

    assert_eq!(
        netting_errors(&books, json!({ "partnerId": partner, "amount": "35.001" })),
        ["EXCEEDS_OPEN_AMOUNT input.amount"]
    );
    net(&books, json!({ "partnerId": partner, "amount": "35" }));

    assert_eq!(
        ["1103", "2101"].map(|code| books.balance(code)),
        ["0.000", "15.000"]
    );
}

#[test]
fn simultaneous_nettings_never_pass_the_limit() {
    let (_app, books) = open_books();
    let partner = trading_partner(&books, "90", "55");

    let errors = at_once(2, |_| {
        netting_errors(&books, json!({ "partnerId": partner, "amount": "30" }))
    });

    assert_eq!(errors.concat(), ["EXCEEDS_OPEN_AMOUNT input.amount"]);
    assert_eq!(books.balance("2101"), "25.000");
}

#[test]
fn netting_draws_on_every_account_even_a_promoted_one() {
    let (_app, books) = open_books();
    let partner = trading_partner(&books, "30", "55");
    books.add_account("110301", "1103");
    charge(&books, &partner, "2026-02-01", "110301", "20");

    let entry = net(&books, json!({ "partnerId": partner }));

    assert_eq!(
        lines(&entry),
        [
            "2101 50.000 0.000",
            "1103 0.000 30.000",
            "110301 0.000 20.000"
        ]
    );
}

#[test]
fn a_back_dated_netting_cannot_turn_a_later_balance_negative() {
    let (_app, books) = open_books();
    let partner = trading_partner(&books, "90", "55");
    charge(&books, &partner, "2026-03-01", "1103", "-70");
    charge(&books, &partner, "2026-04-01", "1103", "100");
    let february = json!({ "partnerId": partner, "date": "2026-02-01" });

    assert_eq!(
        netting_errors(&books, with(&february, json!({ "amount": "20.001" }))),
        ["EXCEEDS_OPEN_AMOUNT input.amount"]
    );
    assert_eq!(
        lines(&net(&books, february)),
        ["2101 20.000 0.000", "1103 0.000 20.000"]
    );
}

#[test]
fn today_is_the_date_in_the_companys_time_zone() {
    let (app, books) = open_books();
    let partner = trading_partner(&books, "90", "55");
    app.set_clock("2026-12-31T21:30:00Z");

    let entry = net(&books, json!({ "partnerId": partner }));

    assert_eq!(
        [&entry["date"], &entry["number"]],
        ["2027-01-01", "JE-2027-0001"]
    );
}
