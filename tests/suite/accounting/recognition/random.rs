//! Seeded workloads of schedules, runs, credits, cancellations and locks.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;

use super::*;

const DAYS: u64 = 150;

/// The invoice of a random deferred sale, with one of each kind of record or none.
fn sale(random: &mut Rng, date: &str, records: &BTreeMap<&str, String>) -> Value {
    let start = random.u64(..DAYS);
    let plan = match random
        .choice(["DAILY", "MONTHLY", "MILESTONES", "IMMEDIATE"])
        .unwrap()
    {
        "MILESTONES" => milestones(&["33.3333", "0.0001", "66.6666"]),
        method => over(method, &day(start), &day(start + random.u64(..DAYS))),
    };
    let fils = if random.bool() {
        random.i64(1..9)
    } else {
        random.i64(1..900_000)
    };
    let mut input = deferred_sale(date, &dinars(fils), plan);
    for (kind, id) in records.iter().filter(|_| random.bool()) {
        let owner = if *kind == "product" {
            &mut input["lines"][0]
        } else {
            &mut input
        };
        owner[format!("{kind}Id")] = id.as_str().into();
    }
    input
}

/// Checks every schedule's slices, and returns the posted ones.
fn posted_slices(books: &Client) -> BTreeSet<String> {
    let query = "{ revenueSchedules(first: 1000) { nodes {
        amount creditedAmount recognizedAmount slices { id amount postedOn }
    } } }";
    let mut posted = BTreeSet::new();
    for schedule in items(&books.query(query, json!({}))["nodes"]) {
        let amounts = || {
            items(&schedule["slices"])
                .map(|slice| (units(&slice["amount"]), slice["postedOn"].is_string()))
        };
        assert!(amounts().all(|(amount, _)| amount >= 0), "{schedule}");
        assert_eq!(
            amounts().map(|(amount, _)| amount).sum::<i64>() + units(&schedule["creditedAmount"]),
            units(&schedule["amount"]),
            "{schedule}"
        );
        assert_eq!(
            amounts()
                .filter(|(_, is_posted)| *is_posted)
                .map(|(amount, _)| amount)
                .sum::<i64>(),
            units(&schedule["recognizedAmount"])
        );
        posted.extend(
            items(&schedule["slices"])
                .filter(|slice| slice["postedOn"].is_string())
                .map(Value::to_string),
        );
    }
    posted
}

fn assert_reports_are_the_ledger(books: &Client) {
    let query = "query($date: Date!) {
        report: recognitionReport(from: $date, to: $date) { totals { closing } schedules(first: 1000) { nodes { closing } } }
        unearned: accountByCode(code: \"2103\") { balance(asOf: $date) { balance } }
    }";
    for date in (0..DAYS + 32).map(day) {
        let data = &books.data(query, json!({ "date": date }));
        assert_eq!(
            units(&data["report"]["totals"]["closing"]),
            units(&data["unearned"]["balance"]["balance"]),
            "{date}"
        );
        assert!(
            items(&data["report"]["schedules"]["nodes"]).all(|row| units(&row["closing"]) >= 0),
            "{date}"
        );
    }
    for by in [
        "INCOME_SOURCE",
        "PRODUCT",
        "CATEGORY",
        "PARTNER",
        "BRANCH",
        "COST_CENTER",
    ] {
        let query = format!(
            r#"{{ revenueBreakdown(by: {by}, from: "2026-01-10", to: "2026-07-20", interval: MONTH) {{
            periods {{ from to }} rows {{ nodes {{ level amounts }} }}
        }} }}"#
        );
        let report = books.query(&query, json!({}));
        assert_eq!(items(&report["periods"]).count(), 7);
        for (index, period) in items(&report["periods"]).enumerate() {
            let roots = items(&report["rows"]["nodes"]).filter(|row| row["level"] == 1);
            let sum: i64 = roots.map(|row| units(&row["amounts"][index])).sum();
            assert_eq!(
                dinars(sum),
                books.balance_between("4", period["from"].as_str(), period["to"].as_str()),
                "{by} {period}"
            );
        }
    }
}

#[test]
fn slices_add_up_and_the_reports_are_the_ledger_whatever_happens_midway() {
    let (app, _) = later_books();
    let mut taken = BTreeSet::new();
    for seed in 1..=3 {
        println!("seed {seed}");
        let (books, mut random) = (app.company(), Rng::with_seed(seed));
        let root = books.create("category", json!({ "code": "1", "name": "Root" }));
        let leaf = books.create(
            "category",
            json!({ "code": "2", "name": "Leaf", "parentId": root }),
        );
        let add = |kind, more| {
            (
                kind,
                books.create(kind, with(&json!({ "name": "One" }), more)),
            )
        };
        let records = BTreeMap::from([
            add("partner", json!({})),
            add("branch", json!({})),
            add("costCenter", json!({})),
            add("product", json!({ "categoryId": leaf })),
            add("incomeSource", json!({ "sourceType": "OTHER" })),
        ]);
        let (mut invoices, mut posted) = (
            vec![books.issue(sale(&mut random, &day(0), &records))],
            BTreeSet::new(),
        );
        for step in 0..70 {
            // Time moves on, with a good deal of back-dating.
            let date = day((step * 2 + random.u64(..40)).saturating_sub(25));
            let invoice = random.choice(&invoices).unwrap().clone();
            let (name, arguments) = match random.u8(..12) {
                0..3 => (
                    "invoicePost",
                    json!({ "id": books.create("invoice", sale(&mut random, &date, &records)) }),
                ),
                3 | 4 => ("recognitionRun", json!({ "through": date })),
                5..8 => {
                    let net = units(&books.read("invoice", &invoice, "totals.net").into());
                    (
                        "invoiceCredit",
                        json!({ "id": invoice, "input": credit_net(&books, &invoice, &date, &dinars(random.i64(1..=net))) }),
                    )
                }
                8 => (
                    "invoiceCancel",
                    json!({ "id": random.choice(books.find("invoices", "", "id")), "date": date }),
                ),
                9 => ("booksLock", json!({ "through": day(step) })),
                _ => (
                    "milestoneComplete",
                    json!({ "sliceId": random.choice(slices(&books, &invoice, "id")).unwrap_or_default(), "date": date }),
                ),
            };
            if books.refused(name, arguments.clone()).is_empty() {
                taken.insert(name);
                invoices.extend((name == "invoicePost").then(|| id(&arguments)));
            }
            let now = posted_slices(&books);
            assert!(now.is_superset(&posted), "{name} changed a past slice");
            posted = now;
        }
        assert!(!posted.is_empty(), "no slice was ever posted");
        assert_reports_are_the_ledger(&books);
    }
    assert_eq!(taken.len(), 6, "only these were ever taken: {taken:?}");
}
