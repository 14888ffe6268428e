//! Tells a database that is out of order for now from a fault in a statement.

use sea_orm::sqlx::postgres::PgDatabaseError;
use sea_orm::{DbErr, RuntimeErr, sqlx};

/// Whether the same request may succeed later.
pub fn is_outage(error: &DbErr) -> bool {
    let (DbErr::Exec(RuntimeErr::SqlxError(cause)) | DbErr::Query(RuntimeErr::SqlxError(cause))) =
        error
    else {
        return matches!(error, DbErr::Conn(_) | DbErr::ConnectionAcquire(_));
    };
    match cause.as_ref() {
        sqlx::Error::Database(cause) => match cause.try_downcast_ref::<PgDatabaseError>() {
            // The classes of a lost connection, a rollback, a lack of resources, a shutdown and an I/O fault.
            Some(cause) => matches!(
                cause.code().get(..2),
                Some("08" | "40" | "53" | "57" | "58")
            ),
            // SQLite's BUSY, LOCKED, IOERR, FULL and CANTOPEN, in the low byte of an extended code.
            None => matches!(
                cause
                    .code()
                    .and_then(|code| code.parse::<u32>().ok())
                    .map(|code| code & 0xff),
                Some(5 | 6 | 10 | 13 | 14)
            ),
        },
        other => matches!(
            other,
            sqlx::Error::Io(_)
                | sqlx::Error::Tls(_)
                | sqlx::Error::PoolTimedOut
                | sqlx::Error::PoolClosed
        ),
    }
}
