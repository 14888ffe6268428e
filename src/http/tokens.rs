//! Bearer tokens: JWTs that Mizan signs with HS256.

use std::sync::Arc;
use std::time::Duration;

use anyhow::ensure;
use axum::http::{HeaderMap, StatusCode, header};
use jsonwebtoken::errors::ErrorKind;
use jsonwebtoken::{Algorithm, DecodingKey, EncodingKey, Header, Validation};
use serde::{Deserialize, Serialize};

use super::refusal::Refusal;
use super::secret;
use crate::books::foundation::Actor;
use crate::store::Location;
use crate::values::id::Id;

const MAX_NAME_LENGTH: usize = 255;

#[derive(Serialize, Deserialize)]
struct Claims {
    sub: String,
    company: String,
    exp: u64,
    #[serde(default)]
    permissions: Vec<String>,
    /// OAuth's form: permissions with spaces between them.
    #[serde(skip_serializing_if = "Option::is_none")]
    scope: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<String>,
}

/// Whoever holds a valid token.
pub struct Bearer {
    pub actor: Arc<Actor>,
    /// In seconds since 1970.
    pub expires_at: u64,
}

/// What a new token allows.
pub struct Grant {
    pub company: i64,
    pub user: String,
    pub permissions: Vec<String>,
    pub lifetime: Duration,
}

#[derive(Clone)]
pub struct Tokens(Arc<Keys>);

struct Keys {
    encoding: EncodingKey,
    decoding: DecodingKey,
    validation: Validation,
}

impl Tokens {
    pub fn new(configured_secret: Option<&str>, location: &Location) -> anyhow::Result<Self> {
        let secret = secret::resolve(configured_secret, location)?;
        let mut validation = Validation::new(Algorithm::HS256);
        validation.validate_nbf = true;
        validation.leeway = 0;
        validation.set_required_spec_claims(&["exp", "sub"]);
        Ok(Self(Arc::new(Keys {
            encoding: EncodingKey::from_secret(secret.as_bytes())?,
            decoding: DecodingKey::from_secret(secret.as_bytes())?,
            validation,
        })))
    }

    pub fn sign(&self, grant: Grant) -> anyhow::Result<String> {
        ensure!(
            is_name(&grant.user),
            "a user's name is 1 to {MAX_NAME_LENGTH} characters on one line"
        );
        let claims = Claims {
            sub: grant.user,
            company: Id::of_company(grant.company).to_string(),
            exp: jsonwebtoken::get_current_timestamp().saturating_add(grant.lifetime.as_secs()),
            permissions: grant.permissions,
            scope: None,
            name: None,
        };
        Ok(jsonwebtoken::encode(
            &Header::new(Algorithm::HS256),
            &claims,
            &self.0.encoding,
        )?)
    }

    pub(super) async fn authenticate(&self, headers: &HeaderMap) -> Result<Bearer, Refusal> {
        self.accept(
            headers
                .get(header::AUTHORIZATION)
                .and_then(|value| value.to_str().ok()),
        )
        .await
    }

    /// Checks the value of an `Authorization` header.
    pub(super) async fn accept(&self, authorization: Option<&str>) -> Result<Bearer, Refusal> {
        let refuse = |message: &str| Refusal::new(StatusCode::UNAUTHORIZED, message);
        let token = authorization
            .and_then(|value| value.split_once(' '))
            .and_then(|(scheme, token)| {
                scheme
                    .eq_ignore_ascii_case("bearer")
                    .then_some(token.trim())
            })
            .ok_or_else(|| {
                refuse("Send `Authorization: Bearer <token>`. `mizan token create` makes a token.")
            })?;
        let decoded = jsonwebtoken::decode::<Claims>(token, &self.0.decoding, &self.0.validation);
        let decoded = decoded.map_err(|error| match error.kind() {
            ErrorKind::ExpiredSignature => refuse("The token has expired."),
            ErrorKind::ImmatureSignature => refuse("The token is not valid yet."),
            ErrorKind::InvalidSignature | ErrorKind::InvalidAlgorithm => {
                refuse("The token was not signed by this server.")
            }
            ErrorKind::InvalidAudience => refuse("The token is meant for another audience."),
            _ => refuse("The token is not a JWT with `sub`, `company` and `exp`."),
        })?;
        let Claims {
            sub,
            company,
            mut permissions,
            scope,
            name,
            exp,
        } = decoded.claims;
        let company = Id::parse_company(&company)
            .ok_or_else(|| refuse("The token's `company` is not a company's id."))?;
        if !is_name(&sub) {
            return Err(refuse(
                "The token's `sub` is blank, too long or not one line.",
            ));
        }
        permissions.extend(
            scope
                .iter()
                .flat_map(|scope| scope.split_whitespace())
                .map(str::to_owned),
        );
        let actor = Actor::new(
            company,
            sub,
            name.filter(|name| is_name(name)),
            &permissions,
        );
        Ok(Bearer {
            actor: Arc::new(actor),
            expires_at: exp,
        })
    }
}

fn is_name(text: &str) -> bool {
    !text.trim().is_empty()
        && text.chars().count() <= MAX_NAME_LENGTH
        && !text.contains(char::is_control)
}
