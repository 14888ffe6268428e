//! A column, heading, sign or total that could change what a file means is used, or refuses it.

use super::*;

#[test]
fn an_entry_that_was_not_posted_is_left_out_and_an_unknown_status_is_refused() {
    let importer = Importer::in_currency("USD");
    let file = String::from_utf8(sample("journal-status.csv")).unwrap();
    let problems = importer.problems("journal", file.replace("Void", "Odd"));
    assert!(
        problems[0].starts_with("row 8: Status \"Odd\": this status is not known"),
        "{problems:?}"
    );

    let report = importer.load("journal", file.clone());
    assert_eq!(
        (&report["entries"], &report["totalDebits"]),
        (&json!(1), &json!("100.00"))
    );
    assert_eq!(
        report["choices"]["Entries left out for not being posted"],
        json!(["2: Draft", "3: Cancelled", "4: Void"])
    );
    assert_eq!(
        importer.load("journal?map=ignore=Status&dryRun=true", file)["totalDebits"],
        "1500.00"
    );
}

#[test]
fn a_status_on_an_entrys_first_row_or_in_a_column_of_flags_counts_for_all_of_it() {
    let importer = Importer::in_currency("USD");
    for (heading, posted, void) in [
        ("Status", "", "Void"),
        ("Is Cancelled", "0", "1"),
        ("Posted", "Yes", "No"),
        ("Approved", "X", ""),
        ("Void Reason", "", "Typo"),
    ] {
        for entry in ["Entry", "Note"] {
            let file = format!(
                "{entry},Date,Account,Amount,{heading}\n1,2026-01-05,1102,1,{void}\n1,2026-01-05,4101,-1,\n\
                 2,2026-01-05,1102,20,{posted}\n2,2026-01-05,4101,-20,\n3,2026-01-06,1102,300,{void}\n,,4101,-300,"
            );
            assert_eq!(
                importer.load("journal?dryRun=true", file)["totalDebits"],
                "20.00",
                "{heading} by {entry}"
            );
        }
    }
}

#[test]
fn a_telling_column_that_is_not_read_refuses_the_file_by_its_name() {
    let importer = Importer::in_currency("USD");
    for (heading, value) in [
        ("Approval Status", "Waiting"),
        ("Debit in Account Currency", "4.00"),
        ("Exchange Rate", "1.25"),
        ("Amount (EUR)", "4.00"),
    ] {
        let file = format!(
            "Date,Account,Debit,Credit,{heading}\n2026-01-05,1102,5.00,,{value}\n2026-01-05,4101,,5.00,"
        );
        let problems = importer.problems("journal", file.clone());
        assert!(
            problems[0].starts_with(&format!(
                "row 2: {heading} \"{value}\": this column could change"
            )),
            "{problems:?}"
        );
        assert_eq!(
            importer.load(&format!("journal?dryRun=true&map=ignore={heading}"), file)["totalDebits"],
            "5.00"
        );
    }
}

#[test]
fn a_journals_totals_are_checked() {
    let importer = Importer::in_currency("USD");
    let entry = |number: u8| {
        format!("{number},2026-01-05,Sale,1102,100,,\n{number},2026-01-05,Sale,4101,,100,\n")
    };
    let [first, second] = [1, 2].map(entry);
    let total = |amount: u16| format!("Total,,,,{amount},{amount},\n");
    for (rows, wrong) in [
        (format!("{first}{second}{}", total(200)), None),
        (
            format!("{first}{}{second}{}{}", total(100), total(100), total(200)),
            None,
        ),
        (format!("{first}{second}{}", total(100)), Some(6)),
        (
            format!("{first}{}{second}{}{}", total(100), total(100), total(100)),
            Some(8),
        ),
        (
            format!("{first}{}{second}{}", total(150), total(100)),
            Some(4),
        ),
    ] {
        let (status, answer) = importer.upload("journal?dryRun=true", format!("{HEADER}{rows}"));
        let problems = Vec::from_iter(
            items_if_any(&answer["problems"]).map(|problem| problem["row"].as_i64().unwrap()),
        );
        assert_eq!(
            (status == 200, problems),
            (wrong.is_none(), Vec::from_iter(wrong)),
            "{rows}"
        );
    }
}

#[test]
fn a_currency_counts_in_a_heading_a_sign_or_a_title() {
    let mut importer = Importer::in_currency("USD");
    let plain = String::from_utf8(sample("journal-pound-amounts.csv"))
        .unwrap()
        .replace('£', "");
    for (file, sign, currency) in [
        (sample("journal-euro-headings.csv"), "EUR", "EUR"),
        (sample("journal-pound-amounts.csv"), "£", "GBP"),
        (
            plain.replace("Debit,Credit", "debit_chf,credit_chf").into(),
            "CHF",
            "CHF",
        ),
        (
            format!("Journal\nAll amounts in SAR\n{plain}").into(),
            "SAR",
            "SAR",
        ),
        (plain.replace("300.00", "300.00 د.إ").into(), "دإ", "AED"),
    ] {
        importer.start_again("USD");
        let problem = importer.problem("journal", file.clone());
        assert!(
            problem.contains(&format!(
                "amounts in {sign}, and the company keeps its books in USD"
            )),
            "{problem}"
        );
        importer.start_again(currency);
        assert_eq!(importer.load("journal", file)["totalDebits"], "300.00");
    }
    let scaled = plain.replace("Debit,Credit", "Debit ('000),Credit ('000)");
    assert!(
        importer
            .problem("journal", scaled)
            .contains("not in whole units")
    );
}

