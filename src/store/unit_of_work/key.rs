//! The values by which rows are found in memory.

use chrono::NaiveDate;
use entity::{AnyRow, Table};
use sea_orm::Value;

/// The value of one column, or those of several.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(in crate::store) enum Key {
    Null,
    Number(i64),
    Text(String),
    Date(NaiveDate),
    Several(Vec<Key>),
}

impl Key {
    pub fn of_row(table: &Table, row: &dyn AnyRow) -> Self {
        let part = |column: &usize| Self::from(row.value(*column));
        match &table.key[..] {
            [only] => part(only),
            key => Self::Several(key.iter().map(part).collect()),
        }
    }
}

impl From<Value> for Key {
    fn from(value: Value) -> Self {
        match value {
            Value::BigInt(Some(number)) => Self::Number(number),
            Value::Bool(Some(flag)) => Self::Number(flag.into()),
            Value::String(Some(text)) => Self::Text(text),
            Value::ChronoDate(Some(date)) => Self::Date(date),
            _ => Self::Null,
        }
    }
}
