//! A page of a list: what a caller asks for, and what comes back.

use std::collections::HashMap;
use std::sync::Arc;

use sea_orm::FromQueryResult;
use sea_orm::sea_query::SelectStatement;
use tokio::sync::OnceCell;
use values::id::CompanyId;

pub use super::cursor::{Key, KeyPart};
use super::{Error, Result, Session, cursor};

const DEFAULT_SIZE: i32 = 25;
const MAX_SIZE: i32 = 1_000;

/// Relay's four arguments, and a page number for tables.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct PageRequest {
    pub first: Option<i32>,
    pub after: Option<String>,
    pub last: Option<i32>,
    pub before: Option<String>,
    pub page: Option<i32>,
}

impl PageRequest {
    /// The cursor that a page begins after, and how many items from there on it takes to make it. `None` unless it
    /// is read forwards and has no end.
    pub fn reach(&self, company: CompanyId, list: &str) -> Result<Option<(Option<Key>, usize)>> {
        let window = Window::new(self, company, list)?;
        let is_forwards = !window.from_end && window.before.is_none();
        Ok(is_forwards.then(|| (window.after, window.skip + window.size + 1)))
    }

    /// The first of the largest pages, for reading a whole list.
    pub fn largest() -> Self {
        Self {
            first: Some(MAX_SIZE),
            ..Self::default()
        }
    }
}

/// The columns that order a list. Together they are unique and never null.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sort {
    pub columns: &'static [&'static str],
    pub descending: bool,
}

impl Sort {
    pub const fn ascending(columns: &'static [&'static str]) -> Self {
        Self {
            columns,
            descending: false,
        }
    }

    pub const fn descending(columns: &'static [&'static str]) -> Self {
        Self {
            columns,
            descending: true,
        }
    }
}

#[derive(Clone)]
pub struct Page<T> {
    /// Each item with its sort key.
    pub items: Vec<(Key, T)>,
    pub position: Position,
}

/// Where a page stands in its list.
#[derive(Clone)]
pub struct Position {
    scope: Arc<str>,
    pub has_previous: bool,
    pub has_next: bool,
    pub total: Total,
}

impl Position {
    pub fn cursor(&self, key: &Key) -> String {
        cursor::encode(&self.scope, key)
    }
}

/// The length of a list, counted only when asked for.
#[derive(Clone)]
pub enum Total {
    Known(usize),
    /// One of several lists that are counted together.
    Uncounted {
        counts: Arc<Counts>,
        list: i64,
    },
}

pub struct Counts {
    /// Gives a [`ListCount`] for each list.
    pub(super) query: SelectStatement,
    pub(super) by_list: OnceCell<HashMap<i64, i64>>,
}

#[derive(FromQueryResult)]
struct ListCount {
    list: i64,
    count: i64,
}

impl Total {
    pub async fn count(&self, session: &Session) -> Result<i64> {
        match self {
            Self::Known(count) => Ok(i64::try_from(*count).unwrap_or(i64::MAX)),
            Self::Uncounted { counts, list } => {
                let count = || async {
                    let rows: Vec<ListCount> = session.rows(&counts.query).await?;
                    Ok::<_, Error>(rows.iter().map(|row| (row.list, row.count)).collect())
                };
                Ok(counts
                    .by_list
                    .get_or_try_init(count)
                    .await?
                    .get(list)
                    .copied()
                    .unwrap_or(0))
            }
        }
    }
}

impl<T> Page<T> {
    /// The request for the largest page after this one, if any follows.
    pub fn next(&self) -> Option<PageRequest> {
        let (last, _) = self.items.last().filter(|_| self.position.has_next)?;
        Some(PageRequest {
            after: Some(self.position.cursor(last)),
            ..PageRequest::largest()
        })
    }

    pub fn map<U>(self, mut convert: impl FnMut(T) -> U) -> Page<U> {
        let items = self
            .items
            .into_iter()
            .map(|(key, item)| (key, convert(item)))
            .collect();
        Page {
            items,
            position: self.position,
        }
    }
}

