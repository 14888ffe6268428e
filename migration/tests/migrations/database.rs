//! A real database of its own for each test, connected as the server's writer is.

use sea_orm::sqlx::sqlite::SqliteJournalMode;
use sea_orm::{ConnectOptions, ConnectionTrait, DatabaseConnection, DbErr, Statement};
use tempfile::TempDir;

pub struct Database {
    /// The path of a SQLite file, or the name of a database on the PostgreSQL server.
    pub name: String,
    pub connection: DatabaseConnection,
    _folder: TempDir,
}

const SQLITE_SCHEMA: &str = "
    SELECT name || ': ' || coalesce(sql, '') FROM sqlite_schema
    UNION ALL SELECT tbl || ' ' || idx || ' ' || stat FROM sqlite_stat1
    ORDER BY 1";

const POSTGRES_SCHEMA: &str = "
    SELECT concat_ws(' ', table_name, column_name, data_type, is_nullable) COLLATE \"C\"
    FROM information_schema.columns WHERE table_schema = 'public'
    UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
    UNION ALL SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE NOT tgisinternal
    UNION ALL SELECT conname || ' ' || pg_get_constraintdef(oid) FROM pg_constraint
    WHERE connamespace = 'public'::regnamespace
    ORDER BY 1";

impl Database {
    pub async fn empty() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let name = if is_postgres() {
            let random = folder.path().file_name().unwrap().to_string_lossy();
            let name = format!("mizan_test_{}", random.trim_start_matches('.'));
            execute_on_server(&format!(r#"CREATE DATABASE "{name}""#)).await;
            name
        } else {
            folder.path().join("books.db").display().to_string()
        };
        Self {
            connection: connect(&name).await,
            name,
            _folder: folder,
        }
    }

    pub async fn execute(&self, sql: &str) -> Result<(), DbErr> {
        self.connection.execute_unprepared(sql).await.map(drop)
    }

    /// Asserts that a statement fails, and with `reason` in its message, in any case.
    pub async fn refuses(&self, sql: &str, reason: &str) {
        let error = self.execute(sql).await.expect_err(sql).to_string();
        assert!(error.to_lowercase().contains(reason), "{sql}: {error}");
    }

    /// The first column of each row, which must be text.
    pub async fn texts(&self, sql: &str) -> Vec<String> {
        let query = Statement::from_string(self.connection.get_database_backend(), sql);
        let rows = self.connection.query_all_raw(query).await.unwrap();
        rows.iter()
            .map(|row| row.try_get_by_index(0).unwrap())
            .collect()
    }

    /// How many rows a `FROM` clause has.
    pub async fn count(&self, from: &str) -> usize {
        let query = format!("SELECT CAST(count(*) AS TEXT) FROM {from}");
        self.texts(&query).await[0].parse().unwrap()
    }

    /// Every table, constraint, index and trigger, and SQLite's statistics.
    pub async fn schema(&self) -> Vec<String> {
        let query = match is_postgres() {
            true => POSTGRES_SCHEMA,
            false => SQLITE_SCHEMA,
        };
        self.texts(query).await
    }

    /// Every value of a table, a row to a text.
    pub async fn rows(&self, table: &str) -> Vec<String> {
        let row = if is_postgres() {
            format!("CAST({table} AS TEXT)")
        } else {
            let columns =
                format!("SELECT 'quote(' || name || ')' FROM pragma_table_info('{table}')");
            self.texts(&columns).await.join(" || ',' || ")
        };
        let query = format!("SELECT {row} FROM {table} ORDER BY 1");
        self.texts(&query).await
    }
}

impl Drop for Database {
    fn drop(&mut self) {
        if is_postgres() {
            let sql = format!(r#"DROP DATABASE "{}" WITH (FORCE)"#, self.name);
            // The test's own runtime cannot be blocked on from inside.
            let runtime = || tokio::runtime::Runtime::new().unwrap();
            _ = std::thread::spawn(move || runtime().block_on(execute_on_server(&sql))).join();
        }
    }
}

fn postgres_url() -> Option<String> {
    std::env::var("MIZAN_TEST_POSTGRES_URL").ok()
}

pub fn is_postgres() -> bool {
    postgres_url().is_some()
}

/// A pool of one connection, so that a test sees whatever a migration leaves on it.
pub async fn connect(name: &str) -> DatabaseConnection {
    let url = postgres_url().unwrap_or("sqlite:books.db".to_owned());
    let mut options = ConnectOptions::new(url);
    let (database, path) = (name.to_owned(), name.to_owned());
    options
        .map_sqlx_postgres_opts(move |postgres| {
            postgres
                .database(&database)
                .options([("enable_seqscan", "off"), ("jit", "off")])
        })
        .map_sqlx_sqlite_opts(move |sqlite| {
            sqlite
                .filename(&path)
                .create_if_missing(true)
                .journal_mode(SqliteJournalMode::Wal)
                .foreign_keys(true)
                .pragma("cache_size", "-40000")
                .pragma("temp_store", "memory")
        })
        .max_connections(1);
    sea_orm::Database::connect(options).await.unwrap()
}

async fn execute_on_server(sql: &str) {
    let url = postgres_url().unwrap();
    let server = sea_orm::Database::connect(url).await.unwrap();
    server.execute_unprepared(sql).await.unwrap();
    server.close().await.unwrap();
}
