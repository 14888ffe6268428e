//! Tables that follow from the rows which are inserted in another, as totals do from lines.

use std::sync::Arc;

use entity::{AnyRow, Table};
use values::id::CompanyId;

use super::cache::Cache;
use super::log::Change;
use super::{Key, UnitOfWork};
use crate::store::lookup::Lookup;
use crate::store::statements::Operation;
use crate::store::transaction::Pending;
use crate::store::{Result, Row, model};

/// They are brought up to date once for all the rows that are stored together. A write that inserts such rows
/// changes these tables in no other way.
pub struct Derived {
    pub tables: &'static [fn() -> &'static Table],
    pub add: for<'a> fn(&'a mut Deriving<'_>, Vec<&'a dyn AnyRow>) -> Pending<'a, ()>,
}

/// Gathers the changes of derived tables, at most one for each row.
pub struct Deriving<'a> {
    unit: &'a mut UnitOfWork,
    changes: Vec<Change>,
}

impl UnitOfWork {
    /// The changes that follow from these.
    pub(super) async fn derive(&mut self, changes: &[Change]) -> Result<Vec<Change>> {
        let mut deriving = Deriving {
            unit: self,
            changes: Vec::new(),
        };
        let sources = changes.iter().filter(|change| change.derived.is_some());
        let mut sources = Vec::from_iter(sources);
        while let Some((table, derived)) = sources
            .first()
            .and_then(|first| Some((first.table.name, first.derived?)))
        {
            let own = sources.extract_if(.., |change| change.table.name == table);
            let rows = own.map(|change| change.row.as_ref()).collect();
            (derived.add)(&mut deriving, rows).await?;
        }
        Ok(deriving.changes)
    }
}

impl Deriving<'_> {
    pub fn company(&self) -> CompanyId {
        self.unit.transaction.company
    }

    /// The stored rows whose `name` column is one of `texts`.
    pub async fn all_named<M: Row + Clone>(
        &mut self,
        name: &'static str,
        texts: Vec<String>,
    ) -> Result<Vec<M>> {
        let texts = texts.into_iter().map(Key::Text).collect();
        let lookup = Lookup::new(M::table(), name, texts)?;
        let Lookup { table, column, .. } = lookup;
        let values = self.cache(table).missing(column, lookup.values.clone());
        if !values.is_empty() {
            let missing = Lookup { values, ..lookup };
            let rows = self.unit.read(&missing).await?;
            self.cache(table).add_read(column, missing.values, rows);
        }
        let rows = self.cache(table).find_all(column, &lookup.values);
        let models = rows.iter().filter_map(|row| model(row.as_ref()).cloned());
        Ok(models.collect())
    }

    /// Inserts rows, or where the key exists writes them over the stored ones.
    pub fn save<M: Row>(&mut self, rows: impl Iterator<Item = M>) {
        for row in rows {
            let change = Change::new(M::table(), Operation::Save, Arc::new(row));
            self.cache(M::table())
                .set(&change.key, Some(Arc::clone(&change.row)));
            self.changes.push(change);
        }
    }

    /// Inserts rows, or where the key exists adds their `amounts` columns to the stored ones.
    pub fn add<M: Row>(&mut self, rows: impl Iterator<Item = M>, amounts: &'static [&'static str]) {
        self.cache(M::table()).clear();
        let change = |row| Change::new(M::table(), Operation::Add(amounts), Arc::new(row));
        self.changes.extend(rows.map(change));
    }

    fn cache(&mut self, table: &'static Table) -> &mut Cache {
        let caches = &mut self.unit.memory.derived;
        let new = || Cache::new(table, None);
        caches.entry(table.name).or_insert_with(new)
    }
}
