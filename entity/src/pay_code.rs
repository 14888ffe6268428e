//! A kind of charge, with the account that it posts to.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::id::{AccountId, CompanyId, PayCodeId};
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "pay_code")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: PayCodeId,
    pub code: Option<String>,
    pub name: String,
    pub name_ar: Option<String>,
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

relations! {
    Account: AccountId => account,
}

impl ActiveModelBehavior for ActiveModel {}
