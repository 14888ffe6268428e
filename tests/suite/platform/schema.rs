//! The published schema.

use super::introspection::{Schema, name};
use crate::harness::{App, Database, Value, items_if_any};

#[test]
fn the_committed_schema_is_not_stale() {
    let committed = include_str!("../../../schema.graphql").replace("\r\n", "\n");
    assert!(
        Database::new().mizan(&["schema"]) == committed.trim_end(),
        "run `cargo run -- schema > schema.graphql`"
    );
}

#[test]
fn everything_in_the_schema_has_a_description() {
    let app = App::start();
    let schema = Schema::of(&app.company());
    let mut missing = Vec::new();
    for kind in schema.types() {
        find_undescribed(kind, name(kind), &mut missing);
    }
    assert_eq!(missing, Vec::<String>::new());
}

fn find_undescribed(part: &Value, path: &str, missing: &mut Vec<String>) {
    if part["description"]
        .as_str()
        .is_none_or(|text| text.trim().is_empty())
    {
        missing.push(path.to_owned());
    }
    for list in ["fields", "args", "inputFields", "enumValues"] {
        for inner in items_if_any(&part[list]) {
            find_undescribed(inner, &format!("{path}.{}", name(inner)), missing);
        }
    }
}
