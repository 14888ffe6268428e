//! The GraphQL schema, a module per feature. It holds no rules and no SQL: a resolver converts its
//! arguments, calls `books` and wraps what comes back.

#[macro_use]
mod input;
#[macro_use]
mod record_payload;
#[macro_use]
mod runtime;

mod accounts;
mod amounts;
mod audit;
mod changes;
mod closing;
mod company;
mod connection;
mod contracts;
mod conventions;
mod currencies;
mod document;
mod errors;
mod invoices;
mod journal;
mod node;
mod open_items;
mod operator;
mod payload;
mod payments;
mod receivables;
mod recognition;
mod references;
mod reports;
mod revenues;
mod runs;

mod scalars;
mod schema;
mod stored;

pub use document::{Prepared, size};
pub use errors::{ErrorCode, RequestError, is_retryable};
pub use runtime::Caller;
pub use schema::Api;

/// What a feature's resolvers need.
mod prelude {
    pub use async_graphql::{Context, ID, Object, SimpleObject};

    pub use super::amounts::{Booked, BookedList, InCurrency};
    pub use super::connection::Connection;
    pub use super::input::{IntoBooks, or_default};
    pub use super::payload::{DeletePayload, Mutated, UserError};
    pub use super::runtime::{List, Lookup, One, Resolve};
    pub use super::scalars::{Date, DateTime, Decimal};
    pub use super::stored::*;
    pub use crate::books::foundation::{Record, Result, Snapshot};

    /// A field that may be null. An error in it nulls this field alone; as `Result<Option<T>>` it
    /// would null the parent too.
    pub type Maybe<T> = Option<Result<T>>;
}
