//! Resolves objects for a third of what the library takes. It reads the selection once for a whole list, and
//! sets a field aside only if that has to wait.

use std::borrow::Cow;

use async_graphql::async_trait::async_trait;
use async_graphql::indexmap::IndexMap;
use async_graphql::parser::types::{Field, Selection, SelectionSet};
use async_graphql::registry::Registry;
use async_graphql::{
    Context, ContextSelectionSet, ObjectType, OutputType, Positioned, ServerResult, Value,
};
use futures_util::future::BoxFuture;
use futures_util::stream::FuturesUnordered;
use futures_util::{StreamExt, poll};

use super::budget::Budget;

/// Reading a selection is not counted as work, so a longer one goes to the library, which counts each field.
const MOST_SELECTIONS: usize = 64;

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
        field: &Positioned<Field>,
    ) -> ServerResult<Value> {
        if self.0.is_empty() {
            return Ok(Value::List(Vec::new()));
        }
        let objects: Vec<&dyn Object> = self.0.iter().map(|object| object as &dyn Object).collect();
        match resolve_all(ctx, &T::type_name(), &objects, true).await? {
            Some(values) => Ok(Value::List(values)),
            None => OutputType::resolve(&self.0, ctx, field).await,
        }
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
        field: &Positioned<Field>,
    ) -> ServerResult<Value> {
        match resolve_all(ctx, &T::type_name(), &[&self.0], false)
            .await?
            .and_then(|mut values| values.pop())
        {
            Some(value) => Ok(value),
            None => self.0.resolve(ctx, field).await,
        }
    }
}

/// So that there is one copy of `resolve_all`.
trait Object: Sync {
    fn field<'a>(&'a self, ctx: &'a Context<'a>) -> BoxFuture<'a, ServerResult<Option<Value>>>;
}

impl<T: ObjectType> Object for T {
    fn field<'a>(&'a self, ctx: &'a Context<'a>) -> BoxFuture<'a, ServerResult<Option<Value>>> {
        self.resolve_field(ctx)
    }
}

/// `None` if the selection is one to leave to the library.
async fn resolve_all(
    ctx: &ContextSelectionSet<'_>,
    type_name: &str,
    objects: &[&dyn Object],
    is_list: bool,
) -> ServerResult<Option<Vec<Value>>> {
    let mut fields = Vec::new();
    let mut allowance = MOST_SELECTIONS;
    if collect(ctx, type_name, &ctx.item.node, &mut fields, &mut allowance).is_none() {
        return Ok(None);
    }
    let budget = Budget::of(ctx);
    let (mut rows, mut waiting) = (Vec::with_capacity(objects.len()), None);
    for (row, object) in objects.iter().enumerate() {
        let mut values = IndexMap::with_capacity(fields.len());
        for (column, &field) in fields.iter().enumerate() {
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
    Ok(Some(rows.into_iter().map(Value::Object).collect()))
}

/// Gives up at a fragment on another type, a directive, or selections that have to be merged.
fn collect<'a>(
    ctx: &ContextSelectionSet<'a>,
    type_name: &str,
    selections: &'a SelectionSet,
    fields: &mut Vec<&'a Positioned<Field>>,
    allowance: &mut usize,
) -> Option<()> {
    *allowance = allowance.checked_sub(selections.items.len())?;
    for selection in &selections.items {
        let (condition, inner) = match &selection.node {
            Selection::Field(field) => {
                let key = &field.node.response_key().node;
                let is_repeat = fields
                    .iter()
                    .any(|other| other.node.response_key().node == *key);
                let needs_merging = is_repeat && !field.node.selection_set.node.items.is_empty();
                if needs_merging || !field.node.directives.is_empty() {
                    return None;
                }
                fields.extend((!is_repeat).then_some(field));
                continue;
            }
            Selection::FragmentSpread(spread) => {
                let fragment = &ctx
                    .query_env
                    .fragments
                    .get(&spread.node.fragment_name.node)?
                    .node;
                (Some(&fragment.type_condition), &fragment.selection_set)
            }
            Selection::InlineFragment(fragment) => (
                fragment.node.type_condition.as_ref(),
                &fragment.node.selection_set,
            ),
        };
        condition
            .is_none_or(|condition| condition.node.on.node == type_name)
            .then_some(())?;
        collect(ctx, type_name, &inner.node, fields, allowance)?;
    }
    Some(())
}
