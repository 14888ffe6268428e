//! A stream of income.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::id::{AccountId, CompanyId, IncomeSourceId};
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "income_source")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: IncomeSourceId,
    pub code: Option<String>,
    pub name: String,
    pub name_ar: Option<String>,
    pub source_type: IncomeSourceType,
    pub description: Option<String>,
    pub account_id: Option<AccountId>,
    #[serde(skip)]
    pub search_text: String,
    #[serde(skip)]
    pub created_at: Instant,
    #[serde(skip)]
    pub updated_at: Instant,
    #[serde(skip)]
    pub archived_at: Option<Instant>,
}

stored_enum!(IncomeSourceType {
    Other,
    Rental,
    Service,
    Subscription,
    Interest,
    Royalty
});

relations! {
    Account: AccountId => account,
}

impl ActiveModelBehavior for ActiveModel {}
