//! A partner's items are read a few at a time, and give what reading them all would.

use super::*;

/// The open amounts of every page of three, in whole dinars.
fn paged(books: &Client, partner: &str, as_of: &str) -> Vec<i64> {
    let query = "query($id: ID!, $asOf: Date, $after: String) { partner(id: $id) {
        openItems(side: RECEIVABLE, asOf: $asOf, first: 3, after: $after) {
            nodes { openAmount } pageInfo { hasNextPage endCursor }
        }
    } }";
    let (mut amounts, mut after) = (Vec::new(), Value::Null);
    loop {
        let variables = json!({ "id": partner, "asOf": as_of, "after": after });
        let page = books.query(query, variables)["openItems"].take();
        amounts.extend(items(&page["nodes"]).map(|item| units(&item["openAmount"]) / 1_000));
        if page["pageInfo"]["hasNextPage"] == false {
            return amounts;
        }
        after = page["pageInfo"]["endCursor"].clone();
    }
}

#[test]
fn pages_and_payments_take_the_items_of_one_day_by_their_due_dates() {
    let (_app, books) = open_books();
    let partner = books.add_partner("Gulf");
    let receivable = books.account("1103");
    // The larger an item, the sooner it is due.
    let item = |amount: u64| {
        json!({
            "accountId": receivable, "partnerId": partner, "debit": amount.to_string(), "dueDate": day(200 - amount),
        })
    };
    let mut lines = Vec::from_iter((1..=40).map(item));
    lines.push(json!({ "accountId": books.account("4101"), "credit": "820" }));
    let entry =
        books.post_input(json!({ "date": "2026-03-01", "description": "Sales", "lines": lines }));
    let of_19 = &books.inside("journalEntry", &id(&entry), "lines", "id")[18];

    let allocations = json!({ "allocations": [{ "journalLineId": of_19, "amount": "19" }] });
    let bounced = books.pay(with(
        &books.receipt(&partner, "2026-03-05", "19", &[]),
        allocations,
    ));
    books.run(
        "paymentCancel",
        json!({ "id": bounced, "date": "2026-03-20" }),
    );
    // The items of 40 down to 21, and 5 of the next.
    let receipt = books.receipt(&partner, "2026-04-01", "615", &[]);
    books.pay(with(&receipt, json!({ "allocateOldestFirst": true })));

    let all = (1..=40).rev();
    for (as_of, expected) in [
        ("2026-02-28", vec![]),
        (
            "2026-03-10",
            all.clone().filter(|amount| *amount != 19).collect(),
        ),
        ("2026-03-31", all.clone().collect()),
        ("2026-04-01", [15].into_iter().chain(all.skip(21)).collect()),
    ] {
        assert_eq!(paged(&books, &partner, as_of), expected, "{as_of}");
        let query = format!(
            "{{ partner(id: {partner:?}) {{ balance(side: RECEIVABLE, asOf: {as_of:?}) }} }}"
        );
        let balance = units(&books.query(&query, json!({}))["balance"]);
        assert_eq!(balance, 1_000 * expected.iter().sum::<i64>());
    }
}
