//! The options that every command shares.

use std::sync::Arc;

use anyhow::Context;
use chrono::{NaiveDate, Utc};
use clap::Args;
use values::calendar;
use values::global_id::GlobalId;
use values::id::CompanyId;

use crate::books::foundation::{Actor, Books, Error};
use crate::store::Location;

#[derive(Args)]
pub struct Options {
    /// The path of a SQLite file, or a postgres:// URL.
    #[arg(
        long,
        global = true,
        env = "MIZAN_DATABASE_URL",
        default_value = "mizan.db",
        hide_env_values = true
    )]
    pub database_url: String,
    /// The secret that signs tokens, at least 32 characters. SQLite keeps its own if none is given.
    #[arg(long, global = true, env = "MIZAN_JWT_SECRET", hide_env_values = true)]
    pub jwt_secret: Option<String>,
}

impl Options {
    /// Opens and migrates the database.
    pub async fn open(&self) -> anyhow::Result<Books> {
        Ok(Books::open(&self.database_url.parse()?, Arc::new(Utc::now)).await?)
    }

    /// The same, where a mistyped path must not pass for an empty database.
    pub async fn open_existing(&self) -> anyhow::Result<Books> {
        if let Location::Sqlite(path) = self.database_url.parse()? {
            anyhow::ensure!(path.exists(), "there is no database at {}", path.display());
        }
        self.open().await
    }
}

/// Whoever runs a command, as the audit log names them.
pub const COMMAND_LINE: &str = "command line";

pub fn command_line(company: CompanyId) -> Arc<Actor> {
    Arc::new(Actor::unrestricted(company, COMMAND_LINE))
}

/// Reads `--company`.
pub fn parse_company(id: &str) -> anyhow::Result<CompanyId> {
    GlobalId::parse_company(id.trim())
        .context("this is not a company's id, which `mizan company create` prints")
}

/// Reads a date option.
pub fn date(text: &str) -> anyhow::Result<NaiveDate> {
    calendar::parse_date(text).context("write a date as YYYY-MM-DD")
}

/// The company that `--company` names, or with none every company.
pub async fn companies(
    books: &Books,
    only: Option<CompanyId>,
) -> anyhow::Result<Vec<entity::company::Model>> {
    let mut companies = books.database.companies().await?;
    companies.retain(|company| only.is_none_or(|only| only == company.company_id));
    anyhow::ensure!(
        only.is_none() || !companies.is_empty(),
        Error::UnknownCompany
    );
    Ok(companies)
}
