//! The commands, as a script would use them.

use reqwest::Method;

use super::sample::codes;
use crate::harness::{App, Client, Database, Value, at_once, json};

fn words(line: &str) -> Vec<&str> {
    line.split(' ').collect()
}

#[test]
fn company_create_and_token_create_print_only_what_a_script_needs() {
    let app = App::start();
    let company = app.database.mizan(&words(
        "company create --name Acme --currency JPY --time-zone Asia/Tokyo --fiscal-year-start 4 --chart empty",
    ));
    let ask = |options: &str, query: &str| -> Value {
        let token = app.database.mizan(&words(&format!(
            "token create --company {company} {options}"
        )));
        let request =
            Client::bare(Method::POST, &format!("{}/graphql", app.url)).bearer_auth(token);
        request
            .json(&json!({ "query": query }))
            .send()
            .unwrap()
            .json()
            .unwrap()
    };
    let query = "{ company { id name currency timeZone fiscalYearStartMonth } accountTree { id } }";
    let expected = json!({ "id": company, "name": "Acme", "currency": "JPY", "timeZone": "Asia/Tokyo", "fiscalYearStartMonth": 4 });
    assert_eq!(
        ask("--user noor", query)["data"],
        json!({ "company": expected, "accountTree": [] })
    );
    assert_eq!(
        codes(&ask("--permission accounting.company.view", query)),
        ["FORBIDDEN"]
    );
}

#[test]
fn a_bad_option_fails_with_its_cause_and_stores_nothing() {
    let database = Database::new();
    let (company, unknown) = (database.company(), Database::new().company());
    let create = "company create --name Acme --currency";
    let token = format!("token create --company {company}");
    let serve = "serve --listen 127.0.0.1:0";
    for (command, cause) in [
        (format!("{create} ZZZ"), "currency"),
        (
            format!("{create} KWD --time-zone Mars/Olympus"),
            "time zone",
        ),
        (format!("{create} KWD --fiscal-year-start 13"), "12"),
        (
            format!("{create} KWD --database-url mysql://books"),
            "postgres://",
        ),
        (
            format!("{create} KWD --database-url no/such/folder.db"),
            "no/such/folder.db",
        ),
        ("token create --company 7".to_owned(), "not a company's id"),
        (format!("token create --company {unknown}"), "company"),
        (
            format!("{token} --permission accounting.revenue.view"),
            "accounting.revenues.view",
        ),
        (format!("{token} --expires soon"), "--expires"),
        (format!("{token} --jwt-secret short"), "32 characters"),
        (
            "serve --listen nowhere".to_owned(),
            "cannot listen on nowhere",
        ),
        (
            format!("{serve} --cors-origin example.com/app"),
            "not an origin",
        ),
        (format!("{serve} --graphiql-assets ."), "graphiql@4.1.2"),
    ] {
        let refusal = database.mizan_fails(&words(&command));
        assert!(refusal.contains(cause), "{command}: {refusal}");
    }
    assert_eq!(database.texts("SELECT name FROM company").len(), 1);
}

#[test]
fn with_no_secret_given_sqlite_makes_a_private_one_once_and_postgres_refuses() {
    let database = Database::new();
    let company = database.company();
    let create_token = |_| {
        let mut command = database.command(&["token", "create", "--company", &company]);
        command.env_remove("MIZAN_JWT_SECRET").output().unwrap()
    };
    if database.is_postgres() {
        let output = create_token(0);
        assert!(!output.status.success());
        assert!(String::from_utf8_lossy(&output.stderr).contains("MIZAN_JWT_SECRET"));
        return;
    }
    let mut outputs = at_once(4, create_token);
    outputs.push(create_token(4));
    let path = format!("{}.secret", database.url);
    let secret = std::fs::read_to_string(&path).unwrap();
    let key = ring::hmac::Key::new(ring::hmac::HMAC_SHA256, secret.trim().as_bytes());
    for output in outputs {
        let token = String::from_utf8(output.stdout).unwrap();
        let (message, signature) = token.trim().rsplit_once('.').unwrap();
        let signature =
            base64::Engine::decode(&base64::prelude::BASE64_URL_SAFE_NO_PAD, signature).unwrap();
        ring::hmac::verify(&key, message.as_bytes(), &signature).unwrap();
    }
    #[cfg(unix)]
    {
        use std::os::unix::fs::PermissionsExt;
        assert_eq!(
            std::fs::metadata(&path).unwrap().permissions().mode() & 0o777,
            0o600
        );
    }
}

#[test]
fn every_command_has_help_with_an_example_and_is_completed() {
    let database = Database::new();
    let completions = database.mizan(&["completions", "fish"]);
    let (mut waiting, mut seen) = (vec![Vec::new()], 0);
    while let Some(command) = waiting.pop() {
        let help = database
            .mizan(&[command.iter().map(String::as_str).collect(), vec!["--help"]].concat());
        assert!(
            help.contains("Example") || help.contains("Try it"),
            "{command:?}"
        );
        let listed = help
            .split_once("Commands:\n")
            .unwrap_or_default()
            .1
            .lines()
            .take_while(|line| !line.is_empty());
        for name in listed
            .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
            .filter(|name| !["", "help"].contains(name))
        {
            assert!(completions.contains(&format!("-a \"{name}\"")), "{name}");
            waiting.push([command.clone(), vec![name.to_owned()]].concat());
            seen += 1;
        }
    }
    assert_eq!(seen, 15);
}
