//! A revenue from draft to approval and cancellation.

use super::*;

const AMOUNTS: &str = "amount taxAmount totalAmount";

/// The input of a consulting fee of 5000 at 5%, received by bank transfer.
fn consulting_fee(books: &Client) -> Value {
    json!({
        "date": "2026-02-23",
        "description": "Consulting service fee",
        "amount": "5000",
        "categoryId": books.create("category", json!({ "code": "REV-CONSULT", "name": "Consulting" })),
        "taxRateId": books.create("taxRate", json!({ "name": "VAT", "rate": "5" })),
        "paymentMethod": "BANK_TRANSFER",
        "receivingAccountId": books.account("1102"),
        "bankAccountId": books.create("bankAccount", json!({ "name": "NBK" })),
        "partnerId": books.add_partner("Al Safat"),
    })
}

fn preview(books: &Client, revenue: &str) -> Vec<String> {
    books.table(
        &format!("revenueApprovalPreview(id: {revenue:?}) > lines"),
        LINES,
    )
}

#[test]
fn approval_posts_what_was_previewed_and_cancelling_reverses_it() {
    let (_app, books) = open_books();
    let revenue = books.create("revenue", consulting_fee(&books));
    let read = |columns| books.read("revenue", &revenue, columns);
    let entry = format!("revenue(id: {revenue:?}) > journalEntry");
    let posting = [
        "1102 5250.000 0.000",
        "4101 0.000 5000.000",
        "2102 0.000 250.000",
    ];
    assert_eq!(
        read("documentNumber statusLabel paymentMethodLabel journalEntry.id"),
        "REV-2026-0001 Draft Bank Transfer -"
    );
    assert_eq!(
        read("category.code taxRate.rate partner.name"),
        "REV-CONSULT 5.0000 Al Safat"
    );
    assert_eq!(read(AMOUNTS), "5000.000 250.000 5250.000");
    assert_eq!(preview(&books, &revenue), posting);

    books
        .as_user("approver")
        .run("revenueApprove", json!({ "id": revenue }));
    assert_eq!(
        read("status createdBy.subject approvedBy.subject journalEntry.date"),
        "APPROVED tester approver 2026-02-23"
    );
    assert_eq!(books.table(&format!("{entry} > lines"), LINES), posting);
    books.assert_refused(
        "journalEntryReverse",
        json!({ "id": read("journalEntry.id") }),
        &["WRONG_STATUS id"],
    );

    books.run("revenueCancel", json!({ "id": revenue }));
    assert_eq!(
        read("status journalEntry.reversedBy.date"),
        "CANCELLED 2026-06-15"
    );
    assert_eq!(
        books.table(&format!("{entry} > reversedBy > lines"), LINES),
        [
            "1102 0.000 5250.000",
            "4101 5000.000 0.000",
            "2102 250.000 0.000"
        ]
    );
    assert_eq!(
        books.find(
            "journalEntries",
            &format!("sourceId: {revenue:?}"),
            "origin"
        ),
        ["REVERSAL", "REVENUE"]
    );
}

#[test]
fn each_step_needs_the_right_status() {
    let (_app, books) = open_books();
    let revenue = json!({ "id": books.create("revenue", consulting_fee(&books)) });
    let refuse =
        |mutation, more| books.assert_refused(mutation, with(&revenue, more), &["WRONG_STATUS id"]);

    refuse("revenueCancel", json!({}));
    for step in ["revenueApprove", "revenueCancel"] {
        books.run(step, revenue.clone());
        refuse(step, json!({}));
        refuse("revenueDelete", json!({}));
        refuse("revenueUpdate", json!({ "input": { "amount": "1" } }));
    }
    assert_eq!(books.count("journalEntries"), 2);
}

