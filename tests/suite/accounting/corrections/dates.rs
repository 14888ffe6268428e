//! A change counts only from its own date, and takes only what is left at the end of that day and every later one.

use super::*;

#[test]
fn a_credit_dated_next_year_leaves_the_slices_before_it() {
    let (app, books, _) = december();
    let invoice = subscription(&books);
    let note = books.credit(&invoice, credit_net(&books, &invoice, "2027-01-01", "600"));
    assert_eq!(
        books.posted("invoice", &note),
        ["1101 0.000 600.000", "2103 600.000 0.000"]
    );
    assert_eq!(
        slices(&books, &invoice, "date amount")[5..],
        ["2026-12-31 100.000"]
    );
    app.set_clock("2027-07-01T09:00:00Z");
    assert_eq!(recognize(&books, "2026-12-31"), "100.000");
    assert_eq!(recognize(&books, "2027-06-30"), "0.000");
    assert_eq!(books.balances_of(["2103", "4101"]), ["0.000", "600.000"]);
}

#[test]
fn the_slices_before_a_future_cancellation_post_when_they_are_due() {
    let (app, books, _) = december();
    let invoice = subscription(&books);
    cancel(&books, &invoice, Some("2027-02-01"));
    assert_eq!(
        books.inside(
            "invoice",
            &invoice,
            "journalEntry > reversedBy > lines",
            LINES
        ),
        [
            "1101 0.000 1200.000",
            "2103 500.000 0.000",
            "4101 700.000 0.000"
        ]
    );
    let forecast = r#"revenueForecast(from: "2026-12-01", to: "2027-12-31") > totals"#;
    assert_eq!(books.row(forecast, "scheduled"), "200.000");
    app.set_clock("2027-07-01T09:00:00Z");
    recognize(&books, "2027-06-30");
    assert_eq!(
        ledger(&books, "4101")[5..],
        [
            "2026-12-31 0.000 100.000",
            "2027-01-31 0.000 100.000",
            "2027-02-01 700.000 0.000"
        ]
    );
    assert_eq!(books.balances_of(["2103", "4101"]), ["0.000"; 2]);
}

fn mistype_a_credit(books: &Client, invoice: &str) {
    let note = books.credit(invoice, credit_net(books, invoice, "2036-09-01", "100"));
    cancel(books, &note, None);
}

#[test]
fn a_mistyped_credit_that_is_cancelled_leaves_the_schedule_as_it_was() {
    let (app, books, _) = december();
    let invoice = subscription(&books);
    mistype_a_credit(&books, &invoice);
    assert_eq!(slices(&books, &invoice, "amount"), ["100.000"; 12]);
    app.set_clock("2027-02-01T09:00:00Z");
    assert_eq!(recognize(&books, "2027-01-31"), "200.000");
}

#[test]
fn a_mistyped_credit_that_is_cancelled_refuses_no_later_change() {
    let (_app, books, _) = december();
    let [credited, cancelled] = [(); 2].map(|()| subscription(&books));
    let project = books.issue(deferred_sale(
        "2026-07-01",
        "1000",
        milestones(&["40", "60"]),
    ));
    for invoice in [&credited, &cancelled, &project] {
        mistype_a_credit(&books, invoice);
    }
    books.credit(&credited, credit_net(&books, &credited, "2026-12-01", "70"));
    assert_eq!(slices(&books, &credited, "amount")[5..], ["90.000"; 7]);
    cancel(&books, &cancelled, Some("2026-12-01"));
    let first = &slices(&books, &project, "id")[0];
    books.run(
        "milestoneComplete",
        json!({ "sliceId": first, "date": "2026-12-01" }),
    );
    assert_eq!(standing(&books, &project), "DEFERRED 400.000 600.000");
}

#[test]
fn a_milestone_that_is_completed_before_a_credit_is_whole() {
    let (_app, books, _) = december();
    let project = books.issue(deferred_sale(
        "2026-07-01",
        "1000",
        milestones(&["40", "60"]),
    ));
    books.credit(&project, credit_net(&books, &project, "2027-01-15", "500"));
    let first = &slices(&books, &project, "id")[0];
    books.run(
        "milestoneComplete",
        json!({ "sliceId": first, "date": "2026-12-01" }),
    );
    assert_eq!(slices(&books, &project, "amount"), ["400.000", "100.000"]);
}

