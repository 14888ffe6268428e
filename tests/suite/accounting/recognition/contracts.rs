//! Recurring contracts, and the command that bills and recognizes unattended.

use super::*;

fn terms(books: &Client, name: &str, start: &str, more: Value) -> Value {
    let partner = books.add_partner(&format!("Customer of {name}"));
    with(
        &json!({ "name": name, "partnerId": partner, "cycle": "MONTHLY", "startDate": start, "lines": [{ "unitPrice": 30 }] }),
        more,
    )
}

fn sign(books: &Client, start: &str, more: Value) -> String {
    books.create("contract", terms(books, "Lease", start, more))
}

#[test]
fn a_monthly_contract_from_the_31st_bills_on_each_months_last_day_once() {
    let (_app, books) = open_books();
    let contract = sign(&books, "2026-01-31", json!({}));
    let runs = at_once(2, |_| bill(&books, "2026-04-30"));
    assert_eq!(
        runs.concat(),
        ["01-31", "02-28", "03-31", "04-30"].map(|day| format!("2026-{day} DRAFT 30.000"))
    );
    assert_eq!(
        books.read("contract", &contract, "billedThrough nextBillingDate"),
        "2026-05-30 2026-05-31"
    );
    let invoices = books.inside("contract", &contract, "invoices > nodes", "id");
    assert_eq!(
        books.inside("invoice", &invoices[2], "lines", "serviceStart serviceEnd"),
        ["2026-02-28 2026-03-30"]
    );
    books.run("invoiceDelete", json!({ "id": invoices[0] }));
    assert_eq!(bill(&books, "2026-04-30"), NOTHING);
}

#[test]
fn a_contract_counts_its_own_invoices_among_others() {
    let (_app, books) = open_books();
    let contract = sign(&books, "2026-01-31", json!({}));
    books.create(
        "invoice",
        json!({ "date": "2026-02-01", "customerName": "Walk-in", "lines": [{ "unitPrice": 5 }] }),
    );
    bill(&books, "2026-02-28");
    assert_eq!(
        books.inside("contract", &contract, "invoices", "totalCount"),
        ["2"]
    );
}

#[test]
fn each_cycle_has_its_length() {
    let (app, _) = later_books();
    for (cycle, dates) in [
        (
            "QUARTERLY",
            vec![
                "2026-02-15",
                "2026-05-15",
                "2026-08-15",
                "2026-11-15",
                "2027-02-15",
            ],
        ),
        (
            "HALF_YEARLY",
            vec!["2026-02-15", "2026-08-15", "2027-02-15"],
        ),
        ("YEARLY", vec!["2026-02-15", "2027-02-15"]),
    ] {
        let books = app.company();
        sign(
            &books,
            "2026-02-15",
            json!({ "cycle": cycle, "postsInvoices": true }),
        );
        assert_eq!(
            bill(&books, "2027-02-15"),
            dates
                .iter()
                .map(|date| format!("{date} POSTED 30.000"))
                .collect::<Vec<_>>()
        );
    }
}

#[test]
fn a_contract_is_paused_repriced_and_ended() {
    let (_app, books) = open_books();
    let contract = sign(&books, "2026-01-01", json!({}));
    books.run(
        "contractPause",
        json!({ "id": contract, "from": "2026-01-20" }),
    );
    assert_eq!(
        books.find("contracts", "status: [PAUSED]", "status"),
        ["PAUSED"]
    );
    assert_eq!(bill(&books, "2026-06-15"), ["2026-01-01 DRAFT 30.000"]);
    books.run(
        "contractResume",
        json!({ "id": contract, "from": "2026-03-15" }),
    );
    assert_eq!(
        books.find("contracts", "status: [ACTIVE]", "nextBillingDate"),
        ["2026-04-01"]
    );

    let reprice = |from| json!({ "id": contract, "from": from, "lines": [{ "unitPrice": 60 }] });
    books.assert_refused("contractReprice", reprice("2026-01-31"), &["INVALID from"]);
    books.run("contractReprice", reprice("2026-04-02"));
    books.run(
        "contractEnd",
        json!({ "id": contract, "date": "2026-06-10" }),
    );
    // Ten of June's thirty days.
    assert_eq!(
        bill(&books, "2026-12-31"),
        [
            "2026-04-01 DRAFT 30.000",
            "2026-05-01 DRAFT 60.000",
            "2026-06-01 DRAFT 20.000"
        ]
    );
    assert_eq!(
        books.find("contracts", "status: [ENDED]", "status nextBillingDate"),
        ["ENDED -"]
    );

    books.update("contract", &contract, json!({ "endDate": null }));
    assert_eq!(
        bill(&books, "2026-07-01"),
        ["2026-06-11 DRAFT 40.000", "2026-07-01 DRAFT 60.000"]
    );
    books.assert_refused("contractDelete", json!({ "id": contract }), &["IN_USE id"]);
    books.assert_refused(
        "contractUpdate",
        json!({ "id": contract, "input": { "cycle": "YEARLY" } }),
        &["IN_USE input.cycle"],
    );
}

