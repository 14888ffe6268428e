//! GraphQL over a WebSocket, with the protocol `graphql-transport-ws`. A socket lasts no longer than
//! its token.

use std::sync::{Arc, OnceLock};
use std::time::Duration;

use async_graphql::async_trait::async_trait;
use async_graphql::{Data, Executor};
use async_graphql_axum::{GraphQLProtocol, GraphQLWebSocket};
use axum::extract::ws::{CloseFrame, Message, WebSocket, close_code};
use axum::extract::{FromRequestParts, Request, State, WebSocketUpgrade};
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};
use futures_util::stream::{self, BoxStream};
use futures_util::{SinkExt, StreamExt};
use serde_json::Value;
use tokio::sync::{Semaphore, oneshot};
use tokio::time::{sleep, timeout};
use tracing::Instrument;

use super::refusal::Refusal;
use super::router::Shared;
use super::tokens::Bearer;
use super::transport::{self, MAX_BODY_BYTES};
use crate::graphql::{Caller, ErrorCode, Prepared, RequestError};

const PROTOCOL: &str = "graphql-transport-ws";
const MAX_OPERATIONS: usize = 100;
const TIME_TO_SIGN_IN: Duration = Duration::from_secs(10);

/// The protocol's own close codes.
const FORBIDDEN: u16 = 4403;
const NO_INITIALISATION: u16 = 4408;

pub async fn upgrade_or_answer(State(shared): State<Shared>, request: Request) -> Response {
    let (mut parts, body) = request.into_parts();
    let Ok(upgrade) = WebSocketUpgrade::from_request_parts(&mut parts, &()).await else {
        return transport::answer(State(shared), Request::from_parts(parts, body)).await;
    };
    let permit = match shared.load.sockets.take_now() {
        Ok(permit) => permit,
        Err(refusal) => return refusal.into_response(),
    };
    let upgrade = upgrade
        .protocols([PROTOCOL])
        .max_message_size(MAX_BODY_BYTES)
        .read_buffer_size(4096);
    // The library takes the first protocol that it knows, and also knows an older one.
    parts.headers.insert(
        header::SEC_WEBSOCKET_PROTOCOL,
        header::HeaderValue::from_static(PROTOCOL),
    );
    match GraphQLProtocol::from_request_parts(&mut parts, &()).await {
        Ok(protocol) if upgrade.selected_protocol().is_some() => {
            let span = tracing::Span::current();
            upgrade.on_upgrade(move |socket| async move {
                serve(shared, parts.headers, socket, protocol)
                    .instrument(span)
                    .await;
                drop(permit);
            })
        }
        _ => Refusal::new(
            StatusCode::BAD_REQUEST,
            format!("Ask for the WebSocket protocol {PROTOCOL}."),
        )
        .into_response(),
    }
}

async fn serve(shared: Shared, headers: HeaderMap, socket: WebSocket, protocol: GraphQLProtocol) {
    let (mut sink, source) = socket.split();
    let session = Session {
        shared: shared.clone(),
        caller: Arc::default(),
        operations: Arc::new(Semaphore::new(MAX_OPERATIONS)),
    };
    let (greet, greeting) = oneshot::channel();
    let (admit, admitted) = oneshot::channel();
    let serving = GraphQLWebSocket::new_with_pair(&mut sink, source, session.clone(), protocol)
        .on_connection_init(|payload| async {
            _ = greet.send(payload);
            admitted
                .await
                .map(|()| Data::default())
                .map_err(|_| async_graphql::Error::new("Forbidden"))
        });
    let mut stopping = shared.stopping.clone();
    let (code, reason) = tokio::select! {
        biased;
        end = session.guard(headers, greeting, admit) => end,
        _ = stopping.wait_for(|is_stopping| *is_stopping) => (close_code::RESTART, "The server is stopping.".to_owned()),
        () = serving.serve() => return,
    };
    let goodbye = Message::Close(Some(CloseFrame {
        code,
        reason: reason.into(),
    }));
    _ = timeout(TIME_TO_SIGN_IN, sink.send(goodbye)).await;
}

