//! What a unit of work knows of its company's rows. The next transaction may begin with it.

use entity::{HasTable, Table, company};
use rustc_hash::FxHashMap;

use super::cache::Cache;
use super::reads::Answer;
use super::{Key, differing};
use crate::store::statements::Shape;

#[derive(Default)]
pub struct Memory {
    caches: FxHashMap<&'static str, Cache>,
    /// That of a table which has no cache yet.
    last_old_id: Option<i64>,
    /// The rows of derived tables, which lack what the log will add to them.
    pub(super) derived: FxHashMap<&'static str, Cache>,
    /// By their SQL.
    pub(super) answers: FxHashMap<String, Vec<Answer>>,
    /// How many changes have been made, and that number as it was at each table's last.
    pub(super) changes: usize,
    pub(super) last_changes: FxHashMap<&'static str, usize>,
    /// Of the statements that the last group of writes ended with.
    pub(super) last_shapes: Vec<Shape>,
}

impl Memory {
    pub(super) fn cache(&mut self, table: &'static Table) -> &mut Cache {
        let new = || Cache::new(table, self.last_old_id);
        self.caches.entry(table.name).or_insert_with(new)
    }

    pub(super) fn size(&self) -> usize {
        self.caches.values().map(Cache::size).sum()
    }

    /// Says that no stored row holds an id above this one.
    pub(super) fn note_last_id(&mut self, id: i64) {
        let caches = self.caches.values_mut().map(|cache| &mut cache.last_old_id);
        for last in caches.chain([&mut self.last_old_id]) {
            last.get_or_insert(id);
        }
    }

    /// Says that the last change was one of this table.
    pub(super) fn note_change(&mut self, table: &'static Table) {
        self.last_changes.insert(table.name, self.changes);
    }

    /// Whether nothing was written between the two. Every write moves the company's last instant.
    pub(super) fn has_company_of(&mut self, other: &mut Self) -> bool {
        let table = company::Model::table();
        let key = Key::Several(Vec::new());
        let rows = self
            .cache(table)
            .get(&key)
            .zip(other.cache(table).get(&key));
        rows.is_some_and(|(own, other)| differing(table, own.as_ref(), other.as_ref()).is_empty())
    }

    pub(super) fn forget(&mut self, table: &'static Table) {
        self.cache(table).clear();
    }

    /// Keeps the small tables, which are those that every write refers to.
    pub(super) fn forget_large_tables(&mut self) {
        let caches = self.caches.values_mut().chain(self.derived.values_mut());
        caches
            .filter(|cache| cache.is_large())
            .for_each(Cache::clear);
    }

    pub(super) fn forget_all(&mut self) {
        self.caches.clear();
        self.derived.clear();
        self.answers.clear();
        self.last_old_id = None;
    }
}
