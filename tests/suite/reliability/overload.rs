//! Too much work is refused, and the server goes on serving.

use super::*;

#[test]
fn a_query_that_multiplies_is_stopped_by_its_budget_or_its_time() {
    let database = Database::new();
    let company = database.company();
    let nested = (0..14).fold("code".to_owned(), |inner, _| {
        format!("children {{ parent {{ {inner} }} }}")
    });
    let query = format!(r#"{{ accountByCode(code: "11") {{ {nested} }} }}"#);
    for (limit, cause) in [("10m", "500000 steps"), ("300ms", "at most 300ms")] {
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
