//! What a contract bills for one whole period.

use sea_orm::entity::prelude::*;
use serde::Serialize;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "contract_line")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: i64,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: i64,
    #[serde(skip)]
    pub contract_id: i64,
    /// The date of the repricing that it belongs to. The first lines have none.
    pub effective_from: Option<Date>,
    pub product_id: Option<i64>,
    pub category_id: Option<i64>,
    pub pay_code_id: Option<i64>,
    pub description: Option<String>,
    /// A decimal, as text.
    pub quantity: String,
    /// A decimal, as text.
    pub unit_price: String,
    pub discount_percent: Option<i64>,
    pub tax_rate_id: Option<i64>,
    pub account_id: Option<i64>,
    /// A plan, as JSON.
    pub recognition: Option<String>,
}

#[derive(Clone, Copy, Debug, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