#[derive(Clone)]
struct Session {
    shared: Shared,
    caller: Arc<OnceLock<(Caller, Bearer)>>,
    operations: Arc<Semaphore>,
}

impl Session {
    /// Admits the client, and ends with the reason to close its socket.
    async fn guard(
        &self,
        mut headers: HeaderMap,
        greeting: oneshot::Receiver<Value>,
        admit: oneshot::Sender<()>,
    ) -> (u16, String) {
        let Ok(Ok(payload)) = timeout(TIME_TO_SIGN_IN, greeting).await else {
            return (NO_INITIALISATION, "Send connection_init first.".to_owned());
        };
        // A browser cannot set a socket's headers, so clients put them in the payload, or in its `headers`.
        for (name, value) in [&payload, &payload["headers"]]
            .into_iter()
            .filter_map(Value::as_object)
            .flatten()
        {
            let known = [header::AUTHORIZATION, header::ACCEPT_LANGUAGE]
                .into_iter()
                .find(|known| name.eq_ignore_ascii_case(known.as_str()));
            headers.extend(known.zip(value.as_str().and_then(|value| value.parse().ok())));
        }
        let mut admit = Some(admit);
        loop {
            let bearer = match self.shared.tokens.confirm(&headers).await {
                Ok(bearer) => bearer,
                Err(refusal) if refusal.status.is_server_error() => {
                    return (close_code::AGAIN, "Try again shortly.".to_owned());
                }
                Err(refusal) => {
                    return (
                        FORBIDDEN,
                        refusal
                            .errors
                            .into_iter()
                            .map(|error| error.message)
                            .collect(),
                    );
                }
            };
            let seconds_left = bearer
                .expires_at
                .saturating_sub(jsonwebtoken::get_current_timestamp());
            self.caller.get_or_init(|| {
                (
                    transport::caller(Arc::clone(&bearer.actor), &headers),
                    bearer,
                )
            });
            admit.take().map(|admit| admit.send(()));
            sleep(Duration::from_secs(seconds_left.clamp(1, 5))).await;
        }
    }

    fn start(
        &self,
        request: async_graphql::Request,
    ) -> Result<BoxStream<'static, async_graphql::Response>, RequestError> {
        let too_many = |_| {
            RequestError::new(
                ErrorCode::LimitExceeded,
                format!("A socket runs at most {MAX_OPERATIONS} operations at once."),
            )
        };
        let permit = Arc::clone(&self.operations)
            .try_acquire_owned()
            .map_err(too_many)?;
        let (caller, bearer) = self.caller.get().ok_or_else(|| {
            RequestError::new(ErrorCode::Unauthenticated, "Send connection_init first.")
        })?;
        self.shared
            .load
            .count(bearer)
            .map_err(|mut refusal| RequestError(Box::new(refusal.errors.remove(0))))?;
        let name = request
            .operation_name
            .as_deref()
            .filter(|name| !name.is_empty());
        let prepared = Prepared::new(&request.query, name, request.variables)?;
        let responses = self
            .shared
            .api
            .follow(&self.shared.books, caller.clone(), prepared);
        Ok(
            stream::unfold((responses, permit), |(mut responses, permit)| async {
                Some((responses.recv().await?, (responses, permit)))
            })
            .boxed(),
        )
    }
}

#[async_trait]
impl Executor for Session {
    async fn execute(&self, request: async_graphql::Request) -> async_graphql::Response {
        self.execute_stream(request, None)
            .next()
            .await
            .unwrap_or_default()
    }

    fn execute_stream(
        &self,
        request: async_graphql::Request,
        _: Option<Arc<Data>>,
    ) -> BoxStream<'static, async_graphql::Response> {
        self.start(request).unwrap_or_else(|error| {
            stream::iter([async_graphql::Response::from_errors(vec![*error.0])]).boxed()
        })
    }
}
