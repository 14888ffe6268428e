//! The ordered migrations, a SQL file per area, for SQLite and PostgreSQL alike.
//!
//! Every key, unique index and foreign key includes `company_id`. Instants are microseconds since
//! 1970 and amounts are minor units of the currency. A released migration is never edited.

mod dialect;
mod tokens;

use std::time::{SystemTime, UNIX_EPOCH};

use sea_orm::{ConnectionTrait, DatabaseTransaction, DbErr, Statement};

macro_rules! scripts {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("sql/", $name, ".sql")))),*]
    };
}

/// Each migration's name and script, in order.
pub const MIGRATIONS: &[(&str, &str)] = &scripts![
    "0001_company",
    "0002_chart",
    "0003_references",
    "0004_journal",
    "0005_allocations",
    "0006_revenues",
    "0007_contracts",
    "0008_invoices",
    "0009_payments",
    "0010_recognition",
    "0011_currencies",
    "0012_planner"
];

const HISTORY: &str = "CREATE TABLE IF NOT EXISTS seaql_migrations \
    (version varchar NOT NULL PRIMARY KEY, applied_at bigint NOT NULL)";

/// Brings a database up to this release. It takes no lock, so run it inside one.
pub async fn apply(transaction: &DatabaseTransaction) -> Result<(), DbErr> {
    let backend = transaction.get_database_backend();
    transaction.execute_unprepared(HISTORY).await?;
    let now = SystemTime::now()
        .duration_since(UNIX_EPOCH)
        .unwrap_or_default()
        .as_secs()
        .cast_signed();
    let record =
        "INSERT INTO seaql_migrations (version, applied_at) VALUES ($1, $2) ON CONFLICT DO NOTHING";
    for &(name, script) in MIGRATIONS {
        let record = Statement::from_sql_and_values(backend, record, [name.into(), now.into()]);
        if transaction.execute_raw(record).await?.rows_affected() == 1 {
            for statement in dialect::statements(script, backend) {
                transaction.execute_unprepared(&statement).await?;
            }
        }
    }
    Ok(())
}
