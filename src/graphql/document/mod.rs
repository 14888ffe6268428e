//! Checks and mends a request's document before the library sees it.

mod fragments;
mod parsed;
pub mod size;
mod variables;

use async_graphql::parser::types::{DocumentOperations, ExecutableDocument, OperationType};
use async_graphql::{Request, Value, Variables};
use parsed::Parsed;

use super::runtime::budget::BYTES_PER_STEP;
use super::{ErrorCode, RequestError};

pub const MAX_NESTING: usize = 64;
const STEPS_PER_WORD: usize = 3;

/// A request with one operation that is safe to validate and run.
pub struct Prepared {
    document: ExecutableDocument,
    variables: Variables,
    pub is_mutation: bool,
    pub is_query: bool,
    /// The memory that it holds, in the budget's units.
    pub(super) weight: usize,
}

impl Prepared {
    pub fn new(
        query: &str,
        operation_name: Option<&str>,
        mut variables: Variables,
    ) -> Result<Self, RequestError> {
        let Parsed { document, words } = parsed::parse(query)?;
        let weight = query.len() / BYTES_PER_STEP
            + STEPS_PER_WORD * words
            + variables.values().map(weight).sum::<usize>();
        let ExecutableDocument {
            operations,
            mut fragments,
        } = document;

        // The library checks variables against operations that were not selected, so they go.
        let has_others = operations.iter().len() > 1;
        let mut operation = match (operations, operation_name) {
            (DocumentOperations::Single(operation), None) => Some(operation),
            (DocumentOperations::Single(_), Some(_)) => None,
            (DocumentOperations::Multiple(mut all), Some(name)) => all.remove(name),
            (DocumentOperations::Multiple(all), None) => {
                all.into_values().next().filter(|_| !has_others)
            }
        }
        .ok_or_else(|| match operation_name {
            Some(name) => bad_input(format!("The document has no operation named \"{name}\".")),
            None => {
                bad_input("The document has several operations. Name one with `operationName`.")
            }
        })?;

        let used = fragments::measure(&operation.node, &fragments)?;
        if let Some((name, unused)) = fragments
            .iter()
            .find(|(name, _)| !has_others && !used.contains(*name))
        {
            return Err(bad_input(format!("Fragment \"{name}\" is never used.")).at([unused.pos]));
        }
        fragments.retain(|name, _| used.contains(name));
        variables::settle(&mut operation.node, &mut fragments, &mut variables)?;

        let is_mutation = operation.node.ty == OperationType::Mutation;
        let is_query = operation.node.ty == OperationType::Query;
        let document = ExecutableDocument {
            operations: DocumentOperations::Single(operation),
            fragments,
        };
        Ok(Self {
            document,
            variables,
            is_mutation,
            is_query,
            weight,
        })
    }

    pub(super) fn into_request(self) -> Request {
        let mut request = Request::new("").variables(self.variables);
        request.set_parsed_query(self.document);
        request
    }
}

fn weight(value: &Value) -> usize {
    STEPS_PER_WORD
        + match value {
            Value::String(text) => text.len() / BYTES_PER_STEP,
            Value::List(items) => items.iter().map(weight).sum(),
            Value::Object(fields) => fields.values().map(weight).sum(),
            _ => 0,
        }
}

fn bad_input(message: impl Into<String>) -> RequestError {
    RequestError::new(ErrorCode::BadUserInput, message)
}

fn too_deep() -> RequestError {
    let message = format!("A document nests at most {MAX_NESTING} levels deep.");
    RequestError::new(ErrorCode::LimitExceeded, message)
}
