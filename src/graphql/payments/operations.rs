//! The root fields of payments.

use super::inputs::{PaymentFilter, PaymentRecordInput};
use crate::books::payments;
use crate::graphql::journal::DocumentOrder;
use crate::graphql::open_items::AllocationInput;
use crate::graphql::prelude::*;

payload! {
    /// The result of a change to a payment.
    PaymentPayload { payment: Payment }
}

#[derive(Default)]
pub struct PaymentQuery;

#[Object]
impl PaymentQuery {
    /// A payment by its id, or null. Needs `accounting.payments.view`.
    async fn payment(&self, ctx: &Context<'_>, id: ID) -> Maybe<Payment> {
        ctx.get(id).await
    }

    /// Payments received and paid. Needs `accounting.payments.view`.
    async fn payments(
        &self,
        ctx: &Context<'_>,
        filter: Option<PaymentFilter>,
        order_by: Option<DocumentOrder>,
    ) -> Result<Connection<Payment>> {
        let snapshot = ctx.snapshot().await?;
        Ok(payments::list(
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
pub struct PaymentMutation;

#[Object]
impl PaymentMutation {
    /// Numbers a payment and allocates it. Posts the money, any tax withheld and any fee against the
    /// partner's accounts. Needs `accounting.payments.create`.
    async fn payment_record(
        &self,
        ctx: &Context<'_>,
        input: PaymentRecordInput,
    ) -> Mutated<PaymentPayload> {
        ctx.mutate(|write| payments::record(write, input.into_books()))
            .await
    }

    /// Allocates what a payment left unapplied. Posts nothing but an exchange difference.
    /// Needs `accounting.allocations.create`.
    async fn payment_allocate(
        &self,
        ctx: &Context<'_>,
        id: ID,
        allocations: Option<Vec<AllocationInput>>,
        #[graphql(desc = "The allocation's date. With none, today or the later item's date.")] date: Option<Date>,
    ) -> Mutated<PaymentPayload> {
        ctx.mutate(|write| {
            payments::allocate(
                write,
                id.into_books(),
                allocations.into_books(),
                date.into_books(),
            )
        })
        .await
    }

    /// Cancels a payment and undoes its allocations. Posts the reversal of its entry.
    /// Needs `accounting.payments.cancel`.
    async fn payment_cancel(
        &self,
        ctx: &Context<'_>,
        id: ID,
        #[graphql(desc = "Today unless given, and never before the payment or its allocations.")]
        date: Option<Date>,
    ) -> Mutated<PaymentPayload> {
        ctx.mutate(|write| payments::cancel(write, id.into_books(), date.into_books()))
            .await
    }
}
