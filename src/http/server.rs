//! Starts and stops the server.

use std::net::SocketAddr;
use std::path::PathBuf;
use std::sync::Arc;

use anyhow::Context;
use axum::Router;
use chrono::{DateTime, Utc};
use tokio::net::TcpListener;
use tokio::sync::watch;
use values::calendar::Clock;

use super::provider::Provider;
use super::{LoadOptions, ProviderOptions, Secrets, Tokens, router};
use crate::books::foundation::Books;

/// How a server is set up.
pub struct Settings {
    pub(crate) database: String,
    pub(crate) listen: String,
    pub(crate) secret: Option<String>,
    pub(crate) previous_secret: Option<String>,
    pub(crate) provider: ProviderOptions,
    pub(crate) load: LoadOptions,
    pub(crate) cors_origins: Vec<String>,
    pub(crate) graphiql_assets: Option<PathBuf>,
    pub(crate) clock: Clock,
}

impl Settings {
    /// For a SQLite path or a `postgres://` URL, an address such as `127.0.0.1:8000`, and the secret
    /// that signs tokens.
    pub fn new(database: &str, listen: &str, secret: Option<&str>) -> Self {
        Self {
            database: database.to_owned(),
            listen: listen.to_owned(),
            secret: secret.map(str::to_owned),
            previous_secret: None,
            provider: ProviderOptions::default(),
            load: LoadOptions::default(),
            cors_origins: Vec::new(),
            graphiql_assets: None,
            clock: Arc::new(Utc::now),
        }
    }

    /// Sets the clock that dates writes and decides what day it is.
    pub fn with_clock(self, clock: impl Fn() -> DateTime<Utc> + Send + Sync + 'static) -> Self {
        Self {
            clock: Arc::new(clock),
            ..self
        }
    }
}

/// A server that holds its port and has not begun to answer.
pub struct Server {
    pub(crate) books: Books,
    pub(crate) tokens: Tokens,
    address: SocketAddr,
    listener: TcpListener,
    router: Router,
    stopping: watch::Sender<bool>,
}

impl Server {
    /// Binds the address, and opens and migrates the database.
    pub async fn bind(settings: Settings) -> anyhow::Result<Self> {
        let listener = TcpListener::bind(&settings.listen).await;
        let listener = listener.with_context(|| format!("cannot listen on {}", settings.listen))?;
        let location = settings.database.parse()?;
        let books = Books::open(&location, Arc::clone(&settings.clock)).await?;
        let secrets = Secrets::resolve(
            settings.secret.as_deref(),
            settings.previous_secret.as_deref(),
            &location,
        )?;
        let tokens = Tokens::new(books.clone(), secrets, Provider::new(&settings.provider)?)?;
        let stopping = watch::Sender::new(false);
        let router = router::build(
            books.clone(),
            tokens.clone(),
            &settings,
            stopping.subscribe(),
        )?;
        Ok(Self {
            books,
            tokens,
            address: listener.local_addr()?,
            listener,
            router,
            stopping,
        })
    }

    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// Tells how many SQL statements the server has run.
    pub fn statement_counter(&self) -> impl Fn() -> u64 + Send + Sync + use<> {
        let database = self.books.database.clone();
        move || database.statement_count()
    }

    /// Serves until `shutdown` ends, then finishes the requests and writes under way.
    pub async fn serve(
        self,
        shutdown: impl Future<Output = ()> + Send + 'static,
    ) -> anyhow::Result<()> {
        let listener =
            axum::serve::ListenerExt::tap_io(self.listener, |stream| _ = stream.set_nodelay(true));
        axum::serve(listener, self.router)
            .with_graceful_shutdown(async move {
                shutdown.await;
                self.stopping.send_replace(true);
            })
            .await?;
        Ok(self.books.database.close().await?)
    }
}
