//! `POST /import/…`, with the file as the body. It answers with the report, or with the problems.

use std::sync::Arc;

use axum::Json;
use axum::body::Body;
use axum::extract::rejection::{PathRejection, QueryRejection};
use axum::extract::{Path, Query, State};
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};
use futures_util::TryStreamExt;
use serde_json::json;
use tokio::io::AsyncWriteExt;
use tokio::time::{Duration, timeout};

use super::refusal::Refusal;
use super::router::Shared;
use crate::books::foundation::Error;
use crate::books::import::{self, Subject};
use crate::files;

const MAX_MEGABYTES: usize = 200;
/// An upload that sends nothing for this long loses its turn.
const TIMEOUT: Duration = Duration::from_secs(60);

pub async fn upload(
    State(shared): State<Shared>,
    subject: Result<Path<Subject>, PathRejection>,
    options: Result<Query<files::import::Options>, QueryRejection>,
    headers: HeaderMap,
    body: Body,
) -> Result<Response, Refusal> {
    let actor = shared.admit(&headers).await?;
    let Path(subject) =
        subject.map_err(|cause| Refusal::new(StatusCode::NOT_FOUND, cause.body_text()))?;
    let Query(options) =
        options.map_err(|cause| Refusal::new(StatusCode::BAD_REQUEST, cause.body_text()))?;
    let currency = import::prepare(&shared.books, Arc::clone(&actor), subject)
        .await
        .map_err(|error| Refusal::of(error, &headers))?;
    let permit = shared.load.imports.take().await?;
    let file = receive(&headers, body).await?;

    // Its own task keeps its turn until it ends, even if the client hangs up.
    let imported = tokio::spawn(async move {
        let _permit = permit;
        let dry_run = options.dry_run;
        let file = tokio::task::spawn_blocking(move || {
            files::import::read(file, subject, &options, currency)
        });
        import::run(
            shared.books.write(actor),
            file.await.map_err(Error::internal)??,
            dry_run,
            Arc::new(|_, _| ()),
        )
        .await
    });
    match imported.await.map_err(Error::internal).flatten() {
        Ok(report) => Ok(Json(report).into_response()),
        Err(Error::BadFile(problems)) => Ok((
            StatusCode::UNPROCESSABLE_ENTITY,
            Json(json!({ "problems": problems })),
        )
            .into_response()),
        Err(error) => Err(Refusal::of(error, &headers)),
    }
}

async fn receive(headers: &HeaderMap, body: Body) -> Result<std::fs::File, Refusal> {
    let stated = |name: header::HeaderName| {
        headers
            .get(name)
            .and_then(|value| value.to_str().ok())
            .unwrap_or_default()
    };
    if stated(header::CONTENT_TYPE).starts_with("multipart/") {
        return Err(Refusal::new(
            StatusCode::UNSUPPORTED_MEDIA_TYPE,
            "Send the file itself as the body, not a form that holds it.",
        ));
    }
    let check = |bytes: usize| match bytes > MAX_MEGABYTES << 20 {
        true => Err(Refusal::new(
            StatusCode::PAYLOAD_TOO_LARGE,
            format!(
                "An import is at most {MAX_MEGABYTES} MB over HTTP. `mizan import` has no limit."
            ),
        )),
        false => Ok(()),
    };
    check(stated(header::CONTENT_LENGTH).parse().unwrap_or(0))?;
    let unwritable = |cause: std::io::Error| Refusal::of(Error::internal(cause), headers);
    let broken = || Refusal::new(StatusCode::BAD_REQUEST, "The upload broke off.");
    let mut file = tokio::fs::File::from_std(tempfile::tempfile().map_err(unwritable)?);
    let mut pieces = body.into_data_stream();
    let mut bytes = 0;
    while let Some(piece) = timeout(TIMEOUT, pieces.try_next())
        .await
        .map_err(|_| broken())?
        .map_err(|_| broken())?
    {
        bytes += piece.len();
        check(bytes)?;
        file.write_all(&piece).await.map_err(unwritable)?;
    }
    file.flush().await.map_err(unwritable)?;
    Ok(file.into_std().await)
}
