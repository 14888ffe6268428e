//! Dataloaders: one per kind of lookup and snapshot, made on first use.

use std::any::{Any, TypeId};
use std::collections::HashMap;
use std::fmt::Debug;
use std::hash::Hash;
use std::marker::PhantomData;
use std::sync::{Arc, Mutex};

use dataloader::BatchFn;
use futures_util::future::BoxFuture;
use values::id::{AnyId, RecordId};

use super::rounds::Rounds;
use super::scope::lock;
use crate::books::foundation::tree::{Tree, TreeNode};
use crate::books::foundation::{Error, Record, Result, Snapshot};

pub trait Key: Clone + Debug + Eq + Hash + Send + Sync + 'static {}

impl<K: Clone + Debug + Eq + Hash + Send + Sync + 'static> Key for K {}

/// One kind of lookup.
pub trait Lookup: Send + Sync + 'static {
    type Key: Key;
    type Found: Clone + Send + Sync + 'static;

    /// Whether the rows of a list all ask the same. Once that is known, they need not wait for a round.
    const IS_COMMON: bool = false;

    /// What is found for each key, in the order of the keys.
    fn fetch(
        snapshot: &Snapshot,
        keys: &[Self::Key],
    ) -> impl Future<Output = Result<Vec<Self::Found>>> + Send;
}

/// What a lookup found, of whatever type.
#[derive(Clone)]
pub struct AnyFound(pub Arc<dyn Any + Send + Sync>);

type Fetch<K> = for<'a> fn(&'a Snapshot, &'a [K]) -> BoxFuture<'a, Result<Vec<AnyFound>>>;

/// A lookup without the type of what it finds, so that all with one type of key share their code.
pub struct AnyLookup<K> {
    pub id: TypeId,
    pub is_common: bool,
    fetch: Fetch<K>,
}

impl<K: Sync> AnyLookup<K> {
    pub fn of<L: Lookup<Key = K>>() -> Self {
        let fetch: Fetch<K> = |snapshot, keys| {
            Box::pin(async move {
                let mut erased: Vec<AnyFound> = Vec::with_capacity(keys.len());
                for found in L::fetch(snapshot, keys).await? {
                    erased.push(AnyFound(Arc::new(found)));
                }
                Ok(erased)
            })
        };
        Self {
            id: TypeId::of::<L>(),
            is_common: L::IS_COMMON,
            fetch,
        }
    }
}

struct Batch<K> {
    snapshot: Arc<Snapshot>,
    fetch: Fetch<K>,
}

impl<K: Key> BatchFn<K, Result<AnyFound>> for Batch<K> {
    async fn load(&mut self, keys: &[K]) -> HashMap<K, Result<AnyFound>> {
        match (self.fetch)(&self.snapshot, keys).await {
            Ok(found) => keys
                .iter()
                .cloned()
                .zip(found.into_iter().map(Ok))
                .collect(),
            Err(error) => keys
                .iter()
                .map(|key| (key.clone(), Err(error.clone())))
                .collect(),
        }
    }
}

pub struct Loader<K: Key> {
    is_common: bool,
    cache: dataloader::cached::Loader<K, Result<AnyFound>, Batch<K>>,
    /// The keys that wait for the next round.
    wanted: Mutex<Vec<K>>,
    /// What was last found, for a common lookup.
    last: Mutex<Option<(K, AnyFound)>>,
}

impl<K: Key> Loader<K> {
    pub fn new(snapshot: Arc<Snapshot>, lookup: &AnyLookup<K>) -> Self {
        let cache = dataloader::cached::Loader::new(Batch {
            snapshot,
            fetch: lookup.fetch,
        });
        Self {
            is_common: lookup.is_common,
            cache: cache.with_max_batch_size(usize::MAX).with_yield_count(0),
            wanted: Mutex::default(),
            last: Mutex::default(),
        }
    }

    pub fn known(&self, key: &K) -> Option<AnyFound> {
        lock(&self.last)
            .as_ref()
            .filter(|(last, _)| last == key)
            .map(|(_, found)| found.clone())
    }

