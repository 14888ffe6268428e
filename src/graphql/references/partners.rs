//! Partners.

use entity::partner;

use super::shared::{ReferenceOrder, Shared};
use crate::books::foundation::references;
use crate::books::partners;
use crate::graphql::open_items::PartnerStanding;
use crate::graphql::prelude::*;

/// A customer, a supplier or both.
/// Beyond its id, code and names it needs `accounting.partners.view`.
#[Object(name = "Partner")]
impl Stored<partner::Model> {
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

    /// Whether the company sells to it.
    async fn is_customer(&self, ctx: &Context<'_>) -> Result<bool> {
        Ok(self.authorized(ctx)?.is_customer)
    }

    /// Whether the company buys from it.
    async fn is_supplier(&self, ctx: &Context<'_>) -> Result<bool> {
        Ok(self.authorized(ctx)?.is_supplier)
    }

    /// Its number with the tax authority.
    async fn tax_number(&self, ctx: &Context<'_>) -> Maybe<&str> {
        self.detail(ctx, |partner| partner.tax_number.as_deref())
    }

    /// Its email address.
    async fn email(&self, ctx: &Context<'_>) -> Maybe<&str> {
        self.detail(ctx, |partner| partner.email.as_deref())
    }

    /// Its phone number.
    async fn phone(&self, ctx: &Context<'_>) -> Maybe<&str> {
        self.detail(ctx, |partner| partner.phone.as_deref())
    }

    /// Its postal address.
    async fn address(&self, ctx: &Context<'_>) -> Maybe<&str> {
        self.detail(ctx, |partner| partner.address.as_deref())
    }

    /// The terms that its invoices take unless they name others.
    async fn payment_term(&self, ctx: &Context<'_>) -> Maybe<PaymentTerm> {
        self.linked(ctx, |partner| partner.payment_term_id).await
    }

    #[graphql(flatten)]
    async fn standing(&self) -> PartnerStanding {
        PartnerStanding(self.0.id)
    }

    /// Its own receivable account, in place of the company's default.
    async fn receivable_account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        self.linked(ctx, |partner| partner.receivable_account_id)
            .await
    }

    /// Its own payable account, in place of the company's default.
    async fn payable_account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        self.linked(ctx, |partner| partner.payable_account_id).await
    }
}

record_inputs! {
    /// A new partner.
    PartnerCreateInput,
    /// Changes to a partner.
    PartnerUpdateInput = references::Fields<partners::Details>;
    required {
        /// The name in English.
        name: String,
    }
    optional {
        /// Unique among its kind.
        code: String,
        /// The name in Arabic.
        name_ar: String,
        /// Whether the company sells to it. A new partner is a customer unless given.
        is_customer: bool,
        /// Whether the company buys from it. A new partner is a supplier unless given.
        is_supplier: bool,
        /// Its number with the tax authority.
        tax_number: String,
        /// Its email address.
        email: String,
        /// Its phone number.
        phone: String,
        /// Its postal address.
        address: String,
        /// The terms that its invoices take unless they name others.
        payment_term_id: ID,
        /// Its own account with the role `RECEIVABLE`.
        receivable_account_id: ID,
        /// Its own account with the role `PAYABLE`.
        payable_account_id: ID,
    }
}

input! {
    /// Conditions on partners.
    PartnerFilter = partners::Filter {
        /// Words in the code, names, tax number, email or phone.
        search: Option<String>,
        /// Whether to list archived ones too.
        include_archived: Option<bool>,
        /// Whether it is a customer.
        is_customer: Option<bool>,
        /// Whether it is a supplier.
        is_supplier: Option<bool>,
        /// With this as its own receivable or payable account.
        account_id: Option<ID>,
    }
}

reference_operations! {
    Partner of partner is "a partner" under "partners";
    PartnerQuery { partner, partners(PartnerFilter) = partners::list }
    PartnerMutation -> PartnerPayload {
        partner_create(PartnerCreateInput), partner_update(PartnerUpdateInput),
        partner_archive, partner_restore
    }
}
