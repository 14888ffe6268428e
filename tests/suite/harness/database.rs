//! A real database of its own for each test, and the binary pointed at it.

use std::path::Path;
use std::process::{Command, Output};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering};

use sea_orm::{ConnectionTrait, DatabaseConnection, DbErr, Statement, TransactionTrait};
use tempfile::TempDir;
use tokio::runtime::Runtime;

use super::SECRET;

pub const BINARY: &str = env!("CARGO_BIN_EXE_mizan");

pub static RUNTIME: LazyLock<Runtime> = LazyLock::new(|| mizan::runtime().unwrap());

pub struct Database {
    pub url: String,
    /// For the SQLite file and any other file of the test.
    pub folder: TempDir,
    /// The server's own URL and the name of the database made on it.
    postgres: Option<(String, String)>,
    /// Whether the test has run SQL behind Mizan's back.
    pub is_touched: AtomicBool,
}

impl Database {
    pub fn new() -> Self {
        std::env::var("MIZAN_TEST_POSTGRES_URL").map_or_else(|_| Self::sqlite(), Self::postgres)
    }

    pub fn sqlite() -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self {
            url: folder.path().join("books.db").display().to_string(),
            folder,
            postgres: None,
            is_touched: AtomicBool::default(),
        }
    }

    /// A new database on the server with this URL.
    pub fn postgres(server: String) -> Self {
        let name = format!("mizan_test_{:016x}", getrandom::u64().unwrap());
        execute(&server, &format!("CREATE DATABASE {name}")).unwrap();
        let mut url = reqwest::Url::parse(&server).unwrap();
        url.set_path(&name);
        Self {
            url: url.into(),
            folder: tempfile::tempdir().unwrap(),
            postgres: Some((server, name)),
            is_touched: AtomicBool::default(),
        }
    }

    pub fn is_postgres(&self) -> bool {
        self.postgres.is_some()
    }

    /// The real binary, set up for this database.
    pub fn command(&self, arguments: &[&str]) -> Command {
        self.command_of(Path::new(BINARY), arguments)
    }

    /// The same with another build of Mizan.
    pub fn command_of(&self, binary: &Path, arguments: &[&str]) -> Command {
        let mut command = Command::new(binary);
        for (name, _) in std::env::vars().filter(|(name, _)| name.starts_with("MIZAN_")) {
            command.env_remove(name);
        }
        command.args(arguments).current_dir(self.folder.path());
        command
            .env("MIZAN_DATABASE_URL", &self.url)
            .env("MIZAN_JWT_SECRET", SECRET);
        command
    }

    /// The standard output of a command that must succeed.
    pub fn mizan(&self, arguments: &[&str]) -> String {
        let Output {
            status,
            stdout,
            stderr,
        } = self.command(arguments).output().unwrap();
        assert!(
            status.success(),
            "{arguments:?}: {}",
            String::from_utf8_lossy(&stderr)
        );
        String::from_utf8(stdout).unwrap().trim_end().to_owned()
    }

    /// The standard error of a command that must fail.
    pub fn mizan_fails(&self, arguments: &[&str]) -> String {
        let Output {
            status,
            stdout,
            stderr,
        } = self.command(arguments).output().unwrap();
        assert!(
            matches!(status.code(), Some(1 | 2)),
            "{arguments:?} ended with {status}"
        );
        assert_eq!(String::from_utf8_lossy(&stdout), "");
        String::from_utf8(stderr).unwrap()
    }

    /// Runs SQL behind Mizan's back.
    pub fn execute(&self, sql: &str) -> Result<(), DbErr> {
        self.is_touched.store(true, Ordering::Relaxed);
        execute(&self.connection_url(), sql)
    }

    /// Runs `work` while another connection holds the write lock of every company.
    pub fn locked<T>(&self, work: impl FnOnce() -> T) -> T {
        let (database, transaction) = RUNTIME.block_on(async {
            let database = sea_orm::Database::connect(self.connection_url())
                .await
                .unwrap();
            let transaction = database.begin().await.unwrap();
            transaction
                .execute_unprepared("UPDATE company SET name = name")
                .await
                .unwrap();
            (database, transaction)
        });
        let result = work();
        RUNTIME.block_on(async {
            transaction.rollback().await.unwrap();
            database.close().await.unwrap();
        });
        result
    }

    /// Drops the triggers that keep what is posted from changing.
    pub fn unguard(&self) {
        let triggers = match self.is_postgres() {
            true => {
                "SELECT DISTINCT trigger_name || ' ON ' || event_object_table FROM information_schema.triggers"
            }
            false => "SELECT name FROM sqlite_schema WHERE type = 'trigger'",
        };
        for trigger in self.texts(triggers) {
            self.execute(&format!("DROP TRIGGER {trigger}")).unwrap();
        }
    }

    /// The first column of each row, which must be text.
    pub fn texts(&self, sql: &str) -> Vec<String> {
        connected(&self.connection_url(), async |database| {
            let statement = Statement::from_string(database.get_database_backend(), sql);
            let rows = database.query_all_raw(statement).await.unwrap();
            rows.iter()
                .map(|row| row.try_get_by_index(0).unwrap())
                .collect()
        })
    }

    /// A new Kuwaiti company with the default chart, by its id.
    pub fn company(&self) -> String {
        self.mizan(&[
            "company",
            "create",
            "--name",
            "Test Company",
            "--currency",
            "KWD",
        ])
    }

    fn connection_url(&self) -> String {
        if self.is_postgres() {
            self.url.clone()
        } else {
            format!("sqlite:{}", self.url)
        }
    }
}

impl Drop for Database {
    fn drop(&mut self) {
        if let Some((server, name)) = &self.postgres {
            _ = execute(server, &format!("DROP DATABASE {name} WITH (FORCE)"));
        }
    }
}

fn execute(url: &str, sql: &str) -> Result<(), DbErr> {
    connected(url, async |database| {
        database.execute_unprepared(sql).await.map(drop)
    })
}

fn connected<T>(url: &str, work: impl AsyncFnOnce(&DatabaseConnection) -> T) -> T {
    RUNTIME.block_on(async {
        let database = sea_orm::Database::connect(url).await.unwrap();
        let result = work(&database).await;
        database.close().await.unwrap();
        result
    })
}
