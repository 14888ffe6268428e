//! The charts and category trees that snapshots have read. Each is cached with the instant at which its company
//! last changed one, so it is used only by a snapshot that would read the same.

use std::any::Any;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use entity::company;
use values::id::CompanyId;
use values::instant::Instant;

use super::tree::{Tree, TreeNode};

/// About 25 MB. Past it, all are forgotten.
const MAX_NODES: usize = 50_000;

#[derive(Clone, Default)]
pub(in crate::books::foundation) struct TreeCache(Arc<Mutex<Cached>>);

#[derive(Default)]
struct Cached {
    /// By company and kind.
    trees: HashMap<(CompanyId, &'static str), Version>,
    nodes: usize,
}

struct Version {
    changed_at: Instant,
    nodes: usize,
    tree: Arc<dyn Any + Send + Sync>,
}

impl TreeCache {
    pub fn get<M: TreeNode>(&self, company: &company::Model) -> Option<Arc<Tree<M>>> {
        let cached = self.lock();
        let version = cached.trees.get(&(company.company_id, M::KIND.name()))?;
        Arc::clone(&version.tree)
            .downcast()
            .ok()
            .filter(|_| version.changed_at == company.trees_changed_at)
    }

    pub fn put<M: TreeNode>(&self, company: &company::Model, tree: Arc<Tree<M>>) {
        let mut cached = self.lock();
        let nodes = tree.size() + 1;
        if cached.nodes + nodes > MAX_NODES {
            *cached = Cached::default();
        }
        let version = Version {
            changed_at: company.trees_changed_at,
            nodes,
            tree,
        };
        let replaced = cached
            .trees
            .insert((company.company_id, M::KIND.name()), version);
        cached.nodes = cached.nodes + nodes - replaced.map_or(0, |version| version.nodes);
    }

    fn lock(&self) -> MutexGuard<'_, Cached> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
