//! Relay connections over the pages that `books` returns.

use std::borrow::Cow;

use async_graphql::{Context, InputType, Object, ObjectType, SimpleObject, TypeName};

use super::runtime::{List, One, Resolve};
use super::stored::small;
use crate::books::foundation::{Error, Result};
use crate::store::page::{Key, Page, PageRequest, Total};

pub struct Connection<T>(Page<T>);

impl<T, M: Into<T>> From<Page<M>> for Connection<T> {
    fn from(page: Page<M>) -> Self {
        Self(page.map(Into::into))
    }
}

impl<T: ObjectType> TypeName for Connection<T> {
    fn type_name() -> Cow<'static, str> {
        format!("{}Connection", T::type_name()).into()
    }
}

/// One page of a list.
#[Object(name_type)]
impl<T: ObjectType> Connection<T> {
    /// The items, each with its cursor.
    async fn edges(&self) -> List<Edge<'_, T>> {
        self.0
            .items
            .iter()
            .map(|(key, node)| Edge {
                node,
                cursor: self.0.position.cursor(key),
            })
            .collect()
    }

    /// The items.
    async fn nodes(&self) -> List<&T> {
        self.0.items.iter().map(|(_, node)| node).collect()
    }

    /// Where this page stands in the list.
    async fn page_info(&self) -> PageInfo {
        let Page { items, position } = &self.0;
        let cursor = |(key, _): &(Key, T)| position.cursor(key);
        PageInfo {
            has_next_page: position.has_next,
            has_previous_page: position.has_previous,
            start_cursor: items.first().map(cursor),
            end_cursor: items.last().map(cursor),
        }
    }

    /// How many items the whole list has. It is counted only when asked for.
    async fn total_count(&self, ctx: &Context<'_>) -> Result<i32> {
        Ok(match &self.0.position.total {
            Total::Known(count) => small(*count),
            total => small(ctx.books().await?.count(total).await?),
        })
    }
}

pub struct Edge<'a, T> {
    node: &'a T,
    cursor: String,
}

impl<T: ObjectType> TypeName for Edge<'_, T> {
    fn type_name() -> Cow<'static, str> {
        format!("{}Edge", T::type_name()).into()
    }
}

/// An item of a list, with its cursor.
#[Object(name_type)]
impl<T: ObjectType> Edge<'_, T> {
    /// The item.
    async fn node(&self) -> One<&T> {
        One(self.node)
    }

    /// Its place in the list, for `after` or `before`.
    async fn cursor(&self) -> &str {
        &self.cursor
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
