//! Users are recorded from their token when they first write. Mizan keeps no passwords.

use entity::user::Model;
use values::id::UserId;
use values::instant::Instant;

use crate::books::foundation::{Actor, Area, Result, Snapshot};
use crate::store::Session;
use crate::store::page::{Page, PageRequest, Sort};

/// Those of some actors who have written before.
pub(in crate::books::foundation) async fn of(
    session: &Session,
    actors: Vec<&Actor>,
) -> Result<Vec<Model>> {
    let subjects = actors.iter().map(|actor| actor.subject.clone());
    Ok(session.all_named("subject", subjects.collect()).await?)
}

/// Stores the user of a write under the name that their token gives. A new one takes the id `unused`.
pub(in crate::books::foundation) async fn record(
    session: &Session,
    actor: &Actor,
    unused: UserId,
    now: Instant,
) -> Result<UserId> {
    let Some(stored) = of(session, vec![actor]).await?.pop() else {
        let new = Model {
            company_id: actor.company,
            id: unused,
            subject: actor.subject.clone(),
            name: actor.name.as_ref().unwrap_or(&actor.subject).clone(),
            created_at: now,
        };
        session.insert(&[new]).await?;
        return Ok(unused);
    };
    if let Some(name) = actor.name.clone() {
        session
            .update(
                &stored,
                &Model {
                    name,
                    ..stored.clone()
                },
            )
            .await?;
    }
    Ok(stored.id)
}

pub async fn list(snapshot: &Snapshot, request: &PageRequest) -> Result<Page<Model>> {
    snapshot.require_view(Area::Users)?;
    let sort = Sort::ascending(&["name", "id"]);
    Ok(snapshot
        .session
        .page(snapshot.select::<Model>(), sort, request)
        .await?)
}
