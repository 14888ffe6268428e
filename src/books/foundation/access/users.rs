//! Users are recorded from their token when they first write. Mizan keeps no passwords.

use std::collections::BTreeSet;

use entity::user::{Column, Model};
use sea_orm::{ColumnTrait, QueryFilter};
use values::id::UserId;
use values::instant::Instant;

use crate::books::foundation::{Actor, Area, Result, Snapshot};
use crate::store::Session;
use crate::store::page::{Page, PageRequest, Sort};

/// The users of some writes.
pub(in crate::books::foundation) struct Users {
    stored: Vec<Model>,
    new: Vec<Model>,
}

impl Users {
    pub async fn load(session: &Session, actors: &[&Actor]) -> Result<Self> {
        let subjects = Vec::from_iter(BTreeSet::from_iter(
            actors.iter().map(|actor| actor.subject.clone()),
        ));
        let stored = session
            .all(
                session
                    .select::<Model>()
                    .filter(session.among(Column::Subject, &subjects)),
            )
            .await?;
        Ok(Self {
            stored,
            new: Vec::new(),
        })
    }

    pub fn id_of(
        &mut self,
        actor: &Actor,
        now: Instant,
        next_id: impl FnOnce() -> UserId,
    ) -> UserId {
        if let Some(user) = self
            .stored
            .iter()
            .chain(&self.new)
            .find(|user| user.subject == actor.subject)
        {
            return user.id;
        }
        let name = actor.name.as_ref().unwrap_or(&actor.subject).clone();
        self.new
            .push_mut(Model {
                company_id: actor.company,
                id: next_id(),
                subject: actor.subject.clone(),
                name,
                created_at: now,
            })
            .id
    }

    pub async fn insert_new(&self, session: &Session) -> Result<()> {
        Ok(session.insert(&self.new).await?)
    }

    /// Keeps those whose writes were stored, under the names that their tokens give. A new user whose write
    /// was refused goes again.
    pub async fn keep(self, session: &Session, actors: &[&Actor]) -> Result<()> {
        let actor_of = |user: &Model| actors.iter().rfind(|actor| actor.subject == user.subject);
        for user in &self.stored {
            if let Some(name) = actor_of(user).and_then(|actor| actor.name.clone()) {
                session
                    .update(
                        user,
                        &Model {
                            name,
                            ..user.clone()
                        },
                    )
                    .await?;
            }
        }
        for user in &self.new {
            if actor_of(user).is_none() {
                session.delete::<Model>(Column::Id.eq(user.id)).await?;
            }
        }
        Ok(())
    }
}

pub async fn list(snapshot: &Snapshot, request: &PageRequest) -> Result<Page<Model>> {
    snapshot.require_view(Area::Users)?;
    let sort = Sort::ascending(&["name", "id"]);
    Ok(snapshot
        .session
        .page(snapshot.select::<Model>(), sort, request)
        .await?)
}
