//! Too much work is refused, and the server goes on serving.

use std::io::Read;

use super::*;
use crate::harness::post_head;

fn multiplying_query(leaf: &str) -> String {
    let nested = (0..14).fold(leaf.to_owned(), |inner, _| {
        format!("children {{ parent {{ {inner} }} }}")
    });
    format!(r#"{{ accountByCode(code: "11") {{ {nested} }} }}"#)
}

#[test]
fn a_query_that_multiplies_is_stopped_by_its_budget_or_its_time() {
    let database = Database::new();
    let company = database.company();
    let query = multiplying_query("code");
    for (limit, cause) in [("10m", "500000 steps"), ("1ms", "at most 1ms")] {
        let server = Process::serve(&database, &["--query-timeout", limit]);
        let books = Client::new(&server.url, &company);

        let (_, response) = ask(&server.url, &books.token(), &query);

        assert_eq!(
            response["errors"][0]["extensions"]["code"],
            "LIMIT_EXCEEDED"
        );
        assert!(
            response["errors"][0]["message"]
                .as_str()
                .unwrap()
                .contains(cause),
            "{response}"
        );
        books.add_partner("Served");
    }
}

#[test]
fn a_token_past_its_rate_and_a_socket_past_the_cap_are_told_to_wait() {
    let database = Database::new();
    let server = Process::serve(&database, &["--rate-limit", "1", "--max-sockets", "1"]);
    let books = Client::new(&server.url, &database.company());

    let outcomes = at_once(12, |_| outcome(&server.url, &books.token()));
    assert!(
        outcomes.contains(&"200".to_owned())
            && outcomes.contains(&"429 A token makes at most 1 requests in a second.".to_owned()),
        "{outcomes:?}"
    );
    assert_eq!(outcome(&server.url, &books.as_user("other").token()), "200");

    let address = format!("{}/graphql", server.url.replace("http", "ws"))
        .parse()
        .unwrap();
    let request =
        tungstenite::ClientRequestBuilder::new(address).with_sub_protocol("graphql-transport-ws");
    let _first = tungstenite::connect(request.clone()).unwrap();
    assert!(
        matches!(tungstenite::connect(request), Err(tungstenite::Error::Http(response)) if response.status() == 429)
    );
}

#[test]
fn large_queries_share_the_servers_memory_and_give_it_back() {
    let database = Database::new();
    let server = Process::serve(&database, &[]);
    let books = Client::new(&server.url, &database.company());
    // The first holds finished fields, and the second fields that wait for a lookup.
    for query in ["code", "balance { balance }"].map(multiplying_query) {
        let refusal = |_| {
            let (status, response) = ask(&server.url, &books.token(), &query);
            format!(
                "{status} {}",
                response["errors"][0]["extensions"]["code"]
                    .as_str()
                    .unwrap()
            )
        };
        let refusals = std::collections::BTreeSet::from_iter(at_once(4, refusal));
        assert!(refusals.contains("503 INTERNAL"), "{refusals:?}");
        assert!(
            refusals
                .iter()
                .all(|refusal| ["503 INTERNAL", "200 LIMIT_EXCEEDED"].contains(&refusal.as_str())),
            "{refusals:?}"
        );
        assert_eq!(refusal(0), "200 LIMIT_EXCEEDED");
    }
}

#[test]
fn long_text_counts_towards_the_budget() {
    let app = App::start();
    let books = app.company();
    let mut input = books.entry_input("2026-03-01", None, &[("1101", "1"), ("3101", "-1")]);
    input["description"] = "ب".repeat(5_000).into();
    books.post_input(input);
    let aliases: String = (0..5_000)
        .map(|index| format!("a{index}: description "))
        .collect();
    assert_eq!(
        books.error_code(
            &format!("{{ journalEntries {{ nodes {{ {aliases} }} }} }}"),
            json!({})
        ),
        "LIMIT_EXCEEDED"
    );
}

#[test]
fn mutations_past_128_are_told_to_wait_and_the_rest_are_stored() {
    let app = App::start();
    let books = app.company();
    let (url, token) = (&app.url, &books.token());
    let (sender, statuses) = std::sync::mpsc::channel();
    std::thread::scope(|scope| {
        app.database.locked(|| {
            for sender in vec![sender; 130] {
                scope.spawn(move || sender.send(ask(url, token, r#"mutation { partnerCreate(input: { name: "One" }) { partner { id } } }"#).0));
            }
            assert_eq!(Vec::from_iter(statuses.iter().take(2)), [429, 429]);
            assert_eq!(books.count("partners"), 0);
        });
    });
    assert_eq!(Vec::from_iter(statuses), [200; 128]);
    assert_eq!(books.count("partners"), 128);
}

/// A request whose body never comes holds one of 32 turns for 20 seconds. So two rounds of them outlast the 30
/// seconds that the others wait.
#[test]
fn requests_that_get_no_turn_are_told_to_wait_and_the_server_goes_on() {
    let app = App::start();
    let token = app.company().token();
    let (sender, answers) = std::sync::mpsc::channel();
    let connections = [(); 80].map(|()| {
        let headers = ["Content-Type: application/json", "Connection: close"];
        let connection = post_head(&app.url, "/graphql", &token, 2, &headers);
        let (mut reader, sender) = (connection.try_clone().unwrap(), sender.clone());
        std::thread::spawn(move || {
            let mut answer = String::new();
            _ = reader.read_to_string(&mut answer);
            _ = sender.send(answer);
        });
        connection
    });

    for answer in answers.iter().take(32) {
        assert!(answer.starts_with("HTTP/1.1 408"), "{answer}");
    }
    for answer in answers.iter().take(16) {
        assert!(
            answer.starts_with("HTTP/1.1 429")
                && answer.contains("retry-after: 1\r\n")
                && answer.contains("as many requests as it takes at once"),
            "{answer}"
        );
    }

    for connection in connections {
        _ = connection.shutdown(std::net::Shutdown::Both);
    }
    assert_eq!(outcome(&app.url, &token), "200");
}
