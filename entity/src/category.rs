//! A category of revenues or expenses, in a tree.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::id::{AccountId, CategoryId, CompanyId};
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "category")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: CategoryId,
    pub code: Option<String>,
    pub name: String,
    pub name_ar: Option<String>,
    pub description: Option<String>,
    pub kind: CategoryKind,
    pub parent_id: Option<CategoryId>,
    pub account_id: Option<AccountId>,
    #[serde(skip)]
    pub search_text: String,
    #[serde(skip)]
    pub created_at: Instant,
    #[serde(skip)]
    pub updated_at: Instant,
    #[serde(skip)]
    pub archived_at: Option<Instant>,
}

stored_enum!(CategoryKind { Revenue, Expense });

relations! {
    Parent: ParentId => category,
    Account: AccountId => account,
}

impl ActiveModelBehavior for ActiveModel {}
