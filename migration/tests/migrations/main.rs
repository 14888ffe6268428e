//! The tests of migrating, in one binary. They run on SQLite, or on PostgreSQL when
//! `MIZAN_TEST_POSTGRES_URL` names a server on which they may create databases.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod database;
mod release_1;
mod trial;

mod alter;
mod atomicity;
mod dialect;
mod fill;
mod statistics;
