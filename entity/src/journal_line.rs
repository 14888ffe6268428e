//! One debit or credit. It repeats the date, serial and instant of its entry.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::amount::{BookedAmount, DocumentAmount};
use values::id::{
    AccountId, BranchId, CategoryId, CompanyId, CostCenterId, IncomeSourceId, JournalEntryId,
    JournalLineId, PartnerId, ProductId, RevenueScheduleId, TaxRateId,
};
use values::instant::Instant;
use values::percent::Percent;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "journal_line")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: JournalLineId,
    pub entry_id: JournalEntryId,
    #[serde(skip)]
    pub entry_serial: i64,
    pub date: Date,
    pub account_id: AccountId,
    pub debit: BookedAmount,
    pub credit: BookedAmount,
    /// Null in the company's currency.
    pub currency: Option<String>,
    /// In minor units of `currency`, and positive for a debit.
    pub foreign_amount: DocumentAmount,
    /// On a revaluation of an open item, that item's line.
    #[serde(skip)]
    pub revalues_id: Option<JournalLineId>,
    pub partner_id: Option<PartnerId>,
    pub due_date: Option<Date>,
    pub branch_id: Option<BranchId>,
    pub cost_center_id: Option<CostCenterId>,
    pub income_source_id: Option<IncomeSourceId>,
    pub product_id: Option<ProductId>,
    pub category_id: Option<CategoryId>,
    /// On a line of unearned revenue, the schedule that it belongs to.
    pub schedule_id: Option<RevenueScheduleId>,
    /// On a document's line that has a tax rate, what it counts as in the tax report.
    pub tax_role: Option<TaxRole>,
    pub tax_rate_id: Option<TaxRateId>,
    pub tax_percent: Option<Percent>,
    pub description: Option<String>,
    pub note: Option<String>,
    /// On a posted receivable or payable, the day on which the last of it was settled, or the
    /// calendar's last while any of it is open. A cache of its allocations.
    #[serde(skip)]
    pub open_until: Option<Date>,
    pub posted_at: Option<Instant>,
}

stored_enum!(TaxRole {
    SalesBase,
    SalesTax,
    PurchaseBase,
    PurchaseTax
});

relations! {
    Entry: EntryId => journal_entry,
    Account: AccountId => account,
    Revalues: RevaluesId => journal_line,
    Partner: PartnerId => partner,
    Branch: BranchId => branch,
    CostCenter: CostCenterId => cost_center,
    IncomeSource: IncomeSourceId => income_source,
    Product: ProductId => product,
    Category: CategoryId => category,
    TaxRate: TaxRateId => tax_rate,
}

impl ActiveModelBehavior for ActiveModel {}
