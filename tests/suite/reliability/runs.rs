//! A long run is stored in parts, with other writes between them.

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
