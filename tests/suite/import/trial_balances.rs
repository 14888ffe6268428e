//! Which of a trial balance's columns and rows are its closing balances, and what its accounts are.

use super::*;

#[test]
fn the_closing_balances_are_taken_and_never_the_movement() {
    let mut importer = Importer::in_currency("USD");
    assert_eq!(
        importer.load(BALANCES, sample("balances-movement.csv"))["totalDebits"],
        "6200.00"
    );
    assert_eq!(
        importer.balances_of(["1102", "3101"]),
        ["5900.00", "5000.00"]
    );

    importer.start_again("USD");
    assert_eq!(
        importer.load(BALANCES, sample("balances-two-row-header.csv"))["totalDebits"],
        "2700.00"
    );
    assert_eq!(importer.books.balance("1102"), "2550.00");

    // The bank opens with 50 of capital, and takes 20 of sales.
    for file in [
        "ACCT ID,Opening_Bal,total_debit,total_credit,Closing_Bal\n1102,50,20,0,70\n3101,-50,0,0,-50\n4101,0,0,20,-20",
        "Code,Opening Dr,Opening Cr,Debit,Credit\n1102,50,,20,\n3101,,50,,\n4101,,,,20",
        "Code,Debit,Credit,Balance\n1102,20,,70\n3101,,,-50\n4101,,20,-20",
        "Code,Debit,Credit,Balance\n1102,70,,70\n3101,,50,50\n4101,,20,20",
        "Code,Opening,Debit,Credit,Closing\n1102,50,20,,70\n3101,50,,,50\n4101,,,20,20",
        "Code,Opening,Dr/Cr,Closing,Dr/Cr\n1102,50,Dr,70,Dr\n3101,50,Cr,50,Cr\n4101,0,Dr,20,Cr",
        "Code,Debit,Credit,YTD Debit,YTD Credit,31 Dec 2024\n1102,20,,70,,9\n3101,,,,50,-9\n4101,,20,,20,0",
        "Code,Opening Balance,Debit,Credit\n1102,50,120,100\n3101,-50,,\n4101,,,20",
        "رقم الحساب,ما قبله,مدين,دائن\n1102,50,20,\n3101,-50,,\n4101,,,20",
        "Code,Debit,Credit,Adjusted Debit,Adjusted Credit\n1102,50,,70,\n3101,,50,,50\n4101,,,,20",
        "Code,2024,,2025,\n,Debit,Credit,Debit,Credit\n1102,50,,70,\n3101,,50,,50\n4101,,,,20",
        "GL Number,Previous Year,Current Year\n1102,50,70\n3101,-50,-50\n4101,0,-20",
        "رقم الحساب,رصيد أول المدة,,الحركة,,رصيد آخر المدة,\n,مدين,دائن,مدين,دائن,مدين,دائن\n1102,50,,20,,70,\n3101,,50,,,,50\n4101,,,,20,,20",
    ] {
        importer.start_again("USD");
        importer.load(BALANCES, file);
        assert_eq!(
            importer.balances_of(["1102", "3101", "4101"]),
            ["70.00", "50.00", "20.00"],
            "{file}"
        );
    }
    let unsigned = "Code,Opening,Debit,Credit\n1102,50,20,\n3101,50,,\n4101,,,20";
    assert!(
        importer
            .problem(BALANCES, unsigned)
            .contains("do not say which are credits")
    );
    let reversed =
        "Code,Opening,Debit,Credit,Closing\n1102,-50,20,,-70\n3101,50,,,50\n4101,,,20,20";
    assert!(
        importer
            .problem(BALANCES, reversed)
            .contains("a positive balance is a credit here")
    );
}

#[test]
fn of_several_months_the_one_of_the_date_is_taken() {
    let importer = Importer::with_empty_chart();
    importer.load("accounts", sample("quickbooks-accounts.csv"));
    let file = sample("quickbooks-balances-by-month.csv");
    let problem = importer.problem("balances?date=2025-10-31", file.clone());
    assert!(
        problem.contains("November 2025, December 2025"),
        "{problem}"
    );
    assert_eq!(
        importer.load("balances?date=2025-11-30&dryRun=true", file.clone())["totalDebits"],
        "1000.00"
    );
    assert_eq!(importer.load(BALANCES, file)["totalDebits"], "1250.00");
    assert!(
        importer
            .nonzero_balances()
            .contains(&"Checking 1050.00".to_owned())
    );
}

#[test]
fn a_row_that_adds_up_its_neighbours_is_skipped_whatever_its_code() {
    let importer = Importer::in_currency("USD");
    let file = String::from_utf8(sample("balances-group-rows.csv")).unwrap();
    let flat = file.replace("  ", "");
    let untotalled = flat.replace(",Total,4500.00,4500.00", "");
    let mut below = Vec::from_iter(untotalled.trim_end().lines());
    below[1..].reverse();
    for file in [
        file.clone(),
        flat.clone(),
        untotalled.clone(),
        below.join("\n"),
    ] {
        let report = importer.load(&format!("{BALANCES}&dryRun=true"), file);
        let mut skipped = Vec::from_iter(
            items(&report["choices"]["Rows skipped for adding up the accounts beside them"])
                .map(Value::to_string),
        );
        skipped.sort();
        assert_eq!(report["totalDebits"], "4500.00");
        assert_eq!(
            skipped,
            ["\"1100 Current Assets\"", "\"3100 Owners' Equity\""]
        );
    }
    // Here the total says that they are accounts.
    let report = importer.load(
        BALANCES,
        flat.replace("Total,4500.00,4500.00", "Total,9000.00,9000.00"),
    );
    assert_eq!(report["totalDebits"], "9000.00");
}

