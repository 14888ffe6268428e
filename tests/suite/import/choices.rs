//! What an import does with things that other systems allow and Mizan does not.

use super::*;

fn entries(books: &Client) -> Vec<Value> {
    let query = "{ journalEntries(orderBy: NUMBER_ASC) { nodes {
        number reference description origin lines { account { code } partner { name } description debit credit }
    } } }";
    books.query(query, json!({}))["nodes"]
        .as_array()
        .unwrap()
        .clone()
}

#[test]
fn missing_accounts_are_made_with_their_parents_and_never_matched_by_last_name_alone() {
    let importer = Importer::with_empty_chart();

    importer.import(
        "1,2026-01-05,Rent,Expenses:Office:Rent,700,
         1,2026-01-05,Rent,Assets:Bank,,700
         2,2026-01-06,Sublet,Assets:Bank,120.50,
         2,2026-01-06,Sublet,Income:Rent,,120.50",
    );

    let expected = [
        "Assets -579.50",
        "Assets:Bank -579.50",
        "Income -120.50",
        "Income:Rent -120.50",
        "Expenses 700.00",
        "Expenses:Office 700.00",
        "Expenses:Office:Rent 700.00",
    ];
    assert_eq!(importer.nonzero_balances(), expected);
    let income = importer.books.query(
        "{ accountByCode(code: \"41\") { name classification } }",
        json!({}),
    );
    assert_eq!(
        income,
        json!({ "name": "Rent", "classification": "REVENUE" })
    );
}

#[test]
fn accounts_match_by_code_or_by_whole_path_in_either_language() {
    let importer = Importer::with_default_chart();
    let accounts_before = importer.books.count("accounts");

    importer.import(
        "1,2026-01-05,Capital,1101,10,
         1,2026-01-05,Capital,assets : current assets : cash on hand,20,
         1,2026-01-05,Capital,الأصول:الأصول المتداولة:النقدية بالصندوق,40,
         1,2026-01-05,Capital,3101,,70",
    );

    assert_eq!(importer.books.balance("1101"), "70.000");
    assert_eq!(importer.books.count("accounts"), accounts_before);
}

#[test]
fn a_new_code_goes_under_the_header_whose_code_starts_it() {
    let importer = Importer::with_default_chart();

    importer.import("1,2026-01-05,Rent,5207,10,\n1,2026-01-05,Rent,1101,,10");

    assert_eq!(importer.books.balance("5207"), "10.000");
    assert_eq!(importer.books.balance("52"), "10.000");
}

#[test]
fn a_new_code_that_extends_a_detail_account_goes_beside_it_with_its_role() {
    let importer = Importer::with_default_chart();

    importer.import("1,2026-01-05,Sale,110301,10,,Acme\n1,2026-01-05,Sale,4101,,10");

    let account = importer.books.query(
        "{ accountByCode(code: \"110301\") { role parent { code } } }",
        json!({}),
    );
    assert_eq!(
        account,
        json!({ "role": "RECEIVABLE", "parent": { "code": "11" } })
    );
}

#[test]
fn a_generated_code_is_never_one_that_the_file_uses_or_longer_than_its_siblings() {
    let importer = Importer::with_default_chart();

    let report = importer.import(
        "1,2026-01-05,Grant,Assets:Current Assets:Petty,1,
         1,2026-01-05,Grant,1106,2,
         1,2026-01-05,Grant,Assets:Current Assets:Cash on Hand:Till,4,
         1,2026-01-05,Grant,Revenue:Grants,,7",
    );

    let balances = ["1107", "1106", "110101", "42"].map(|code| importer.books.balance(code));
    assert_eq!(balances, ["1.000", "2.000", "4.000", "7.000"]);
    assert!(
        report.contains("became headers: 1\n  1101 Cash on Hand"),
        "{report}"
    );
}

#[test]
fn lines_on_a_parent_go_to_a_child_made_for_them_once() {
    let importer = Importer::with_empty_chart();
    let rows = "1,2026-01-05,Sundry,Expenses:Office,30,
                1,2026-01-05,Sundry,Expenses:Office:Rent,700,
                1,2026-01-05,Sundry,Assets:Bank,,730";

    let report = importer.import(rows);
    importer.import(&rows.replace("01-05", "02-05"));

    assert!(
        report.contains("Expenses:Office -> Expenses:Office:Office (direct)"),
        "{report}"
    );
    let expected = [
        "Expenses:Office 1460.00",
        "Expenses:Office:Rent 1400.00",
        "Expenses:Office:Office (direct) 60.00",
    ];
    assert_eq!(importer.nonzero_balances()[3..], expected);
}

