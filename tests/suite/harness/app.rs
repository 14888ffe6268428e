//! The server, in this process so that its clock can be set and its statements counted.

use std::sync::{Arc, Mutex};

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use chrono::{DateTime, Utc};
use mizan::{Server, Settings};
use ring::hmac;
use serde_json::{Value, json};
use tokio::sync::oneshot;
use tokio::task::JoinHandle;

use super::database::RUNTIME;
use super::{Client, Database};

pub const SECRET: &str = "a secret for the tests, and long enough";

/// Where the clock stands until a test sets it.
const NOW: &str = "2026-06-15T09:00:00Z";

pub struct App {
    /// Such as `http://127.0.0.1:41234`.
    pub url: String,
    pub database: Database,
    now: Arc<Mutex<DateTime<Utc>>>,
    statements: Box<dyn Fn() -> u64 + Send + Sync>,
    running: Option<(oneshot::Sender<()>, JoinHandle<anyhow::Result<()>>)>,
}

impl App {
    pub fn start() -> Self {
        Self::on(Database::new())
    }

    /// A server on a database that may already hold books.
    pub fn on(database: Database) -> Self {
        let now = Arc::new(Mutex::new(NOW.parse().unwrap()));
        let clock = Arc::clone(&now);
        let settings = Settings::new(&database.url, "127.0.0.1:0", Some(SECRET))
            .with_clock(move || *clock.lock().unwrap());
        let server = RUNTIME.block_on(Server::bind(settings)).unwrap();
        let (url, statements) = (
            format!("http://{}", server.address()),
            Box::new(server.statement_counter()),
        );
        let (stop, stopped) = oneshot::channel();
        let task = RUNTIME.spawn(server.serve(async { _ = stopped.await }));
        Self {
            url,
            database,
            now,
            statements,
            running: Some((stop, task)),
        }
    }

    pub fn set_clock(&self, instant: &str) {
        *self.now.lock().unwrap() = instant.parse().unwrap();
    }

    /// A new Kuwaiti company with the default chart, and a caller who may do anything in it.
    pub fn company(&self) -> Client {
        self.company_with(&["--currency", "KWD", "--time-zone", "Asia/Kuwait"])
    }

    /// The same with other options of `company create`.
    pub fn company_with(&self, options: &[&str]) -> Client {
        let company = self
            .database
            .mizan(&[&["company", "create", "--name", "Test Company"], options].concat());
        Client::new(&self.url, &company)
    }

    /// How many SQL statements the server has run.
    pub fn statements(&self) -> u64 {
        (self.statements)()
    }

    /// How many SQL statements the server runs during `work`.
    pub fn statements_in(&self, work: impl FnOnce()) -> u64 {
        let before = self.statements();
        work();
        self.statements() - before
    }
}

impl Drop for App {
    fn drop(&mut self) {
        if let Some((stop, task)) = self.running.take() {
            drop(stop);
            _ = RUNTIME.block_on(task);
        }
        // Whatever a test did through Mizan, the books that it leaves are sound.
        if !std::thread::panicking() && !*self.database.is_touched.get_mut() {
            self.database.mizan(&["verify"]);
        }
    }
}

/// A token with these claims, signed without Mizan's help.
pub fn sign(claims: &Value) -> String {
    sign_with("HS256", SECRET, claims)
}

pub fn sign_with(algorithm: &str, secret: &str, claims: &Value) -> String {
    let digest = match algorithm {
        "HS256" => hmac::HMAC_SHA256,
        "HS384" => hmac::HMAC_SHA384,
        other => panic!("no digest for {other}"),
    };
    let parts = [&json!({ "typ": "JWT", "alg": algorithm }), claims];
    let message = parts
        .map(|part| URL_SAFE_NO_PAD.encode(part.to_string()))
        .join(".");
    let signature = hmac::sign(
        &hmac::Key::new(digest, secret.as_bytes()),
        message.as_bytes(),
    );
    format!("{message}.{}", URL_SAFE_NO_PAD.encode(signature))
}
