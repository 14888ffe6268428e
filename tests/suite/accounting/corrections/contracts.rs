//! Contracts that end early, and what they defer.

use super::*;

/// A year of 1200 from 01-01, billed and earned monthly. Returns the contract and its invoice.
pub(super) fn billed_year(books: &Client, partner: &str) -> (String, String) {
    let line = json!({ "unitPrice": 1200, "recognition": { "method": "MONTHLY" } });
    let contract = contract(books, partner, "YEARLY", line);
    bill(books, "2026-01-01");
    let invoice = books
        .inside("contract", &contract, "invoices > nodes", "id")
        .concat();
    (contract, invoice)
}

pub(super) fn end(books: &Client, contract: &str, date: &str) {
    books.run("contractEnd", json!({ "id": contract, "date": date }));
}

fn revenue_by(books: &Client, dates: [&str; 2]) -> [String; 2] {
    dates.map(|date| books.balance_between("4101", None, Some(date)))
}

const QUARTERS: [&str; 2] = ["2026-03-31", "2026-06-30"];

#[test]
fn nothing_is_earned_after_a_contracts_end_whenever_recognition_is_run() {
    let (app, ..) = december();
    for is_run_first in [false, true] {
        let books = app.company();
        let (contract, invoice) = billed_year(&books, &books.add_partner("Gulf Co"));
        if is_run_first {
            recognize(&books, "2026-06-30");
        }
        end(&books, &contract, "2026-03-31");
        recognize(&books, "2026-06-30");
        assert_eq!(revenue_by(&books, QUARTERS), ["300.000"; 2]);
        let forecast = r#"revenueForecast(from: "2026-01-01", to: "2027-12-31") > totals"#;
        assert_eq!(books.row(forecast, "total"), "0.000");
        let note = books.credit(&invoice, credit_net(&books, &invoice, "2026-04-01", "900"));
        assert_eq!(
            books.posted("invoice", &note),
            ["1103 0.000 900.000", "2103 900.000 0.000"]
        );
        assert_eq!(
            unearned(&books, "2026-01-01", "2026-12-31"),
            "0.000 1200.000 300.000 900.000 0.000"
        );
    }
}

#[test]
fn a_refund_takes_what_lies_beyond_the_end_first_whenever_recognition_is_run() {
    let (app, ..) = december();
    for (run_through, credited_on) in [
        ("2026-01-01", "2026-03-31"),
        ("2026-03-31", "2026-03-31"),
        ("2026-01-31", "2026-02-15"),
    ] {
        let books = app.company();
        let (contract, invoice) = billed_year(&books, &books.add_partner("Gulf Co"));
        end(&books, &contract, "2026-03-31");
        recognize(&books, run_through);
        books.credit(&invoice, credit_net(&books, &invoice, credited_on, "900"));
        recognize(&books, "2026-06-30");
        assert_eq!(revenue_by(&books, QUARTERS), ["300.000"; 2]);
    }
}

#[test]
fn what_is_not_refunded_is_recognized_on_request() {
    let (_app, books, partner) = december();
    let (contract, invoice) = billed_year(&books, &partner);
    let release = |date: &str| json!({ "id": schedule_of(&books, &invoice), "date": date });
    books.assert_refused(
        "revenueScheduleRelease",
        release("2026-05-01"),
        &["WRONG_STATUS id"],
    );
    end(&books, &contract, "2026-04-15");
    books.credit(&invoice, credit_net(&books, &invoice, "2026-04-20", "600"));
    for date in ["2026-04-14", "2026-12-25"] {
        books.assert_refused("revenueScheduleRelease", release(date), &["INVALID date"]);
    }
    books.run("revenueScheduleRelease", release("2026-05-10"));
    assert_eq!(
        ledger(&books, "4101")[3..],
        ["2026-04-15 0.000 50.000", "2026-05-10 0.000 250.000"]
    );
    assert_eq!(standing(&books, &invoice), "RECOGNIZED 600.000 0.000");
    books.assert_refused(
        "revenueScheduleRelease",
        release("2026-05-10"),
        &["EXCEEDS_OPEN_AMOUNT id"],
    );
}

#[test]
fn an_end_that_is_taken_back_leaves_the_schedule_as_it_was() {
    let (_app, books, partner) = december();
    let (contract, invoice) = billed_year(&books, &partner);
    end(&books, &contract, "2026-04-15");
    recognize(&books, "2026-06-30");
    books.update("contract", &contract, json!({ "endDate": null }));
    recognize(&books, "2026-06-30");
    assert_eq!(
        revenue_by(&books, ["2026-04-15", "2026-06-30"]),
        ["300.000", "600.000"]
    );
    assert_eq!(slices(&books, &invoice, "amount"), ["100.000"; 12]);
}

#[test]
fn an_end_in_a_locked_period_takes_revenue_back_on_the_first_open_day() {
    let (_app, books, partner) = december();
    let (contract, invoice) = billed_year(&books, &partner);
    recognize(&books, "2026-06-30");
    books.run("booksLock", json!({ "through": "2026-06-30" }));
    end(&books, &contract, "2026-04-15");
    assert_eq!(
        revenue_by(&books, ["2026-06-30", "2026-07-01"]),
        ["600.000", "350.000"]
    );
    assert_eq!(standing(&books, &invoice), "DEFERRED 350.000 850.000");
}

