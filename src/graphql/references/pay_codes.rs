//! Pay codes.

use entity::pay_code;

use super::shared::{ReferenceFilter, ReferenceOrder, Shared};
use crate::books::catalog::pay_codes;
use crate::books::foundation::references;
use crate::graphql::prelude::*;

/// A kind of charge, such as a late fee, that sends an invoice line to an account.
/// Beyond its id, code and names it needs `accounting.pay_codes.view`.
#[Object(name = "PayCode")]
impl Stored<pay_code::Model> {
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
        self.detail(ctx, |code| code.description.as_deref())
    }

    /// The account that its lines post to.
    async fn account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        self.linked(ctx, |code| code.account_id).await
    }
}

record_inputs! {
    /// A new pay code.
    PayCodeCreateInput,
    /// Changes to a pay code.
    PayCodeUpdateInput = references::Fields<pay_codes::Details>;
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
        /// The account that its lines post to.
        account_id: ID,
    }
}

reference_operations! {
    PayCode of pay_code is "a pay code" under "pay_codes";
    PayCodeQuery { pay_code, pay_codes(ReferenceFilter) = references::list }
    PayCodeMutation -> PayCodePayload {
        pay_code_create(PayCodeCreateInput), pay_code_update(PayCodeUpdateInput),
        pay_code_archive, pay_code_restore
    }
}
