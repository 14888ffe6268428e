//! Mizan: a double-entry accounting server with a GraphQL API.
//!
//! Imports run one way, from the top of this map to the bottom:
//!
//! ```text
//! cli       one file per command, and the demo
//! http      the router, the GraphQL transport, tokens and the GraphiQL page
//! graphql   the schema, a module per feature; no rules, no SQL
//! files     reading and writing CSV, XLSX and other files
//! books     the accounting, a module per feature; no HTTP, no GraphQL
//! store     connections, snapshots, transactions, paging; all SQLite and PostgreSQL differences
//! ```
//!
//! Beneath them are three crates: `entity` has the models, `migration` the tables, and `values` the
//! amounts, ids, dates and text.
//!
//! The product is the `mizan` binary. This library exposes only what that and the tests need.

#![recursion_limit = "256"]

mod books;
mod cli;
mod files;
mod graphql;
mod http;
mod store;

pub use cli::{run, runtime};
pub use http::{Server, Settings};
