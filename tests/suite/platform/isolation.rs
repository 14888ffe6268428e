//! To one company, another's records do not exist.

use super::introspection::{Schema, name};
use super::permissions::is_for_operators;
use super::sample::{approve_revenues, assert_error};
use crate::harness::{App, Client, Value, id, items, json};

fn two_companies() -> (App, Client, Client) {
    let app = App::start();
    let (ours, theirs) = (app.company(), app.company());
    (app, ours, theirs)
}

#[test]
fn another_companys_record_reads_as_null() {
    let (_app, ours, theirs) = two_companies();
    // The same steps, so that each of their records has one of ours with the same number.
    ours.add_partner("Ours");
    let partner = theirs.add_partner("Theirs");
    assert_eq!(
        ours.query(
            "query($id: ID!) { partner(id: $id) { name } }",
            json!({ "id": partner })
        ),
        Value::Null
    );
    for id in [partner, theirs.account("1101"), theirs.company.clone()] {
        let node = |client: &Client| {
            client.query(
                "query($id: ID!) { node(id: $id) { id } }",
                json!({ "id": id }),
            )
        };
        assert_eq!(node(&theirs), json!({ "id": id }));
        assert_eq!(node(&ours), Value::Null);
    }
}

#[test]
fn another_companys_record_cannot_be_changed_posted_to_or_filtered_by() {
    let (_app, ours, theirs) = two_companies();
    ours.add_partner("Ours");
    let partner = theirs.add_partner("Theirs");
    let rename = json!({ "id": partner, "input": { "name": "Taken" } });
    assert_eq!(ours.refused("partnerUpdate", rename), ["NOT_FOUND id"]);

    let lines = [("1101", "5"), ("3101", "-5")];
    let mut input = ours.entry_input("2026-03-15", None, &lines);
    input["lines"][0]["accountId"] = json!(theirs.account("1101"));
    assert_eq!(
        ours.refused(
            "journalEntryCreate",
            json!({ "input": input, "post": true })
        ),
        ["NOT_FOUND input.lines.0.accountId"]
    );
    assert_eq!(
        [ours.count("journalEntries"), theirs.count("journalEntries")],
        [0, 0]
    );

    ours.post("2026-03-15", &lines);
    let on_their_account = format!(
        "journalLines(filter: {{ accountId: {:?} }})",
        theirs.account("1101")
    );
    assert_eq!(ours.count(&on_their_account), 0);
}

#[test]
fn no_list_or_balance_counts_another_companys_rows() {
    let (_app, ours, theirs) = two_companies();
    let schema = Schema::of(&ours);
    let counts = || -> Vec<(String, i64)> {
        let lists = schema
            .root_fields("query")
            .filter(|field| !is_for_operators(field))
            .filter(|field| items(&field["args"]).any(|argument| name(argument) == "first"));
        let count = |field: &Value| {
            let arguments = schema.required(&field["args"], &ours.company).join(", ");
            (
                name(field).to_owned(),
                ours.count(&format!("{}(first: 1, {arguments})", name(field))),
            )
        };
        lists.map(count).collect()
    };
    let before = counts();
    assert!(before.contains(&("revenues".to_owned(), 0)), "{before:?}");
    approve_revenues(&theirs, 0..2);
    theirs.post_for(
        &theirs.add_partner("Theirs"),
        "2026-03-15",
        &[("1103", "5"), ("3101", "-5")],
    );
    assert_eq!(counts(), before);
    assert_eq!(
        [ours.balance("1101"), theirs.balance("1101")],
        ["0.000", "210.000"]
    );
}

#[test]
fn another_companys_cursor_is_no_cursor() {
    let (_app, ours, theirs) = two_companies();
    theirs.add_partner("Theirs");
    let query = "query($after: String) { partners(after: $after) { pageInfo { endCursor } } }";
    let cursor = &theirs.query(query, json!({}))["pageInfo"]["endCursor"];
    assert!(cursor.is_string());
    let replayed = ours.send(query, json!({ "after": cursor }));
    assert_error(&replayed, "BAD_USER_INPUT", "cursor");
    assert_eq!(replayed, ours.send(query, json!({ "after": "nonsense" })));
}

#[test]
fn another_companys_idempotency_key_is_unused() {
    let (_app, ours, theirs) = two_companies();
    let create = |client: &Client, key: &str, name: &str| {
        client.ok(
            "partnerCreate",
            json!({ "input": { "name": name }, "idempotencyKey": key }),
            "partner { id name }",
        )
    };
    assert_ne!(
        id(&create(&theirs, "one", "Same")),
        id(&create(&ours, "one", "Same"))
    );
    create(&theirs, "two", "Theirs");
    assert_eq!(create(&ours, "two", "Ours")["name"], "Ours");
    assert_eq!(ours.count("partners"), 2);
}
