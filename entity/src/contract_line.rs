//! What a contract bills for one whole period.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::id::{
    AccountId, CategoryId, CompanyId, ContractId, ContractLineId, PayCodeId, ProductId, TaxRateId,
};
use values::percent::Percent;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "contract_line")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: ContractLineId,
    #[serde(skip)]
    pub contract_id: ContractId,
    /// The date of the repricing that it belongs to. The first lines have none.
    pub effective_from: Option<Date>,
    pub product_id: Option<ProductId>,
    pub category_id: Option<CategoryId>,
    pub pay_code_id: Option<PayCodeId>,
    pub description: Option<String>,
    /// A decimal, as text.
    pub quantity: String,
    /// A decimal, as text.
    pub unit_price: String,
    pub discount_percent: Option<Percent>,
    pub tax_rate_id: Option<TaxRateId>,
    pub account_id: Option<AccountId>,
    /// A plan, as JSON.
    pub recognition: Option<String>,
}

relations! {
    Contract: ContractId => contract,
    Product: ProductId => product,
    Category: CategoryId => category,
    PayCode: PayCodeId => pay_code,
    TaxRate: TaxRateId => tax_rate,
    Account: AccountId => account,
}

impl ActiveModelBehavior for ActiveModel {}
