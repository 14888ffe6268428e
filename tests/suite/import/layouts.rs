//! Small files in the shape of each system's export.

use super::*;

fn chart(importer: &Importer, columns: &str) -> Vec<String> {
    importer.books.find("accounts", "", columns)
}

#[test]
fn quickbooks_books_work_afterwards_and_a_paid_invoice_does_not_age() {
    let importer = Importer::with_empty_chart();
    let report = importer.load(
        "accounts",
        "Account List\n\nFull name,Type,Detail type,Description,Total balance
Checking,Bank,Checking,,\"1,200.00\"
Accounts Receivable (A/R),Accounts receivable (A/R),Accounts Receivable (A/R),,5.00
Van,Fixed Assets,Vehicles,,
Van:Depreciation,Fixed Assets,Accumulated Depreciation,,
Design,Income,Service/Fee Income,,
TOTAL,,,,\"$1,205.00\"\n\n\" Monday, March 02, 2026\",,,,",
    );
    let expected = [
        "Checking CASH - DEBIT",
        "Design - OPERATING CREDIT",
        "Accounts Receivable (A/R) RECEIVABLE OPERATING DEBIT",
        "Van - INVESTING DEBIT",
        "Depreciation - OPERATING CREDIT",
    ];
    assert_eq!(chart(&importer, "name role cashFlowClass nature"), expected);
    assert_eq!(
        report["choices"]["Default accounts set"],
        json!([
            "BANK: 1 Checking",
            "RECEIVABLE: 6 Accounts Receivable (A/R)"
        ])
    );
    assert!(
        items(&report["choices"]["Default accounts left to choose"])
            .any(|purpose| purpose == "PAYABLE")
    );

    let report = importer.load("journal", "Journal\n,Transaction date,Transaction type,Num,Name,Memo/Description,Full name,Debit,Credit
71,,,,,,,,
,01/13/2026,Invoice,1042,Gulf Co,,Accounts Receivable (A/R),\"1,200.00\",
,01/13/2026,Invoice,1042,Gulf Co,,Design,,\"1,200.00\"
Total for 71,,,,,,,\"$1,200.00\",\"$1,200.00\"
72,,,,,,,,
,02/03/2026,Payment,,Gulf Co,,Checking,\"1,200.00\",
,02/03/2026,Payment,,Gulf Co,,Accounts Receivable (A/R),,\"1,200.00\"
73,,,,,,,,
,02/01/2026,Invoice,1043,Gulf Co,Logo,Accounts Receivable (A/R),5.00,
,,,,,,Design,,5.00
,,,,,,,$5.00,$5.00");
    assert_eq!(report["layout"], "QuickBooks journal");
    assert_eq!(
        importer
            .books
            .find("journalEntries", "", "date reference description"),
        [
            "2026-02-03 72 Payment 72",
            "2026-02-01 73 Logo",
            "2026-01-13 71 Invoice 1042"
        ]
    );
    assert_eq!(
        importer.books.table(r#"partners > nodes"#, "name"),
        ["Gulf Co"]
    );
    let aging = importer.books.row(
        r#"aging(side: RECEIVABLE, asOf: "2026-02-28", bucketDays: [30]) > totals"#,
        "overdue unapplied",
    );
    assert_eq!(aging, r#"["5.00","0.00"] 0.00"#);
}

#[test]
fn each_systems_chart_is_recognized_by_its_header() {
    let mut importer = Importer::with_empty_chart();
    for (layout, file, expected) in [
        (
            "Xero chart",
            "*Code,*Name,*Type,*Tax Code,Description\n090,Bank: main,Bank,No VAT,\n850,Suspense,Current Liability,No VAT,\n860,Rounding,Rounding,No VAT,",
            [
                "090 Bank: main ASSETS CASH -",
                "850 Suspense LIABILITIES - -",
                "860 Rounding LIABILITIES - -",
            ],
        ),
        (
            "Odoo chart",
            "id,name,code,account_type,reconcile,name@ar\na,Payables,200101,liability_payable,True,الدائنون\nb,Sales,400101,income,False,\nc,Memo,400901,off_balance,False,",
            [
                "200101 Payables LIABILITIES PAYABLE -",
                "400101 Sales REVENUE - -",
                "400901 Memo REVENUE - -",
            ],
        ),
        (
            "ERPNext chart",
            "Account Name,Parent Account,Account Number,Is Group,Account Type,Root Type\nFees,Fees,52,0,,Income\nFees,Costs,51,1,,Expense\nCosts,,5,1,,Expense",
            [
                "5 Costs EXPENSES - -",
                "51 Fees EXPENSES - 5",
                "52 Fees EXPENSES - 51",
            ],
        ),
        (
            "ERPNext chart",
            "Account Name,Parent Account,Account Number,Parent Account Number,Is Group,Account Type,Root Type,Account Currency\nStaff,Staff,5,5,1,,Expense,EUR\nStaff,,6,,1,,Expense,EUR\nPay,Staff,51,5,0,,Expense,EUR",
            [
                "5 Staff EXPENSES - -",
                "51 Pay EXPENSES - 5",
                "6 Staff EXPENSES - -",
            ],
        ),
        (
            "QuickBooks account list",
            ",Account,Type,Balance Total,Description,Accnt. #,Tax Line\n,10100 · Checking,Bank,5.00,,10100,\n,40100 · Income,Income,,,40100,\n,40100 · Income:40110 · Labor,Income,,,40110,",
            [
                "10100 Checking ASSETS CASH -",
                "40100 Income REVENUE - -",
                "40110 Labor REVENUE - 40100",
            ],
        ),
        (
            "GnuCash account tree",
            "Type,Full Account Name,Account Name,Account Code,Description,Placeholder\nASSET,Aktiva,Aktiva,,,T\nBANK,Aktiva:Giro,Giro,,,F\nCREDIT,Karte,Karte,,,F",
            [
                "1 Aktiva ASSETS - -",
                "11 Giro ASSETS CASH 1",
                "2 Karte LIABILITIES - -",
            ],
        ),
    ] {
        importer.start_over("EUR");
        assert_eq!(importer.load("accounts", file)["layout"], layout);
        assert_eq!(
            chart(&importer, "code name classification role parent.code"),
            expected
        );
    }
}

#[test]
fn each_systems_journal_is_recognized_by_its_header_and_any_other_by_a_map() {
    let mut importer = Importer::with_empty_chart();
    let mut files = vec![
        ("FEC", "", "JournalCode\tEcritureNum\tEcritureDate\tCompteNum\tCompteLib\tEcritureLib\tMontant\tSens\nBQ\t1\t20260105\t613200\tRent\tJanuary\t700,50\tD\nBQ\t1\t20260105\t512000\tBank\tJanuary\t700,50\tC".to_owned()),
        ("QuickBooks journal", "", ",Trans #,Type,Date,Num,Name,Memo,Account,Debit,Credit\n,1,Check,01/05/2026,7,,January,6000 · Expenses:6100 · Rent,700.50,\n,,,,,,,1000 · Assets:1010 · Bank,,700.50\n,,,,,,,,700.50,700.50\n,2,Check,01/25/2026,8,,Void,6100 · Rent,0.00,".to_owned()),
        ("QuickBooks journal", "", ",Transaction date,Transaction type,Num,Name,Line description,Distribution account number,Account full name,Debit,Credit\n9,,,,,,,,,\n,2026-01-05,Expense,,,January,6100,Expenses:Rent,700.50,\n,2026-01-05,Expense,,,January,1010,Assets:Bank,,700.50".to_owned()),
        ("GnuCash transactions", "", "Date,Transaction ID,Number,Description,Commodity/Currency,Memo,Full Account Name,Account Name,Amount Num.,Value Num.\n2026-01-05,a1,,January,CURRENCY::EUR,,Expenses:Rent,Rent,700.50,700.50\n,,,,,,Assets:Bank,Bank,-230.00,-700.50".to_owned()),
        ("Plain journal", "?map=date=Booked,account=Ledger,amount=Net, signed,description=Why", "Booked;Ledger;Net, signed;Why\n2026-01-05;Expenses:Rent;700.50;January\n2026-01-05;Assets:Bank;700.50-;January".to_owned()),
    ];
    let printed = crate::hledger::run(
        "2026-01-05 January\n  expenses:Rent  €700.50\n  assets:Bank\n",
        &["print", "-O", "csv"],
    );
    files.extend(printed.map(|file| ("hledger", "", file)));
    for (layout, options, file) in files {
        importer.start_over("EUR");
        assert_eq!(
            importer.load(&format!("journal{options}"), file)["layout"],
            layout
        );
        let lines = importer.books.find(
            "journalLines",
            "",
            "date entry.description account.name account.classification debit credit",
        );
        assert_eq!(
            lines,
            [
                "2026-01-05 January Rent EXPENSES 700.50 0.00",
                "2026-01-05 January Bank ASSETS 0.00 700.50"
            ],
            "{layout}"
        );
    }
}

#[test]
fn a_trial_balance_opens_the_books_without_its_subtotals() {
    let importer = Importer::with_default_chart();
    let file = "Trial balance\nCode,Account name,Debit,Credit\n1,Assets,150,\n11,Current Assets,150,\n1101,Cash on Hand,100,\n1103,Accounts Receivable,50,\n3,Equity,,150\n3101,Capital,,150\n,Total,150,150";
    assert!(importer.problem("balances", file).contains("--date"));
    let report = importer.load("balances?date=2025-12-31", file);
    assert_eq!(report["totalDebits"], "150.000");
    assert_eq!(
        importer
            .books
            .find("journalEntries", "", "date description"),
        ["2025-12-31 Opening balances"]
    );
    assert_eq!(
        ["1", "1103", "3"].map(|code| importer.books.balance(code)),
        ["150.000", "50.000", "150.000"]
    );
}

#[test]
fn a_code_that_a_spreadsheet_saved_as_a_number_still_names_its_account() {
    let importer = Importer::with_default_chart();
    let file = "Code;Account name;Debit;Credit\n1,101;Cash;1;\n1.102;Bank;2;\n1 104;Accrued;3;\n1105.0;Tax;4;\n3.101E+03;Capital;;10";
    importer.load("balances?date=2025-12-31", file);
    assert_eq!(
        ["1101", "1102", "1104", "1105", "3101"].map(|code| importer.books.balance(code)),
        ["1.000", "2.000", "3.000", "4.000", "10.000"]
    );
}

#[test]
fn an_export_imported_into_an_empty_company_gives_every_balance_on_every_date() {
    let mut importer = Importer::with_default_chart();
    let old = importer.books.clone();
    let partner = old.add_partner("=Gulf, \"the\" firm");
    old.sell(&partner, "2025-11-01", "1250.250");
    old.buy(&partner, "2025-12-01", "0.005");
    old.create(
        "account",
        json!({ "code": "05201", "name": "Pay: bonus", "parentId": old.account("5201") }),
    );
    old.post("2025-12-02", &[("05201", "7"), ("1101", "-7")]);
    old.pay(old.receipt(&partner, "2026-01-05", "1000", &[]));
    old.run("fiscalYearClose", json!({ "endingOn": "2025-12-31" }));
    old.run("accountFreeze", json!({ "id": old.account("1101") }));
    let figures = |books: &Client| -> Vec<String> {
        let dates = [
            "2025-10-31",
            "2025-11-01",
            "2025-12-01",
            "2025-12-02",
            "2025-12-31",
            "2026-01-05",
        ];
        let of_date = |date| {
            books
                .find("accounts", "", "code")
                .into_iter()
                .filter(|code| code != "520101")
                .map(move |code| {
                    format!("{code} {}", books.balance_between(&code, None, Some(date)))
                })
        };
        dates
            .into_iter()
            .flat_map(of_date)
            .chain([books.row(
                r#"incomeStatement(from: "2025-01-01", to: "2025-12-31")"#,
                "netIncome",
            )])
            .collect()
    };
    for (language, format) in [("en", "csv"), ("ar", "xlsx")] {
        importer.start_over("KWD");
        for subject in ["accounts", "partners", "journal"] {
            let file = old
                .in_language(language)
                .route(reqwest::Method::GET, &format!("export/{subject}.{format}"))
                .send()
                .unwrap()
                .bytes()
                .unwrap();
            importer.load(subject, file);
        }
        assert_eq!(figures(&importer.books), figures(&old));
        assert_eq!(
            importer.books.find("partners", "", "name"),
            ["=Gulf, \"the\" firm"]
        );
    }
    importer.start_over("KWD");
    importer.load("accounts", old.export("accounts.csv"));
    importer.load(
        "balances?date=2025-12-30",
        old.export("trial-balance.csv?to=2025-12-30"),
    );
    assert_eq!(
        ["1", "2", "4", "5201"].map(|code| importer.books.balance(code)),
        ["1243.250", "0.005", "1250.250", "7.005"]
    );
}
