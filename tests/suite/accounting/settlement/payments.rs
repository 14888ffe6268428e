//! Payments, and the allocations that settle open items.

use super::*;

#[test]
fn one_payment_settles_many_invoices_and_keeps_the_rest() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Gulf");
    let [a, b] = ["40", "25"].map(|amount| books.sell(&partner, "2026-03-01", amount));
    let payment = books.pay(books.receipt(&partner, "2026-03-02", "70", &[(&a, "40"), (&b, "10")]));

    assert_eq!(
        books.posted("payment", &payment),
        ["1102 70.000 0.000", "1103 0.000 70.000"]
    );
    assert_eq!(
        books.read("payment", &payment, "number unappliedAmount"),
        "REC-2026-0001 20.000"
    );
    assert_eq!(open_amounts(&books, [&a, &b]), ["0.000", "15.000"]);
    assert_eq!(
        books.find("payments", "hasUnappliedAmount: true", "id"),
        [payment]
    );
}

#[test]
fn an_advance_goes_to_the_oldest_invoices_first() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Gulf");
    let advance = books.pay(books.receipt(&partner, "2026-01-05", "50", &[]));
    let [newer, older] = ["2026-03-01", "2026-02-01"].map(|date| books.sell(&partner, date, "40"));
    books.run("paymentAllocate", json!({ "id": advance }));
    assert_eq!(open_amounts(&books, [&older, &newer]), ["0.000", "30.000"]);

    let rest = books.receipt(&partner, "2026-06-15", "35", &[]);
    let rest = books.pay(with(&rest, json!({ "allocateOldestFirst": true })));
    assert_eq!(books.read("payment", &rest, "unappliedAmount"), "5.000");
}

#[test]
fn tax_withheld_and_a_fee_explain_what_the_bank_moved_by() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Gulf");
    for (purpose, code, parent) in [
        ("WITHHOLDING_RECEIVABLE", "1108", "11"),
        ("WITHHOLDING_PAYABLE", "2108", "21"),
        ("BANK_FEES", "5902", "59"),
    ] {
        books.add_account(code, parent);
        books.set_default(purpose, code);
    }
    let input = with(
        &books.receipt(&partner, "2026-03-02", "1000", &[]),
        json!({ "withheldAmount": "50", "feeAmount": "2" }),
    );
    let received = books.pay(input.clone());
    let paid = books.pay(with(&input, json!({ "direction": "PAID" })));

    assert_eq!(
        books.posted("payment", &received),
        [
            "1102 948.000 0.000",
            "1108 50.000 0.000",
            "5902 2.000 0.000",
            "1103 0.000 1000.000"
        ]
    );
    assert_eq!(
        books.posted("payment", &paid),
        [
            "1102 0.000 952.000",
            "2108 0.000 50.000",
            "5902 2.000 0.000",
            "2101 1000.000 0.000"
        ]
    );
}

#[test]
fn a_payment_that_breaks_a_rule_stores_nothing() {
    let (_app, books) = open_books();
    let (partner, other) = (books.add_partner("Gulf"), books.add_partner("Pearl"));
    let invoice = books.sell(&partner, "2026-03-01", "40");
    let bill = books.buy(&partner, "2026-03-01", "40");
    let draft = books.create(
        "invoice",
        json!({ "partnerId": partner, "date": "2026-03-01", "lines": [{ "unitPrice": 1 }] }),
    );

    for (partner, amount, to, error) in [
        (
            &partner,
            "50",
            vec![(&*invoice, "40.001")],
            "EXCEEDS_OPEN_AMOUNT input.allocations.0.amount",
        ),
        (
            &partner,
            "50",
            vec![(&invoice, "30"), (&invoice, "20")],
            "EXCEEDS_OPEN_AMOUNT input.allocations.1.amount",
        ),
        (
            &partner,
            "10",
            vec![(&invoice, "20")],
            "EXCEEDS_OPEN_AMOUNT input.allocations",
        ),
        (
            &other,
            "10",
            vec![(&invoice, "10")],
            "INVALID input.allocations.0.invoiceId",
        ),
        (
            &partner,
            "10",
            vec![(&bill, "10")],
            "INVALID input.allocations.0.invoiceId",
        ),
        (
            &partner,
            "10",
            vec![(&draft, "1")],
            "WRONG_STATUS input.allocations.0.invoiceId",
        ),
        (&partner, "0", vec![], "INVALID input.amount"),
    ] {
        let input = books.receipt(partner, "2026-03-02", amount, &to);
        books.assert_refused("paymentRecord", json!({ "input": input }), &[error]);
    }
    assert_eq!(
        [books.count("payments"), books.count("journalEntries")],
        [0, 2]
    );
}

#[test]
fn a_back_dated_payment_cannot_take_what_a_later_one_has() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Gulf");
    let invoice = books.sell(&partner, "2026-01-01", "100");
    let later = books.pay(books.receipt(&partner, "2026-03-01", "70", &[(&invoice, "70")]));
    books.run(
        "paymentCancel",
        json!({ "id": later, "date": "2026-04-01" }),
    );

    let earlier = books.receipt(&partner, "2026-02-01", "30.001", &[(&invoice, "30.001")]);
    books.assert_refused(
        "paymentRecord",
        json!({ "input": earlier }),
        &["EXCEEDS_OPEN_AMOUNT input.allocations.0.amount"],
    );
    books.pay(books.receipt(&partner, "2026-04-01", "100", &[(&invoice, "100")]));
}

