//! The root fields that write invoices.

use super::inputs::{InvoiceCreateInput, InvoiceCreditInput, InvoiceUpdateInput};
use crate::books::invoices;
use crate::graphql::open_items::AllocationInput;
use crate::graphql::prelude::*;

payload! {
    /// The result of a change to an invoice.
    InvoicePayload { invoice: Invoice }
}

#[derive(Default)]
pub struct InvoiceMutation;

#[Object]
impl InvoiceMutation {
    /// Saves a draft. Posts nothing. Needs `accounting.invoices.create`.
    async fn invoice_create(
        &self,
        ctx: &Context<'_>,
        input: InvoiceCreateInput,
    ) -> Mutated<InvoicePayload> {
        ctx.mutate(|write| invoices::create(write, input.into_books()))
            .await
    }

    /// Changes a draft and computes it again. Posts nothing. Needs `accounting.invoices.update`.
    async fn invoice_update(
        &self,
        ctx: &Context<'_>,
        id: ID,
        input: InvoiceUpdateInput,
        expected_version: Option<i32>,
    ) -> Mutated<InvoicePayload> {
        ctx.mutate(|write| {
            invoices::update(write, id.into_books(), input.into_books(), expected_version)
        })
        .await
    }

    /// Deletes a draft. Posts nothing. Needs `accounting.invoices.delete`.
    async fn invoice_delete(
        &self,
        ctx: &Context<'_>,
        id: ID,
        expected_version: Option<i32>,
    ) -> Mutated<DeletePayload> {
        ctx.mutate(|write| invoices::delete(write, id.into_books(), expected_version))
            .await
    }

    /// Sends a draft for approval. Posts nothing. Needs `accounting.invoices.submit`.
    async fn invoice_submit(
        &self,
        ctx: &Context<'_>,
        id: ID,
        expected_version: Option<i32>,
    ) -> Mutated<InvoicePayload> {
        ctx.mutate(|write| invoices::submit(write, id.into_books(), expected_version))
            .await
    }

    /// Approves a submitted invoice or a draft. Posts nothing. Needs `accounting.invoices.approve`.
    async fn invoice_approve(
        &self,
        ctx: &Context<'_>,
        id: ID,
        expected_version: Option<i32>,
    ) -> Mutated<InvoicePayload> {
        ctx.mutate(|write| invoices::approve(write, id.into_books(), expected_version))
            .await
    }

    /// Makes a submitted or approved invoice a draft again. Posts nothing.
    /// Needs `accounting.invoices.reject`.
    async fn invoice_reject(
        &self,
        ctx: &Context<'_>,
        id: ID,
        #[graphql(desc = "Why, for whoever will mend it.")] reason: Option<String>,
        expected_version: Option<i32>,
    ) -> Mutated<InvoicePayload> {
        ctx.mutate(|write| invoices::reject(write, id.into_books(), reason, expected_version))
            .await
    }

    /// Numbers an approved invoice, or a draft unless the company requires approval. Posts its total
    /// to the partner or to cash, against its lines and taxes. Needs `accounting.invoices.post`.
    async fn invoice_post(
        &self,
        ctx: &Context<'_>,
        id: ID,
        expected_version: Option<i32>,
    ) -> Mutated<InvoicePayload> {
        ctx.mutate(|write| invoices::post(write, id.into_books(), expected_version))
            .await
    }

    /// Cancels a posted invoice that has no payments or credits on it. Posts the reversal of its
    /// entry. Needs `accounting.invoices.cancel`.
    async fn invoice_cancel(
        &self,
        ctx: &Context<'_>,
        id: ID,
        #[graphql(desc = "Today unless given, and never before the invoice or its allocations.")]
        date: Option<Date>,
    ) -> Mutated<InvoicePayload> {
        ctx.mutate(|write| invoices::cancel(write, id.into_books(), date.into_books()))
            .await
    }

    /// Posts a credit against an invoice or bill, to the accounts that it used, allocates it there
    /// and returns the credit. Where the company requires approval, the caller must be an approver.
    /// Needs `accounting.invoices.credit`.
    async fn invoice_credit(
        &self,
        ctx: &Context<'_>,
        id: ID,
        input: InvoiceCreditInput,
    ) -> Mutated<InvoicePayload> {
        ctx.mutate(|write| invoices::credit(write, id.into_books(), input.into_books()))
            .await
    }

    /// Allocates what is open of a posted credit to invoices, or of an invoice to payments and
    /// credits. Posts nothing but an exchange difference. Needs `accounting.allocations.create`.
    async fn invoice_allocate(
        &self,
        ctx: &Context<'_>,
        id: ID,
        allocations: Option<Vec<AllocationInput>>,
        #[graphql(desc = "The allocation's date. With none, today or the later item's date.")] date: Option<Date>,
    ) -> Mutated<InvoicePayload> {
        ctx.mutate(|write| {
            invoices::allocate(
                write,
                id.into_books(),
                allocations.into_books(),
                date.into_books(),
            )
        })
        .await
    }
}
