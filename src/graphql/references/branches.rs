//! Branches.

use entity::branch;

use super::shared::{ReferenceFilter, ReferenceOrder, Shared};
use crate::books::company::branches;
use crate::books::foundation::references;
use crate::graphql::prelude::*;

/// A place where the company does business.
/// Beyond its id, code and names it needs `accounting.branches.view`.
#[Object(name = "Branch")]
impl Stored<branch::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// Unique among its kind.
    async fn code(&self) -> Option<&str> {
        self.0.code.as_deref()
    }

    #[graphql(flatten)]
    async fn shared(&self, ctx: &Context<'_>) -> Shared<'_> {
        Shared::of(self, ctx)
    }

    /// Its address.
    async fn address(&self, ctx: &Context<'_>) -> Maybe<&str> {
        self.detail(ctx, |branch| branch.address.as_deref())
    }
}

record_inputs! {
    /// A new branch.
    BranchCreateInput,
    /// Changes to a branch.
    BranchUpdateInput = references::Fields<branches::Details>;
    required {
        /// The name in English.
        name: String,
    }
    optional {
        /// Unique among its kind.
        code: String,
        /// The name in Arabic.
        name_ar: String,
        /// Its address.
        address: String,
    }
}

reference_operations! {
    Branch of branch is "a branch" under "branches";
    BranchQuery { branch, branches(ReferenceFilter) = references::list }
    BranchMutation -> BranchPayload {
        branch_create(BranchCreateInput), branch_update(BranchUpdateInput),
        branch_archive, branch_restore
    }
}
