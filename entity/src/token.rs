//! A token that Mizan has issued.

use sea_orm::entity::prelude::*;
use values::id::CompanyId;
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "token")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub company_id: CompanyId,
    /// Its `jti` claim.
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: String,
    pub subject: String,
    /// With spaces between them.
    pub permissions: String,
    pub created_at: Instant,
    pub expires_at: Instant,
    pub revoked_at: Option<Instant>,
}

relations! {}

impl ActiveModelBehavior for ActiveModel {}
