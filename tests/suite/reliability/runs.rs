//! A long run is stored in parts, with other writes between them. A long import is still all or nothing.

use super::*;

const CONTRACTS: usize = 10;

/// Each bills 30 lines of a dinar for 12 months, so the run writes more rows than one part does.
fn add_contracts(books: &Client) {
    let line = json!({ "unitPrice": "1", "recognition": { "method": "MONTHLY" } });
    let contract = json!({
        "name": "Upkeep", "partnerId": books.add_partner("Gulf"), "cycle": "MONTHLY", "startDate": "2025-01-01",
        "postsInvoices": true, "lines": vec![line; 30],
    });
    (0..CONTRACTS).for_each(|_| _ = books.create("contract", contract.clone()));
}

#[test]
fn a_run_in_parts_answers_for_all_of_them_and_its_retry_waits_for_it() {
    let app = App::start();
    let books = app.company();
    add_contracts(&books);
    let run = |name: &str, through: &str, selection: &str| {
        let arguments = json!({ "through": through, "idempotencyKey": name });
        let payloads = at_once(2, |_| books.mutate(name, arguments.clone(), selection));
        assert_eq!(payloads[0], payloads[1]);
        payloads[0].clone()
    };

    let billed = run(
        "billingRun",
        "2025-12-01",
        "postedCount invoices { number date postedAt }",
    );
    assert_eq!(billed["postedCount"], 120);
    let invoices = Vec::from_iter(items(&billed["invoices"]));
    for (index, invoice) in invoices.iter().enumerate() {
        assert_eq!(invoice["number"], format!("INV-2025-{:04}", index + 1));
        assert_eq!(
            invoice["date"],
            format!("2025-{:02}-01", index / CONTRACTS + 1)
        );
    }
    assert_ne!(invoices[0]["postedAt"], invoices[119]["postedAt"]);

    let recognized = run("recognitionRun", "2025-12-31", "recognized entryCount");
    assert_eq!(recognized["recognized"], "3600.000");
    assert_eq!(recognized["entryCount"], 3_600);
    assert_eq!(books.balance("4101"), "3600.000");
}

/// It makes more changes than wait in memory, so some are stored while it goes on.
#[test]
fn a_long_import_settles_what_it_has_stored_or_leaves_nothing() {
    let app = App::start();
    let books = app.company();
    let mut file = "entry,date,description,account,debit,credit,partner\n".to_owned();
    for (date, debit, credit, amount) in [
        ("2026-01-01", "1103", "4101", 5),
        ("2026-02-01", "1102", "1103", 2),
        ("2026-03-01", "1102", "1103", 2),
    ] {
        for sale in 0..1_400 {
            let start = format!("{sale},{date},Sale");
            file += &format!("{start},{debit},{amount},,P{}\n", sale % 700);
            file += &format!("{start},{credit},,{amount},P{}\n", sale % 700);
        }
    }
    let status = |file: String| {
        let request = books.route(Method::POST, "import/journal").body(file);
        request.send().unwrap().status()
    };
    assert_eq!(status(format!("{file}x,2026-04-01,Odd,1102,1,,\n")), 422);
    assert_eq!(books.count("journalEntries"), 0);
    assert_eq!(status(file), 200);
    let aging = r#"aging(side: RECEIVABLE, asOf: "2026-03-01") > partners(first: 1000) > nodes"#;
    let open = books.table(aging, "amounts.total amounts.unapplied");
    assert_eq!(open, vec!["2.000 0.000"; 700]);
}
