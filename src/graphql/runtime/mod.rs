//! What the resolvers of one request share: the caller, the snapshot and the dataloaders.

#[macro_use]
mod loaders;
pub mod budget;
mod mutate;
mod objects;
pub mod registration;
mod resolve;
mod rounds;
mod scope;
mod selection;

pub use loaders::{Lookup, WholeTree, grouped, pages};
pub use objects::{FieldFuture, List, One, Resolvable, resolve_list, resolve_one};
pub use resolve::Resolve;
pub use scope::{Caller, Scope};
