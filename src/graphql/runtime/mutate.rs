//! Runs the use case behind a mutation, once.

use std::any::Any;

use async_graphql::{Context, Value};

use super::Scope;
use super::scope::lock;
use crate::books::foundation::idempotency::Idempotency;
use crate::books::foundation::{Call, Error, Result};
use crate::graphql::connection::argument;

const KEY_ARGUMENT: &str = "idempotencyKey";

/// A mutation that has run in this request.
pub struct Done {
    request: (String, Option<String>),
    result: Box<dyn Any + Send>,
}

impl Scope {
    /// Fields with one key in the response are one mutation, as the specification says. The library
    /// resolves each of them, which would post twice, so the later ones get the first one's result.
    pub(super) async fn run_once<T, F>(
        &self,
        ctx: &Context<'_>,
        use_case: impl FnOnce(Call) -> F,
    ) -> Result<T>
    where
        T: Clone + Send + 'static,
        F: Future<Output = Result<T>>,
    {
        let response_key = ctx.item.node.response_key().node.to_string();
        let request = (
            canonical_request(ctx)?,
            argument::<String>(ctx, KEY_ARGUMENT)?,
        );
        if let Some(done) = lock(&self.done).get(&response_key) {
            let result = done
                .result
                .downcast_ref::<Result<T>>()
                .filter(|_| done.request == request);
            let conflict = || {
                Error::BadInput(format!(
                    "`{response_key}` names two different mutations. Give each an alias."
                ))
            };
            return result.ok_or_else(conflict)?.clone();
        }
        self.forget();
        let idempotency = request
            .1
            .clone()
            .map(|key| Idempotency::new(key, &request.0));
        let result = use_case(
            self.all_books
                .call(self.caller.actor.clone())
                .with_idempotency(idempotency),
        )
        .await;
        lock(&self.done).insert(
            response_key,
            Done {
                request,
                result: Box::new(result.clone()),
            },
        );
        result
    }
}

/// The mutation's name and arguments, the same whatever their order and however they were sent.
fn canonical_request(ctx: &Context<'_>) -> Result<String> {
    let arguments = ctx
        .field()
        .arguments()
        .map_err(|error| Error::BadInput(error.message))?;
    let mut arguments = Value::Object(
        arguments
            .into_iter()
            .filter(|(name, _)| name != KEY_ARGUMENT)
            .collect(),
    );
    sort_fields(&mut arguments);
    Ok(format!(
        "{}{}",
        ctx.field().name(),
        serde_json::to_string(&arguments).map_err(Error::internal)?
    ))
}

fn sort_fields(value: &mut Value) {
    match value {
        Value::Object(fields) => {
            fields.sort_keys();
            fields.values_mut().for_each(sort_fields);
        }
        Value::List(items) => items.iter_mut().for_each(sort_fields),
        _ => {}
    }
}
