//! Each field refuses a token without the permission that its description names.

use super::introspection::{Schema, name};
use super::sample::{approve_revenues, assert_error, codes};
use crate::harness::{App, Client, Value, items, items_if_any, json};

#[test]
fn every_root_field_needs_the_permission_that_it_names() {
    let app = App::start();
    let client = app.company();
    let (schema, account) = (Schema::of(&client), client.account("1101"));
    let all = all_permissions(&app, &client);
    for operation in ["query", "mutation"] {
        for field in schema.root_fields(operation) {
            let requests = requests(&schema, operation, field, &account);
            if is_for_operators(field) {
                assert_error(
                    &client.send(&requests[0], json!({})),
                    "FORBIDDEN",
                    "operator",
                );
                continue;
            }
            let named = named_permissions(field);
            assert!(!named.is_empty(), "{} names no permission", name(field));

            let is_refused_without = |permission: &str, request: &str| {
                let others: Vec<_> = all
                    .iter()
                    .map(String::as_str)
                    .filter(|other| *other != permission)
                    .collect();
                codes(&client.with_permissions(&others).send(request, json!({}))) == ["FORBIDDEN"]
            };

            // The first permission is that of the plainest request. Any other comes with an argument.
            let plain = &requests[0];
            assert!(
                is_refused_without(named[0], plain),
                "{plain} is not refused"
            );
            let allowed = client.with_permissions(&named[..1]).send(plain, json!({}));
            assert!(
                codes(&allowed).iter().all(|code| *code == "BAD_USER_INPUT"),
                "{plain}: {allowed}"
            );
            for permission in named {
                assert!(
                    all.iter().any(|known| known == permission),
                    "{permission} does not exist"
                );
                assert!(
                    requests
                        .iter()
                        .any(|request| is_refused_without(permission, request)),
                    "{} never asks for {permission}",
                    name(field)
                );
            }
        }
    }
}

/// The command line lists them when it is given one that does not exist.
fn all_permissions(app: &App, client: &Client) -> Vec<String> {
    let arguments = [
        "token",
        "create",
        "--company",
        &client.company,
        "--permission",
        "none",
    ];
    let refusal = app.database.mizan_fails(&arguments);
    let names = refusal
        .lines()
        .filter(|line| line.starts_with("accounting."));
    names.map(str::to_owned).collect()
}

pub fn is_for_operators(field: &Value) -> bool {
    field["description"]
        .as_str()
        .unwrap()
        .ends_with("Needs an operator's token.")
}

fn named_permissions(field: &Value) -> Vec<&str> {
    let description = field["description"].as_str().unwrap_or_default();
    let (_, needs) = description.split_once("Needs").unwrap_or_default();
    needs
        .split('`')
        .filter(|part| part.starts_with("accounting."))
        .collect()
}

/// The field with its required arguments alone, then with each value of each flag or enum.
pub fn requests(schema: &Schema, operation: &str, field: &Value, id: &str) -> Vec<String> {
    let required = schema.required(&field["args"], id);
    let mut choices = vec![required.clone()];
    for argument in items(&field["args"]) {
        let kind = schema.named(&argument["type"]);
        let prefix = format!("{}: ", name(argument));
        let flag = (name(kind) == "Boolean").then_some("true");
        for value in items_if_any(&kind["enumValues"]).map(name).chain(flag) {
            let others = required.iter().filter(|other| !other.starts_with(&prefix));
            choices.push(
                others
                    .cloned()
                    .chain([format!("{prefix}{value}")])
                    .collect(),
            );
        }
    }
    let is_leaf = matches!(
        schema.named(&field["type"])["kind"].as_str(),
        Some("SCALAR" | "ENUM")
    );
    let selection = if is_leaf { "" } else { "{ __typename }" };
    let request = |arguments: Vec<String>| {
        let arguments = format!("({})", arguments.join(", ")).replace("()", "");
        format!("{operation} {{ {}{arguments} {selection} }}", name(field))
    };
    choices.into_iter().map(request).collect()
}

#[test]
fn viewing_a_document_covers_the_names_of_what_it_refers_to_and_no_more() {
    let app = App::start();
    let client = app.company();
    approve_revenues(&client, 0..1);
    let viewer = client.with_permissions(&["accounting.revenues.view"]);
    let view = |selection: &str| {
        viewer.send(
            &format!("{{ revenues {{ nodes {{ {selection} }} }} }}"),
            json!({}),
        )
    };

    let names = view(
        "category { id code nameAr } partner { id name } taxRate { rate }
         receivingAccount { code nameEn } approvedBy { name }",
    );
    assert_eq!(names["errors"], Value::Null);
    assert_eq!(
        names["data"]["revenues"]["nodes"][0]["partner"]["name"],
        "Name 0"
    );
    for (selection, permission) in [
        ("journalEntry { id }", "journal.view"),
        ("partner { email }", "partners.view"),
        ("category { children { id } }", "categories.view"),
        ("receivingAccount { parent { id } }", "accounts.view"),
        ("receivingAccount { balance { balance } }", "balances.view"),
        ("receivingAccount { lines { totalCount } }", "journal.view"),
        ("approvedBy { subject }", "users.view"),
    ] {
        assert_error(&view(selection), "FORBIDDEN", permission);
    }
}

#[test]
fn node_and_the_audit_log_ask_for_the_permission_of_the_records_kind() {
    let app = App::start();
    let client = app.company();
    let revenue = json!({ "id": approve_revenues(&client, 0..1)[0] });
    let other = client.with_permissions(&["accounting.accounts.view", "accounting.audit.view"]);
    for query in [
        "query($id: ID!) { node(id: $id) { id } }",
        "query($id: ID!) { auditEvents(filter: { recordId: $id }) { nodes { record { ... on Revenue { amount } } } } }",
    ] {
        assert_error(
            &other.send(query, revenue.clone()),
            "FORBIDDEN",
            "revenues.view",
        );
        client.query(query, revenue.clone());
    }
}

#[test]
fn a_star_stands_for_a_segment_and_nothing_matches_by_prefix() {
    let app = App::start();
    let client = app.company();
    for (pattern, expected) in [
        ("*", vec![]),
        ("accounting.*", vec![]),
        ("accounting.*.view", vec![]),
        ("accounting.partners.*", vec![]),
        ("accounting.*.create", vec!["FORBIDDEN"]),
        ("accounting.accounts.*", vec!["FORBIDDEN"]),
        ("accounting.partners", vec!["FORBIDDEN"]),
        ("accounting.part*", vec!["FORBIDDEN"]),
        ("accounting.partners.view.*", vec!["FORBIDDEN"]),
        ("sales.*", vec!["FORBIDDEN"]),
        ("", vec!["FORBIDDEN"]),
    ] {
        let response = client
            .with_permissions(&[pattern])
            .send("{ partners { totalCount } }", json!({}));
        assert_eq!(codes(&response), expected, "{pattern}");
    }
}
