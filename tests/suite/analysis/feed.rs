//! The change feed, as a list and as a subscription.

use std::collections::BTreeMap;

use super::*;

fn cursor(books: &Client) -> String {
    books
        .query("{ latestChangeCursor }", json!({}))
        .as_str()
        .unwrap()
        .to_owned()
}

#[test]
fn the_feed_goes_on_from_a_cursor_with_what_the_token_may_view() {
    let app = App::start();
    let books = app.company();
    let start = cursor(&books);
    books.sell(&books.add_partner("Gulf"), "2026-03-01", "5");
    let feed = |client: &Client, after: &str| {
        client.table(&format!("changes(after: {after:?}) > nodes"), "kind action")
    };
    assert_eq!(
        feed(&books, &start),
        [
            "PARTNER CREATED",
            "INVOICE CREATED",
            "JOURNAL_ENTRY POSTED",
            "INVOICE POSTED"
        ]
    );
    assert_eq!(feed(&books, &cursor(&books)), Vec::<String>::new());
    let touched = books.query(
        "{ changes(last: 3) { nodes { accounts { code } } } }",
        json!({}),
    );
    let both = json!({ "accounts": [{ "code": "1103" }, { "code": "4101" }] });
    assert_eq!(touched["nodes"], json!([{ "accounts": [] }, both, both]));

    let narrow = books.with_permissions(&["accounting.changes.view", "accounting.partners.view"]);
    assert_eq!(feed(&narrow, &start), ["PARTNER CREATED"]);
    assert_eq!(
        narrow.error_code("{ changes(kinds: [INVOICE]) { totalCount } }", json!({})),
        "FORBIDDEN"
    );
}

#[test]
fn a_subscription_catches_up_then_follows_this_server_and_the_command_line() {
    let app = App::start();
    let books = app.company();
    let start = cursor(&books);
    books.post("2026-03-01", &[("1101", "1"), ("3101", "-1")]);
    let query = format!(
        "subscription {{ changes(kinds: [JOURNAL_ENTRY], after: {start:?}) {{
        record {{ ... on JournalEntry {{ number }} }} accounts {{ balance {{ balance }} }}
    }} }}"
    );
    let mut socket = Socket::subscribe(&books, &query);
    let mut next = || {
        let change = socket.change();
        format!(
            "{} {}",
            change["record"]["number"], change["accounts"][0]["balance"]["balance"]
        )
        .replace('"', "")
    };
    assert_eq!(next(), "JE-2026-0001 1.000");
    app.company()
        .post("2026-03-01", &[("1101", "100"), ("3101", "-100")]);
    books.add_partner("Of another kind");
    books.post("2026-03-01", &[("1101", "2"), ("3101", "-2")]);
    assert_eq!(next(), "JE-2026-0002 3.000");
    let file = "entry,date,description,account,debit,credit\n1,2026-03-01,More,1101,4,\n1,2026-03-01,More,3101,,4\n";
    std::fs::write(app.database.folder.path().join("more.csv"), file).unwrap();
    app.database
        .mizan(&["import", "journal", "more.csv", "--company", &books.company]);
    assert_eq!(next(), "JE-2026-0003 7.000");
}

#[test]
fn a_socket_meets_permissions_and_limits_and_ends_with_its_token() {
    let app = App::start();
    let (books, other) = (app.company(), app.company());
    let code = |client: &Client, query: &str| {
        Socket::subscribe(client, query).receive().unwrap()["payload"]["errors"][0]["extensions"]["code"].take()
    };
    assert_eq!(
        code(
            &books.with_permissions(&["accounting.journal.*"]),
            "subscription { changes { cursor } }"
        ),
        "FORBIDDEN"
    );
    assert_eq!(
        code(
            &books,
            &format!(
                "subscription {{ changes(after: {:?}) {{ cursor }} }}",
                cursor(&other)
            )
        ),
        "BAD_USER_INPUT"
    );
    assert_eq!(code(&books, &"{ a ".repeat(3_000)), "LIMIT_EXCEEDED");
    assert!(
        Socket::open(&app.url, "nonsense")
            .receive()
            .unwrap_err()
            .starts_with("4403")
    );

    let soon = jsonwebtoken::get_current_timestamp() + 3;
    let mut socket = Socket::open(
        &app.url,
        &sign(&json!({ "sub": "brief", "company": books.company, "exp": soon })),
    );
    let end = std::iter::repeat_with(|| socket.receive()).find_map(Result::err);
    assert_eq!(end.unwrap(), "4403 The token has expired.");
}

