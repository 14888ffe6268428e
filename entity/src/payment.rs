//! Money received from a partner or paid to one.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::amount::DocumentAmount;
use values::exchange::Rate;
use values::id::{
    AccountId, BranchId, CompanyId, CostCenterId, JournalEntryId, PartnerId, PayTypeId, PaymentId,
    UserId,
};
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "payment")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: PaymentId,
    pub direction: PaymentDirection,
    /// Whether it is paid on the receivable side, or received on the payable side.
    pub is_refund: bool,
    pub status: PaymentStatus,
    pub number: String,
    #[serde(skip)]
    pub serial: i64,
    pub date: Date,
    pub partner_id: PartnerId,
    pub amount: DocumentAmount,
    /// Null in the company's currency, as the rate is.
    pub currency: Option<String>,
    pub exchange_rate: Option<Rate>,
    /// Whether the rate was given, and not taken from the company's table.
    #[serde(skip)]
    pub states_rate: bool,
    pub account_id: AccountId,
    pub withheld_amount: DocumentAmount,
    pub withheld_account_id: Option<AccountId>,
    pub fee_amount: DocumentAmount,
    pub fee_account_id: Option<AccountId>,
    pub pay_type_id: Option<PayTypeId>,
    pub reference: Option<String>,
    pub description: Option<String>,
    pub description_ar: Option<String>,
    pub branch_id: Option<BranchId>,
    pub cost_center_id: Option<CostCenterId>,
    pub journal_entry_id: JournalEntryId,
    #[serde(skip)]
    pub search_text: String,
    pub created_by: UserId,
    pub cancelled_by: Option<UserId>,
    pub cancelled_at: Option<Instant>,
    #[serde(skip)]
    pub created_at: Instant,
    #[serde(skip)]
    pub updated_at: Instant,
}

stored_enum!(PaymentDirection { Received, Paid });

stored_enum!(PaymentStatus { Posted, Cancelled });

relations! {
    Partner: PartnerId => partner,
    Account: AccountId => account,
    WithheldAccount: WithheldAccountId => account,
    FeeAccount: FeeAccountId => account,
    PayType: PayTypeId => pay_type,
    Branch: BranchId => branch,
    CostCenter: CostCenterId => cost_center,
    JournalEntry: JournalEntryId => journal_entry,
    CreatedBy: CreatedBy => user,
    CancelledBy: CancelledBy => user,
}

impl ActiveModelBehavior for ActiveModel {}
