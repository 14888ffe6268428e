//! Reports as files.

use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};
use reqwest::Method;

use super::*;
use crate::hledger;

/// An invoice of 12.962 to a partner named `=1+1`, and a receipt of 20.
fn small_books() -> (App, Client) {
    let app = App::start();
    let books = app.company();
    let partner = books.add_partner("=1+1");
    let line = json!({ "quantity": 3, "unitPrice": "4.115", "taxRateId": books.add_tax("5") });
    books.issue(json!({ "partnerId": partner, "date": "2026-03-01", "lines": [line] }));
    books.pay(books.receipt(&partner, "2026-04-05", "20", &[]));
    (app, books)
}

fn get(books: &Client, file: &str) -> reqwest::blocking::Response {
    books
        .route(Method::GET, &format!("export/{file}"))
        .send()
        .unwrap()
}

#[test]
fn each_report_is_a_table_with_the_apis_figures() {
    let (_app, books) = small_books();
    let ledger = format!("general-ledger.csv?accountId={}", books.account("1103"));
    for (file, row) in [
        (
            "trial-balance.csv",
            "1000-01-01..2026-06-15,1103,Accounts Receivable,المدينون,3,11,0.000,0.000,12.962,20.000,0.000,7.038,-7.038",
        ),
        (
            "balance-sheet.csv?asOf=2026-03-31",
            "assets,section,,Assets,الأصول,0,,12.962",
        ),
        (
            "income-statement.csv?interval=QUARTER&comparison=previous-year",
            "net-income,total,,Net income,صافي الدخل,0,,12.345,0.000,12.345,0.000,0.000,0.000",
        ),
        (
            "cash-flow.csv",
            "operating,section,,Operating activities,الأنشطة التشغيلية,0,,20.000",
        ),
        ("tax-report.csv", ",Tax 5,,5.0000,12.345,0.617,0.000,0.000"),
        (
            "aging.csv?asOf=2026-04-05&bucketDays=30",
            "'=1+1,,,0.000,0.000,12.962,-20.000,-7.038",
        ),
        (
            "open-items.csv?asOf=2026-03-11",
            "'=1+1,,,2026-03-01,JE-2026-0001,INV-2026-0001,2026-03-01,10,12.962,12.962,",
        ),
        (
            "partner-statements.csv?from=2026-04-01",
            "'=1+1,,,2026-04-05,JE-2026-0002,REC-2026-0001,Payment from =1+1,,0.000,20.000,-7.038",
        ),
        (
            &ledger,
            "1103,Accounts Receivable,2026-03-01,JE-2026-0001,INV-2026-0001,Sales invoice INV-2026-0001,2026-03-01,12.962,0.000,12.962",
        ),
        (
            "accounts.csv",
            "1101,Cash on Hand,النقدية بالصندوق,11,3,ASSETS,DEBIT,DETAIL,CASH,ACTIVE,",
        ),
        ("partners.csv", ",'=1+1,,true,true,"),
        (
            "journal.csv",
            "JE-2026-0001,2026-03-01,Sales invoice INV-2026-0001,2102,Tax Payable,0.000,0.617,'=1+1,",
        ),
    ] {
        let text = books.export(file);
        assert!(
            text.lines().any(|line| line.starts_with(row)),
            "{file}:\n{text}"
        );
        assert_eq!(
            books
                .export(&file.replace(".csv", ".jsonl"))
                .lines()
                .count(),
            text.lines().count() - 1
        );
        assert_eq!(get(&books, &file.replace(".csv", ".xlsx")).status(), 200);
        assert_eq!(
            get(&books.with_permissions(&["accounting.company.view"]), file).status(),
            403,
            "{file}"
        );
    }
    let aging: Value = serde_json::from_str(&books.export("aging.jsonl")).unwrap();
    assert_eq!([&aging["partner"], &aging["total"]], ["=1+1", "-7.038"]);
}

#[test]
fn a_workbook_has_real_numbers_and_dates_keeps_text_as_text_and_turns_for_arabic() {
    let (_app, books) = small_books();
    let bytes = get(&books.in_language("ar"), "open-items.xlsx")
        .bytes()
        .unwrap();
    let mut workbook = Xlsx::new(Cursor::new(&bytes)).unwrap();
    let sheet = workbook.worksheet_range("open-items").unwrap();
    assert_eq!(
        [&sheet[(0, 0)], &sheet[(2, 0)], &sheet[(2, 9)]],
        [
            &Data::String("الطرف".into()),
            &Data::String("=1+1".into()),
            &Data::Float(-20.0)
        ]
    );
    assert!(matches!(&sheet[(1, 3)], Data::DateTime(date) if date.as_f64() == 46082.0));
    assert!(workbook.worksheet_formula("open-items").unwrap().is_empty());
    let mut archive = zip::ZipArchive::new(Cursor::new(&bytes)).unwrap();
    assert!(
        std::io::read_to_string(archive.by_name("xl/worksheets/sheet1.xml").unwrap())
            .unwrap()
            .contains("rightToLeft=\"1\"")
    );
}

