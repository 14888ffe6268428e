//! A request to run one use case that writes.

use std::any::Any;
use std::sync::Arc;

use entity::company;
use futures_util::FutureExt;
use futures_util::future::BoxFuture;

use super::idempotency::Idempotency;
use crate::books::foundation::{Action, Actor, Area, Books, Error, Outcome, Result, Transaction};

pub struct WriteRequest {
    pub(in crate::books) books: Books,
    pub(in crate::books) actor: Arc<Actor>,
    pub(in crate::books::foundation) idempotency: Option<Idempotency>,
    pub(in crate::books::foundation) is_dry_run: bool,
    /// Whether it may take long, so that no other write should wait for its commit.
    pub(in crate::books::foundation) is_long: bool,
    pub(in crate::books::foundation) new_company: Option<company::Model>,
}

/// The work of a write.
pub(in crate::books) trait UseCase: Sized + Send + 'static {
    type Outcome: Send + 'static;

    /// Whether those that wait at one time are run as one list, and so share their statements.
    const IS_SET_BASED: bool;

    /// A result for each request, in order. In a list of several, one that is refused must store nothing.
    fn run(
        requests: Vec<(Transaction, Self)>,
    ) -> impl Future<Output = Result<Vec<Result<Self::Outcome>>>> + Send;

    /// What is stored under an idempotency key.
    fn receipt(outcome: &Self::Outcome) -> Result<String>;

    /// The outcome of a repeat, from what its first time stored.
    fn replay(
        self,
        transaction: Transaction,
        receipt: String,
    ) -> BoxFuture<'static, Result<Self::Outcome>>;
}

/// A use case that runs by itself. If it is refused, what it stored is undone. The type of its outcome is
/// erased, so that the queue is compiled once for all such.
struct Single {
    work: Box<dyn FnOnce(Transaction) -> BoxFuture<'static, Result<AnyOutcome>> + Send>,
    replay: fn(Transaction, String) -> BoxFuture<'static, Result<AnyOutcome>>,
}

struct AnyOutcome {
    value: Box<dyn Any + Send>,
    receipt: String,
}

impl AnyOutcome {
    fn of<T: Outcome>(outcome: T) -> Result<Self> {
        Ok(Self {
            receipt: outcome.write_receipt()?,
            value: Box::new(outcome),
        })
    }
}

impl UseCase for Single {
    type Outcome = AnyOutcome;
    const IS_SET_BASED: bool = false;

    async fn run(requests: Vec<(Transaction, Self)>) -> Result<Vec<Result<AnyOutcome>>> {
        let mut outcomes = Vec::new();
        for (transaction, Self { work, .. }) in requests {
            outcomes.push(Ok(work(transaction).await?));
        }
        Ok(outcomes)
    }

    fn receipt(outcome: &AnyOutcome) -> Result<String> {
        Ok(outcome.receipt.clone())
    }

    fn replay(
        self,
        transaction: Transaction,
        receipt: String,
    ) -> BoxFuture<'static, Result<AnyOutcome>> {
        (self.replay)(transaction, receipt)
    }
}

impl WriteRequest {
    pub(in crate::books::foundation) fn new(books: Books, actor: Arc<Actor>) -> Self {
        Self {
            books,
            actor,
            idempotency: None,
            is_dry_run: false,
            is_long: false,
            new_company: None,
        }
    }

    pub fn with_idempotency(self, idempotency: Option<Idempotency>) -> Self {
        Self {
            idempotency,
            ..self
        }
    }

    pub(in crate::books) fn idempotency_key(&self) -> Option<&str> {
        self.idempotency
            .as_ref()
            .map(|idempotency| idempotency.key.as_str())
    }

    pub(in crate::books) fn by(self, actor: Arc<Actor>) -> Self {
        Self { actor, ..self }
    }

    /// Makes the use case run to its end and then roll back.
    pub(in crate::books) fn dry_run(self) -> Self {
        Self {
            is_dry_run: true,
            ..self
        }
    }

    /// Checks the permission, without which no use case runs.
    pub(in crate::books) fn authorize(self, area: Area, action: Action) -> Result<AuthorizedWrite> {
        self.actor.require(area, action)?;
        let is_long = matches!(action, Action::Import | Action::Run | Action::Bill);
        Ok(AuthorizedWrite(Self { is_long, ..self }))
    }

    /// The write that stores a new company. Its founder needs no permission in it.
    pub(in crate::books) fn founding(self, company: company::Model) -> AuthorizedWrite {
        AuthorizedWrite(Self {
            new_company: Some(company),
            ..self
        })
    }
}

pub(in crate::books) struct AuthorizedWrite(WriteRequest);

impl AuthorizedWrite {
    /// Runs `work` in a transaction, and commits it unless it is refused.
    pub async fn run<T: Outcome, F>(
        self,
        work: impl FnOnce(Transaction) -> F + Send + 'static,
    ) -> Result<T>
    where
        F: Future<Output = Result<T>> + Send + 'static,
    {
        let single = Single {
            work: Box::new(|transaction| {
                async move { AnyOutcome::of(work(transaction).await?) }.boxed()
            }),
            replay: |transaction, receipt| {
                async move { AnyOutcome::of(T::read_receipt(transaction, receipt).await?) }.boxed()
            },
        };
        let outcome = self.0.submit(single).await?.value.downcast();
        outcome
            .map(|outcome| *outcome)
            .map_err(|_| Error::internal("an outcome of the wrong type"))
    }
}
