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

use crate::books::foundation::records::record::table_of;
use crate::books::foundation::{Code, Error, Problem, Record, Result, Snapshot, audit, users};

/// The rows that one part of a run writes, which take some tenths of a second.
const ROWS_PER_PART: usize = 10_000;

/// A handle on one write of the open transaction.
#[derive(Clone)]
pub struct Transaction(Arc<State>);

struct State {
    snapshot: Snapshot,
    now: Instant,
    user: UserId,
    pending: Mutex<Pending>,
}

/// What is written when it finishes.
struct Pending {
    last_id: i64,
    posted_total: i64,
    /// The length of the hash chain, and its last hash.
    chain: (i64, String),
    events: Vec<audit_event::Model>,
}

impl Deref for Transaction {
    type Target = Snapshot;

    fn deref(&self) -> &Snapshot {
        &self.0.snapshot
    }
}

impl Transaction {
    pub(super) async fn begin(snapshot: Snapshot, now: Instant) -> Result<Self> {
        let company = &snapshot.company;
        let unused = UserId::from_stored(company.last_id + 1);
        let user = users::record(&snapshot.session, &snapshot.actor, unused, now).await?;
        let pending = Pending {
            last_id: company.last_id + i64::from(user == unused),
            posted_total: company.posted_total,
            chain: (company.chain_length, company.chain_hash.clone()),
            events: Vec::new(),
        };
        Ok(Self(Arc::new(State {
            snapshot,
            now,
            user,
            pending: Mutex::new(pending),
        })))
    }

    /// The company with the counters that this write leaves.
    pub(super) fn counted_company(&self) -> company::Model {
        let pending = self.pending();
        company::Model {
            last_id: pending.last_id,
            posted_total: pending.posted_total,
            chain_length: pending.chain.0,
            chain_hash: pending.chain.1.clone(),
            last_write_at: self.now(),
            ..self.company.clone()
        }
    }

    fn pending(&self) -> MutexGuard<'_, Pending> {
        self.0
            .pending
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
    }

    /// Whether a run should leave the rest to its next part.
    pub async fn is_full(&self) -> bool {
        self.session.rows_written().await >= ROWS_PER_PART
    }

    /// Names records that will be looked up one by one, so that they are read together.
    pub async fn expect(&self, records: Vec<GlobalId>) {
        let records = records.iter().map(|id| (table_of(id.kind), id.record));
        self.session.expect(records.collect()).await;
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
        self.session.savepoint().await;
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
        self.session.release_savepoint(outcome.is_ok()).await?;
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
        let mut pending = self.pending();
        pending.last_id += 1;
        I::from_stored(pending.last_id)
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
        let events = std::mem::take(&mut self.pending().events);
        Ok(self.session.insert(&events).await?)
    }
}
