//! Tax rates.

use entity::tax_rate;

use super::shared::{ReferenceFilter, ReferenceOrder, Shared};
use crate::books::foundation::references;
use crate::books::taxes;
use crate::graphql::prelude::*;

/// A tax, as a percentage of an amount.
/// Beyond its id, code, names and rate it needs `accounting.tax_rates.view`.
#[Object(name = "TaxRate")]
impl Stored<tax_rate::Model> {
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

    /// A percentage with four decimals: 5.0000.
    async fn rate(&self) -> Decimal {
        Decimal::percent(self.0.rate)
    }

    /// Where tax on sales goes, in place of the company's default.
    async fn payable_account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        self.linked(ctx, |tax| tax.payable_account_id).await
    }

    /// Where tax on purchases goes, in place of the company's default.
    async fn recoverable_account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        self.linked(ctx, |tax| tax.recoverable_account_id).await
    }
}

record_inputs! {
    /// A new tax rate.
    TaxRateCreateInput,
    /// Changes to a tax rate.
    TaxRateUpdateInput = references::Fields<taxes::Details>;
    required {
        /// The name in English.
        name: String,
        /// A percentage with up to four decimals. Documents keep the rate that they were computed with.
        rate: Decimal,
    }
    optional {
        /// Unique among its kind.
        code: String,
        /// The name in Arabic.
        name_ar: String,
        /// Where tax on sales goes.
        payable_account_id: ID,
        /// Where tax on purchases goes.
        recoverable_account_id: ID,
    }
}

reference_operations! {
    TaxRate of tax_rate is "a tax rate" under "tax_rates";
    TaxRateQuery { tax_rate, tax_rates(ReferenceFilter) = references::list }
    TaxRateMutation -> TaxRatePayload {
        tax_rate_create(TaxRateCreateInput), tax_rate_update(TaxRateUpdateInput),
        tax_rate_archive, tax_rate_restore
    }
}
