//! Journals and charts as other systems print them.

use super::*;

fn entries(importer: &Importer) -> Vec<String> {
    let mut entries = importer.books.find(
        "journalEntries",
        "",
        "date reference description totalDebit",
    );
    entries.sort();
    entries
}

#[test]
fn a_row_above_a_group_of_lines_gives_them_its_date_and_number() {
    let mut importer = Importer::in_currency("USD");
    importer.load("journal", sample("sage50-journal.xlsx"));
    assert_eq!(
        entries(&importer),
        [
            "2026-01-05 J1 Cash, 1001, Quillmere Tools 640.00",
            "2026-01-20 J2 101, January wages 215.50"
        ]
    );
    assert_eq!(importer.books.balance("1102"), "424.50");

    importer.start_again("USD");
    let mistyped = String::from_utf8(sample("myob-journal.csv"))
        .unwrap()
        .replace("20/01", "32/01");
    let problems = importer.problems("journal?dateOrder=dmy", mistyped);
    assert_eq!(
        problems[0],
        "row 8: Account No. \"32/01/2026\": this is not a date"
    );
    importer.load("journal", sample("myob-journal.csv"));
    assert_eq!(
        entries(&importer),
        [
            "2026-01-05 GJ000001 Counter sale 1500.00",
            "2026-01-20 GJ000002 January wages 80.00"
        ]
    );
    assert_eq!(importer.books.balance("1102"), "1420.00");

    importer.start_again("USD");
    importer.load(
        "journal",
        "Date,Account,Amount\n2026-01-05\n,1102,1\n,4101,-1\n2026-01-06\n,1102,2\n,4101,-2",
    );
    assert_eq!(
        entries(&importer),
        [
            "2026-01-05 1 Journal entry 1 1.00",
            "2026-01-06 2 Journal entry 2 2.00"
        ]
    );
}

#[test]
fn in_quickbooks_ledger_a_positive_amount_increases_its_account() {
    let importer = Importer::with_empty_chart();
    importer.load("accounts", sample("quickbooks-accounts.csv"));
    let report = importer.load("journal", sample("quickbooks-general-ledger.csv"));
    assert_eq!(
        (&report["entries"], &report["totalDebits"]),
        (&json!(2), &json!("580.00"))
    );
    assert_eq!(
        importer.nonzero_balances(),
        [
            "Checking 420.00",
            "Design income -500.00",
            "Utilities 80.00"
        ]
    );
}

/// Two accounts are named Fuel, and the deposit's lines name different partners.
#[test]
fn a_ledger_nests_its_accounts_and_opens_with_its_beginning_balances() {
    let importer = Importer::with_empty_chart();
    importer.load("accounts", "Full name,Type,Detail type\nChecking,Bank,\nCapital,Equity,\nVan,Expenses,\nVan:Fuel,Expenses,\nFuel,Income,");
    let ledger = "General Ledger\n\"January 1-March 31, 2025\"
,Distribution account,Transaction date,Transaction type,Num,Name,Amount,Balance
Checking
,Beginning Balance,,,,,,900.00
,Checking,01/15/2025,Deposit,,,70.00,970.00
,Checking,01/20/2025,Expense,,Garage,-30.00,940.00
Total for Checking,,,,,,$40.00,
Capital
,Beginning Balance,,,,,,900.00
Total for Capital,,,,,,,
Van
,Van,01/20/2025,Expense,,Garage,10.00,10.00
Total for Van,,,,,,$10.00,
Fuel
,Fuel,01/20/2025,Expense,,Garage,20.00,20.00
Total for Fuel,,,,,,$20.00,
Total for Van with sub-accounts,,,,,,$30.00,
Fuel
,Fuel,01/15/2025,Deposit,,Oak,50.00,50.00
,Fuel,01/15/2025,Deposit,,Ash,20.00,70.00
Total for Fuel,,,,,,$70.00,";
    assert!(
        importer.problems("journal", ledger.replace("$30.00", "$35.00"))[0]
            .starts_with("row 18: this row totals 35.00")
    );
    importer.load("journal", ledger);
    assert_eq!(
        entries(&importer),
        [
            "2024-12-31 Opening balances Opening balances 900.00",
            "2025-01-15 Deposit Deposit 70.00",
            "2025-01-20 Expense Expense 30.00"
        ]
    );
    assert_eq!(
        importer.nonzero_balances(),
        [
            "Checking 940.00",
            "Capital -900.00",
            "Fuel -70.00",
            "Van 30.00",
            "Van:Fuel 20.00",
            "Van:Van (direct) 10.00"
        ]
    );
}

#[test]
fn an_unknown_systems_ledger_takes_its_accounts_from_its_headings() {
    let importer = Importer::in_currency("USD");
    importer.load(
        "journal",
        "Date,Details,Debit,Credit,Running Balance
1102 - Cash at Bank
Opening Balance,,,,40.00
2026-01-05,Sale,9.00,,49.00
Closing Balance,,49.00,,
3101 - Capital
Opening Balance,,,,-40.00
Sales Revenue (4101)
2026-01-05,Sale,,9.00,-9.00",
    );
    assert_eq!(
        entries(&importer),
        [
            "2026-01-04 Opening balances Opening balances 40.00",
            "2026-01-05 Ledger Sale 9.00"
        ]
    );
    assert_eq!(
        importer.balances_of(["1102", "3101", "4101"]),
        ["49.00", "40.00", "9.00"]
    );
}

