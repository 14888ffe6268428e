//! The secret that signs tokens. There is no built-in one.

use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use tempfile::NamedTempFile;

use crate::store::Location;

const SHORTEST: usize = 32;

pub struct Secrets {
    pub present: String,
    /// It signs nothing, and the tokens that it signed still work.
    pub previous: Option<String>,
}

impl Secrets {
    /// Those that are configured, or else on SQLite the lines of the file beside the database.
    pub fn resolve(
        present: Option<&str>,
        previous: Option<&str>,
        location: &Location,
    ) -> anyhow::Result<Self> {
        let (mut secrets, source) = match (present, location) {
            (Some(present), _) => (
                Self {
                    present: present.to_owned(),
                    previous: None,
                },
                "MIZAN_JWT_SECRET".to_owned(),
            ),
            (None, Location::Sqlite(database)) => {
                let path = file_of(database);
                let secrets = read_or_make(&path)
                    .with_context(|| format!("cannot keep a secret in {}", path.display()))?;
                (secrets, path.display().to_string())
            }
            (None, Location::Postgres(_)) => bail!(
                "with PostgreSQL, set MIZAN_JWT_SECRET to at least {SHORTEST} random characters, \
                 such as the output of `openssl rand -hex 32`"
            ),
        };
        secrets.previous = previous.map(str::to_owned).or(secrets.previous);
        ensure!(
            secrets.present.len() >= SHORTEST,
            "{source} must hold at least {SHORTEST} characters"
        );
        ensure!(
            secrets
                .previous
                .as_ref()
                .is_none_or(|previous| previous.len() >= SHORTEST),
            "the previous secret must hold at least {SHORTEST} characters"
        );
        Ok(secrets)
    }

    /// Puts a new secret in the file beside a SQLite database. With `keeps_tokens`, the old one stays as
    /// the previous one.
    pub fn rotate(database: &Path, keeps_tokens: bool) -> anyhow::Result<()> {
        let path = file_of(database);
        let old = read_or_make(&path)?.present;
        new_file(&path, keeps_tokens.then_some(&old))?.persist(&path)?;
        Ok(())
    }
}

fn file_of(database: &Path) -> PathBuf {
    let mut path = database.as_os_str().to_owned();
    path.push(".secret");
    path.into()
}

/// A temporary file is readable by its owner only, and appears whole or not at all.
fn new_file(path: &Path, previous: Option<&String>) -> anyhow::Result<NamedTempFile> {
    let mut random = [0; 32];
    getrandom::fill(&mut random).map_err(anyhow::Error::msg)?;
    let mut file = NamedTempFile::new_in(path.parent().unwrap_or(Path::new(".")))?;
    for secret in std::iter::once(&URL_SAFE_NO_PAD.encode(random)).chain(previous) {
        writeln!(file, "{secret}")?;
    }
    file.as_file().sync_all()?;
    Ok(file)
}

fn read_or_make(path: &Path) -> anyhow::Result<Secrets> {
    if !path.try_exists()?
        && let Err(lost) = new_file(path, None)?.persist_noclobber(path)
        && lost.error.kind() != ErrorKind::AlreadyExists
    {
        return Err(lost.error.into());
    }
    let text = std::fs::read_to_string(path)?;
    let mut lines = text.trim().lines().map(|line| line.trim().to_owned());
    Ok(Secrets {
        present: lines.next().unwrap_or_default(),
        previous: lines.next(),
    })
}
