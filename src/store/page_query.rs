//! Reads pages from a table by keyset, so the last page costs what the first does.

use std::collections::HashMap;
use std::sync::Arc;

use chrono::Datelike;
use sea_orm::sea_query::{Asterisk, Expr, ExprTrait, Query, SelectStatement, UnionType};
use sea_orm::{
    ColumnTrait, ColumnType, DbErr, EntityName, EntityTrait, Order, QueryFilter, QuerySelect,
    QueryTrait, Select, Value,
};
use values::id::RecordId;

use super::page::{Counts, Key, KeyPart, Page, PageRequest, Sort, Total, Window};
use super::{Result, Row, Session, column, cursor};

/// SQLite joins at most 500 queries in one `UNION`, so larger batches nest.
const UNION_TERMS: usize = 50;
const LISTS_PER_STATEMENT: usize = 2_000;

impl Session {
    pub async fn page<M: Row>(
        &self,
        select: Select<M::Entity>,
        sort: Sort,
        request: &PageRequest,
    ) -> Result<Page<M>> {
        let window = self.window::<M>(sort, request)?;
        let query = windowed::<M>(select.clone(), sort, &window)?;
        let counts = counts::<M>(select, "company_id");
        let rows = self.keyed(&query, sort).await?;
        Ok(window.page(
            rows,
            Total::Uncounted {
                counts,
                list: self.company.stored(),
            },
        ))
    }

    /// The same page of each owner's rows, in one statement.
    pub async fn page_each<M: Row, I: RecordId>(
        &self,
        select: Select<M::Entity>,
        (owner_column, owners): (&'static str, &[I]),
        sort: Sort,
        request: &PageRequest,
    ) -> Result<HashMap<I, Page<M>>> {
        let window = self.window::<M>(sort, request)?;
        let query = windowed::<M>(select.clone(), sort, &window)?;
        let owner = named::<M>(owner_column)?;
        let ids: Vec<i64> = owners.iter().map(|id| id.stored()).collect();
        let counts = counts::<M>(select.filter(self.among(owner_column, &ids)), owner_column);
        let mut lists: HashMap<Value, Vec<(Key, M)>> = HashMap::new();
        for chunk in owners.chunks(LISTS_PER_STATEMENT) {
            let of_owner = |id: &I| query.clone().and_where(owner.eq(*id)).take();
            let groups = chunk
                .chunks(UNION_TERMS)
                .map(|ids| union(ids.iter().map(of_owner)));
            for (key, row) in self.keyed::<M>(&union(groups), sort).await? {
                lists.entry(row.get(owner)).or_default().push((key, row));
            }
        }
        let page = |&id: &I| {
            let mut rows = lists.remove(&id.into()).unwrap_or_default();
            rows.sort_by(|(left, _), (right, _)| left.cmp(right));
            if sort.descending != window.from_end {
                rows.reverse();
            }
            (
                id,
                window.page(
                    rows,
                    Total::Uncounted {
                        counts: Arc::clone(&counts),
                        list: id.stored(),
                    },
                ),
            )
        };
        Ok(owners.iter().map(page).collect())
    }

    /// The cursor that a row with this key would have.
    pub fn cursor_at<M: Row>(&self, sort: Sort, key: &Key) -> Result<String> {
        let window = self.window::<M>(sort, &PageRequest::default())?;
        Ok(window
            .page::<M>(Vec::new(), Total::Known(0))
            .position
            .cursor(key))
    }

    fn window<M: Row>(&self, sort: Sort, request: &PageRequest) -> Result<Window> {
        let direction = if sort.descending { '-' } else { '+' };
        let list = format!(
            "{}{direction}{}",
            M::Entity::default().table_name(),
            sort.columns[0]
        );
        Window::new(request, self.company, &list)
    }

    async fn keyed<M: Row>(&self, query: &SelectStatement, sort: Sort) -> Result<Vec<(Key, M)>> {
        let columns: Vec<_> = sort
            .columns
            .iter()
            .map(|name| named::<M>(name))
            .collect::<Result<_>>()?;
        let mut keyed = Vec::new();
        for model in self.rows::<M>(query).await? {
            let key = columns
                .iter()
                .filter_map(|&name| key_part(model.get(name)))
                .collect();
            keyed.push((key, model));
        }
        Ok(keyed)
    }
}

fn named<M: Row>(name: &str) -> Result<<M::Entity as EntityTrait>::Column> {
    Ok(name
        .parse()
        .map_err(|_| DbErr::Custom(format!("no column {name}")))?)
}

fn key_part(value: Value) -> Option<KeyPart> {
    match value {
        Value::BigInt(number) => number.map(KeyPart::Number),
        Value::ChronoDate(date) => date.map(KeyPart::Date),
        Value::String(text) => text.map(KeyPart::Text),
        _ => None,
    }
}

/// A cursor's key as SQL, if each part has its column's type.
fn key_tuple<M: Row>(key: &Key, sort: Sort) -> Result<Expr> {
    if key.len() != sort.columns.len() {
        return Err(cursor::invalid());
    }
    let mut values: Vec<Expr> = Vec::new();
    for (part, name) in key.iter().zip(sort.columns) {
        values.push(match (part, named::<M>(name)?.def().get_column_type()) {
            (KeyPart::Number(number), ColumnType::BigInteger) => (*number).into(),
            (KeyPart::Date(date), ColumnType::Date) if date.year() > 0 => (*date).into(),
            (KeyPart::Text(text), ColumnType::String(_)) if !text.contains('\0') => text.into(),
            _ => return Err(cursor::invalid()),
        });
    }
    Ok(Expr::tuple(values))
}

fn windowed<M: Row>(
    select: Select<M::Entity>,
    sort: Sort,
    window: &Window,
) -> Result<SelectStatement> {
    let mut query = select.into_query();
    let columns = || sort.columns.iter().map(|name| column::<M>(name));
    let (above, below) = match sort.descending {
        false => (&window.after, &window.before),
        true => (&window.before, &window.after),
    };
    if let Some(key) = above {
        query.and_where(Expr::tuple(columns()).gt(key_tuple::<M>(key, sort)?));
    }
    if let Some(key) = below {
        query.and_where(Expr::tuple(columns()).lt(key_tuple::<M>(key, sort)?));
    }
    let order = if sort.descending == window.from_end {
        Order::Asc
    } else {
        Order::Desc
    };
    for name in columns() {
        query.order_by_expr(name, order.clone());
    }
    Ok(query
        .limit(window.size as u64 + 1)
        .offset(window.skip as u64)
        .take())
}

fn counts<M: Row>(select: Select<M::Entity>, list_column: &'static str) -> Arc<Counts> {
    let list = column::<M>(list_column);
    let mut query = select.select_only().into_query();
    query
        .expr_as(list.clone(), "list")
        .expr_as(Expr::col(Asterisk).count(), "count")
        .add_group_by([list]);
    Arc::new(Counts {
        query,
        by_list: tokio::sync::OnceCell::new(),
    })
}

/// The rows of all the queries.
pub fn union(queries: impl Iterator<Item = SelectStatement>) -> SelectStatement {
    queries
        .map(|query| {
            Query::select()
                .column(Asterisk)
                .from_subquery(query, "part")
                .take()
        })
        .reduce(|mut all, next| all.union(UnionType::All, next).take())
        .unwrap_or_default()
}
