use crate::harness::*;

#[test]
fn a_posted_entry_shows_in_the_tree() {
    let app = App::start();
    let books = app.company();

    let entry = books.post("2026-01-05", &[("1102", "1000.5"), ("3101", "-1000.500")]);

    assert_eq!(entry["number"], "JE-2026-0001");
    assert_eq!(
        lines(&entry),
        ["1102 1000.500 0.000", "3101 0.000 1000.500"]
    );
    let roots = books.query("{ accountTree { code balance { balance } } }", json!({}));
    let balances: Vec<_> = roots
        .as_array()
        .unwrap()
        .iter()
        .map(|root| &root["balance"]["balance"])
        .collect();
    assert_eq!(
        balances,
        ["1000.500", "0.000", "1000.500", "0.000", "0.000"]
    );
    books.create("account", json!({"name": "x", "classification": "ASSETS"}));
    assert_eq!(books.count("journalEntries"), 1);
}
