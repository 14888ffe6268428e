//! How an amount is cut into slices, and how a run posts them.

use super::*;

#[test]
fn a_year_paid_in_advance_is_recognized_at_100_a_month_and_its_tax_is_not_deferred() {
    let (_app, books) = later_books();
    let mut sale = deferred_sale(
        "2026-01-01",
        "1200",
        json!({ "method": "MONTHLY", "months": 12 }),
    );
    sale["lines"][0]["taxRateId"] = books.add_tax("5").into();
    let invoice = books.create("invoice", sale);
    assert_eq!(standing(&books, &invoice), "DRAFT 0.000 1200.000");
    assert_eq!(recognize(&books, "2026-12-31"), "0.000");

    books.run("invoicePost", json!({ "id": invoice }));
    assert_eq!(
        books.posted("invoice", &invoice),
        [
            "1101 1260.000 0.000",
            "2103 0.000 1200.000",
            "2102 0.000 60.000"
        ]
    );
    assert_eq!(slices(&books, &invoice, "amount"), ["100.000"; 12]);

    assert_eq!(recognize(&books, "2026-03-30"), "200.000");
    assert_eq!(standing(&books, &invoice), "DEFERRED 200.000 1000.000");
    let entry = &slices(&books, &invoice, "journalEntry.id")[1];
    assert_eq!(
        books.read("journalEntry", entry, "date origin source.id"),
        format!("2026-02-28 RECOGNITION {invoice}")
    );
    assert_eq!(
        books.inside("journalEntry", entry, "lines", LINES),
        ["2103 100.000 0.000", "4101 0.000 100.000"]
    );
    books.assert_refused(
        "journalEntryReverse",
        json!({ "id": entry }),
        &["WRONG_STATUS id"],
    );

    assert_eq!(recognize(&books, "2026-12-31"), "1000.000");
    assert_eq!(standing(&books, &invoice), "RECOGNIZED 1200.000 0.000");
    assert_eq!(
        [books.balance("2103"), books.balance("4101")],
        ["0.000", "1200.000"]
    );
}

#[test]
fn milestones_complete_in_any_order_and_once() {
    let (_app, books) = open_books();
    let invoice = books.create(
        "invoice",
        deferred_sale("2026-01-10", "1000", milestones(&["30", "40", "30"])),
    );
    let ids = slices(&books, &invoice, "id");
    let complete = |index: usize, date: &str| json!({ "sliceId": ids[index], "date": date });
    books.assert_refused(
        "milestoneComplete",
        complete(0, "2026-02-01"),
        &["WRONG_STATUS sliceId"],
    );
    books.run("invoicePost", json!({ "id": invoice }));
    assert_eq!(recognize(&books, "2026-06-15"), "0.000");

    books.run("milestoneComplete", complete(1, "2026-04-01"));
    books.run("milestoneComplete", complete(2, "2026-03-01"));
    assert_eq!(
        slices(&books, &invoice, "name date amount"),
        [
            "Phase 1 - 300.000",
            "Phase 2 2026-04-01 400.000",
            "Phase 3 2026-03-01 300.000"
        ]
    );
    books.assert_refused(
        "milestoneComplete",
        complete(1, "2026-05-01"),
        &["WRONG_STATUS sliceId"],
    );
    books.assert_refused(
        "milestoneComplete",
        complete(0, "2026-01-09"),
        &["INVALID date"],
    );
    books.assert_refused(
        "milestoneComplete",
        complete(0, "2026-06-16"),
        &["INVALID date"],
    );
    assert_eq!(standing(&books, &invoice), "DEFERRED 700.000 300.000");

    let refusals = at_once(2, |_| {
        books.refused("milestoneComplete", complete(0, "2026-06-15"))
    });
    assert_eq!(refusals.concat(), ["WRONG_STATUS sliceId"]);
    assert_eq!(standing(&books, &invoice), "RECOGNIZED 1000.000 0.000");
}

#[test]
fn daily_slices_follow_the_days_and_a_slice_of_zero_posts_nothing() {
    let (_app, books) = later_books();
    let year = || over("DAILY", "2026-01-31", "2027-01-30");
    let large = books.issue(deferred_sale("2026-01-31", "365", year()));
    let days = [1, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31, 30];
    assert_eq!(
        slices(&books, &large, "amount"),
        days.map(|days| format!("{days}.000"))
    );
    assert_eq!(
        slices(&books, &large, "date")[11..],
        ["2026-12-31", "2027-01-30"]
    );

    let small = books.issue(deferred_sale("2026-01-31", "0.120", year()));
    assert_eq!(recognize(&books, "2027-01-30"), "365.120");
    assert_eq!(
        slices(&books, &small, "amount postedOn journalEntry.origin")[..2],
        ["0.000 2026-01-31 -", "0.010 2026-02-28 RECOGNITION"]
    );
}

