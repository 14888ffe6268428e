//! Who did what to which record, and when. Ids rise in commit order.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::id::{AnyId, AuditEventId, CompanyId, UserId};
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "audit_event")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: AuditEventId,
    pub occurred_at: Instant,
    pub user_id: UserId,
    pub action: AuditAction,
    pub record_kind: String,
    pub record_id: AnyId,
    /// JSON: a list of `[field, before, after]`.
    pub changes: Option<String>,
}

stored_enum!(AuditAction {
    Created,
    Updated,
    Deleted,
    Archived,
    Restored,
    Moved,
    Posted,
    Reversed,
    Annotated,
    Submitted,
    Approved,
    Rejected,
    Cancelled,
    Completed,
    Paused,
    Resumed,
    Repriced,
    Ended,
    Billed,
    Locked,
    Closed,
    Reopened
});

relations! {
    User: UserId => user,
}

impl ActiveModelBehavior for ActiveModel {}