#[test]
fn an_end_that_is_entered_after_the_refund_takes_nothing_twice() {
    let (_app, books, partner) = december();
    let (contract, invoice) = billed_year(&books, &partner);
    books.credit(&invoice, credit_net(&books, &invoice, "2026-06-30", "900"));
    end(&books, &contract, "2026-03-31");
    recognize(&books, "2026-12-24");
    assert_eq!(
        revenue_by(&books, ["2026-05-31", "2026-12-31"]),
        ["300.000"; 2]
    );
    assert_eq!(books.balance("2103"), "0.000");
}

#[test]
fn a_short_period_is_its_share_of_the_whole_rounded_once() {
    let (_app, books, partner) = december();
    let contract = contract(
        &books,
        &partner,
        "MONTHLY",
        json!({ "quantity": 1_000_000, "unitPrice": "0.0025" }),
    );
    end(&books, &contract, "2026-01-10");
    assert_eq!(bill(&books, "2026-01-31"), ["2026-01-01 POSTED 806.452"]);
}

#[test]
fn an_archived_product_is_still_billed_and_posted_but_not_chosen() {
    let (_app, books, partner) = december();
    let product = books.create("product", json!({ "name": "Upkeep", "price": 30 }));
    contract(&books, &partner, "MONTHLY", json!({ "productId": product }));
    let input = invoice_of(&partner, "2026-01-05", json!([{ "productId": product }]));
    let draft = books.create("invoice", input.clone());
    books.run("productArchive", json!({ "id": product }));
    assert_eq!(bill(&books, "2026-01-31"), ["2026-01-01 POSTED 30.000"]);
    books.run("invoicePost", json!({ "id": draft }));
    assert_eq!(
        books
            .refused("invoiceCreate", json!({ "input": input }))
            .len(),
        1
    );
}

#[test]
fn a_negative_line_is_deferred_like_any_other() {
    let (app, ..) = december();
    for is_contract in [false, true] {
        let books = app.company();
        let partner = books.add_partner("Gulf Co");
        let lines = |plan: Value| json!([{ "unitPrice": 1200, "recognition": plan }, { "unitPrice": -120, "recognition": plan }]);
        if is_contract {
            let terms = json!({ "name": "Upkeep", "partnerId": partner, "cycle": "YEARLY", "startDate": "2026-01-01", "postsInvoices": true });
            books.create(
                "contract",
                with(
                    &terms,
                    json!({ "lines": lines(json!({ "method": "MONTHLY" })) }),
                ),
            );
            bill(&books, "2026-01-01");
        } else {
            books.issue(invoice_of(
                &partner,
                "2026-01-01",
                lines(over("MONTHLY", "2026-01-01", "2026-12-31")),
            ));
        }
        recognize(&books, "2026-02-28");
        assert_eq!(
            revenue_by(&books, ["2026-01-31", "2026-02-28"]),
            ["90.000", "180.000"]
        );
        books.credit(
            &books.find("invoices", "", "id")[0],
            json!({ "date": "2026-04-01" }),
        );
        assert_eq!(
            unearned(&books, "2026-01-01", "2026-12-31"),
            "0.000 1080.000 270.000 810.000 0.000"
        );
        assert_eq!(books.balances_of(["2103", "4101"]), ["0.000"; 2]);
    }
}

#[test]
fn a_refund_in_the_last_month_may_be_entered_before_the_end() {
    let (_app, books, partner) = december();
    let (contract, invoice) = billed_year(&books, &partner);
    books.credit(&invoice, credit_net(&books, &invoice, "2026-03-20", "900"));
    end(&books, &contract, "2026-03-31");
    recognize(&books, "2026-06-30");
    assert_eq!(books.balances_of(["2103", "4101"]), ["0.000", "300.000"]);
}

#[test]
fn a_refund_stays_one_when_the_end_is_moved() {
    let (_app, books, partner) = december();
    let (contract, invoice) = billed_year(&books, &partner);
    end(&books, &contract, "2026-03-31");
    books.credit(&invoice, credit_net(&books, &invoice, "2026-04-01", "600"));
    books.update("contract", &contract, json!({ "endDate": "2026-06-30" }));
    assert_eq!(slices(&books, &invoice, "amount"), ["100.000"; 6]);
}

#[test]
fn an_archived_branch_or_cost_center_stops_no_older_draft_or_contract() {
    let (_app, books, partner) = december();
    let [north, shop] =
        ["branch", "costCenter"].map(|kind| books.create(kind, json!({ "name": "North" })));
    let placed = json!({ "branchId": north, "costCenterId": shop });
    books.update(
        "contract",
        &contract(&books, &partner, "MONTHLY", json!({ "unitPrice": 30 })),
        placed.clone(),
    );
    let revenue = books.create(
        "revenue",
        with(&books.revenue_input("2026-01-05", "5"), placed.clone()),
    );
    books.run("branchArchive", json!({ "id": north }));
    books.run("costCenterArchive", json!({ "id": shop }));
    assert_eq!(bill(&books, "2026-01-31"), ["2026-01-01 POSTED 30.000"]);
    books.run("revenueApprove", json!({ "id": revenue }));
    let input = with(
        &invoice_of(&partner, "2026-01-05", json!([{ "unitPrice": 1 }])),
        placed,
    );
    assert_eq!(
        books
            .refused("invoiceCreate", json!({ "input": input }))
            .len(),
        2
    );
}

