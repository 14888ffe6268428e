//! Runs the use case behind a mutation, once.

use std::any::Any;
use std::sync::Arc;

use async_graphql::{Context, Value};
use values::global_id::GlobalId;

use super::Scope;
use super::scope::lock;
use crate::books::foundation::idempotency::Idempotency;
use crate::books::foundation::{Error, Result, WriteRequest};
use crate::graphql::connection::argument;

const KEY_ARGUMENT: &str = "idempotencyKey";

/// What a mutation asks, and under which idempotency key.
#[derive(PartialEq)]
struct Request {
    canonical: String,
    key: Option<String>,
}

/// A mutation that has run in this request.
pub struct Done {
    request: Request,
    result: AnyResult,
}

/// The result of a use case, of whatever type.
type AnyResult = Arc<dyn Any + Send + Sync>;

enum Start {
    New(Box<WriteRequest>, Request),
    Repeat(AnyResult),
}

impl Scope {
    /// Fields with one key in the response are one mutation, as the specification says. The library
    /// resolves each of them, which would post twice, so the later ones get the first one's result.
    pub(super) async fn run_once<T, F>(
        &self,
        ctx: &Context<'_>,
        use_case: impl FnOnce(WriteRequest) -> F,
    ) -> Result<T>
    where
        T: Clone + Send + Sync + 'static,
        F: Future<Output = Result<T>>,
    {
        match self.start(ctx)? {
            Start::Repeat(result) => result
                .downcast_ref()
                .cloned()
                .ok_or_else(|| conflict(ctx))?,
            Start::New(write, request) => {
                let result = use_case(*write).await;
                self.finish(ctx, request, Arc::new(result.clone()));
                result
            }
        }
    }

    fn start(&self, ctx: &Context<'_>) -> Result<Start> {
        let mut arguments = arguments(ctx)?;
        let request = Request {
            canonical: canonical_request(ctx, &mut arguments)?,
            key: argument(ctx, KEY_ARGUMENT)?,
        };
        match lock(&self.done).get(response_key(ctx)) {
            Some(done) if done.request == request => {
                return Ok(Start::Repeat(Arc::clone(&done.result)));
            }
            Some(_) => return Err(conflict(ctx)),
            None => {}
        }
        self.forget();
        let idempotency = request
            .key
            .clone()
            .map(|key| Idempotency::new(key, &request.canonical));
        let write = self
            .books
            .write(self.caller.actor.clone())
            .with_idempotency(idempotency)
            .naming(ids_in(&arguments));
        Ok(Start::New(Box::new(write), request))
    }

    fn finish(&self, ctx: &Context<'_>, request: Request, result: AnyResult) {
        lock(&self.done).insert(response_key(ctx).to_owned(), Done { request, result });
    }
}

fn response_key<'a>(ctx: &Context<'a>) -> &'a str {
    &ctx.item.node.response_key().node
}

fn conflict(ctx: &Context<'_>) -> Error {
    Error::BadInput(format!(
        "`{}` names two different mutations. Give each an alias.",
        response_key(ctx)
    ))
}

/// All but the idempotency key.
fn arguments(ctx: &Context<'_>) -> Result<Value> {
    let arguments = ctx
        .field()
        .arguments()
        .map_err(|error| Error::BadInput(error.message))?;
    Ok(Value::Object(
        arguments
            .into_iter()
            .filter(|(name, _)| name != KEY_ARGUMENT)
            .collect(),
    ))
}

fn ids_in(value: &Value) -> Vec<GlobalId> {
    match value {
        Value::String(text) => Vec::from_iter(GlobalId::parse(text)),
        Value::List(items) => items.iter().flat_map(ids_in).collect(),
        Value::Object(fields) => fields.values().flat_map(ids_in).collect(),
        _ => Vec::new(),
    }
}

/// The mutation's name and arguments, the same whatever their order and however they were sent.
fn canonical_request(ctx: &Context<'_>, arguments: &mut Value) -> Result<String> {
    sort_fields(arguments);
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
