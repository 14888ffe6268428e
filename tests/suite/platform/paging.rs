//! Relay connections, on a list that the database pages and on one that is paged in memory.

use super::sample::{assert_error, mutate_each};
use crate::harness::{App, Client, Value, items, json};

const LISTS: [&str; 2] = ["partners", "accounts"];

/// A company with `count` partners and accounts, each named 00, 01 and so on.
fn company_of(count: usize) -> (App, Client) {
    let app = App::start();
    let client = app.company_with(&["--currency", "KWD", "--chart", "empty"]);
    for (kind, more) in [("partner", ""), ("account", "classification: ASSETS")] {
        mutate_each(&client, 0..count, kind, |index| {
            format!(r#"{kind}Create(input: {{ name: "{index:02}", code: "1{index:02}", {more} }})"#)
        });
    }
    (app, client)
}

fn page(client: &Client, list: &str, arguments: &str) -> Value {
    let selection = "totalCount nodes { name } edges { cursor node { name } }
        pageInfo { hasPreviousPage hasNextPage startCursor endCursor }";
    client.query(
        &format!("{{ {list}(filter: {{}}, {arguments}) {{ {selection} }} }}"),
        json!({}),
    )
}

/// The names, with `<` if a page comes before and `>` if one follows.
fn outline(page: &Value) -> String {
    let mark = |field: &str, sign| (page["pageInfo"][field] == true).then_some(sign);
    let names = items(&page["nodes"]).map(|node| node["name"].as_str().unwrap());
    let parts: Vec<_> = mark("hasPreviousPage", "<")
        .into_iter()
        .chain(names)
        .chain(mark("hasNextPage", ">"))
        .collect();
    parts.join(" ")
}

#[test]
fn cursors_walk_a_list_forwards_and_backwards() {
    let (_app, client) = company_of(5);
    for list in LISTS {
        for (size, from, cursor, expected) in [
            (
                "first",
                "after",
                "endCursor",
                ["00 01 >", "< 02 03 >", "< 04"],
            ),
            (
                "last",
                "before",
                "startCursor",
                ["< 03 04", "< 01 02 >", "00 >"],
            ),
        ] {
            let mut position = Value::Null;
            for names in expected {
                let page = page(&client, list, &format!("{size}: 2, {from}: {position}"));
                assert_eq!(
                    (outline(&page).as_str(), &page["totalCount"]),
                    (names, &json!(5)),
                    "{list}"
                );
                position = page["pageInfo"][cursor].clone();
            }
        }
    }
}

#[test]
fn each_edge_has_a_cursor_that_bounds_a_page() {
    let (_app, client) = company_of(5);
    for list in LISTS {
        let all = page(&client, list, "");
        let edges = &all["edges"];
        assert_eq!(
            [&edges[3]["node"]["name"], &all["nodes"][3]["name"]],
            ["03"; 2]
        );
        assert_eq!(edges[0]["cursor"], all["pageInfo"]["startCursor"]);
        let between = format!(
            "after: {}, before: {}",
            edges[0]["cursor"], edges[3]["cursor"]
        );
        assert_eq!(outline(&page(&client, list, &between)), "< 01 02 >");
    }
}

#[test]
fn pages_are_numbered_from_one_and_hold_25_by_default() {
    let (_app, client) = company_of(27);
    for list in LISTS {
        assert_eq!(items(&page(&client, list, "")["nodes"]).count(), 25);
        assert_eq!(outline(&page(&client, list, "page: 2")), "< 25 26");
        assert_eq!(
            outline(&page(&client, list, "first: 2, page: 3")),
            "< 04 05 >"
        );
        assert_eq!(outline(&page(&client, list, "first: 0")), ">");
        let past_the_end = page(&client, list, "first: 1000, page: 2147483647");
        assert_eq!(outline(&past_the_end), "<");
        assert_eq!(past_the_end["pageInfo"]["endCursor"], Value::Null);
        assert_eq!(past_the_end["totalCount"], 27);
    }
}

#[test]
fn a_new_row_does_not_shift_the_page_after_a_cursor() {
    let (_app, client) = company_of(4);
    let cursor = &page(&client, "partners", "first: 2")["pageInfo"]["endCursor"];
    client.add_partner("0");
    assert_eq!(
        outline(&page(&client, "partners", &format!("after: {cursor}"))),
        "< 02 03"
    );
}

#[test]
fn senseless_paging_is_refused_with_the_reason() {
    let (_app, client) = company_of(1);
    let ask = |list: &str, arguments: &str| {
        client.send(
            &format!("{{ {list}({arguments}) {{ totalCount }} }}"),
            json!({}),
        )
    };
    for list in LISTS {
        for (arguments, code, reason) in [
            ("first: 1001", "LIMIT_EXCEEDED", "1000"),
            ("last: 1001", "LIMIT_EXCEEDED", "1000"),
            ("first: -1", "BAD_USER_INPUT", "negative"),
            ("first: 1, last: 1", "BAD_USER_INPUT", "not both"),
            ("page: 0", "BAD_USER_INPUT", "from 1"),
            ("page: 1, last: 1", "BAD_USER_INPUT", "`page`"),
            (r#"after: "nonsense""#, "BAD_USER_INPUT", "cursor"),
            (r#"before: """#, "BAD_USER_INPUT", "cursor"),
        ] {
            assert_error(&ask(list, arguments), code, reason);
        }
    }
    let after = format!(
        "after: {}",
        page(&client, "partners", "")["pageInfo"]["endCursor"]
    );
    assert_error(&ask("branches", &after), "BAD_USER_INPUT", "cursor");
    assert_error(
        &ask("partners", &format!("{after}, orderBy: NEWEST_FIRST")),
        "BAD_USER_INPUT",
        "cursor",
    );
}
