//! A line of an invoice, with its computed amounts.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::amount::{BookedAmount, DocumentAmount};
use values::id::{
    AccountId, BranchId, CategoryId, CompanyId, CostCenterId, InvoiceId, InvoiceLineId, PayCodeId,
    ProductId, RevenueId, TaxRateId,
};
use values::percent::Percent;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "invoice_line")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: InvoiceLineId,
    #[serde(skip)]
    pub invoice_id: InvoiceId,
    #[serde(skip)]
    pub position: i64,
    pub product_id: Option<ProductId>,
    /// The product's category when the line was written.
    pub category_id: Option<CategoryId>,
    pub pay_code_id: Option<PayCodeId>,
    pub description: Option<String>,
    /// A decimal, as text. A credit by amount has none.
    pub quantity: Option<String>,
    /// A decimal, as text.
    pub unit_price: String,
    pub amount: DocumentAmount,
    pub discount_amount: DocumentAmount,
    pub discount_percent: Option<Percent>,
    pub document_discount: DocumentAmount,
    pub net: DocumentAmount,
    pub tax: DocumentAmount,
    /// Its invoice's.
    pub currency: Option<String>,
    /// The net and the tax in the company's currency.
    #[serde(skip)]
    pub booked_net: BookedAmount,
    #[serde(skip)]
    pub booked_tax: BookedAmount,
    pub tax_rate_id: Option<TaxRateId>,
    pub tax_percent: Option<Percent>,
    pub account_id: Option<AccountId>,
    pub tax_account_id: Option<AccountId>,
    #[serde(skip)]
    pub posted_account_id: Option<AccountId>,
    #[serde(skip)]
    pub posted_tax_account_id: Option<AccountId>,
    pub branch_id: Option<BranchId>,
    pub cost_center_id: Option<CostCenterId>,
    pub credited_line_id: Option<InvoiceLineId>,
    pub service_start: Option<Date>,
    pub service_end: Option<Date>,
    /// A plan, as JSON.
    pub recognition: Option<String>,
    pub accrued_revenue_id: Option<RevenueId>,
    /// How much of that accrual to clear, if the line says.
    pub accrued_amount: Option<BookedAmount>,
    /// What was posted to unearned or accrued revenue in place of the line's account. On the credit of a line that
    /// billed an accrual, what was posted to that accrual's revenue.
    #[serde(skip)]
    pub held_amount: BookedAmount,
}

relations! {
    Invoice: InvoiceId => invoice,
    Product: ProductId => product,
    Category: CategoryId => category,
    PayCode: PayCodeId => pay_code,
    TaxRate: TaxRateId => tax_rate,
    Account: AccountId => account,
    TaxAccount: TaxAccountId => account,
    PostedAccount: PostedAccountId => account,
    PostedTaxAccount: PostedTaxAccountId => account,
    Branch: BranchId => branch,
    CostCenter: CostCenterId => cost_center,
    CreditedLine: CreditedLineId => invoice_line,
    AccruedRevenue: AccruedRevenueId => revenue,
}

impl ActiveModelBehavior for ActiveModel {}
