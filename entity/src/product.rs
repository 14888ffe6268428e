//! A product or service.

use sea_orm::entity::prelude::*;
use serde::Serialize;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "product")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: i64,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: i64,
    pub code: Option<String>,
    pub name: String,
    pub name_ar: Option<String>,
    pub description: Option<String>,
    /// A decimal, as text.
    pub price: Option<String>,
    pub unit: Option<String>,
    pub category_id: Option<i64>,
    pub tax_rate_id: Option<i64>,
    pub sales_account_id: Option<i64>,
    pub purchase_account_id: Option<i64>,
    pub sales_tax_account_id: Option<i64>,
    pub purchase_tax_account_id: Option<i64>,
    /// A plan, as JSON.
    pub recognition: Option<String>,
    #[serde(skip)]
    pub search_text: String,
    #[serde(skip)]
    pub created_at: i64,
    #[serde(skip)]
    pub updated_at: i64,
    #[serde(skip)]
    pub archived_at: Option<i64>,
}

#[derive(Clone, Copy, Debug, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
