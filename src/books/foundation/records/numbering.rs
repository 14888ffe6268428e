//! Document numbers such as `JE-2026-0001`: a counter per company, kind and year. They have no
//! gaps, because they are taken under the company's lock in the transaction that uses them.

use std::collections::BTreeMap;

use chrono::{Datelike, NaiveDate};
use entity::number_series::Model;
use values::id::RecordId;

use crate::books::foundation::{Result, Transaction};
use crate::store::page::Sort;

pub const SERIALS_PER_YEAR: i64 = 100_000_000_000;

/// The orders of a list of documents.
#[derive(Clone, Copy, Debug, Default)]
pub enum Order {
    DateAsc,
    #[default]
    DateDesc,
    NumberAsc,
    NumberDesc,
}

impl Order {
    pub fn sort(self) -> Sort {
        match self {
            Self::DateAsc => Sort::ascending(&["date", "serial", "id"]),
            Self::DateDesc => Sort::descending(&["date", "serial", "id"]),
            Self::NumberAsc => Sort::ascending(&["serial", "id"]),
            Self::NumberDesc => Sort::descending(&["serial", "id"]),
        }
    }
}

pub struct Number {
    pub text: String,
    /// Sorts as the number does, past 9999 too.
    pub serial: i64,
}

/// The serial of a document with no number yet: after every numbered one, in order of creation.
pub fn draft_serial(id: impl RecordId) -> i64 {
    10_000 * SERIALS_PER_YEAR + id.stored()
}

/// The counters of one kind of document, while numbers are taken from them.
pub struct Series {
    prefix: &'static str,
    stored: BTreeMap<i64, i64>,
    taken: BTreeMap<i64, i64>,
}

impl Series {
    pub async fn open(transaction: &Transaction, prefix: &'static str) -> Result<Self> {
        let rows: Vec<Model> = transaction
            .session
            .all_named("prefix", vec![prefix.to_owned()])
            .await?;
        let stored = rows
            .into_iter()
            .map(|row| (row.year, row.last_number))
            .collect();
        Ok(Self {
            prefix,
            stored,
            taken: BTreeMap::new(),
        })
    }

    pub fn take(&mut self, date: NaiveDate) -> Number {
        let year = i64::from(date.year());
        let taken = self.taken.entry(year).or_default();
        *taken += 1;
        let number = self.stored.get(&year).unwrap_or(&0) + *taken;
        Number {
            text: format!("{}-{year}-{number:04}", self.prefix),
            serial: year * SERIALS_PER_YEAR + number,
        }
    }

    pub async fn save(self, transaction: &Transaction) -> Result<()> {
        let session = &transaction.session;
        for (year, taken) in self.taken {
            let row = |last_number: i64| Model {
                company_id: session.company,
                prefix: self.prefix.to_owned(),
                year,
                last_number,
            };
            match self.stored.get(&year) {
                Some(&last) => session.update(&row(last), &row(last + taken)).await?,
                None => session.insert(&[row(taken)]).await?,
            }
        }
        Ok(())
    }
}

/// One number.
pub async fn next(
    transaction: &Transaction,
    prefix: &'static str,
    date: NaiveDate,
) -> Result<Number> {
    let mut series = Series::open(transaction, prefix).await?;
    let number = series.take(date);
    series.save(transaction).await?;
    Ok(number)
}
