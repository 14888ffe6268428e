//! The one transaction of a use case. A company's writes are serial: each locks the company's row
//! first, and stores its audit events and idempotency key with its work or not at all.

use std::ops::Deref;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use entity::audit_event::{self, AuditAction};
use entity::company;
use tracing::Instrument;

use super::idempotency::Idempotency;
use super::{
    Action, Actor, Area, Books, Code, Error, Outcome, Problem, Reader, Record, Result, audit, users,
};
use crate::values::id::Id;

/// A request to run one use case.
pub struct Call {
    pub(super) books: Books,
    pub(in crate::books) actor: Arc<Actor>,
    pub(super) idempotency: Option<Idempotency>,
    pub(super) is_rehearsal: bool,
}

impl Call {
    pub fn with_idempotency(self, idempotency: Option<Idempotency>) -> Self {
        Self {
            idempotency,
            ..self
        }
    }

    /// Makes the use case run to its end and then roll back.
    pub(in crate::books) fn rehearsal(self) -> Self {
        Self {
            is_rehearsal: true,
            ..self
        }
    }

    /// Checks the permission, then runs `work` and commits it.
    pub(in crate::books) async fn write<T: Outcome, F>(
        self,
        area: Area,
        action: Action,
        work: impl FnOnce(Writer) -> F + Send + 'static,
    ) -> Result<T>
    where
        F: Future<Output = Result<T>> + Send,
    {
        self.actor.require(area, action)?;
        self.run(None, work).await
    }

    /// The same for the write that stores `new_company`, when there is one.
    pub(in crate::books) async fn run<T: Outcome, F>(
        self,
        new_company: Option<company::Model>,
        work: impl FnOnce(Writer) -> F + Send + 'static,
    ) -> Result<T>
    where
        F: Future<Output = Result<T>> + Send,
    {
        let task = async move {
            let _turn = self.books.turn_to_write(self.actor.company).await;
            let books = Writer::begin(&self, new_company).await?;
            if let Some(idempotency) = &self.idempotency
                && let Some(stored) = idempotency.earlier_outcome(&books).await?
            {
                let memory = serde_json::from_str(&stored).map_err(Error::internal)?;
                return T::recall(&books, memory).await;
            }
            let outcome = Box::pin(work(books.clone())).await?;
            if let Some(idempotency) = self.idempotency {
                let memory = serde_json::to_string(&outcome.remember()).map_err(Error::internal)?;
                idempotency.store(&books, memory).await?;
            }
            if !self.is_rehearsal {
                books.commit().await?;
                self.books.watches.wake(self.actor.company);
            }
            Ok(outcome)
        };
        // Its own task, so that a client that hangs up cannot cancel it halfway.
        tokio::spawn(task.in_current_span())
            .await
            .map_err(Error::internal)?
    }
}

/// A handle on the open transaction. Dropping the last one without a commit rolls it back.
#[derive(Clone)]
pub struct Writer(Arc<Transaction>);

struct Transaction {
    reader: Reader,
    now: i64,
    user: i64,
    pending: Mutex<Pending>,
}

/// What is written when the transaction commits.
struct Pending {
    last_id: i64,
    posted_total: i64,
    /// The length of the hash chain, and its last hash.
    chain: (i64, String),
    events: Vec<audit_event::Model>,
}

impl Deref for Writer {
    type Target = Reader;

    fn deref(&self) -> &Reader {
        &self.0.reader
    }
}

impl Writer {
    async fn begin(call: &Call, new_company: Option<company::Model>) -> Result<Self> {
        let session = call.books.database.transaction(call.actor.company).await?;
        session.insert(new_company.as_slice()).await?;
        let company = session.lock(session.select::<company::Model>()).await?;
        let company = company.ok_or(Error::UnknownCompany)?;
        let clock = (call.books.clock)();
        let now = clock.timestamp_micros().max(company.last_write_at + 1);
        let mut last_id = company.last_id;
        let user = users::record(&session, &call.actor, now, &mut last_id).await?;
        let pending = Pending {
            last_id,
            posted_total: company.posted_total,
            chain: (company.chain_length, company.chain_hash.clone()),
            events: Vec::new(),
        };
        let reader = Reader::new(session, company, Arc::clone(&call.actor), clock)?;
        Ok(Self(Arc::new(Transaction {
            reader,
            now,
            user,
            pending: Mutex::new(pending),
        })))
    }

    async fn commit(self) -> Result<()> {
        self.store_events().await?;
        let counters = {
            let pending = self.pending();
            company::Model {
                last_id: pending.last_id,
                posted_total: pending.posted_total,
                chain_length: pending.chain.0,
                chain_hash: pending.chain.1.clone(),
                last_write_at: self.now(),
                ..self.company.clone()
            }
        };
        self.session.update(&self.company, &counters).await?;
        let transaction =
            Arc::into_inner(self.0).ok_or(Error::internal("a writer is still in use"))?;
        Ok(transaction.reader.session.commit().await?)
    }

    fn pending(&self) -> MutexGuard<'_, Pending> {
        self.0
            .pending
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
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
        self.session.mark().await?;
        let outcome = match part.await {
            Ok(value) => Ok(value),
            Err(Error::Refused(problems)) => {
                self.session.return_to_mark().await?;
                let mut pending = self.pending();
                (pending.posted_total, pending.chain) = (posted_total, chain);
                pending.events.clear();
                Err(problems)
            }
            Err(error) => return Err(error),
        };
        self.session.release_mark().await?;
        Ok(outcome)
    }

    /// The instant of this write, later than any before it in the company.
    pub fn now(&self) -> i64 {
        self.0.now
    }

    pub fn user(&self) -> i64 {
        self.0.user
    }

    pub fn company_id(&self) -> i64 {
        self.session.company
    }

    pub fn next_id(&self) -> i64 {
        let mut pending = self.pending();
        pending.last_id += 1;
        pending.last_id
    }

    /// Counts debits towards the company's total, which keeps every sum of lines within 64 bits.
    pub fn add_posted(&self, debits: i64) -> Result<()> {
        let mut pending = self.pending();
        pending.posted_total = pending.posted_total.checked_add(debits).ok_or_else(|| {
            let limit = self.currency.format(i64::MAX);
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
            .for_each(|record| self.audit(AuditAction::Created, record.id()));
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
        self.audit_changes(action, after.id(), changes);
        Ok(self.session.update(before, after).await?)
    }

    pub fn audit(&self, action: AuditAction, record: Id) {
        self.audit_changes(action, record, Vec::new());
    }

    pub fn audit_changes(&self, action: AuditAction, record: Id, changes: Vec<audit::Change>) {
        let event = audit_event::Model {
            company_id: self.company_id(),
            id: self.next_id(),
            occurred_at: self.now(),
            user_id: self.user(),
            action,
            record_kind: record.kind.name().to_owned(),
            record_id: record.number,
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
