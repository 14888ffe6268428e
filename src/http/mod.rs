//! The HTTP server: the router, the GraphQL transport, tokens and the GraphiQL page.

mod claims;
mod export;
mod graphiql;
mod import;
mod load;
mod metrics;
mod negotiation;
mod provider;
mod refusal;
mod router;
mod secret;
mod server;
mod signatures;
mod socket;
mod tokens;
mod transport;

pub use load::LoadOptions;
pub use provider::ProviderOptions;
pub use secret::Secrets;
pub use server::{Server, Settings};
pub use tokens::{Grant, Tokens};
