//! How the net amount of an invoice line or a revenue is earned.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::amount::BookedAmount;
use values::id::{
    AccountId, BranchId, CategoryId, CompanyId, CostCenterId, IncomeSourceId, InvoiceId,
    InvoiceLineId, PartnerId, ProductId, RevenueId, RevenueScheduleId,
};
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "revenue_schedule")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: RevenueScheduleId,
    pub status: ScheduleStatus,
    pub method: RecognitionMethod,
    /// Whether it was earned before it was billed.
    pub is_accrual: bool,
    pub invoice_id: Option<InvoiceId>,
    pub invoice_line_id: Option<InvoiceLineId>,
    pub revenue_id: Option<RevenueId>,
    /// The number of its document, once that is posted.
    pub reference: Option<String>,
    pub description: Option<String>,
    pub start_date: Option<Date>,
    pub end_date: Option<Date>,
    /// The last day of its contract, if that is before its own.
    #[serde(skip)]
    pub earns_until: Option<Date>,
    /// When such a day was first set. A credit that is entered later takes what lies beyond it first.
    #[serde(skip)]
    pub stopped_at: Option<Instant>,
    /// Whether its slices to come are as release 1 stored them, and are planned anew as they are read.
    #[serde(skip)]
    pub needs_planning: bool,
    /// The date of its document. No slice posts before it.
    #[serde(skip)]
    pub posts_from: Date,
    pub amount: BookedAmount,
    pub recognized_amount: BookedAmount,
    /// What credits or a cancellation took before it was recognized.
    pub credited_amount: BookedAmount,
    /// What they took after it was recognized.
    pub reversed_amount: BookedAmount,
    /// What invoices have cleared of an accrual.
    pub billed_amount: BookedAmount,
    /// Unearned or accrued revenue. None if it is earned as it is billed.
    pub holding_account_id: Option<AccountId>,
    pub revenue_account_id: Option<AccountId>,
    pub partner_id: Option<PartnerId>,
    pub branch_id: Option<BranchId>,
    pub cost_center_id: Option<CostCenterId>,
    pub income_source_id: Option<IncomeSourceId>,
    pub product_id: Option<ProductId>,
    pub category_id: Option<CategoryId>,
    #[serde(skip)]
    pub created_at: Instant,
    #[serde(skip)]
    pub updated_at: Instant,
}

stored_enum!(ScheduleStatus {
    Draft,
    Deferred,
    Accrued,
    Recognized,
    Reversed
});

stored_enum!(RecognitionMethod {
    Immediate,
    Daily,
    Monthly,
    Milestones
});

relations! {
    Invoice: InvoiceId => invoice,
    InvoiceLine: InvoiceLineId => invoice_line,
    Revenue: RevenueId => revenue,
    HoldingAccount: HoldingAccountId => account,
    RevenueAccount: RevenueAccountId => account,
    Partner: PartnerId => partner,
    Branch: BranchId => branch,
    CostCenter: CostCenterId => cost_center,
    IncomeSource: IncomeSourceId => income_source,
    Product: ProductId => product,
    Category: CategoryId => category,
}

impl ActiveModelBehavior for ActiveModel {}