    pub async fn load(&self, rounds: &Rounds, key: K) -> Result<AnyFound> {
        lock(&self.wanted).push(key.clone());
        rounds.next().await;
        let _hold = rounds.hold();
        // The first to wake fetches for all, and the rest find their key in the cache.
        let wanted = std::mem::take(&mut *lock(&self.wanted));
        if !wanted.is_empty() {
            self.cache
                .try_load_many(wanted)
                .await
                .map_err(Error::internal)?;
        }
        let found = self
            .cache
            .try_load(key.clone())
            .await
            .map_err(Error::internal)??;
        if self.is_common {
            *lock(&self.last) = Some((key, found.clone()));
        }
        Ok(found)
    }
}

/// Records of a kind, by id.
pub struct ById<M>(PhantomData<M>);

impl<M: Record> Lookup for ById<M> {
    type Key = AnyId;
    type Found = Option<Arc<M>>;

    async fn fetch(snapshot: &Snapshot, keys: &[AnyId]) -> Result<Vec<Self::Found>> {
        let ids: Vec<M::Id> = keys.iter().map(|key| key.of_kind()).collect();
        let mut records = snapshot.referred_to::<M>(&ids).await?;
        Ok(ids
            .iter()
            .map(|id| records.remove(id).map(Arc::new))
            .collect())
    }
}

/// The chart or the categories, whole, for parents, children and levels.
pub struct WholeTree<M>(PhantomData<M>);

impl<M: TreeNode> Lookup for WholeTree<M> {
    type Key = ();
    type Found = Arc<Tree<M>>;
    const IS_COMMON: bool = true;

    async fn fetch(snapshot: &Snapshot, _: &[()]) -> Result<Vec<Self::Found>> {
        Ok(vec![Tree::view(snapshot).await?])
    }
}

/// The rows of each owner, in the order of `owners`.
pub fn grouped<M, I: RecordId>(
    owners: &[I],
    rows: Vec<M>,
    owner_of: impl Fn(&M) -> Option<I>,
) -> Vec<Arc<[Arc<M>]>> {
    let mut groups: HashMap<Option<I>, Vec<Arc<M>>> = HashMap::new();
    for row in rows {
        groups
            .entry(owner_of(&row))
            .or_default()
            .push(Arc::new(row));
    }
    owners
        .iter()
        .map(|owner| groups.remove(&Some(*owner)).unwrap_or_default().into())
        .collect()
}

/// Declares the lookup of each owner's rows: their table, what fetches them, and their owner's column.
macro_rules! rows_of {
    ($name:ident: $table:ident = $fetch:path, by $owner:ident: $id:ident) => {
        struct $name;

        impl Lookup for $name {
            type Key = values::id::$id;
            type Found = std::sync::Arc<[std::sync::Arc<entity::$table::Model>]>;

            async fn fetch(snapshot: &Snapshot, owners: &[Self::Key]) -> Result<Vec<Self::Found>> {
                let rows = $fetch(snapshot, owners).await?;
                Ok($crate::graphql::runtime::grouped(owners, rows, |row| {
                    row.$owner.into()
                }))
            }
        }
    };
}

/// A page for each key of a question and an owner. Owners that are asked the same thing are fetched
/// together.
pub async fn pages<Q, I: RecordId, P, F>(
    keys: &[(Q, I)],
    fetch: impl Fn(Q, Vec<I>) -> F,
) -> Result<Vec<P>>
where
    Q: Clone + Eq + Hash,
    F: Future<Output = Result<HashMap<I, P>>>,
{
    let mut owners: HashMap<&Q, Vec<I>> = HashMap::new();
    for (question, owner) in keys {
        owners.entry(question).or_default().push(*owner);
    }
    let mut pages = HashMap::new();
    for (question, owners) in owners {
        pages.insert(question, fetch(question.clone(), owners).await?);
    }
    let page = |(question, owner): &(Q, I)| pages.get_mut(question)?.remove(owner);
    keys.iter()
        .map(page)
        .collect::<Option<_>>()
        .ok_or_else(|| Error::internal("a page is missing"))
}
