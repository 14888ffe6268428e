//! A request that was not run, as an HTTP response with a GraphQL error in it.

use async_graphql::ServerError;
use axum::Json;
use axum::http::{HeaderMap, HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde_json::json;

use super::router::request_id;
use crate::books::foundation::Error;
use crate::graphql::{ErrorCode, RequestError};

pub struct Refusal {
    pub status: StatusCode,
    pub errors: Vec<ServerError>,
}

impl Refusal {
    pub fn new(status: StatusCode, message: impl Into<String>) -> Self {
        let code = match status {
            StatusCode::UNAUTHORIZED => ErrorCode::Unauthenticated,
            StatusCode::PAYLOAD_TOO_LARGE | StatusCode::TOO_MANY_REQUESTS => {
                ErrorCode::LimitExceeded
            }
            _ => ErrorCode::BadUserInput,
        };
        Self {
            status,
            errors: vec![*RequestError::new(code, message).0],
        }
    }

    /// For a fault that will pass.
    pub fn busy(cause: &str) -> Self {
        Self {
            status: StatusCode::SERVICE_UNAVAILABLE,
            errors: vec![*RequestError::retryable(cause).0],
        }
    }

    /// For a route outside GraphQL that the books refused.
    pub fn of(error: Error, headers: &HeaderMap) -> Self {
        let status = match error {
            Error::Refused(_) | Error::BadFile(_) => StatusCode::UNPROCESSABLE_ENTITY,
            Error::BadInput(_) | Error::LimitExceeded(_) => StatusCode::BAD_REQUEST,
            Error::Forbidden(_) | Error::WrongToken(_) => StatusCode::FORBIDDEN,
            Error::UnknownCompany | Error::Revoked => StatusCode::UNAUTHORIZED,
            Error::Unavailable(_) => StatusCode::SERVICE_UNAVAILABLE,
            Error::Internal(_) => StatusCode::INTERNAL_SERVER_ERROR,
        };
        Self {
            status,
            errors: vec![*RequestError::of(error, request_id(headers)).0],
        }
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let mut response = (self.status, Json(json!({ "errors": self.errors }))).into_response();
        let hint = match self.status {
            StatusCode::UNAUTHORIZED => Some((header::WWW_AUTHENTICATE, "Bearer")),
            StatusCode::TOO_MANY_REQUESTS | StatusCode::SERVICE_UNAVAILABLE => {
                Some((header::RETRY_AFTER, "1"))
            }
            StatusCode::METHOD_NOT_ALLOWED => Some((header::ALLOW, "POST")),
            _ => None,
        };
        response
            .headers_mut()
            .extend(hint.map(|(name, value)| (name, HeaderValue::from_static(value))));
        response
    }
}
