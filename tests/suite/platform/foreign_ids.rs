//! Walks the schema, and puts another company's id in each argument and input field that takes one.

use std::collections::{BTreeMap, BTreeSet};

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

use super::introspection::{Schema, name};
use crate::harness::*;

/// A record of each kind, by the kind in lower case. The same steps give two
/// companies the same numbers.
fn records(books: &Client) -> BTreeMap<String, String> {
    let partner = books.add_partner("Gulf Co");
    for kind in [
        "branch",
        "costCenter",
        "bankAccount",
        "payCode",
        "payType",
        "product",
    ] {
        books.create(kind, json!({ "name": "One" }));
    }
    books.create(
        "incomeSource",
        json!({ "name": "One", "sourceType": "SERVICE" }),
    );
    books.create("paymentTerm", json!({ "name": "One", "days": 30 }));
    books.add_tax("5");
    books.run(
        "exchangeRateSet",
        json!({ "input": { "currency": "USD", "date": "2026-01-01", "rate": "0.3" } }),
    );
    books.approve(books.revenue_input("2026-03-01", "10"));
    let contract = books.create("contract", json!({ "name": "One", "partnerId": partner, "cycle": "MONTHLY", "startDate": "2026-01-01", "lines": [{ "unitPrice": "1" }] }));
    let plan =
        json!({ "method": "MILESTONES", "milestones": [{ "name": "All", "percent": "100" }] });
    let invoice = books.issue(json!({ "partnerId": partner, "date": "2026-03-01", "lines": [{ "unitPrice": "10", "recognition": plan }] }));
    books.pay(books.receipt(&partner, "2026-03-02", "5", &[(&invoice, "1")]));
    let slices = books
        .table("revenueSchedules > nodes", "id")
        .iter()
        .flat_map(|schedule| books.inside("revenueSchedule", schedule, "slices", "id"))
        .collect();
    let ids = [
        books.table("company", "id"),
        books.find("auditEvents", "", "id"),
        books.find("auditEvents", "", "recordId"),
        books.find("auditEvents", "", "user.id"),
        books.find("journalLines", "", "id"),
        books.inside("invoice", &invoice, "lines", "id"),
        books.inside("contract", &contract, "lines", "id"),
        slices,
    ];
    ids.concat()
        .into_iter()
        .map(|id| (decoded(&id).split(':').next().unwrap().to_lowercase(), id))
        .collect()
}

fn decoded(id: &str) -> String {
    String::from_utf8(URL_SAFE_NO_PAD.decode(id).unwrap()).unwrap()
}

/// The kind that an input takes, by its own name or else by that of its root field.
fn kind_of<'a>(kinds: &'a BTreeMap<String, String>, root: &str, input: &str) -> &'a str {
    let (root, input) = (
        root.to_lowercase(),
        input.trim_end_matches("Id").to_lowercase(),
    );
    let root = root.replace("milestone", "recognitionslice");
    let longest = |fits: &dyn Fn(&str) -> bool| {
        kinds
            .keys()
            .filter(|kind| fits(kind))
            .max_by_key(|kind| kind.len())
    };
    let named = longest(&|kind| input.ends_with(kind)).or_else(|| {
        longest(&|kind| root.starts_with(kind))
            .filter(|_| matches!(input.as_str(), "id" | "parent"))
    });
    named
        .or_else(|| longest(&|kind| kind.ends_with(&input)))
        .map_or("invoice", String::as_str)
}

/// For each input at any depth that takes an id, its name and all the arguments, with `$id` in its place.
fn uses(schema: &Schema, inputs: &Value, own: &dyn Fn(&str) -> String) -> Vec<(String, String)> {
    let mut found = Vec::new();
    for input in items_if_any(inputs) {
        let kind = schema.named(&input["type"]);
        let inner = match name(kind) {
            "ID" => vec![(name(input).to_owned(), "$id".to_owned())],
            _ => Vec::from_iter(
                uses(schema, &kind["inputFields"], own)
                    .into_iter()
                    .map(|(leaf, fields)| (leaf, format!("{{ {fields} }}"))),
            ),
        };
        let others = items(inputs).filter(|other| name(other) != name(input));
        let others: Vec<String> = others
            .flat_map(|other| schema.required(&json!([other]), &own(name(other))))
            .collect();
        found.extend(inner.into_iter().map(|(leaf, value)| {
            (
                leaf,
                format!("{}: {value} {}", name(input), others.join(" ")),
            )
        }));
    }
    found
}

#[test]
fn another_companys_id_is_everywhere_the_same_as_one_that_does_not_exist() {
    let app = App::start();
    let (ours, theirs) = (app.company(), app.company());
    let (own_records, their_records) = (records(&ours), records(&theirs));
    let (schema, their_events) = (Schema::of(&ours), theirs.count("auditEvents"));
    let is_node = |kind: &&Value| items_if_any(&kind["interfaces"]).any(|of| name(of) == "Node");
    let kinds = schema.types().filter(is_node);
    assert_eq!(
        own_records.keys().cloned().collect::<BTreeSet<_>>(),
        kinds.map(|kind| name(kind).to_lowercase()).collect(),
        "`records` lacks a kind"
    );
    let mut tried = 0;

    for operation in ["query", "mutation"] {
        for field in schema.root_fields(operation) {
            let kind = |input: &str| kind_of(&own_records, name(field), input);
            let shown = items_if_any(&schema.named(&field["type"])["fields"]).filter_map(|shown| {
                match (name(shown), name(schema.named(&shown["type"]))) {
                    ("userErrors", _) => Some("userErrors { code field message }"),
                    (name, "ID" | "Int" | "Decimal") if items(&shown["args"]).next().is_none() => {
                        Some(name)
                    }
                    _ => None,
                }
            });
            let selection = format!("{{ __typename {} }}", shown.collect::<Vec<_>>().join(" "));
            for (input, arguments) in uses(&schema, &field["args"], &|input| {
                own_records[kind(input)].clone()
            }) {
                let request = format!(
                    "{operation}($id: ID!) {{ {}({arguments}) {selection} }}",
                    name(field)
                );
                let missing =
                    URL_SAFE_NO_PAD.encode(format!("{}999", decoded(&own_records[kind(&input)])));
                let [foreign, missing] = [&their_records[kind(&input)], &missing]
                    .map(|id| ours.send(&request, json!({ "id": id })));
                assert_eq!(foreign, missing, "{request}");
                assert!(
                    items_if_any(&foreign["errors"]).all(|error| error["path"].is_array()),
                    "{request}: {foreign}"
                );
                tried += 1;
            }
        }
    }

    assert!(tried > 200, "{tried}");
    assert_eq!(theirs.count("auditEvents"), their_events);
    for (parameter, kind) in [
        ("accountId", "account"),
        ("partnerId", "partner"),
        ("branchId", "branch"),
        ("costCenterId", "costcenter"),
    ] {
        assert_eq!(
            ours.export(&format!("journal.csv?{parameter}={}", their_records[kind]))
                .lines()
                .count(),
            1
        );
    }
}
