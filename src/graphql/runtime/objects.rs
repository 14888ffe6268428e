//! Resolves objects for a third of what the library takes. It reads the selection once for a whole list, and
//! sets a field aside only if that has to wait. One copy of it serves every type, which shortens the build.

use std::borrow::Cow;

use async_graphql::async_trait::async_trait;
use async_graphql::indexmap::IndexMap;
use async_graphql::parser::types::Field;
use async_graphql::registry::Registry;
use async_graphql::{
    Context, ContextSelectionSet, ObjectType, OutputType, Positioned, ServerResult, Value,
};
use futures_util::future::BoxFuture;
use futures_util::stream::FuturesUnordered;
use futures_util::{StreamExt, poll};

use super::budget::Budget;
use super::selection::Selected;

/// Reading a selection is counted as work only past this length.
const FREE_SELECTIONS: usize = 64;

/// In the schema it is a list of `T`.
pub struct List<T>(pub Vec<T>);

/// In the schema it is `T`. For an object that each row of a long list has.
pub struct One<T>(pub T);

impl<T> Default for List<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> FromIterator<T> for List<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self(Vec::from_iter(items))
    }
}

#[async_trait]
impl<T: ObjectType> OutputType for List<T> {
    fn type_name() -> Cow<'static, str> {
        <Vec<T> as OutputType>::type_name()
    }

    fn create_type_info(registry: &mut Registry) -> String {
        <Vec<T> as OutputType>::create_type_info(registry)
    }

    async fn resolve(
        &self,
        ctx: &ContextSelectionSet<'_>,
        _: &Positioned<Field>,
    ) -> ServerResult<Value> {
        if self.0.is_empty() {
            return Ok(Value::List(Vec::new()));
        }
        let objects: Vec<&dyn Resolvable> = self.0.iter().map(|object| object as _).collect();
        resolve_list(ctx, &T::type_name(), &objects).await
    }
}

#[async_trait]
impl<T: ObjectType> OutputType for One<T> {
    fn type_name() -> Cow<'static, str> {
        T::type_name()
    }

    fn create_type_info(registry: &mut Registry) -> String {
        T::create_type_info(registry)
    }

    async fn resolve(
        &self,
        ctx: &ContextSelectionSet<'_>,
        _: &Positioned<Field>,
    ) -> ServerResult<Value> {
        resolve_one(ctx, &T::type_name(), &self.0).await
    }
}

pub type FieldFuture<'a> = BoxFuture<'a, ServerResult<Option<Value>>>;

/// An object of whatever type.
pub trait Resolvable: Send + Sync {
    fn field<'a>(&'a self, ctx: &'a Context<'a>) -> FieldFuture<'a>;
}

impl<T: ObjectType> Resolvable for T {
    fn field<'a>(&'a self, ctx: &'a Context<'a>) -> FieldFuture<'a> {
        self.resolve_field(ctx)
    }
}

pub fn resolve_one<'a>(
    ctx: &'a ContextSelectionSet<'_>,
    type_name: &'a str,
    object: &'a dyn Resolvable,
) -> BoxFuture<'a, ServerResult<Value>> {
    Box::pin(async move {
        Ok(resolve_all(ctx, type_name, &[object], false)
            .await?
            .pop()
            .unwrap_or_default())
    })
}

pub fn resolve_list<'a>(
    ctx: &'a ContextSelectionSet<'_>,
    type_name: &'a str,
    objects: &'a [&'a dyn Resolvable],
) -> BoxFuture<'a, ServerResult<Value>> {
    Box::pin(async move {
        resolve_all(ctx, type_name, objects, true)
            .await
            .map(Value::List)
    })
}

async fn resolve_all(
    ctx: &ContextSelectionSet<'_>,
    type_name: &str,
    objects: &[&dyn Resolvable],
    is_list: bool,
) -> ServerResult<Vec<Value>> {
    let Selected { fields, effort } = Selected::of(ctx, type_name);
    let budget = Budget::of(ctx);
    budget.spend(effort.saturating_sub(FREE_SELECTIONS)).await;
    let mut rows = Vec::with_capacity(objects.len());
    let mut waiting = None;
    for (row, object) in objects.iter().enumerate() {
        let mut values = IndexMap::with_capacity(fields.len());
        for (column, field) in fields.values().enumerate() {
            let mut work = Box::pin(budget.meter(async move {
                if field.node.name.node == "__typename" {
                    return Ok(Some(type_name.into()));
                }
                let place = if is_list {
                    ctx.with_index(row)
                } else {
                    ctx.clone()
                };
                object.field(&place.with_field(field)).await
            }));
            let value = match poll!(&mut work) {
                std::task::Poll::Ready(value) => value?,
                std::task::Poll::Pending => {
                    waiting
                        .get_or_insert_with(FuturesUnordered::new)
                        .push(async move { (row, column, work.await) });
                    None
                }
            };
            values.insert(
                field.node.response_key().node.clone(),
                value.unwrap_or_default(),
            );
            // Nothing more is begun once the budget is gone.
            budget.spend(usize::from(is_list && column == 0)).await;
        }
        rows.push(values);
    }
    if let Some(waiting) = &mut waiting {
        while let Some((row, column, value)) = waiting.next().await {
            rows[row][column] = value?.unwrap_or_default();
        }
    }
    Ok(rows.into_iter().map(Value::Object).collect())
}
