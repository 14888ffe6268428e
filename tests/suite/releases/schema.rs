//! The schema only grows: whatever a client of a release could send or select, it still can.

use async_graphql_parser::Positioned;
use async_graphql_parser::types::{
    BaseType, FieldDefinition, InputValueDefinition, Type, TypeDefinition, TypeKind,
    TypeSystemDefinition,
};

use super::Release;
use super::promises::{Promises, assert_breaks};
use crate::harness::Database;

#[test]
fn the_schema_keeps_all_that_a_release_had() {
    let today = promises(&Database::sqlite().mizan(&["schema"]));
    for release in Release::all() {
        release.assert_kept(&promises(&release.text("schema.graphql")).broken_by(&today));
    }
}

fn promises(schema: &str) -> Promises {
    let mut promises = Promises::default();
    for definition in async_graphql_parser::parse_schema(schema)
        .unwrap()
        .definitions
    {
        match definition {
            TypeSystemDefinition::Type(definition) => add_type(&mut promises, &definition.node),
            TypeSystemDefinition::Directive(directive) => {
                let part = format!("@{}", directive.node.name.node);
                promises.part(&part);
                add_inputs(&mut promises, &part, &directive.node.arguments);
                for location in &directive.node.locations {
                    promises.fact(&part, &format!("applies to {:?}", location.node));
                }
            }
            TypeSystemDefinition::Schema(schema) => {
                promises.part("schema");
                for (operation, root) in [
                    ("query", schema.node.query),
                    ("mutation", schema.node.mutation),
                    ("subscription", schema.node.subscription),
                ] {
                    if let Some(root) = root {
                        promises.fact("schema", &format!("has {operation}: {}", root.node));
                    }
                }
            }
        }
    }
    promises
}

fn add_type(promises: &mut Promises, definition: &TypeDefinition) {
    let name = definition.name.node.as_str();
    promises.part(name);
    let (kind, relation, others) = match &definition.kind {
        TypeKind::Scalar => ("a scalar", "", Vec::new()),
        TypeKind::Object(object) => {
            add_fields(promises, name, &object.fields);
            ("an object", "implements", object.implements.clone())
        }
        TypeKind::Interface(interface) => {
            add_fields(promises, name, &interface.fields);
            ("an interface", "implements", interface.implements.clone())
        }
        TypeKind::Union(union) => ("a union", "has the member", union.members.clone()),
        TypeKind::Enum(enumeration) => {
            let values = enumeration
                .values
                .iter()
                .map(|value| value.node.value.clone());
            ("an enum", "has the value", values.collect())
        }
        TypeKind::InputObject(input) => {
            add_inputs(promises, name, &input.fields);
            ("an input", "", Vec::new())
        }
    };
    promises.fact(name, &format!("is {kind}"));
    for other in others {
        promises.fact(name, &format!("{relation} {}", other.node));
    }
}

fn add_fields(promises: &mut Promises, owner: &str, fields: &[Positioned<FieldDefinition>]) {
    for field in fields.iter().map(|field| &field.node) {
        let part = format!("{owner}.{}", field.name.node);
        add_typed(promises, &part, &field.ty.node);
        for (level, _) in levels(&field.ty.node).filter(|(_, is_nullable)| !is_nullable) {
            promises.fact(&part, &format!("always gives {level}"));
        }
        add_inputs(promises, &part, &field.arguments);
    }
}

fn add_inputs(promises: &mut Promises, owner: &str, inputs: &[Positioned<InputValueDefinition>]) {
    for input in inputs.iter().map(|input| &input.node) {
        let part = format!("{owner}.{}", input.name.node);
        add_typed(promises, &part, &input.ty.node);
        for (level, _) in levels(&input.ty.node).filter(|(_, is_nullable)| *is_nullable) {
            promises.fact(&part, &format!("takes null for {level}"));
        }
        match &input.default_value {
            Some(default) => promises.fact(&part, &format!("defaults to {}", default.node)),
            None if input.ty.node.nullable => promises.fact(&part, "is without a default"),
            None => promises.demand(owner, input.name.node.as_str()),
        }
    }
}

