//! An account is held by what is still open on it, and a header takes only the lines that wind that down.

use super::*;

#[test]
fn a_header_takes_no_new_exchange_gain_but_gives_back_an_old_one() {
    let (_app, books, partner) = december();
    let [paid, open] =
        [(); 2].map(|()| books.sell_in(&partner, "2026-03-01", ("USD", "100", "0.3")));
    let receipt_of =
        |invoice: &str| books.receipt_in(&partner, "2026-03-20", ("USD", "100", "0.31"), invoice);
    let receipt = books.pay(receipt_of(&paid));
    books.add_account("490101", "4901");
    books.set_rate("USD", "2026-03-31", "0.31");
    for (name, arguments) in [
        ("paymentRecord", json!({ "input": receipt_of(&open) })),
        ("revaluationRun", json!({ "date": "2026-03-31" })),
    ] {
        let message = books.refusal_message(name, arguments);
        assert!(message.contains("default EXCHANGE_GAIN"), "{message}");
    }
    books.run("paymentCancel", json!({ "id": receipt }));
    assert_eq!(books.balance("4901"), "0.000");
}

#[test]
fn a_header_keeps_what_its_schedules_and_accruals_still_hold() {
    let (_app, books, partner) = december();
    books.issue(deferred_sale(
        "2026-01-01",
        "600",
        over("MONTHLY", "2026-01-01", "2026-06-30"),
    ));
    transfer(&books, "2026-01-01", "1101", "2103", "50");
    let accrual = accrue(&books, json!({}));
    books.add_account("210301", "2103");
    books.add_account("110401", "1104");
    for (lines, field) in [
        ([("2103", "600"), ("210301", "-600")], "lines.0"),
        ([("2103", "50.001"), ("210301", "-50.001")], "lines.0"),
        ([("110401", "500"), ("1104", "-500")], "lines.1"),
    ] {
        assert_eq!(
            posting_errors(&books, &lines),
            [format!("ACCOUNT_NOT_POSTABLE input.{field}.accountId")]
        );
    }
    transfer(&books, "2026-03-01", "2103", "210301", "50");
    recognize(&books, "2026-06-30");
    books.issue(billing(&partner, "2026-03-10", &accrual, "500"));
    assert_eq!(
        books.balances_of(["2103", "210301", "1104", "110401"]),
        ["50.000", "50.000", "0.000", "0.000"]
    );
}

#[test]
fn moving_a_debt_to_a_child_settles_the_headers_items_and_keeps_its_age() {
    let (_app, books, partner) = december();
    let invoice = books.sell(&partner, "2026-01-10", "100");
    books.buy(&partner, "2026-01-10", "70");
    books.add_account("110301", "1103");
    books.add_account("210101", "2101");
    let moved = books.post_for(
        &partner,
        "2026-03-01",
        &[("110301", "100"), ("1103", "-100")],
    );
    let draft = books.entry_input(
        "2026-03-01",
        Some(&partner),
        &[("2101", "70"), ("210101", "-70")],
    );
    books.run(
        "journalEntryPost",
        json!({ "id": books.create("journalEntry", draft) }),
    );
    assert_eq!(
        aging(&books, "RECEIVABLE", "2026-03-01"),
        "0.000 100.000 0.000"
    );
    assert_eq!(aging(&books, "PAYABLE", "2026-03-01"), "0.000 70.000 0.000");
    books.run("journalEntryReverse", json!({ "id": id(&moved) }));
    assert_eq!(books.read("invoice", &invoice, "openAmount"), "100.000");
}

#[test]
fn only_a_default_that_needs_cash_holds_that_role() {
    let (_app, books, partner) = december();
    let deposits = books.create("account", json!({ "code": "1107", "name": "Deposits", "parentId": books.account("11"), "role": "CASH" }));
    let line = json!([{ "unitPrice": 500, "accountId": deposits }]);
    books.issue(with(
        &invoice_of(&partner, "2026-01-10", line),
        json!({ "kind": "BILL" }),
    ));
    let sale = invoice_of(&partner, "2026-01-11", json!([{ "unitPrice": 5 }]));
    cancel(
        &books,
        &books.issue(with(&sale, json!({ "cashAccountId": deposits }))),
        None,
    );
    books.create(
        "product",
        json!({ "name": "Deposit", "purchaseAccountId": deposits }),
    );
    books.update("account", &deposits, json!({ "role": null }));
    let statement = r#"cashFlowStatement(from: "2026-01-01", to: "2026-12-31")"#;
    assert_eq!(books.row(statement, "closingCash"), "0.000");

    let bank = json!({ "id": books.account("1102"), "input": { "role": null } });
    assert!(
        books
            .refusal_message("accountUpdate", bank)
            .contains("default BANK")
    );
}

#[test]
fn a_credit_opens_no_item_on_a_header_that_its_invoice_never_used() {
    let (_app, books, partner) = december();
    let lines = json!([{ "unitPrice": 100 }, { "unitPrice": -100, "accountId": books.add_account("2104", "21") }]);
    let invoice = books.issue(invoice_of(&partner, "2026-03-01", lines));
    books.add_account("110301", "1103");
    let credit =
        json!({ "id": invoice, "input": returning(&books, &invoice, "2026-03-02", &[(0, 1)]) });
    assert!(
        books
            .refusal_message("invoiceCredit", credit)
            .contains("default RECEIVABLE")
    );
}
