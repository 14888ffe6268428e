//! A whole tree in memory: the chart of accounts or the categories. Levels are derived, so moving
//! a branch changes one row.

use std::sync::Arc;

use entity::{account, category};
use rustc_hash::FxHashMap;
use values::codes;

use crate::books::foundation::{Code, Form, Record, Result, Snapshot};

pub const MAX_DEPTH: usize = 12;

pub trait TreeNode: Record {
    fn parent(&self) -> Option<Self::Id>;

    fn code(&self) -> &str;
}

impl TreeNode for account::Model {
    fn parent(&self) -> Option<Self::Id> {
        self.parent_id
    }

    fn code(&self) -> &str {
        &self.code
    }
}

impl TreeNode for category::Model {
    fn parent(&self) -> Option<Self::Id> {
        self.parent_id
    }

    fn code(&self) -> &str {
        self.code.as_deref().unwrap_or_default()
    }
}

pub struct Tree<M: Record> {
    nodes: FxHashMap<M::Id, Arc<M>>,
    /// By parent. Those that were loaded are in the natural order of their codes.
    children: FxHashMap<Option<M::Id>, Vec<Arc<M>>>,
}

impl<M: TreeNode> Tree<M> {
    /// The tree, for an actor who may view it.
    pub async fn view(snapshot: &Snapshot) -> Result<Arc<Self>> {
        snapshot.require_view(M::AREA)?;
        Self::shared(snapshot).await
    }

    /// The tree, which a snapshot reads only if it has changed.
    pub(in crate::books) async fn shared(snapshot: &Snapshot) -> Result<Arc<Self>> {
        if let Some(tree) = snapshot
            .trees
            .as_ref()
            .and_then(|trees| trees.get(&snapshot.company))
        {
            return Ok(tree);
        }
        let tree = Arc::new(Self::load(snapshot).await?);
        if let Some(trees) = &snapshot.trees {
            trees.put(&snapshot.company, Arc::clone(&tree));
        }
        Ok(tree)
    }

    pub(in crate::books::foundation) fn size(&self) -> usize {
        self.nodes.len()
    }

    pub(in crate::books) async fn load(snapshot: &Snapshot) -> Result<Self> {
        let mut nodes = snapshot.session.all(snapshot.select::<M>()).await?;
        nodes.sort_by_cached_key(Self::sibling_key);
        let mut tree = Self {
            nodes: FxHashMap::default(),
            children: FxHashMap::default(),
        };
        nodes.into_iter().for_each(|node| tree.put(node));
        Ok(tree)
    }

    /// Sorts siblings. Codes such as `045` and `45` tie on the first part.
    pub(in crate::books) fn sibling_key(node: &M) -> (String, M::Id) {
        (codes::natural_key(node.code()), node.id())
    }

    /// Adds a node, or replaces the one with its id.
    pub(in crate::books) fn put(&mut self, node: M) {
        let node = Arc::new(node);
        if let Some(old) = self.nodes.insert(node.id(), Arc::clone(&node)) {
            self.children
                .entry(old.parent())
                .or_default()
                .retain(|child| !Arc::ptr_eq(child, &old));
        }
        self.children.entry(node.parent()).or_default().push(node);
    }

    pub fn get(&self, id: M::Id) -> Option<&Arc<M>> {
        self.nodes.get(&id)
    }

    /// The children of a node, or with `None` the roots.
    pub fn children(&self, parent: Option<M::Id>) -> &[Arc<M>] {
        self.children.get(&parent).map_or(&[], Vec::as_slice)
    }

    /// A node, its parent, and so on to the root.
    pub fn lineage(&self, id: M::Id) -> impl Iterator<Item = &Arc<M>> {
        let parent = |node: &&Arc<M>| self.get(node.parent()?);
        std::iter::successors(self.get(id), parent).take(self.nodes.len())
    }

    /// 1 for a root.
    pub fn level(&self, id: M::Id) -> usize {
        self.lineage(id).count()
    }

    /// Whether `number` is `ancestor` or below it.
    pub fn is_within(&self, id: M::Id, ancestor: M::Id) -> bool {
        self.lineage(id).any(|node| node.id() == ancestor)
    }

    /// Everything below a node, or with `None` the whole tree, depth first.
    pub fn below(&self, parent: Option<M::Id>) -> Vec<&Arc<M>> {
        let mut ordered = Vec::new();
        let mut waiting: Vec<&Arc<M>> = self.children(parent).iter().rev().collect();
        while let Some(node) = waiting.pop() {
            ordered.push(node);
            waiting.extend(self.children(Some(node.id())).iter().rev());
        }
        ordered
    }

    /// The ids of a node and of all below it.
    pub fn branch(&self, id: M::Id) -> Vec<M::Id> {
        self.below(Some(id))
            .into_iter()
            .map(|node| node.id())
            .chain([id])
            .collect()
    }

    /// Refuses a parent that would make a loop or too deep a tree. The node may be a new one.
    pub(in crate::books) fn check_parent(&self, id: M::Id, parent: M::Id, form: &mut Form) {
        let noun = M::KIND.noun();
        if self.is_within(parent, id) {
            let message = format!("This {noun} cannot move under itself or anything below it.");
            return form.refuse(Code::Invalid, "parentId", message);
        }
        let deepest = self
            .below(Some(id))
            .iter()
            .map(|node| self.level(node.id()))
            .max();
        let levels_below = deepest.map_or(0, |deepest| deepest - self.level(id));
        if self.level(parent) + 1 + levels_below > MAX_DEPTH {
            let message =
                format!("The {noun} tree has at most {MAX_DEPTH} levels. Choose a higher parent.");
            form.refuse(Code::Invalid, "parentId", message);
        }
    }
}
