//! The command line, a file per command. Results go to standard output and all else to standard
//! error, so scripts can capture an id or a token.

mod backup;
mod company;
mod completions;
mod demo;
mod export;
mod import;
mod options;
mod run_due;
mod schema;
mod serve;
mod token;
mod verify;

use std::io::Write;
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use tokio::runtime::Runtime;

use crate::books::foundation::with_sources;

/// Resolving the deepest query that is served takes more stack than a thread has by default.
const STACK_BYTES: usize = 16 * 1024 * 1024;

/// A double-entry accounting server with a GraphQL API.
#[derive(Parser)]
#[command(name = "mizan", version, after_help = "Try it: mizan serve --demo")]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    options: options::Options,
}

#[derive(Subcommand)]
enum Command {
    Serve(Box<serve::Serve>),
    /// Manage companies.
    #[command(
        subcommand,
        after_help = "Example: mizan company create --name Acme --currency KWD"
    )]
    Company(company::Command),
    /// Manage tokens.
    #[command(subcommand, after_help = "Example: mizan token create --company ID")]
    Token(token::Command),
    Import(import::Import),
    Export(export::Export),
    RunDue(run_due::RunDue),
    Verify(verify::Verify),
    Backup(backup::Backup),
    /// Print the GraphQL schema.
    #[command(after_help = "Example: mizan schema > schema.graphql")]
    Schema,
    Completions(completions::Completions),
}

/// Runs the command that the process was started with.
pub fn run() -> ExitCode {
    let Arguments { command, options } = Arguments::parse();
    let work = async {
        match command {
            Command::Serve(serve) => serve.run(options).await,
            Command::Company(command) => command.run(options).await,
            Command::Token(command) => command.run(options).await,
            Command::Import(command) => command.run(options).await,
            Command::RunDue(command) => command.run(options).await,
            Command::Export(command) => command.run(options).await,
            Command::Verify(command) => command.run(options).await,
            Command::Backup(command) => command.run(options).await,
            Command::Schema => schema::run(),
            Command::Completions(command) => command.run(),
        }
    };
    match runtime()
        .map_err(Into::into)
        .and_then(|runtime| runtime.block_on(work))
    {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            _ = writeln!(std::io::stderr(), "error: {}", with_sources(error.as_ref()));
            ExitCode::FAILURE
        }
    }
}

/// The runtime that a [`Server`](crate::Server) needs.
pub fn runtime() -> std::io::Result<Runtime> {
    tokio::runtime::Builder::new_multi_thread()
        .enable_all()
        .thread_stack_size(STACK_BYTES)
        .build()
}

/// Writes a line to standard output. Unlike `println!`, it does not panic when that is closed.
fn print(text: impl std::fmt::Display) -> anyhow::Result<()> {
    match writeln!(std::io::stdout(), "{text}") {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
