//! The schema as a client's tools see it, for the tests that must cover all of it.

use crate::harness::{Client, Value, items, json};

pub struct Schema(Value);

pub fn name(part: &Value) -> &str {
    part["name"].as_str().unwrap()
}

impl Schema {
    /// By the standard introspection query.
    pub fn of(client: &Client) -> Self {
        Self(client.query(include_str!("introspection.graphql"), json!({})))
    }

    /// All but those of introspection itself.
    pub fn types(&self) -> impl Iterator<Item = &Value> {
        items(&self.0["types"]).filter(|kind| !name(kind).starts_with("__"))
    }

    /// The type inside any lists and non-nulls.
    pub fn named(&self, reference: &Value) -> &Value {
        match reference["name"].as_str() {
            Some(wanted) => self.types().find(|kind| name(kind) == wanted).unwrap(),
            None => self.named(&reference["ofType"]),
        }
    }

    /// The fields of `query` or `mutation`.
    pub fn root_fields(&self, operation: &str) -> impl Iterator<Item = &Value> + use<'_> {
        let fields = &self.named(&self.0[format!("{operation}Type")])["fields"];
        assert!(fields[0].is_object(), "{operation} has no fields");
        items(fields)
    }

    /// `name: value` for each of the arguments or input fields that must be given.
    pub fn required(&self, inputs: &Value, id: &str) -> Vec<String> {
        items(inputs)
            .filter(|input| input["type"]["kind"] == "NON_NULL" && input["defaultValue"].is_null())
            .map(|input| format!("{}: {}", name(input), self.example(&input["type"], id)))
            .collect()
    }

    /// A list takes a single item in its place.
    fn example(&self, reference: &Value, id: &str) -> String {
        let kind = self.named(reference);
        match (kind["kind"].as_str().unwrap(), name(kind)) {
            ("INPUT_OBJECT", _) => format!(
                "{{ {} }}",
                self.required(&kind["inputFields"], id).join(", ")
            ),
            ("ENUM", _) => name(&kind["enumValues"][0]).to_owned(),
            (_, "ID") => format!("{id:?}"),
            (_, "String") => r#""text""#.to_owned(),
            (_, "Date") => r#""2026-03-15""#.to_owned(),
            (_, "DateTime") => r#""2026-03-15T09:30:00Z""#.to_owned(),
            (_, "Int" | "Decimal") => "1".to_owned(),
            (_, "Boolean") => "false".to_owned(),
            (_, other) => panic!("add an example of the scalar {other}"),
        }
    }
}