#[test]
fn stripes_published_example_gives_its_five_amounts() {
    let app = App::start();
    let books = app.company_with(&["--currency", "USD"]);
    let invoice = books.issue(deferred_sale(
        "2026-06-15",
        "120",
        over("DAILY", "2026-06-15", "2026-10-12"),
    ));
    assert_eq!(
        slices(&books, &invoice, "amount"),
        ["16.00", "31.00", "31.00", "30.00", "12.00"]
    );
}

#[test]
fn monthly_slices_share_the_rounding_and_prorate_part_months() {
    let (_app, books) = open_books();
    let amounts = |amount, start, end| {
        slices(
            &books,
            &books.issue(deferred_sale(start, amount, over("MONTHLY", start, end))),
            "amount",
        )
    };
    assert_eq!(
        amounts("100", "2026-01-01", "2026-03-31"),
        ["33.333", "33.334", "33.333"]
    );
    assert_eq!(
        amounts("0.018", "2026-01-01", "2026-12-31"),
        ["0.002", "0.001"].repeat(6)
    );
    assert_eq!(
        amounts("1200", "2026-01-15", "2027-01-14"),
        [&["54.839"], &["100.000"; 11][..], &["45.161"]].concat()
    );
}

#[test]
fn at_once_is_with_the_document_or_on_a_later_start() {
    let (_app, books) = open_books();
    let now = books.issue(deferred_sale(
        "2026-03-01",
        "10",
        json!({ "method": "IMMEDIATE" }),
    ));
    assert_eq!(
        books.posted("invoice", &now),
        ["1101 10.000 0.000", "4101 0.000 10.000"]
    );
    assert_eq!(standing(&books, &now), "RECOGNIZED 10.000 0.000");
    assert_eq!(slices(&books, &now, "journalEntry.origin"), ["INVOICE"]);

    books.issue(deferred_sale(
        "2026-03-01",
        "7",
        json!({ "method": "IMMEDIATE", "start": "2026-04-10" }),
    ));
    assert_eq!(recognize(&books, "2026-04-10"), "7.000");
    assert_eq!(
        ledger(&books, "2103"),
        ["2026-03-01 0.000 7.000", "2026-04-10 7.000 0.000"]
    );
}

#[test]
fn a_run_posts_once_however_it_is_repeated_and_its_preview_stores_nothing() {
    let (_app, books) = open_books();
    books.issue(deferred_sale(
        "2026-01-01",
        "300",
        over("MONTHLY", "2026-01-01", "2026-03-31"),
    ));
    assert_eq!(
        books.table(
            r#"recognitionPreview(through: "2026-02-28") > entries > nodes"#,
            "date amount schedule.reference"
        ),
        [
            "2026-01-31 100.000 INV-2026-0001",
            "2026-02-28 100.000 INV-2026-0001"
        ]
    );
    assert_eq!(
        [(); 2].map(|()| recognize(&books, "2026-01-31")),
        ["100.000", "0.000"]
    );
    let mut together = at_once(2, |_| recognize(&books, "2026-02-28"));
    together.sort();
    assert_eq!(together, ["0.000", "100.000"]);
    let keyed = || {
        books.ok(
            "recognitionRun",
            json!({ "through": "2026-03-31", "idempotencyKey": "march" }),
            "recognized",
        )
    };
    assert_eq!([keyed(), keyed()], ["100.000"; 2]);
    assert_eq!(books.count("journalEntries"), 4);
}

#[test]
fn nothing_is_recognized_past_today() {
    let (_app, books) = open_books();
    books.issue(deferred_sale(
        "2026-01-01",
        "1200",
        json!({ "method": "MONTHLY", "months": 12 }),
    ));
    assert_eq!(recognize(&books, "2026-12-31"), "500.000");
}

#[test]
fn a_run_takes_as_many_statements_for_300_schedules_as_for_3() {
    let (app, books) = open_books();
    let [few, many] = [3, 300].map(|count| {
        let mut sale = deferred_sale(
            "2026-01-01",
            "2",
            over("MONTHLY", "2026-01-01", "2026-02-28"),
        );
        sale["lines"] = vec![sale["lines"][0].clone(); count].into();
        books.issue(sale);
        app.statements_in(|| assert_eq!(recognize(&books, "2026-01-31"), format!("{count}.000")))
    });
    assert_eq!(few, many);
}