#[test]
fn each_row_of_datev_is_an_entry_in_the_year_of_the_first_row() {
    let mut importer = Importer::in_currency("USD");
    let file = sample("datev-journal.csv");
    assert!(
        importer
            .problem("journal", file.clone())
            .contains("amounts in EUR")
    );
    importer.start_again("EUR");
    let taxed = encoding_rs::WINDOWS_1252
        .decode(&file)
        .0
        .replace("5201;\"\"", "5201;\"9\"");
    assert!(importer.problems("journal", taxed)[0].starts_with("row 4: BU-Schlüssel \"9\""));

    assert_eq!(importer.load("journal", file)["totalDebits"], "6250.50");
    assert_eq!(
        entries(&importer),
        [
            "2026-01-05 B-1 Einlage 5000.00",
            "2026-01-28 B-2 Löhne Januar 1250.50"
        ]
    );
    assert_eq!(importer.books.balance("1102"), "3749.50");

    importer.load(
        "journal",
        "Date,Debit account,Credit account,Amount\n2026-02-01,1101,1102,9.50",
    );
    assert_eq!(importer.balances_of(["1101", "1102"]), ["9.50", "3740.00"]);
}

#[test]
fn rows_of_one_number_and_date_that_balance_only_together_are_one_entry() {
    let mut importer = Importer::with_empty_chart();
    importer.start_over("EUR");
    importer.load("journal", sample("fec-two-journals.txt"));
    assert_eq!(
        entries(&importer),
        [
            "2026-01-05 1 Papier 60.00",
            "2026-01-06 2 Vente au comptoir 150.00"
        ]
    );
}

#[test]
fn a_tax_code_does_not_make_a_chart_xeros_and_headers_take_the_codes_below_them() {
    let importer = Importer::with_empty_chart();
    let formatted = String::from_utf8(sample("myob-accounts.csv"))
        .unwrap()
        .replace("51000", "\"51,000\"");
    let report = importer.load("accounts?dryRun=true", formatted);
    assert_eq!(
        report["choices"]["Codes that were saved as numbers"],
        json!(["51,000 -> 51000"])
    );
    importer.load("accounts", sample("myob-accounts.csv"));
    assert_eq!(
        importer.books.find(
            "accounts",
            "",
            "code accountType classification parent.code"
        ),
        [
            "10000 HEADER ASSETS -",
            "11000 HEADER ASSETS 10000",
            "11110 DETAIL ASSETS 11000",
            "40000 HEADER REVENUE -",
            "41000 DETAIL REVENUE 40000",
            "50000 HEADER EXPENSES -",
            "51000 DETAIL EXPENSES 50000",
        ]
    );
}

#[test]
fn any_kind_of_space_indents_a_chart() {
    let mut importer = Importer::with_empty_chart();
    let file = String::from_utf8(sample("accounts-indented.csv")).unwrap();
    for indent in ["    ", " ", "\u{a0}\u{a0}", "\u{2003}", "\t"] {
        importer.start_over("USD");
        importer.load("accounts", file.replace("    ", indent));
        assert_eq!(
            Vec::from_iter(importer.balances(None).into_iter().map(|(path, _)| path)),
            [
                "Assets",
                "Assets:Bank",
                "Assets:Bank:Savings",
                "Assets:Tools",
                "Income",
                "Income:Design",
                "Expenses",
                "Expenses:Tools"
            ]
        );
    }
}

#[test]
fn a_balance_that_is_carried_forward_is_checked_and_never_posted_again() {
    let importer = Importer::in_currency("USD");
    let ledger = |month: u8, opening: u16| {
        let [middle, closing] = [opening + 5, opening + 7];
        format!(
            "Date,No,Details,Debit,Credit,Balance
1102 النقدية بالبنك
,,Beginning Balance,,,{opening}
2026-0{month}-10,J1,Sale,5,,{middle}
2026-0{month}-15,,Balance c/d,,{middle},
,,Brought forward,,,{middle}
2026-0{month}-20,J2,Sale,2,,{closing}
,,Ending Balance,,,{closing}
4101 Sales Revenue
,,Beginning Balance,,,{opening}
2026-0{month}-10,J1,Sale,,5,{middle}
2026-0{month}-20,J2,Sale,,2,{closing}"
        )
    };
    let problems = importer.problems(
        "journal",
        ledger(1, 100).replace("Ending Balance,,,107", "Ending Balance,,,109"),
    );
    assert!(
        problems[0].starts_with("row 8: Balance \"109\": this is not what"),
        "{problems:?}"
    );
    importer.load("journal", ledger(1, 100));
    let problems = importer.problems("journal", ledger(2, 200));
    assert!(
        problems[0].contains("it begins with 200.00, and the books have 107.00 on 2026-02-09"),
        "{problems:?}"
    );
    importer.load("journal", ledger(2, 107));
    assert_eq!(importer.balances_of(["1102", "4101"]), ["114.00", "114.00"]);
}
