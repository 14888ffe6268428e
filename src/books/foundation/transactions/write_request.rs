//! A request to run one use case that writes.

use std::future::ready;
use std::sync::Arc;

use entity::company;
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use values::global_id::GlobalId;

use super::idempotency::Idempotency;
use super::work::{AnyOutcome, Step, Work};
use crate::books::foundation::{Action, Actor, Area, Books, Error, Outcome, Result, Transaction};

pub struct WriteRequest {
    pub(in crate::books) books: Books,
    pub(in crate::books) actor: Arc<Actor>,
    pub(in crate::books::foundation) idempotency: Option<Idempotency>,
    pub(in crate::books::foundation) is_dry_run: bool,
    /// Whether it has a transaction to itself.
    pub(super) goes_alone: bool,
    /// The records that it is likely to read.
    pub(super) named: Vec<GlobalId>,
    pub(in crate::books::foundation) new_company: Option<company::Model>,
}

impl WriteRequest {
    pub(in crate::books::foundation) fn new(books: Books, actor: Arc<Actor>) -> Self {
        Self {
            books,
            actor,
            idempotency: None,
            is_dry_run: false,
            goes_alone: false,
            named: Vec::new(),
            new_company: None,
        }
    }

    pub fn with_idempotency(self, idempotency: Option<Idempotency>) -> Self {
        Self {
            idempotency,
            ..self
        }
    }

    /// Says which records its arguments name, so that they are read together with those of other writes.
    pub fn naming(self, named: Vec<GlobalId>) -> Self {
        Self { named, ..self }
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
        Ok(AuthorizedWrite(self))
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
    /// Runs `work` in a transaction, and commits it unless it is refused. Writes that wait together share that
    /// transaction and its statements.
    pub async fn run<T: Outcome, F>(
        self,
        work: impl FnOnce(Transaction) -> F + Clone + Send + 'static,
    ) -> Result<T>
    where
        F: Future<Output = Result<T>> + Send + 'static,
    {
        let work = Work::new::<T>(move |transaction| work.clone()(transaction).map(done).boxed());
        self.0.submit(work).await?.into_value()
    }

    /// The same for work that may take long, so that no other write should wait for its commit.
    pub async fn run_alone<T: Outcome, F>(
        self,
        work: impl FnOnce(Transaction) -> F + Send + 'static,
    ) -> Result<T>
    where
        F: Future<Output = Result<T>> + Send + 'static,
    {
        let work = once::<T>(|transaction| work(transaction).map(done).boxed());
        self.submit_alone(work).await?.into_value()
    }

    /// Runs it in as many transactions as it takes, with other writes between them.
    pub async fn run_in_parts<R: InParts>(self, run: R) -> Result<R::Outcome> {
        self.submit_alone(next_part(run)).await?.into_value()
    }

    async fn submit_alone(mut self, work: Work) -> Result<AnyOutcome> {
        self.0.goes_alone = true;
        self.0.submit(work).await
    }
}

/// Work over many records. Each part is stored by itself, so the whole must be safe to stop and to start again.
pub(in crate::books) trait InParts: Send + 'static {
    type Outcome: Outcome;

    /// Works until [`Transaction::is_full`], or to the end, and then gives the outcome.
    fn part(
        &mut self,
        transaction: &Transaction,
    ) -> impl Future<Output = Result<Option<Self::Outcome>>> + Send;
}

fn next_part<R: InParts>(mut run: R) -> Work {
    once::<R::Outcome>(|transaction| {
        Box::pin(async move {
            match run.part(&transaction).await? {
                Some(outcome) => done(Ok(outcome)),
                None => Ok(Step::More(next_part(run))),
            }
        })
    })
}

fn once<T: Outcome>(
    work: impl FnOnce(Transaction) -> BoxFuture<'static, Result<Step>> + Send + 'static,
) -> Work {
    let mut work = Some(work);
    Work::new::<T>(move |transaction| match work.take() {
        Some(work) => work(transaction),
        None => ready(Err(Error::internal("a write that goes alone ran twice"))).boxed(),
    })
}

fn done<T: Outcome>(outcome: Result<T>) -> Result<Step> {
    Ok(Step::Done(AnyOutcome::of(outcome?)))
}
