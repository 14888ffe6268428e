//! A standing agreement to bill a customer every cycle.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::id::{
    BranchId, CompanyId, ContractId, CostCenterId, IncomeSourceId, PartnerId, PaymentTermId, UserId,
};
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "contract")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: ContractId,
    pub name: String,
    pub name_ar: Option<String>,
    pub partner_id: PartnerId,
    pub cycle: BillingCycle,
    pub start_date: Date,
    pub end_date: Option<Date>,
    /// The last day of the last period that was billed.
    pub billed_through: Option<Date>,
    pub posts_invoices: bool,
    pub prices_include_tax: bool,
    pub reference: Option<String>,
    pub notes: Option<String>,
    pub income_source_id: Option<IncomeSourceId>,
    pub payment_term_id: Option<PaymentTermId>,
    pub branch_id: Option<BranchId>,
    pub cost_center_id: Option<CostCenterId>,
    #[serde(skip)]
    pub search_text: String,
    #[serde(skip)]
    pub version: i64,
    pub created_by: UserId,
    #[serde(skip)]
    pub created_at: Instant,
    #[serde(skip)]
    pub updated_at: Instant,
    #[serde(skip)]
    pub deleted_at: Option<Instant>,
}

stored_enum!(BillingCycle {
    Monthly,
    Quarterly,
    HalfYearly,
    Yearly
});

relations! {
    Partner: PartnerId => partner,
    IncomeSource: IncomeSourceId => income_source,
    PaymentTerm: PaymentTermId => payment_term,
    Branch: BranchId => branch,
    CostCenter: CostCenterId => cost_center,
    CreatedBy: CreatedBy => user,
}

impl ActiveModelBehavior for ActiveModel {}
