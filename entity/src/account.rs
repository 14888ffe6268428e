//! An account of the chart.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::id::{AccountId, CompanyId};
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "account")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: AccountId,
    pub code: String,
    pub name: String,
    pub name_ar: Option<String>,
    pub description: Option<String>,
    pub description_ar: Option<String>,
    pub parent_id: Option<AccountId>,
    pub classification: Classification,
    pub nature: Nature,
    pub account_type: AccountType,
    pub status: AccountStatus,
    pub role: Option<AccountRole>,
    /// With none, that of the nearest account above it that has one.
    pub cash_flow_class: Option<CashFlowClass>,
    /// The one currency that its lines are in, if it is held to one.
    pub currency: Option<String>,
    pub is_system: bool,
    #[serde(skip)]
    pub created_at: Instant,
    #[serde(skip)]
    pub updated_at: Instant,
    #[serde(skip)]
    pub deleted_at: Option<Instant>,
}

stored_enum!(Classification {
    Assets,
    Liabilities,
    Equity,
    Revenue,
    Expenses
});

stored_enum!(CashFlowClass {
    Operating,
    Investing,
    Financing
});
stored_enum!(Nature { Debit, Credit });

stored_enum!(AccountType { Detail, Header });

stored_enum!(AccountStatus {
    Active,
    Inactive,
    Frozen
});

stored_enum!(AccountRole {
    Cash,
    Receivable,
    Payable
});

relations! {
    Parent: ParentId => account,
}

impl ActiveModelBehavior for ActiveModel {}
