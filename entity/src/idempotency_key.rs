//! The outcome of a write that may be sent again.

use sea_orm::entity::prelude::*;
use values::id::CompanyId;
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "idempotency_key")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub key: String,
    pub fingerprint: String,
    /// JSON: the number of a record, or a summary.
    pub outcome: String,
    pub created_at: Instant,
}

relations! {}

impl ActiveModelBehavior for ActiveModel {}
