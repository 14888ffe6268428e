//! A server on a fresh database, and callers that reach it over HTTP.

mod app;
mod bookkeeping;
mod client;
mod database;
mod process;
mod raw;
mod socket;
mod trading;

pub use app::{App, SECRET, sign, sign_with};
pub use bookkeeping::{id, lines, with};
pub use client::{Client, at_once};
pub use database::{BINARY, Database, RUNTIME};
pub use process::Process;
pub use raw::post_head;
pub use serde_json::{Value, json};
pub use socket::Socket;
pub use trading::{allocations, day, dinars, items, items_if_any, units};
