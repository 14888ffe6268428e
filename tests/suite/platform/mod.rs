//! What every feature stands on: HTTP, tokens, permissions, storage and the command line.

mod command_line;
mod execution;
mod foreign_ids;
mod http;
mod introspection;
mod isolation;
mod layout;
mod limits;
mod manual;
mod operator;
mod paging;
mod permissions;
mod relations;
mod sample;
mod schema;
mod statements;
mod storage;
mod tokens;
