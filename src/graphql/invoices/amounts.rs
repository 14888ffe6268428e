//! The computed amounts of an invoice, which a stored one and a preview show alike.

use entity::{invoice, invoice_line};

use crate::books::invoices::{self, TaxShare};
use crate::graphql::prelude::*;

/// The sums of an invoice's lines.
#[derive(SimpleObject)]
pub struct InvoiceTotals {
    /// The discounts of the lines and of the document.
    discount: Money,
    /// After discounts and before tax.
    net: Money,
    /// The tax.
    tax: Money,
    /// Net and tax.
    total: Money,
}

impl From<&invoice::Model> for InvoiceTotals {
    fn from(invoice: &invoice::Model) -> Self {
        Self {
            discount: Money(invoice.total_discount_amount),
            net: Money(invoice.net_amount),
            tax: Money(invoice.tax_amount),
            total: Money(invoices::total(invoice)),
        }
    }
}

pub struct TaxBreakdown(TaxShare);

impl TaxBreakdown {
    pub fn of<'a>(lines: impl Iterator<Item = &'a invoice_line::Model>) -> Vec<Self> {
        invoices::tax_breakdown(lines)
            .into_iter()
            .map(Self)
            .collect()
    }
}

/// The lines of an invoice that have one tax rate, or none.
#[Object]
impl TaxBreakdown {
    /// The rate. Null for lines with no tax.
    async fn tax_rate(&self, ctx: &Context<'_>) -> Maybe<TaxRate> {
        ctx.optional(self.0.tax_rate).await
    }

    /// The percentage that the tax was computed with.
    async fn percent(&self) -> Option<Decimal> {
        self.0.percent.map(Decimal::percent)
    }

    /// The net amount of those lines.
    async fn base(&self) -> Money {
        Money(self.0.base)
    }

    /// Their tax.
    async fn tax(&self) -> Money {
        Money(self.0.tax)
    }
}
