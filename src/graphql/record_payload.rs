//! The payload of a mutation that returns one record. All have the same two fields, so one copy of this code
//! serves them.

use std::borrow::Cow;
use std::marker::PhantomData;

use async_graphql::async_trait::async_trait;
use async_graphql::parser::types::Field;
use async_graphql::registry::Registry;
use async_graphql::{
    Context, ContextSelectionSet, ObjectType, OutputType, Positioned, ServerResult, Value,
};
use heck::ToLowerCamelCase;

use super::payload::{Answer, UserError};
use super::runtime::registration::{FieldDefinition, register};
use super::runtime::{FieldFuture, List, Resolvable, resolve_one};

/// Declares the payload of a kind of record, with a description of one line.
macro_rules! payload {
    (#[doc = $description:expr] $name:ident { $field:ident: $record:ty }) => {
        pub type $name = $crate::graphql::record_payload::Payload<$record>;

        impl $crate::graphql::record_payload::HasPayload for $record {
            const PAYLOAD: &str = stringify!($name);
            const FIELD: &str = stringify!($field);
            const DESCRIPTION: &str = $description;
        }
    };
}

pub trait HasPayload: ObjectType + 'static {
    const PAYLOAD: &str;
    const FIELD: &str;
    const DESCRIPTION: &str;
}

pub struct Payload<T>(AnyPayload, PhantomData<T>);

struct AnyPayload {
    record_type: Cow<'static, str>,
    record: Option<Box<dyn Resolvable>>,
    user_errors: List<UserError>,
}

impl<T: HasPayload> Payload<T> {
    pub fn new(record: Option<T>, user_errors: Vec<UserError>) -> Self {
        let payload = AnyPayload {
            record_type: T::type_name(),
            record: record.map(|record| Box::new(record) as _),
            user_errors: List(user_errors),
        };
        Self(payload, PhantomData)
    }
}

impl<T: HasPayload, M: Into<T>> From<Answer<M>> for Payload<T> {
    fn from(answer: Answer<M>) -> Self {
        match answer {
            Ok(record) => Self::new(Some(record.into()), Vec::new()),
            Err(user_errors) => Self::new(None, user_errors),
        }
    }
}

#[async_trait]
impl<T: HasPayload> OutputType for Payload<T> {
    fn type_name() -> Cow<'static, str> {
        T::PAYLOAD.into()
    }

    fn create_type_info(registry: &mut Registry) -> String {
        let fields = [
            FieldDefinition {
                name: &T::FIELD.to_lower_camel_case(),
                type_name: <Option<T>>::create_type_info(registry),
                description: "The record as it now is. Null when there are `userErrors`.",
            },
            FieldDefinition {
                name: "userErrors",
                type_name: <List<UserError>>::create_type_info(registry),
                description: "The business rules that were broken. Empty on success.",
            },
        ];
        register(registry, T::PAYLOAD, T::DESCRIPTION.trim(), &fields)
    }

    async fn resolve(
        &self,
        ctx: &ContextSelectionSet<'_>,
        _: &Positioned<Field>,
    ) -> ServerResult<Value> {
        resolve_one(ctx, T::PAYLOAD, &self.0).await
    }
}

impl Resolvable for AnyPayload {
    fn field<'a>(&'a self, ctx: &'a Context<'a>) -> FieldFuture<'a> {
        Box::pin(async move {
            let inner = ctx.with_selection_set(&ctx.item.node.selection_set);
            Ok(Some(
                match (ctx.item.node.name.node.as_str(), &self.record) {
                    ("userErrors", _) => self.user_errors.resolve(&inner, ctx.item).await?,
                    (_, None) => Value::Null,
                    // The field is nullable, so an error in the record goes no further.
                    (_, Some(record)) => resolve_one(&inner, &self.record_type, record.as_ref())
                        .await
                        .unwrap_or_else(|error| {
                            ctx.add_error(error);
                            Value::Null
                        }),
                },
            ))
        })
    }
}
