//! The number of SQL statements depends on a query's shape, not on how many rows it returns.

use std::ops::Range;

use super::sample::{approve_revenues, mutate_each};
use crate::harness::{App, Client, Value, id, items, json};

/// Runs each query on 5 rows and on 500. `rows_in` finds how many a response holds.
fn assert_flat(
    add_rows: impl Fn(&Client, Range<usize>),
    queries: &[&str],
    rows_in: impl Fn(&Value) -> usize,
) {
    let app = App::start();
    let client = app.company();
    let [few, many] = [0..5, 5..500].map(|rows| {
        add_rows(&client, rows.clone());
        let count = |query: &&str| {
            app.statements_in(|| assert_eq!(rows_in(&client.query(query, json!({}))), rows.end))
        };
        queries.iter().map(count).collect::<Vec<_>>()
    });
    println!("statements for 5 rows: {few:?}, for 500: {many:?}");
    assert!(!few.contains(&0), "nothing was counted");
    assert_eq!(few, many);
}

#[test]
fn the_tree_with_balances_and_lines_takes_as_many_statements_for_500_accounts_as_for_5() {
    let add_accounts = |client: &Client, rows: Range<usize>| {
        let parent = id(&client.query("{ accountTree { id } }", json!({}))[0]);
        let accounts = mutate_each(client, rows, "account", |index| {
            format!(
                r#"accountCreate(input: {{ code: "X{index}", name: "X{index}", parentId: "{parent}" }})"#
            )
        });
        let mut input = client.entry_input(
            "2026-03-15",
            None,
            &[("3101", &format!("-{}", accounts.len()))],
        );
        let debits = accounts
            .iter()
            .map(|account| json!({ "accountId": account, "debit": 1 }));
        input["lines"].as_array_mut().unwrap().extend(debits);
        client.post_input(input);
    };
    let balances = "{ accountTree { ...Row children { ...Row children { ...Row } } } }
        fragment Row on Account { code name hasChildren parent { code } balance { balance } }";
    let lines = "{ accountTree { children {
        code lines(first: 3) { totalCount nodes { debit entry { number } account { code } } }
    } } }";
    let added_accounts = |tree: &Value| {
        let is_added = |account: &&Value| account["code"].as_str().unwrap().starts_with('X');
        let has_its_line = |account: &&Value| {
            account["balance"]["balance"] == "1.000" || account["lines"]["totalCount"] == 1
        };
        items(&tree[0]["children"])
            .filter(is_added)
            .filter(has_its_line)
            .count()
    };
    assert_flat(add_accounts, &[balances, lines], added_accounts);
}

#[test]
fn a_page_of_revenues_takes_as_many_statements_for_500_as_for_5() {
    let query = "{ revenues(first: 500) { totalCount nodes {
        totalAmount partner { name } taxRate { rate } category { name } approvedBy { name }
        journalEntry { number lines { debit credit account { code } partner { name } } }
    } } }";
    let whole_revenues = |page: &Value| {
        items(&page["nodes"])
            .filter(|revenue| items(&revenue["journalEntry"]["lines"]).count() == 3)
            .count()
    };
    assert_flat(
        |client, rows| drop(approve_revenues(client, rows)),
        &[query],
        whole_revenues,
    );
}

#[test]
fn a_page_of_invoices_or_partners_takes_as_many_statements_for_500_as_for_5() {
    let add_invoices = |client: &Client, rows: Range<usize>| {
        let create = |kind: &str, more: &str| {
            mutate_each(client, rows.clone(), kind, |index| {
                format!(r#"{kind}Create(input: {{ name: "Name {index}", {more} }})"#)
            })
        };
        let (partners, products) = (create("partner", ""), create("product", "price: 7"));
        let drafts = mutate_each(client, 0..rows.len(), "invoice", |index| {
            let (partner, product) = (&partners[index], &products[index]);
            format!(
                r#"invoiceCreate(input: {{ date: "2026-03-15", partnerId: "{partner}", lines: [{{ productId: "{product}" }}] }})"#
            )
        });
        mutate_each(client, 0..rows.len(), "invoice", |index| {
            format!(r#"invoicePost(id: "{}")"#, drafts[index])
        });
    };
    let invoices = "{ invoices(first: 500) { totalCount nodes {
        status open: openAmount partner { name } lines { net product { name } } allocations { amount }
        journalEntries { number lines { debit account { code } } } } } }";
    let partners = "{ partners(first: 500) { nodes {
        open: balance(side: RECEIVABLE) overdueAmount(side: RECEIVABLE)
        openItems(side: RECEIVABLE) { nodes { reference openAmount source { id } } } } } }";
    let open = |page: &Value| {
        items(&page["nodes"])
            .filter(|row| row["open"] == "7.000")
            .count()
    };
    assert_flat(add_invoices, &[invoices, partners], open);
}
