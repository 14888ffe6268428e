//! What is the same all over the schema, stated once: every connection takes the paging arguments,
//! every mutation takes `idempotencyKey`, and the usual arguments have one description.

use std::borrow::Cow;

use async_graphql::async_trait::async_trait;
use async_graphql::parser::types::Field;
use async_graphql::registry::{Deprecation, MetaField, MetaInputValue, MetaType, Registry};
use async_graphql::{ContextSelectionSet, OutputType, Positioned, ServerResult, Value};

/// A name, a type and a description.
type Argument = (&'static str, &'static str, &'static str);

const PAGING: [Argument; 5] = [
    (
        "first",
        "Int",
        "How many items to take from the start: 25 unless given, and at most 1,000.",
    ),
    ("after", "String", "Only the items after this cursor."),
    (
        "last",
        "Int",
        "How many items to take from the end, at most 1,000.",
    ),
    ("before", "String", "Only the items before this cursor."),
    (
        "page",
        "Int",
        "A page number from 1, for pages of `first` items, in place of a cursor.",
    ),
];

const IDEMPOTENCY_KEY: Argument = (
    "idempotencyKey",
    "String",
    "Makes a retry safe: a repeat with this key changes nothing and returns the same record.",
);

const DESCRIPTIONS: &[(&str, &str)] = &[
    ("from", "The first date of the period."),
    ("to", "The last date of the period."),
    (
        "interval",
        "A column for each month, fiscal quarter or fiscal year, at most 120. With none, one column.",
    ),
    (
        "knownAt",
        "Count only what had been posted by this instant, under today's chart.",
    ),
    (
        "comparison",
        "Adds the figures of the period or year before.",
    ),
    (
        "depth",
        "The deepest level of accounts to show. With none, all.",
    ),
    (
        "includeZeroRows",
        "Whether accounts with nothing to show have rows too.",
    ),
    ("side", "Receivables or payables."),
    (
        "allocations",
        "What to settle. With none, the oldest open items of its account first.",
    ),
    ("id", "The record's id."),
    ("input", "The values to use."),
    ("filter", "Only the items that meet every condition given."),
    ("orderBy", "The order of the list."),
    (
        "expectedVersion",
        "The `version` that the caller saw. Any other is `STALE_VERSION`.",
    ),
];

/// Not a type of the schema. Registering it last applies the conventions to those that are.
pub struct Conventions;

#[async_trait]
impl OutputType for Conventions {
    fn type_name() -> Cow<'static, str> {
        "Conventions".into()
    }

    fn create_type_info(registry: &mut Registry) -> String {
        for (name, kind) in &mut registry.types {
            if let MetaType::Object { fields, .. } = kind {
                let is_mutation = registry.mutation_type.as_ref() == Some(name);
                fields
                    .values_mut()
                    .for_each(|field| apply(field, is_mutation));
            }
        }
        // The library describes every built-in scalar but this one.
        if let Some(MetaType::Scalar { description, .. }) = registry.types.get_mut("ID") {
            *description = Some("The opaque id of a stored record.".to_owned());
        }
        Self::qualified_type_name()
    }

    async fn resolve(
        &self,
        _: &ContextSelectionSet<'_>,
        _: &Positioned<Field>,
    ) -> ServerResult<Value> {
        Ok(Value::Null)
    }
}

fn apply(field: &mut MetaField, is_mutation: bool) {
    for &(name, description) in DESCRIPTIONS {
        if let Some(argument) = field.args.get_mut(name) {
            argument
                .description
                .get_or_insert_with(|| description.to_owned());
        }
    }
    if field.ty.ends_with("Connection!") {
        PAGING.into_iter().for_each(|argument| add(field, argument));
    }
    if is_mutation {
        add(field, IDEMPOTENCY_KEY);
    }
}

fn add(field: &mut MetaField, (name, kind, description): Argument) {
    let argument = MetaInputValue {
        name: name.to_owned(),
        description: Some(description.to_owned()),
        ty: kind.to_owned(),
        deprecation: Deprecation::NoDeprecated,
        default_value: None,
        visible: None,
        inaccessible: false,
        tags: Vec::new(),
        is_secret: false,
        directive_invocations: Vec::new(),
    };
    field.args.insert(name.to_owned(), argument);
}
