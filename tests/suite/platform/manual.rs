//! The GraphQL examples of the README and the docs run against the demo as they are written.

use std::fs;
use std::path::Path;

use crate::harness::{Client, Database, Process, Socket, Value, items_if_any, json};

#[test]
fn every_graphql_example_runs_without_errors() {
    let database = Database::new();
    let server = Process::serve(&database, &["--demo"]);
    let operator =
        Client::new(&server.url, "").with_token(database.mizan(&["token", "create", "--operator"]));
    let books = Client::new(&server.url, &operator.find("companies", "", "id")[0]);

    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let pages = pages.filter(|page| page.extension().is_some_and(|extension| extension == "md"));
    let mut count = 0;
    for page in pages.chain([root.join("README.md")]) {
        for block in fs::read_to_string(&page)
            .unwrap()
            .split("```graphql")
            .skip(1)
        {
            let example = block.split("```").next().unwrap().trim();
            count += 1;
            if example.starts_with("subscription") {
                // From the start of the feed, so that a change is there to be resolved.
                let cursor = books.row("changes(first: 1) > nodes", "cursor");
                let example = example.replace("changes(", &format!("changes(after: {cursor:?}, "));
                assert!(Socket::subscribe(&books, &example).change().is_object());
                continue;
            }
            let caller = if example.contains("companyCreate") {
                &operator
            } else {
                &books
            };
            let response = caller.send(example, json!({}));
            assert_eq!(
                response["errors"],
                Value::Null,
                "{}: {example}",
                page.display()
            );
            for result in response["data"].as_object().unwrap().values() {
                assert!(
                    !result.is_null() && items_if_any(&result["userErrors"]).next().is_none(),
                    "{example}: {result}"
                );
            }
        }
    }
    assert!(count > 5, "only {count} examples were found");
}
