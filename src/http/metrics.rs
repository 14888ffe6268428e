//! `GET /metrics`, for Prometheus. No label holds anything that a client chose, so the series stay few.

use std::sync::Arc;
use std::time::Instant;

use async_graphql::ServerError;
use axum::extract::{MatchedPath, Request, State};
use axum::http::{HeaderMap, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use prometheus_client::encoding::text;
use prometheus_client::metrics::counter::{ConstCounter, Counter};
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::Gauge;
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};
use prometheus_client::registry::{Registry, Unit};
use strum::IntoEnumIterator;

use super::refusal::Refusal;
use super::router::Shared;
use crate::books::foundation::Error;
use crate::graphql::ErrorCode;

const MEDIA_TYPE: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

type Labels = Vec<(&'static str, String)>;

pub struct Metrics {
    requests: Family<Labels, Histogram>,
    errors: Family<Labels, Counter>,
}

impl Metrics {
    pub fn new() -> Self {
        Self {
            // From a millisecond to half a minute.
            requests: Family::new_with_constructor(|| {
                Histogram::new(exponential_buckets(0.001, 2.0, 16))
            }),
            errors: Family::default(),
        }
    }

    /// Counts a response once for each code among its errors.
    pub fn count_errors(&self, errors: &[ServerError]) {
        for code in ErrorCode::iter().filter(|code| errors.iter().any(|error| code.is_on(error))) {
            self.errors
                .get_or_create(&vec![("code", <&str>::from(code).to_owned())])
                .inc();
        }
    }
}

pub async fn time(State(metrics): State<Arc<Metrics>>, request: Request, next: Next) -> Response {
    let route = request
        .extensions()
        .get::<MatchedPath>()
        .map_or("other", MatchedPath::as_str)
        .to_owned();
    let start = Instant::now();
    let response = next.run(request).await;
    let labels = vec![
        ("route", route),
        ("status", response.status().as_str().to_owned()),
    ];
    metrics
        .requests
        .get_or_create(&labels)
        .observe(start.elapsed().as_secs_f64());
    response
}

pub async fn show(State(shared): State<Shared>, headers: HeaderMap) -> Result<Response, Refusal> {
    let refuse = |error: Error| Refusal::of(error, &headers);
    shared
        .admit(&headers)
        .await?
        .require_operator()
        .map_err(refuse)?;

    let under_way: Family<Labels, Gauge> = Family::default();
    for (kind, count) in shared.load.under_way() {
        under_way
            .get_or_create(&vec![("kind", kind.to_lowercase())])
            .set(count);
    }
    let metrics = &shared.metrics;
    let statements = shared.books.database.statement_count();
    let mut registry = Registry::with_prefix("mizan");
    registry.register_with_unit(
        "http_request_duration",
        "The time until a response begins",
        Unit::Seconds,
        metrics.requests.clone(),
    );
    registry.register(
        "graphql_errors",
        "HTTP responses with a top-level error of this code",
        metrics.errors.clone(),
    );
    registry.register(
        "sql_statements",
        "SQL statements run",
        ConstCounter::new(statements),
    );
    registry.register("under_way", "What holds a turn now", under_way);

    let mut body = String::new();
    text::encode(&mut body, &registry).map_err(|cause| refuse(Error::internal(cause)))?;
    Ok(([(header::CONTENT_TYPE, MEDIA_TYPE)], body).into_response())
}
