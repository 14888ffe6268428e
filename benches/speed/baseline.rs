//! The same book in plain tables, with the indexes that suit each query best.

use std::process::Command;
use std::str::FromStr;
use std::time::{Duration, Instant};

use anyhow::Result;
use sea_orm::sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode, SqliteSynchronous};
use sea_orm::sqlx::{self, AssertSqlSafe, Connection, PgConnection, Row, SqliteConnection};

use crate::book::JOURNALS;
use crate::server::{Place, output};

const TABLES: &str = "
    CREATE TABLE files (entry TEXT, date TEXT, description TEXT, account TEXT, debit TEXT, credit TEXT,
        partner TEXT, due TEXT, branch TEXT);
    CREATE TABLE entries (id BIGINT PRIMARY KEY, date DATE, description TEXT);
    CREATE TABLE lines (id BIGINT, entry BIGINT, date DATE, account BIGINT, debit BIGINT, credit BIGINT,
        partner BIGINT, due DATE, branch BIGINT);
    CREATE TABLE allocations (debit_line BIGINT, credit_line BIGINT, amount BIGINT, date DATE);
    CREATE TABLE balances (account BIGINT PRIMARY KEY, balance BIGINT);";

const INDEXES: &str = "
    DROP TABLE files;
    CREATE INDEX sums ON lines (account, date, debit, credit);
    CREATE INDEX items ON lines (id, date, due, partner, debit, credit) WHERE account = 1102;
    CREATE INDEX of_debits ON allocations (debit_line, date, amount);
    CREATE INDEX of_credits ON allocations (credit_line, date, amount);
    INSERT INTO balances SELECT account, sum(debit - credit) FROM lines GROUP BY account;
    ANALYZE;";

pub enum Sql {
    Sqlite(SqliteConnection),
    Postgres(PgConnection),
}

/// Runs the same code on either kind of connection.
macro_rules! on_either {
    ($sql:expr, $connection:ident => $code:expr) => {
        match $sql {
            Sql::Sqlite($connection) => $code,
            Sql::Postgres($connection) => $code,
        }
    };
}

/// Loads the files that are in `source`. Returns how long the journals alone took, into a table with no index.
pub async fn load(place: &Place, source: &Place) -> Result<Duration> {
    let shell = |command: &str| match place.is_postgres() {
        true => place.psql(command),
        false => output(Command::new("sqlite3").args(["-bail", &place.url, command])),
    };
    let copy = |file: &str, table: &str, has_header: bool| {
        let path = source.folder.path().join(file);
        shell(&match place.is_postgres() {
            true => format!(
                "\\copy {table} FROM '{}' (FORMAT csv, HEADER {has_header})",
                path.display()
            ),
            false => format!(
                ".import --csv --skip {} '{}' {table}",
                u8::from(has_header),
                path.display()
            ),
        })
    };
    shell(TABLES)?;
    let start = Instant::now();
    JOURNALS
        .iter()
        .try_for_each(|file| copy(file, "files", true).map(drop))?;
    let time = start.elapsed();
    copy("lines.csv", "lines", false)?;
    copy("allocations.csv", "allocations", false)?;
    Sql::connect(place).await?.run(INDEXES).await?;
    Ok(time)
}

impl Sql {
    /// As durable as Mizan's own connections.
    pub async fn connect(place: &Place) -> Result<Self> {
        if place.is_postgres() {
            return Ok(Self::Postgres(PgConnection::connect(&place.url).await?));
        }
        let options = SqliteConnectOptions::from_str(&place.url)?
            .journal_mode(SqliteJournalMode::Wal)
            .synchronous(SqliteSynchronous::Full)
            .pragma("cache_size", "-200000")
            .pragma("temp_store", "memory")
            .row_buffer_size(2_000);
        Ok(Self::Sqlite(
            SqliteConnection::connect_with(&options).await?,
        ))
    }

    async fn run(&mut self, sql: &'static str) -> Result<()> {
        Ok(on_either!(self, connection => sqlx::raw_sql(sql).execute(connection).await.map(drop))?)
    }

    pub async fn rows(&mut self, sql: &str) -> Result<Vec<Vec<i64>>> {
        on_either!(self, connection => {
            let rows = sqlx::query(AssertSqlSafe(sql)).fetch_all(connection).await?;
            rows.iter().map(|row| (0..row.len()).map(|column| Ok(row.try_get(column)?)).collect()).collect()
        })
    }

    /// One transaction of prepared statements, which posts a dinar.
    pub async fn post(&mut self, entry: i64, date: &str, [debit, credit]: [i64; 2]) -> Result<()> {
        let statements = [
            format!("INSERT INTO entries VALUES ($1, '{date}', 'Measured')"),
            format!(
                "INSERT INTO lines VALUES (0, $1, '{date}', {debit}, 1000, 0, 0, NULL, 0), (0, $1, '{date}', {credit}, 0, 1000, 0, NULL, 0)"
            ),
            format!("UPDATE balances SET balance = balance + $1 WHERE account = {debit}"),
            format!("UPDATE balances SET balance = balance - $1 WHERE account = {credit}"),
        ];
        on_either!(self, connection => {
            let mut transaction = connection.begin().await?;
            for (statement, value) in statements.into_iter().zip([entry, entry, 1_000, 1_000]) {
                sqlx::query(AssertSqlSafe(statement)).bind(value).execute(&mut *transaction).await?;
            }
            Ok(transaction.commit().await?)
        })
    }
}