#[test]
fn a_bad_contract_is_refused() {
    let (_app, books) = open_books();
    for (more, error) in [
        (json!({ "endDate": "2025-12-31" }), "INVALID input.endDate"),
        (json!({ "lines": [] }), "INVALID input.lines"),
        (
            json!({ "lines": [{ "unitPrice": -1 }] }),
            "INVALID input.lines",
        ),
        (
            json!({ "lines": [{ "unitPrice": 1, "recognition": milestones(&["100"]) }] }),
            "INVALID input.lines.0.recognition",
        ),
    ] {
        books.assert_refused(
            "contractCreate",
            json!({ "input": terms(&books, "Lease", "2026-01-01", more) }),
            &[error],
        );
    }
    assert_eq!(books.count("contracts"), 0);
    books.assert_refused(
        "billingRun",
        json!({ "through": "2062-01-01" }),
        &["INVALID through"],
    );
}

#[test]
fn a_contract_is_no_way_around_the_right_to_post_or_the_need_for_approval() {
    let (_app, books) = open_books();
    let input = terms(
        &books,
        "Lease",
        "2026-06-01",
        json!({ "postsInvoices": true }),
    );
    let create = "mutation($input: ContractCreateInput!) { contractCreate(input: $input) { contract { id } } }";
    assert_eq!(
        books
            .with_permissions(&["accounting.contracts.*"])
            .error_code(create, json!({ "input": input })),
        "FORBIDDEN"
    );
    books.create("contract", input);
    books.run(
        "companyUpdate",
        json!({ "input": { "requiresInvoiceApproval": true } }),
    );
    assert_eq!(
        bill(&books, "2026-06-15"),
        ["2026-06-01 PENDING_APPROVAL 30.000"]
    );
}

#[test]
fn a_period_that_starts_in_locked_books_is_billed_on_the_first_open_day() {
    let (_app, books) = open_books();
    sign(&books, "2026-01-15", json!({ "postsInvoices": true }));
    books.run("booksLock", json!({ "through": "2026-01-31" }));
    assert_eq!(
        bill(&books, "2026-02-15"),
        ["2026-02-01 POSTED 30.000", "2026-02-15 POSTED 30.000"]
    );
}

#[test]
fn run_due_serves_every_company_and_names_the_contract_that_fails() {
    let (app, first) = open_books();
    let second = app.company();
    let frozen = first.add_account("4102", "41");
    let line = json!({ "unitPrice": 30, "recognition": { "method": "MONTHLY" } });
    let sound = json!({ "postsInvoices": true, "lines": [line] });
    let broken =
        json!({ "postsInvoices": true, "lines": [with(&line, json!({ "accountId": frozen }))] });
    first.create(
        "contract",
        terms(&first, "Warehouse lease", "2024-01-01", broken),
    );
    for books in [&first, &second] {
        sign(books, "2024-01-01", sound.clone());
    }
    first.run("accountFreeze", json!({ "id": frozen }));

    let output = app
        .database
        .command(&["run-due", "--through", "2024-02-29"])
        .output()
        .unwrap();
    let [done, failed] =
        [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    assert_eq!(output.status.code(), Some(1));
    assert_eq!(
        done,
        "Test Company: 2 invoices made, 2 of them posted; 60.000 KWD recognized in 2 entries\n"
            .repeat(2)
    );
    assert!(
        failed.contains("contract Warehouse lease: Account 4102"),
        "{failed}"
    );
    assert_eq!(
        first.find("invoices", "", "number"),
        ["INV-2024-0002", "INV-2024-0001"]
    );

    first.run("accountActivate", json!({ "id": frozen }));
    app.database.mizan(&["run-due", "--through", "2024-02-29"]);
    assert_eq!(
        [first.balance("4"), second.balance("4")],
        ["120.000", "60.000"]
    );
}