#[test]
fn equal_neighbours_are_kept_and_a_doubtful_sum_is_refused() {
    let importer = Importer::in_currency("USD");
    let equal = "Code,Debit,Credit\n1101,100,\n1102,100,\n3101,,100\n3102,,100";
    assert_eq!(importer.load(BALANCES, equal)["totalDebits"], "200.00");
    let doubtful =
        "Code,Debit,Credit\n1101,5,\n1102,2,\n1104,3,\n5201,7,\n2102,,5\n2103,,1\n3101,,4\n4101,,7";
    let problems = importer.problems(BALANCES, doubtful);
    assert!(
        problems.len() == 2
            && problems[0].starts_with("row 2: account \"1101\": this may only add up"),
        "{problems:?}"
    );
    assert_eq!(
        importer.load(BALANCES, format!("{doubtful}\nTotal,17,17"))["totalDebits"],
        "17.00"
    );
}

#[test]
fn a_stated_total_must_be_that_of_the_rows() {
    let importer = Importer::in_currency("USD");
    assert_eq!(
        importer.problems(BALANCES, sample("balances-wrong-total.csv")),
        [
            "row 4: this row totals debits of 9000.00 and credits of 9000.00, and the rows that it adds up come to debits of 7000.00 and credits of 7000.00; a row may be missing or changed"
        ]
    );
    let parts = "Code,Name,Debit,Credit\n1101,Cash on Hand,3,\n1102,Cash at Bank,4,\n,Total Assets,7,\n3101,Capital,,7\n,Total Equity,,7";
    assert!(
        importer.problems(BALANCES, parts.replace("Assets,7", "Assets,8"))[0].starts_with("row 4:")
    );
    assert_eq!(importer.load(BALANCES, parts)["totalDebits"], "7.00");
}

#[test]
fn a_code_of_another_chart_tells_nothing_and_a_type_or_section_does() {
    let mut importer = Importer::in_currency("USD");
    let problems = importer.problems(BALANCES, sample("balances-other-numbering.csv"));
    assert!(
        problems[0].starts_with("row 3: account \"200 Sales\"")
            && problems[1].starts_with("row 4: account \"400 Advertising\""),
        "{problems:?}"
    );
    assert!(problems[0].contains("import the chart first, add a type column"));
    let clash = "Code,Name,Type,Debit,Credit\n1102,Cash at Bank,Bank,5,\n2101,Fees,Income,,5";
    assert!(
        importer
            .problem(BALANCES, clash)
            .contains("the company's 2101 is Accounts Payable")
    );

    for file in [
        "Code,Account,Section,Debit,Credit\n1102,Cash at Bank,Assets,750,\n2200,Sales,Revenue,,1000\n4400,Advertising,Expenses,250,",
        "Code,Account,Debit,Credit\nAssets\n1102,Cash at Bank,750,\nRevenue\n2200,Sales,,1000\nExpenses\n4400,Advertising,250,",
    ] {
        importer.start_again("USD");
        importer.load(BALANCES, file);
        let class = |code: &str| {
            importer
                .books
                .row(&format!("accountByCode(code: {code:?})"), "classification")
        };
        assert_eq!(["2200", "4400"].map(class), ["REVENUE", "EXPENSES"]);
    }
}

#[test]
fn accounts_are_named_from_a_description_or_from_a_column_with_no_heading() {
    let mut importer = Importer::in_currency("USD");
    let account = |importer: &Importer, code: &str| {
        importer.books.row(
            &format!("accountByCode(code: {code:?})"),
            "name parent.code balance.balance",
        )
    };
    importer.load(BALANCES, sample("balances-account-description.csv"));
    assert_eq!(
        ["1110", "1120", "3110"].map(|code| account(&importer, code)),
        [
            "Bank: Savings Account 11 2600.00",
            "Prepaid Insurance 11 400.00",
            "Invested Capital 31 3000.00"
        ]
    );

    importer.start_again("USD");
    assert_eq!(
        importer.load(BALANCES, sample("quickbooks-desktop-balances.xlsx"))["totalDebits"],
        "1000.00"
    );
    assert_eq!(
        ["11510", "11500"].map(|code| account(&importer, code)),
        ["Insurance 11500 179.50", "Prepayments 11 179.50"]
    );
}

#[test]
fn a_column_that_may_be_a_movement_is_never_taken_for_the_balances_or_passed_over() {
    let importer = Importer::in_currency("USD");
    for (headings, cause) in [
        (
            "Opening Balance,Nov 2025,Dec 2025",
            "Nov 2025, Dec 2025 may be movements",
        ),
        (
            "Nov 2025,Dec 2025,Total",
            "Nov 2025, Dec 2025 may be movements",
        ),
        ("Opening,Q1,Q2", "Q1 \"2\": this column could change"),
        (
            "Opening,Movement,Adjustments",
            "Adjustments \"3\": this column could change",
        ),
    ] {
        let problems = importer.problems(
            BALANCES,
            format!("Code,{headings}\n1102,1,2,3\n3101,-1,-2,-3"),
        );
        assert!(problems[0].contains(cause), "{problems:?}");
    }
    let closed = "Code,Opening,Dec 2025,Jan 2026,Closing\n1102,1,2,3,6\n3101,-1,-2,-3,-6";
    assert!(
        importer
            .problem(BALANCES, closed)
            .contains("may be movements")
    );
    assert_eq!(
        importer.load("balances?date=2026-01-31", closed)["totalDebits"],
        "6.00"
    );
}