fn partners(importer: &mut Importer, file: impl Into<Vec<u8>>, columns: &str) -> Vec<String> {
    importer.start_over("USD");
    importer.load("partners", file);
    let mut partners = importer.books.find("partners", "", columns);
    partners.sort();
    partners
}

#[test]
fn a_partner_is_named_and_sided_as_its_row_says() {
    let mut importer = Importer::with_empty_chart();
    let mut read = |file: Vec<u8>| partners(&mut importer, file, "name isCustomer isSupplier");
    assert_eq!(
        read(sample("partners-unknown-heading.csv")),
        [
            "Brindlewick Paper false true",
            "Quillmere Tools true false",
            "Tarnholt Freight true false"
        ]
    );
    assert_eq!(
        read(sample("partners-vendor-column.csv")),
        [
            "Brindlewick Paper false true",
            "Quillmere Tools true false",
            "Tarnholt Freight true true"
        ]
    );
    assert_eq!(
        read(sample("partners-contact-name.csv")),
        [
            "Brindlewick Paper true true",
            "Quillmere Tools true true",
            "Tarnholt Freight true true"
        ]
    );
    assert_eq!(
        read("Company,Customer,Vendor\nQuillmere,x,\nTarnholt,,x".into()),
        ["Quillmere true false", "Tarnholt false true"]
    );
    assert_eq!(
        read("Company,Acme\nCo./Last Name,First Name,Card ID\nQuillmere,,C1\nOak,Ash,C2".into()),
        ["Ash Oak true true", "Quillmere true true"]
    );
}

#[test]
fn a_row_of_data_is_never_a_header_and_the_refusal_shows_the_rows() {
    let importer = Importer::with_empty_chart();
    let file = "Outfit,Ties,Town\nQuillmere Tools,Customer,Leeds\nBrindlewick Paper,Supplier,York";
    assert_eq!(
        importer.problems("partners", file),
        [
            "row 1: the header lacks name; it has Outfit, Ties, Town; name a column with --map \"name=HEADING\"",
            "row 1: was read as: Outfit | Ties | Town",
            "row 2: was read as: Quillmere Tools | Customer | Leeds",
            "row 3: was read as: Brindlewick Paper | Supplier | York",
        ]
    );
    importer.load("partners?map=name=Outfit,type=Ties", file);
    assert_eq!(
        importer.books.find("partners", "isSupplier: true", "name"),
        ["Brindlewick Paper"]
    );
}

#[test]
fn two_rows_that_differ_are_two_partners() {
    let mut importer = Importer::with_empty_chart();
    let expected = [
        "Brindlewick Paper GB333333333",
        "Quillmere Tools GB111111111",
        "Quillmere Tools GB222222222",
    ];
    assert_eq!(
        partners(
            &mut importer,
            sample("partners-same-name.csv"),
            "name taxNumber"
        ),
        expected
    );

    importer.load(
        "partners?allowRepeat=true",
        sample("partners-same-name.csv"),
    );
    assert_eq!(importer.books.count("partners"), 3);
    importer.load(
        "partners",
        "Name,Tax Number\nBrindlewick Paper,GB444444444\nBrindlewick Paper,GB444444444",
    );
    assert_eq!(importer.books.count("partners"), 4);
    assert_eq!(
        importer.problems("partners", "Code,Name\n1,Oak\n1,Ash"),
        ["row 3: code \"1\": row 2 has the same code, and differs"]
    );
}

#[test]
fn a_unit_or_a_currency_counts_in_words_too() {
    let importer = Importer::with_default_chart();
    for (header, cause) in [
        ("Code,Debit (fils),Credit (fils)", "not in whole units"),
        ("Code,Debit,Credit\n,فلس,فلس", "not in whole units"),
        (
            "ميزان المراجعة (بالألف دينار)\nCode,Debit,Credit",
            "not in whole units",
        ),
        (
            "المبالغ بالدولار الأمريكي\nCode,Debit,Credit",
            "amounts in USD",
        ),
        (
            "Trial balance in US Dollars\nCode,Debit,Credit",
            "amounts in USD",
        ),
        ("Code,Debit,Credit\n,EUR,EUR", "amounts in EUR"),
    ] {
        let problem = importer.problem(BALANCES, format!("{header}\n1102,900,\n3101,,900"));
        assert!(problem.contains(cause), "{header}: {problem}");
    }
    importer.load(
        BALANCES,
        "Dupont et Fils\nالمبالغ بالدينار الكويتي\nCode,Debit,Credit\n1102,900,\n3101,,900",
    );
    for (header, cause) in [
        ("Date,Currency,Rate (fils)", "not in whole units"),
        ("Date,Currency,Rate (per 100)", "more than one unit"),
        (
            "Base currency: USD\nDate,Currency,Rate",
            "the price of USD in EUR",
        ),
    ] {
        let problem = importer.problem("rates", format!("{header}\n2026-01-15,EUR,0.92"));
        assert!(problem.contains(cause), "{header}: {problem}");
    }
}
