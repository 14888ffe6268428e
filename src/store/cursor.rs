//! Keyset cursors: the sort key of a row, valid only for the list and company it came from.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use chrono::NaiveDate;
use serde::{Deserialize, Serialize};
use values::id::RecordId;

use super::{Error, Result};

/// One part of a sort key.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum KeyPart {
    #[serde(rename = "n")]
    Number(i64),
    #[serde(rename = "d")]
    Date(NaiveDate),
    #[serde(rename = "t")]
    Text(String),
}

impl KeyPart {
    pub fn id(id: impl RecordId) -> Self {
        Self::Number(id.stored())
    }
}

pub type Key = Vec<KeyPart>;

pub fn encode(scope: &str, key: &Key) -> String {
    URL_SAFE_NO_PAD.encode(serde_json::json!([scope, key]).to_string())
}

pub fn decode(scope: &str, cursor: &str) -> Result<Key> {
    let json = URL_SAFE_NO_PAD.decode(cursor).unwrap_or_default();
    match serde_json::from_slice::<(String, Key)>(&json) {
        Ok((its_scope, key)) if its_scope == scope => Ok(key),
        _ => Err(invalid()),
    }
}

pub fn invalid() -> Error {
    Error::BadPage("The cursor is not one of this list in this order.".to_owned())
}
