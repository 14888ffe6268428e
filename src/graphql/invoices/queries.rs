//! The root fields that read invoices.

use super::amounts::{InvoiceTotals, TaxBreakdown};
use super::inputs::{InvoiceCreateInput, InvoiceFilter};
use super::line::InvoicePreviewLine;
use crate::books::invoices::{self, Preview};
use crate::graphql::journal::{DocumentOrder, PreviewLine};
use crate::graphql::payload::user_errors;
use crate::graphql::prelude::*;

/// What an unsaved invoice comes to and would post. Its amounts show whenever they can be computed,
/// even beside `userErrors`.
#[derive(SimpleObject)]
pub struct InvoicePreview {
    /// The sums of its lines. Null when they cannot be computed.
    totals: Option<InvoiceTotals>,
    /// Its net amount and tax by rate.
    tax_breakdown: List<TaxBreakdown>,
    /// When it would fall due.
    due_date: Option<Date>,
    /// Its lines.
    lines: List<InvoicePreviewLine>,
    /// What posting it would write. Empty when there are `userErrors`, or when it would show what is
    /// left of an accrual to a token that may not view that.
    journal_lines: List<PreviewLine>,
    /// The business rules that saving or posting it would break.
    user_errors: Vec<UserError>,
}

#[derive(Default)]
pub struct InvoiceQuery;

#[Object]
impl InvoiceQuery {
    /// An invoice by its id, or null. Needs `accounting.invoices.view`.
    async fn invoice(&self, ctx: &Context<'_>, id: ID) -> Maybe<Invoice> {
        ctx.get(id).await
    }

    /// Invoices, credit notes, bills and vendor credits. Needs `accounting.invoices.view`.
    async fn invoices(
        &self,
        ctx: &Context<'_>,
        filter: Option<InvoiceFilter>,
        order_by: Option<DocumentOrder>,
    ) -> Result<Connection<Invoice>> {
        let snapshot = ctx.snapshot().await?;
        Ok(invoices::list(
            &snapshot,
            or_default(filter),
            or_default(order_by),
            &ctx.page()?,
        )
        .await?
        .into())
    }

    /// What `invoiceCreate` would compute and `invoicePost` would post. With no partner yet, it is
    /// taken for a cash sale. Stores nothing. Needs `accounting.invoices.create`.
    async fn invoice_preview(
        &self,
        ctx: &Context<'_>,
        input: InvoiceCreateInput,
    ) -> Result<InvoicePreview> {
        let Preview {
            document,
            journal_lines,
            problems,
        } = invoices::preview(&*ctx.snapshot().await?, input.into_books()).await?;
        let (header, lines) = document
            .map(|document| (document.header, document.lines))
            .unzip();
        let lines = lines.unwrap_or_default();
        Ok(InvoicePreview {
            totals: header.as_ref().map(Into::into),
            tax_breakdown: TaxBreakdown::of(lines.iter()),
            due_date: header.map(|header| Date(header.due_date)),
            lines: lines
                .into_iter()
                .map(|line| InvoicePreviewLine(line.into()))
                .collect(),
            journal_lines: journal_lines
                .into_iter()
                .map(|line| PreviewLine(line.into()))
                .collect(),
            user_errors: user_errors(ctx, problems),
        })
    }
}
