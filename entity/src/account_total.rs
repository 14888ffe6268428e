//! What was posted to some accounts in a period: a cache of their lines.

use sea_orm::entity::prelude::*;
use values::id::CompanyId;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "account_total")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub company_id: CompanyId,
    /// A branch, a cost center, a period and a share of the accounts, such as `0/0/00202603/7`.
    #[sea_orm(primary_key, auto_increment = false)]
    pub place: String,
    /// JSON: a list of `[account, debit, credit]`, by account.
    pub movements: String,
}

relations! {}

impl ActiveModelBehavior for ActiveModel {}
