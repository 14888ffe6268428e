//! The computed amounts of an invoice, which a stored one and a preview show alike.

use entity::{invoice, invoice_line};

use crate::books::invoices::{self, TaxShare};
use crate::graphql::prelude::*;

/// The sums of an invoice's lines.
#[derive(SimpleObject)]
pub struct InvoiceTotals {
    /// The discounts of the lines and of the document.
    discount: InCurrency,
    /// After discounts and before tax.
    net: InCurrency,
    /// The tax.
    tax: InCurrency,
    /// Net and tax.
    total: InCurrency,
}

impl From<&invoice::Model> for InvoiceTotals {
    fn from(invoice: &invoice::Model) -> Self {
        Self {
            discount: InCurrency::new(invoice.total_discount_amount, &invoice.currency),
            net: InCurrency::new(invoice.net_amount, &invoice.currency),
            tax: InCurrency::new(invoice.tax_amount, &invoice.currency),
            total: InCurrency::new(invoices::total(invoice), &invoice.currency),
        }
    }
}

pub struct TaxBreakdown(TaxShare);

impl TaxBreakdown {
    pub fn of<'a>(lines: impl Iterator<Item = &'a invoice_line::Model>) -> List<Self> {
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
    async fn base(&self) -> InCurrency {
        InCurrency::new(self.0.base, &self.0.currency)
    }

    /// Their tax.
    async fn tax(&self) -> InCurrency {
        InCurrency::new(self.0.tax, &self.0.currency)
    }
}
