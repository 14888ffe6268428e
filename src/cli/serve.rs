//! `mizan serve`.

use std::io::IsTerminal;
use std::net::{Ipv4Addr, SocketAddr};
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Context;
use clap::{Args, ValueEnum};
use tracing_subscriber::EnvFilter;

use super::options::{Options, command_line};
use super::{demo, print};
use crate::http::{Grant, LoadOptions, ProviderOptions, Server, Settings};

const DEMO_TOKEN_LIFETIME: Duration = Duration::from_secs(7 * 24 * 60 * 60);

/// Serve the GraphQL API and GraphiQL.
#[derive(Args)]
#[command(
    after_help = "Example: mizan serve --listen 0.0.0.0:8000 --cors-origin https://app.example.com"
)]
pub struct Serve {
    /// Make a demo company, once, and print a link that opens it signed in.
    #[arg(long, env = "MIZAN_DEMO", value_parser = clap::builder::BoolishValueParser::new())]
    demo: bool,
    /// The address and port to listen on.
    #[arg(
        long,
        env = "MIZAN_LISTEN",
        default_value = "127.0.0.1:8000",
        value_name = "ADDRESS"
    )]
    listen: String,
    /// An origin whose pages may call the API, or * for any. Repeat it, or use commas, for more.
    #[arg(
        long = "cors-origin",
        env = "MIZAN_CORS_ORIGINS",
        value_delimiter = ',',
        value_name = "ORIGIN"
    )]
    cors_origins: Vec<String>,
    /// A folder with GraphiQL's files, for a network that cannot reach a CDN.
    #[arg(long, env = "MIZAN_GRAPHIQL_ASSETS", value_name = "FOLDER")]
    graphiql_assets: Option<PathBuf>,
    /// What to log, such as warn or mizan=debug.
    #[arg(
        long,
        env = "MIZAN_LOG",
        default_value = "info,sea_orm_migration=warn,sqlx=warn",
        value_name = "FILTER"
    )]
    log: String,
    /// How log lines are written to standard error.
    #[arg(long, env = "MIZAN_LOG_FORMAT", default_value = "text")]
    log_format: LogFormat,
    /// The secret before the present one, whose tokens still work.
    #[arg(
        long,
        env = "MIZAN_JWT_PREVIOUS_SECRET",
        hide_env_values = true,
        value_name = "SECRET"
    )]
    jwt_previous_secret: Option<String>,
    #[command(flatten)]
    provider: ProviderOptions,
    #[command(flatten)]
    load: LoadOptions,
}

#[derive(Clone, Copy, ValueEnum)]
enum LogFormat {
    Text,
    Json,
}

impl Serve {
    pub async fn run(self, options: Options) -> anyhow::Result<()> {
        self.start_logging()?;
        let settings = Settings {
            cors_origins: self.cors_origins,
            previous_secret: self.jwt_previous_secret,
            provider: self.provider,
            load: self.load,
            graphiql_assets: self.graphiql_assets,
            ..Settings::new(
                &options.database_url,
                &self.listen,
                options.jwt_secret.as_deref(),
            )
        };
        let server = Server::bind(settings).await?;
        let url = browsable(server.address());
        let mut greeting = format!("Mizan is serving {url}/graphql\n");
        if self.demo {
            let company = demo::ensure(&server.books)
                .await
                .context("cannot make the demo company")?;
            let user = "demo".to_owned();
            let permissions = vec!["*".to_owned()];
            let token = server
                .tokens
                .issue(Grant {
                    issuer: command_line(company),
                    user,
                    permissions,
                    lifetime: DEMO_TOKEN_LIFETIME,
                })
                .await?;
            greeting.push_str(&format!(
                "Open the demo company in GraphiQL:\n\n  {url}/#token={token}\n"
            ));
        } else {
            greeting.push_str(&format!("GraphiQL is at {url}/"));
        }
        let stop = stop_signal()?;
        print(greeting)?;
        server.serve(stop).await
    }

    fn start_logging(&self) -> anyhow::Result<()> {
        let filter = EnvFilter::try_new(&self.log)
            .with_context(|| format!("{} is not a log filter", self.log))?;
        let logs = tracing_subscriber::fmt()
            .with_env_filter(filter)
            .with_writer(std::io::stderr)
            .with_target(false);
        match self.log_format {
            LogFormat::Text => logs.with_ansi(std::io::stderr().is_terminal()).init(),
            LogFormat::Json => logs.json().flatten_event(true).with_span_list(false).init(),
        }
        Ok(())
    }
}

fn browsable(mut address: SocketAddr) -> String {
    if address.ip().is_unspecified() {
        address.set_ip(Ipv4Addr::LOCALHOST.into());
    }
    format!("http://{address}")
}

/// Ends at the first interrupt or termination. The handlers are in place when this returns.
#[cfg(unix)]
fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let mut interrupt = signal(SignalKind::interrupt())?;
    let mut terminate = signal(SignalKind::terminate())?;
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
        tracing::info!("stopping once the requests under way are answered");
    })
}

#[cfg(not(unix))]
fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    Ok(async { _ = tokio::signal::ctrl_c().await })
}
