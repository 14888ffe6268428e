//! The keys of an identity provider, read from its JWKS URL and kept for a while.

use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, ensure};
use clap::Args;
use jsonwebtoken::jwk::Jwk;
use jsonwebtoken::{Algorithm, DecodingKey, Validation};
use serde_json::Value;
use tokio::sync::{Mutex, watch};
use tokio::time::Instant;

use super::claims::ClaimNames;

/// After this long the keys are read again, so one that the provider has dropped stops working.
const KEEP_FOR: Duration = Duration::from_secs(600);
const TIMEOUT: Duration = Duration::from_secs(5);
const MAX_BYTES: usize = 1 << 20;

#[derive(Args, Default)]
#[command(next_help_heading = "Identity provider")]
pub struct ProviderOptions {
    /// Also accept RS256 and ES256 tokens that are signed by the keys at this URL.
    #[arg(long, env = "MIZAN_JWKS_URL", value_name = "URL", requires_all = ["jwt_issuer", "jwt_audience"])]
    jwks_url: Option<reqwest::Url>,
    /// The `iss` that those tokens must have.
    #[arg(
        long,
        env = "MIZAN_JWT_ISSUER",
        value_name = "ISSUER",
        requires = "jwks_url"
    )]
    jwt_issuer: Option<String>,
    /// The `aud` that those tokens must have.
    #[arg(
        long,
        env = "MIZAN_JWT_AUDIENCE",
        value_name = "AUDIENCE",
        requires = "jwks_url"
    )]
    jwt_audience: Option<String>,
    /// The least time between two readings of the keys.
    #[arg(long, env = "MIZAN_JWKS_INTERVAL", value_name = "DURATION", default_value = "30s", value_parser = humantime::parse_duration)]
    jwks_interval: Duration,
    #[command(flatten)]
    claims: ClaimNames,
}

struct Key {
    id: Option<String>,
    algorithm: Algorithm,
    key: DecodingKey,
}

pub struct Provider {
    url: reqwest::Url,
    client: reqwest::Client,
    interval: Duration,
    validation: Validation,
    pub claims: ClaimNames,
    /// With the time when they were read. None until the provider has answered.
    keys: watch::Sender<Option<(Instant, Arc<[Key]>)>>,
    /// Held during a reading, so that one is under way at most.
    last_try: Mutex<Option<Instant>>,
}

/// The provider has not answered yet, so no token can be judged.
pub struct Unreachable;

impl Provider {
    pub fn new(options: &ProviderOptions) -> anyhow::Result<Option<Self>> {
        let Some(url) = options.jwks_url.clone() else {
            return Ok(None);
        };
        let is_local = matches!(url.host_str(), Some("localhost" | "127.0.0.1" | "[::1]"));
        ensure!(
            url.scheme() == "https" || (is_local && url.scheme() == "http"),
            "the JWKS URL must begin with https://, unless it is on this machine"
        );
        let mut validation = Validation::new(Algorithm::RS256);
        // The provider's clock is not ours.
        validation.validate_nbf = true;
        validation.leeway = 5;
        validation.set_required_spec_claims(&["exp", "iss", "aud"]);
        validation.set_issuer(options.jwt_issuer.as_slice());
        validation.set_audience(options.jwt_audience.as_slice());
        let client = reqwest::Client::builder()
            .timeout(TIMEOUT)
            .redirect(reqwest::redirect::Policy::none());
        let client = if is_local { client.no_proxy() } else { client }.build()?;
        Ok(Some(Self {
            url,
            client,
            interval: options.jwks_interval,
            validation,
            claims: options.claims.clone(),
            keys: watch::Sender::new(None),
            last_try: Mutex::default(),
        }))
    }

    /// The key that a token's header names, and what to check with it.
    pub async fn key(
        &self,
        header: &jsonwebtoken::Header,
    ) -> Result<Option<(DecodingKey, Validation)>, Unreachable> {
        let find = || {
            let (read_at, keys) = self.keys.borrow().clone().ok_or(Unreachable)?;
            let key = keys.iter().find(|key| {
                key.algorithm == header.alg && (header.kid.is_none() || key.id == header.kid)
            });
            Ok((read_at, key.map(|key| key.key.clone())))
        };
        if !matches!(find(), Ok((read_at, Some(_))) if read_at.elapsed() < KEEP_FOR) {
            self.refresh().await;
        }
        let mut validation = self.validation.clone();
        validation.algorithms = vec![header.alg];
        find().map(|(_, key)| key.map(|key| (key, validation)))
    }

    /// While the provider does not answer, the keys that it last gave stand.
    async fn refresh(&self) {
        let mut last_try = self.last_try.lock().await;
        if last_try.is_some_and(|last| last.elapsed() < self.interval) {
            return;
        }
        *last_try = Some(Instant::now());
        match self.fetch().await {
            Ok(keys) => _ = self.keys.send_replace(Some((Instant::now(), keys))),
            Err(cause) => tracing::error!(
                cause = format!("{cause:#}"),
                "cannot read the identity provider's keys"
            ),
        }
    }

    async fn fetch(&self) -> anyhow::Result<Arc<[Key]>> {
        let mut response = self
            .client
            .get(self.url.clone())
            .send()
            .await?
            .error_for_status()?;
        let mut body = Vec::new();
        while let Some(piece) = response.chunk().await? {
            body.extend_from_slice(&piece);
            ensure!(body.len() <= MAX_BYTES, "the key set is larger than 1 MB");
        }
        let set: Value = serde_json::from_slice(&body)?;
        // A set may also hold keys of other kinds and for other uses.
        let usable = |jwk: &Value| {
            let algorithm = match (
                jwk["kty"].as_str()?,
                jwk["crv"].as_str(),
                jwk["use"].as_str(),
            ) {
                ("RSA", _, None | Some("sig")) => Algorithm::RS256,
                ("EC", Some("P-256"), None | Some("sig")) => Algorithm::ES256,
                _ => return None,
            };
            let parsed: Jwk = serde_json::from_value(jwk.clone()).ok()?;
            Some(Key {
                key: DecodingKey::from_jwk(&parsed).ok()?,
                id: parsed.common.key_id,
                algorithm,
            })
        };
        Ok(set["keys"]
            .as_array()
            .context("it has no `keys`")?
            .iter()
            .filter_map(usable)
            .collect())
    }
}
