//! The integration tests, in one binary. They run on SQLite, or on PostgreSQL when
//! `MIZAN_TEST_POSTGRES_URL` names a server on which they may create databases.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod harness;
mod hledger;
mod public_data;
mod reliability;

mod accounting;
mod analysis;
mod import;
mod platform;
mod releases;

/// The server runs in this process, so it is given the binary's allocator.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;