/// Null is promised apart from the type, since a result may cease to be null and an input may begin to be.
fn add_typed(promises: &mut Promises, part: &str, kind: &Type) {
    promises.part(part);
    promises.fact(part, &format!("is {}", kind.to_string().replace('!', "")));
}

/// A value, its items, their items and so on, each with whether it may be null.
fn levels(kind: &Type) -> impl Iterator<Item = (String, bool)> {
    let nested = std::iter::successors(Some(kind), |kind| match &kind.base {
        BaseType::List(item) => Some(&**item),
        BaseType::Named(_) => None,
    });
    nested.enumerate().map(|(depth, kind)| {
        (
            format!("{}a value", "an item of ".repeat(depth)),
            kind.nullable,
        )
    })
}

const SAMPLE: &str = "
    scalar Date
    interface Node { id: ID! }
    type Bill implements Node { id: ID! tags: [String!] note: String }
    type Memo { text: String }
    union Paper = Bill | Memo
    enum Side { DEBIT CREDIT }
    input Filter { side: Side, code: String!, depth: Int! = 2 }
    type Query { bills(filter: Filter, first: Int = 25): [Bill!]! }
    directive @skip(if: Boolean!) on FIELD | INLINE_FRAGMENT
    schema { query: Query }
";

#[test]
#[rustfmt::skip]
fn each_kind_of_break_in_a_schema_is_caught() {
    assert_breaks(promises, SAMPLE, &[
        ("scalar Date", "", "Date no longer exists"),
        ("scalar Date", "enum Date { TODAY }", "Date no longer is a scalar"),
        ("interface Node { id: ID! }", "", "Node no longer exists"),
        (" implements Node", "", "Bill no longer implements Node"),
        (" note: String", "", "Bill.note no longer exists"),
        ("note: String", "note: Int", "Bill.note no longer is String"),
        ("note: String", "note: [String]", "Bill.note no longer is String"),
        ("[Bill!]!", "[Bill!]", "Query.bills no longer always gives a value"),
        ("[String!]", "[String]", "Bill.tags no longer always gives an item of a value"),
        ("Bill | Memo", "Bill", "Paper no longer has the member Memo"),
        (" CREDIT", "", "Side no longer has the value CREDIT"),
        ("filter: Filter, ", "", "Query.bills.filter no longer exists"),
        ("first: Int", "first: Float", "Query.bills.first no longer is Int"),
        ("filter: Filter", "filter: Filter, on: Date!", "Query.bills now requires on"),
        ("first: Int", "first: Int!", "Query.bills.first no longer takes null for a value"),
        ("= 25", "= 50", "Query.bills.first no longer defaults to 25"),
        ("side: Side, ", "", "Filter.side no longer exists"),
        ("code: String!", "code: ID!", "Filter.code no longer is String"),
        ("side: Side", "side: Side, on: Date!", "Filter now requires on"),
        ("side: Side", "side: Side = DEBIT", "Filter.side no longer is without a default"),
        ("Int! = 2", "Int!", "Filter.depth no longer defaults to 2"),
        (" | INLINE_FRAGMENT", "", "@skip no longer applies to InlineFragment"),
        ("query: Query", "query: Memo", "schema no longer has query: Query"),
    ]);
}

#[test]
#[rustfmt::skip]
fn additions_to_a_schema_pass() {
    assert_breaks(promises, SAMPLE, &[
        ("scalar Date", "scalar Date input Period { from: Date! }", ""),
        ("note: String", "note: String total(on: Date!): Int!", ""),
        ("note: String", "note: String!", ""),
        ("type Memo {", "type Memo implements Node { id: ID!", ""),
        ("Bill | Memo", "Bill | Memo | Query", ""),
        ("CREDIT", "CREDIT BOTH", ""),
        ("filter: Filter", "filter: Filter, on: Date, last: Int! = 1", ""),
        ("code: String!", "code: String, on: Date", ""),
        ("enum Side", "\"A side.\" enum Side", ""),
    ]);
}
