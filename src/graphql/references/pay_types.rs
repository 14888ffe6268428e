//! Pay types.

use entity::pay_type;

use super::shared::{ReferenceFilter, ReferenceOrder, Shared};
use crate::books::catalog::pay_types;
use crate::books::foundation::references;
use crate::graphql::prelude::*;

/// A way of paying, in the company's own words, such as KNET or standing order.
/// Beyond its id, code and names it needs `accounting.pay_types.view`.
#[Object(name = "PayType")]
impl Stored<pay_type::Model> {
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
        self.detail(ctx, |pay_type| pay_type.description.as_deref())
    }
}

record_inputs! {
    /// A new pay type.
    PayTypeCreateInput,
    /// Changes to a pay type.
    PayTypeUpdateInput = references::Fields<pay_types::Details>;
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
    PayType of pay_type is "a pay type" under "pay_types";
    PayTypeQuery { pay_type, pay_types(ReferenceFilter) = references::list }
    PayTypeMutation -> PayTypePayload {
        pay_type_create(PayTypeCreateInput), pay_type_update(PayTypeUpdateInput),
        pay_type_archive, pay_type_restore
    }
}
