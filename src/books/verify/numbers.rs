//! Each series of numbers runs from 1 to its counter, with no gap and no repeat.

use std::collections::BTreeMap;

use entity::{invoice, journal_entry, number_series, payment, revenue};
use sea_orm::sea_query::ExprTrait;

use crate::books::foundation::{Result, Snapshot};
use crate::store::{Row, column};

pub(super) async fn first_wrong(snapshot: &Snapshot) -> Result<Option<String>> {
    let mut taken: BTreeMap<String, Vec<i64>> = BTreeMap::new();
    for numbers in [
        numbers::<journal_entry::Model>(snapshot, "number").await?,
        numbers::<invoice::Model>(snapshot, "number").await?,
        numbers::<payment::Model>(snapshot, "number").await?,
        numbers::<revenue::Model>(snapshot, "document_number").await?,
    ] {
        for number in numbers {
            let (series, count) = number.rsplit_once('-').unwrap_or((&number, ""));
            taken
                .entry(series.to_owned())
                .or_default()
                .push(count.parse().unwrap_or(0));
        }
    }
    for counter in snapshot
        .session
        .all(snapshot.session.select::<number_series::Model>())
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

async fn numbers<M: Row>(snapshot: &Snapshot, name: &'static str) -> Result<Vec<String>> {
    let mut query = snapshot.session.query::<M>();
    query
        .expr(column::<M>(name))
        .and_where(column::<M>(name).is_not_null());
    Ok(snapshot.session.scalars(&query).await?)
}