#[test]
fn a_payment_is_not_cancelled_before_its_allocation() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Gulf");
    let invoice = books.sell(&partner, "2026-01-10", "80");
    let receipt = books.pay(books.receipt(&partner, "2026-02-01", "80", &[]));
    books.run(
        "paymentAllocate",
        json!({ "id": receipt, "date": "2026-03-10" }),
    );

    let early = json!({ "id": receipt, "date": "2026-02-15" });
    books.assert_refused("paymentCancel", early.clone(), &["INVALID date"]);
    assert!(
        books
            .refusal_message("paymentCancel", early)
            .contains("earliest date is 2026-03-10")
    );
    books.run(
        "paymentCancel",
        json!({ "id": receipt, "date": "2026-03-20" }),
    );
    assert_eq!(
        books.inside("invoice", &invoice, "allocations", "date amount"),
        ["2026-03-10 80.000", "2026-03-20 -80.000"]
    );
}

#[test]
fn an_undone_allocation_opens_both_items_from_its_date_and_is_never_changed() {
    let (app, books) = open_books();
    let partner = books.add_partner("Gulf");
    let invoice = books.sell(&partner, "2026-03-01", "80");
    books.pay(books.receipt(&partner, "2026-03-02", "80", &[(&invoice, "80")]));
    let undo = json!({ "id": books.inside("invoice", &invoice, "allocations", "id")[0], "date": "2026-03-10" });
    books.run("allocationUndo", undo.clone());

    assert_eq!(
        aged(&books, "RECEIVABLE", "2026-03-09"),
        "0.000 [0.000,0.000,0.000,0.000] 0.000 0.000"
    );
    assert_eq!(
        aged(&books, "RECEIVABLE", "2026-03-10"),
        "0.000 [80.000,0.000,0.000,0.000] -80.000 0.000"
    );
    books.assert_refused("allocationUndo", undo, &["WRONG_STATUS id"]);
    for sql in [
        "UPDATE allocation SET amount = amount * 2",
        "DELETE FROM allocation WHERE amount < 0",
    ] {
        assert!(
            app.database
                .execute(sql)
                .unwrap_err()
                .to_string()
                .contains("never changes")
        );
    }
}

#[test]
fn a_remainder_is_written_off_and_the_write_off_can_be_reversed() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Gulf");
    let invoice = books.sell(&partner, "2026-03-01", "80");
    books.pay(books.receipt(&partner, "2026-03-02", "79.5", &[(&invoice, "79.5")]));
    let input = json!({ "invoiceId": invoice, "accountId": books.add_account("5903", "59") });
    let entry = id(&books.ok(
        "openItemWriteOff",
        json!({ "input": input }),
        "journalEntry { id }",
    ));

    assert_eq!(
        books.inside("journalEntry", &entry, "lines", LINES),
        ["5903 0.500 0.000", "1103 0.000 0.500"]
    );
    assert_eq!(books.read("invoice", &invoice, "status"), "PAID");
    books.run("journalEntryReverse", json!({ "id": entry }));
    assert_eq!(
        books.read("invoice", &invoice, "status openAmount"),
        "POSTED 0.500"
    );
}

#[test]
fn a_payment_settles_a_manual_entry_and_a_manual_entry_settles_an_invoice() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Gulf");
    let loan = books.post_for(&partner, "2026-03-01", &[("1103", "20"), ("1101", "-20")]);
    let to_loan =
        json!({ "allocations": [{ "journalLineId": id(&loan["lines"][0]), "amount": "20" }] });
    books.pay(with(
        &books.receipt(&partner, "2026-03-02", "20", &[]),
        to_loan,
    ));

    books.sell(&partner, "2026-03-03", "15");
    let barter = books.post_for(&partner, "2026-03-04", &[("1103", "-15"), ("5201", "15")]);
    books.run(
        "journalLineAllocate",
        json!({ "id": id(&barter["lines"][0]) }),
    );
    assert_eq!(books.count(r#"invoices(filter: { status: [PAID] })"#), 1);
    assert_eq!(
        books.row(
            r#"aging(side: RECEIVABLE, asOf: "2026-06-15") > partners"#,
            "totalCount"
        ),
        "0"
    );
}

#[test]
fn simultaneous_allocations_never_overpay_an_invoice() {
    let (app, books) = open_books();
    // Through two servers, so that only the database's lock keeps them apart.
    let second = Process::serve(&app.database, &[]);
    let callers = [books.clone(), Client::new(&second.url, &books.company)];
    let partner = books.add_partner("Gulf");
    let invoice = books.sell(&partner, "2026-03-01", "100");
    let payments = [(); 8].map(|()| books.pay(books.receipt(&partner, "2026-03-02", "40", &[])));

    let errors = at_once(8, |index| {
        let request =
            json!({ "id": payments[index], "allocations": allocations(&[(&invoice, "40")]) });
        callers[index % 2].refused("paymentAllocate", request)
    });
    assert_eq!(
        errors.concat(),
        ["EXCEEDS_OPEN_AMOUNT allocations.0.amount"; 6]
    );
    assert_eq!(books.read("invoice", &invoice, "openAmount"), "20.000");
}
