//! Income sources.

use entity::income_source;

use super::shared::{ReferenceFilter, ReferenceOrder, Shared};
use crate::books::catalog::income_sources;
use crate::books::foundation::references;
use crate::graphql::prelude::*;

/// A stream of income, such as property rentals.
/// Beyond its id, code and names it needs `accounting.income_sources.view`.
#[Object(name = "IncomeSource")]
impl Stored<income_source::Model> {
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

    /// The kind of income.
    async fn source_type(&self, ctx: &Context<'_>) -> Result<IncomeSourceType> {
        Ok(self.authorized(ctx)?.source_type.into())
    }

    /// What it covers.
    async fn description(&self, ctx: &Context<'_>) -> Maybe<&str> {
        self.detail(ctx, |source| source.description.as_deref())
    }

    /// The revenue account for documents that get none otherwise.
    async fn account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        self.linked(ctx, |source| source.account_id).await
    }
}

record_inputs! {
    /// A new income source.
    IncomeSourceCreateInput,
    /// Changes to an income source.
    IncomeSourceUpdateInput = references::Fields<income_sources::Details>;
    required {
        /// The name in English.
        name: String,
        /// The kind of income.
        source_type: IncomeSourceType,
    }
    optional {
        /// Unique among its kind.
        code: String,
        /// The name in Arabic.
        name_ar: String,
        /// What it covers.
        description: String,
        /// The revenue account for documents that get none otherwise.
        account_id: ID,
    }
}

enumeration! {
    /// A kind of income.
    IncomeSourceType = income_source::IncomeSourceType {
        /// Rent.
        Rental,
        /// Fees for services.
        Service,
        /// Subscriptions.
        Subscription,
        /// Interest.
        Interest,
        /// Royalties.
        Royalty,
        /// Any other.
        Other,
    }
}

reference_operations! {
    IncomeSource of income_source is "an income source" under "income_sources";
    IncomeSourceQuery { income_source, income_sources(ReferenceFilter) = references::list }
    IncomeSourceMutation -> IncomeSourcePayload {
        income_source_create(IncomeSourceCreateInput), income_source_update(IncomeSourceUpdateInput),
        income_source_archive, income_source_restore
    }
}
