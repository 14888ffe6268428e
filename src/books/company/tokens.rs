//! The tokens that Mizan has issued for a company, so that they can be listed and revoked. No token itself
//! is kept, only its id.

use entity::audit_event::AuditAction;
use entity::token::{Column, Model};
use sea_orm::{ColumnTrait, QueryFilter, QueryOrder};

use crate::books::foundation::audit::Change;
use crate::books::foundation::{
    Action, Area, Code, Error, Record, Result, Snapshot, Summary, Transaction, WriteRequest,
};

pub async fn record(write: WriteRequest, token: Model) -> Result<Summary<()>> {
    let write = write.authorize(Area::Company, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        audit(&transaction, &token, (None, "issued"));
        let token = Model {
            company_id: transaction.company_id(),
            created_at: transaction.now(),
            ..token
        };
        Ok(Summary(transaction.session.insert(&[token]).await?))
    };
    write.run(work).await
}

pub async fn revoke(write: WriteRequest, id: String) -> Result<Summary<()>> {
    let write = write.authorize(Area::Company, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let standing = transaction
            .session
            .select::<Model>()
            .filter(Column::Id.eq(&id))
            .filter(Column::RevokedAt.is_null());
        let Some(token) = transaction.session.first(standing).await? else {
            return Err(Error::refused(
                Code::NotFound,
                "",
                format!("This company has no token {id} that is not revoked."),
            ));
        };
        audit(&transaction, &token, (Some("issued"), "revoked"));
        let company = entity::company::Model {
            has_revoked_tokens: true,
            ..transaction.company.clone()
        };
        transaction
            .session
            .update(&transaction.company, &company)
            .await?;
        Ok(Summary(
            transaction
                .session
                .update(
                    &token,
                    &Model {
                        revoked_at: Some(transaction.now()),
                        ..token.clone()
                    },
                )
                .await?,
        ))
    };
    write.run(work).await
}

fn audit(transaction: &Transaction, token: &Model, (before, after): (Option<&str>, &str)) {
    let shown = |state: &str| format!("{state}: {} may {}", token.subject, token.permissions);
    let change = Change(
        format!("tokens.{}", token.id),
        before.map(shown),
        Some(shown(after)),
    );
    transaction.audit_changes(
        AuditAction::Updated,
        transaction.company.global_id(),
        vec![change],
    );
}

/// Oldest first.
pub async fn list(snapshot: &Snapshot) -> Result<Vec<Model>> {
    snapshot.actor.require(Area::Company, Action::Update)?;
    Ok(snapshot
        .session
        .all(
            snapshot
                .session
                .select::<Model>()
                .order_by_asc(Column::CreatedAt),
        )
        .await?)
}
