//! Each series of numbers runs from 1 to its counter, with no gap and no repeat.

use std::collections::BTreeMap;

use entity::{invoice, journal_entry, number_series, payment, revenue};
use sea_orm::sea_query::ExprTrait;

use crate::books::foundation::{Reader, Result};
use crate::store::{Row, column};

pub(super) async fn first_wrong(books: &Reader) -> Result<Option<String>> {
    let mut taken: BTreeMap<String, Vec<i64>> = BTreeMap::new();
    for numbers in [
        numbers::<journal_entry::Model>(books, "number").await?,
        numbers::<invoice::Model>(books, "number").await?,
        numbers::<payment::Model>(books, "number").await?,
        numbers::<revenue::Model>(books, "document_number").await?,
    ] {
        for number in numbers {
            let (series, count) = number.rsplit_once('-').unwrap_or((&number, ""));
            taken
                .entry(series.to_owned())
                .or_default()
                .push(count.parse().unwrap_or(0));
        }
    }
    for counter in books
        .session
        .all(books.session.select::<number_series::Model>())
        .await?
    {
        let series = format!("{}-{}", counter.prefix, counter.year);
        let mut counts = taken.remove(&series).unwrap_or_default();
        counts.sort_unstable();
        let mut counts = counts.into_iter();
        if let Some(count) = (1..=counter.last_number).find(|count| counts.next() != Some(*count)) {
            return Ok(Some(format!(
                "{series}-{count:04} is missing, or the number before it stands twice."
            )));
        } else if let Some(count) = counts.next() {
            return Ok(Some(format!(
                "{series}-{count:04} stands twice, or is past its counter."
            )));
        }
    }
    Ok(taken
        .into_keys()
        .next()
        .map(|series| format!("The series {series} has no counter.")))
}

async fn numbers<M: Row>(books: &Reader, name: &'static str) -> Result<Vec<String>> {
    let mut query = books.session.query::<M>();
    query
        .expr(column::<M>(name))
        .and_where(column::<M>(name).is_not_null());
    Ok(books.session.scalars(&query).await?)
}
