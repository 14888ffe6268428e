//! Payment terms.

use entity::payment_term;

use super::shared::{ReferenceFilter, ReferenceOrder, Shared};
use crate::books::catalog::payment_terms;
use crate::books::foundation::references;
use crate::graphql::prelude::*;

/// How long after its date an invoice falls due.
/// Beyond its id, code and names it needs `accounting.payment_terms.view`.
#[Object(name = "PaymentTerm")]
impl Stored<payment_term::Model> {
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

    /// How many days it allows.
    async fn days(&self, ctx: &Context<'_>) -> Result<i32> {
        Ok(to_int(self.authorized(ctx)?.days))
    }

    /// Whether the days count from the end of the invoice's month.
    async fn counts_from_month_end(&self, ctx: &Context<'_>) -> Result<bool> {
        Ok(self.authorized(ctx)?.counts_from_month_end)
    }
}

record_inputs! {
    /// A new payment term.
    PaymentTermCreateInput,
    /// Changes to a payment term.
    PaymentTermUpdateInput = references::Fields<payment_terms::Details>;
    required {
        /// The name in English.
        name: String,
        /// How many days it allows, from 0 to 3,650.
        days: i32,
    }
    optional {
        /// Unique among its kind.
        code: String,
        /// The name in Arabic.
        name_ar: String,
        /// Whether the days count from the end of the invoice's month.
        counts_from_month_end: bool,
    }
}

reference_operations! {
    PaymentTerm of payment_term is "a payment term" under "payment_terms";
    PaymentTermQuery { payment_term, payment_terms(ReferenceFilter) = references::list }
    PaymentTermMutation -> PaymentTermPayload {
        payment_term_create(PaymentTermCreateInput), payment_term_update(PaymentTermUpdateInput),
        payment_term_archive, payment_term_restore
    }
}
