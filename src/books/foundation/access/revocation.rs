//! Revoked tokens are found in the snapshot or transaction of the request itself, so a revocation holds at
//! once on every server. A company that has revoked none pays nothing for it.

use entity::company;
use entity::token::{Column, Model};
use sea_orm::{ColumnTrait, QueryFilter};

use crate::books::foundation::{Actor, Result};
use crate::store::Session;

/// The tokens of those actors that are revoked.
pub(in crate::books::foundation) async fn among(
    session: &Session,
    company: &company::Model,
    actors: &[&Actor],
) -> Result<Vec<Option<String>>> {
    let tokens: Vec<String> = actors
        .iter()
        .filter_map(|actor| actor.token.clone())
        .collect();
    if !company.has_revoked_tokens || tokens.is_empty() {
        return Ok(Vec::new());
    }
    let revoked = session
        .select::<Model>()
        .filter(session.among("id", &tokens))
        .filter(Column::RevokedAt.is_not_null());
    Ok(session
        .all(revoked)
        .await?
        .into_iter()
        .map(|token| Some(token.id))
        .collect())
}
