//! The secret that signs tokens. There is no built-in one.

use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

use crate::store::Location;

const SHORTEST: usize = 32;

/// The configured secret, or else on SQLite the one that is kept beside the database.
pub fn resolve(configured: Option<&str>, location: &Location) -> anyhow::Result<String> {
    let (secret, source) = match (configured, location) {
        (Some(secret), _) => (secret.to_owned(), "MIZAN_JWT_SECRET".to_owned()),
        (None, Location::Sqlite(database)) => {
            let mut path = database.clone().into_os_string();
            path.push(".secret");
            let path = PathBuf::from(path);
            let secret = read_or_make(&path)
                .with_context(|| format!("cannot keep a secret in {}", path.display()))?;
            (secret, path.display().to_string())
        }
        (None, Location::Postgres(_)) => bail!(
            "with PostgreSQL, set MIZAN_JWT_SECRET to at least {SHORTEST} random characters, \
             such as the output of `openssl rand -hex 32`"
        ),
    };
    ensure!(
        secret.len() >= SHORTEST,
        "{source} must hold at least {SHORTEST} characters"
    );
    Ok(secret)
}

fn read_or_make(path: &Path) -> anyhow::Result<String> {
    if !path.try_exists()? {
        let mut random = [0; 32];
        getrandom::fill(&mut random).map_err(anyhow::Error::msg)?;
        // A temporary file is readable by its owner only, and appears whole or not at all.
        let mut file = tempfile::NamedTempFile::new_in(path.parent().unwrap_or(Path::new(".")))?;
        writeln!(file, "{}", URL_SAFE_NO_PAD.encode(random))?;
        file.as_file().sync_all()?;
        match file.persist_noclobber(path) {
            Err(lost) if lost.error.kind() != ErrorKind::AlreadyExists => {
                return Err(lost.error.into());
            }
            _ => {}
        }
    }
    Ok(std::fs::read_to_string(path)?.trim().to_owned())
}
