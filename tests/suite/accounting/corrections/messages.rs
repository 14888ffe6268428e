//! An amount carries its currency and the permission to view it, in previews and messages too.

use super::*;

#[test]
fn a_revenues_preview_is_in_its_own_currency() {
    let (_app, books, _) = december();
    let in_dollars =
        json!({ "currency": "USD", "exchangeRate": "0.3", "taxRateId": books.add_tax("5") });
    let input = with(&books.revenue_input("2026-03-01", "100"), in_dollars);
    let query = "query($input: RevenueCreateInput!) { revenuePreview(input: $input) { taxAmount totalAmount } }";
    assert_eq!(
        books.query(query, json!({ "input": input })),
        json!({ "taxAmount": "5.00", "totalAmount": "105.00" })
    );
    let draft = books.create("revenue", input);
    assert_eq!(
        books.read("revenueApprovalPreview", &draft, "taxAmount totalAmount"),
        "5.00 105.00"
    );
}

/// With `permission` alone the refusal is the same but for the `amount`, which any of `views` shows.
#[track_caller]
fn assert_guarded(
    books: &Client,
    (name, arguments): (&str, Value),
    permission: &str,
    views: &[&[&str]],
    amount: &str,
) {
    let holder = |more: &[&str]| {
        let names = [&[permission], more].concat();
        let names = Vec::from_iter(names.iter().map(|name| format!("accounting.{name}")));
        books.with_permissions(&Vec::from_iter(names.iter().map(String::as_str)))
    };
    assert_eq!(
        holder(&[]).refused(name, arguments.clone()),
        books.refused(name, arguments.clone())
    );
    let message = holder(&[]).refusal_message(name, arguments.clone());
    assert!(!message.contains(amount), "{message}");
    for view in views {
        let message = holder(view).refusal_message(name, arguments.clone());
        assert!(message.contains(amount), "{view:?}: {message}");
    }
}

#[test]
fn a_refused_netting_tells_its_limit_only_to_those_who_may_view_both_sides() {
    let (_app, books, partner) = december();
    books.sell(&partner, "2026-03-01", "90");
    books.buy(&partner, "2026-03-01", "55");
    let netting = (
        "nettingExecute",
        json!({ "input": { "partnerId": partner, "amount": 9999 } }),
    );
    assert_guarded(
        &books,
        netting,
        "netting.execute",
        &[&["receivables.view", "payables.view"]],
        "55.000",
    );
}

#[test]
fn a_refusal_tells_what_is_open_only_to_those_who_may_view_it() {
    let (_app, books, partner) = december();
    let invoice = books.sell(&partner, "2026-03-01", "77");
    let advance = books.pay(books.receipt(&partner, "2026-03-02", "9999", &[]));
    let too_much = [(invoice.as_str(), "9999")];
    let write_off =
        json!({ "invoiceId": invoice, "amount": 9999, "accountId": books.account("5201") });
    for (mutation, permission) in [
        (
            (
                "paymentRecord",
                json!({ "input": books.receipt(&partner, "2026-03-02", "9999", &too_much) }),
            ),
            "payments.create",
        ),
        (
            (
                "paymentAllocate",
                json!({ "id": advance, "allocations": allocations(&too_much) }),
            ),
            "allocations.create",
        ),
        (
            ("openItemWriteOff", json!({ "input": write_off })),
            "allocations.write_off",
        ),
    ] {
        assert_guarded(
            &books,
            mutation,
            permission,
            &[&["invoices.view"], &["receivables.view"]],
            "77.000",
        );
    }
    let credit =
        json!({ "id": invoice, "input": credit_net(&books, &invoice, "2026-03-02", "9999") });
    assert_guarded(
        &books,
        ("invoiceCredit", credit),
        "invoices.credit",
        &[&["invoices.view"]],
        "77.000",
    );
}

#[test]
fn a_preview_tells_what_is_left_of_an_accrual_only_to_those_who_may_view_it() {
    let (_app, books, partner) = december();
    let accrual = accrue(&books, json!({}));
    let query = "query($input: InvoiceCreateInput!) {
        invoicePreview(input: $input) { journalLines { credit } userErrors { message } }
    }";
    let clerk = books.with_permissions(&["accounting.invoices.create"]);
    for stated in [json!(9999), Value::Null] {
        let line =
            json!({ "unitPrice": 9999, "accruedRevenueId": accrual, "accruedAmount": stated });
        let input = json!({ "input": invoice_of(&partner, "2026-03-01", json!([line])) });
        let shows = |caller: &Client| {
            caller
                .query(query, input.clone())
                .to_string()
                .contains("500.000")
        };
        assert_eq!([shows(&clerk), shows(&books)], [false, true], "{stated}");
    }
}

#[test]
fn a_foreign_amount_in_a_refusal_names_its_currency() {
    let (_app, books, partner) = december();
    let invoice = books.sell_in(&partner, "2026-03-01", ("USD", "77", "0.3"));
    let receipt = books.receipt_in(&partner, "2026-03-02", ("USD", "80", "0.3"), &invoice);
    let message = books.refusal_message("paymentRecord", json!({ "input": receipt }));
    assert!(
        message.starts_with("USD 80.00 is more than the USD 77.00"),
        "{message}"
    );
}
