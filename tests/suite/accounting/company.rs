//! The company's settings, its users and its languages.

use super::*;

#[test]
fn the_default_accounts_point_into_the_default_chart() {
    let (_app, books) = open_books();

    let defaults = books.table(
        "company > defaultAccounts",
        "purpose account.code account.nameEn",
    );

    for default in [
        "RECEIVABLE 1103 Accounts Receivable",
        "ACCRUED_REVENUE 1104 Accrued Revenue",
        "TAX_RECOVERABLE 1105 Tax Recoverable",
        "PAYABLE 2101 Accounts Payable",
        "TAX_PAYABLE 2102 Tax Payable",
        "UNEARNED_REVENUE 2103 Unearned Revenue",
        "RETAINED_EARNINGS 3102 Retained Earnings",
        "EXCHANGE_GAIN 4901 Exchange Gains",
        "EXCHANGE_LOSS 5901 Exchange Losses",
    ] {
        assert!(defaults.iter().any(|row| row == default), "{default}");
    }
}

#[test]
fn settings_change_together_or_not_at_all() {
    let (_app, books) = open_books();
    let settings = || {
        books.row(
            "company",
            "nameAr currency currencyDecimals timeZone fiscalYearStartMonth taxRounding",
        )
    };
    let input = json!({ "nameAr": "ميزان", "currency": "USD", "timeZone": "Europe/Paris", "fiscalYearStartMonth": 4, "taxRounding": "PER_LINE" });
    let payable = json!([{ "purpose": "PAYABLE", "accountId": books.account("1101") }]);

    for (change, error) in [
        (json!({ "currency": "ABC" }), "INVALID input.currency"),
        (
            json!({ "timeZone": "Kuwait City" }),
            "INVALID input.timeZone",
        ),
        (
            json!({ "fiscalYearStartMonth": 13 }),
            "INVALID input.fiscalYearStartMonth",
        ),
        (
            json!({ "defaultAccounts": payable }),
            "INVALID input.defaultAccounts.0.accountId",
        ),
    ] {
        books.assert_refused(
            "companyUpdate",
            json!({ "input": with(&input, change) }),
            &[error],
        );
    }
    assert_eq!(settings(), "- KWD 3 Asia/Kuwait 1 PER_DOCUMENT");

    books.run("companyUpdate", json!({ "input": input }));
    assert_eq!(settings(), "ميزان USD 2 Europe/Paris 4 PER_LINE");
}

#[test]
fn the_currency_is_fixed_once_there_is_an_entry() {
    let (_app, books) = open_books();
    books.create("journalEntry", cash_sale(&books));

    books.assert_refused(
        "companyUpdate",
        json!({ "input": { "currency": "USD" } }),
        &["IN_USE input.currency"],
    );
}

#[test]
fn a_user_is_recorded_once_from_the_token() {
    let (_app, books) = open_books();

    at_once(3, |_| books.as_user("clerk").add_partner("Al Safat"));

    let users = books.table("users > nodes", "subject");
    assert_eq!(users.iter().filter(|user| *user == "clerk").count(), 1);
}

#[test]
fn names_and_labels_follow_the_callers_language() {
    let (_app, books) = open_books();
    books.add_account("1190", "11");
    let shown = |language, code: &str| {
        books.in_language(language).read(
            "account",
            &books.account(code),
            "name classificationLabel",
        )
    };

    assert_eq!(shown("ar-KW", "1103"), "المدينون الأصول");
    assert_eq!(shown("en;q=0.5, ar", "1103"), "المدينون الأصول");
    assert_eq!(shown("fr", "1103"), "Accounts Receivable Assets");
    assert_eq!(shown("ar", "1190"), "Account 1190 الأصول");
}

#[test]
fn the_default_cash_account_keeps_its_role() {
    let (_app, books) = open_books();

    let arguments = json!({ "id": books.account("1101"), "input": { "role": null } });

    books.assert_refused("accountUpdate", arguments, &["IN_USE input.role"]);
}
