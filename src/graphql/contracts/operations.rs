//! The root fields of contracts.

use futures_util::future::try_join_all;

use super::inputs::{ContractCreateInput, ContractFilter, ContractLineInput, ContractUpdateInput};
use crate::books::contracts::{self, Billing};
use crate::books::foundation::Summary;
use crate::graphql::payload::Answer;
use crate::graphql::prelude::*;
use crate::graphql::references::ReferenceOrder;
use crate::graphql::runs::RunFailures;

payload! {
    /// The result of a change to a contract.
    ContractPayload { contract: Contract }
}

pub struct BillingRunPayload(Billing, Vec<UserError>);

impl From<Answer<Summary<Billing>>> for BillingRunPayload {
    fn from(answer: Answer<Summary<Billing>>) -> Self {
        match answer {
            Ok(Summary(billing)) => Self(billing, Vec::new()),
            Err(user_errors) => Self(Billing::default(), user_errors),
        }
    }
}

/// What a billing run made.
#[Object]
impl BillingRunPayload {
    /// How many invoices it made.
    async fn invoice_count(&self) -> i32 {
        to_int(self.0.invoices.len())
    }

    /// How many of those it posted.
    async fn posted_count(&self) -> i32 {
        to_int(self.0.posted)
    }

    /// The invoices, in date order. Needs `accounting.invoices.view`.
    async fn invoices(&self, ctx: &Context<'_>) -> Maybe<List<Invoice>> {
        Some(
            try_join_all(self.0.invoices.iter().map(|&invoice| ctx.one(invoice)))
                .await
                .map(List),
        )
    }

    #[graphql(flatten)]
    async fn failures(&self) -> RunFailures {
        self.0.failures.clone().into()
    }

    /// The business rules that were broken. Empty on success.
    async fn user_errors(&self) -> &[UserError] {
        &self.1
    }
}

#[derive(Default)]
pub struct ContractQuery;

#[Object]
impl ContractQuery {
    /// A contract by its id, or null. Needs `accounting.contracts.view`.
    async fn contract(&self, ctx: &Context<'_>, id: ID) -> Maybe<Contract> {
        ctx.get(id).await
    }

    /// Contracts. Needs `accounting.contracts.view`.
    async fn contracts(
        &self,
        ctx: &Context<'_>,
        filter: Option<ContractFilter>,
        order_by: Option<ReferenceOrder>,
    ) -> Result<Connection<Contract>> {
        let snapshot = ctx.snapshot().await?;
        Ok(contracts::list(
            &snapshot,
            or_default(filter),
            or_default(order_by),
            &ctx.page()?,
        )
        .await?
        .into())
    }
}

#[derive(Default)]
pub struct ContractMutation;

#[Object]
impl ContractMutation {
    /// Adds a contract. Posts nothing. Needs `accounting.contracts.create`.
    async fn contract_create(
        &self,
        ctx: &Context<'_>,
        input: ContractCreateInput,
    ) -> Mutated<ContractPayload> {
        ctx.mutate(|write| contracts::create(write, input.into_books()))
            .await
    }

    /// Changes a contract. Posts nothing, but that a new `endDate` acts as `contractEnd` does.
    /// Needs `accounting.contracts.update`.
    async fn contract_update(
        &self,
        ctx: &Context<'_>,
        id: ID,
        input: ContractUpdateInput,
        expected_version: Option<i32>,
    ) -> Mutated<ContractPayload> {
        ctx.mutate(|write| {
            contracts::update(write, id.into_books(), input.into_books(), expected_version)
        })
        .await
    }

    /// Deletes a contract that was never billed. Posts nothing. Needs `accounting.contracts.delete`.
    async fn contract_delete(
        &self,
        ctx: &Context<'_>,
        id: ID,
        expected_version: Option<i32>,
    ) -> Mutated<DeletePayload> {
        ctx.mutate(|write| contracts::delete(write, id.into_books(), expected_version))
            .await
    }

    /// Skips the periods that start from a date on, until it is resumed. Posts nothing.
    /// Needs `accounting.contracts.update`.
    async fn contract_pause(
        &self,
        ctx: &Context<'_>,
        id: ID,
        #[graphql(desc = "The first day of the pause: today unless given.")] from: Option<Date>,
    ) -> Mutated<ContractPayload> {
        ctx.mutate(|write| contracts::pause(write, id.into_books(), from.into_books()))
            .await
    }

    /// Bills the periods that start from a date on again. Given another date, it moves the last resumption,
    /// until a period after that is billed. Posts nothing.
    /// Needs `accounting.contracts.update`.
    async fn contract_resume(
        &self,
        ctx: &Context<'_>,
        id: ID,
        #[graphql(desc = "The first day after the pause: today unless given.")] from: Option<Date>,
    ) -> Mutated<ContractPayload> {
        ctx.mutate(|write| contracts::resume(write, id.into_books(), from.into_books()))
            .await
    }

    /// Gives new lines to the periods that start on or after a date, in place of any later
    /// repricing. Posts nothing. Needs `accounting.contracts.update`.
    async fn contract_reprice(
        &self,
        ctx: &Context<'_>,
        id: ID,
        #[graphql(desc = "A date after the last billed period.")] from: Date,
        #[graphql(desc = "All that it bills for a whole period from then on.")] lines: Vec<
            ContractLineInput,
        >,
        expected_version: Option<i32>,
    ) -> Mutated<ContractPayload> {
        ctx.mutate(|write| {
            contracts::reprice(
                write,
                id.into_books(),
                from.0,
                lines.into_books(),
                expected_version,
            )
        })
        .await
    }

    /// Gives a contract its last day. Deferred revenue stops on that day, and what was recognized past it is
    /// posted back. Credit what is billed beyond it, or use `revenueScheduleRelease`.
    /// Needs `accounting.contracts.update`.
    async fn contract_end(
        &self,
        ctx: &Context<'_>,
        id: ID,
        #[graphql(desc = "Its last day: today unless given.")] date: Option<Date>,
    ) -> Mutated<ContractPayload> {
        ctx.mutate(|write| contracts::end(write, id.into_books(), date.into_books()))
            .await
    }

    /// Makes an invoice for each period that is due, once. Posts those of contracts that say so, or
    /// submits them where the company requires approval. A long run is stored in parts.
    /// Needs `accounting.contracts.bill`, and with `post` also `accounting.invoices.post`.
    async fn billing_run(
        &self,
        ctx: &Context<'_>,
        #[graphql(
            desc = "Periods that start by this date are due: today unless given, and at most a year ahead."
        )]
        through: Option<Date>,
        #[graphql(desc = "Only this contract.")] contract_id: Option<ID>,
        #[graphql(desc = "Whether to post the invoices, whatever their contracts say.")]
        post: Option<bool>,
    ) -> Mutated<BillingRunPayload> {
        ctx.mutate(|write| {
            contracts::bill(write, through.into_books(), contract_id.into_books(), post)
        })
        .await
    }
}
