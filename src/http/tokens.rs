//! Bearer tokens: JWTs that Mizan signs with HS256, or that an identity provider signs.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use anyhow::ensure;
use axum::http::{HeaderMap, StatusCode, header};
use entity::token;
use jsonwebtoken::errors::ErrorKind;
use jsonwebtoken::{Algorithm, DecodingKey, EncodingKey, Header, Validation};
use serde_json::{Value, json};
use values::global_id::GlobalId;
use values::instant::Instant;

use super::claims::{ClaimNames, MAX_NAME_LENGTH, is_name, member, text, user};
use super::provider::Provider;
use super::refusal::Refusal;
use super::secret::Secrets;
use super::signatures;
use crate::books::company::tokens;
use crate::books::foundation::{Actor, Books};

const NOT_OURS: &str = "The token was not signed by this server or its identity provider.";

/// Past so many, all are checked anew.
const MAX_KNOWN: usize = 1_000;

/// Whoever holds a valid token.
#[derive(Clone)]
pub struct Bearer {
    pub actor: Arc<Actor>,
    /// In seconds since 1970.
    pub expires_at: u64,
    /// What the token's signature covers, which tells it from any other.
    pub key: String,
}

impl Bearer {
    fn new(token: &str, claims: &Value, actor: Actor) -> Self {
        Self {
            actor: Arc::new(actor),
            expires_at: claims["exp"].as_u64().unwrap_or(0),
            key: token.rsplit_once('.').unwrap_or_default().0.to_owned(),
        }
    }
}

/// What a new token allows.
pub struct Grant {
    /// Who makes it, in the company that it is for.
    pub issuer: Arc<Actor>,
    pub user: String,
    pub permissions: Vec<String>,
    pub lifetime: Duration,
}

#[derive(Clone)]
pub struct Tokens(Arc<Keys>);

struct Keys {
    books: Books,
    encoding: EncodingKey,
    /// Of the present secret, then of the one before it.
    decoding: Vec<DecodingKey>,
    validation: Validation,
    claims: ClaimNames,
    provider: Option<Provider>,
    /// Our own tokens that were found valid. A provider's are not kept, since it may withdraw a key.
    known: Mutex<HashMap<String, Bearer>>,
}

impl Tokens {
    pub fn new(books: Books, secrets: Secrets, provider: Option<Provider>) -> anyhow::Result<Self> {
        signatures::install();
        let mut validation = Validation::new(Algorithm::HS256);
        validation.validate_nbf = true;
        validation.leeway = 0;
        validation.set_required_spec_claims(&["exp"]);
        let encoding = EncodingKey::from_secret(secrets.present.as_bytes())?;
        let decoding = std::iter::once(secrets.present)
            .chain(secrets.previous)
            .map(|secret| DecodingKey::from_secret(secret.as_bytes()));
        Ok(Self(Arc::new(Keys {
            books,
            encoding,
            decoding: decoding.collect::<Result<_, _>>()?,
            validation,
            claims: ClaimNames::default(),
            provider,
            known: Mutex::default(),
        })))
    }

    /// Signs a token, and records its id so that it can be revoked.
    pub async fn issue(
        &self,
        Grant {
            issuer,
            user,
            permissions,
            lifetime,
        }: Grant,
    ) -> anyhow::Result<String> {
        let id = format!("{:016x}", getrandom::u64().map_err(anyhow::Error::msg)?);
        let company = GlobalId::of_company(issuer.company).to_string();
        let (signed, expires) = self.sign(
            json!({ "company": company, "jti": id, "permissions": permissions }),
            &user,
            lifetime,
        )?;
        let expires_at = Instant::from_microseconds(
            i64::try_from(expires)
                .unwrap_or(i64::MAX)
                .saturating_mul(1_000_000),
        );
        let record = token::Model {
            id,
            subject: user,
            permissions: permissions.join(" "),
            expires_at,
            ..Default::default()
        };
        tokens::record(self.0.books.write(issuer), record).await?;
        Ok(signed)
    }

    /// No company keeps a record of it, so only its expiry or a new secret ends it.
    pub fn issue_to_operator(&self, user: &str, lifetime: Duration) -> anyhow::Result<String> {
        Ok(self.sign(json!({ "operator": true }), user, lifetime)?.0)
    }

