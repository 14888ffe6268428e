//! The cash flow of imported books.

use super::*;

const YEAR: &str = r#"cashFlowStatement(from: "2026-01-01", to: "2026-12-31")"#;
const FIGURES: &str = "openingCash operating investing financing closingCash";
const CHART: &str = "code,name,type
100,Bank,Bank
150,Equipment,Fixed Asset
151,Accumulated depreciation,Fixed Asset
200,Suppliers,Accounts Payable
300,Capital,Equity
400,Sales,Income
500,Depreciation,Expense
";

fn with_balances(rows: &str) -> Importer {
    let mut importer = Importer::with_empty_chart();
    importer.start_over("KWD");
    importer.load("accounts", CHART);
    importer.load(
        "balances?date=2026-03-31",
        format!("code,debit,credit\n{rows}"),
    );
    importer
}

#[test]
fn depreciation_is_no_flow_even_on_an_account_of_the_type_fixed_asset() {
    let importer = Importer::with_empty_chart();
    importer.load("accounts", CHART);
    let books = &importer.books;
    books.post("2026-03-31", &[("500", "120"), ("151", "-120")]);
    assert_eq!(
        books.row(r#"accountByCode(code: "151")"#, "cashFlowClass"),
        "INVESTING"
    );
    assert_eq!(books.row(YEAR, FIGURES), "0.00 0.00 0.00 0.00 0.00");
}

#[test]
fn imported_opening_balances_are_cash_at_the_start_of_the_period_that_holds_them() {
    let importer = with_balances("100,400,\n150,600,\n300,,1000\n");
    let books = &importer.books;
    assert_eq!(
        books.row(YEAR, FIGURES),
        "400.000 0.000 0.000 0.000 400.000"
    );
    assert_eq!(
        books.table(
            r#"cashFlowStatement(from: "2026-02-01", to: "2026-04-30", interval: MONTH) > tree"#,
            "amounts"
        )[0],
        r#"["0.000","400.000","400.000"]"#
    );
    for (key, expected) in [
        ("opening-cash", &["100"][..]),
        ("closing-cash", &["100"]),
        ("financing", &[]),
    ] {
        let lines = format!("{YEAR} > lines(rowKey: {key:?}) > nodes");
        assert_eq!(books.table(&lines, "account.code"), expected, "{key}");
    }
}

#[test]
fn opening_profit_and_debts_are_no_flow_and_paying_those_debts_is_operating() {
    let importer = with_balances("100,400,\n150,600,\n200,,700\n400,,300\n");
    let books = &importer.books;
    let keys = books.table(&format!("{YEAR} > rows"), "key total");
    assert_eq!(
        keys[1..4],
        [
            "operating 0.000",
            "operating:net-income 0.000",
            "investing 0.000"
        ]
    );
    let behind = format!(r#"{YEAR} > lines(rowKey: "operating")"#);
    assert_eq!(books.row(&behind, "totalCount"), "0");
    importer.import("1,2026-04-10,Paid,200,250,,\n1,2026-04-10,Paid,100,,250,\n");
    assert_eq!(
        books.row(YEAR, FIGURES),
        "400.000 -250.000 0.000 0.000 150.000"
    );
}

#[test]
fn reversed_opening_balances_are_no_flow_here_or_in_books_imported_from_these() {
    let mut importer = with_balances("100,400,\n150,600,\n300,,1000\n");
    let books = &importer.books;
    let known_at = books.row(YEAR, "knownAt");
    let entry = books.find("journalEntries", "", "id").concat();
    books.run(
        "journalEntryReverse",
        json!({ "id": entry, "date": "2026-04-01" }),
    );
    importer.load(
        "balances?date=2026-04-01",
        "code,debit,credit\n100,40,\n300,,40\n",
    );
    // The reference alone makes no opening balances.
    let mut entry = books.entry_input("2026-05-01", None, &[("100", "7"), ("300", "-7")]);
    entry["reference"] = "Opening balances".into();
    books.post_input(entry);
    let expected = "40.000 0.000 0.000 7.000 47.000";
    assert_eq!(books.row(YEAR, FIGURES), expected);
    let earlier = YEAR.replace(')', &format!(", knownAt: {known_at:?})"));
    assert_eq!(
        books.row(&earlier, FIGURES),
        "400.000 0.000 0.000 0.000 400.000"
    );

    let [chart, journal] = ["accounts.csv", "journal.csv"].map(|file| books.export(file));
    importer.start_over("KWD");
    importer.load("accounts", chart);
    importer.load("journal", journal);
    assert_eq!(importer.books.row(YEAR, FIGURES), expected);
}

#[test]
fn an_imported_bill_for_an_asset_is_investing_when_an_imported_payment_settles_it() {
    let importer = Importer::with_empty_chart();
    importer.load("accounts", CHART);
    importer.import(
        "1,2025-11-10,Bill,150,500,,\n1,2025-11-10,Bill,200,,500,Gulf
2,2026-02-10,Paid,200,200,,Gulf\n2,2026-02-10,Paid,100,,200,\n",
    );
    assert_eq!(
        importer.books.row(YEAR, FIGURES),
        "0.00 0.00 -200.00 0.00 -200.00"
    );
}
