//! A time in which no period of a contract that starts is billed.

use sea_orm::entity::prelude::*;
use values::id::{CompanyId, ContractId};

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "contract_pause")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub contract_id: ContractId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub starts_on: Date,
    pub resumes_on: Option<Date>,
}

relations! {
    Contract: ContractId => contract,
}

impl ActiveModelBehavior for ActiveModel {}
