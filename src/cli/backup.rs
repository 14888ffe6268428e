//! `mizan backup`.

use std::path::PathBuf;

use anyhow::{Context, ensure};
use clap::Args;

use super::options::Options;
use crate::store::Location;

/// Copy a SQLite database to a new file, even while a server writes to it.
#[derive(Args)]
#[command(after_help = "Example: mizan backup backups/2026-03-31.db")]
pub struct Backup {
    /// The file to make. It must not exist.
    file: PathBuf,
}

impl Backup {
    pub async fn run(self, options: Options) -> anyhow::Result<()> {
        let is_sqlite = matches!(options.database_url.parse()?, Location::Sqlite(_));
        ensure!(
            is_sqlite,
            "PostgreSQL has its own way: pg_dump --format custom --file FILE \"$MIZAN_DATABASE_URL\""
        );
        ensure!(
            !self.file.exists(),
            "{} already exists",
            self.file.display()
        );
        let books = options.open_existing().await?;
        books
            .database
            .back_up(&self.file)
            .await
            .with_context(|| format!("cannot write {}", self.file.display()))?;
        Ok(books.database.close().await?)
    }
}
