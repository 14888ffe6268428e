//! What a credit takes of an invoice, and what it then settles.

use super::*;

#[test]
fn returning_a_price_with_tax_gives_back_what_was_paid_for_it() {
    let (app, ..) = december();
    let books = app.company_with(&["--currency", "USD"]);
    let line = json!({ "quantity": 2, "unitPrice": "9.99", "taxRateId": books.add_tax("20") });
    let sale = invoice_of(&books.add_partner("Gulf Co"), "2026-03-01", json!([line]));
    let invoice = books.issue(with(&sale, json!({ "pricesIncludeTax": true })));
    assert_eq!(books.balances_of(["4101", "2102"]), ["16.65", "3.33"]);
    for _ in 0..2 {
        assert_eq!(
            total(
                &books,
                &give_back(&books, &invoice, "2026-03-02", &[(0, 1)])
            ),
            "9.99"
        );
    }
    assert_eq!(books.balances_of(["4101", "2102"]), ["0.00"; 2]);
}

/// An invoice of 100, of which 90 is paid and 10 written off to 5202 on 03-10. Returns it and that entry.
fn written_off(
    books: &Client,
    partner: &str,
    (invoice, direction): (String, &str),
) -> (String, String) {
    let payment = books.receipt(partner, "2026-03-05", "90", &[(&invoice, "90")]);
    books.pay(with(&payment, json!({ "direction": direction })));
    let input =
        json!({ "invoiceId": invoice, "date": "2026-03-10", "accountId": books.account("5202") });
    let entry = books.ok(
        "openItemWriteOff",
        json!({ "input": input }),
        "journalEntry { id }",
    );
    (invoice, id(&entry))
}

#[test]
fn a_credit_undoes_its_invoices_write_offs_before_anything_is_owed() {
    let (_app, books, partner) = december();
    books.add_account("5202", "52");
    let sale = (books.sell(&partner, "2026-03-01", "100"), "RECEIVED");
    let purchase = (books.buy(&partner, "2026-03-01", "100"), "PAID");
    for (document, account) in [(sale, "1103"), (purchase, "2101")] {
        let (invoice, _) = written_off(&books, &partner, document);
        let note = books.credit(&invoice, json!({ "date": "2026-04-01" }));
        assert_eq!(books.read("invoice", &note, "openAmount"), "90.000");
        assert_eq!(books.balances_of([account, "5202"]), ["-90.000", "0.000"]);
    }
}

#[test]
fn a_write_off_is_undone_once_and_comes_back_with_the_credits_cancellation() {
    let (_app, books, partner) = december();
    books.add_account("5202", "52");
    let (invoice, write_off) = written_off(
        &books,
        &partner,
        (books.sell(&partner, "2026-03-01", "100"), "RECEIVED"),
    );
    let first = books.credit(&invoice, credit_net(&books, &invoice, "2026-03-07", "4"));
    assert_eq!(
        balances_on(&books, "2026-03-10", ["1103", "5202"]),
        ["0.000", "6.000"]
    );
    let second = books.credit(&invoice, credit_net(&books, &invoice, "2026-04-01", "20"));
    assert_eq!(books.balances_of(["1103", "5202"]), ["-14.000", "0.000"]);
    books.assert_refused(
        "journalEntryReverse",
        json!({ "id": write_off }),
        &["IN_USE id"],
    );

    cancel(&books, &first, Some("2026-03-07"));
    cancel(&books, &second, Some("2026-05-01"));
    assert_eq!(books.balances_of(["1103", "5202"]), ["0.000", "10.000"]);
    assert_too_early(
        &books,
        "journalEntryReverse",
        json!({ "id": write_off, "date": "2026-04-15" }),
        "2026-05-01",
    );
    books.run("journalEntryReverse", json!({ "id": write_off }));
    assert_eq!(books.balances_of(["1103", "5202"]), ["10.000", "0.000"]);
}