#[test]
fn hledger_reads_any_name_and_description_as_text() {
    let app = App::start();
    let books = app.company_with(&["--currency", "KWD", "--chart", "empty"]);
    for (code, name) in [("1", "(Cash);  5 KWD"), ("2", "A:B"), ("3", "A:B")] {
        books.create(
            "account",
            json!({ "code": code, "name": name, "classification": "ASSETS" }),
        );
    }
    let mut entry = books.entry_input(
        "2026-03-01",
        None,
        &[("1", "3.250"), ("2", "-1.250"), ("3", "-2")],
    );
    entry["description"] = "Rent ; date:2001-01-01\n    Other  9 KWD".into();
    books.post_input(entry);
    let journal = books.export("journal.ledger");
    assert!(
        journal.contains("\n2026-03-01 (JE-2026-0001) Rent ； date:2001-01-01 Other 9 KWD\n"),
        "{journal}"
    );
    if let Some(balances) = hledger::balances(&journal) {
        assert_eq!(
            balances,
            [
                "_(Cash)； 5 KWD 3.250 KWD",
                "A∶B -1.250 KWD",
                "A∶B 3 -2.000 KWD"
            ]
        );
    }
}

#[test]
fn an_incremental_pull_has_exactly_what_was_posted_since() {
    let (_app, books) = small_books();
    let first = get(&books, "journal.csv");
    let instant = first.headers()["mizan-known-at"]
        .to_str()
        .unwrap()
        .to_owned();
    books.post("2025-01-01", &[("1101", "5"), ("3101", "-5")]);
    let numbers = |parameter: &str| {
        books
            .export(&format!("journal.csv?{parameter}={instant}"))
            .lines()
            .skip(1)
            .map(|line| line[..12].to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(numbers("postedAfter"), ["JE-2025-0001"; 2]);
    assert_eq!(numbers("knownAt").len(), 5);
}

#[test]
fn a_bad_request_is_refused_with_its_cause() {
    let (app, books) = small_books();
    for (file, status, cause) in [
        ("nothing.csv", 404, "balance-sheet"),
        ("aging.ledger", 404, "Only the journal"),
        (
            "journal.csv?from=2026-02-01&to=2026-01-01",
            400,
            "after it ends",
        ),
        ("journal.xlsx?from=yesterday", 400, "YYYY-MM-DD"),
        (
            "balance-sheet.csv?branchId=x",
            400,
            "does not take `branchId`",
        ),
        (
            "cash-flow.csv?from=2000-01-01&interval=month",
            400,
            "120 columns",
        ),
    ] {
        let response = get(&books, file);
        assert_eq!(response.status(), status, "{file}");
        assert!(response.text().unwrap().contains(cause), "{file}");
    }
    assert_eq!(
        Client::bare(Method::GET, &format!("{}/export/journal.csv", app.url))
            .send()
            .unwrap()
            .status(),
        401
    );
}

#[test]
fn the_command_writes_the_same_file_and_a_failure_midway_never_looks_complete() {
    let (app, books) = small_books();
    let mut long = books.entry_input("2026-01-01", None, &[("1101", "1"), ("3101", "-1")]);
    long["lines"] = items(&long["lines"])
        .cloned()
        .collect::<Vec<_>>()
        .into_iter()
        .cycle()
        .take(1_500)
        .collect();
    books.post_input(long);
    let (database, command) = (
        &app.database,
        ["export", "journal", "--company", &books.company],
    );
    assert_eq!(
        database.mizan(&command).trim_start_matches('\u{feff}'),
        books.export("journal.csv").trim_end()
    );
    assert_eq!(books.export("journal.csv").lines().count(), 1 + 1_505);
    let table = database.mizan(&[
        "export",
        "balance-sheet",
        "--company",
        &books.company,
        "--format",
        "table",
        "--depth",
        "0",
    ]);
    assert!(
        table
            .lines()
            .any(|line| line.contains("Liabilities and equity") && line.contains("762.962")),
        "{table}"
    );

    database.unguard();
    database
        .execute("UPDATE journal_entry SET origin = 'DAMAGED' WHERE origin = 'PAYMENT'")
        .unwrap();
    let response = books.route(Method::GET, "export/journal.csv").send();
    let error = response.and_then(|response| response.text()).unwrap_err();
    assert!(!error.is_connect() && !error.is_builder(), "{error:?}");
    assert_eq!(get(&books, "journal.xlsx").status(), 500);
    let refusal = database.mizan_fails(&[&command[..], &["--output", "journal.csv"]].concat());
    assert!(refusal.contains("DAMAGED"), "{refusal}");
    assert!(!database.folder.path().join("journal.csv").exists());
}