#[test]
fn a_credit_that_is_undone_does_not_move_what_offsets_an_older_refund() {
    let (_app, books, partner) = december();
    let (contract, invoice) = billed_year(&books, &partner);
    books.credit(&invoice, credit_net(&books, &invoice, "2027-01-15", "600"));
    end(&books, &contract, "2026-03-31");
    let mistake = books.credit(&invoice, credit_net(&books, &invoice, "2026-06-01", "100"));
    cancel(&books, &mistake, Some("2026-06-01"));
    recognize(&books, "2026-11-30");
    assert_eq!(
        revenue_by(&books, ["2026-03-31", "2026-11-30"]),
        ["300.000"; 2]
    );
}

#[test]
fn an_end_that_is_taken_back_gives_a_cancelled_invoice_its_months_again() {
    let (_app, books, partner) = december();
    let (contract, invoice) = billed_year(&books, &partner);
    cancel(&books, &invoice, Some("2026-04-30"));
    let days = ["2026-03-31", "2026-04-30"];
    end(&books, &contract, "2026-01-31");
    assert_eq!(revenue_by(&books, days), ["100.000", "0.000"]);
    books.update("contract", &contract, json!({ "endDate": null }));
    assert_eq!(revenue_by(&books, days), ["300.000", "0.000"]);
}

/// The refund took 600 from unearned revenue and 300 from revenue, since the end was not known.
#[test]
fn cancelling_a_refund_that_came_before_the_end_leaves_its_days_unearned() {
    let (app, ..) = december();
    for (cancelled_on, is_run_first) in [
        ("2026-06-30", true),
        ("2026-07-15", false),
        ("2026-07-15", true),
        ("2027-02-01", false),
    ] {
        let books = app.company();
        let (contract, invoice) = billed_year(&books, &books.add_partner("Gulf Co"));
        let refund = books.credit(&invoice, credit_net(&books, &invoice, "2026-06-30", "900"));
        end(&books, &contract, "2026-03-31");
        if is_run_first {
            recognize(&books, "2026-07-10");
        }
        cancel(&books, &refund, Some(cancelled_on));
        app.set_clock("2027-03-01T09:00:00Z");
        recognize(&books, "2027-02-28");
        assert_eq!(
            revenue_by(&books, ["2026-06-30", "2027-02-28"]),
            ["300.000"; 2]
        );
        assert_eq!(books.balance("2103"), "900.000");
        app.set_clock("2026-12-24T09:00:00Z");
    }
}

#[test]
fn a_future_refund_that_is_cancelled_later_still_takes_nothing_twice() {
    let (app, books, partner) = december();
    let (contract, invoice) = billed_year(&books, &partner);
    let refund = books.credit(&invoice, credit_net(&books, &invoice, "2027-01-15", "900"));
    end(&books, &contract, "2026-03-31");
    cancel(&books, &refund, Some("2027-02-15"));
    books.credit(&invoice, credit_net(&books, &invoice, "2027-03-15", "900"));
    app.set_clock("2027-04-01T09:00:00Z");
    for through in ["2027-01-31", "2027-02-28", "2027-03-31"] {
        recognize(&books, through);
        assert_eq!(
            books.balance_between("4101", None, Some(through)),
            "300.000"
        );
    }
    assert_eq!(books.balance("2103"), "0.000");
}

#[test]
fn a_release_stays_when_the_end_is_moved() {
    let (_app, books, partner) = december();
    let (contract, invoice) = billed_year(&books, &partner);
    end(&books, &contract, "2026-03-31");
    let release = json!({ "id": schedule_of(&books, &invoice), "date": "2026-05-10" });
    books.run("revenueScheduleRelease", release);
    end(&books, &contract, "2026-02-28");
    assert_eq!(revenue_by(&books, QUARTERS), ["200.000", "1100.000"]);
}

#[test]
fn an_end_posts_nothing_of_one_invoice_for_the_credit_of_another() {
    let (_app, books, partner) = december();
    let line = json!({ "unitPrice": 300, "recognition": { "method": "MONTHLY" } });
    let contract = contract(&books, &partner, "MONTHLY", line);
    bill(&books, "2026-02-01");
    let mut invoices = books.inside("contract", &contract, "invoices > nodes", "date id");
    invoices.sort();
    let (_, february) = invoices[1].split_once(' ').unwrap();
    books.credit(february, credit_net(&books, february, "2026-04-01", "50"));
    end(&books, &contract, "2026-01-07");
    books.update("contract", &contract, json!({ "endDate": null }));
    assert_eq!(
        revenue_by(&books, ["2026-01-31", "2026-04-01"]),
        ["0.000", "250.000"]
    );
}
