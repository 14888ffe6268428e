//! The fields that a selection asks of one type of object, with its fragments spread out. The library has
//! already obeyed `@skip` and `@include`.

use std::borrow::Cow;

use async_graphql::indexmap::IndexMap;
use async_graphql::indexmap::map::Entry;
use async_graphql::parser::types::{Field, Selection, SelectionSet};
use async_graphql::{ContextSelectionSet, Name, Positioned};
use rustc_hash::FxBuildHasher;

pub(super) struct Selected<'a> {
    /// By their keys in the response, in order. Those that share a key are one field, with all their selections.
    pub fields: IndexMap<&'a Name, Cow<'a, Positioned<Field>>, FxBuildHasher>,
    /// How many selections were read or copied to find them.
    pub effort: usize,
}

impl<'a> Selected<'a> {
    pub fn of(ctx: &ContextSelectionSet<'a>, type_name: &str) -> Self {
        let fields = IndexMap::with_capacity_and_hasher(ctx.item.node.items.len(), FxBuildHasher);
        let mut selected = Self { fields, effort: 0 };
        selected.add_all(ctx, type_name, &ctx.item.node);
        selected
    }

    fn add_all(&mut self, ctx: &ContextSelectionSet<'a>, type_name: &str, set: &'a SelectionSet) {
        self.effort += set.items.len();
        for selection in &set.items {
            let (condition, inner) = match &selection.node {
                Selection::Field(field) => {
                    self.add(field);
                    continue;
                }
                Selection::FragmentSpread(spread) => {
                    // Validation has refused a fragment that is not defined.
                    let Some(fragment) =
                        ctx.query_env.fragments.get(&spread.node.fragment_name.node)
                    else {
                        continue;
                    };
                    (
                        Some(&fragment.node.type_condition),
                        &fragment.node.selection_set,
                    )
                }
                Selection::InlineFragment(fragment) => (
                    fragment.node.type_condition.as_ref(),
                    &fragment.node.selection_set,
                ),
            };
            if condition.is_none_or(|condition| is_a(ctx, type_name, &condition.node.on.node)) {
                self.add_all(ctx, type_name, &inner.node);
            }
        }
    }

    fn add(&mut self, field: &'a Positioned<Field>) {
        let more = &field.node.selection_set.node;
        match self.fields.entry(&field.node.response_key().node) {
            Entry::Vacant(free) => _ = free.insert(Cow::Borrowed(field)),
            Entry::Occupied(_) if more.items.is_empty() => {}
            Entry::Occupied(mut first) => {
                if let Cow::Borrowed(copied) = first.get() {
                    self.effort += size(&copied.node.selection_set.node);
                }
                self.effort += size(more);
                first
                    .get_mut()
                    .to_mut()
                    .node
                    .selection_set
                    .node
                    .items
                    .extend_from_slice(&more.items);
            }
        }
    }
}

/// Whether a type is `wanted`, or implements it.
fn is_a(ctx: &ContextSelectionSet<'_>, type_name: &str, wanted: &str) -> bool {
    let interfaces = &ctx.schema_env.registry.implements;
    type_name == wanted
        || interfaces
            .get(type_name)
            .is_some_and(|own| own.contains(wanted))
}

fn size(set: &SelectionSet) -> usize {
    let inner = set.items.iter().map(|selection| match &selection.node {
        Selection::Field(field) => size(&field.node.selection_set.node),
        Selection::InlineFragment(fragment) => size(&fragment.node.selection_set.node),
        Selection::FragmentSpread(_) => 0,
    });
    set.items.len() + inner.sum::<usize>()
}
