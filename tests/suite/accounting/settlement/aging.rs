//! Aging at any date.

use super::*;

fn sell_due(books: &Client, partner: &str, (date, due): (&str, &str), amount: &str) -> String {
    books.issue(json!({ "partnerId": partner, "date": date, "dueDate": due, "lines": [{ "unitPrice": amount }] }))
}

#[test]
fn aging_at_a_past_date_ignores_later_payments() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Gulf");
    let invoice = sell_due(&books, &partner, ("2026-01-10", "2026-02-09"), "80");
    books.pay(books.receipt(&partner, "2026-03-05", "30", &[(&invoice, "30")]));
    books.pay(books.receipt(&partner, "2026-04-20", "50", &[(&invoice, "50")]));

    for (date, overdue, total) in [
        ("2026-02-28", "[80.000,0.000,0.000,0.000]", "80.000"),
        ("2026-03-31", "[0.000,50.000,0.000,0.000]", "50.000"),
        ("2026-04-30", "[0.000,0.000,0.000,0.000]", "0.000"),
    ] {
        assert_eq!(
            aged(&books, "RECEIVABLE", date),
            format!("0.000 {overdue} 0.000 {total}")
        );
        assert_eq!(books.balance_between("1103", None, Some(date)), total);
    }
}

#[test]
fn an_unpaid_invoice_is_aged_on_the_last_date_that_there_is() {
    let (_app, books) = open_books();
    sell_due(
        &books,
        &books.add_partner("Gulf"),
        ("2026-01-10", "2026-02-09"),
        "80",
    );
    assert_eq!(
        aged(&books, "RECEIVABLE", "9999-12-31"),
        "0.000 [0.000,0.000,0.000,80.000] 0.000 80.000"
    );
}

#[test]
fn buckets_end_on_their_last_day_and_can_be_chosen() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Gulf");
    for (due, amount) in [
        ("2026-07-15", "1"),
        ("2026-06-30", "2"),
        ("2026-05-31", "4"),
        ("2026-05-30", "8"),
    ] {
        sell_due(&books, &partner, ("2026-05-01", due), amount);
    }
    assert_eq!(
        aged(&books, "RECEIVABLE", "2026-06-30"),
        "3.000 [4.000,8.000,0.000,0.000] 0.000 15.000"
    );

    let by_date = r#"aging(side: RECEIVABLE, asOf: "2026-06-30", bucketDays: [59, 60], basis: DOCUMENT_DATE) > totals"#;
    assert_eq!(
        books.row(by_date, "current overdue"),
        r#"0.000 ["0.000","15.000","0.000"]"#
    );
    let falling =
        r#"{ aging(side: RECEIVABLE, asOf: "2026-06-30", bucketDays: [60, 30]) { asOf } }"#;
    assert_eq!(books.error_code(falling, json!({})), "BAD_USER_INPUT");

    let standing = r#"query($id: ID!) { partner(id: $id) {
      balance(side: RECEIVABLE, asOf: "2026-06-30") overdueAmount(side: RECEIVABLE, asOf: "2026-06-30") } }"#;
    assert_eq!(
        books.query(standing, json!({ "id": partner })),
        json!({ "balance": "15.000", "overdueAmount": "12.000" })
    );
    let open = books.inside(
        "partner",
        &partner,
        r#"openItems(side: RECEIVABLE, asOf: "2026-06-30") > nodes"#,
        "daysOverdue openAmount",
    );
    assert_eq!(open, ["31 8.000", "30 4.000", "0 2.000", "0 1.000"]);
}

#[test]
fn what_settles_nothing_is_unapplied() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Gulf");
    let a = books.sell(&partner, "2026-06-15", "40");
    let receipt = books.pay(books.receipt(&partner, "2026-06-15", "55", &[]));
    books.sell(&partner, "2026-06-15", "12");
    books.issue(json!({ "kind": "CREDIT_NOTE", "partnerId": partner, "date": "2026-06-15", "lines": [{ "unitPrice": "4.5" }] }));

    let to_a = |amount| json!({ "id": receipt, "allocations": allocations(&[(&a, amount)]) });
    books.assert_refused(
        "paymentAllocate",
        to_a("55"),
        &["EXCEEDS_OPEN_AMOUNT allocations.0.amount"],
    );
    books.run("paymentAllocate", to_a("40"));
    assert_eq!(
        aged(&books, "RECEIVABLE", "2026-06-15"),
        "12.000 [0.000,0.000,0.000,0.000] -19.500 -7.500"
    );
}

#[test]
fn netting_settles_the_oldest_items_and_aging_agrees() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Safat");
    let newer = books.sell(&partner, "2026-06-10", "60");
    let older = books.sell(&partner, "2026-06-01", "30");
    let bill = books.buy(&partner, "2026-06-01", "55");
    books.run(
        "nettingExecute",
        json!({ "input": { "partnerId": partner, "amount": "55" } }),
    );
    assert_eq!(
        open_amounts(&books, [&older, &newer, &bill]),
        ["0.000", "35.000", "0.000"]
    );

    books.buy(&partner, "2026-06-15", "50");
    books.run(
        "nettingExecute",
        json!({ "input": { "partnerId": partner } }),
    );
    assert_eq!(
        aged(&books, "RECEIVABLE", "2026-06-15"),
        "0.000 [0.000,0.000,0.000,0.000] 0.000 0.000"
    );
    assert_eq!(
        aged(&books, "PAYABLE", "2026-06-15"),
        "15.000 [0.000,0.000,0.000,0.000] 0.000 15.000"
    );
}

#[test]
fn an_invoice_on_a_promoted_account_can_still_be_paid_and_netted() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Safat");
    let invoice = books.sell(&partner, "2026-03-01", "100");
    books.buy(&partner, "2026-03-01", "40");
    books.add_account("110301", "1103");

    books.pay(books.receipt(&partner, "2026-03-02", "60", &[(&invoice, "60")]));
    books.run(
        "nettingExecute",
        json!({ "input": { "partnerId": partner } }),
    );
    assert_eq!(books.read("invoice", &invoice, "status"), "PAID");
    assert_eq!(books.balance("1103"), "0.000");
}
