//! The id of each kind of record, as a type of its own, so that one cannot be passed for another.
//!
//! ```
//! # use mizan_values::id::{AccountId, PartnerId};
//! fn post_to(account: AccountId) {}
//! post_to(AccountId::default());
//! ```
//!
//! ```compile_fail,E0308
//! # use mizan_values::id::{AccountId, PartnerId};
//! fn post_to(account: AccountId) {}
//! post_to(PartnerId::default());
//! ```

use std::fmt::{self, Debug, Display};
use std::hash::Hash;

use sea_orm::{DeriveValueType, Value};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// What every id can do. A company counts the records of all kinds with one counter, from 1.
pub trait RecordId:
    Copy
    + Debug
    + Default
    + Display
    + Hash
    + Ord
    + Into<Value>
    + Serialize
    + DeserializeOwned
    + Send
    + Sync
    + 'static
{
    /// From the integer that the database stores.
    fn from_stored(stored: i64) -> Self;

    fn stored(self) -> i64;

    fn any(self) -> AnyId {
        AnyId(self.stored())
    }
}

macro_rules! ids {
    ($($(#[$doc:meta])* $name:ident,)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(Serialize, Deserialize, DeriveValueType)]
        pub struct $name(i64);

        impl $name {
            /// That of a record which is not stored yet. In the key of a total it stands for none.
            pub const UNSET: Self = Self(0);

            pub fn is_set(self) -> bool {
                self != Self::UNSET
            }
        }

        impl RecordId for $name {
            fn from_stored(stored: i64) -> Self {
                Self(stored)
            }

            fn stored(self) -> i64 {
                self.0
            }
        }

        impl Display for $name {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                Display::fmt(&self.0, formatter)
            }
        }
    )*};
}

ids! {
    /// The id of a record of whatever kind. Its kind is stored beside it.
    AnyId,
    /// Drawn at random, and the first column of every key.
    CompanyId,
    AccountId,
    AllocationId,
    AuditEventId,
    BankAccountId,
    BranchId,
    CategoryId,
    ContractId,
    ContractLineId,
    CostCenterId,
    ExchangeRateId,
    IncomeSourceId,
    InvoiceId,
    InvoiceLineId,
    JournalEntryId,
    JournalLineId,
    PartnerId,
    PayCodeId,
    PayTypeId,
    PaymentId,
    PaymentTermId,
    ProductId,
    RecognitionSliceId,
    RevenueId,
    RevenueScheduleId,
    TaxRateId,
    UserId,
}

impl AnyId {
    /// The company itself, as one of its own records.
    pub const COMPANY: Self = Self(0);

    /// The same id, where its kind is known.
    pub fn of_kind<I: RecordId>(self) -> I {
        I::from_stored(self.0)
    }
}
