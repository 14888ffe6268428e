//! Where the GraphQL library departs from the specification, the server does not.

use reqwest::Method;

use super::sample::{approve_revenues, assert_error, codes};
use crate::harness::{App, Value, json};

#[test]
fn mutations_with_one_response_key_are_merged_and_run_once() {
    let app = App::start();
    let client = app.company();
    let query = r#"mutation {
        a: partnerCreate(input: { name: "A" }) { partner { name } }
        a: partnerCreate(input: { name: "A" }) { partner { isCustomer } }
        ...Again
    }
    fragment Again on Mutation { a: partnerCreate(input: { name: "A" }) { userErrors { code } } }"#;
    assert_eq!(
        client.query(query, json!({})),
        json!({ "partner": { "name": "A", "isCustomer": true }, "userErrors": [] })
    );
    assert_eq!(client.count("partners"), 1);
}

#[test]
fn two_different_mutations_cannot_share_a_response_key() {
    let app = App::start();
    let client = app.company();
    let query = r#"mutation {
        a: partnerCreate(input: { name: "A" }) { partner { name } }
        a: partnerCreate(input: { name: "B" }) { partner { name } }
    }"#;
    assert_eq!(client.error_code(query, json!({})), "BAD_USER_INPUT");
    assert_eq!(client.count("partners"), 0);
}

#[test]
fn an_omitted_variable_keeps_a_field_and_null_clears_it() {
    let app = App::start();
    let client = app.company();
    let id = client.create("partner", json!({ "name": "A", "phone": "123" }));
    let query = "mutation($id: ID!, $phone: String) {
        partnerUpdate(id: $id, input: { phone: $phone }) { partner { phone } }
    }";
    let phone_after = |variables| client.query(query, variables)["partner"]["phone"].clone();
    assert_eq!(phone_after(json!({ "id": id })), "123");
    assert_eq!(phone_after(json!({ "id": id, "phone": null })), Value::Null);
}

#[test]
fn an_omitted_variable_leaves_an_argument_its_default() {
    let app = App::start();
    let client = app.company();
    let input = client.entry_input("2026-03-15", None, &[("1101", "1"), ("3101", "-1")]);
    let query = "mutation($input: JournalEntryCreateInput!, $post: Boolean) {
        journalEntryCreate(input: $input, post: $post) { journalEntry { status } }
    }";
    assert_eq!(
        client.query(query, json!({ "input": input }))["journalEntry"]["status"],
        "DRAFT"
    );
}

#[test]
fn skip_and_include_follow_a_variables_default() {
    let app = App::start();
    let query = "query($yes: Boolean = true) {
        company { name @skip(if: $yes) currency @include(if: $yes) }
    }";
    assert_eq!(
        app.company().query(query, json!({})),
        json!({ "currency": "KWD" })
    );
}

#[test]
fn variables_are_checked_against_the_selected_operation_alone() {
    let app = App::start();
    let body = json!({
        "query": "query A($x: String!) { accountByCode(code: $x) { code } }
                  query B($x: Int!, $id: ID!) { partners(first: $x) { totalCount } node(id: $id) { id } }",
        "operationName": "A",
        "variables": { "x": "1101" },
    });
    let response: Value = app
        .company()
        .request(Method::POST)
        .json(&body)
        .send()
        .unwrap()
        .json()
        .unwrap();
    assert_eq!(
        response,
        json!({ "data": { "accountByCode": { "code": "1101" } } })
    );
}

#[test]
fn a_decimal_is_a_plain_string_or_a_whole_number() {
    let app = App::start();
    let client = app.company();
    let mutation = |head: &str, rate: &str| {
        format!(
            r#"mutation{head} {{ taxRateCreate(input: {{ name: "T", rate: {rate} }}) {{ userErrors {{ code }} }} }}"#
        )
    };
    let with_variable = mutation("($rate: Decimal!)", "$rate");
    for rate in [
        json!(0.1),
        json!(5.0),
        json!("1_0"),
        json!("1e1"),
        json!("NaN"),
        json!(""),
        json!(true),
    ] {
        assert_error(
            &client.send(&with_variable, json!({ "rate": rate })),
            "BAD_USER_INPUT",
            "Send a string",
        );
        assert_error(
            &client.send(&mutation("", &rate.to_string()), json!({})),
            "BAD_USER_INPUT",
            "Send a string",
        );
    }
    assert_eq!(client.count("taxRates"), 0);
    for rate in [json!(5), json!("7.25")] {
        assert_eq!(
            client.query(&with_variable, json!({ "rate": rate }))["userErrors"],
            json!([])
        );
    }
}

