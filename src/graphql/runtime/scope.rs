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
use super::rounds::{ReadGuard, Rounds};
use crate::books::foundation::{Actor, Books, Error, Result, Snapshot};

#[derive(Clone)]
pub struct Caller {
    pub actor: Arc<Actor>,
    pub language: Language,
    pub request_id: String,
}

pub struct Scope {
    pub books: Books,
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
    snapshot: OnceCell<Result<Arc<Snapshot>>>,
    loaders: Mutex<FxHashMap<TypeId, Arc<dyn Any + Send + Sync>>>,
}

/// The snapshot, in use. No loader runs until it is dropped, so never keep it across a `load`.
pub struct SnapshotGuard<'a> {
    snapshot: Arc<Snapshot>,
    _hold: ReadGuard<'a>,
}

impl Deref for SnapshotGuard<'_> {
    type Target = Snapshot;

    fn deref(&self) -> &Snapshot {
        &self.snapshot
    }
}

impl Scope {
    pub fn new(books: Books, caller: Caller, budget: Budget) -> Self {
        Self {
            books,
            caller,
            rounds: Rounds::default(),
            budget,
            view: Mutex::default(),
            done: Mutex::default(),
        }
    }

    pub async fn snapshot(&self) -> Result<SnapshotGuard<'_>> {
        let hold = self.rounds.hold();
        let view = Arc::clone(&lock(&self.view));
        let open = || async {
            self.books
                .read(Arc::clone(&self.caller.actor))
                .await
                .map(Arc::new)
        };
        let snapshot = view.snapshot.get_or_init(open).await.clone()?;
        Ok(SnapshotGuard {
            snapshot,
            _hold: hold,
        })
    }

    /// The company's, as the snapshot has it.
    pub async fn currency(&self) -> Result<CompanyCurrency> {
        if let Some(Ok(snapshot)) = lock(&self.view).snapshot.get() {
            return Ok(snapshot.currency);
        }
        Ok(Box::pin(self.snapshot()).await?.currency)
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
            let snapshot = self.snapshot().await?.snapshot;
            let view = Arc::clone(&lock(&self.view));
            let new = || Arc::new(Loader::new(snapshot, &lookup)) as Arc<dyn Any + Send + Sync>;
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
