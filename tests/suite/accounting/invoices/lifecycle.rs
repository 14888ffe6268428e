//! An invoice from draft to paid or cancelled.

use super::*;

fn small_sale() -> Value {
    sale(json!([{ "unitPrice": "10" }]))
}

#[test]
fn invoices_are_numbered_when_posted_and_without_gaps() {
    let (_app, books) = open_books();
    let account = books.add_account("4102", "41");
    let a = books.create(
        "invoice",
        with(&small_sale(), json!({ "accountId": account })),
    );
    let [b, c] = [(); 2].map(|()| books.create("invoice", small_sale()));
    books.run("invoiceDelete", json!({ "id": b }));
    books.run("accountFreeze", json!({ "id": account }));
    books.assert_refused(
        "invoicePost",
        json!({ "id": a }),
        &["ACCOUNT_NOT_POSTABLE lines.0.accountId"],
    );
    books.run("accountActivate", json!({ "id": account }));
    books.run("invoicePost", json!({ "id": c }));
    books.run("invoicePost", json!({ "id": a }));

    assert_eq!(
        [c, a].map(|invoice| books.read("invoice", &invoice, "number")),
        ["INV-2026-0001", "INV-2026-0002"]
    );
}

#[test]
fn a_company_that_requires_approval_posts_only_what_was_approved() {
    let (_app, books) = open_books();
    books.run(
        "companyUpdate",
        json!({ "input": { "requiresInvoiceApproval": true } }),
    );
    let invoice = books.create("invoice", small_sale());
    let this = json!({ "id": invoice });
    let state = || {
        books.read(
            "invoice",
            &invoice,
            "status rejectionReason approvedBy.name",
        )
    };

    books.assert_refused("invoicePost", this.clone(), &["WRONG_STATUS id"]);
    books.run("invoiceSubmit", this.clone());
    assert_eq!(state(), "PENDING_APPROVAL - -");
    books.assert_refused(
        "invoiceUpdate",
        with(&this, json!({ "input": { "notes": "Late" } })),
        &["WRONG_STATUS id"],
    );
    books.run("invoiceReject", with(&this, json!({ "reason": "Cheap" })));
    assert_eq!(state(), "DRAFT Cheap -");

    books.update(
        "invoice",
        &invoice,
        json!({ "lines": [{ "unitPrice": "12" }] }),
    );
    books.assert_refused(
        "invoiceApprove",
        with(&this, json!({ "expectedVersion": 3 })),
        &["STALE_VERSION expectedVersion"],
    );
    books.as_user("manager").run(
        "invoiceApprove",
        with(&this, json!({ "expectedVersion": 4 })),
    );
    assert_eq!(state(), "APPROVED - manager");
    books.run("invoicePost", this);

    assert_eq!(
        books.posted("invoice", &invoice),
        ["1101 12.000 0.000", "4101 0.000 12.000"]
    );
    let mut history = books.find("auditEvents", &format!("recordId: {invoice:?}"), "action");
    history.reverse();
    assert_eq!(
        history,
        [
            "CREATED",
            "SUBMITTED",
            "REJECTED",
            "UPDATED",
            "APPROVED",
            "POSTED"
        ]
    );
}

#[test]
fn two_simultaneous_postings_of_an_invoice_post_once() {
    let (_app, books) = open_books();
    let invoice = books.create("invoice", small_sale());
    let errors = at_once(2, |_| {
        books.refused("invoicePost", json!({ "id": invoice }))
    });
    assert_eq!(errors.concat(), ["WRONG_STATUS id"]);
    assert_eq!(books.balance("4101"), "10.000");
}

#[test]
fn an_invoice_needs_a_partner_or_a_customers_name() {
    let (_app, books) = open_books();
    let nameless = with(&small_sale(), json!({ "customerName": null }));
    books.assert_refused(
        "invoiceCreate",
        json!({ "input": nameless }),
        &["INVALID input.partnerId"],
    );
    let invoice = books.issue(small_sale());
    assert_eq!(
        books.read("invoice", &invoice, "status openAmount"),
        "PAID 0.000"
    );
}