#[test]
fn an_error_nulls_only_the_nearest_field_that_may_be_null() {
    let app = App::start();
    let client = app.company();
    approve_revenues(&client, 0..1);
    let viewer = client.with_permissions(&["accounting.revenues.view"]);
    let query = r#"{
        accountByCode(code: "1101") { id }
        revenues { nodes { amount journalEntry { id } partner { name isCustomer } } }
    }"#;
    let response = viewer.send(query, json!({}));
    assert_eq!(codes(&response), ["FORBIDDEN"; 3]);
    let revenue = json!({ "amount": "100.000", "journalEntry": null, "partner": null });
    assert_eq!(
        response["data"],
        json!({ "accountByCode": null, "revenues": { "nodes": [revenue] } })
    );

    let response = viewer.send("{ revenues { totalCount } company { id } }", json!({}));
    assert_eq!(response["errors"][0]["path"], json!(["company"]));
    assert_eq!(response.get("data"), Some(&Value::Null));
}

#[test]
fn fields_come_back_in_the_order_they_were_asked_for() {
    let app = App::start();
    let query = "{ z: partners { totalCount } a: __typename m: company { currency } }";
    let response = app
        .company()
        .request(Method::GET)
        .query(&[("query", query)])
        .send()
        .unwrap();
    assert_eq!(
        response.text().unwrap(),
        r#"{"data":{"z":{"totalCount":0},"a":"Query","m":{"currency":"KWD"}}}"#
    );
}

#[test]
fn payloads_and_lists_merge_fragments_and_repeated_fields() {
    let app = App::start();
    let client = app.company();
    let text_of = |query: &str| {
        let request = client.request(Method::POST);
        let response = request.json(&json!({ "query": query })).send().unwrap();
        response.text().unwrap()
    };
    let created = text_of(
        r#"mutation { partnerCreate(input: { name: "A" }) {
            __typename
            partner { name }
            ... on PartnerPayload { partner { __typename } errors: userErrors { code } }
            userErrors @skip(if: true) { code }
        } }"#,
    );
    assert_eq!(
        created,
        r#"{"data":{"partnerCreate":{"__typename":"PartnerPayload","partner":{"name":"A","__typename":"Partner"},"errors":[]}}}"#
    );
    let listed = text_of(
        "{ partners {
            nodes { name }
            edges { __typename node { ... on Node { kind: __typename } } }
            ... on PartnerConnection { __typename nodes { __typename } edges { node { name } } }
            totalCount @include(if: false)
        } }",
    );
    assert_eq!(
        listed,
        r#"{"data":{"partners":{"nodes":[{"name":"A","__typename":"Partner"}],"edges":[{"__typename":"PartnerEdge","node":{"kind":"Partner","name":"A"}}],"__typename":"PartnerConnection"}}}"#
    );
}

#[test]
fn a_committed_mutations_result_survives_a_later_ones_error() {
    let app = App::start();
    let client = app
        .company()
        .with_permissions(&["accounting.partners.*", "accounting.journal.*"]);
    for (failing, code) in [
        (r#"branchCreate(input: { name: "B" })"#, "FORBIDDEN"),
        (
            r#"journalEntryPost(id: "x", expectedVersion: 9999999999)"#,
            "BAD_USER_INPUT",
        ),
    ] {
        let query = format!(
            r#"mutation {{
                first: partnerCreate(input: {{ name: "A" }}) {{ partner {{ name }} }}
                second: {failing} {{ __typename }}
            }}"#
        );
        let response = client.send(&query, json!({}));
        assert_eq!(codes(&response), [code]);
        assert_eq!(response["errors"][0]["path"], json!(["second"]));
        assert_eq!(
            response["data"],
            json!({ "first": { "partner": { "name": "A" } }, "second": null })
        );
    }
}

#[test]
fn each_mutation_of_a_request_reads_the_books_as_it_left_them() {
    let app = App::start();
    let client = app.company();
    let input = client.entry_input("2026-03-15", None, &[("1101", "10"), ("3101", "-10")]);
    let query = "mutation($input: JournalEntryCreateInput!) {
        first: journalEntryCreate(input: $input, post: true) { ...Balances }
        second: journalEntryCreate(input: $input, post: true) { ...Balances }
    }
    fragment Balances on JournalEntryPayload { journalEntry { lines { account { balance { balance } } } } }";
    let response = client.send(query, json!({ "input": input }));
    let cash = |key: &str| {
        &response["data"][key]["journalEntry"]["lines"][0]["account"]["balance"]["balance"]
    };
    assert_eq!([cash("first"), cash("second")], ["10.000", "20.000"]);
}
