//! A table and a row of it, for code that serves all tables and is compiled once.

use std::any::Any;

use sea_orm::{DbErr, EntityTrait, IdenStatic, Iterable, PrimaryKeyToColumn, QueryResult, Value};

/// A column is named by its position in `columns`.
pub struct Table {
    pub name: &'static str,
    pub columns: Vec<&'static str>,
    /// The primary key, after `company_id`.
    pub key: Vec<usize>,
    /// Each foreign key, with the table whose `id` it holds.
    pub references: Vec<(usize, &'static str)>,
    pub read: fn(&QueryResult) -> Result<Box<dyn AnyRow>, DbErr>,
}

pub trait AnyRow: Any + Send + Sync {
    fn value(&self, column: usize) -> Value;

    /// A copy that has the values of `other` in some columns.
    fn with(&self, other: &dyn AnyRow, columns: &[usize]) -> Result<Box<dyn AnyRow>, DbErr>;
}

pub trait HasTable {
    fn table() -> &'static Table;
}

impl Table {
    pub(crate) fn of<E: EntityTrait>(
        references: Vec<(usize, &'static str)>,
        read: fn(&QueryResult) -> Result<Box<dyn AnyRow>, DbErr>,
    ) -> Self {
        let mut table = Self {
            name: E::default().table_name(),
            columns: E::Column::iter().map(|column| column.as_str()).collect(),
            key: Vec::new(),
            references,
            read,
        };
        table.key = E::PrimaryKey::iter()
            .skip(1)
            .filter_map(|key| table.position(key.into_column().as_str()))
            .collect();
        table
    }

    pub fn position(&self, column: &str) -> Option<usize> {
        self.columns.iter().position(|name| *name == column)
    }

    /// The column `id`, if that is the key.
    pub fn id(&self) -> Option<usize> {
        match self.key[..] {
            [only] if self.columns[only] == "id" => Some(only),
            _ => None,
        }
    }

    /// The table whose ids a column holds.
    pub fn target(&self, column: usize) -> Option<&'static str> {
        let own = self.id().map(|id| (id, self.name));
        let mut targets = own.iter().chain(&self.references);
        targets
            .find(|(own, _)| *own == column)
            .map(|(_, table)| *table)
    }
}