#[test]
fn credits_that_are_entered_out_of_order_never_take_more_than_is_unearned() {
    let (app, books, _) = december();
    let invoice = subscription(&books);
    books.credit(&invoice, credit_net(&books, &invoice, "2027-01-01", "600"));
    let note = books.credit(&invoice, credit_net(&books, &invoice, "2026-12-10", "150"));
    assert_eq!(
        books.posted("invoice", &note),
        [
            "1101 0.000 150.000",
            "2103 100.000 0.000",
            "4101 50.000 0.000"
        ]
    );
    app.set_clock("2027-07-01T09:00:00Z");
    assert_eq!(recognize(&books, "2027-06-30"), "0.000");
    assert_eq!(books.balances_of(["2103", "4101"]), ["0.000", "450.000"]);
}

#[test]
fn an_invoice_whose_mistyped_receipt_or_credit_is_cancelled_can_be_cancelled_now() {
    let (_app, books, partner) = december();
    for (asked, reversed_on) in [(Some("2026-04-01"), "2026-04-01"), (None, "2026-12-24")] {
        let [paid, credited] = [(); 2].map(|()| books.sell(&partner, "2026-03-01", "100"));
        let receipt = books.pay(books.receipt(&partner, "2036-03-10", "100", &[(&paid, "100")]));
        books.run("paymentCancel", json!({ "id": receipt }));
        cancel(
            &books,
            &books.credit(&credited, json!({ "date": "2036-03-10" })),
            None,
        );
        for invoice in [paid, credited] {
            cancel(&books, &invoice, asked);
            assert_eq!(
                books.read("invoice", &invoice, "journalEntry.reversedBy.date"),
                reversed_on
            );
        }
    }
    assert_eq!(
        balances_on(&books, "2026-12-31", ["1103", "4101"]),
        ["0.000"; 2]
    );
}

#[test]
fn a_receipt_whose_mistyped_allocation_is_undone_can_be_cancelled_now() {
    let (_app, books, partner) = december();
    books.sell(&partner, "2026-03-01", "100");
    let receipt = books.pay(books.receipt(&partner, "2026-03-05", "100", &[]));
    books.run(
        "paymentAllocate",
        json!({ "id": receipt, "date": "2036-03-05" }),
    );
    let allocation = &books.inside("payment", &receipt, "allocations", "id")[0];
    books.run("allocationUndo", json!({ "id": allocation }));
    books.run(
        "paymentCancel",
        json!({ "id": receipt, "date": "2026-04-01" }),
    );
    assert_eq!(
        aging(&books, "RECEIVABLE", "2026-04-01"),
        "0.000 100.000 0.000"
    );
}

#[test]
fn what_a_cancelled_credit_took_is_not_credited_again_while_it_stood() {
    let (_app, books, partner) = december();
    for invoice in [
        books.sell(&partner, "2026-01-10", "100"),
        books.buy(&partner, "2026-01-10", "100"),
    ] {
        let note = books.credit(&invoice, json!({ "date": "2026-02-01" }));
        cancel(&books, &note, Some("2026-03-10"));
        let again = json!({ "id": invoice, "input": { "date": "2026-02-15" } });
        assert_too_early(&books, "invoiceCredit", again, "2026-03-10");
        books.credit(&invoice, json!({ "date": "2026-03-10" }));
    }
}

#[test]
fn what_a_cancelled_credit_did_not_take_is_credited_at_any_date() {
    let (_app, books, partner) = december();
    let invoice = books.sell(&partner, "2026-01-10", "100");
    let note = books.credit(&invoice, credit_net(&books, &invoice, "2026-02-01", "30"));
    cancel(&books, &note, Some("2026-03-10"));
    let too_much =
        json!({ "id": invoice, "input": credit_net(&books, &invoice, "2026-01-20", "70.001") });
    assert_too_early(&books, "invoiceCredit", too_much, "2026-03-10");
    books.credit(&invoice, credit_net(&books, &invoice, "2026-01-20", "70"));
    assert_eq!(
        balances_on(&books, "2026-02-28", ["1103", "4101"]),
        ["0.000"; 2]
    );
}

