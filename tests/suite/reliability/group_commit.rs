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

#[test]
fn documents_that_wait_together_share_their_reads_and_their_writes() {
    const COUNT: usize = 24;
    let app = App::start();
    let books = app.company();
    let partners = Vec::from_iter((0..COUNT).map(|index| books.add_partner(&format!("P{index}"))));
    // The first is sent alone. The first of the rest may be, too.
    let send = |name: &str, arguments: Vec<Value>| {
        let alone = app.statements_in(|| books.run(name, arguments[0].clone()));
        let rest = arguments[1..]
            .iter()
            .map(|own| (books.clone(), name, own.clone()));
        let rest = Vec::from_iter(rest);
        let together = app.statements_in(|| {
            let payloads = gathered(&app, &rest);
            assert!(
                payloads
                    .iter()
                    .all(|payload| payload["userErrors"] == json!([]))
            );
        });
        assert!(
            together <= 3 * alone,
            "{name} took {together} statements, and {alone} alone"
        );
    };
    let each = |input: &dyn Fn(usize) -> Value| {
        Vec::from_iter((0..COUNT).map(|index| json!({ "input": input(index) })))
    };
    let by_id = |list: &str| {
        Vec::from_iter(
            books
                .find(list, "", "id")
                .iter()
                .map(|id| json!({ "id": id })),
        )
    };

    let revenue = books.revenue_input("2026-03-01", "7");
    send(
        "revenueCreate",
        each(&|index| with(&revenue, json!({ "partnerId": partners[index] }))),
    );
    send("revenueApprove", by_id("revenues"));
    let invoice = json!({ "date": "2026-03-01", "lines": [{ "unitPrice": "5" }] });
    send(
        "invoiceCreate",
        each(&|index| with(&invoice, json!({ "partnerId": partners[index] }))),
    );
    send("invoicePost", by_id("invoices"));
    let invoices = books.find("invoices", "", "id partner.id");
    send(
        "paymentRecord",
        each(&|index| {
            let (invoice, partner) = invoices[index].split_once(' ').unwrap();
            books.receipt(partner, "2026-03-02", "3", &[(invoice, "3")])
        }),
    );
    let balances = ["1101", "1102", "1103", "4101"].map(|code| books.balance(code));
    assert_eq!(balances, ["168.000", "72.000", "48.000", "288.000"]);
}

#[test]
fn each_write_of_a_group_sees_those_before_it() {
    let app = App::start();
    let books = app.company();
    let partner = books.add_partner("Gulf");
    let invoice = books.sell(&partner, "2026-03-01", "10");
    let named = books.receipt(&partner, "2026-03-02", "3", &[(&invoice, "3")]);
    let other = books.add_partner("Safat");
    books.sell(&other, "2026-03-01", "10");
    let oldest = with(
        &books.receipt(&other, "2026-03-02", "3", &[]),
        json!({ "allocateOldestFirst": true }),
    );
    let writes = [
        ("paymentRecord", named),
        ("paymentRecord", oldest),
        ("partnerCreate", json!({ "name": "Twin", "code": "T" })),
    ];
    let writes = writes.map(|(name, input)| (books.clone(), name, json!({ "input": input })));
    let payloads = gathered(&app, &vec![writes; 5].concat());
    let accepted = |kind: usize| {
        let own = payloads.iter().skip(kind).step_by(3);
        own.filter(|payload| payload["userErrors"] == json!([]))
            .count()
    };
    assert_eq!([0, 1, 2].map(accepted), [3, 5, 1]);
    let open = |partner: &str| {
        books.table(
            &format!("partner(id: {partner:?}) > openItems(side: RECEIVABLE) > nodes"),
            "openAmount",
        )
    };
    assert_eq!(open(&partner), ["1.000"]);
    assert_eq!(open(&other), ["-2.000", "-3.000"]);
}

/// A busy server keeps what one group has read for the next, and stores groups of one kind in one statement.
#[test]
fn groups_that_follow_each_other_see_what_another_server_wrote_between() {
    let database = Database::new();
    let company = database.company();
    let servers = [(); 2].map(|()| Process::serve(&database, &[]));
    let clients = servers
        .each_ref()
        .map(|server| Client::new(&server.url, &company));
    let partner = clients[0].add_partner("Gulf");
    let invoices = at_once(12, |index| {
        let sell = |_| clients[index % 2].sell(&partner, "2026-03-01", "10");
        Vec::from_iter((0..3).map(sell))
    });
    // Each client tries to pay 4 of every invoice, and two can.
    let accepted = at_once(8, |index| {
        let books = &clients[index % 2];
        let is_accepted = |invoice: &&String| {
            let receipt = books.receipt(&partner, "2026-03-02", "4", &[(invoice, "4")]);
            books.mutate("paymentRecord", json!({ "input": receipt }), "")["userErrors"]
                == json!([])
        };
        invoices.iter().flatten().filter(is_accepted).count()
    });
    assert_eq!(accepted.iter().sum::<usize>(), 72);
    let balances = ["1102", "1103", "4101"].map(|code| clients[0].balance(code));
    assert_eq!(balances, ["288.000", "72.000", "360.000"]);
    database.mizan(&["verify"]);
}

#[test]
fn a_fault_in_one_write_fails_no_neighbour() {
    let app = App::start();
    let books = app.company();
    let index = "CREATE UNIQUE INDEX one_of_a_name ON branch (name)";
    app.database.execute(index).unwrap();
    books.create("branch", json!({ "name": "North" }));
    let sound = posting(&books, "1101", "3101", ["1", "-1"]);
    let faulty = r#"mutation { branchCreate(input: { name: "North" }) { userErrors { code } } }"#;
    std::thread::scope(|scope| {
        app.database.locked(|| {
            for _ in 0..4 {
                scope.spawn(|| books.run("journalEntryCreate", sound.clone()));
                scope.spawn(|| assert_eq!(books.error_code(faulty, json!({})), "INTERNAL"));
            }
            std::thread::sleep(std::time::Duration::from_millis(500));
        });
    });
    assert_eq!(books.balance("1101"), "4.000");
    app.database.mizan(&["verify"]);
}

#[test]
fn text_that_is_stored_with_other_rows_stays_as_it_is() {
    let app = App::start();
    let books = app.company();
    let texts = ["NULL", r#"a "b", {c} \d\"#, "it's $1; --", "دفعة\n١٢"];
    let line = |text: &&str| json!({ "unitPrice": "1", "description": text });
    let lines = Vec::from_iter(texts.iter().map(line));
    let invoice =
        books.issue(json!({ "customerName": "Gulf", "date": "2026-03-01", "lines": lines }));
    assert_eq!(
        books.inside("invoice", &invoice, "lines", "description"),
        texts
    );
}
