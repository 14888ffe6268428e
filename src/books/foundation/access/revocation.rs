//! Revoked tokens are found in the snapshot or transaction of the request itself, so a revocation holds at
//! once on every server. A company that has revoked none pays nothing for it.

use entity::{company, token};

use crate::books::foundation::{Actor, Error, Result};
use crate::store::Session;

pub(in crate::books::foundation) async fn check(
    session: &Session,
    company: &company::Model,
    actor: &Actor,
) -> Result<()> {
    let id = actor.token.clone().filter(|_| company.has_revoked_tokens);
    let tokens: Vec<token::Model> = session.all_named("id", Vec::from_iter(id)).await?;
    match tokens.iter().any(|token| token.revoked_at.is_some()) {
        true => Err(Error::Revoked),
        false => Ok(()),
    }
}