#[test]
fn a_credit_by_amount_lowers_the_price_of_the_units_not_yet_returned() {
    let (_app, books, partner) = december();
    for (quantity, credited) in [(5, "40.000"), (10, "80.000")] {
        let invoice = books.issue(invoice_of(
            &partner,
            "2026-03-01",
            json!([{ "quantity": 10, "unitPrice": 10 }]),
        ));
        books.credit(&invoice, credit_net(&books, &invoice, "2026-03-02", "20"));
        assert_eq!(
            total(
                &books,
                &give_back(&books, &invoice, "2026-03-03", &[(0, quantity)])
            ),
            credited
        );
    }
}

#[test]
fn a_deposit_is_a_payment_and_does_not_lower_what_may_be_credited() {
    let (_app, books, partner) = december();
    let sell = |less: i32, account: &str| {
        let lines = json!([{ "quantity": 4, "unitPrice": 250 }, { "unitPrice": less, "accountId": account }]);
        books.issue(invoice_of(&partner, "2026-03-01", lines))
    };
    let deposits = books.add_account("2104", "21");
    for (deposit, owed) in [(-600, "100.000"), (-1000, "500.000")] {
        let invoice = sell(deposit, &deposits);
        let note = give_back(&books, &invoice, "2026-03-02", &[(0, 2)]);
        assert_eq!(
            books.read("invoice", &note, "totals.total openAmount"),
            format!("500.000 {owed}")
        );
        assert_eq!(
            total(
                &books,
                &books.credit(&invoice, json!({ "date": "2026-03-03" }))
            ),
            "500.000"
        );
    }
    let with_rebate = sell(-600, &books.add_account("4102", "41"));
    let credit = json!({ "id": with_rebate, "input": returning(&books, &with_rebate, "2026-03-02", &[(0, 2)]) });
    books.assert_refused(
        "invoiceCredit",
        credit,
        &["EXCEEDS_OPEN_AMOUNT input.lines"],
    );
}

#[test]
fn a_free_line_is_returned_until_its_quantity_is_used_up() {
    let (_app, books, partner) = december();
    let lines = json!([{ "unitPrice": 40 }, { "quantity": 2, "unitPrice": 0 }]);
    let invoice = books.issue(invoice_of(&partner, "2026-03-01", lines));
    let note = give_back(&books, &invoice, "2026-03-02", &[(0, 1), (1, 1)]);
    assert_eq!(
        books.inside("invoice", &note, "lines", "quantity net"),
        ["1 40.000", "1 0.000"]
    );
    assert_eq!(
        total(
            &books,
            &give_back(&books, &invoice, "2026-03-02", &[(1, 1)])
        ),
        "0.000"
    );
    let again =
        json!({ "id": invoice, "input": returning(&books, &invoice, "2026-03-02", &[(1, 1)]) });
    books.assert_refused(
        "invoiceCredit",
        again,
        &["EXCEEDS_OPEN_AMOUNT input.lines.0.quantity"],
    );
}

#[test]
fn undoing_a_foreign_write_off_in_parts_leaves_no_exchange_difference() {
    let (_app, books, partner) = december();
    let lines = json!([{ "unitPrice": 10 }, { "unitPrice": 10 }, { "unitPrice": 10 }]);
    let in_dollars = json!({ "currency": "USD", "exchangeRate": "0.30725" });
    let invoice = books.issue(with(&invoice_of(&partner, "2026-03-01", lines), in_dollars));
    let all =
        json!({ "invoiceId": invoice, "date": "2026-03-02", "accountId": books.account("5201") });
    books.run("openItemWriteOff", json!({ "input": all }));
    for line in [1, 0, 2] {
        give_back(&books, &invoice, "2026-03-03", &[(line, 1)]);
    }
    assert_eq!(books.balances_of(["1103", "4101", "5201"]), ["0.000"; 3]);
    assert_eq!(
        [ledger(&books, "4901"), ledger(&books, "5901")],
        [NOTHING; 2]
    );
}

#[test]
fn a_credit_by_amount_lowers_no_return_that_is_dated_before_it() {
    let (_app, books, partner) = december();
    let invoice = books.issue(invoice_of(
        &partner,
        "2026-01-10",
        json!([{ "quantity": 10, "unitPrice": 10 }]),
    ));
    books.credit(&invoice, credit_net(&books, &invoice, "2027-02-01", "20"));
    for (quantity, credited) in [(5, "50.000"), (4, "30.000"), (1, "0.000")] {
        assert_eq!(
            total(
                &books,
                &give_back(&books, &invoice, "2026-03-01", &[(0, quantity)])
            ),
            credited
        );
    }
}