#[test]
fn a_schedule_whose_account_is_frozen_is_reported_and_the_others_go_on() {
    let (_app, books) = open_books();
    let account = books.add_account("4102", "41");
    let mut sale = deferred_sale(
        "2026-01-01",
        "20",
        over("MONTHLY", "2026-01-01", "2026-02-28"),
    );
    books.issue(sale.clone());
    sale["lines"][0]["accountId"] = account.clone().into();
    books.issue(sale.clone());
    let draft = books.create("invoice", sale);
    books.run("accountFreeze", json!({ "id": account }));
    books.assert_refused(
        "invoicePost",
        json!({ "id": draft }),
        &["ACCOUNT_NOT_POSTABLE lines.0.accountId"],
    );

    let run = books.mutate(
        "recognitionRun",
        json!({ "through": "2026-02-28" }),
        "recognized failures { name code }",
    );
    assert_eq!(run["recognized"], "20.000");
    assert_eq!(
        run["failures"],
        json!([{ "name": "INV-2026-0002", "code": "ACCOUNT_NOT_POSTABLE" }])
    );
    books.run("accountActivate", json!({ "id": account }));
    assert_eq!(recognize(&books, "2026-02-28"), "20.000");
}

#[test]
fn a_line_takes_its_products_plan_unless_it_says_otherwise() {
    let (_app, books) = open_books();
    let product = books.create("product", json!({ "name": "Plan", "price": 120, "recognition": { "method": "MONTHLY", "months": 12 } }));
    let lines = json!([
        { "productId": product },
        { "productId": product, "serviceStart": "2026-05-01", "serviceEnd": "2026-06-30" },
        { "productId": product, "recognition": null },
    ]);
    let invoice = books.create(
        "invoice",
        json!({ "customerName": "A", "date": "2026-03-01", "lines": lines }),
    );
    books.update("invoice", &invoice, json!({ "date": "2026-04-01" }));
    assert_eq!(
        books.inside("invoice", &invoice, "lines", "schedule.start schedule.end"),
        ["2026-04-01 2027-03-31", "2026-05-01 2026-06-30", "- -"]
    );
    books.run("invoiceDelete", json!({ "id": invoice }));
    books.create(
        "invoice",
        json!({ "kind": "BILL", "customerName": "A", "date": "2026-03-01", "lines": lines }),
    );
    assert_eq!(books.count("revenueSchedules"), 0);
}

#[test]
fn a_plan_that_makes_no_sense_is_refused_and_nothing_is_stored() {
    let (_app, books) = open_books();
    for (plan, error) in [
        (over("DAILY", "2026-03-02", "2026-03-01"), "INVALID end"),
        (
            json!({ "method": "DAILY", "end": "2026-02-28" }),
            "INVALID end",
        ),
        (json!({ "method": "MONTHLY" }), "INVALID end"),
        (over("MONTHLY", "2026-03-01", "2056-03-01"), "INVALID end"),
        (
            json!({ "method": "MONTHLY", "months": 361 }),
            "INVALID months",
        ),
        (
            json!({ "method": "MONTHLY", "months": -1 }),
            "INVALID months",
        ),
        (milestones(&["30", "40", "29.9999"]), "INVALID milestones"),
        (milestones(&[]), "INVALID milestones"),
        (milestones(&["110", "-10"]), "INVALID milestones.1.percent"),
        (
            milestones(&["99.99999"]),
            "TOO_PRECISE milestones.0.percent",
        ),
    ] {
        let input = deferred_sale("2026-03-01", "10", plan);
        books.assert_refused(
            "invoiceCreate",
            json!({ "input": input }),
            &[&error.replace(' ', " input.lines.0.recognition.")],
        );
    }
    let longest = deferred_sale(
        "2026-03-01",
        "360",
        over("MONTHLY", "2026-03-01", "2056-02-29"),
    );
    books.assert_refused(
        "invoiceCreate",
        json!({ "input": with(&longest, json!({ "kind": "BILL" })) }),
        &["INVALID input.lines.0.recognition"],
    );
    assert_eq!(
        [books.count("invoices"), books.count("revenueSchedules")],
        [0, 0]
    );
    assert_eq!(
        slices(&books, &books.issue(longest), "amount"),
        ["1.000"; 360]
    );
}
