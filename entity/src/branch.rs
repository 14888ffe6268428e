//! A place where the company does business.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::id::{BranchId, CompanyId};
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "branch")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: BranchId,
    pub code: Option<String>,
    pub name: String,
    pub name_ar: Option<String>,
    pub address: Option<String>,
    #[serde(skip)]
    pub search_text: String,
    #[serde(skip)]
    pub created_at: Instant,
    #[serde(skip)]
    pub updated_at: Instant,
    #[serde(skip)]
    pub archived_at: Option<Instant>,
}

relations! {}

impl ActiveModelBehavior for ActiveModel {}
