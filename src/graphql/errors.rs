//! Top-level errors. Each has a code, and an internal one shows a request id and nothing else.

use async_graphql::parser::types::Field;
use async_graphql::{ContextBase, ErrorExtensionValues, Pos, Positioned, ServerError};
use strum::{EnumIter, IntoStaticStr};

use super::scalars::ADVICE;
use crate::books::foundation::{Error, with_sources};

const INTERNAL_MESSAGE: &str = "Something went wrong on the server.";

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter, IntoStaticStr)]
#[strum(serialize_all = "SCREAMING_SNAKE_CASE")]
pub enum ErrorCode {
    Unauthenticated,
    Forbidden,
    BadUserInput,
    LimitExceeded,
    Internal,
}

impl ErrorCode {
    fn extensions(self) -> ErrorExtensionValues {
        let mut extensions = ErrorExtensionValues::default();
        extensions.set("code", <&str>::from(self));
        extensions
    }

    pub fn is_on(self, error: &ServerError) -> bool {
        let code = error
            .extensions
            .as_ref()
            .and_then(|extensions| extensions.get("code"));
        code == Some(&<&str>::from(self).into())
    }
}

/// Why a request was not run at all.
#[derive(Debug)]
pub struct RequestError(pub Box<ServerError>);

impl RequestError {
    pub fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        let mut error = ServerError::new(message, None);
        error.extensions = Some(code.extensions());
        Self(Box::new(error))
    }

    pub fn of(error: Error, request_id: &str) -> Self {
        let async_graphql::Error {
            message,
            extensions,
            ..
        } = error.into();
        let mut error = ServerError {
            extensions,
            ..ServerError::new(message, None)
        };
        complete(&mut error, request_id);
        Self(Box::new(error))
    }

    /// For a fault that will pass.
    pub fn retryable(cause: &str) -> Self {
        let mut error = Self::new(
            ErrorCode::Internal,
            format!("{cause} Try again shortly, with the same idempotencyKey for a mutation."),
        );
        error
            .0
            .extensions
            .get_or_insert_default()
            .set("retryable", true);
        error
    }

    pub fn at(mut self, positions: impl IntoIterator<Item = Pos>) -> Self {
        self.0.locations.extend(positions);
        self
    }
}

impl From<Error> for async_graphql::Error {
    fn from(error: Error) -> Self {
        let (code, message) = match &error {
            Error::Refused(_) | Error::BadFile(_) | Error::BadInput(_) => {
                (ErrorCode::BadUserInput, error.to_string())
            }
            Error::Forbidden(_) | Error::WrongToken(_) => (ErrorCode::Forbidden, error.to_string()),
            Error::UnknownCompany => (
                ErrorCode::Unauthenticated,
                "The token's company does not exist.".to_owned(),
            ),
            Error::Revoked => (ErrorCode::Unauthenticated, error.to_string()),
            Error::LimitExceeded(_) => (ErrorCode::LimitExceeded, error.to_string()),
            Error::Unavailable(cause) => {
                tracing::error!(cause = with_sources(cause), "the database is unavailable");
                let ServerError {
                    message,
                    extensions,
                    ..
                } = *RequestError::retryable("The database is unreachable, locked or full.").0;
                return Self {
                    message,
                    source: None,
                    extensions,
                };
            }
            Error::Internal(cause) => {
                tracing::error!(cause = with_sources(cause), "internal error");
                (ErrorCode::Internal, INTERNAL_MESSAGE.to_owned())
            }
        };
        Self {
            message,
            source: None,
            extensions: Some(code.extensions()),
        }
    }
}

/// Gives the library's own errors, which are all about the document or its variables, a code and
/// advice, and gives an internal error the request's id.
pub fn complete(error: &mut ServerError, request_id: &str) {
    if ErrorCode::Internal.is_on(error) {
        error.message = format!(
            "{} The server's log has the cause under the request id {request_id}.",
            error.message
        );
        error
            .extensions
            .get_or_insert_default()
            .set("requestId", request_id);
    }
    if error.extensions.is_none() {
        error.extensions = Some(ErrorCode::BadUserInput.extensions());
        let is_about = |scalar: &str| error.message.contains(&format!("type \"{scalar}\""));
        if let Some((_, advice)) = ADVICE.iter().find(|(scalar, _)| is_about(scalar)) {
            error.message = format!("{}. {advice}", error.message.trim_end_matches('.'));
        }
    }
}

pub fn is_retryable(error: &ServerError) -> bool {
    error
        .extensions
        .as_ref()
        .is_some_and(|extensions| extensions.get("retryable").is_some())
}

/// An error of the field that is being resolved, for a resolver that the library's macros did not write.
pub fn at_field<T>(
    ctx: &ContextBase<'_, T>,
    field: &Positioned<Field>,
    error: Error,
) -> ServerError {
    ctx.set_error_path(async_graphql::Error::from(error).into_server_error(field.pos))
}
