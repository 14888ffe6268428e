//! Writes through kills, outages and backups.

use std::collections::BTreeMap;
use std::process::Command;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::time::Duration;

use super::*;

/// Posts entries of one dinar, each under a key of its own, and remembers what was acknowledged.
struct Postings {
    books: Client,
    lines: String,
    keys: AtomicUsize,
    numbers: Mutex<BTreeMap<usize, String>>,
}

impl Postings {
    fn new(database: &Database, server: &Process) -> Self {
        let books = Client::new(&server.url, &database.company());
        let lines = format!(
            "[{{ accountId: {:?}, debit: 1 }}, {{ accountId: {:?}, credit: 1 }}]",
            books.account("1101"),
            books.account("3101")
        );
        Self {
            books,
            lines,
            keys: AtomicUsize::new(0),
            numbers: Mutex::default(),
        }
    }

    /// Returns whether it was acknowledged. Any other answer must be one that invites a retry.
    fn post(&self, url: &str, key: usize) -> bool {
        let query = format!(
            r#"mutation {{ journalEntryCreate(post: true, idempotencyKey: "{key}", input: {{ date: "2026-03-01", description: "{key}", lines: {} }}) {{ journalEntry {{ number }} }} }}"#,
            self.lines
        );
        let sent = Client::new(url, &self.books.company)
            .request(Method::POST)
            .json(&json!({ "query": query }))
            .send();
        let Ok((status, response)) =
            sent.and_then(|response| Ok((response.status(), response.json::<Value>()?)))
        else {
            return false;
        };
        let Some(number) =
            response["data"]["journalEntryCreate"]["journalEntry"]["number"].as_str()
        else {
            assert_eq!(
                (
                    status.as_u16(),
                    &response["errors"][0]["extensions"]["retryable"]
                ),
                (503, &json!(true)),
                "{response}"
            );
            return false;
        };
        let earlier = self.numbers.lock().unwrap().insert(key, number.to_owned());
        assert!(earlier.is_none_or(|earlier| earlier == number));
        true
    }

    fn post_next(&self, url: &str) -> bool {
        self.post(url, self.keys.fetch_add(1, SeqCst))
    }

    /// Runs `fault` while four clients post, once they have had some writes acknowledged.
    fn during(&self, urls: &[&str], writes: usize, fault: impl FnOnce()) {
        let acknowledged = || self.numbers.lock().unwrap().len();
        let (is_over, goal) = (&AtomicBool::new(false), acknowledged() + writes);
        std::thread::scope(|scope| {
            let client =
                |url| scope.spawn(move || while !is_over.load(SeqCst) && self.post_next(url) {});
            let clients: Vec<_> = urls.iter().copied().cycle().take(4).map(client).collect();
            while acknowledged() < goal && !clients.iter().all(|client| client.is_finished()) {
                std::thread::sleep(Duration::from_millis(1));
            }
            let under_way = acknowledged();
            fault();
            is_over.store(true, SeqCst);
            assert!(under_way > 0, "no write was acknowledged before the fault");
        });
    }

    /// Retries what was not acknowledged. Then each key has one entry, with the number that it was told.
    fn assert_each_posted_once(&self, database: &Database, url: &str) {
        let keys = self.keys.load(SeqCst);
        for key in 0..keys {
            let is_known = self.numbers.lock().unwrap().contains_key(&key);
            assert!(is_known || self.post(url, key));
        }
        let stored = database.texts("SELECT description || ' ' || number FROM journal_entry ORDER BY CAST(description AS BIGINT)");
        assert_eq!(
            stored,
            Vec::from_iter(
                self.numbers
                    .lock()
                    .unwrap()
                    .iter()
                    .map(|(key, number)| format!("{key} {number}"))
            )
        );
        assert_eq!(
            Client::new(url, &self.books.company).balance("1101"),
            format!("{keys}.000")
        );
        database.mizan(&["verify"]);
    }
}

fn start() -> (Database, Process, Postings) {
    let database = Database::new();
    let server = Process::serve(&database, &[]);
    let postings = Postings::new(&database, &server);
    (database, server, postings)
}

#[test]
fn a_server_that_is_killed_under_load_loses_and_doubles_nothing() {
    let (database, mut server, postings) = start();
    for kill in 0..long_run("MIZAN_TEST_KILLS", 3) as usize {
        let url = server.url.clone();
        postings.during(&[&url], 3 + kill % 7, || drop(server));
        server = Process::serve(&database, &[]);
    }
    postings.assert_each_posted_once(&database, &server.url);
}

