//! What a use case writes with. A company's writes are serial: each has the lock on the company's row, and
//! stores its audit events and idempotency key with its work or not at all.

use std::ops::Deref;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use entity::audit_event::{self, AuditAction};
use entity::company;
use values::amount::Amount;
use values::global_id::GlobalId;
use values::id::{CompanyId, RecordId, UserId};
use values::instant::Instant;

use crate::books::foundation::{Code, Error, Problem, Record, Result, Snapshot, audit};
use crate::store::Session;

const SAVEPOINT: &str = "attempt";

/// A handle on one write of the open transaction.
#[derive(Clone)]
pub struct Transaction(Arc<State>);

struct State {
    snapshot: Snapshot,
    now: Instant,
    user: UserId,
    shared: Arc<LockState>,
}

/// What the writes under one lock share.
pub(in crate::books::foundation) struct LockState {
    pub session: Arc<Session>,
    pub pending: Mutex<Pending>,
}

/// What is written when they finish.
pub(in crate::books::foundation) struct Pending {
    pub last_id: i64,
    pub posted_total: i64,
    /// The length of the hash chain, and its last hash.
    pub chain: (i64, String),
    events: Vec<audit_event::Model>,
}

impl Pending {
    pub fn of(company: &company::Model) -> Self {
        Self {
            last_id: company.last_id,
            posted_total: company.posted_total,
            chain: (company.chain_length, company.chain_hash.clone()),
            events: Vec::new(),
        }
    }
}

impl LockState {
    pub fn pending(&self) -> MutexGuard<'_, Pending> {
        self.pending.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn next_id<I: RecordId>(&self) -> I {
        let mut pending = self.pending();
        pending.last_id += 1;
        I::from_stored(pending.last_id)
    }

    pub async fn store_events(&self) -> Result<()> {
        let events = std::mem::take(&mut self.pending().events);
        Ok(self.session.insert(&events).await?)
    }
}

impl Deref for Transaction {
    type Target = Snapshot;

    fn deref(&self) -> &Snapshot {
        &self.0.snapshot
    }
}

impl Transaction {
    pub(in crate::books::foundation) fn new(
        snapshot: Snapshot,
        now: Instant,
        user: UserId,
        shared: Arc<LockState>,
    ) -> Self {
        Self(Arc::new(State {
            snapshot,
            now,
            user,
            shared,
        }))
    }

    fn pending(&self) -> MutexGuard<'_, Pending> {
        self.0.shared.pending()
    }

    /// Runs one part of a longer write. If that part is refused, what it stored is undone and the
    /// rest stands.
    pub async fn attempt<T>(
        &self,
        part: impl Future<Output = Result<T>>,
    ) -> Result<std::result::Result<T, Vec<Problem>>> {
        self.store_events().await?;
        let posted_total = self.pending().posted_total;
        let chain = self.pending().chain.clone();
        self.session.savepoint(SAVEPOINT).await?;
        let outcome = match part.await {
            Ok(value) => Ok(value),
            Err(Error::Refused(problems)) => {
                let mut pending = self.pending();
                pending.posted_total = posted_total;
                pending.chain = chain;
                pending.events.clear();
                Err(problems)
            }
            Err(error) => return Err(error),
        };
        self.session
            .release_savepoint(SAVEPOINT, outcome.is_ok())
            .await?;
        Ok(outcome)
    }

    /// The instant of this write, later than any before it in the company.
    pub fn now(&self) -> Instant {
        self.0.now
    }

    pub fn user(&self) -> UserId {
        self.0.user
    }

    pub fn company_id(&self) -> CompanyId {
        self.session.company
    }

    pub fn next_id<I: RecordId>(&self) -> I {
        self.0.shared.next_id()
    }

    /// Counts debits towards the company's total, which keeps every sum of lines within 64 bits.
    pub fn add_posted(&self, mut debits: impl Iterator<Item = i64>) -> Result<()> {
        let mut pending = self.pending();
        pending.posted_total = debits
            .try_fold(pending.posted_total, i64::checked_add)
            .ok_or_else(|| {
                let limit = self.currency.format(Amount::MAX);
                let message = format!("This would take the company's total debits past {limit}.");
                Error::refused(Code::Invalid, "", message)
            })?;
        Ok(())
    }

    /// Adds the hash that `next` makes of the last one to the chain, and returns it with its position.
    pub fn extend_chain(&self, next: impl FnOnce(&str) -> String) -> (i64, String) {
        let chain = &mut self.pending().chain;
        *chain = (chain.0 + 1, next(&chain.1));
        chain.clone()
    }

    /// Stores a new record, with its audit event.
    pub async fn insert<M: Record>(&self, record: &M) -> Result<()> {
        self.insert_all(std::slice::from_ref(record)).await
    }

    pub async fn insert_all<M: Record>(&self, records: &[M]) -> Result<()> {
        records
            .iter()
            .for_each(|record| self.audit(AuditAction::Created, record.global_id()));
        Ok(self.session.insert(records).await?)
    }

    /// Stores a changed record, with an audit event that holds what changed.
    pub async fn update<M: Record>(
        &self,
        action: AuditAction,
        before: &M,
        after: &M,
    ) -> Result<()> {
        self.update_with(action, before, after, []).await
    }

    /// The same when more changed than the record's own fields.
    pub async fn update_with<M: Record>(
        &self,
        action: AuditAction,
        before: &M,
        after: &M,
        more: impl IntoIterator<Item = audit::Change>,
    ) -> Result<()> {
        let mut changes = audit::changes(self, before, after)?;
        changes.extend(more);
        self.audit_changes(action, after.global_id(), changes);
        Ok(self.session.update(before, after).await?)
    }

    pub fn audit(&self, action: AuditAction, subject: GlobalId) {
        self.audit_changes(action, subject, Vec::new());
    }

    pub fn audit_changes(
        &self,
        action: AuditAction,
        subject: GlobalId,
        changes: Vec<audit::Change>,
    ) {
        let event = audit_event::Model {
            company_id: self.company_id(),
            id: self.next_id(),
            occurred_at: self.now(),
            user_id: self.user(),
            action,
            record_kind: subject.kind.name().to_owned(),
            record_id: subject.record,
            changes: (!changes.is_empty()).then(|| serde_json::json!(changes).to_string()),
        };
        self.pending().events.push(event);
    }

    /// Writes the audit events so far. A long write calls it now and then to bound its memory.
    pub async fn store_events(&self) -> Result<()> {
        self.0.shared.store_events().await
    }
}
