//! Revenues that are deferred, accrued or drawn from unearned revenue.

use super::*;

fn received_in(books: &Client, code: &str, amount: &str) -> Value {
    with(
        &books.revenue_input("2026-01-31", amount),
        json!({ "receivingAccountId": books.account(code), "paymentMethod": "NONE" }),
    )
}

fn billing(accrual: &str, amount: &str, more: Value) -> Value {
    let line = with(
        &json!({ "unitPrice": amount, "accruedRevenueId": accrual }),
        more,
    );
    json!({ "customerName": "A customer", "date": "2026-03-01", "lines": [line] })
}

fn status(books: &Client, revenue: &str) -> String {
    books.read("revenue", revenue, "recognitionStatus")
}

#[test]
fn a_revenue_is_draft_then_deferred_then_recognized_then_reversed() {
    let (_app, books) = open_books();
    let plan = json!({ "recognition": over("MONTHLY", "2026-01-01", "2026-03-31"), "taxRateId": books.add_tax("5") });
    let revenue = books.create(
        "revenue",
        with(&books.revenue_input("2026-01-01", "90"), plan),
    );
    books.update("revenue", &revenue, json!({ "amount": 300 }));
    assert_eq!(status(&books, &revenue), "DRAFT");
    books.run("revenueApprove", json!({ "id": revenue }));
    assert_eq!(
        books.posted("revenue", &revenue),
        [
            "1101 315.000 0.000",
            "2103 0.000 300.000",
            "2102 0.000 15.000"
        ]
    );
    assert_eq!(status(&books, &revenue), "DEFERRED");
    assert_eq!(recognize(&books, "2026-03-31"), "300.000");
    assert_eq!(status(&books, &revenue), "RECOGNIZED");
    books.run("revenueCancel", json!({ "id": revenue }));
    assert_eq!(status(&books, &revenue), "REVERSED");
    assert_eq!(
        ["1101", "2102", "2103", "4101"].map(|code| books.balance(code)),
        ["0.000"; 4]
    );
}

#[test]
fn a_revenue_may_draw_on_unearned_revenue() {
    let (_app, books) = open_books();
    transfer(&books, "2026-01-01", "1102", "2103", "1200");
    let revenue = books.approve(received_in(&books, "2103", "1000"));
    assert_eq!(
        books.posted("revenue", &revenue),
        ["2103 1000.000 0.000", "4101 0.000 1000.000"]
    );
    assert_eq!(status(&books, &revenue), "RECOGNIZED");
}

#[test]
fn the_invoice_clears_an_accrual_and_only_the_difference_is_revenue() {
    let (_app, books) = open_books();
    let accrual = books.approve(received_in(&books, "1104", "800"));
    assert_eq!(
        books.posted("revenue", &accrual),
        ["1104 800.000 0.000", "4101 0.000 800.000"]
    );
    let first = books.issue(billing(
        &accrual,
        "500",
        json!({ "taxRateId": books.add_tax("5") }),
    ));
    assert_eq!(
        books.posted("invoice", &first),
        [
            "1101 525.000 0.000",
            "1104 0.000 500.000",
            "2102 0.000 25.000"
        ]
    );
    assert_eq!(
        books.read(
            "revenue",
            &accrual,
            "recognitionStatus schedule.unbilledAmount"
        ),
        "ACCRUED 300.000"
    );
    books.assert_refused("revenueCancel", json!({ "id": accrual }), &["IN_USE id"]);

    let more = books.issue(billing(&accrual, "340", json!({})));
    assert_eq!(
        books.posted("invoice", &more),
        [
            "1101 340.000 0.000",
            "1104 0.000 300.000",
            "4101 0.000 40.000"
        ]
    );
    assert_eq!(status(&books, &accrual), "RECOGNIZED");
    books.assert_refused(
        "invoiceCreate",
        json!({ "input": billing(&accrual, "1", json!({})) }),
        &["EXCEEDS_OPEN_AMOUNT input.lines.0.accruedRevenueId"],
    );

    books.run("invoiceCancel", json!({ "id": more, "date": "2026-03-01" }));
    assert_eq!(status(&books, &accrual), "ACCRUED");
    let less = books.issue(billing(&accrual, "250", json!({ "accruedAmount": 300 })));
    assert_eq!(
        books.posted("invoice", &less),
        [
            "1101 250.000 0.000",
            "1104 0.000 300.000",
            "4101 50.000 0.000"
        ]
    );
    assert_eq!(
        [books.balance("1104"), books.balance("4101")],
        ["0.000", "750.000"]
    );
}

#[test]
fn only_an_approved_accrual_is_billed_and_an_accrual_has_no_tax() {
    let (_app, books) = open_books();
    let input = received_in(&books, "1104", "100");
    let taxed = with(&input, json!({ "taxRateId": books.add_tax("5") }));
    books.assert_refused(
        "revenueCreate",
        json!({ "input": taxed }),
        &["INVALID input.taxRateId"],
    );
    let (draft, cash) = (
        books.create("revenue", input),
        books.approve(books.revenue_input("2026-01-31", "100")),
    );
    for revenue in [draft, cash] {
        books.assert_refused(
            "invoiceCreate",
            json!({ "input": billing(&revenue, "100", json!({})) }),
            &["WRONG_STATUS input.lines.0.accruedRevenueId"],
        );
    }
}
