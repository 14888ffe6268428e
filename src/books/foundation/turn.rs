//! One turn under the company's lock: one write, or several that share their statements. What every write
//! stores beside its work is here: its user, its idempotency key and the company's counters.

use std::sync::{Arc, Mutex};

use entity::{account, category, company};
use values::instant::Instant;

use super::idempotency::{self, Idempotency};
use super::users::Users;
use super::writer::{Pending, Shared};
use super::{Call, Error, Reader, Result, Writer, revocation};
use crate::store::Session;

pub(super) struct Turn {
    shared: Arc<Shared>,
    company: company::Model,
    users: Users,
    /// The instant of its last write.
    now: Instant,
}

pub(super) enum Admission {
    New(Writer),
    /// With what was remembered under its key.
    Repeat(Writer, String),
    Refused(Error),
}

impl Turn {
    pub async fn begin(session: &Arc<Session>, calls: &[Call]) -> Result<(Self, Vec<Admission>)> {
        let new_company = calls.first().and_then(|call| call.new_company.clone());
        session.insert_unless_stored(new_company.as_slice()).await?;
        let company = session
            .lock(session.select::<company::Model>())
            .await?
            .ok_or(Error::UnknownCompany)?;
        let actors = Vec::from_iter(calls.iter().map(|call| call.actor.as_ref()));
        let revoked = revocation::among(session, &company, &actors).await?;
        let keys = Vec::from_iter(calls.iter().filter_map(|call| call.idempotency.as_ref()));
        let earlier = idempotency::find(session, &keys).await?;
        let mut users = Users::load(session, &actors).await?;

        let shared = Arc::new(Shared {
            session: Arc::clone(session),
            pending: Mutex::new(Pending::of(&company)),
        });
        let (mut now, mut admissions) = (company.last_write_at, Vec::new());
        for call in calls {
            let clock = (call.books.clock)();
            now = Instant::from(clock).max(now.next());
            let user = users.id_of(&call.actor, now, || shared.next_id());
            let reader = Reader::new(
                Arc::clone(session),
                company.clone(),
                Arc::clone(&call.actor),
                clock,
                None,
            )?;
            let books = Writer::new(reader, now, user, Arc::clone(&shared));
            admissions.push(
                match call
                    .idempotency
                    .as_ref()
                    .map(|key| key.earlier_outcome(&earlier))
                {
                    _ if revoked.contains(&call.actor.token) => Admission::Refused(Error::Revoked),
                    Some(Err(error)) => Admission::Refused(error),
                    Some(Ok(Some(memory))) => Admission::Repeat(books, memory),
                    Some(Ok(None)) | None => Admission::New(books),
                },
            );
        }
        users.insert_new(session).await?;
        Ok((
            Self {
                shared,
                company,
                users,
                now,
            },
            admissions,
        ))
    }

    /// Takes the writes that were stored, each with what to remember of it. Tells whether there were any.
    pub async fn end(self, stored: Vec<(&Call, String)>) -> Result<bool> {
        if stored.is_empty() {
            return Ok(false);
        }
        let session = &self.shared.session;
        self.users
            .keep(
                session,
                &Vec::from_iter(stored.iter().map(|(call, _)| call.actor.as_ref())),
            )
            .await?;
        let remembered = |(call, memory): (&Call, String)| {
            Some(Idempotency::row(
                call.idempotency.as_ref()?,
                session.company,
                self.now,
                memory,
            ))
        };
        session
            .insert(&Vec::from_iter(stored.into_iter().filter_map(remembered)))
            .await?;
        self.shared.store_events().await?;

        let changes_trees =
            session.has_written::<account::Model>() || session.has_written::<category::Model>();
        let counters = {
            let pending = self.shared.pending();
            company::Model {
                last_id: pending.last_id,
                posted_total: pending.posted_total,
                chain_length: pending.chain.0,
                chain_hash: pending.chain.1.clone(),
                last_write_at: self.now,
                trees_changed_at: if changes_trees {
                    self.now
                } else {
                    self.company.trees_changed_at
                },
                ..self.company.clone()
            }
        };
        session.update(&self.company, &counters).await?;
        Ok(true)
    }
}
