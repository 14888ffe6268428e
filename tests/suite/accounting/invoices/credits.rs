//! Credit notes, against an invoice and standing alone.

use super::*;

/// An invoice of one line at 5%, and that line.
fn invoice_of(books: &Client, quantity: i32, price: &str) -> (String, String) {
    let line = with(
        &taxed(price, &books.add_tax("5")),
        json!({ "quantity": quantity }),
    );
    let invoice = books.issue(with(
        &sale(json!([line])),
        json!({ "partnerId": books.add_partner("Gulf") }),
    ));
    let line = books.inside("invoice", &invoice, "lines", "id").concat();
    (invoice, line)
}

fn of_line(line: &str, part: Value) -> Value {
    json!({ "date": "2026-03-05", "lines": [with(&part, json!({ "lineId": line }))] })
}

#[test]
fn a_full_credit_undoes_the_stored_tax_whatever_the_rate_now_is() {
    let (_app, books) = open_books();
    let (invoice, _) = invoice_of(&books, 1, "1.010");
    books.update(
        "taxRate",
        &books.find("taxRates", "", "id")[0],
        json!({ "rate": 15 }),
    );
    let credit = books.credit(&invoice, json!({ "date": "2026-03-05" }));

    assert_eq!(
        books.posted("invoice", &credit),
        ["1103 0.000 1.061", "4101 1.010 0.000", "2102 0.051 0.000"]
    );
    assert_eq!(
        books.read("invoice", &credit, "number creditedInvoice.status"),
        "CN-2026-0001 PAID"
    );
    books.assert_refused(
        "invoiceCredit",
        json!({ "id": invoice, "input": { "date": "2026-03-06" } }),
        &["EXCEEDS_OPEN_AMOUNT id"],
    );
}

#[test]
fn credits_in_parts_undo_the_invoice_exactly() {
    let (_app, books) = open_books();
    let (invoice, line) = invoice_of(&books, 3, "1.010");
    let credits =
        [(); 3].map(|()| books.credit(&invoice, of_line(&line, json!({ "quantity": 1 }))));

    assert_eq!(
        credits.map(|credit| books.read("invoice", &credit, "totals.tax")),
        ["0.051", "0.050", "0.051"]
    );
    assert_eq!(
        ["1103", "4101", "2102"].map(|code| books.balance(code)),
        ["0.000"; 3]
    );
}

#[test]
fn a_credit_cannot_take_more_than_is_left_or_come_before_its_invoice() {
    let (_app, books) = open_books();
    let (invoice, line) = invoice_of(&books, 4, "25");
    let credit = books.credit(&invoice, of_line(&line, json!({ "net": "60" })));
    assert_eq!(
        books.read("invoice", &credit, TOTALS),
        "60.000 3.000 63.000"
    );

    for (input, error) in [
        (
            of_line(&line, json!({ "net": "40.001" })),
            "EXCEEDS_OPEN_AMOUNT input.lines.0.net",
        ),
        (
            of_line(&line, json!({ "quantity": "4.000001" })),
            "EXCEEDS_OPEN_AMOUNT input.lines.0.quantity",
        ),
        (
            of_line(&line, json!({ "net": "-1" })),
            "INVALID input.lines.0.net",
        ),
        (
            of_line(&invoice, json!({})),
            "NOT_FOUND input.lines.0.lineId",
        ),
        (json!({ "date": "2026-02-28" }), "INVALID input.date"),
    ] {
        books.assert_refused(
            "invoiceCredit",
            json!({ "id": invoice, "input": input }),
            &[error],
        );
    }
    assert_eq!(books.read("invoice", &invoice, "openAmount"), "42.000");
}

#[test]
fn the_credit_of_a_paid_invoice_stays_open_until_it_is_refunded() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Gulf");
    let invoice = books.sell(&partner, "2026-03-01", "100");
    books.pay(books.receipt(&partner, "2026-03-02", "70", &[(&invoice, "70")]));
    let credit = books.credit(&invoice, json!({ "date": "2026-03-05" }));
    assert_eq!(books.read("invoice", &credit, "openAmount"), "70.000");

    let refund = books.receipt(&partner, "2026-03-06", "70", &[(&credit, "70")]);
    let refund = books.pay(with(&refund, json!({ "direction": "PAID" })));
    assert_eq!(
        books.posted("payment", &refund),
        ["1102 0.000 70.000", "1103 70.000 0.000"]
    );
    assert_eq!(
        books.read("payment", &refund, "number side"),
        "PAY-2026-0001 RECEIVABLE"
    );
    assert_eq!(books.read("invoice", &credit, "status"), "PAID");
}

#[test]
fn a_lone_vendor_credit_is_allocated_to_a_bill() {
    let (_app, books) = open_books();
    books.set_default("EXPENSE", "5201");
    let partner = books.add_partner("Gulf");
    let bill = books.buy(&partner, "2026-03-01", "100");
    let credit = books.issue(with(
        &sale(json!([{ "unitPrice": "15" }])),
        json!({ "kind": "VENDOR_CREDIT", "partnerId": partner }),
    ));
    books.run("invoiceAllocate", json!({ "id": credit }));

    assert_eq!(
        books.posted("invoice", &credit),
        ["2101 15.000 0.000", "5201 0.000 15.000"]
    );
    assert_eq!(books.read("invoice", &bill, "openAmount"), "85.000");
}