#[test]
fn tax_is_recomputed_only_when_the_amount_or_the_rate_chosen_changes() {
    let (_app, books) = open_books();
    let input = consulting_fee(&books);
    let revenue = books.create("revenue", input.clone());
    let after = |change| {
        books.update("revenue", &revenue, change);
        books.read("revenue", &revenue, AMOUNTS)
    };

    assert_eq!(after(json!({ "amount": "1.010" })), "1.010 0.051 1.061");
    books.update(
        "taxRate",
        input["taxRateId"].as_str().unwrap(),
        json!({ "rate": "10" }),
    );
    assert_eq!(after(json!({ "notes": "Alpha" })), "1.010 0.051 1.061");
    assert_eq!(after(json!({ "amount": "2" })), "2.000 0.200 2.200");
    assert_eq!(after(json!({ "taxRateId": null })), "2.000 0.000 2.000");
    assert_eq!(
        preview(&books, &revenue),
        ["1102 2.000 0.000", "4101 0.000 2.000"]
    );
    books.assert_refused(
        "revenueApprove",
        json!({ "id": revenue, "expectedVersion": 1 }),
        &["STALE_VERSION expectedVersion"],
    );
}

#[test]
fn a_bad_revenue_is_refused_at_its_field_and_stores_nothing() {
    let (app, books) = open_books();
    let input = consulting_fee(&books);
    books.run("accountFreeze", json!({ "id": books.account("1101") }));

    for (change, error) in [
        (
            json!({ "receivingAccountId": books.account("1101") }),
            "ACCOUNT_NOT_POSTABLE input.receivingAccountId",
        ),
        (json!({ "amount": "0" }), "INVALID input.amount"),
        (json!({ "amount": "1.0001" }), "TOO_PRECISE input.amount"),
        (
            json!({ "bankAccountId": null }),
            "INVALID input.bankAccountId",
        ),
        (
            json!({ "receivingAccountId": books.account("11") }),
            "ACCOUNT_NOT_POSTABLE input.receivingAccountId",
        ),
        (
            json!({ "partnerId": app.company().add_partner("Theirs") }),
            "NOT_FOUND input.partnerId",
        ),
    ] {
        books.assert_refused(
            "revenueCreate",
            json!({ "input": with(&input, change) }),
            &[error],
        );
    }
    books.create("revenue", input);
    assert_eq!(
        books.find("revenues", "", "documentNumber"),
        ["REV-2026-0001"]
    );
}

#[test]
fn a_deleted_draft_keeps_its_number() {
    let (_app, books) = open_books();
    let input = consulting_fee(&books);

    books.run(
        "revenueDelete",
        json!({ "id": books.create("revenue", input.clone()) }),
    );
    books.create("revenue", input);

    assert_eq!(
        books.find("revenues", "", "documentNumber"),
        ["REV-2026-0002"]
    );
}

#[test]
fn the_nearest_category_and_the_tax_rate_choose_the_accounts() {
    let (_app, books) = open_books();
    let input = consulting_fee(&books);
    let services =
        json!({ "code": "S", "name": "Services", "accountId": books.add_account("4102", "41") });
    books.update(
        "category",
        input["categoryId"].as_str().unwrap(),
        json!({ "parentId": books.create("category", services) }),
    );
    books.update(
        "taxRate",
        input["taxRateId"].as_str().unwrap(),
        json!({ "payableAccountId": books.add_account("2104", "21") }),
    );

    let query = "query($input: RevenueCreateInput!) {
        revenuePreview(input: $input) { lines { account { code } debit credit } }
    }";
    assert_eq!(
        lines(&books.query(query, json!({ "input": input }))),
        [
            "1102 5250.000 0.000",
            "4102 0.000 5000.000",
            "2104 0.000 250.000"
        ]
    );
    assert_eq!(books.count("revenues"), 0);
}

