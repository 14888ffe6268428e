//! A use case with its types erased, so that the queue is compiled once for all of them.

use std::any::Any;

use futures_util::FutureExt;
use futures_util::future::BoxFuture;

use crate::books::foundation::{Error, Outcome, Result, Transaction};

pub(super) struct Work {
    /// It is run again if its transaction fails for a neighbour's fault.
    run: Box<dyn FnMut(Transaction) -> BoxFuture<'static, Result<Step>> + Send>,
    replay: fn(Transaction, String) -> BoxFuture<'static, Result<AnyOutcome>>,
}

pub(super) enum Step {
    Done(AnyOutcome),
    /// What is left of a run, for a transaction of its own.
    More(Work),
}

impl Work {
    pub fn new<T: Outcome>(
        run: impl FnMut(Transaction) -> BoxFuture<'static, Result<Step>> + Send + 'static,
    ) -> Self {
        Self {
            run: Box::new(run),
            replay: |transaction, receipt| {
                T::read_receipt(transaction, receipt)
                    .map(|outcome| outcome.map(AnyOutcome::of))
                    .boxed()
            },
        }
    }

    pub fn run(&mut self, transaction: Transaction) -> BoxFuture<'static, Result<Step>> {
        (self.run)(transaction)
    }

    /// The outcome of a repeat, from what its first time stored.
    pub fn replay(
        &self,
        transaction: Transaction,
        receipt: String,
    ) -> BoxFuture<'static, Result<AnyOutcome>> {
        (self.replay)(transaction, receipt)
    }
}

pub(super) struct AnyOutcome {
    value: Box<dyn Any + Send>,
    receipt: fn(&dyn Any) -> Result<String>,
}

impl AnyOutcome {
    pub fn of<T: Outcome>(outcome: T) -> Self {
        Self {
            value: Box::new(outcome),
            receipt: |value| {
                value
                    .downcast_ref()
                    .map_or_else(|| Err(wrong_type()), T::write_receipt)
            },
        }
    }

    /// What is stored under an idempotency key.
    pub fn receipt(&self) -> Result<String> {
        (self.receipt)(self.value.as_ref())
    }

    pub fn into_value<T: Outcome>(self) -> Result<T> {
        Ok(*self.value.downcast().map_err(|_| wrong_type())?)
    }
}

fn wrong_type() -> Error {
    Error::internal("an outcome of the wrong type")
}
