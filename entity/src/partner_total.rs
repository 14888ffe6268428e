//! What was posted for a partner to a receivable or payable account in a period.

use sea_orm::entity::prelude::*;
use values::amount::BookedAmount;
use values::id::{AccountId, CompanyId, PartnerId};

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "partner_total")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub partner_id: PartnerId,
    /// A year, month or day: 2026, 202603 or 20260315.
    #[sea_orm(primary_key, auto_increment = false)]
    pub period: i64,
    #[sea_orm(primary_key, auto_increment = false)]
    pub account_id: AccountId,
    pub debit: BookedAmount,
    pub credit: BookedAmount,
}

relations! {
    Partner: PartnerId => partner,
    Account: AccountId => account,
}

impl ActiveModelBehavior for ActiveModel {}
