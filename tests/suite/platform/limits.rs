//! Up to each limit a request is served, and past it the refusal names the limit.

use reqwest::Method;

use super::sample::assert_error;
use crate::harness::{App, Value, json};

#[test]
fn a_body_is_at_most_4_mb() {
    let app = App::start();
    let client = app.company();
    let post = |size: usize| {
        let request = r#"{ "query": "{ __typename }" }"#;
        let body = request.to_owned() + &" ".repeat(size - request.len());
        client
            .request(Method::POST)
            .header("content-type", "application/json")
            .body(body)
            .send()
            .unwrap()
    };
    assert_eq!(post(4 << 20).status(), 200);
    let refused = post((4 << 20) + 1);
    assert_eq!(refused.status(), 413);
    assert_error(&refused.json().unwrap(), "LIMIT_EXCEEDED", "4 MB");
}

#[test]
fn a_document_nests_at_most_64_levels() {
    let app = App::start();
    let client = app.company();
    let entry = client.post("2026-03-15", &[("1101", "1"), ("3101", "-1")]);
    let reversal = client.ok(
        "journalEntryReverse",
        json!({ "id": entry["id"] }),
        "journalEntry { id }",
    );
    // The two entries point to each other, so every level has something to resolve.
    let nested = |levels: usize| {
        let path = ["reverses {", "reversedBy {"]
            .iter()
            .cycle()
            .take(levels - 2)
            .copied()
            .collect::<String>();
        let query = format!(
            "{{ journalEntry(id: {}) {{ {path} number {}",
            reversal["id"],
            "}".repeat(levels)
        );
        client.send(&query, json!({}))
    };
    let served = nested(64);
    assert_eq!(served["errors"], Value::Null);
    assert!(served.to_string().contains("JE-2026-0002"));
    assert_error(&nested(65), "LIMIT_EXCEEDED", "64");
}

#[test]
fn deep_nesting_in_any_form_is_refused_and_the_server_lives() {
    let app = App::start();
    let client = app.company();
    let deep = |open: &str, close: &str| format!("{}1{}", open.repeat(5_000), close.repeat(5_000));
    let chain: String = (0..5_000)
        .map(|index| format!("fragment F{index} on Query {{ ...F{} }}", index + 1))
        .collect();
    for query in [
        format!(
            "{{ partners(filter: {}) {{ totalCount }} }}",
            deep("{ a: ", "}")
        ),
        format!("{{ node(id: {}) {{ id }} }}", deep("[", "]")),
        format!("query($a: {}) {{ __typename }}", deep("[", "]")),
        format!("{{ ...F0 }} {chain} fragment F5000 on Query {{ __typename }}"),
    ] {
        assert_error(&client.send(&query, json!({})), "LIMIT_EXCEEDED", "64");
    }
    let body = format!(
        r#"{{ "query": "{{ __typename }}", "variables": {{ "a": {} }} }}"#,
        deep("[", "]")
    );
    let request = client
        .request(Method::POST)
        .header("content-type", "application/json");
    assert_eq!(request.body(body).send().unwrap().status(), 400);
    assert_eq!(client.count("partners"), 0);
}

#[test]
fn brackets_in_strings_and_comments_are_not_nesting() {
    let app = App::start();
    let brackets = "{[(".repeat(30);
    let query = format!(
        r#"# {brackets}
        {{ a: accountByCode(code: "\"{brackets}") {{ id }} b: accountByCode(code: """ " {brackets}""") {{ id }} }}"#
    );
    assert_eq!(
        app.company().send(&query, json!({})),
        json!({ "data": { "a": null, "b": null } })
    );
}

#[test]
fn fragments_that_double_or_spread_themselves_are_refused() {
    let app = App::start();
    let client = app.company();
    let doubling: String = (0..50)
        .map(|index| {
            format!(
                "fragment F{index} on Query {{ ...F{0} ...F{0} }}",
                index + 1
            )
        })
        .collect();
    let query = format!("{{ ...F0 }} {doubling} fragment F50 on Query {{ __typename }}");
    assert_error(&client.send(&query, json!({})), "LIMIT_EXCEEDED", "10000");
    assert_error(
        &client.send("{ ...F } fragment F on Query { ...F }", json!({})),
        "BAD_USER_INPUT",
        "itself",
    );
}

#[test]
fn aliases_count_towards_the_size_of_an_operation() {
    let app = App::start();
    let aliases: String = (0..=10_000)
        .map(|index| format!("a{index}: __typename "))
        .collect();
    assert_error(
        &app.company().send(&format!("{{ {aliases} }}"), json!({})),
        "LIMIT_EXCEEDED",
        "10000",
    );
}

#[test]
fn a_query_that_walks_all_12_levels_of_the_chart_is_served() {
    let app = App::start();
    let client = app.company_with(&["--currency", "KWD", "--chart", "empty"]);
    client.create(
        "account",
        json!({ "code": "L1", "name": "Assets", "classification": "ASSETS" }),
    );
    client.create("account", json!({ "code": "M", "name": "Capital", "classification": "EQUITY", "accountType": "DETAIL" }));
    for level in 2..=12 {
        client.add_account(&format!("L{level}"), &format!("L{}", level - 1));
    }
    client.post("2026-03-15", &[("L12", "7"), ("M", "-7")]);
    let selection = (1..12).fold("...Row".to_owned(), |inner, _| {
        format!("...Row children {{ {inner} }}")
    });
    let query = format!(
        "{{ accountTree {{ {selection} }} }} fragment Row on Account {{ code balance {{ balance }} }}"
    );
    let tree = client.query(&query, json!({}));
    let mut account = &tree[0];
    for level in 1..=12 {
        assert_eq!(account["code"], format!("L{level}"));
        assert_eq!(account["balance"]["balance"], "7.000");
        account = &account["children"][0];
    }
}

#[test]
fn a_document_and_its_variables_each_hold_at_most_100_000_values() {
    let app = App::start();
    let (client, many) = (app.company(), json!(vec![1; 100_001]));
    assert_error(
        &client.send(&format!("{{ nodes(ids: {many}) {{ id }} }}"), json!({})),
        "LIMIT_EXCEEDED",
        "100000",
    );
    assert_error(
        &client.send("{ __typename }", json!({ "unused": many })),
        "LIMIT_EXCEEDED",
        "100000",
    );
}
