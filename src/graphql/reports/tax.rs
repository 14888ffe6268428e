//! The tax report.

use crate::books::reports::tax::{self, AccountRow, Amounts};
use crate::graphql::prelude::*;

/// The tax of the documents dated in a period, credits and cancellations included.
#[derive(SimpleObject)]
pub struct TaxReport {
    /// Each rate that was used, lowest first. A rate that has changed has a row for each percentage.
    rates: List<TaxReportRow>,
    /// All rates together.
    totals: TaxAmounts,
    /// Each tax account. Their `fromDocuments` add up to the totals' `payable`.
    accounts: List<TaxAccountRow>,
    /// The instant that gives these figures again, whatever is posted later.
    known_at: DateTime,
}

/// The sales and purchases at one rate.
#[derive(SimpleObject)]
pub struct TaxReportRow {
    /// The rate.
    tax_rate: TaxRate,
    /// The percentage that the documents were computed with.
    percent: Decimal,
    #[graphql(flatten)]
    amounts: TaxAmounts,
}

/// Net amounts and their tax.
#[derive(SimpleObject)]
pub struct TaxAmounts {
    /// The net amount of sales, whenever it is earned.
    sales_base: Booked,
    /// The tax on sales.
    collected: Booked,
    /// The net amount of purchases.
    purchase_base: Booked,
    /// The tax on purchases.
    recoverable: Booked,
    /// Collected less recoverable.
    payable: Booked,
}

impl From<Amounts> for TaxAmounts {
    fn from(amounts: Amounts) -> Self {
        Self {
            sales_base: Booked(amounts.sales_base),
            collected: Booked(amounts.collected),
            purchase_base: Booked(amounts.purchase_base),
            recoverable: Booked(amounts.recoverable),
            payable: Booked(amounts.collected - amounts.recoverable),
        }
    }
}

impl From<tax::TaxReport> for TaxReport {
    fn from(report: tax::TaxReport) -> Self {
        let row = |row: tax::RateRow| TaxReportRow {
            tax_rate: row.rate.into(),
            percent: Decimal::percent(row.percent),
            amounts: row.amounts.into(),
        };
        Self {
            rates: report.rates.into_iter().map(row).collect(),
            totals: report.totals.into(),
            accounts: report.accounts.into_iter().map(TaxAccountRow).collect(),
            known_at: DateTime(report.known_at),
        }
    }
}

pub struct TaxAccountRow(AccountRow);

/// What was posted to a tax account in the period, as credits less debits.
#[Object]
impl TaxAccountRow {
    /// The account.
    async fn account(&self, ctx: &Context<'_>) -> Result<Account> {
        ctx.one(self.0.account).await
    }

    /// The tax of the report's documents.
    async fn from_documents(&self) -> Booked {
        Booked(self.0.from_documents)
    }

    /// Anything else, such as a payment to the tax authority or an imported entry.
    async fn other(&self) -> Booked {
        Booked(self.0.movement - self.0.from_documents)
    }

    /// Both: the account's own movement in the ledger.
    async fn movement(&self) -> Booked {
        Booked(self.0.movement)
    }
}
