//! A database, the binary that is pointed at it, and a client of its server.

use std::io::{BufRead, BufReader};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use futures_util::{StreamExt, TryStreamExt, stream};
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::timing::Timing;

/// How many write at once.
pub const CLIENTS: usize = 20;

/// A new database, and a folder for files. Both go when it is dropped.
pub struct Place {
    pub url: String,
    pub folder: TempDir,
    /// The PostgreSQL server's own URL, and the name of the database.
    postgres: Option<(String, String)>,
}

pub fn output(command: &mut Command) -> Result<String> {
    let done = command
        .output()
        .with_context(|| format!("cannot run {:?}", command.get_program()))?;
    ensure!(
        done.status.success(),
        "{command:?}: {}",
        String::from_utf8_lossy(&done.stderr)
    );
    Ok(String::from_utf8(done.stdout)?.trim().to_owned())
}

fn psql(url: &str, command: &str) -> Result<String> {
    output(Command::new("psql").args([
        "--no-psqlrc",
        "--no-align",
        "--tuples-only",
        url,
        "--command",
        command,
    ]))
}

/// A figure of a process in kB, where Linux tells it.
fn kilobytes(process: u32, figure: &str) -> Option<u64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    status
        .split_once(figure)?
        .1
        .split_whitespace()
        .nth(1)?
        .parse()
        .ok()
}

fn megabytes(kilobytes: Option<u64>) -> String {
    kilobytes.map_or("memory not known".to_owned(), |kilobytes| {
        format!("{} MB", kilobytes / 1_024)
    })
}

impl Place {
    pub fn new(postgres: Option<&str>) -> Result<Self> {
        // Not in the system's folder, which may be in memory, where nothing is durable.
        let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
        let Some(server) = postgres else {
            return Ok(Self {
                url: folder.path().join("books.db").display().to_string(),
                folder,
                postgres: None,
            });
        };
        let name = format!("mizan_bench_{:016x}", fastrand::u64(..));
        psql(server, &format!("CREATE DATABASE {name}"))?;
        let mut url = reqwest::Url::parse(server)?;
        url.set_path(&name);
        Ok(Self {
            url: url.into(),
            folder,
            postgres: Some((server.to_owned(), name)),
        })
    }

    pub fn is_postgres(&self) -> bool {
        self.postgres.is_some()
    }

    pub fn psql(&self, command: &str) -> Result<String> {
        psql(&self.url, command)
    }

    /// Does now what PostgreSQL would soon do by itself, in the middle of a measurement.
    pub fn settle(&self) -> Result<()> {
        if self.is_postgres() {
            self.psql("VACUUM ANALYZE")?;
            self.psql("CHECKPOINT")?;
        }
        Ok(())
    }

    pub fn bytes(&self) -> Result<u64> {
        match self.is_postgres() {
            true => Ok(self
                .psql("SELECT pg_database_size(current_database())")?
                .parse()?),
            false => Ok(std::fs::metadata(&self.url)?.len()),
        }
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_mizan"));
        command.args(arguments).current_dir(self.folder.path());
        command.env("MIZAN_DATABASE_URL", &self.url).env(
            "MIZAN_JWT_SECRET",
            "a secret for the benchmark, long enough",
        );
        command
    }

    /// Runs a command, and returns its time and the most memory that it had.
    pub fn timed(&self, arguments: &[&str]) -> Result<(Duration, String)> {
        let (start, mut peak) = (Instant::now(), None);
        let mut child = self.command(arguments).stdout(Stdio::null()).spawn()?;
        loop {
            if let Some(status) = child.try_wait()? {
                ensure!(status.success(), "{arguments:?} failed");
                return Ok((start.elapsed(), megabytes(peak)));
            }
            peak = peak.max(kilobytes(child.id(), "VmHWM"));
            std::thread::sleep(Duration::from_millis(10));
        }
    }

    /// A new company's id and token.
    pub fn company(&self, chart: &str) -> Result<(String, String)> {
        let company = output(&mut self.command(&[
            "company",
            "create",
            "--name",
            "Measured",
            "--currency",
            "KWD",
            "--chart",
            chart,
        ]))?;
        let token = output(&mut self.command(&["token", "create", "--company", &company]))?;
        Ok((company, token))
    }

    /// With the default settings. Its log is written, to nowhere.
    pub fn serve(&self) -> Result<Server> {
        let start = Instant::now();
        let mut child = self
            .command(&["serve", "--listen", "127.0.0.1:0"])
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()?;
        let (mut output, mut greeting) = (
            BufReader::new(child.stdout.take().context("no output")?),
            String::new(),
        );
        output.read_line(&mut greeting)?;
        let url = greeting
            .split_whitespace()
            .last()
            .context("the server did not start")?
            .to_owned();
        Ok(Server {
            start_up: start.elapsed(),
            url,
            child,
            _output: output,
            http: reqwest::Client::builder().no_proxy().build()?,
        })
    }
}

