//! GraphQL over HTTP. The library's own handler runs mutations sent by GET and limits nothing.

use std::sync::Arc;
use std::time::Duration;

use async_graphql::{Value, Variables};
use async_graphql_axum::GraphQLResponse;
use axum::body::{self, Body};
use axum::extract::{Query, Request, State};
use axum::http::request::Parts;
use axum::http::{HeaderMap, HeaderValue, Method, StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde::Deserialize;
use serde_json::Map;

use super::negotiation::{self, MediaType};
use super::refusal::Refusal;
use super::router::{Shared, request_id};
use crate::books::foundation::Actor;
use crate::graphql::{Caller, ErrorCode, Prepared, is_retryable, size};

pub const MAX_BODY_BYTES: usize = 4 * 1024 * 1024;

type JsonObject = Map<String, serde_json::Value>;

/// A request's parameters. By GET, the two objects come as JSON text.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Parameters<Object> {
    query: String,
    operation_name: Option<String>,
    variables: Option<Object>,
    extensions: Option<Object>,
}

pub async fn answer(State(shared): State<Shared>, request: Request) -> Response {
    let (parts, body) = request.into_parts();
    let media_type = MediaType::accepted(&parts.headers);
    let result = run(&shared, &parts, body, media_type).await;
    shared.metrics.count_errors(
        result
            .as_ref()
            .map_or_else(|refusal| &refusal.errors, |response| &response.errors),
    );
    let mut response = match result {
        Ok(response) if response.errors.iter().any(is_retryable) => (
            StatusCode::SERVICE_UNAVAILABLE,
            [(header::RETRY_AFTER, "1")],
            GraphQLResponse::from(response),
        )
            .into_response(),
        Ok(response) => GraphQLResponse::from(response).into_response(),
        Err(refusal) => refusal.into_response(),
    };
    let headers = response.headers_mut();
    headers.insert(
        header::CONTENT_TYPE,
        HeaderValue::from_static(media_type.content_type()),
    );
    headers.insert(header::CACHE_CONTROL, HeaderValue::from_static("no-store"));
    response
}

async fn run(
    shared: &Shared,
    parts: &Parts,
    body: Body,
    media_type: MediaType,
) -> Result<async_graphql::Response, Refusal> {
    let actor = shared.admit(&parts.headers).await?;
    let mut permit = shared.load.requests.take().await?;
    let is_post = parts.method == Method::POST;
    let parameters = if is_post {
        from_body(parts, body).await?
    } else {
        from_query_string(parts)?
    };
    let variables = Variables::from_json(parameters.variables.unwrap_or_default().into());
    let operation_name = parameters
        .operation_name
        .as_deref()
        .filter(|name| !name.is_empty());
    let status = media_type.invalid_document_status();
    let prepared =
        Prepared::new(&parameters.query, operation_name, variables).map_err(|error| Refusal {
            status,
            errors: vec![*error.0],
        })?;
    if prepared.is_mutation && !is_post {
        return Err(Refusal::new(
            StatusCode::METHOD_NOT_ALLOWED,
            "Send a mutation by POST.",
        ));
    }

    if prepared.is_mutation {
        permit = shared.load.mutations.take_now()?;
    }
    let caller = caller(actor, &parts.headers);
    let is_mutation = prepared.is_mutation;
    let mut response = shared.api.execute(&shared.books, caller, prepared).await;
    drop(permit);
    // A token may be revoked between two mutations. The caller must still learn what was stored.
    let has_written = is_mutation
        && matches!(&response.data, Value::Object(results) if results.values().any(|result| *result != Value::Null));
    if !has_written
        && let Some(index) = response
            .errors
            .iter()
            .position(|error| ErrorCode::Unauthenticated.is_on(error))
    {
        return Err(Refusal {
            status: StatusCode::UNAUTHORIZED,
            errors: vec![response.errors.swap_remove(index)],
        });
    }
    // An error with no path comes from validation, before any field ran.
    if response.data == Value::Null
        && response
            .errors
            .iter()
            .all(|error| error.path.is_empty() && !is_retryable(error))
    {
        return Err(Refusal {
            status,
            errors: response.errors,
        });
    }
    Ok(response)
}

pub(super) fn caller(actor: Arc<Actor>, headers: &HeaderMap) -> Caller {
    Caller {
        actor,
        language: negotiation::language(headers),
        request_id: request_id(headers).to_owned(),
    }
}

async fn from_body(parts: &Parts, body: Body) -> Result<Parameters<JsonObject>, Refusal> {
    let content_type = parts
        .headers
        .get(header::CONTENT_TYPE)
        .and_then(|value| value.to_str().ok());
    let essence = content_type
        .and_then(|value| value.split(';').next())
        .unwrap_or_default();
    if !essence.trim().eq_ignore_ascii_case("application/json") {
        return Err(Refusal::new(
            StatusCode::UNSUPPORTED_MEDIA_TYPE,
            "Send the request as application/json.",
        ));
    }
    let too_large = |_| {
        Refusal::new(
            StatusCode::PAYLOAD_TOO_LARGE,
            "A request's body is at most 4 MB.",
        )
    };
    let too_slow = |_| {
        Refusal::new(
            StatusCode::REQUEST_TIMEOUT,
            "A request's body must arrive within 20 seconds.",
        )
    };
    let bytes = tokio::time::timeout(
        Duration::from_secs(20),
        body::to_bytes(body, MAX_BODY_BYTES),
    )
    .await
    .map_err(too_slow)?
    .map_err(too_large)?;
    if bytes.trim_ascii_start().starts_with(b"[") {
        return Err(malformed("batches are not served, so send one JSON object"));
    }
    size::of_json(&bytes).map_err(|error| Refusal {
        status: StatusCode::PAYLOAD_TOO_LARGE,
        errors: vec![*error.0],
    })?;
    serde_json::from_slice(&bytes).map_err(malformed)
}

fn from_query_string(parts: &Parts) -> Result<Parameters<JsonObject>, Refusal> {
    let Query(given) = Query::<Parameters<String>>::try_from_uri(&parts.uri).map_err(malformed)?;
    let object = |text: Option<String>| match text.filter(|text| !text.is_empty()) {
        Some(text) => serde_json::from_str(&text).map_err(malformed),
        None => Ok(None),
    };
    Ok(Parameters {
        query: given.query,
        operation_name: given.operation_name,
        variables: object(given.variables)?,
        extensions: object(given.extensions)?,
    })
}

fn malformed(cause: impl std::fmt::Display) -> Refusal {
    Refusal::new(
        StatusCode::BAD_REQUEST,
        format!("This is not a GraphQL request: {cause}."),
    )
}