#[test]
fn receivable_and_payable_lines_find_or_make_their_partner() {
    let importer = Importer::with_default_chart();
    importer.books.add_partner("Al Safat Trading");

    importer.import(
        "1,2026-01-05,Sales,1103,10,,al safat trading
         1,2026-01-05,Sales,1103,20,,Gulf Co
         1,2026-01-05,Sales,1103,40,,
         1,2026-01-05,Sales,4101,,70,",
    );

    let query = "{ partnerBalances(side: RECEIVABLE) { nodes { partner { name } balance } } }";
    let row = |name, balance| json!({ "partner": { "name": name }, "balance": balance });
    let expected = [
        row("Accounts Receivable", "40.000"),
        row("Al Safat Trading", "10.000"),
        row("Gulf Co", "20.000"),
    ];
    assert_eq!(
        importer.books.query(query, json!({}))["nodes"],
        json!(expected)
    );
}

#[test]
fn zero_lines_are_skipped_and_negative_amounts_change_sides() {
    let importer = Importer::with_default_chart();

    let report = importer.import(
        "1,2026-01-05,Void,No such account,0.00,
         2,2026-01-06,Refund,1101,-5,
         2,2026-01-06,Refund,Nor this one,,
         2,2026-01-06,Refund,4101,,-5",
    );

    let entries = entries(&importer.books);
    assert_eq!(entries.len(), 1);
    assert_eq!(lines(&entries[0]), ["1101 0.000 5.000", "4101 5.000 0.000"]);
    for line in [
        "Zero lines skipped: 2",
        "only zero lines: 1",
        "other side: 2",
        "Total debits: 5.000 KWD",
    ] {
        assert!(report.contains(line), "{report}");
    }
}

#[test]
fn the_rows_of_one_number_and_date_are_one_entry_and_true_repeats_are_kept() {
    let importer = Importer::with_default_chart();

    importer.import(
        "A7,2026-03-01,Taxi,5201,2,
         A8,2026-03-01,Taxi,5201,2,
         A7,2026-03-01,Paid in cash,1101,,2
         A8,2026-03-01,Taxi,1101,,2
         A7,2026-02-01,,5201,3,
         A7,2026-02-01,,1101,,3",
    );

    let entries = entries(&importer.books);
    let summary = |entry: &Value| {
        ["number", "reference", "description", "origin"]
            .map(|field| entry[field].as_str().unwrap())
            .join(" | ")
    };
    let expected = [
        "JE-2026-0001 | A7 | Journal entry A7 | IMPORT",
        "JE-2026-0002 | A7 | Taxi | IMPORT",
        "JE-2026-0003 | A8 | Taxi | IMPORT",
    ];
    assert_eq!(entries.iter().map(summary).collect::<Vec<_>>(), expected);
    assert_eq!(entries[1]["lines"][1]["description"], "Paid in cash");
}

#[test]
fn a_dry_run_gives_the_same_report_and_stores_nothing() {
    let importer = Importer::with_empty_chart();
    let rows = "1,2026-01-05,Rent,Expenses:Rent,700,,Landlord\n1,2026-01-05,Rent,Assets:Bank,,700";

    let rehearsed = importer.run(
        format!("{HEADER}{rows}").as_bytes(),
        &["--dry-run"],
        Database::mizan,
    );

    assert_eq!(
        ["accounts", "partners", "journalEntries"].map(|list| importer.books.count(list)),
        [0, 0, 0]
    );
    assert!(rehearsed.starts_with("Dry run"));
    assert!(
        rehearsed
            .lines()
            .skip(1)
            .eq(importer.import(rows).lines().skip(1))
    );
}

#[test]
fn a_file_of_several_batches_is_numbered_without_gaps() {
    let importer = Importer::with_default_chart();
    let entry = |number| {
        format!("{number},2026-01-05,Sale,1101,0.001,\n{number},2026-01-05,Sale,4101,,0.001\n")
    };

    importer.import(&(0..2_500).map(entry).collect::<String>());

    let last = importer.books.query(
        "{ journalEntries(first: 1, orderBy: NUMBER_DESC) { totalCount nodes { number } } }",
        json!({}),
    );
    assert_eq!(
        last,
        json!({ "totalCount": 2500, "nodes": [{ "number": "JE-2026-2500" }] })
    );
    assert_eq!(importer.books.balance("4101"), "2.500");
}
