//! The company's lock, held by one write or by several that share their statements. What every write
//! stores beside its work is here: its user, its idempotency key and the company's counters.

use std::sync::{Arc, Mutex};

use entity::{account, category, company};
use values::instant::Instant;

use super::idempotency::{self, Idempotency};
use super::transaction::{LockState, Pending};
use crate::books::foundation::access::revocation;
use crate::books::foundation::users::Users;
use crate::books::foundation::{Error, Result, Snapshot, Transaction, WriteRequest};
use crate::store::Session;

pub(in crate::books::foundation) struct CompanyLock {
    shared: Arc<LockState>,
    company: company::Model,
    users: Users,
    /// The instant of its last write.
    now: Instant,
}

pub(in crate::books::foundation) enum Admission {
    New(Transaction),
    /// With what was remembered under its key.
    Repeat(Transaction, String),
    Refused(Error),
}

impl CompanyLock {
    pub async fn acquire(
        session: &Arc<Session>,
        writes: &[WriteRequest],
    ) -> Result<(Self, Vec<Admission>)> {
        let new_company = writes.first().and_then(|write| write.new_company.clone());
        session.insert_unless_stored(new_company.as_slice()).await?;
        let company = session
            .lock(session.select::<company::Model>())
            .await?
            .ok_or(Error::UnknownCompany)?;
        let actors = Vec::from_iter(writes.iter().map(|write| write.actor.as_ref()));
        let revoked = revocation::among(session, &company, &actors).await?;
        let keys = Vec::from_iter(writes.iter().filter_map(|write| write.idempotency.as_ref()));
        let earlier = idempotency::find(session, &keys).await?;
        let mut users = Users::load(session, &actors).await?;

        let shared = Arc::new(LockState {
            session: Arc::clone(session),
            pending: Mutex::new(Pending::of(&company)),
        });
        let mut now = company.last_write_at;
        let mut admissions = Vec::new();
        for write in writes {
            let clock = (write.books.clock)();
            now = Instant::from(clock).max(now.next());
            let user = users.id_of(&write.actor, now, || shared.next_id());
            let snapshot = Snapshot::new(
                Arc::clone(session),
                company.clone(),
                Arc::clone(&write.actor),
                clock,
                None,
            )?;
            let transaction = Transaction::new(snapshot, now, user, Arc::clone(&shared));
            admissions.push(
                match write
                    .idempotency
                    .as_ref()
                    .map(|key| key.earlier_outcome(&earlier))
                {
                    _ if revoked.contains(&write.actor.token) => Admission::Refused(Error::Revoked),
                    Some(Err(error)) => Admission::Refused(error),
                    Some(Ok(Some(receipt))) => Admission::Repeat(transaction, receipt),
                    Some(Ok(None)) | None => Admission::New(transaction),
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
    pub async fn finish(self, stored: Vec<(&WriteRequest, String)>) -> Result<bool> {
        if stored.is_empty() {
            return Ok(false);
        }
        let session = &self.shared.session;
        self.users
            .keep(
                session,
                &Vec::from_iter(stored.iter().map(|(write, _)| write.actor.as_ref())),
            )
            .await?;
        let receipts = |(write, receipt): (&WriteRequest, String)| {
            Some(Idempotency::row(
                write.idempotency.as_ref()?,
                session.company,
                self.now,
                receipt,
            ))
        };
        session
            .insert(&Vec::from_iter(stored.into_iter().filter_map(receipts)))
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
