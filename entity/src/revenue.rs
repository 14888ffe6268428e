//! Income recorded on one form, which posts when it is approved.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::amount::{BookedAmount, DocumentAmount};
use values::exchange::Rate;
use values::id::{
    AccountId, BankAccountId, BranchId, CategoryId, CompanyId, CostCenterId, IncomeSourceId,
    JournalEntryId, PartnerId, RevenueId, TaxRateId, UserId,
};
use values::instant::Instant;
use values::percent::Percent;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "revenue")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: RevenueId,
    pub document_number: String,
    /// Sorts revenues by number.
    #[serde(skip)]
    pub serial: i64,
    pub date: Date,
    pub status: RevenueStatus,
    pub category_id: CategoryId,
    pub income_source_id: Option<IncomeSourceId>,
    pub revenue_type: Option<String>,
    pub revenue_account_id: Option<AccountId>,
    pub description: String,
    pub description_ar: Option<String>,
    pub amount: DocumentAmount,
    pub tax_rate_id: Option<TaxRateId>,
    /// The rate that `tax_amount` was computed with.
    pub tax_percent: Option<Percent>,
    pub tax_amount: DocumentAmount,
    /// Null in the company's currency, as the rate is.
    pub currency: Option<String>,
    pub exchange_rate: Option<Rate>,
    /// Whether the rate was given, and not taken from the company's table.
    #[serde(skip)]
    pub states_rate: bool,
    /// The amount and the tax in the company's currency.
    #[serde(skip)]
    pub booked_amount: BookedAmount,
    #[serde(skip)]
    pub booked_tax: BookedAmount,
    pub payment_method: PaymentMethod,
    pub receiving_account_id: AccountId,
    pub bank_account_id: Option<BankAccountId>,
    pub check_number: Option<String>,
    pub partner_id: Option<PartnerId>,
    pub branch_id: Option<BranchId>,
    pub cost_center_id: Option<CostCenterId>,
    pub notes: Option<String>,
    /// A plan, as JSON.
    pub recognition: Option<String>,
    pub journal_entry_id: Option<JournalEntryId>,
    #[serde(skip)]
    pub search_text: String,
    #[serde(skip)]
    pub version: i64,
    pub created_by: UserId,
    pub approved_by: Option<UserId>,
    pub approved_at: Option<Instant>,
    pub cancelled_by: Option<UserId>,
    pub cancelled_at: Option<Instant>,
    #[serde(skip)]
    pub created_at: Instant,
    #[serde(skip)]
    pub updated_at: Instant,
    #[serde(skip)]
    pub deleted_at: Option<Instant>,
}

stored_enum!(RevenueStatus {
    Draft,
    Approved,
    Cancelled
});

stored_enum!(PaymentMethod {
    Cash,
    Check,
    BankTransfer,
    Card,
    Mixed,
    None
});

relations! {
    Category: CategoryId => category,
    IncomeSource: IncomeSourceId => income_source,
    RevenueAccount: RevenueAccountId => account,
    TaxRate: TaxRateId => tax_rate,
    ReceivingAccount: ReceivingAccountId => account,
    BankAccount: BankAccountId => bank_account,
    Partner: PartnerId => partner,
    Branch: BranchId => branch,
    CostCenter: CostCenterId => cost_center,
    JournalEntry: JournalEntryId => journal_entry,
    CreatedBy: CreatedBy => user,
    ApprovedBy: ApprovedBy => user,
    CancelledBy: CancelledBy => user,
}

impl ActiveModelBehavior for ActiveModel {}
