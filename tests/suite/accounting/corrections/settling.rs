//! Bills as they really arrive, payments that come net of a credit, and what a draft derives.

use super::*;

fn purchase(books: &Client, partner: &str, date: &str, more: Value) -> Value {
    let line = json!({ "unitPrice": 70, "accountId": books.account("5201") });
    let input = with(
        &invoice_of(partner, date, json!([line])),
        json!({ "kind": "BILL" }),
    );
    with(&input, more)
}

#[test]
fn a_bill_may_fall_due_before_its_own_date() {
    let (_app, books, partner) = december();
    books.run("booksLock", json!({ "through": "2026-02-28" }));
    books.issue(purchase(
        &books,
        &partner,
        "2026-03-01",
        json!({ "dueDate": "2026-02-20" }),
    ));
    let open = r#"openItems(side: PAYABLE, asOf: "2026-03-01") > nodes"#;
    assert_eq!(
        books.inside("partner", &partner, open, "openAmount daysOverdue"),
        ["70.000 9"]
    );
}

/// An invoice of 100 and a credit note of 40 that stands alone.
fn invoice_and_note(books: &Client, partner: &str) -> [String; 2] {
    let note = invoice_of(partner, "2026-03-02", json!([{ "unitPrice": 40 }]));
    [
        books.sell(partner, "2026-03-01", "100"),
        books.issue(with(&note, json!({ "kind": "CREDIT_NOTE" }))),
    ]
}

fn open_amounts(books: &Client, documents: &[String; 2]) -> [String; 2] {
    documents
        .each_ref()
        .map(|document| books.read("invoice", document, "openAmount"))
}

#[test]
fn a_credit_note_adds_to_what_a_receipt_can_settle_in_any_order() {
    let (_app, books, partner) = december();
    for is_reversed in [false, true] {
        let documents = invoice_and_note(&books, &partner);
        let mut to = [
            (documents[0].as_str(), "100"),
            (documents[1].as_str(), "40"),
        ];
        if is_reversed {
            to.reverse();
        }
        let short = json!({ "input": books.receipt(&partner, "2026-03-05", "59.999", &to) });
        books.assert_refused(
            "paymentRecord",
            short,
            &["EXCEEDS_OPEN_AMOUNT input.allocations"],
        );
        let receipt = books.pay(books.receipt(&partner, "2026-03-05", "60", &to));
        assert_eq!(open_amounts(&books, &documents), ["0.000"; 2]);
        assert_eq!(books.read("payment", &receipt, "unappliedAmount"), "0.000");
        assert_eq!(books.balance("1102"), "60.000");
        books.run("paymentCancel", json!({ "id": receipt }));
        assert_eq!(open_amounts(&books, &documents), ["100.000", "40.000"]);
    }
}

#[test]
fn a_credit_note_adds_to_what_an_advance_can_settle_later() {
    let (_app, books, partner) = december();
    let documents = invoice_and_note(&books, &partner);
    let advance = books.pay(books.receipt(&partner, "2026-02-01", "75", &[]));
    let to = allocations(&[(&documents[0], "100"), (&documents[1], "40")]);
    books.run(
        "paymentAllocate",
        json!({ "id": advance, "allocations": to }),
    );
    assert_eq!(open_amounts(&books, &documents), ["0.000"; 2]);
    assert_eq!(books.read("payment", &advance, "unappliedAmount"), "15.000");
}

#[test]
fn a_suppliers_number_is_unique_within_a_calendar_year() {
    let (_app, books, partner) = december();
    let numbered = |date: &str| purchase(&books, &partner, date, json!({ "reference": "1" }));
    books.issue(numbered("2025-01-15"));
    books.issue(numbered("2026-01-20"));
    books.assert_refused(
        "invoiceCreate",
        json!({ "input": numbered("2026-12-01") }),
        &["DUPLICATE input.reference"],
    );
    let moved = json!({ "id": books.create("invoice", numbered("2027-01-01")), "input": { "date": "2026-12-31" } });
    books.assert_refused("invoiceUpdate", moved, &["DUPLICATE input.reference"]);
}

#[test]
fn bills_and_vendor_credits_take_a_products_purchase_price() {
    let (_app, books, partner) = december();
    let product = books.create("product", json!({ "name": "Cable", "price": 25 }));
    let totals = || {
        ["SALES_INVOICE", "BILL", "VENDOR_CREDIT"].map(|kind| {
            let input = invoice_of(
                &partner,
                "2026-03-01",
                json!([{ "productId": product, "quantity": 4 }]),
            );
            total(
                &books,
                &books.create("invoice", with(&input, json!({ "kind": kind }))),
            )
        })
    };
    assert_eq!(totals(), ["100.000"; 3]);
    books.update("product", &product, json!({ "purchasePrice": "17.5" }));
    assert_eq!(
        books.read("product", &product, "price purchasePrice"),
        "25.000 17.500"
    );
    assert_eq!(totals(), ["100.000", "70.000", "70.000"]);
}

#[test]
fn a_drafts_terms_follow_its_partner_unless_they_were_chosen() {
    let (_app, books, without_terms) = december();
    let [month, week] = [30, 7].map(|days| {
        books.create(
            "paymentTerm",
            json!({ "name": format!("Net {days}"), "days": days }),
        )
    });
    let with_terms = books.create(
        "partner",
        json!({ "name": "Safat Co", "paymentTermId": month }),
    );
    let draft = books.create(
        "invoice",
        invoice_of(&with_terms, "2026-03-01", json!([{ "unitPrice": 1 }])),
    );
    for (change, due) in [
        (json!({ "partnerId": without_terms }), "2026-03-01"),
        (json!({ "partnerId": with_terms }), "2026-03-31"),
        (
            json!({ "partnerId": without_terms, "paymentTermId": week }),
            "2026-03-08",
        ),
        (json!({ "partnerId": with_terms }), "2026-03-08"),
    ] {
        books.update("invoice", &draft, change);
        assert_eq!(books.read("invoice", &draft, "dueDate"), due);
    }
}

#[test]
fn of_two_items_of_one_date_the_older_is_the_one_that_falls_due_first() {
    let (_app, books, partner) = december();
    let documents = ["2026-05-01", "2026-04-01"].map(|due| {
        books.issue(with(
            &invoice_of(&partner, "2026-03-01", json!([{ "unitPrice": 50 }])),
            json!({ "dueDate": due }),
        ))
    });
    let page =
        |after: &str| format!("openItems(side: RECEIVABLE, first: 1, after: {after}) > edges");
    let first = books
        .inside("partner", &partner, &page("null"), "node.dueDate cursor")
        .concat();
    let (due, cursor) = first.split_once(' ').unwrap();
    assert_eq!(due, "2026-04-01");
    assert_eq!(
        books.inside(
            "partner",
            &partner,
            &page(&format!("{cursor:?}")),
            "node.dueDate"
        ),
        ["2026-05-01"]
    );

    let receipt = json!({ "partnerId": partner, "date": "2026-03-05", "amount": 50, "accountId": books.account("1102"), "allocateOldestFirst": true });
    books.pay(receipt);
    assert_eq!(open_amounts(&books, &documents), ["50.000", "0.000"]);
}
