//! A tax rate and the accounts that it posts to.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::id::{AccountId, CompanyId, TaxRateId};
use values::instant::Instant;
use values::percent::Percent;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "tax_rate")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: TaxRateId,
    pub code: Option<String>,
    pub name: String,
    pub name_ar: Option<String>,
    pub rate: Percent,
    pub payable_account_id: Option<AccountId>,
    pub recoverable_account_id: Option<AccountId>,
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
    PayableAccount: PayableAccountId => account,
    RecoverableAccount: RecoverableAccountId => account,
}

impl ActiveModelBehavior for ActiveModel {}
