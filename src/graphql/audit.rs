//! The audit log, and the users that it names.

use entity::{audit_event, user};

use super::node::{Node, RecordKind};
use super::prelude::*;
use crate::books::foundation::{audit, users};

enumeration! {
    /// What was done to a record.
    AuditAction = audit_event::AuditAction {
        /// It was created.
        Created,
        /// Its fields changed.
        Updated,
        /// It was deleted.
        Deleted,
        /// It was archived.
        Archived,
        /// It was brought back from the archive.
        Restored,
        /// It moved in its tree.
        Moved,
        /// It was posted.
        Posted,
        /// It was reversed.
        Reversed,
        /// Its note changed.
        Annotated,
        /// It was sent for approval.
        Submitted,
        /// It was approved.
        Approved,
        /// It was sent back.
        Rejected,
        /// It was cancelled.
        Cancelled,
        /// A milestone was completed.
        Completed,
        /// A contract was paused.
        Paused,
        /// A contract was resumed.
        Resumed,
        /// A contract got new lines from a date.
        Repriced,
        /// A contract was given its last day.
        Ended,
        /// A period of a contract was billed.
        Billed,
        /// The books were locked through a date.
        Locked,
        /// A fiscal year was closed.
        Closed,
        /// Locked books were opened again.
        Reopened,
    }
}

enumeration! {
    /// The order of the audit log.
    AuditEventOrder = audit::Order {
        /// In the order that things happened.
        OldestFirst,
        /// The reverse. The default.
        NewestFirst,
    }
}

input! {
    /// Conditions on audit events.
    AuditEventFilter = audit::Filter {
        /// About this record, even a deleted one.
        record_id: Option<ID>,
        /// By this user.
        user_id: Option<ID>,
        /// Any of these actions.
        action: Option<Vec<AuditAction>>,
        /// At or after this instant.
        since: Option<DateTime>,
        /// At or before this instant.
        until: Option<DateTime>,
    }
}

/// Who did what to a record, and when. It is stored in the same transaction as the change.
#[Object(name = "AuditEvent")]
impl Stored<audit_event::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// When it happened. The events of one mutation share an instant.
    async fn occurred_at(&self) -> DateTime {
        DateTime(self.0.occurred_at)
    }

    /// Who did it.
    async fn user(&self, ctx: &Context<'_>) -> Result<User> {
        ctx.one(self.0.user_id).await
    }

    /// What they did.
    async fn action(&self) -> AuditAction {
        self.0.action.into()
    }

    /// The record's type.
    async fn kind(&self) -> Result<RecordKind> {
        Ok(audit::record_of(&self.0)?.kind.into())
    }

    /// The record's id, which stays after the record is gone.
    async fn record_id(&self) -> Result<ID> {
        Ok(audit::record_of(&self.0)?.into())
    }

    /// The record as it is now. Null for a deleted draft entry or line.
    async fn record(&self, ctx: &Context<'_>) -> Maybe<Node> {
        async { Node::referred_to(ctx, audit::record_of(&self.0)?).await }
            .await
            .transpose()
    }

    /// The fields that changed. Empty when the record was created or posted.
    async fn changes(&self) -> Result<List<FieldChange>> {
        let change = |audit::Change(field, before, after)| FieldChange {
            field,
            before,
            after,
        };
        Ok(audit::changes_of(&self.0)?
            .into_iter()
            .map(change)
            .collect())
    }
}

/// A field's value before and after a change.
#[derive(SimpleObject)]
pub struct FieldChange {
    /// The field, such as `amount` or `partnerId`.
    field: String,
    /// Its value before, as text.
    before: Option<String>,
    /// Its value after, as text.
    after: Option<String>,
}

/// Someone who has changed the books, recorded from their token.
#[Object(name = "User")]
impl Stored<user::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// The token's `name`, else its `sub`.
    async fn name(&self) -> &str {
        &self.0.name
    }

    /// The token's `sub`. Needs `accounting.users.view`.
    async fn subject(&self, ctx: &Context<'_>) -> Result<&str> {
        Ok(&self.authorized(ctx)?.subject)
    }

    /// When they first changed the books. Needs `accounting.users.view`.
    async fn created_at(&self, ctx: &Context<'_>) -> Result<DateTime> {
        Ok(DateTime(self.authorized(ctx)?.created_at))
    }
}

#[derive(Default)]
pub struct AuditQuery;

#[Object]
impl AuditQuery {
    /// The audit log. It shows the changed values of every kind of record. Needs `accounting.audit.view`.
    async fn audit_events(
        &self,
        ctx: &Context<'_>,
        filter: Option<AuditEventFilter>,
        order_by: Option<AuditEventOrder>,
    ) -> Result<Connection<AuditEvent>> {
        let snapshot = ctx.snapshot().await?;
        Ok(audit::list(
            &snapshot,
            or_default(filter),
            or_default(order_by),
            &ctx.page()?,
        )
        .await?
        .into())
    }

    /// Everyone who has changed the books, by name. Needs `accounting.users.view`.
    async fn users(&self, ctx: &Context<'_>) -> Result<Connection<User>> {
        Ok(users::list(&*ctx.snapshot().await?, &ctx.page()?)
            .await?
            .into())
    }
}