#[test]
fn a_foreign_credit_that_comes_to_nothing_leaves_no_rounding_behind() {
    let (_app, books, partner) = december();
    let deposit = json!({ "unitPrice": -10, "accountId": books.add_account("2104", "21") });
    let sale = invoice_of(
        &partner,
        "2026-03-01",
        json!([{ "quantity": 3, "unitPrice": 10 }, deposit]),
    );
    let invoice = books.issue(with(
        &sale,
        json!({ "currency": "USD", "exchangeRate": "0.30725" }),
    ));
    give_back(&books, &invoice, "2026-03-02", &[(0, 1)]);
    give_back(&books, &invoice, "2026-03-02", &[(0, 1), (1, 1)]);
    books.credit(&invoice, json!({ "date": "2026-03-02" }));
    assert_eq!(
        books.balances_of(["1103", "2104", "4101", "4901", "5901"]),
        ["0.000"; 5]
    );
}

#[test]
fn a_credit_of_the_unpaid_half_of_a_foreign_invoice_leaves_no_exchange_difference() {
    let (_app, books, partner) = december();
    let invoice = books.sell_in(&partner, "2026-03-01", ("USD", "20", "0.30725"));
    books.pay(books.receipt_in(&partner, "2026-03-02", ("USD", "10", "0.30725"), &invoice));
    books.credit(&invoice, credit_net(&books, &invoice, "2026-03-03", "10"));
    assert_eq!(
        books.balances_of(["1103", "4101", "4901", "5901"]),
        ["0.000", "3.073", "0.000", "0.000"]
    );
}

#[test]
fn a_foreign_credit_of_nearly_all_that_is_open_takes_no_more_than_that_is_booked_at() {
    let (_app, books, partner) = december();
    let sold =
        json!({ "quantity": "2.5", "unitPrice": "159.084", "taxRateId": books.add_tax("5") });
    let sale = invoice_of(
        &partner,
        "2026-05-01",
        json!([sold, { "quantity": 2, "unitPrice": "-22.726" }]),
    );
    let invoice = books.issue(with(
        &sale,
        json!({ "currency": "BHD", "exchangeRate": "0.81437" }),
    ));
    let half = json!({ "invoiceId": invoice, "date": "2026-05-01", "amount": "186.072", "accountId": books.account("5201") });
    books.run("openItemWriteOff", json!({ "input": half }));
    let ids = books.inside("invoice", &invoice, "lines", "id");
    let part =
        json!([{ "lineId": ids[1], "net": "-22.727" }, { "lineId": ids[0], "quantity": "1.25" }]);
    books.credit(&invoice, json!({ "date": "2026-07-31", "lines": part }));
    books.credit(&invoice, json!({ "date": "2026-07-31" }));
    assert_eq!(
        books.balances_of(["1103", "4101", "4901", "5201", "5901"]),
        ["0.000"; 5]
    );
}

#[test]
fn the_credit_that_undoes_the_last_of_a_write_off_takes_what_is_left_whatever_its_date() {
    let (_app, books, partner) = december();
    let sale = invoice_of(
        &partner,
        "2026-03-01",
        json!([{ "quantity": 6, "unitPrice": 1 }]),
    );
    let in_dollars = json!({ "currency": "USD", "exchangeRate": "0.3335" });
    let invoice = books.issue(with(&sale, in_dollars.clone()));
    books.pay(with(
        &books.receipt(&partner, "2026-03-02", "3", &[(&invoice, "3")]),
        in_dollars,
    ));
    let rest =
        json!({ "invoiceId": invoice, "date": "2026-03-03", "accountId": books.account("5201") });
    books.run("openItemWriteOff", json!({ "input": rest }));
    assert_eq!(books.balance("5201"), "1.000");
    // They are booked at 0.334, 0.333 and 0.334.
    for date in ["2026-03-10", "2026-03-30", "2026-03-20"] {
        give_back(&books, &invoice, date, &[(0, 1)]);
    }
    assert_eq!(books.balances_of(["1103", "5201"]), ["0.000"; 2]);
}