    /// The token, and when it expires.
    fn sign(
        &self,
        mut claims: Value,
        user: &str,
        lifetime: Duration,
    ) -> anyhow::Result<(String, u64)> {
        ensure!(
            is_name(user),
            "a user's name is 1 to {MAX_NAME_LENGTH} characters on one line"
        );
        let expires = jsonwebtoken::get_current_timestamp().saturating_add(lifetime.as_secs());
        claims["sub"] = user.into();
        claims["exp"] = expires.into();
        Ok((
            jsonwebtoken::encode(&Header::new(Algorithm::HS256), &claims, &self.0.encoding)?,
            expires,
        ))
    }

    pub(super) async fn authenticate(&self, headers: &HeaderMap) -> Result<Bearer, Refusal> {
        let token = headers
            .get(header::AUTHORIZATION)
            .and_then(|value| value.to_str().ok()?.split_once(' '))
            .and_then(|(scheme, token)| {
                scheme
                    .eq_ignore_ascii_case("bearer")
                    .then_some(token.trim())
            })
            .ok_or_else(|| {
                refuse("Send `Authorization: Bearer <token>`. `mizan token create` makes a token.")
            })?;
        let is_current =
            |bearer: &&Bearer| jsonwebtoken::get_current_timestamp() < bearer.expires_at;
        if let Some(bearer) = self.known().get(token).filter(is_current) {
            return Ok(bearer.clone());
        }
        let header = jsonwebtoken::decode_header(token).map_err(refusal)?;
        // The algorithm chooses the keys, so a public key is never taken for a secret.
        if let (Algorithm::RS256 | Algorithm::ES256, Some(provider)) =
            (header.alg, &self.0.provider)
        {
            let unreachable = |_| Refusal::busy("The identity provider's keys cannot be read.");
            let (key, validation) = provider
                .key(&header)
                .await
                .map_err(unreachable)?
                .ok_or_else(|| refuse(NOT_OURS))?;
            let claims = decode(token, &[key], &validation)?;
            return Ok(Bearer::new(
                token,
                &claims,
                member(&claims, &provider.claims)?,
            ));
        }
        let claims = decode(token, &self.0.decoding, &self.0.validation)?;
        let actor = match claims["operator"] == true && claims["company"].is_null() {
            true => Actor::operator(user(&claims, &self.0.claims)?),
            false => member(&claims, &self.0.claims)?.with_token(text(&claims, "jti")),
        };
        let bearer = Bearer::new(token, &claims, actor);
        let mut known = self.known();
        if known.len() >= MAX_KNOWN {
            known.clear();
        }
        known.insert(token.to_owned(), bearer.clone());
        Ok(bearer)
    }

    fn known(&self) -> MutexGuard<'_, HashMap<String, Bearer>> {
        self.0.known.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The same for a connection that stays open. A request finds a revocation as it reads or writes.
    pub(super) async fn confirm(&self, headers: &HeaderMap) -> Result<Bearer, Refusal> {
        let bearer = self.authenticate(headers).await?;
        self.0
            .books
            .read(Arc::clone(&bearer.actor))
            .await
            .map_err(|error| Refusal::of(error, headers))?;
        Ok(bearer)
    }
}

pub(super) fn refuse(message: impl Into<String>) -> Refusal {
    Refusal::new(StatusCode::UNAUTHORIZED, message)
}

fn refusal(error: jsonwebtoken::errors::Error) -> Refusal {
    match error.kind() {
        ErrorKind::ExpiredSignature => refuse("The token has expired."),
        ErrorKind::ImmatureSignature => refuse("The token is not valid yet."),
        ErrorKind::InvalidSignature | ErrorKind::InvalidAlgorithm => refuse(NOT_OURS),
        ErrorKind::InvalidAudience => refuse("The token is meant for another audience."),
        ErrorKind::InvalidIssuer => refuse("The token is from another issuer."),
        ErrorKind::MissingRequiredClaim(claim) => refuse(format!("The token lacks `{claim}`.")),
        _ => refuse("The token is not a JWT with `sub`, `company` and `exp`."),
    }
}

/// The claims of a token that one of the keys has signed.
fn decode(token: &str, keys: &[DecodingKey], validation: &Validation) -> Result<Value, Refusal> {
    let mut results = keys
        .iter()
        .map(|key| jsonwebtoken::decode::<Value>(token, key, validation));
    let signed = results.find(
        |result| !matches!(result, Err(error) if *error.kind() == ErrorKind::InvalidSignature),
    );
    Ok(signed
        .ok_or_else(|| refuse(NOT_OURS))?
        .map_err(refusal)?
        .claims)
}
