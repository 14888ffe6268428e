//! What must hold whatever happens to the server, the database or the network.

mod auditor;
mod every_column;
mod faults;
mod fuzz;
mod group_commit;
mod journal_columns;
mod overload;
mod plans;
mod provider;
mod records_and_caches;
mod revocation;
mod runs;
mod verify;

use reqwest::Method;

use crate::harness::*;

/// The status and body of a GraphQL request with any token.
fn ask(url: &str, token: &str, query: &str) -> (u16, Value) {
    let response = Client::bare(Method::POST, &format!("{url}/graphql"))
        .bearer_auth(token)
        .json(&json!({ "query": query }))
        .send()
        .unwrap();
    if matches!(response.status().as_u16(), 429 | 503) {
        assert_eq!(response.headers()["retry-after"], "1");
    }
    (response.status().as_u16(), response.json().unwrap())
}

/// The status and the message of the first error, for a plain query.
fn outcome(url: &str, token: &str) -> String {
    let (status, response) = ask(url, token, "{ company { id } }");
    format!(
        "{status} {}",
        response["errors"][0]["message"]
            .as_str()
            .unwrap_or_default()
    )
    .trim()
    .to_owned()
}

/// How often to repeat something: a few times, unless the variable asks for more.
fn long_run(variable: &str, quick: u64) -> u64 {
    std::env::var(variable).map_or(quick, |count| count.parse().unwrap())
}
