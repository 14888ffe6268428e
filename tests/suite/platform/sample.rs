//! Records and readings that several of these tests share.

use std::ops::Range;

use crate::harness::{Client, Value, id, items_if_any, json};

/// Runs the mutation that `field` writes for each index, all in one request, and returns the ids of
/// the payloads' `record`.
pub fn mutate_each(
    client: &Client,
    indexes: Range<usize>,
    record: &str,
    field: impl Fn(usize) -> String,
) -> Vec<String> {
    let aliased = |index| {
        format!(
            "m{index}: {} {{ {record} {{ id }} userErrors {{ message }} }}\n",
            field(index)
        )
    };
    let fields: String = indexes.clone().map(aliased).collect();
    let response = client.send(&format!("mutation {{ {fields} }}"), json!({}));
    assert_eq!(response["errors"], Value::Null);
    let result = |index| {
        let payload = &response["data"][format!("m{index}")];
        assert_eq!(payload["userErrors"], json!([]));
        id(&payload[record])
    };
    indexes.map(result).collect()
}

/// Approves a revenue of 100 for each index, with a partner, a category and a 5% tax of its own.
pub fn approve_revenues(client: &Client, indexes: Range<usize>) -> Vec<String> {
    let create = |kind: &str, more: &str| {
        mutate_each(client, indexes.clone(), kind, |index| {
            format!(r#"{kind}Create(input: {{ code: "C{index}", name: "Name {index}", {more} }})"#)
        })
    };
    let partners = create("partner", r#"email: "a@example.com""#);
    let (categories, rates) = (create("category", ""), create("taxRate", "rate: 5"));
    let cash = client.account("1101");
    let drafts = mutate_each(client, 0..indexes.len(), "revenue", |index| {
        let (partner, category, rate) = (&partners[index], &categories[index], &rates[index]);
        format!(
            r#"revenueCreate(input: {{
                date: "2026-03-15", description: "A fee", amount: 100, paymentMethod: CASH,
                receivingAccountId: "{cash}", partnerId: "{partner}", categoryId: "{category}",
                taxRateId: "{rate}"
            }})"#
        )
    });
    mutate_each(client, 0..drafts.len(), "revenue", |index| {
        format!(r#"revenueApprove(id: "{}")"#, drafts[index])
    })
}

/// The code of each top-level error.
pub fn codes(response: &Value) -> Vec<&str> {
    items_if_any(&response["errors"])
        .map(|error| error["extensions"]["code"].as_str().unwrap())
        .collect()
}

/// Fails unless the first error has this code and its message holds `text`.
#[track_caller]
pub fn assert_error(response: &Value, code: &str, text: &str) {
    assert_eq!(codes(response).first(), Some(&code), "{response}");
    let message = response["errors"][0]["message"].as_str().unwrap();
    assert!(message.contains(text), "{message}");
}
