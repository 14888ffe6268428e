//! The routes, and what wraps them all: request ids, logs, metrics, CORS and compression.

use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, bail};
use axum::extract::{Request, State};
use axum::http::{HeaderMap, HeaderName, HeaderValue, Method, StatusCode, Uri, header};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router, middleware};
use serde_json::json;
use tokio::sync::watch;
use tower_http::catch_panic::CatchPanicLayer;
use tower_http::compression::CompressionLayer;
use tower_http::cors::{AllowOrigin, CorsLayer};
use tower_http::request_id::{MakeRequestUuid, PropagateRequestIdLayer, SetRequestIdLayer};
use tower_http::trace::{DefaultOnResponse, TraceLayer};
use tower_http::{CompressionLevel, LatencyUnit};
use tracing::Level;

use super::load::Load;
use super::metrics::{self, Metrics};
use super::refusal::Refusal;
use super::{Settings, Tokens, export, graphiql, import, socket, transport};
use crate::books::foundation::{Actor, Books};
use crate::graphql::Api;

pub const REQUEST_ID: HeaderName = HeaderName::from_static("x-request-id");

#[derive(Clone)]
pub struct Shared {
    pub books: Books,
    pub tokens: Tokens,
    pub api: Api,
    pub load: Arc<Load>,
    pub metrics: Arc<Metrics>,
    /// Becomes true when the server begins to stop.
    pub stopping: watch::Receiver<bool>,
}

impl Shared {
    /// Who sends a request, unless their token is bad or past its rate.
    pub async fn admit(&self, headers: &HeaderMap) -> Result<Arc<Actor>, Refusal> {
        let bearer = self.tokens.authenticate(headers).await?;
        self.load.count(&bearer)?;
        Ok(bearer.actor)
    }
}

pub fn build(
    books: Books,
    tokens: Tokens,
    settings: &Settings,
    stopping: watch::Receiver<bool>,
) -> anyhow::Result<Router> {
    // The path alone is logged: a query string may hold a company's figures.
    let span = |request: &Request| {
        let id = request_id(request.headers());
        tracing::info_span!("request", request_id = id, method = %request.method(), path = request.uri().path())
    };
    let finished = DefaultOnResponse::new()
        .level(Level::INFO)
        .latency_unit(LatencyUnit::Micros);
    let metrics = Arc::new(Metrics::new());
    Ok(Router::new()
        .route(
            "/graphql",
            get(socket::upgrade_or_answer).post(transport::answer),
        )
        .route("/export/{file}", get(export::download))
        .route("/import/{subject}", post(import::upload))
        .route("/health", get(health))
        .route("/metrics", get(metrics::show))
        .with_state(Shared {
            books,
            tokens,
            api: Api::new(settings.load.query_timeout()),
            load: Arc::new(Load::new(&settings.load)),
            metrics: Arc::clone(&metrics),
            stopping,
        })
        .merge(graphiql::routes(settings.graphiql_assets.as_deref())?)
        .layer(CatchPanicLayer::new())
        .layer(middleware::from_fn_with_state(metrics, metrics::time))
        .layer(CompressionLayer::new().quality(CompressionLevel::Fastest))
        .layer(cors(&settings.cors_origins)?)
        .layer(
            TraceLayer::new_for_http()
                .make_span_with(span)
                .on_response(finished),
        )
        .layer(PropagateRequestIdLayer::new(REQUEST_ID))
        .layer(SetRequestIdLayer::new(REQUEST_ID, MakeRequestUuid)))
}

async fn health(State(shared): State<Shared>) -> Response {
    let answer = tokio::time::timeout(Duration::from_secs(2), shared.books.database.ping()).await;
    match answer
        .map_err(anyhow::Error::from)
        .and_then(|answer| Ok(answer?))
    {
        Ok(()) => Json(json!({ "status": "ok" })).into_response(),
        Err(cause) => {
            tracing::error!(%cause, "the database does not answer");
            (
                StatusCode::SERVICE_UNAVAILABLE,
                Json(json!({ "status": "database unavailable" })),
            )
                .into_response()
        }
    }
}

fn cors(origins: &[String]) -> anyhow::Result<CorsLayer> {
    let allowed = match origins.iter().any(|origin| origin == "*") {
        true => AllowOrigin::any(),
        false => AllowOrigin::list(
            origins
                .iter()
                .map(|text| origin(text))
                .collect::<anyhow::Result<Vec<_>>>()?,
        ),
    };
    Ok(CorsLayer::new()
        .allow_origin(allowed)
        .allow_methods([Method::GET, Method::POST])
        // Clients add headers of their own, and none of them carries authority but the token.
        .allow_headers(tower_http::cors::AllowHeaders::mirror_request())
        .expose_headers([
            REQUEST_ID,
            export::KNOWN_AT,
            export::CURSOR,
            header::WWW_AUTHENTICATE,
            header::CONTENT_DISPOSITION,
            header::RETRY_AFTER,
        ])
        .max_age(Duration::from_secs(3600)))
}

/// A browser sends an origin with no path, and one that is written otherwise would never match.
fn origin(text: &str) -> anyhow::Result<HeaderValue> {
    let text = text.trim().trim_end_matches('/');
    let is_origin = |uri: Uri| uri.scheme().is_some() && uri.path() == "/" && uri.query().is_none();
    if !text.parse().is_ok_and(is_origin) {
        bail!("{text} is not an origin, such as https://app.example.com");
    }
    text.to_ascii_lowercase()
        .parse()
        .with_context(|| format!("{text} is not an origin"))
}

pub fn request_id(headers: &HeaderMap) -> &str {
    headers
        .get(REQUEST_ID)
        .and_then(|id| id.to_str().ok())
        .unwrap_or_default()
}
