//! Selects all that a schema's type can answer, so that no field is left out of a record by oversight.

use std::collections::BTreeMap;

use async_graphql_parser::types::{
    BaseType, FieldDefinition, Type, TypeKind, TypeSystemDefinition,
};

/// The object types of a schema.
pub struct Objects(BTreeMap<String, Vec<FieldDefinition>>);

impl Objects {
    pub fn of(schema: &str) -> Self {
        let document = async_graphql_parser::parse_schema(schema).unwrap();
        let object = |definition: TypeSystemDefinition| {
            let TypeSystemDefinition::Type(definition) = definition else {
                return None;
            };
            let TypeKind::Object(object) = definition.node.kind else {
                return None;
            };
            let fields = object.fields.into_iter().map(|field| field.node).collect();
            Some((definition.node.name.node.to_string(), fields))
        };
        Self(
            document
                .definitions
                .into_iter()
                .filter_map(object)
                .collect(),
        )
    }

    pub fn field_names(&self, object: &str) -> impl Iterator<Item = &str> {
        self.0[object].iter().map(|field| field.name.node.as_str())
    }

    /// The name of the type that a field answers with, if there is such a field.
    pub fn result(&self, object: &str, name: &str) -> Option<&str> {
        let field = self.0[object]
            .iter()
            .find(|field| field.name.node == name)?;
        Some(named(&field.ty.node))
    }

    /// Every field that needs no argument. A record that this one only points to gives its id.
    pub fn everything(&self, object: &str) -> String {
        self.select(object, &[])
    }

    /// The scalars of a payload, and the ids of its records.
    pub fn outline(&self, payload: &str) -> String {
        let field = |field: &FieldDefinition| match named(&field.ty.node) {
            inner if self.is_record(inner) => format!("{}{{id}}", field.name.node),
            inner => format!("{}{}", field.name.node, self.everything(inner)),
        };
        braced(self.0[payload].iter().map(field))
    }

    fn select(&self, object: &str, outer: &[&str]) -> String {
        let Some(fields) = self.0.get(object) else {
            let selection = if object == "Node" {
                "{__typename id}"
            } else {
                ""
            };
            return selection.to_owned();
        };
        let path = [outer, &[object]].concat();
        let is_wrapper = |name: &&str| name.ends_with("Connection") || name.ends_with("Payload");
        let is_outermost = path.iter().all(is_wrapper);
        let field = |field: &FieldDefinition| {
            let inner = named(&field.ty.node);
            // A record with no list of its own, such as an invoice's line, is read where it is held.
            let is_held = matches!(field.ty.node.base, BaseType::List(_))
                && !self.0.contains_key(&format!("{inner}Connection"));
            let selection = if self.is_record(inner) && !is_outermost && !is_held {
                "{id}".to_owned()
            } else if path.contains(&inner) {
                "{key}".to_owned()
            } else {
                self.select(inner, &path)
            };
            format!("{}{selection}", field.name.node)
        };
        let is_wanted =
            |field: &&FieldDefinition| field.name.node != "edges" && !needs_argument(field);
        braced(fields.iter().filter(is_wanted).map(field))
    }

    fn is_record(&self, name: &str) -> bool {
        self.0.contains_key(name) && self.result(name, "id").is_some()
    }
}

fn braced(fields: impl Iterator<Item = String>) -> String {
    format!("{{{}}}", Vec::from_iter(fields).join(" "))
}

fn needs_argument(field: &FieldDefinition) -> bool {
    let mut arguments = field.arguments.iter().map(|argument| &argument.node);
    arguments.any(|argument| !argument.ty.node.nullable && argument.default_value.is_none())
}

fn named(kind: &Type) -> &str {
    match &kind.base {
        BaseType::Named(name) => name.as_str(),
        BaseType::List(item) => named(item),
    }
}