#[test]
fn a_default_account_that_is_missing_or_promoted_is_named() {
    let (_app, books) = open_books();
    let revenue = json!({ "id": books.create("revenue", consulting_fee(&books)) });
    let refusal = || {
        books
            .refusal_message("revenueApprove", revenue.clone())
            .to_lowercase()
    };
    let set_default = |purpose, account: Option<String>| {
        books.run("companyUpdate", json!({ "input": { "defaultAccounts": [{ "purpose": purpose, "accountId": account }] } }));
    };

    let child = books.add_account("410101", "4101");
    assert!(
        refusal().contains("default revenue account"),
        "{}",
        refusal()
    );

    set_default("REVENUE", Some(child));
    set_default("TAX_PAYABLE", None);
    assert!(
        refusal().contains("default tax_payable account"),
        "{}",
        refusal()
    );
    assert_eq!(books.count("journalEntries"), 0);
}

#[test]
fn simultaneous_approvals_post_once() {
    let (_app, books) = open_books();
    let revenue = books.create("revenue", consulting_fee(&books));

    let errors = at_once(2, |_| {
        books.refused("revenueApprove", json!({ "id": revenue }))
    });

    assert_eq!(errors.concat(), ["WRONG_STATUS id"]);
    assert_eq!(books.balance("1102"), "5250.000");
}

#[test]
fn revenues_are_found_by_status_date_category_partner_and_branch() {
    let (_app, books) = open_books();
    let input = consulting_fee(&books);
    let branch = books.create("branch", json!({ "name": "Salmiya" }));
    let rent = books.create("category", json!({ "code": "RENT", "name": "Rent" }));
    books.run(
        "revenueApprove",
        json!({ "id": books.create("revenue", input.clone()) }),
    );
    let other = json!({ "date": "2025-12-31", "description": "Shop rent", "categoryId": rent, "branchId": branch, "partnerId": null, "paymentMethod": "CASH" });
    books.create("revenue", with(&input, other));

    for (filter, number) in [
        ("status: [APPROVED]", "REV-2026-0001"),
        (r#"from: "2026-02-23""#, "REV-2026-0001"),
        (
            &format!("partnerId: {}", input["partnerId"]),
            "REV-2026-0001",
        ),
        (r#"to: "2025-12-31""#, "REV-2025-0001"),
        (r#"search: "shop""#, "REV-2025-0001"),
        ("paymentMethod: [CASH]", "REV-2025-0001"),
        (&format!("categoryId: {rent:?}"), "REV-2025-0001"),
        (&format!("branchId: {branch:?}"), "REV-2025-0001"),
    ] {
        assert_eq!(
            books.find("revenues", filter, "documentNumber"),
            [number],
            "{filter}"
        );
    }
}

#[test]
fn yen_have_no_decimals() {
    let app = App::start();
    let books = app.company_with(&["--currency", "JPY"]);
    let rate = books.create(
        "taxRate",
        json!({ "name": "Consumption tax", "rate": "10" }),
    );
    let revenue = books.create(
        "revenue",
        with(
            &consulting_fee(&books),
            json!({ "amount": 1005, "taxRateId": rate }),
        ),
    );

    assert_eq!(
        preview(&books, &revenue),
        ["1102 1106 0", "4101 0 1005", "2102 0 101"]
    );
    books.assert_refused(
        "revenueUpdate",
        json!({ "id": revenue, "input": { "amount": "1105.5" } }),
        &["TOO_PRECISE input.amount"],
    );
}

#[test]
fn a_transfer_is_received_in_its_bank_accounts_own_account() {
    let (_app, books) = open_books();
    let fee = consulting_fee(&books);
    books.update(
        "bankAccount",
        fee["bankAccountId"].as_str().unwrap(),
        json!({ "accountId": books.account("1102") }),
    );

    let elsewhere = with(&fee, json!({ "receivingAccountId": books.account("2102") }));

    books.assert_refused(
        "revenueCreate",
        json!({ "input": elsewhere }),
        &["INVALID input.receivingAccountId"],
    );
    books.run("revenueCreate", json!({ "input": fee }));
}
