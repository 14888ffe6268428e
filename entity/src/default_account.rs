//! The account that a company uses for a purpose when nothing names another.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::id::{AccountId, CompanyId};

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "default_account")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub purpose: AccountPurpose,
    pub account_id: AccountId,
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

relations! {
    Account: AccountId => account,
}

impl ActiveModelBehavior for ActiveModel {}
