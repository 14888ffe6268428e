//! Sums by a key of two parts. `verify` holds a million of them, so each group is one sorted list.

use std::hash::Hash;
use std::ops::AddAssign;

use rustc_hash::FxHashMap;

pub(super) struct Sums<G, K, V>(FxHashMap<G, Vec<(K, V)>>);

impl<G, K, V> Default for Sums<G, K, V> {
    fn default() -> Self {
        Self(FxHashMap::default())
    }
}

impl<G: Eq + Hash, K: Ord, V: AddAssign> Sums<G, K, V> {
    pub fn add(&mut self, group: G, key: K, amount: V) {
        let sums = self.0.entry(group).or_default();
        match sums.binary_search_by(|(own, _)| own.cmp(&key)) {
            Ok(place) => sums[place].1 += amount,
            Err(place) => {
                if sums.len() == sums.capacity() {
                    sums.reserve_exact(4 + sums.len() / 4);
                }
                sums.insert(place, (key, amount));
            }
        }
    }

    /// Each group with its sums, in the order of what `place` makes of it.
    pub fn groups<P: Ord>(&self, place: impl Fn(&G) -> P) -> Vec<(P, &[(K, V)])> {
        let groups = self
            .0
            .iter()
            .map(|(group, sums)| (place(group), sums.as_slice()));
        let mut groups = Vec::from_iter(groups);
        groups.sort_unstable_by(|(one, _), (other, _)| one.cmp(other));
        groups
    }
}