impl Drop for Place {
    fn drop(&mut self) {
        if let Some((server, name)) = &self.postgres {
            _ = psql(server, &format!("DROP DATABASE {name} WITH (FORCE)"));
        }
    }
}

pub struct Server {
    pub start_up: Duration,
    url: String,
    http: reqwest::Client,
    child: Child,
    _output: BufReader<ChildStdout>,
}

impl Server {
    /// `VmRSS` is what it has now, and `VmHWM` the most that it has had.
    pub fn memory(&self, figure: &str) -> String {
        megabytes(kilobytes(self.child.id(), figure))
    }

    pub fn client(&self, token: String) -> Client {
        Client {
            url: self.url.clone(),
            http: self.http.clone(),
            token,
        }
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

#[derive(Clone)]
pub struct Client {
    url: String,
    http: reqwest::Client,
    token: String,
}

impl Client {
    /// The one root field of an answer that has no errors. It is timed until its last byte is read.
    pub async fn timed(&self, query: &str, timing: &mut Timing) -> Result<Value> {
        self.send(query, Value::Null, timing).await
    }

    /// The same with variables.
    pub async fn send(&self, query: &str, variables: Value, timing: &mut Timing) -> Result<Value> {
        let request = self
            .http
            .post(&self.url)
            .bearer_auth(&self.token)
            .json(&json!({ "query": query, "variables": variables }));
        let body = timing
            .time(async { request.send().await?.bytes().await })
            .await?;
        let mut response: Value = serde_json::from_slice(&body)?;
        ensure!(
            response["errors"].is_null(),
            "{query:.200}: {}",
            response["errors"]
        );
        let root = response["data"]
            .as_object_mut()
            .and_then(|data| data.values_mut().next())
            .context("no data")?
            .take();
        ensure!(root["userErrors"][0].is_null(), "{query:.200}: {root}");
        Ok(root)
    }

    pub async fn ask(&self, query: &str) -> Result<Value> {
        self.timed(query, &mut Timing::default()).await
    }

    /// Creates a record of a kind, such as `taxRate`, and returns its id.
    pub async fn create(&self, kind: &str, input: Value) -> Result<Value> {
        let name = heck::AsPascalCase(kind);
        let query = format!(
            "mutation($input: {name}CreateInput!) {{ {kind}Create(input: $input) {{ {kind} {{ id }} userErrors {{ message }} }} }}"
        );
        let mut payload = self
            .send(&query, json!({ "input": input }), &mut Timing::default())
            .await?;
        Ok(payload[kind]["id"].take())
    }

    pub async fn account(&self, code: i64) -> Result<Value> {
        let query = format!(r#"{{ accountByCode(code: "{code}") {{ id }} }}"#);
        Ok(self.ask(&query).await?["id"].take())
    }

    pub async fn balance(&self, code: i64) -> Result<i64> {
        let query = format!(r#"{{ accountByCode(code: "{code}") {{ balance {{ balance }} }} }}"#);
        fils(&self.ask(&query).await?["balance"]["balance"])
    }

    /// The mutation that posts a dinar between the accounts with these codes.
    pub async fn posting(&self, date: &str, codes: [i64; 2]) -> Result<String> {
        let ids = [self.account(codes[0]).await?, self.account(codes[1]).await?];
        Ok(format!(
            r#"mutation {{ journalEntryCreate(post: true, input: {{ date: "{date}", description: "Measured",
                lines: [{{ accountId: {}, debit: "1" }}, {{ accountId: {}, credit: "1" }}]
            }}) {{ journalEntry {{ number }} userErrors {{ message }} }} }}"#,
            ids[0], ids[1]
        ))
    }
}

/// Has the clients share `count` calls. Returns the results in order, and the time that they took.
pub async fn at_once<T>(
    count: usize,
    call: impl AsyncFn(usize) -> Result<T>,
) -> Result<(Vec<T>, Duration)> {
    let (start, call) = (Instant::now(), &call);
    let calls =
        stream::iter(0..count).map(|index| async move { anyhow::Ok((index, call(index).await?)) });
    let mut results: Vec<_> = calls.buffer_unordered(CLIENTS).try_collect().await?;
    let time = start.elapsed();
    results.sort_by_key(|(index, _)| *index);
    Ok((
        results.into_iter().map(|(_, result)| result).collect(),
        time,
    ))
}

/// An amount of an answer.
pub fn fils(amount: &Value) -> Result<i64> {
    Ok(amount
        .as_str()
        .with_context(|| format!("{amount} is no amount"))?
        .replace('.', "")
        .parse()?)
}