#[test]
fn a_cash_sale_is_not_cancelled_while_a_cancelled_credit_stood_on_it() {
    let (_app, books, _) = december();
    let sale = books.issue(json!({ "customerName": "A customer", "date": "2026-01-10", "lines": [{ "unitPrice": 100 }] }));
    let note = books.credit(&sale, json!({ "date": "2026-02-01" }));
    cancel(&books, &note, Some("2026-03-10"));
    assert_too_early(
        &books,
        "invoiceCancel",
        json!({ "id": sale, "date": "2026-02-15" }),
        "2026-03-10",
    );
    cancel(&books, &sale, Some("2026-03-10"));
}

#[test]
fn an_accrual_is_not_billed_again_or_cancelled_while_a_cancelled_invoice_billed_it() {
    let (_app, books, partner) = december();
    let accrual = accrue(&books, json!({}));
    let invoice = books.issue(billing(&partner, "2026-02-10", &accrual, "500"));
    cancel(&books, &invoice, Some("2026-03-10"));
    let again = json!({ "input": billing(&partner, "2026-02-15", &accrual, "500") });
    assert_too_early(&books, "invoiceCreate", again, "2026-03-10");
    assert_too_early(
        &books,
        "revenueCancel",
        json!({ "id": accrual, "date": "2026-02-15" }),
        "2026-03-10",
    );
    books.issue(billing(&partner, "2026-03-10", &accrual, "500"));
    assert_eq!(books.balance("1104"), "0.000");
}

#[test]
fn a_resumption_moves_either_way_until_a_period_after_it_is_billed() {
    let (_app, books, partner) = december();
    let contract = contract(&books, &partner, "MONTHLY", json!({ "unitPrice": 30 }));
    books.run(
        "contractPause",
        json!({ "id": contract, "from": "2026-03-01" }),
    );
    for from in ["2036-06-01", "2026-05-01", "2026-06-01"] {
        books.run("contractResume", json!({ "id": contract, "from": from }));
    }
    assert_eq!(
        bill(&books, "2026-06-30"),
        ["01", "02", "06"].map(|month| format!("2026-{month}-01 POSTED 30.000"))
    );
    let again = json!({ "id": contract, "from": "2026-08-01" });
    books.assert_refused("contractResume", again, &["WRONG_STATUS id"]);
}

#[test]
fn a_deferred_invoice_with_a_mistyped_date_leaves_nothing_when_it_is_cancelled() {
    let (app, books, _) = december();
    let plan = over("MONTHLY", "2026-07-01", "2027-06-30");
    cancel(
        &books,
        &books.issue(deferred_sale("2036-07-10", "1200", plan)),
        None,
    );
    let forecast =
        r#"revenueForecast(from: "2026-01-01", to: "2036-12-31", interval: YEAR) > totals"#;
    assert_eq!(books.row(forecast, "total"), "0.000");
    app.set_clock("2036-12-31T09:00:00Z");
    recognize(&books, "2036-12-31");
    assert_eq!(ledger(&books, "4101"), NOTHING);
}

#[test]
fn a_future_credit_takes_no_revenue_that_waits_for_the_end_of_the_month() {
    let (app, books, _) = december();
    let invoice = books.issue(deferred_sale(
        "2027-01-10",
        "200",
        over("MONTHLY", "2026-11-01", "2026-12-31"),
    ));
    books.credit(&invoice, credit_net(&books, &invoice, "2027-01-15", "50"));
    app.set_clock("2027-02-01T09:00:00Z");
    recognize(&books, "2027-01-31");
    assert_eq!(
        balances_on(&books, "2027-01-15", ["2103", "4101"]),
        ["150.000", "0.000"]
    );
    assert_eq!(
        balances_on(&books, "2027-01-31", ["2103", "4101"]),
        ["0.000", "150.000"]
    );
}

#[test]
fn a_credit_that_is_cancelled_on_its_own_date_takes_back_the_slices_that_it_posted() {
    let (_app, books, _) = december();
    let invoice = books.issue(deferred_sale(
        "2026-01-01",
        "1200",
        over("MONTHLY", "2026-01-01", "2026-12-31"),
    ));
    recognize(&books, "2026-02-28");
    let mistyped = books.credit(&invoice, credit_net(&books, &invoice, "2026-09-15", "200"));
    cancel(&books, &mistyped, Some("2026-09-15"));
    assert_eq!(
        balances_on(&books, "2026-05-31", ["2103", "4101"]),
        ["1000.000", "200.000"]
    );
    books.credit(&invoice, credit_net(&books, &invoice, "2026-03-15", "200"));
    assert_eq!(slices(&books, &invoice, "amount")[2..], ["80.000"; 10]);
}
