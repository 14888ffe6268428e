//! `GET /export/…`. A failure before the first byte has its own status, and a later one breaks off the
//! response, so that no client takes a part for the whole.

use std::collections::BTreeMap;

use axum::body::Body;
use axum::extract::{Path, Query, State};
use axum::http::{HeaderMap, HeaderName, StatusCode, header};
use axum::response::{AppendHeaders, IntoResponse, Response};
use futures_util::{StreamExt, TryStreamExt, stream};

use super::negotiation;
use super::refusal::Refusal;
use super::router::Shared;
use crate::books::changes;
use crate::books::foundation::{Error, with_sources};
use crate::files::export::Export;

pub const KNOWN_AT: HeaderName = HeaderName::from_static("mizan-known-at");
pub const CURSOR: HeaderName = HeaderName::from_static("mizan-change-cursor");

pub async fn download(
    State(shared): State<Shared>,
    Path(file): Path<String>,
    Query(parameters): Query<BTreeMap<String, String>>,
    headers: HeaderMap,
) -> Result<Response, Refusal> {
    let actor = shared.admit(&headers).await?;
    let refuse = |error: Error| Refusal::of(error, &headers);
    let export = Export::named(&file, parameters, negotiation::language(&headers));
    let export = export.map_err(|error| Refusal {
        status: StatusCode::NOT_FOUND,
        ..refuse(error)
    })?;
    let permit = shared.load.exports.take().await?;

    let snapshot = shared.books.read(actor).await.map_err(refuse)?;
    let mut about = vec![
        (header::CONTENT_TYPE, export.format.media_type().to_owned()),
        (
            header::CONTENT_DISPOSITION,
            format!("attachment; filename=\"{file}\""),
        ),
        (header::CACHE_CONTROL, "no-store".to_owned()),
        (KNOWN_AT, snapshot.instant(export.known_at()).to_string()),
    ];
    about.extend(
        changes::latest_cursor(&snapshot)
            .ok()
            .filter(|_| export.known_at().is_none())
            .map(|cursor| (CURSOR, cursor)),
    );
    let mut pieces = export.start(snapshot, permit).boxed();
    let first = pieces.try_next().await.map_err(refuse)?;
    let rest = pieces
        .inspect_err(|cause| tracing::error!(cause = with_sources(cause), "an export broke off"));
    Ok((
        AppendHeaders(about),
        Body::from_stream(stream::iter(first.map(Ok)).chain(rest)),
    )
        .into_response())
}
