//! The defaults of a line, and the account that each part of an invoice posts to.

use super::*;

#[test]
fn a_lines_account_is_the_first_that_is_set_from_its_own_to_the_default() {
    let (_app, books) = open_books();
    let [own, of_code, of_product, of_category, of_invoice, of_source] =
        ["4111", "4112", "4113", "4114", "4115", "4116"].map(|code| books.add_account(code, "41"));
    let top = books.create(
        "category",
        json!({ "code": "S", "name": "Services", "accountId": of_category }),
    );
    let category = books.create(
        "category",
        json!({ "code": "T", "name": "Training", "parentId": top }),
    );
    let code = books.create(
        "payCode",
        json!({ "name": "Late fee", "accountId": of_code }),
    );
    let plain = json!({ "name": "Course", "price": "1", "categoryId": category });
    let product = books.create(
        "product",
        with(&plain, json!({ "salesAccountId": of_product })),
    );
    let source = books.create(
        "incomeSource",
        json!({ "name": "School", "sourceType": "SERVICE", "accountId": of_source }),
    );
    let input = sale(json!([
        { "productId": product, "payCodeId": code, "accountId": own },
        { "productId": product, "payCodeId": code },
        { "productId": product },
        { "productId": books.create("product", plain) },
        { "unitPrice": "1" },
    ]));

    for (header, last) in [
        (
            json!({ "incomeSourceId": source, "accountId": of_invoice }),
            "4115",
        ),
        (json!({ "incomeSourceId": source }), "4116"),
        (json!({}), "4101"),
    ] {
        let invoice = books.issue(with(&input, header));
        assert_eq!(
            books.inside("invoice", &invoice, "lines", "account.code"),
            ["4111", "4112", "4113", "4114", last]
        );
    }
    assert_eq!(books.read("category", &category, "level"), "2");
}

#[test]
fn the_partners_and_the_taxs_accounts_follow_their_own_order() {
    let (_app, books) = open_books();
    let receivable = |code: &str| {
        books.create("account", json!({ "code": code, "name": code, "parentId": books.account("11"), "role": "RECEIVABLE" }))
    };
    let partner = books.create(
        "partner",
        json!({ "name": "Gulf", "receivableAccountId": receivable("1111") }),
    );
    let [own, of_product, of_rate] =
        ["2111", "2112", "2113"].map(|code| books.add_account(code, "21"));
    let tax = books.create(
        "taxRate",
        json!({ "name": "VAT", "rate": 10, "payableAccountId": of_rate }),
    );
    let product = books.create(
        "product",
        json!({ "name": "Hour", "price": "10", "taxRateId": tax, "salesTaxAccountId": of_product }),
    );
    let lines = json!([{ "productId": product, "taxAccountId": own }, { "productId": product }, taxed("10", &tax)]);
    let input = with(&sale(lines), json!({ "partnerId": partner }));

    let invoice = books.issue(input.clone());
    assert_eq!(
        books.inside("invoice", &invoice, "lines", "taxAccount.code"),
        ["2111", "2112", "2113"]
    );
    assert_eq!(books.posted("invoice", &invoice)[0], "1111 33.000 0.000");
    let invoice = books.issue(with(
        &input,
        json!({ "partnerAccountId": receivable("1112") }),
    ));
    assert_eq!(books.posted("invoice", &invoice)[0], "1112 33.000 0.000");
}

#[test]
fn a_bill_takes_the_products_price_tax_and_purchase_account() {
    let (_app, books) = open_books();
    let product = books.create("product", json!({
        "name": "Paper", "price": "7.125", "unit": "box", "taxRateId": books.add_tax("5"), "purchaseAccountId": books.account("5201"),
    }));
    let branch = books.create("branch", json!({ "name": "Ahmadi" }));
    let lines = json!([{ "productId": product, "quantity": 8, "discountPercent": 10 }, { "productId": product, "taxRateId": null }]);
    let bill = books.issue(json!({ "kind": "BILL", "partnerId": books.add_partner("Gulf"), "date": "2026-03-01", "branchId": branch, "lines": lines }));

    assert_eq!(
        books.inside("invoice", &bill, "lines", "position description net tax"),
        ["1 Paper 51.300 2.565", "2 Paper 7.125 0.000"]
    );
    assert_eq!(
        books.posted("invoice", &bill),
        [
            "2101 0.000 60.990",
            "5201 51.300 0.000",
            "5201 7.125 0.000",
            "1105 2.565 0.000"
        ]
    );
    assert_eq!(
        books.count(&format!("journalLines(filter: {{ branchId: {branch:?} }})")),
        4
    );
    assert_eq!(
        books.find("invoices", &format!("productId: {product:?}"), "number"),
        ["BILL-2026-0001"]
    );
}

#[test]
fn a_default_that_is_missing_or_promoted_is_named() {
    let (_app, books) = open_books();
    let input = sale(json!([{ "unitPrice": "1" }]));
    let bill = books.create("invoice", with(&input, json!({ "kind": "BILL" })));
    assert!(
        books
            .refusal_message("invoicePost", json!({ "id": bill }))
            .contains("default EXPENSE account")
    );

    books.add_account("410101", "4101");
    let invoice = books.create("invoice", input);
    assert!(
        books
            .refusal_message("invoicePost", json!({ "id": invoice }))
            .contains("default REVENUE account")
    );
}

#[test]
fn an_archived_product_is_refused_when_chosen_and_not_when_posted() {
    let (_app, books) = open_books();
    let product = books.create("product", json!({ "name": "Hour", "price": "10" }));
    let input = sale(json!([{ "productId": product }]));
    let draft = books.create("invoice", input.clone());
    books.run("productArchive", json!({ "id": product }));

    books.assert_refused(
        "invoiceCreate",
        json!({ "input": input }),
        &["WRONG_STATUS input.lines.0.productId"],
    );
    books.run("invoicePost", json!({ "id": draft }));
    assert_eq!(
        [books.count("invoices"), books.count("journalEntries")],
        [1, 1]
    );
}

#[test]
fn a_revenue_takes_its_sources_account_and_is_found_by_source_and_type() {
    let (_app, books) = open_books();
    let source = books.create("incomeSource", json!({ "name": "Flats", "sourceType": "RENTAL", "accountId": books.add_account("4102", "41") }));
    let input = books.revenue_input("2026-03-01", "250");
    books.create("revenue", input.clone());
    let revenue = books.approve(with(
        &input,
        json!({ "incomeSourceId": source, "revenueType": "Rent" }),
    ));

    assert_eq!(
        books.posted("revenue", &revenue),
        ["1101 250.000 0.000", "4102 0.000 250.000"]
    );
    for filter in [
        format!("incomeSourceId: {source:?}"),
        r#"revenueType: "Rent""#.to_owned(),
    ] {
        assert_eq!(
            books.find("revenues", &filter, "incomeSource.sourceType revenueType"),
            ["RENTAL Rent"]
        );
    }
}
