//! What keeps a busy server's memory bounded: turns to take, a cap on sockets, and a rate for each token.

use std::num::NonZeroU32;
use std::sync::Arc;
use std::time::Duration;

use axum::http::StatusCode;
use clap::Args;
use governor::{DefaultKeyedRateLimiter, Quota, RateLimiter};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::refusal::Refusal;
use super::tokens::Bearer;

const SOCKETS: u32 = 1_000;
const QUERY_TIME: Duration = Duration::from_secs(30);
const TIME_TO_WAIT: Duration = Duration::from_secs(30);
/// Past this many tokens, those that have been quiet are forgotten.
const TOKENS_REMEMBERED: usize = 10_000;

#[derive(Args, Default)]
#[command(next_help_heading = "Limits")]
pub struct LoadOptions {
    /// How many requests one token may make in a second. With none, any number.
    #[arg(long, env = "MIZAN_RATE_LIMIT", value_name = "REQUESTS")]
    rate_limit: Option<NonZeroU32>,
    /// How many WebSockets may be open at once: 1000 unless given.
    #[arg(long, env = "MIZAN_MAX_SOCKETS", value_name = "SOCKETS")]
    max_sockets: Option<u32>,
    /// How long a query may run: 30s unless given.
    #[arg(long, env = "MIZAN_QUERY_TIMEOUT", value_name = "DURATION", value_parser = humantime::parse_duration)]
    query_timeout: Option<Duration>,
}

impl LoadOptions {
    pub fn query_timeout(&self) -> Duration {
        self.query_timeout.unwrap_or(QUERY_TIME)
    }
}

/// So many of something at once.
pub struct Limiter {
    free: Arc<Semaphore>,
    count: u32,
    what: &'static str,
}

impl Limiter {
    fn new(count: u32, what: &'static str) -> Self {
        Self {
            free: Arc::new(Semaphore::new(count as usize)),
            count,
            what,
        }
    }

    /// Waits a while for one.
    pub async fn take(&self) -> Result<OwnedSemaphorePermit, Refusal> {
        let permit =
            tokio::time::timeout(TIME_TO_WAIT, Arc::clone(&self.free).acquire_owned()).await;
        permit
            .ok()
            .and_then(Result::ok)
            .ok_or_else(|| self.all_taken())
    }

    pub fn take_now(&self) -> Result<OwnedSemaphorePermit, Refusal> {
        Arc::clone(&self.free)
            .try_acquire_owned()
            .map_err(|_| self.all_taken())
    }

    fn all_taken(&self) -> Refusal {
        Refusal::new(
            StatusCode::TOO_MANY_REQUESTS,
            format!("The server has as many {} as it takes at once.", self.what),
        )
    }
}

pub struct Load {
    /// A request that waits for its turn has not had its body read.
    pub requests: Limiter,
    /// Mutations may wait behind a long write, so they give their turn as a request back.
    pub mutations: Limiter,
    /// Each holds a connection to the database for as long as its reader takes.
    pub exports: Limiter,
    /// Each holds a file on disk and a batch in memory.
    pub imports: Limiter,
    pub sockets: Limiter,
    rate: Option<(NonZeroU32, DefaultKeyedRateLimiter<String>)>,
}

impl Load {
    pub fn new(options: &LoadOptions) -> Self {
        Self {
            requests: Limiter::new(32, "requests"),
            mutations: Limiter::new(128, "mutations"),
            exports: Limiter::new(4, "exports"),
            imports: Limiter::new(2, "imports"),
            sockets: Limiter::new(options.max_sockets.unwrap_or(SOCKETS), "WebSockets"),
            rate: options
                .rate_limit
                .map(|limit| (limit, RateLimiter::keyed(Quota::per_second(limit)))),
        }
    }

    /// How many turns of each kind are taken.
    pub fn under_way(&self) -> [(&'static str, i64); 5] {
        [
            &self.requests,
            &self.mutations,
            &self.exports,
            &self.imports,
            &self.sockets,
        ]
        .map(|limiter| {
            (
                limiter.what,
                i64::from(limiter.count) - limiter.free.available_permits() as i64,
            )
        })
    }

    /// Counts a request against its token's rate.
    pub fn count(&self, bearer: &Bearer) -> Result<(), Refusal> {
        let Some((limit, limiter)) = &self.rate else {
            return Ok(());
        };
        if limiter.len() > TOKENS_REMEMBERED {
            limiter.retain_recent();
        }
        let too_fast = |_| {
            Refusal::new(
                StatusCode::TOO_MANY_REQUESTS,
                format!("A token makes at most {limit} requests in a second."),
            )
        };
        limiter.check_key(&bearer.key).map_err(too_fast)
    }
}
