//! Bank accounts.

use entity::bank_account;

use super::shared::{ReferenceFilter, ReferenceOrder, Shared};
use crate::books::company::bank_accounts;
use crate::books::foundation::references;
use crate::graphql::prelude::*;

/// An account that the company holds at a bank.
/// Beyond its id, code and names it needs `accounting.bank_accounts.view`.
#[Object(name = "BankAccount")]
impl Stored<bank_account::Model> {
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

    /// The bank.
    async fn bank_name(&self, ctx: &Context<'_>) -> Maybe<&str> {
        self.detail(ctx, |bank| bank.bank_name.as_deref())
    }

    /// Its number at the bank.
    async fn account_number(&self, ctx: &Context<'_>) -> Maybe<&str> {
        self.detail(ctx, |bank| bank.account_number.as_deref())
    }

    /// Its IBAN.
    async fn iban(&self, ctx: &Context<'_>) -> Maybe<&str> {
        self.detail(ctx, |bank| bank.iban.as_deref())
    }

    /// The account of the chart that mirrors it.
    async fn account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        self.linked(ctx, |bank| bank.account_id).await
    }
}

record_inputs! {
    /// A new bank account.
    BankAccountCreateInput,
    /// Changes to a bank account.
    BankAccountUpdateInput = references::Fields<bank_accounts::Details>;
    required {
        /// The name in English.
        name: String,
    }
    optional {
        /// Unique among its kind.
        code: String,
        /// The name in Arabic.
        name_ar: String,
        /// The bank.
        bank_name: String,
        /// Its number at the bank.
        account_number: String,
        /// Its IBAN.
        iban: String,
        /// The account of the chart that mirrors it.
        account_id: ID,
    }
}

reference_operations! {
    BankAccount of bank_account is "a bank account" under "bank_accounts";
    BankAccountQuery { bank_account, bank_accounts(ReferenceFilter) = references::list }
    BankAccountMutation -> BankAccountPayload {
        bank_account_create(BankAccountCreateInput), bank_account_update(BankAccountUpdateInput),
        bank_account_archive, bank_account_restore
    }
}
