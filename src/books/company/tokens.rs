//! The tokens that Mizan has issued for a company, so that they can be listed and revoked. No token itself
//! is kept, only its id.

use entity::audit_event::AuditAction;
use entity::token::{Column, Model};
use sea_orm::{ColumnTrait, QueryFilter, QueryOrder};

use crate::books::foundation::audit::Change;
use crate::books::foundation::{
    Action, Area, Call, Code, Error, Reader, Record, Result, Summary, Writer,
};

pub async fn record(call: Call, token: Model) -> Result<Summary<()>> {
    call.write(Area::Company, Action::Update, move |books| async move {
        audit(&books, &token, (None, "issued"));
        let token = Model {
            company_id: books.company_id(),
            created_at: books.now(),
            ..token
        };
        Ok(Summary(books.session.insert(&[token]).await?))
    })
    .await
}

pub async fn revoke(call: Call, id: String) -> Result<Summary<()>> {
    call.write(Area::Company, Action::Update, move |books| async move {
        let standing = books
            .session
            .select::<Model>()
            .filter(Column::Id.eq(&id))
            .filter(Column::RevokedAt.is_null());
        let Some(token) = books.session.first(standing).await? else {
            return Err(Error::refused(
                Code::NotFound,
                "",
                format!("This company has no token {id} that is not revoked."),
            ));
        };
        audit(&books, &token, (Some("issued"), "revoked"));
        let company = entity::company::Model {
            has_revoked_tokens: true,
            ..books.company.clone()
        };
        books.session.update(&books.company, &company).await?;
        Ok(Summary(
            books
                .session
                .update(
                    &token,
                    &Model {
                        revoked_at: Some(books.now()),
                        ..token.clone()
                    },
                )
                .await?,
        ))
    })
    .await
}

fn audit(books: &Writer, token: &Model, (before, after): (Option<&str>, &str)) {
    let shown = |state: &str| format!("{state}: {} may {}", token.subject, token.permissions);
    let change = Change(
        format!("tokens.{}", token.id),
        before.map(shown),
        Some(shown(after)),
    );
    books.audit_changes(
        AuditAction::Updated,
        books.company.global_id(),
        vec![change],
    );
}

/// Oldest first.
pub async fn list(books: &Reader) -> Result<Vec<Model>> {
    books.actor.require(Area::Company, Action::Update)?;
    Ok(books
        .session
        .all(
            books
                .session
                .select::<Model>()
                .order_by_asc(Column::CreatedAt),
        )
        .await?)
}
