//! Users are recorded from their token when they first write. Mizan keeps no passwords.

use entity::user::{Column, Model};
use sea_orm::{ColumnTrait, QueryFilter};

use super::{Actor, Area, Reader, Result};
use crate::store::Session;
use crate::store::page::{Page, PageRequest, Sort};

/// The actor's user number. A token that names the user keeps their name up to date.
pub(super) async fn record(
    session: &Session,
    actor: &Actor,
    now: i64,
    last_id: &mut i64,
) -> Result<i64> {
    let select = session
        .select::<Model>()
        .filter(Column::Subject.eq(&actor.subject));
    if let Some(user) = session.first(select).await? {
        if let Some(name) = actor.name.clone() {
            session
                .update(
                    &user,
                    &Model {
                        name,
                        ..user.clone()
                    },
                )
                .await?;
        }
        return Ok(user.id);
    }
    *last_id += 1;
    let user = Model {
        company_id: actor.company,
        id: *last_id,
        subject: actor.subject.clone(),
        name: actor.name.as_ref().unwrap_or(&actor.subject).clone(),
        created_at: now,
    };
    session.insert(&[user]).await?;
    Ok(*last_id)
}

pub async fn list(books: &Reader, request: &PageRequest) -> Result<Page<Model>> {
    books.require_view(Area::Users)?;
    let sort = Sort::ascending(&["name", "id"]);
    Ok(books
        .session
        .page(books.select::<Model>(), sort, request)
        .await?)
}
