//! Copies a live SQLite database.

use std::path::Path;

use sea_orm::{ConnectionTrait, DatabaseConnection, DbBackend, Statement};

use super::Result;

/// The copy is one state of the database. It appears whole or not at all, and never over another file.
pub(super) async fn write(connection: &DatabaseConnection, target: &Path) -> Result<()> {
    let folder = target
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty());
    let copy = tempfile::NamedTempFile::new_in(folder.unwrap_or(Path::new(".")))?;
    let path = copy
        .path()
        .to_str()
        .ok_or(std::io::Error::other("its path is not UTF-8"))?;
    connection
        .execute_raw(Statement::from_sql_and_values(
            DbBackend::Sqlite,
            "VACUUM INTO ?",
            [path.into()],
        ))
        .await?;
    copy.as_file().sync_all()?;
    copy.persist_noclobber(target)
        .map_err(|refusal| refusal.error)?;
    Ok(())
}
