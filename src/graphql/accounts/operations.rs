//! The root fields of the chart.

use entity::account::AccountStatus;

use super::inputs::{AccountCreateInput, AccountFilter, AccountUpdateInput};
use crate::books::chart;
use crate::graphql::prelude::*;

payload! {
    /// The result of a change to an account.
    AccountPayload { account: Account }
}

#[derive(Default)]
pub struct AccountQuery;

#[Object]
impl AccountQuery {
    /// The roots of the chart; `children` leads down. Needs `accounting.accounts.view`.
    async fn account_tree(&self, ctx: &Context<'_>) -> Result<List<Account>> {
        Ok(Stored::all(
            super::account::chart(ctx).await?.children(None),
        ))
    }

    /// An account by its id, or null. Needs `accounting.accounts.view`.
    async fn account(&self, ctx: &Context<'_>, id: ID) -> Maybe<Account> {
        ctx.get(id).await
    }

    /// An account by its code, or null. Needs `accounting.accounts.view`.
    async fn account_by_code(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The whole code.")] code: String,
    ) -> Maybe<Account> {
        let account = async { chart::by_code(&*ctx.snapshot().await?, &code).await };
        account
            .await
            .map(|account| account.map(Into::into))
            .transpose()
    }

    /// The chart as a flat list: depth first, with siblings in the natural order of their codes.
    /// Needs `accounting.accounts.view`.
    async fn accounts(
        &self,
        ctx: &Context<'_>,
        filter: Option<AccountFilter>,
    ) -> Result<Connection<Account>> {
        Ok(
            chart::list(&*ctx.snapshot().await?, or_default(filter), &ctx.page()?)
                .await?
                .into(),
        )
    }
}

#[derive(Default)]
pub struct AccountMutation;

#[Object]
impl AccountMutation {
    /// Adds an account. A detail parent becomes a header and keeps its lines. Posts nothing.
    /// Needs `accounting.accounts.create`.
    async fn account_create(
        &self,
        ctx: &Context<'_>,
        input: AccountCreateInput,
    ) -> Mutated<AccountPayload> {
        ctx.mutate(|write| chart::create(write, input.into_books()))
            .await
    }

    /// Changes an account. Posts nothing. Needs `accounting.accounts.update`.
    async fn account_update(
        &self,
        ctx: &Context<'_>,
        id: ID,
        input: AccountUpdateInput,
    ) -> Mutated<AccountPayload> {
        ctx.mutate(|write| chart::update(write, id.into_books(), input.into_books()))
            .await
    }

    /// Moves an account, with all below it, within its classification. Posts nothing.
    /// Needs `accounting.accounts.update`.
    async fn account_move(
        &self,
        ctx: &Context<'_>,
        id: ID,
        #[graphql(desc = "The new parent. With none, the account becomes a root.")]
        parent_id: Option<ID>,
    ) -> Mutated<AccountPayload> {
        ctx.mutate(|write| chart::move_under(write, id.into_books(), parent_id.into_books()))
            .await
    }

    /// Stops an account from taking new lines. Posts nothing. Needs `accounting.accounts.update`.
    async fn account_freeze(&self, ctx: &Context<'_>, id: ID) -> Mutated<AccountPayload> {
        ctx.mutate(|write| chart::set_status(write, id.into_books(), AccountStatus::Frozen))
            .await
    }

    /// Lets a frozen or inactive account take lines again. Posts nothing.
    /// Needs `accounting.accounts.update`.
    async fn account_activate(&self, ctx: &Context<'_>, id: ID) -> Mutated<AccountPayload> {
        ctx.mutate(|write| chart::set_status(write, id.into_books(), AccountStatus::Active))
            .await
    }

    /// Deletes an account and frees its code. It must not be a system account or have children,
    /// lines or anything that points to it. Posts nothing. Needs `accounting.accounts.delete`.
    async fn account_delete(&self, ctx: &Context<'_>, id: ID) -> Mutated<DeletePayload> {
        ctx.mutate(|write| chart::delete(write, id.into_books()))
            .await
    }
}
