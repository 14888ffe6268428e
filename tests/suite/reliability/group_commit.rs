//! Writes that wait together share a transaction, and each still has a result of its own.

use super::*;

/// Sends mutations at once while the company is locked, so that they gather, and returns their payloads.
fn gathered(app: &App, writes: &[(Client, &str, Value)]) -> Vec<Value> {
    std::thread::scope(|scope| {
        let sending = app.database.locked(|| {
            let sending = scope.spawn(|| {
                at_once(writes.len(), |index| {
                    let (books, name, arguments) = &writes[index];
                    let selection = if name.starts_with("journal") {
                        "journalEntry { number postedAt postedBy { name } }"
                    } else {
                        ""
                    };
                    books.mutate(name, arguments.clone(), selection)
                })
            });
            std::thread::sleep(std::time::Duration::from_millis(500));
            sending
        });
        sending.join().unwrap()
    })
}

fn posting(books: &Client, debit: &str, credit: &str, amounts: [&str; 2]) -> Value {
    json!({ "post": true, "input": books.entry_input("2026-03-01", None, &[(debit, amounts[0]), (credit, amounts[1])]) })
}

#[test]
fn a_refusal_fails_no_neighbour_and_leaves_nothing() {
    let app = App::start();
    let books = app.company();
    let (sound, unbalanced) = (
        posting(&books, "1101", "3101", ["1", "-1"]),
        posting(&books, "1101", "3101", ["1", "-2"]),
    );
    let partner = books.add_partner("Gulf Co");
    // This one takes its number before it is refused.
    let draft = books.create(
        "invoice",
        json!({ "partnerId": partner, "date": "2026-03-01", "lines": [{ "unitPrice": "5" }] }),
    );
    books.run("accountFreeze", json!({ "id": books.account("4101") }));
    let mut writes = Vec::new();
    for index in 0..6 {
        writes.extend([
            (
                books.as_user(&format!("poster {index}")),
                "journalEntryCreate",
                sound.clone(),
            ),
            (
                books.as_user("refused"),
                "journalEntryCreate",
                unbalanced.clone(),
            ),
            (
                books.clone(),
                "partnerCreate",
                json!({ "input": { "name": "Neighbour" } }),
            ),
            (
                books.as_user("refused"),
                "invoicePost",
                json!({ "id": draft }),
            ),
        ]);
    }
    let payloads = gathered(&app, &writes);
    for (index, payloads) in payloads.chunks(4).enumerate() {
        let codes = Value::from_iter(
            payloads
                .iter()
                .map(|payload| payload["userErrors"][0]["code"].clone()),
        );
        assert_eq!(
            codes,
            json!([null, "UNBALANCED", null, "ACCOUNT_NOT_POSTABLE"])
        );
        assert_eq!(
            payloads[0]["journalEntry"]["postedBy"]["name"],
            format!("poster {index}")
        );
    }

    let mut entries: Vec<&Value> = payloads
        .iter()
        .step_by(4)
        .map(|payload| &payload["journalEntry"])
        .collect();
    entries.sort_by_key(|entry| entry["number"].as_str());
    assert_eq!(entries[5]["number"], "JE-2026-0006");
    assert!(entries.is_sorted_by(|one, next| one["postedAt"].as_str() < next["postedAt"].as_str()));
    assert_eq!(
        (books.balance("1101").as_str(), books.count("partners")),
        ("6.000", 7)
    );
    assert!(
        !books
            .table("users > nodes", "name")
            .contains(&"refused".to_owned())
    );
}

#[test]
fn postings_that_wait_together_share_their_statements_and_a_key_posts_once() {
    let app = App::start();
    let books = app.company();
    let mut keyed = posting(&books, "1101", "3101", ["1", "-1"]);
    let plain = keyed.clone();
    let post = |arguments: &Value| books.run("journalEntryCreate", arguments.clone());
    post(&plain);
    let alone = app.statements_in(|| post(&plain));
    let together = app.statements_in(|| {
        std::thread::scope(|scope| {
            app.database.locked(|| {
                (0..20).for_each(|_| _ = scope.spawn(|| post(&plain)));
                std::thread::sleep(std::time::Duration::from_millis(500));
            });
        })
    });
    assert!(
        together < 10 * alone,
        "20 postings took {together} statements, and one takes {alone}"
    );

    keyed["idempotencyKey"] = "once".into();
    for payload in gathered(&app, &vec![(books.clone(), "journalEntryCreate", keyed); 5]) {
        assert_eq!(payload["journalEntry"]["number"], "JE-2026-0023");
    }
    assert_eq!(books.balance("1101"), "23.000");
}

#[test]
fn what_a_header_holds_is_handed_down_once() {
    let app = App::start();
    let books = app.company();
    books.post("2026-02-01", &[("5201", "10"), ("1101", "-10")]);
    books.add_account("520101", "5201");
    let handing_down = (
        books.clone(),
        "journalEntryCreate",
        posting(&books, "520101", "5201", ["4", "-4"]),
    );
    gathered(&app, &vec![handing_down; 6]);
    assert_eq!(books.balance("520101"), "8.000");
}
