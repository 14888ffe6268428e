//! The state of one request.

use std::any::{Any, TypeId};
use std::collections::HashMap;
use std::ops::Deref;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use futures_util::future::BoxFuture;
use rustc_hash::FxHashMap;
use tokio::sync::OnceCell;
use values::currency::CompanyCurrency;
use values::text::Language;

use super::budget::{Budget, STEPS_PER_LOOKUP};
use super::loaders::{AnyFound, AnyLookup, Key, Loader, Lookup};
use super::mutate::Done;
use super::rounds::{Hold, Rounds};
use crate::books::foundation::{Actor, Books, Error, Reader, Result};

#[derive(Clone)]
pub struct Caller {
    pub actor: Arc<Actor>,
    pub language: Language,
    pub request_id: String,
}

pub struct Scope {
    pub all_books: Books,
    pub caller: Caller,
    pub rounds: Rounds,
    pub budget: Budget,
    view: Mutex<Arc<View>>,
    /// The mutations that have run, by their key in the response.
    pub(super) done: Mutex<HashMap<String, Done>>,
}

/// One snapshot, opened on first use, and what has been loaded from it.
#[derive(Default)]
struct View {
    reader: OnceCell<Result<Arc<Reader>>>,
    loaders: Mutex<FxHashMap<TypeId, Arc<dyn Any + Send + Sync>>>,
}

/// The snapshot, in use. No loader runs until it is dropped, so never keep it across a `load`.
pub struct Reading<'a> {
    reader: Arc<Reader>,
    _hold: Hold<'a>,
}

impl Deref for Reading<'_> {
    type Target = Reader;

    fn deref(&self) -> &Reader {
        &self.reader
    }
}

impl Scope {
    pub fn new(all_books: Books, caller: Caller, budget: Budget) -> Self {
        Self {
            all_books,
            caller,
            rounds: Rounds::default(),
            budget,
            view: Mutex::default(),
            done: Mutex::default(),
        }
    }

    pub async fn books(&self) -> Result<Reading<'_>> {
        let hold = self.rounds.hold();
        let view = Arc::clone(&lock(&self.view));
        let open = || async {
            self.all_books
                .read(Arc::clone(&self.caller.actor))
                .await
                .map(Arc::new)
        };
        let reader = view.reader.get_or_init(open).await.clone()?;
        Ok(Reading {
            reader,
            _hold: hold,
        })
    }

    /// The company's, as the snapshot has it.
    pub async fn currency(&self) -> Result<CompanyCurrency> {
        if let Some(Ok(reader)) = lock(&self.view).reader.get() {
            return Ok(reader.currency);
        }
        Ok(Box::pin(self.books()).await?.currency)
    }

    pub async fn load<L: Lookup>(&self, key: L::Key) -> Result<L::Found> {
        let lookup = AnyLookup::of::<L>();
        let found = match self.known(&lookup, &key) {
            Some(found) => found,
            None => self.fetch(lookup, key).await?,
        };
        found
            .0
            .downcast_ref()
            .cloned()
            .ok_or_else(|| Error::internal("a loader of the wrong type"))
    }

    fn known<K: Key>(&self, lookup: &AnyLookup<K>, key: &K) -> Option<AnyFound> {
        lookup.is_common.then_some(())?;
        let view = lock(&self.view);
        let loaders = lock(&view.loaders);
        loaders
            .get(&lookup.id)?
            .downcast_ref::<Loader<K>>()?
            .known(key)
    }

    /// It is boxed, since every field of an object would carry room for it.
    fn fetch<K: Key>(&self, lookup: AnyLookup<K>, key: K) -> BoxFuture<'_, Result<AnyFound>> {
        Box::pin(async move {
            self.budget.spend(STEPS_PER_LOOKUP).await;
            let reader = self.books().await?.reader;
            let view = Arc::clone(&lock(&self.view));
            let new = || Arc::new(Loader::new(reader, &lookup)) as Arc<dyn Any + Send + Sync>;
            let loader = Arc::clone(lock(&view.loaders).entry(lookup.id).or_insert_with(new));
            let loader = loader
                .downcast::<Loader<K>>()
                .map_err(|_| Error::internal("a loader of the wrong type"))?;
            let found = loader.load(&self.rounds, key).await;
            // The budget may have run out while this waited.
            self.budget.spend(0).await;
            found
        })
    }

    /// Lets go of the snapshot and all that was loaded, which a write is about to make stale.
    pub fn forget(&self) {
        *lock(&self.view) = Arc::default();
    }
}

pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
