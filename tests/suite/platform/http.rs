//! GraphQL over HTTP, and what surrounds it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;

use reqwest::Method;

use super::sample::assert_error;
use crate::harness::{App, Client, Database, Process, Value, json, post_head};

const CREATE_PARTNER: &str =
    r#"mutation { partnerCreate(input: { name: "A" }) { partner { name } } }"#;

#[test]
fn get_runs_a_query_with_its_variables_and_operation_name() {
    let app = App::start();
    let parameters = [
        (
            "query",
            "query A { __typename } query B($code: String!) { accountByCode(code: $code) { code } }",
        ),
        ("operationName", "B"),
        ("variables", r#"{ "code": "1101" }"#),
    ];
    let response = app
        .company()
        .request(Method::GET)
        .query(&parameters)
        .send()
        .unwrap();
    assert_eq!(response.headers()["cache-control"], "no-store");
    assert_eq!(
        response.json::<Value>().unwrap(),
        json!({ "data": { "accountByCode": { "code": "1101" } } })
    );
}

#[test]
fn get_never_runs_a_mutation() {
    let app = App::start();
    let client = app.company();
    let response = client
        .request(Method::GET)
        .query(&[("query", CREATE_PARTNER)])
        .send()
        .unwrap();
    assert_eq!(response.status(), 405);
    assert_eq!(response.headers()["allow"], "POST");
    assert_eq!(client.count("partners"), 0);
}

#[test]
fn the_accepted_media_type_decides_the_status_of_an_invalid_document() {
    let app = App::start();
    let client = app.company();
    let (plain, graphql) = ("application/json", "application/graphql-response+json");
    for (accept, media_type, invalid) in [
        ("*/*", plain, 200),
        (plain, plain, 200),
        (graphql, graphql, 400),
        (
            "application/json;q=0.9, application/graphql-response+json",
            graphql,
            400,
        ),
    ] {
        for (query, status, has_data) in [
            ("{ company { id } }", 200, true),
            ("{ partners(first: -1) { totalCount } }", 200, true),
            ("{", invalid, false),
            ("{ noSuchField }", invalid, false),
            ("query($id: ID!) { node(id: $id) { id } }", invalid, false),
        ] {
            let request = client.request(Method::POST).header("accept", accept);
            let response = request.json(&json!({ "query": query })).send().unwrap();
            assert_eq!(response.status(), status, "{accept} {query}");
            assert_eq!(
                response.headers()["content-type"],
                format!("{media_type}; charset=utf-8")
            );
            assert_eq!(
                response.json::<Value>().unwrap().get("data").is_some(),
                has_data,
                "{query}"
            );
        }
    }
}

#[test]
fn a_body_must_be_one_json_request() {
    let app = App::start();
    let client = app.company();
    let good = r#"{ "query": "{ __typename }", "variables": null, "operationName": null }"#;
    for (content_type, body, status) in [
        ("application/json; charset=utf-8", good, 200),
        ("text/plain", good, 415),
        ("application/json", "", 400),
        ("application/json", "{}", 400),
        ("application/json", r#"{ "query": 1 }"#, 400),
        (
            "application/json",
            r#"{ "query": "{ __typename }", "variables": [] }"#,
            400,
        ),
        ("application/json", &format!("[{good}]"), 400),
    ] {
        let request = client
            .request(Method::POST)
            .header("content-type", content_type);
        assert_eq!(
            request.body(body.to_owned()).send().unwrap().status(),
            status,
            "{body}"
        );
    }
}

#[test]
fn a_response_is_compressed_only_for_a_client_that_asks() {
    let app = App::start();
    let client = app.company();
    let request = || {
        client
            .request(Method::GET)
            .query(&[("query", "{ accounts { nodes { id name } } }")])
    };
    assert_eq!(
        request().send().unwrap().headers().get("content-encoding"),
        None
    );
    let compressed = request().header("accept-encoding", "gzip").send().unwrap();
    assert_eq!(compressed.headers()["content-encoding"], "gzip");
    assert!(compressed.bytes().unwrap().starts_with(&[0x1f, 0x8b]));
}

#[test]
fn health_and_graphiql_need_no_token() {
    let app = App::start();
    let get = |path: &str| {
        Client::bare(Method::GET, &format!("{}{path}", app.url))
            .send()
            .unwrap()
    };
    assert_eq!(
        get("/health").json::<Value>().unwrap(),
        json!({ "status": "ok" })
    );
    assert_eq!(
        get("/")
            .text()
            .unwrap()
            .matches("integrity=\"sha384-")
            .count(),
        4
    );
}

#[test]
fn only_configured_origins_may_call_from_a_browser() {
    let database = Database::new();
    let (ours, other) = ("https://app.example.com", "https://other.example.com");
    let allowed = |server: &Process, origin: &str| {
        let preflight = Client::bare(Method::OPTIONS, &format!("{}/graphql", server.url))
            .header("origin", origin)
            .header("access-control-request-method", "POST")
            .header("access-control-request-headers", "authorization");
        let response = preflight.send().unwrap();
        assert_eq!(
            response.headers()["access-control-allow-headers"],
            "authorization"
        );
        response
            .headers()
            .get("access-control-allow-origin")
            .cloned()
    };
    let server = Process::serve(&database, &["--cors-origin", ours]);
    assert_eq!(allowed(&server, ours).unwrap(), ours);
    assert_eq!(allowed(&server, other), None);
    assert_eq!(allowed(&Process::serve(&database, &[]), ours), None);
}

#[test]
fn an_internal_error_shows_only_a_request_id_under_which_the_log_has_the_cause() {
    let database = Database::new();
    let mut server = Process::serve(&database, &["--log-format", "json"]);
    let client = Client::new(&server.url, &database.company());
    database
        .execute("ALTER TABLE partner RENAME TO mislaid")
        .unwrap();

    let response = client
        .request(Method::POST)
        .json(&json!({ "query": CREATE_PARTNER }))
        .send()
        .unwrap();
    let request_id = response.headers()["x-request-id"]
        .to_str()
        .unwrap()
        .to_owned();
    let response: Value = response.json().unwrap();
    assert_error(&response, "INTERNAL", &request_id);
    assert!(
        !response["errors"][0]["message"]
            .to_string()
            .contains("partner")
    );

    server.ask_to_stop();
    let logged: Value = serde_json::from_str(&server.logged("internal error")).unwrap();
    assert_eq!(logged["span"]["request_id"], request_id);
    assert_eq!(logged["span"]["use_case"], "partnerCreate");
    assert!(logged["cause"].as_str().unwrap().contains("partner"));
    let finished: Value = serde_json::from_str(&server.logged(&request_id)).unwrap();
    assert_eq!(
        (&finished["status"], &finished["span"]["path"]),
        (&json!(200), &json!("/graphql"))
    );
}

/// A connection on which the server has begun a POST and waits for its body.
fn begin_post(url: &str, client: &Client, body: &str) -> TcpStream {
    let headers = ["Content-Type: application/json", "Expect: 100-continue"];
    let stream = post_head(url, "/graphql", &client.token(), body.len(), &headers);
    let interim: Vec<_> = BufReader::new(&stream)
        .lines()
        .take(2)
        .map(Result::unwrap)
        .collect();
    assert_eq!(interim, ["HTTP/1.1 100 Continue", ""]);
    stream
}

#[cfg(unix)]
#[test]
fn a_server_that_is_told_to_stop_first_answers_the_request_under_way() {
    let database = Database::new();
    let mut server = Process::serve(&database, &["--log", "info"]);
    let client = Client::new(&server.url, &database.company());
    let body = json!({ "query": CREATE_PARTNER }).to_string();
    let mut stream = begin_post(&server.url, &client, &body);

    server.ask_to_stop();
    server.logged("stopping");
    stream.write_all(body.as_bytes()).unwrap();
    let mut response = String::new();
    stream.read_to_string(&mut response).unwrap();
    assert!(
        response.contains(r#"{"partner":{"name":"A"}}"#),
        "{response}"
    );
    assert!(server.wait().success());
    assert_eq!(database.texts("SELECT name FROM partner"), ["A"]);
}

#[test]
fn a_client_that_hangs_up_during_a_write_can_retry_and_posts_once() {
    let app = App::start();
    let client = app.company();
    let input = client.entry_input("2026-03-15", None, &[("1101", "1"), ("3101", "-1")]);
    let query = "mutation($input: JournalEntryCreateInput!, $key: String) {
        journalEntryCreate(input: $input, post: true, idempotencyKey: $key) { journalEntry { number } }
    }";
    for attempt in 1..=30 {
        let variables = json!({ "input": input, "key": attempt.to_string() });
        let body = json!({ "query": query, "variables": variables }).to_string();
        let mut stream = begin_post(&app.url, &client, &body);
        // Each attempt hangs up at another point of the write, which takes more statements than this.
        let hang_up_at = app.statements() + attempt % 6;
        stream.write_all(body.as_bytes()).unwrap();
        while app.statements() < hang_up_at {
            std::thread::yield_now();
        }
        drop(stream);
        assert_eq!(
            client.query(query, variables)["journalEntry"]["number"],
            format!("JE-2026-{attempt:04}")
        );
    }
    assert_eq!(client.count("journalLines"), 60);
    assert_eq!(client.balance("1101"), "30.000");
}
