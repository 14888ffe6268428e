//! What undoes or corrects an amount takes its account, dimensions and booked value from the lines that posted it.

use super::*;

#[test]
fn a_credit_of_a_billed_accrual_comes_off_the_revenue_that_was_accrued() {
    let (_app, books, partner) = december();
    let north = books.create("branch", json!({ "name": "North" }));
    let earned = json!({ "revenueAccountId": books.add_account("4102", "41"), "branchId": north });
    for (billed, beyond) in [("500", None), ("600", Some("4101 100.000 0.000"))] {
        let accrual = accrue(&books, earned.clone());
        let invoice = books.issue(billing(&partner, "2026-02-10", &accrual, billed));
        let note = books.credit(&invoice, json!({ "date": "2026-03-01" }));
        let expected = Vec::from_iter(["4102 500.000 0.000"].into_iter().chain(beyond));
        assert_eq!(books.posted("invoice", &note)[1..], expected);
        assert_eq!(
            books.read("revenue", &accrual, "schedule.unbilledAmount"),
            "0.000"
        );
    }
    assert_eq!(books.balances_of(["1104", "4101", "4102"]), ["0.000"; 3]);
    for by in ["CATEGORY", "BRANCH", "PARTNER"] {
        let rows = breakdown(&books, &format!("by: {by}"), "total");
        assert!(rows.iter().all(|total| total == "0.000"), "{by}: {rows:?}");
    }
    let cleared = format!("accountId: {:?}", books.account("1104"));
    assert_eq!(
        books.find("journalLines", &cleared, "branch.name"),
        ["North"; 4]
    );
}

fn gains_and_losses(books: &Client, from: &str, to: &str) -> [String; 2] {
    ["4901", "5901"].map(|code| books.balance_between(code, Some(from), Some(to)))
}

fn buy_dollars(books: &Client) {
    let line = json!({ "accountId": books.add_bank("1106", "USD"), "debit": 3000, "currency": "USD", "foreignAmount": 10000 });
    let capital = json!({ "accountId": books.account("3101"), "credit": 3000 });
    books.post_input(
        json!({ "date": "2026-03-01", "description": "Dollars", "lines": [line, capital] }),
    );
}

fn revalue_at(books: &Client, date: &str, rate: &str) {
    books.set_rate("USD", date, rate);
    books.revalue(date);
}

#[test]
fn a_revaluation_at_a_corrected_rate_is_as_if_only_that_had_been_run() {
    let (app, books, partner) = december();
    books.sell_in(&partner, "2026-03-01", ("USD", "10000", "0.3"));
    let with_bank = app.company();
    buy_dollars(&with_bank);
    for books in [books, with_bank] {
        revalue_at(&books, "2026-03-31", "3.05");
        revalue_at(&books, "2026-03-31", "0.305");
        assert_eq!(
            gains_and_losses(&books, "2026-03-01", "2026-03-31"),
            ["50.000", "0.000"]
        );
        revalue_at(&books, "2026-03-31", "0.298");
        assert_eq!(
            gains_and_losses(&books, "2026-03-01", "2026-03-31"),
            ["0.000", "20.000"]
        );
    }
}

#[test]
fn correcting_an_accounts_revaluation_corrects_the_later_ones() {
    let (_app, books, _) = december();
    buy_dollars(&books);
    revalue_at(&books, "2026-03-31", "3.05");
    revalue_at(&books, "2026-04-30", "0.307");
    revalue_at(&books, "2026-03-31", "0.305");
    assert_eq!(
        gains_and_losses(&books, "2026-04-01", "2026-04-30"),
        ["20.000", "0.000"]
    );
    assert_eq!(books.balance("1106"), "3070.000");
}

#[test]
fn a_back_dated_receipt_takes_back_the_loss_that_a_revaluation_posted() {
    let (_app, books, partner) = december();
    let invoice = books.sell_in(&partner, "2026-03-01", ("EUR", "200", "0.33125"));
    books.set_rate("EUR", "2026-03-31", "0.33");
    books.revalue("2026-03-31");
    books.pay(books.receipt_in(&partner, "2026-03-20", ("EUR", "200", "0.335"), &invoice));
    books.revalue("2026-03-31");
    assert_eq!(
        gains_and_losses(&books, "2026-03-01", "2026-03-31"),
        ["0.750", "0.000"]
    );
}

