//! Partners, tax rates, categories, branches, cost centers and bank accounts.

use super::*;

#[test]
fn every_kind_is_created_searched_updated_archived_and_restored() {
    let (_app, books) = open_books();
    for (kind, list, required) in [
        ("partner", "partners", json!({})),
        ("taxRate", "taxRates", json!({ "rate": "5" })),
        ("category", "categories", json!({})),
        ("branch", "branches", json!({})),
        ("costCenter", "costCenters", json!({})),
        ("bankAccount", "bankAccounts", json!({})),
    ] {
        let input = with(
            &required,
            json!({ "code": "Z", "name": "Zahra", "nameAr": "الزَّهْرَة" }),
        );
        let record = books.create(kind, input.clone());
        books.create(
            kind,
            with(&required, json!({ "code": "A", "name": "ahmadi 100%" })),
        );
        let codes = |filter| books.find(list, filter, "code").join(" ");
        books.assert_refused(
            &format!("{kind}Create"),
            json!({ "input": input }),
            &["DUPLICATE input.code"],
        );

        assert_eq!(codes(""), "A Z", "{kind}");
        assert_eq!(codes(r#"search: "الزهره""#), "Z", "{kind}");
        assert_eq!(codes(r#"search: "%""#), "A", "{kind}");

        books.update(kind, &record, json!({ "nameAr": null }));
        assert_eq!(books.read(kind, &record, "code name nameAr"), "Z Zahra -");
        books.assert_refused(
            &format!("{kind}Update"),
            json!({ "id": record, "input": { "name": null } }),
            &["INVALID input.name"],
        );

        books.run(&format!("{kind}Archive"), json!({ "id": record }));
        assert_eq!(
            [codes(""), codes("includeArchived: true")],
            ["A", "A Z"],
            "{kind}"
        );
        books.run(&format!("{kind}Restore"), json!({ "id": record }));
        assert_eq!(codes(""), "A Z", "{kind}");
    }
}

#[test]
fn a_partner_is_customer_and_supplier_unless_it_says_otherwise() {
    let (_app, books) = open_books();
    books.add_partner("Both");
    let own = books.add_account("1190", "1103");
    let buyer = books.create("partner", json!({ "name": "Buyer", "isSupplier": false, "taxNumber": "KW-77", "receivableAccountId": own }));

    assert_eq!(
        books.find("partners", "isCustomer: true", "name"),
        ["Both", "Buyer"]
    );
    assert_eq!(books.find("partners", "isSupplier: true", "name"), ["Both"]);
    assert_eq!(
        books.find("partners", r#"search: "kw-77""#, "receivableAccount.code"),
        ["1190"]
    );
    let change = json!({ "id": buyer, "input": { "isCustomer": false, "payableAccountId": own } });
    books.assert_refused(
        "partnerUpdate",
        change,
        &["INVALID input.isCustomer", "INVALID input.payableAccountId"],
    );
    books.assert_refused("accountDelete", json!({ "id": own }), &["IN_USE id"]);
}

#[test]
fn an_archived_partner_takes_no_new_lines() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Al Safat");
    let mut input = cash_sale(&books);
    input["lines"][0]["partnerId"] = json!(partner);
    let earlier = books.post_input(input.clone());

    books.run("partnerArchive", json!({ "id": partner }));

    books.assert_refused(
        "journalEntryCreate",
        json!({ "input": input }),
        &["WRONG_STATUS input.lines.0.partnerId"],
    );
    books.run("journalEntryReverse", json!({ "id": id(&earlier) }));
}

#[test]
fn a_tax_rate_keeps_four_decimals() {
    let (_app, books) = open_books();
    let rate = books.create("taxRate", json!({ "name": "VAT", "rate": "5" }));

    assert_eq!(books.read("taxRate", &rate, "rate"), "5.0000");
    for (percent, error) in [
        ("5.00001", "TOO_PRECISE input.rate"),
        ("-1", "INVALID input.rate"),
    ] {
        books.assert_refused(
            "taxRateUpdate",
            json!({ "id": rate, "input": { "rate": percent } }),
            &[error],
        );
    }
}

#[test]
fn categories_form_a_tree_of_one_kind_without_loops() {
    let (_app, books) = open_books();
    let services = books.create("category", json!({ "code": "S", "name": "Services" }));
    let input = json!({ "code": "S1", "name": "Advice", "parentId": services });
    let expense = with(&input, json!({ "kind": "EXPENSE" }));
    books.assert_refused(
        "categoryCreate",
        json!({ "input": expense }),
        &["INVALID input.parentId"],
    );
    let advice = books.create("category", input);

    assert_eq!(books.table("categoryTree", "code"), ["S"]);
    assert_eq!(books.read("category", &advice, "level parent.code"), "2 S");
    books.assert_refused(
        "categoryUpdate",
        json!({ "id": services, "input": { "parentId": advice } }),
        &["INVALID input.parentId"],
    );
    books.update("category", &advice, json!({ "parentId": null }));
    assert_eq!(books.table("categoryTree", "code"), ["S", "S1"]);
}

#[test]
fn a_search_that_folds_to_too_many_words_is_refused_by_its_limit() {
    let (_app, books) = open_books();
    let query = "query($search: String) { partners(filter: { search: $search }) { totalCount } }";

    assert_eq!(
        books.error_code(query, json!({ "search": "ﷺ".repeat(200) })),
        "LIMIT_EXCEEDED"
    );
}

#[test]
fn partners_are_found_by_their_own_accounts() {
    let (_app, books) = open_books();
    let payable = books.account("2101");
    books.create(
        "partner",
        json!({ "name": "With its own", "payableAccountId": payable }),
    );
    books.add_partner("With none");

    assert_eq!(
        books.find("partners", &format!("accountId: {payable:?}"), "name"),
        ["With its own"]
    );
}