#[test]
fn payment_terms_give_the_due_date_unless_one_is_stated() {
    let (_app, books) = open_books();
    let net_30 = books.create("paymentTerm", json!({ "name": "30 days", "days": 30 }));
    let month_end = books.create(
        "paymentTerm",
        json!({ "name": "Month end", "days": 10, "countsFromMonthEnd": true }),
    );
    let partner = books.create(
        "partner",
        json!({ "name": "Gulf", "paymentTermId": net_30 }),
    );
    let invoice = books.create(
        "invoice",
        with(&small_sale(), json!({ "partnerId": partner })),
    );
    assert_eq!(books.read("invoice", &invoice, "dueDate"), "2026-03-31");

    for (change, due) in [
        (json!({ "date": "2026-02-10" }), "2026-03-12"),
        (json!({ "paymentTermId": month_end }), "2026-03-10"),
        (json!({ "dueDate": "2026-05-05" }), "2026-05-05"),
        (
            json!({ "dueDate": null, "paymentTermId": null }),
            "2026-02-10",
        ),
    ] {
        books.update("invoice", &invoice, change);
        assert_eq!(books.read("invoice", &invoice, "dueDate"), due);
    }
}

#[test]
fn a_vendors_number_cannot_be_entered_twice() {
    let (_app, books) = open_books();
    books.set_default("EXPENSE", "5201");
    let bill = with(
        &small_sale(),
        json!({ "kind": "BILL", "partnerId": books.add_partner("Gulf"), "reference": "A 17" }),
    );
    let first = books.issue(bill.clone());
    let again = with(&bill, json!({ "reference": "a17" }));
    books.assert_refused(
        "invoiceCreate",
        json!({ "input": again }),
        &["DUPLICATE input.reference"],
    );

    books.issue(with(
        &bill,
        json!({ "partnerId": books.add_partner("Pearl") }),
    ));
    books.run("invoiceCancel", json!({ "id": first }));
    books.issue(again);
}

#[test]
fn cancelling_is_refused_while_payments_or_credits_stand_and_names_them() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Gulf");
    let invoice = books.sell(&partner, "2026-03-01", "100");
    let payment = books.pay(books.receipt(&partner, "2026-03-02", "30", &[(&invoice, "30")]));
    let credit = books.credit(&invoice, json!({ "date": "2026-03-03" }));
    let this = json!({ "id": invoice });

    books.assert_refused("invoiceCancel", this.clone(), &["IN_USE id"]);
    assert!(
        books
            .refusal_message("invoiceCancel", this.clone())
            .contains("CN-2026-0001, REC-2026-0001")
    );
    books.run("paymentCancel", json!({ "id": payment }));
    books.run("invoiceCancel", json!({ "id": credit }));
    books.run("invoiceCancel", this);

    assert_eq!(
        books.read("invoice", &invoice, "status openAmount"),
        "CANCELLED 0.000"
    );
    assert_eq!(
        books.inside("invoice", &invoice, "journalEntries", "date origin"),
        ["2026-03-01 INVOICE", "2026-06-15 REVERSAL"]
    );
    assert_eq!(
        ["1102", "1103", "4101"].map(|code| books.balance(code)),
        ["0.000"; 3]
    );
}

#[test]
fn invoices_are_found_by_their_derived_status() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Gulf");
    let [paid, _open] = ["10", "20"].map(|amount| books.sell(&partner, "2026-03-01", amount));
    books.pay(books.receipt(&partner, "2026-03-02", "10", &[(&paid, "10")]));
    books.create("invoice", sale(json!([{ "unitPrice": "30" }])));

    for (status, total) in [
        ("PAID", "10.000"),
        ("POSTED", "20.000"),
        ("DRAFT", "30.000"),
    ] {
        assert_eq!(
            books.find("invoices", &format!("status: [{status}]"), "totals.total"),
            [total]
        );
    }
}
