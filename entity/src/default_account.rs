//! The account that a company uses for a purpose when nothing names another.

use sea_orm::entity::prelude::*;
use serde::Serialize;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "default_account")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub company_id: i64,
    #[sea_orm(primary_key, auto_increment = false)]
    pub purpose: AccountPurpose,
    pub account_id: i64,
}

stored_enum!(AccountPurpose {
    Cash,
    Bank,
    Receivable,
    Payable,
    Revenue,
    Expense,
    TaxPayable,
    TaxRecoverable,
    AccruedRevenue,
    UnearnedRevenue,
    RetainedEarnings,
    ExchangeGain,
    ExchangeLoss,
    WriteOff,
    BankFees,
    WithholdingReceivable,
    WithholdingPayable
});

#[derive(Clone, Copy, Debug, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
