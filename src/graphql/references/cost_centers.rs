//! Cost centers.

use entity::cost_center;

use super::shared::{ReferenceFilter, ReferenceOrder, Shared};
use crate::books::company::cost_centers;
use crate::books::foundation::references;
use crate::graphql::prelude::*;

/// A part of the business whose results are followed apart.
/// Beyond its id, code and names it needs `accounting.cost_centers.view`.
#[Object(name = "CostCenter")]
impl Stored<cost_center::Model> {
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

    /// What it covers.
    async fn description(&self, ctx: &Context<'_>) -> Maybe<&str> {
        self.detail(ctx, |center| center.description.as_deref())
    }
}

record_inputs! {
    /// A new cost center.
    CostCenterCreateInput,
    /// Changes to a cost center.
    CostCenterUpdateInput = references::Fields<cost_centers::Details>;
    required {
        /// The name in English.
        name: String,
    }
    optional {
        /// Unique among its kind.
        code: String,
        /// The name in Arabic.
        name_ar: String,
        /// What it covers.
        description: String,
    }
}

reference_operations! {
    CostCenter of cost_center is "a cost center" under "cost_centers";
    CostCenterQuery { cost_center, cost_centers(ReferenceFilter) = references::list }
    CostCenterMutation -> CostCenterPayload {
        cost_center_create(CostCenterCreateInput), cost_center_update(CostCenterUpdateInput),
        cost_center_archive, cost_center_restore
    }
}
