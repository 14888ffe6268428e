//! Makes omitted variables behave as the specification says. The library reads one as null, which
//! would clear a field in an update, and ignores its default in `@skip` and `@include`.

use std::collections::HashSet;

use async_graphql::parser::types::{Directive, OperationDefinition, Selection, SelectionSet};
use async_graphql::{Name, Positioned, Variables};
use async_graphql_value::{ConstValue, Value};

use super::bad_input;
use super::fragments::Fragments;
use crate::graphql::RequestError;

/// Fills in defaults, and removes each argument and input field whose variable has no value.
pub fn settle(
    operation: &mut OperationDefinition,
    fragments: &mut Fragments,
    variables: &mut Variables,
) -> Result<(), RequestError> {
    let mut omitted = Omitted(HashSet::new());
    for definition in &operation.variable_definitions {
        let name = &definition.node.name.node;
        let kind = &definition.node.var_type.node;
        if let Some(default) = &definition.node.default_value {
            variables
                .entry(name.clone())
                .or_insert_with(|| default.node.clone());
        }
        match variables.get(name) {
            None | Some(ConstValue::Null) if !kind.nullable => {
                return Err(bad_input(format!(
                    "The variable ${name} of type {kind} needs a value."
                ))
                .at([definition.pos]));
            }
            None => _ = omitted.0.insert(name.clone()),
            Some(_) => {}
        }
    }
    if !omitted.0.is_empty() {
        operation
            .variable_definitions
            .retain(|definition| !omitted.0.contains(&definition.node.name.node));
        omitted.remove_from_set(&mut operation.selection_set.node);
        for fragment in fragments.values_mut() {
            omitted.remove_from_set(&mut fragment.node.selection_set.node);
        }
    }
    Ok(())
}

struct Omitted(HashSet<Name>);

impl Omitted {
    fn remove_from_set(&self, set: &mut SelectionSet) {
        for selection in &mut set.items {
            for Positioned {
                node: Directive { arguments, .. },
                ..
            } in selection.node.directives_mut()
            {
                arguments.retain_mut(|(_, value)| self.keeps(&mut value.node));
            }
            match &mut selection.node {
                Selection::Field(field) => {
                    field
                        .node
                        .arguments
                        .retain_mut(|(_, value)| self.keeps(&mut value.node));
                    self.remove_from_set(&mut field.node.selection_set.node);
                }
                Selection::InlineFragment(inline) => {
                    self.remove_from_set(&mut inline.node.selection_set.node)
                }
                Selection::FragmentSpread(_) => {}
            }
        }
    }

    /// Whether a value is there at all. In a list, an omitted variable is null.
    fn keeps(&self, value: &mut Value) -> bool {
        match value {
            Value::Variable(name) => return !self.0.contains(name),
            Value::Object(fields) => fields.retain(|_, field| self.keeps(field)),
            Value::List(items) => {
                for item in items {
                    if !self.keeps(item) {
                        *item = Value::Null;
                    }
                }
            }
            _ => {}
        }
        true
    }
}
