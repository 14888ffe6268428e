//! The period lock.

use super::*;

#[test]
fn slices_of_locked_months_are_caught_up_in_the_first_open_one() {
    let (_app, books) = open_books();
    books.run("booksLock", json!({ "through": "2026-02-28" }));
    books.issue(deferred_sale(
        "2026-03-10",
        "240",
        over("MONTHLY", "2026-01-01", "2026-04-30"),
    ));
    assert_eq!(recognize(&books, "2026-03-30"), "0.000");
    assert_eq!(recognize(&books, "2026-04-30"), "240.000");
    assert_eq!(
        ledger(&books, "4101"),
        ["2026-03-31 0.000 180.000", "2026-04-30 0.000 60.000"]
    );
}

#[test]
fn a_credit_does_not_take_back_as_unearned_what_waits_for_the_end_of_the_month() {
    let (_app, books) = open_books();
    let invoice = books.issue(deferred_sale(
        "2026-01-01",
        "240",
        over("MONTHLY", "2026-01-01", "2026-04-30"),
    ));
    books.run("booksLock", json!({ "through": "2026-02-28" }));
    books.credit(&invoice, credit_net(&books, &invoice, "2026-03-15", "130"));
    assert_eq!(
        ledger(&books, "4101"),
        ["2026-03-15 0.000 120.000", "2026-03-15 10.000 0.000"]
    );
}

#[test]
fn a_lock_stops_every_way_of_posting_and_allocating() {
    let (app, books) = open_books();
    let (date, partner) = ("2026-02-28", books.add_partner("Gulf"));
    let entry = transfer(&books, date, "1101", "3101", "5");
    let (sale, paid) = (
        books.sell(&partner, date, "50"),
        books.sell(&partner, date, "5"),
    );
    books.buy(&partner, date, "20");
    let payment = books.pay(books.receipt(&partner, date, "10", &[(&paid, "5")]));
    let allocation = &books.inside("payment", &payment, "allocations", "id")[0];
    let draft = |price| {
        books.create(
            "invoice",
            json!({ "partnerId": partner, "date": date, "lines": [{ "unitPrice": price }] }),
        )
    };
    let (revenue, approved) = (
        books.create("revenue", books.revenue_input(date, "1")),
        books.approve(books.revenue_input(date, "1")),
    );
    let project = books.issue(deferred_sale(date, "10", milestones(&["100"])));
    books.run("booksLock", json!({ "through": date }));

    let manual = books.entry_input(date, None, &[("1101", "1"), ("3101", "-1")]);
    for (name, arguments) in [
        (
            "journalEntryCreate",
            json!({ "input": manual, "post": true }),
        ),
        (
            "journalEntryPost",
            json!({ "id": books.create("journalEntry", manual.clone()) }),
        ),
        ("journalEntryReverse", json!({ "id": entry, "date": date })),
        ("revenueApprove", json!({ "id": revenue })),
        ("revenueCancel", json!({ "id": approved, "date": date })),
        ("invoicePost", json!({ "id": draft(1) })),
        ("invoicePost", json!({ "id": draft(0) })),
        (
            "invoiceCredit",
            json!({ "id": sale, "input": { "date": date } }),
        ),
        ("invoiceCancel", json!({ "id": sale, "date": date })),
        ("invoiceCancel", json!({ "id": project, "date": date })),
        (
            "paymentRecord",
            json!({ "input": books.receipt(&partner, date, "1", &[]) }),
        ),
        ("paymentAllocate", json!({ "id": payment, "date": date })),
        ("paymentCancel", json!({ "id": payment, "date": date })),
        ("allocationUndo", json!({ "id": allocation, "date": date })),
        (
            "nettingExecute",
            json!({ "input": { "partnerId": partner, "date": date } }),
        ),
        (
            "openItemWriteOff",
            json!({ "input": { "invoiceId": sale, "date": date, "accountId": books.account("5201") } }),
        ),
        (
            "milestoneComplete",
            json!({ "sliceId": slices(&books, &project, "id")[0], "date": date }),
        ),
    ] {
        let errors = books.refused(name, arguments);
        assert!(
            errors.len() == 1 && errors[0].starts_with("PERIOD_CLOSED"),
            "{name}: {errors:?}"
        );
    }
    let file = format!(
        "entry,date,description,account,debit,credit\n1,{date},Late,1101,1,\n1,{date},Late,3101,,1\n"
    );
    std::fs::write(app.database.folder.path().join("late.csv"), file).unwrap();
    let refusal =
        app.database
            .mizan_fails(&["import", "journal", "late.csv", "--company", &books.company]);
    assert!(refusal.contains("locked through 2026-02-28"), "{refusal}");
    books.run(
        "paymentAllocate",
        json!({ "id": payment, "date": "2026-03-01" }),
    );
}

#[test]
fn only_reopening_moves_the_lock_back_and_it_is_audited() {
    let (_app, books) = open_books();
    books.run("booksLock", json!({ "through": "2026-03-31" }));
    books.assert_refused(
        "booksLock",
        json!({ "through": "2026-02-28" }),
        &["INVALID through"],
    );
    books.assert_refused(
        "booksReopen",
        json!({ "from": "2026-04-01" }),
        &["WRONG_STATUS from"],
    );
    books
        .as_user("controller")
        .run("booksReopen", json!({ "from": "2026-03-01" }));
    transfer(&books, "2026-03-01", "1101", "3101", "5");
    let event = books.query("{ auditEvents(filter: { action: [REOPENED] }) { nodes { user { name } changes { field before after } } } }", json!({}));
    assert_eq!(
        event["nodes"],
        json!([{ "user": { "name": "controller" }, "changes": [{ "field": "lockedThrough", "before": "2026-03-31", "after": "2026-02-28" }] }])
    );
    books.run("booksReopen", json!({ "from": null }));
    assert_eq!(books.row("company", "lockedThrough"), "-");
}
