//! Makes a retried write happen once. A key belongs to one company and is kept for good.

use entity::idempotency_key::Model;
use futures_util::future::BoxFuture;
use serde::Serialize;
use serde::de::DeserializeOwned;
use sha2::{Digest, Sha256};
use values::global_id::Kind;
use values::id::CompanyId;
use values::instant::Instant;

use crate::books::foundation::{Code, Deleted, Error, Record, Result, Snapshot, Transaction};
use crate::store::Session;

const FIELD: &str = "idempotencyKey";
const MAX_KEY_LENGTH: usize = 255;

pub struct Idempotency {
    pub(in crate::books::foundation) key: String,
    fingerprint: String,
}

impl Idempotency {
    /// `request` is the operation and its arguments, written the same way each time.
    pub fn new(key: String, request: &str) -> Self {
        Self {
            key,
            fingerprint: format!("{:x}", Sha256::digest(request)),
        }
    }

    fn is_valid(&self) -> bool {
        (1..=MAX_KEY_LENGTH).contains(&self.key.chars().count()) && !self.key.contains('\0')
    }

    /// What an earlier write stored under this key.
    pub(in crate::books::foundation) async fn earlier_outcome(
        &self,
        session: &Session,
    ) -> Result<Option<String>> {
        if !self.is_valid() {
            let message =
                format!("An idempotency key is 1 to {MAX_KEY_LENGTH} characters of text.");
            return Err(Error::refused(Code::Invalid, FIELD, message));
        }
        match find(session, vec![self]).await?.pop() {
            Some(earlier) if earlier.fingerprint != self.fingerprint => Err(Error::refused(
                Code::IdempotencyConflict,
                FIELD,
                "This key was used for a different request. Use a new key for a new request.",
            )),
            earlier => Ok(earlier.map(|earlier| earlier.outcome)),
        }
    }

    pub(in crate::books::foundation) fn row(
        &self,
        company_id: CompanyId,
        created_at: Instant,
        outcome: String,
    ) -> Model {
        Model {
            company_id,
            key: self.key.clone(),
            fingerprint: self.fingerprint.clone(),
            outcome,
            created_at,
        }
    }
}

/// What a use case returns, and how a repeat of it gets the same again.
pub trait Outcome: Sized + Send + 'static {
    type Receipt: Serialize + DeserializeOwned + Send;

    fn receipt(&self) -> Self::Receipt;

    fn replay(
        snapshot: &Snapshot,
        receipt: Self::Receipt,
    ) -> impl Future<Output = Result<Self>> + Send;

    fn write_receipt(&self) -> Result<String> {
        serde_json::to_string(&self.receipt()).map_err(Error::internal)
    }

    fn read_receipt(transaction: Transaction, stored: String) -> BoxFuture<'static, Result<Self>> {
        Box::pin(async move {
            let receipt = serde_json::from_str(&stored).map_err(Error::internal)?;
            Self::replay(&transaction, receipt).await
        })
    }
}

/// The outcome of a use case that changes many records. A repeat returns it as it was.
#[derive(Clone)]
pub struct Summary<T>(pub T);

impl<T: Clone + Serialize + DeserializeOwned + Send + 'static> Outcome for Summary<T> {
    type Receipt = T;

    fn receipt(&self) -> T {
        self.0.clone()
    }

    async fn replay(_: &Snapshot, summary: T) -> Result<Self> {
        Ok(Self(summary))
    }
}

impl<M: Record> Outcome for M {
    type Receipt = M::Id;

    fn receipt(&self) -> M::Id {
        self.id()
    }

    async fn replay(snapshot: &Snapshot, id: M::Id) -> Result<Self> {
        let record = match M::KIND {
            Kind::Company => snapshot.session.first(snapshot.select::<M>()).await?,
            _ => snapshot.find(id).await?,
        };
        record.ok_or_else(|| {
            let message = format!(
                "This request was carried out, and its {} has since been deleted.",
                M::KIND.noun()
            );
            Error::refused(Code::NotFound, FIELD, message)
        })
    }
}

impl<M: Record> Outcome for Option<M> {
    type Receipt = Option<M::Id>;

    fn receipt(&self) -> Option<M::Id> {
        self.as_ref().map(M::id)
    }

    async fn replay(snapshot: &Snapshot, id: Option<M::Id>) -> Result<Self> {
        match id {
            Some(id) => M::replay(snapshot, id).await.map(Some),
            None => Ok(None),
        }
    }
}

impl<M: Record> Outcome for Deleted<M> {
    type Receipt = M::Id;

    fn receipt(&self) -> M::Id {
        self.id.record.of_kind()
    }

    async fn replay(snapshot: &Snapshot, id: M::Id) -> Result<Self> {
        Ok(Self::new(snapshot.session.company, id))
    }
}

/// Whether a write has been stored under this key.
pub async fn is_used(snapshot: &Snapshot, key: &str) -> Result<bool> {
    Ok(!find(
        &snapshot.session,
        vec![&Idempotency::new(key.to_owned(), "")],
    )
    .await?
    .is_empty())
}

pub(in crate::books::foundation) async fn find(
    session: &Session,
    keys: Vec<&Idempotency>,
) -> Result<Vec<Model>> {
    let valid = keys.into_iter().filter(|key| key.is_valid());
    Ok(session
        .all_named("key", valid.map(|key| key.key.clone()).collect())
        .await?)
}
