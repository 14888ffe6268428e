//! A product or service.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::id::{AccountId, CategoryId, CompanyId, ProductId, TaxRateId};
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "product")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: ProductId,
    pub code: Option<String>,
    pub name: String,
    pub name_ar: Option<String>,
    pub description: Option<String>,
    /// A decimal, as text.
    pub price: Option<String>,
    /// What bills take in place of `price`.
    pub purchase_price: Option<String>,
    pub unit: Option<String>,
    pub category_id: Option<CategoryId>,
    pub tax_rate_id: Option<TaxRateId>,
    pub sales_account_id: Option<AccountId>,
    pub purchase_account_id: Option<AccountId>,
    pub sales_tax_account_id: Option<AccountId>,
    pub purchase_tax_account_id: Option<AccountId>,
    /// A plan, as JSON.
    pub recognition: Option<String>,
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
    Category: CategoryId => category,
    TaxRate: TaxRateId => tax_rate,
    SalesAccount: SalesAccountId => account,
    PurchaseAccount: PurchaseAccountId => account,
    SalesTaxAccount: SalesTaxAccountId => account,
    PurchaseTaxAccount: PurchaseTaxAccountId => account,
}

impl ActiveModelBehavior for ActiveModel {}
