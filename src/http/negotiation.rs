//! Chooses a response's media type and language from the request's headers.

use axum::http::{HeaderMap, HeaderName, StatusCode, header};
use values::text::Language;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MediaType {
    Json,
    GraphqlResponse,
}

impl MediaType {
    pub fn accepted(headers: &HeaderMap) -> Self {
        let known = preferences(headers, header::ACCEPT)
            .into_iter()
            .find_map(|name| match name.as_str() {
                "application/graphql-response+json" => Some(Self::GraphqlResponse),
                "application/json" => Some(Self::Json),
                _ => None,
            });
        known.unwrap_or(Self::Json)
    }

    pub fn content_type(self) -> &'static str {
        match self {
            Self::Json => "application/json; charset=utf-8",
            Self::GraphqlResponse => "application/graphql-response+json; charset=utf-8",
        }
    }

    /// The status for a document that cannot be run. Clients of plain JSON read errors only from a 200.
    pub fn invalid_document_status(self) -> StatusCode {
        match self {
            Self::Json => StatusCode::OK,
            Self::GraphqlResponse => StatusCode::BAD_REQUEST,
        }
    }
}

pub fn language(headers: &HeaderMap) -> Language {
    let known = preferences(headers, header::ACCEPT_LANGUAGE)
        .into_iter()
        .find_map(|tag| match tag.split('-').next() {
            Some("ar") => Some(Language::Arabic),
            Some("en") => Some(Language::English),
            _ => None,
        });
    known.unwrap_or_default()
}

/// The items of a header such as `ar-KW, en;q=0.8`, in lower case, most wanted first.
fn preferences(headers: &HeaderMap, name: HeaderName) -> Vec<String> {
    let values = headers
        .get_all(name)
        .into_iter()
        .filter_map(|value| value.to_str().ok());
    let weighed = values.flat_map(|value| value.split(',')).map(|item| {
        let mut parts = item.split(';').map(str::trim);
        let name = parts.next().unwrap_or_default().to_ascii_lowercase();
        let weight = parts
            .find_map(|part| part.strip_prefix("q="))
            .and_then(values::decimal::parse);
        (weight.unwrap_or(rust_decimal::Decimal::ONE), name)
    });
    let mut wanted: Vec<_> = weighed.filter(|(weight, _)| !weight.is_zero()).collect();
    wanted.sort_by_key(|(weight, _)| std::cmp::Reverse(*weight));
    wanted.into_iter().map(|(_, name)| name).collect()
}