#[test]
fn a_cancelled_payment_takes_its_gain_from_the_account_that_got_it() {
    let (_app, books, partner) = december();
    let invoice = books.sell_in(&partner, "2026-03-01", ("USD", "100", "0.3"));
    let receipt =
        books.pay(books.receipt_in(&partner, "2026-03-20", ("USD", "100", "0.31"), &invoice));
    books.add_account("4902", "49");
    books.set_default("EXCHANGE_GAIN", "4902");
    books.run("paymentCancel", json!({ "id": receipt }));
    assert_eq!(books.balances_of(["4901", "4902"]), ["0.000"; 2]);
}

#[test]
fn credits_at_the_invoices_own_rate_leave_no_exchange_difference() {
    let (_app, books, partner) = december();
    let lines = json!([{ "unitPrice": 10 }, { "unitPrice": 10 }, { "unitPrice": 10 }]);
    let in_dollars = json!({ "currency": "USD", "exchangeRate": "0.30725" });
    let invoice = books.issue(with(&invoice_of(&partner, "2026-03-01", lines), in_dollars));
    give_back(&books, &invoice, "2026-03-02", &[(1, 1)]);
    assert_eq!(books.balance("1103"), "6.146");
    revalue_at(&books, "2026-03-02", "0.30725");
    give_back(&books, &invoice, "2026-03-03", &[(0, 1)]);
    assert_eq!(books.balance("1103"), "3.073");
    assert_eq!(
        [ledger(&books, "4901"), ledger(&books, "5901")],
        [NOTHING; 2]
    );
}

#[test]
fn a_fee_does_not_round_what_a_foreign_payment_settles() {
    let (_app, books, partner) = december();
    let in_yen = json!({ "currency": "JPY", "exchangeRate": "0.0020713" });
    let line = json!([{ "unitPrice": 224_721, "accountId": books.account("5201") }]);
    let bill = books.issue(with(
        &with(&invoice_of(&partner, "2026-03-01", line), in_yen.clone()),
        json!({ "kind": "BILL" }),
    ));
    let payment = books.receipt(&partner, "2026-03-02", "224721", &[(&bill, "224721")]);
    let fee =
        json!({ "direction": "PAID", "feeAmount": 3210, "feeAccountId": books.account("5201") });
    let payment = books.pay(with(&with(&payment, in_yen), fee));
    // 224721 × 0.0020713 = 465.4646, and 3210 × 0.0020713 = 6.6489.
    assert_eq!(
        books.posted("payment", &payment),
        [
            "1102 0.000 472.114",
            "5201 6.649 0.000",
            "2101 465.465 0.000"
        ]
    );
    assert_eq!(books.balances_of(["2101", "4901", "5901"]), ["0.000"; 3]);
}

#[test]
fn a_return_beside_one_that_is_cancelled_later_takes_what_that_leaves() {
    let (_app, books, partner) = december();
    let sale = invoice_of(
        &partner,
        "2026-03-03",
        json!([{ "quantity": 2, "unitPrice": 5 }]),
    );
    let invoice = books.issue(with(
        &sale,
        json!({ "currency": "USD", "exchangeRate": "0.30725" }),
    ));
    cancel(
        &books,
        &give_back(&books, &invoice, "2026-03-11", &[(0, 1)]),
        Some("2026-05-21"),
    );
    give_back(&books, &invoice, "2026-03-21", &[(0, 1)]);
    assert_eq!(
        balances_on(&books, "2026-03-31", ["1103", "4101"]),
        ["0.000"; 2]
    );
    assert_eq!(
        [ledger(&books, "4901"), ledger(&books, "5901")],
        [NOTHING; 2]
    );
}

#[test]
fn what_is_dropped_of_an_accrual_comes_off_the_revenue_that_was_accrued() {
    let (_app, books, partner) = december();
    let accrual = accrue(
        &books,
        json!({ "revenueAccountId": books.add_account("4102", "41") }),
    );
    let line = json!({ "unitPrice": 400, "accruedRevenueId": accrual, "accruedAmount": 500 });
    let invoice = books.issue(invoice_of(&partner, "2026-02-10", json!([line])));
    assert_eq!(books.balances_of(["4101", "4102"]), ["0.000", "400.000"]);
    assert_eq!(
        breakdown(&books, "by: CATEGORY", "name total"),
        ["Fees 400.000"]
    );
    books.credit(&invoice, credit_net(&books, &invoice, "2026-03-01", "100"));
    assert_eq!(
        breakdown(&books, "by: CATEGORY", "name total"),
        ["Fees 300.000"]
    );
}

