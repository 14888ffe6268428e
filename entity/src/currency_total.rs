//! What was posted to an account in a foreign currency in a period, in that currency.

use sea_orm::entity::prelude::*;
use values::amount::DocumentAmount;
use values::id::{AccountId, CompanyId, PartnerId};

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "currency_total")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub company_id: CompanyId,
    /// A year, month or day: 2026, 202603 or 20260315.
    #[sea_orm(primary_key, auto_increment = false)]
    pub period: i64,
    #[sea_orm(primary_key, auto_increment = false)]
    pub account_id: AccountId,
    /// Zero unless the account is receivable or payable.
    #[sea_orm(primary_key, auto_increment = false)]
    pub partner_id: PartnerId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub currency: String,
    pub debit: DocumentAmount,
    pub credit: DocumentAmount,
}

relations! {
    Account: AccountId => account,
}

impl ActiveModelBehavior for ActiveModel {}