#[test]
fn readers_that_do_not_read_hold_no_connection_to_the_database() {
    let app = App::start();
    let books = app.company();
    let query = format!(
        "subscription {{ changes(after: {:?}) {{ record {{ id }} }} }}",
        cursor(&books)
    );
    // More than the server has connections.
    let mut sockets: Vec<Socket> = (0..12).map(|_| Socket::subscribe(&books, &query)).collect();
    let partners: Vec<String> = (0..5)
        .map(|index| books.add_partner(&format!("Partner {index}")))
        .collect();
    assert_eq!(books.count("partners"), 5);
    for socket in &mut sockets {
        assert_eq!(
            partners
                .iter()
                .map(|_| id(&socket.change()["record"]))
                .collect::<Vec<_>>(),
            partners
        );
    }
}

#[test]
fn a_reader_that_keeps_reconnecting_rebuilds_the_trial_balance_of_two_servers() {
    const ENTRIES: usize = 30;
    let app = App::start();
    let (first, second) = (app.company(), Process::serve(&app.database, &[]));
    let servers = [Client::new(&second.url, &first.company), first];
    let start = cursor(&servers[0]);
    let follow = || {
        let (mut after, mut balances) = (json!(start), BTreeMap::new());
        for turn in 0..4 * ENTRIES / 5 {
            let query = format!("subscription {{ changes(after: {after}, kinds: [JOURNAL_ENTRY]) {{
                cursor record {{ ... on JournalEntry {{ lines {{ account {{ code }} debit credit }} }} }}
            }} }}");
            let mut socket = Socket::subscribe(&servers[turn % 2], &query);
            for change in [(); 5].map(|()| socket.change()) {
                for line in items(&change["record"]["lines"]) {
                    *balances
                        .entry(line["account"]["code"].as_str().unwrap().to_owned())
                        .or_insert(0) += units(&line["debit"]) - units(&line["credit"]);
                }
                after = change["cursor"].clone();
            }
            let whole = "{ lines: journalLines { totalCount } entries: journalEntries { totalCount } trialBalance(to: \"2026-12-31\") { totalDebit totalCredit } }";
            let seen = &servers[turn % 2].data(whole, json!({}));
            assert_eq!(
                seen["lines"]["totalCount"],
                3 * seen["entries"]["totalCount"].as_i64().unwrap()
            );
            assert_eq!(
                units(&seen["trialBalance"]["totalDebit"]),
                units(&seen["trialBalance"]["totalCredit"])
            );
        }
        balances
    };
    let write = |writer: usize| {
        for index in 1..=ENTRIES {
            servers[writer % 2].post(
                &day(index as u64),
                &[
                    ("1101", &format!("{}", index + 1)),
                    ("4101", &format!("-{index}")),
                    ("2102", "-1"),
                ],
            );
        }
        BTreeMap::new()
    };
    let rebuilt = at_once(5, |index| if index == 0 { follow() } else { write(index) }).remove(0);
    // Four writers, each with 1 + 2 + … + 30 = 465.
    assert_eq!(
        Vec::from_iter(rebuilt.into_values()),
        [1_980_000, -120_000, -1_860_000]
    );
    assert_eq!(
        ["1101", "2102", "4101"].map(|code| servers[1].balance(code)),
        ["1980.000", "120.000", "1860.000"]
    );
}
