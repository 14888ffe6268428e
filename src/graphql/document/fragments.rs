//! Measures an operation with its fragments spread out, visiting each fragment once. The library
//! visits one as often as it is spread, which doubles with each level.

use std::collections::{HashMap, HashSet};

use async_graphql::parser::types::{
    FragmentDefinition, OperationDefinition, Selection, SelectionSet,
};
use async_graphql::{Name, Positioned};

use super::{MAX_NESTING, bad_input, too_deep};
use crate::graphql::{ErrorCode, RequestError};

pub const MAX_SELECTIONS: usize = 10_000;

pub type Fragments = HashMap<Name, Positioned<FragmentDefinition>>;

/// Refuses an operation that is too large, and returns the fragments that it uses.
pub fn measure(
    operation: &OperationDefinition,
    fragments: &Fragments,
) -> Result<HashSet<Name>, RequestError> {
    let mut walk = Walk {
        fragments,
        sizes: HashMap::new(),
    };
    walk.size(&operation.selection_set.node, 0)?;
    Ok(walk.sizes.into_keys().collect())
}

#[derive(Clone, Copy, Default)]
struct Size {
    selections: usize,
    depth: usize,
}

struct Walk<'a> {
    fragments: &'a Fragments,
    /// `None` while a fragment is being measured.
    sizes: HashMap<Name, Option<Size>>,
}

impl Walk<'_> {
    fn size(&mut self, set: &SelectionSet, depth_above: usize) -> Result<Size, RequestError> {
        let mut size = Size::default();
        for selection in &set.items {
            if depth_above >= MAX_NESTING {
                return Err(too_deep());
            }
            let inner = match &selection.node {
                Selection::Field(field) => {
                    self.size(&field.node.selection_set.node, depth_above + 1)?
                }
                Selection::InlineFragment(inline) => {
                    self.size(&inline.node.selection_set.node, depth_above + 1)?
                }
                Selection::FragmentSpread(spread) => {
                    self.fragment(&spread.node.fragment_name, depth_above + 1)?
                }
            };
            size.selections += inner.selections + 1;
            size.depth = size.depth.max(inner.depth + 1);
            if depth_above + size.depth > MAX_NESTING {
                return Err(too_deep());
            }
            if size.selections > MAX_SELECTIONS {
                return Err(too_many_fields());
            }
        }
        Ok(size)
    }

    fn fragment(
        &mut self,
        name: &Positioned<Name>,
        depth_above: usize,
    ) -> Result<Size, RequestError> {
        let refuse = |reason: &str| {
            bad_input(format!("Fragment \"{}\" {reason}.", name.node)).at([name.pos])
        };
        if let Some(known) = self.sizes.get(&name.node) {
            return known.ok_or_else(|| refuse("spreads itself"));
        }
        let fragment = self
            .fragments
            .get(&name.node)
            .ok_or_else(|| refuse("is not defined"))?;
        self.sizes.insert(name.node.clone(), None);
        let size = self.size(&fragment.node.selection_set.node, depth_above)?;
        self.sizes.insert(name.node.clone(), Some(size));
        Ok(size)
    }
}

pub fn too_many_fields() -> RequestError {
    let message = format!(
        "A document selects at most {MAX_SELECTIONS} fields, counting each use of a fragment."
    );
    RequestError::new(ErrorCode::LimitExceeded, message)
}