/// A checked request.
pub(super) struct Window {
    scope: Arc<str>,
    pub size: usize,
    pub skip: usize,
    pub after: Option<Key>,
    pub before: Option<Key>,
    pub from_end: bool,
}

impl Window {
    pub fn new(request: &PageRequest, company: CompanyId, list: &str) -> Result<Self> {
        let bad = |message: &str| Error::BadPage(message.to_owned());
        let PageRequest {
            first,
            after,
            last,
            before,
            page,
        } = request;
        if first.is_some() && last.is_some() {
            return Err(bad("Give `first` or `last`, not both."));
        }
        if page.is_some() && (after.is_some() || before.is_some() || last.is_some()) {
            return Err(bad(
                "`page` goes with `first` alone, not with `after`, `before` or `last`.",
            ));
        }
        let size = first.or(*last).unwrap_or(DEFAULT_SIZE);
        if size > MAX_SIZE {
            return Err(Error::PageTooLarge(format!(
                "A page holds at most {MAX_SIZE} items, and {size} were asked for."
            )));
        }
        let size = usize::try_from(size).map_err(|_| bad("A page's size cannot be negative."))?;
        let pages_before = usize::try_from(i64::from(page.unwrap_or(1)) - 1)
            .map_err(|_| bad("Pages are numbered from 1."))?;
        let scope = format!("{company}:{list}");
        let key = |given: &Option<String>| given.as_ref().map(|text| cursor::decode(&scope, text));
        Ok(Self {
            size,
            skip: pages_before.saturating_mul(size),
            after: key(after).transpose()?,
            before: key(before).transpose()?,
            from_end: last.is_some() || (first.is_none() && before.is_some() && after.is_none()),
            scope: scope.into(),
        })
    }

    /// The page of `items`, which are in reading order and hold one too many if more follow.
    pub fn page<T>(&self, mut items: Vec<(Key, T)>, total: Total) -> Page<T> {
        let has_more = items.len() > self.size;
        items.truncate(self.size);
        if self.from_end {
            items.reverse();
        }
        let position = Position {
            scope: Arc::clone(&self.scope),
            has_previous: (self.from_end && has_more) || self.after.is_some() || self.skip > 0,
            has_next: (!self.from_end && has_more) || self.before.is_some(),
            total,
        };
        Page { items, position }
    }
}

impl Session {
    pub fn page_of<T>(
        &self,
        list: &str,
        items: Vec<(Key, T)>,
        request: &PageRequest,
    ) -> Result<Page<T>> {
        Page::of(self.company, list, items, request)
    }
}

impl<T> Page<T> {
    /// A page of a list that is already in memory, ordered by its keys.
    pub fn of(
        company: CompanyId,
        list: &str,
        mut items: Vec<(Key, T)>,
        request: &PageRequest,
    ) -> Result<Self> {
        items.sort_by(|(left, _), (right, _)| left.cmp(right));
        Self::in_order(company, list, items, request)
    }

    /// The same in the order given, which its keys may follow only roughly. They place a cursor whose item is gone.
    pub fn in_order(
        company: CompanyId,
        list: &str,
        mut items: Vec<(Key, T)>,
        request: &PageRequest,
    ) -> Result<Self> {
        let window = Window::new(request, company, list)?;
        let total = Total::Known(items.len());
        let place =
            |items: &[(Key, T)], cursor: &Key| items.iter().position(|(key, _)| key == cursor);
        if let Some(before) = &window.before {
            match place(&items, before) {
                Some(index) => items.truncate(index),
                None => items.retain(|(key, _)| key < before),
            }
        }
        if let Some(after) = &window.after {
            match place(&items, after) {
                Some(index) => items = items.split_off(index + 1),
                None => items.retain(|(key, _)| key > after),
            }
        }
        if window.from_end {
            items.reverse();
        }
        let items = items
            .into_iter()
            .skip(window.skip)
            .take(window.size + 1)
            .collect();
        Ok(window.page(items, total))
    }
}