#[test]
fn two_servers_share_one_database_and_its_keys() {
    let (database, one, postings) = start();
    let other = Process::serve(&database, &[]);
    postings.during(&[&one.url, &other.url], 30, || ());
    for key in 0..5 {
        assert!(postings.post(&one.url, key) && postings.post(&other.url, key));
    }
    postings.assert_each_posted_once(&database, &other.url);
}

#[test]
fn a_query_sees_one_state_while_others_post() {
    let (_database, server, postings) = start();
    let query = r#"{ journalEntries { totalCount } accountByCode(code: "1101") { balance { balance } lines { totalCount } } }"#;
    postings.during(&[&server.url], 1, || {
        for _ in 0..30 {
            let data = &postings.books.data(query, json!({}));
            let (entries, cash) = (
                &data["journalEntries"]["totalCount"],
                &data["accountByCode"],
            );
            assert_eq!(
                (&cash["lines"]["totalCount"], &cash["balance"]["balance"]),
                (entries, &json!(format!("{entries}.000")))
            );
        }
    });
}

/// PostgreSQL ends every connection, as it does to restart. SQLite finds that it cannot grow its files.
#[cfg(target_os = "linux")]
#[test]
fn an_outage_gets_a_retryable_error_and_the_server_recovers() {
    let (database, _, postings) = start();
    let server =
        Process::serve_through(&database, &["sh", "-c", r#"trap "" XFSZ; exec "$@""#, "sh"]);
    if database.is_postgres() {
        let cut = "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()";
        (0..5).for_each(|_| postings.during(&[&server.url], 5, || database.execute(cut).unwrap()));
    } else {
        let limit = |bytes: &str| {
            assert!(
                Command::new("prlimit")
                    .args([
                        format!("--pid={}", server.id()),
                        format!("--fsize={bytes}:")
                    ])
                    .status()
                    .unwrap()
                    .success()
            )
        };
        postings.during(&[&server.url], 5, || limit("4096"));
        assert!(!postings.post_next(&server.url));
        assert_eq!(outcome(&server.url, &postings.books.token()), "200");
        limit("unlimited");
    }
    postings.assert_each_posted_once(&database, &server.url);
}

#[test]
#[ignore = "it stops the PostgreSQL server that the other tests share"]
fn postgres_crashes_and_comes_back_and_the_server_recovers() {
    let (database, server, postings) = start();
    let run = |variable: &str| {
        assert!(
            Command::new("sh")
                .args(["-c", &std::env::var(variable).expect(variable)])
                .status()
                .unwrap()
                .success()
        )
    };
    let health = || {
        Client::bare(Method::GET, &format!("{}/health", server.url))
            .send()
            .unwrap()
            .status()
    };
    for _ in 0..2 {
        postings.during(&[&server.url], 10, || {
            run("MIZAN_TEST_POSTGRES_STOP");
            assert_eq!(health(), 503);
            run("MIZAN_TEST_POSTGRES_START");
        });
        assert_eq!(health(), 200);
    }
    postings.assert_each_posted_once(&database, &server.url);
}

#[test]
fn a_backup_under_load_restores_and_verifies() {
    let (database, server, postings) = start();
    let restored = Database::new();
    if database.is_postgres() {
        assert!(
            database
                .mizan_fails(&["backup", "copy.db"])
                .contains("pg_dump")
        );
        let run = |program: &str, arguments: &[&str]| {
            assert!(
                Command::new(program)
                    .args(arguments)
                    .current_dir(database.folder.path())
                    .status()
                    .unwrap()
                    .success()
            );
        };
        postings.during(&[&server.url], 20, || {
            run(
                "pg_dump",
                &["--format", "custom", "--file", "mizan.dump", &database.url],
            )
        });
        run("pg_restore", &["--dbname", &restored.url, "mizan.dump"]);
    } else {
        postings.during(&[&server.url], 20, || {
            _ = database.mizan(&["backup", "copy.db"])
        });
        assert!(
            database
                .mizan_fails(&["backup", "copy.db"])
                .contains("already exists")
        );
        assert!(
            database
                .mizan_fails(&["backup", "other.db", "--database-url", "typo.db"])
                .contains("typo.db")
        );
        std::fs::copy(database.folder.path().join("copy.db"), &restored.url).unwrap();
    }
    let head = restored
        .mizan(&["verify"])
        .rsplit(' ')
        .next()
        .unwrap()
        .to_owned();
    database.mizan(&[
        "verify",
        "--company",
        &postings.books.company,
        "--head",
        &head,
    ]);
    let copy = Process::serve(&restored, &[]);
    let books = Client::new(&copy.url, &postings.books.company);
    assert!(books.count("journalEntries") >= 20);
    assert_eq!(
        books.balance("1101"),
        format!("{}.000", books.count("journalEntries"))
    );
}