#[test]
fn a_return_between_cancelled_ones_passes_neither_the_net_nor_the_tax_on_any_day() {
    let (_app, books, partner) = december();
    // Of 384, the tax is 18.286. A unit has 4.571 or 4.572 of it.
    let line = json!({ "quantity": 4, "unitPrice": 96, "taxRateId": books.add_tax("5") });
    let sale = invoice_of(&partner, "2026-05-07", json!([line]));
    let invoice = books.issue(with(&sale, json!({ "pricesIncludeTax": true })));
    let one = |date: &str| give_back(&books, &invoice, date, &[(0, 1)]);
    cancel(&books, &one("2026-05-31"), Some("2026-07-10"));
    one("2026-05-31");
    one("2026-06-26");
    cancel(&books, &one("2026-05-07"), Some("2026-06-16"));
    assert_eq!(total(&books, &one("2026-05-07")), "95.999");
    assert_eq!(
        balances_on(&books, "2026-05-31", ["4101", "2102"]),
        ["0.000", "0.001"]
    );
    assert_eq!(
        balances_on(&books, "2026-06-30", ["4101", "2102"]),
        ["0.001", "0.000"]
    );
}

#[test]
fn an_invoice_that_is_cancelled_on_its_own_date_has_recognized_nothing_though_a_run_came_first() {
    let (_app, books, _) = december();
    let plan = over("MONTHLY", "2026-06-01", "2026-07-31");
    let invoice = books.issue(deferred_sale("2026-06-30", "200", plan));
    assert_eq!(recognize(&books, "2026-06-30"), "100.000");
    cancel(&books, &invoice, Some("2026-06-30"));
    let totals = r#"recognitionReport(from: "2026-01-01", to: "2026-12-31") > totals"#;
    assert_eq!(
        books.row(totals, "added recognized credited closing"),
        "200.000 0.000 200.000 0.000"
    );
    assert_eq!(recognize(&books, "2026-12-24"), "0.000");
    assert_eq!(books.balances_of(["2103", "4101"]), ["0.000"; 2]);
}

#[test]
fn a_milestone_that_was_completed_stands_when_its_invoice_is_cancelled_on_that_day() {
    let (_app, books, _) = december();
    let plan = milestones(&["40", "60"]);
    let invoice = books.issue(deferred_sale("2026-06-30", "200", plan));
    let query =
        format!("{{ invoice(id: {invoice:?}) {{ lines {{ schedule {{ slices {{ id }} }} }} }} }}");
    let design = &books.query(&query, json!({}))["lines"][0]["schedule"]["slices"][0]["id"];
    books.run(
        "milestoneComplete",
        json!({ "sliceId": design, "date": "2026-06-30" }),
    );
    cancel(&books, &invoice, Some("2026-06-30"));
    let totals = r#"recognitionReport(from: "2026-01-01", to: "2026-12-31") > totals"#;
    assert_eq!(
        books.row(totals, "added recognized credited closing"),
        "200.000 80.000 120.000 0.000"
    );
    assert_eq!(books.balances_of(["2103", "4101"]), ["0.000"; 2]);
}

#[test]
fn cancelling_a_credit_on_its_own_date_keeps_the_months_that_a_run_has_reached_since() {
    let (_app, books, _) = december();
    recognize(&books, "2026-11-30");
    let plan = over("MONTHLY", "2026-01-01", "2026-12-31");
    let invoice = books.issue(deferred_sale("2026-01-01", "1200", plan));
    // It posts January to May.
    let credit = books.credit(&invoice, credit_net(&books, &invoice, "2026-06-10", "70"));
    for through in ["2026-03-31", "2026-01-31"] {
        assert_eq!(recognize(&books, through), "0.000");
    }
    cancel(&books, &credit, Some("2026-06-10"));
    assert_eq!(books.balances_of(["2103", "4101"]), ["900.000", "300.000"]);
}
