//! Bearer tokens: JWTs that Mizan signs with HS256, or that an identity provider signs.

use std::sync::Arc;
use std::time::Duration;

use anyhow::ensure;
use axum::http::{HeaderMap, StatusCode, header};
use entity::token;
use jsonwebtoken::errors::ErrorKind;
use jsonwebtoken::{Algorithm, DecodingKey, EncodingKey, Header, Validation};
use serde_json::{Value, json};

use super::provider::{ClaimNames, Provider};
use super::refusal::Refusal;
use super::secret::Secrets;
use crate::books::company::tokens;
use crate::books::foundation::{Actor, Books, Error};
use crate::values::id::Id;

const MAX_NAME_LENGTH: usize = 255;
const NOT_OURS: &str = "The token was not signed by this server or its identity provider.";

/// Whoever holds a valid token.
pub struct Bearer {
    pub actor: Arc<Actor>,
    /// In seconds since 1970.
    pub expires_at: u64,
    /// What the token's signature covers, which tells it from any other.
    pub key: String,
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
}

impl Tokens {
    pub fn new(books: Books, secrets: Secrets, provider: Option<Provider>) -> anyhow::Result<Self> {
        let mut validation = Validation::new(Algorithm::HS256);
        (validation.validate_nbf, validation.leeway) = (true, 0);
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
        ensure!(
            is_name(&user),
            "a user's name is 1 to {MAX_NAME_LENGTH} characters on one line"
        );
        let id = format!("{:016x}", getrandom::u64().map_err(anyhow::Error::msg)?);
        let expires = jsonwebtoken::get_current_timestamp().saturating_add(lifetime.as_secs());
        let claims = json!({ "sub": user, "company": Id::of_company(issuer.company).to_string(), "exp": expires, "jti": id, "permissions": permissions });
        let expires_at = i64::try_from(expires)
            .unwrap_or(i64::MAX)
            .saturating_mul(1_000_000);
        let record = token::Model {
            id,
            subject: user,
            permissions: permissions.join(" "),
            expires_at,
            ..Default::default()
        };
        tokens::record(self.0.books.call(issuer), record).await?;
        Ok(jsonwebtoken::encode(
            &Header::new(Algorithm::HS256),
            &claims,
            &self.0.encoding,
        )?)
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
            return bearer(
                token,
                &decode(token, &[key], &validation)?,
                &provider.claims,
            );
        }
        let claims = decode(token, &self.0.decoding, &self.0.validation)?;
        let bearer = bearer(token, &claims, &self.0.claims)?;
        if let Some(id) = claims["jti"].as_str().filter(|id| is_name(id)) {
            let is_revoked = tokens::is_revoked(&self.0.books, bearer.actor.company, id).await;
            if is_revoked.map_err(|error: Error| Refusal::of(error, headers))? {
                return Err(refuse("The token has been revoked."));
            }
        }
        Ok(bearer)
    }
}

fn refuse(message: impl Into<String>) -> Refusal {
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

fn bearer(token: &str, claims: &Value, names: &ClaimNames) -> Result<Bearer, Refusal> {
    let claim = |name: &str| {
        claims
            .get(name)
            .unwrap_or_else(|| name.split('.').fold(claims, |inner, part| &inner[part]))
    };
    let text = |name: &str| {
        claim(name)
            .as_str()
            .filter(|text| is_name(text))
            .map(str::to_owned)
    };
    let company = text(&names.company_claim).and_then(|id| Id::parse_company(&id));
    let company = company.ok_or_else(|| {
        refuse(format!(
            "The token's `{}` is not a company's id.",
            names.company_claim
        ))
    })?;
    let user = text(&names.user_claim).ok_or_else(|| {
        refuse(format!(
            "The token's `{}` is blank, too long or not one line.",
            names.user_claim
        ))
    })?;
    // Each is a list, or as in OAuth a text with spaces between its items.
    let lists = names
        .permissions_claim
        .as_deref()
        .map_or(vec!["permissions", "scope"], |name| vec![name]);
    let items = lists.into_iter().map(claim).flat_map(|list| {
        list.as_array()
            .map_or(std::slice::from_ref(list), Vec::as_slice)
    });
    let permissions: Vec<String> = items
        .filter_map(Value::as_str)
        .flat_map(str::split_whitespace)
        .map(str::to_owned)
        .collect();
    Ok(Bearer {
        actor: Arc::new(Actor::new(
            company,
            user,
            text(&names.name_claim),
            &permissions,
        )),
        expires_at: claims["exp"].as_u64().unwrap_or(0),
        key: token.rsplit_once('.').unwrap_or_default().0.to_owned(),
    })
}

fn is_name(text: &str) -> bool {
    !text.trim().is_empty()
        && text.chars().count() <= MAX_NAME_LENGTH
        && !text.contains(char::is_control)
}
