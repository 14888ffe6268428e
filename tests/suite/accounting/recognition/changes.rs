//! Credits and cancellations in the middle of a schedule.

use super::*;

/// 600 over January to June, with two months recognized unless `is_run` is false.
fn half_year(books: &Client, is_run: bool) -> String {
    let invoice = books.issue(deferred_sale(
        "2026-01-01",
        "600",
        over("MONTHLY", "2026-01-01", "2026-06-30"),
    ));
    if is_run {
        assert_eq!(recognize(books, "2026-02-28"), "200.000");
    }
    invoice
}

const PAST: [&str; 2] = ["2026-01-31 100.000", "2026-02-28 100.000"];

#[test]
fn a_credit_takes_from_the_unearned_part_and_reshapes_the_slices_to_come() {
    let (_app, books) = later_books();
    let invoice = half_year(&books, true);
    let note = books.credit(&invoice, credit_net(&books, &invoice, "2026-03-01", "100"));
    assert_eq!(
        books.posted("invoice", &note),
        ["1101 0.000 100.000", "2103 100.000 0.000"]
    );
    assert_eq!(
        slices(&books, &invoice, "amount"),
        ["100.000", "100.000", "75.000", "75.000", "75.000", "75.000"]
    );
    assert_eq!(recognize(&books, "2026-06-30"), "300.000");
    assert_eq!(
        unearned(&books, "2026-03-01", "2026-12-31"),
        "400.000 0.000 300.000 100.000 0.000"
    );
}

#[test]
fn a_credit_of_all_that_is_unearned_ends_the_schedule_and_more_comes_off_revenue() {
    let (app, _) = later_books();
    for (net, posted) in [
        ("400", vec!["1101 0.000 400.000", "2103 400.000 0.000"]),
        (
            "450",
            vec![
                "1101 0.000 450.000",
                "2103 400.000 0.000",
                "4101 50.000 0.000",
            ],
        ),
    ] {
        let books = app.company();
        let invoice = half_year(&books, true);
        let note = books.credit(&invoice, credit_net(&books, &invoice, "2026-03-01", net));
        assert_eq!(books.posted("invoice", &note), posted);
        assert_eq!(standing(&books, &invoice), "RECOGNIZED 200.000 0.000");
        assert_eq!(recognize(&books, "2026-06-30"), "0.000");
        assert_eq!(slices(&books, &invoice, "postedOn amount"), PAST);
    }
}

#[test]
fn cancelling_debits_what_is_unearned_and_what_was_earned_in_its_own_month() {
    let (app, _) = later_books();
    // Whether or not a run has been through, the months before it are earned.
    for is_run in [true, false] {
        let books = app.company();
        let invoice = half_year(&books, is_run);
        books.run(
            "invoiceCancel",
            json!({ "id": invoice, "date": "2026-03-01" }),
        );
        assert_eq!(
            books.inside(
                "invoice",
                &invoice,
                "journalEntry > reversedBy > lines",
                LINES
            ),
            [
                "1101 0.000 600.000",
                "2103 400.000 0.000",
                "4101 200.000 0.000"
            ]
        );
        assert_eq!(recognize(&books, "2026-06-30"), "0.000");
        assert_eq!(
            ledger(&books, "4101"),
            [
                "2026-01-31 0.000 100.000",
                "2026-02-28 0.000 100.000",
                "2026-03-01 200.000 0.000"
            ]
        );
        assert_eq!(standing(&books, &invoice), "REVERSED 200.000 0.000");
    }
}

#[test]
fn a_change_is_dated_no_earlier_than_the_last_posted_slice() {
    let (_app, books) = later_books();
    let invoice = half_year(&books, true);
    let credit = json!({ "id": invoice, "input": credit_net(&books, &invoice, "2026-02-27", "1") });
    books.assert_refused("invoiceCredit", credit, &["INVALID input.date"]);
    let message = books.refusal_message(
        "invoiceCancel",
        json!({ "id": invoice, "date": "2026-02-27" }),
    );
    assert!(message.contains("earliest date is 2026-02-28"), "{message}");
    assert_eq!(standing(&books, &invoice), "DEFERRED 200.000 400.000");
}

#[test]
fn cancelling_a_credit_gives_the_schedule_back_what_it_took() {
    let (_app, books) = later_books();
    let invoice = half_year(&books, true);
    let note = books.credit(&invoice, credit_net(&books, &invoice, "2026-03-01", "450"));
    books.run("invoiceCancel", json!({ "id": note, "date": "2026-04-10" }));
    assert_eq!(recognize(&books, "2026-06-30"), "400.000");
    assert_eq!(
        slices(&books, &invoice, "postedOn")[2..],
        ["2026-04-30", "2026-04-30", "2026-05-31", "2026-06-30"]
    );

    // With no slice left to come, what comes back is a slice of its own.
    let other = half_year(&books, true);
    let note = books.credit(&other, credit_net(&books, &other, "2026-03-01", "100"));
    books.run("invoiceCancel", json!({ "id": note, "date": "2026-08-05" }));
    assert_eq!(recognize(&books, "2026-08-05"), "100.000");
    assert_eq!(
        slices(&books, &other, "postedOn amount")[5..],
        ["2026-06-30 75.000", "2026-08-05 100.000"]
    );
    assert_eq!(
        [books.balance("2103"), books.balance("4101")],
        ["0.000", "1200.000"]
    );
}

#[test]
fn a_credit_shrinks_the_milestones_that_are_left_by_their_shares() {
    let (_app, books) = open_books();
    let invoice = books.issue(deferred_sale(
        "2026-01-01",
        "1000",
        milestones(&["30", "40", "30"]),
    ));
    books.run(
        "milestoneComplete",
        json!({ "sliceId": slices(&books, &invoice, "id")[0], "date": "2026-02-01" }),
    );
    books.credit(&invoice, credit_net(&books, &invoice, "2026-03-01", "140"));
    assert_eq!(
        slices(&books, &invoice, "amount"),
        ["300.000", "320.000", "240.000"]
    );
}
