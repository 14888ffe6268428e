//! The HTTP server: the router, the GraphQL transport, tokens and the GraphiQL page.

mod export;
mod graphiql;
mod import;
mod negotiation;
mod refusal;
mod router;
mod secret;
mod server;
mod socket;
mod tokens;
mod transport;

pub use server::{Server, Settings};
pub use tokens::{Grant, Tokens};
