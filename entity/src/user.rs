//! Someone who has written to a company, as their token named them.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::id::{CompanyId, UserId};
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "company_user")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: UserId,
    pub subject: String,
    pub name: String,
    #[serde(skip)]
    pub created_at: Instant,
}

relations! {}

impl ActiveModelBehavior for ActiveModel {}
