//! Relay connections over the pages that `books` returns. Their items are trait objects, so that one copy of
//! this code serves every list.

use std::borrow::Cow;
use std::marker::PhantomData;

use async_graphql::async_trait::async_trait;
use async_graphql::parser::types::Field;
use async_graphql::registry::Registry;
use async_graphql::{
    Context, ContextSelectionSet, InputType, ObjectType, OutputType, Positioned, ServerResult,
    SimpleObject, Value,
};

use super::errors::at_field;
use super::runtime::registration::{FieldDefinition, register};
use super::runtime::{FieldFuture, Resolvable, Resolve, resolve_list, resolve_one};
use super::stored::to_int;
use crate::books::foundation::{Error, Result};
use crate::store::page::{Page, PageRequest, Total};

pub struct Connection<T>(AnyConnection, PhantomData<T>);

struct AnyConnection {
    node_type: Cow<'static, str>,
    page: Page<Box<dyn Resolvable>>,
}

struct Edge<'a> {
    node_type: &'a str,
    node: &'a dyn Resolvable,
    cursor: String,
}

impl<T: ObjectType + 'static, M: Into<T>> From<Page<M>> for Connection<T> {
    fn from(page: Page<M>) -> Self {
        let page = page.map(|item| Box::new(item.into()) as Box<dyn Resolvable>);
        Self(
            AnyConnection {
                node_type: T::type_name(),
                page,
            },
            PhantomData,
        )
    }
}

#[async_trait]
impl<T: ObjectType> OutputType for Connection<T> {
    fn type_name() -> Cow<'static, str> {
        format!("{}Connection", T::type_name()).into()
    }

    fn create_type_info(registry: &mut Registry) -> String {
        T::create_type_info(registry);
        declare(registry, &T::type_name())
    }

    async fn resolve(
        &self,
        ctx: &ContextSelectionSet<'_>,
        _: &Positioned<Field>,
    ) -> ServerResult<Value> {
        resolve_one(ctx, &Self::type_name(), &self.0).await
    }
}

fn declare(registry: &mut Registry, node: &str) -> String {
    let field = |name, type_name, description| FieldDefinition {
        name,
        type_name,
        description,
    };
    let of_edge = [
        field("node", format!("{node}!"), "The item."),
        field(
            "cursor",
            "String!".to_owned(),
            "Its place in the list, for `after` or `before`.",
        ),
    ];
    let edge = register(
        registry,
        &format!("{node}Edge"),
        "An item of a list, with its cursor.",
        &of_edge,
    );
    let of_connection = [
        field(
            "edges",
            format!("[{edge}]!"),
            "The items, each with its cursor.",
        ),
        field("nodes", format!("[{node}!]!"), "The items."),
        field(
            "pageInfo",
            PageInfo::create_type_info(registry),
            "Where this page stands in the list.",
        ),
        field(
            "totalCount",
            "Int!".to_owned(),
            "How many items the whole list has. It is counted only when asked for.",
        ),
    ];
    register(
        registry,
        &format!("{node}Connection"),
        "One page of a list.",
        &of_connection,
    )
}

impl Resolvable for AnyConnection {
    fn field<'a>(&'a self, ctx: &'a Context<'a>) -> FieldFuture<'a> {
        Box::pin(async move {
            let inner = ctx.with_selection_set(&ctx.item.node.selection_set);
            Ok(Some(match ctx.item.node.name.node.as_str() {
                "edges" => self.edges(&inner).await?,
                "nodes" => self.nodes(&inner).await?,
                "pageInfo" => resolve_one(&inner, "PageInfo", &self.page_info()).await?,
                "totalCount" => self
                    .total_count(ctx)
                    .await
                    .map_err(|error| at_field(ctx, ctx.item, error))?
                    .into(),
                _ => return Ok(None),
            }))
        })
    }
}

impl AnyConnection {
    async fn edges(&self, ctx: &ContextSelectionSet<'_>) -> ServerResult<Value> {
        let edges = self.page.items.iter().map(|(key, node)| Edge {
            node_type: &self.node_type,
            node: node.as_ref(),
            cursor: self.page.position.cursor(key),
        });
        let edges: Vec<Edge<'_>> = edges.collect();
        let edges: Vec<&dyn Resolvable> = edges.iter().map(|edge| edge as _).collect();
        resolve_list(ctx, &format!("{}Edge", self.node_type), &edges).await
    }

    async fn nodes(&self, ctx: &ContextSelectionSet<'_>) -> ServerResult<Value> {
        let nodes: Vec<&dyn Resolvable> = self
            .page
            .items
            .iter()
            .map(|(_, node)| node.as_ref())
            .collect();
        resolve_list(ctx, &self.node_type, &nodes).await
    }

    fn page_info(&self) -> PageInfo {
        let Page { items, position } = &self.page;
        PageInfo {
            has_next_page: position.has_next,
            has_previous_page: position.has_previous,
            start_cursor: items.first().map(|(key, _)| position.cursor(key)),
            end_cursor: items.last().map(|(key, _)| position.cursor(key)),
        }
    }

    async fn total_count(&self, ctx: &Context<'_>) -> Result<i32> {
        Ok(match &self.page.position.total {
            Total::Known(count) => to_int(*count),
            total => to_int(ctx.snapshot().await?.count(total).await?),
        })
    }
}

impl Resolvable for Edge<'_> {
    fn field<'a>(&'a self, ctx: &'a Context<'a>) -> FieldFuture<'a> {
        Box::pin(async move {
            let inner = ctx.with_selection_set(&ctx.item.node.selection_set);
            Ok(Some(match ctx.item.node.name.node.as_str() {
                "node" => resolve_one(&inner, self.node_type, self.node).await?,
                "cursor" => self.cursor.as_str().into(),
                _ => return Ok(None),
            }))
        })
    }
}

/// Where a page stands in its list.
#[derive(SimpleObject)]
pub struct PageInfo {
    /// Whether more items follow.
    has_next_page: bool,
    /// Whether items come before.
    has_previous_page: bool,
    /// The cursor of the first item. Null on an empty page.
    start_cursor: Option<String>,
    /// The cursor of the last item. Null on an empty page.
    end_cursor: Option<String>,
}

/// The paging arguments, which `conventions` gives to every field that returns a connection.
pub fn page_request(ctx: &Context<'_>) -> Result<PageRequest> {
    Ok(PageRequest {
        first: argument(ctx, "first")?,
        after: argument(ctx, "after")?,
        last: argument(ctx, "last")?,
        before: argument(ctx, "before")?,
        page: argument(ctx, "page")?,
    })
}

/// An argument that the resolver does not declare itself.
pub fn argument<T: InputType>(ctx: &Context<'_>, name: &str) -> Result<Option<T>> {
    match ctx.param_value(name, None) {
        Ok((_, value)) => Ok(value),
        Err(error) => Err(Error::BadInput(format!("`{name}`: {}", error.message))),
    }
}
