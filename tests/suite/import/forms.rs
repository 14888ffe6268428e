//! One journal, saved in the ways that people and spreadsheets save it.

use super::*;

const CLEAN: &str = "entry,date,description,account,debit,credit
1,2026-01-05,Float,Assets:عهدة الموظفين,1250.5,
1,2026-01-05,Float,Equity:Capital,,1250.5
";

#[test]
fn every_ordinary_form_gives_the_same_books() {
    let utf16 = |text: &str| {
        "\u{feff}"
            .encode_utf16()
            .chain(text.encode_utf16())
            .flat_map(u16::to_le_bytes)
            .collect()
    };
    let forms: [(&str, Vec<u8>); 9] = [
        ("clean", CLEAN.into()),
        ("a byte-order mark", format!("\u{feff}{CLEAN}").into()),
        ("UTF-16 with tabs", utf16(&CLEAN.replace(',', "\t"))),
        ("Windows line ends", CLEAN.replace('\n', "\r\n").into()),
        ("old Mac line ends", CLEAN.replace('\n', "\r").into()),
        (
            "semicolons",
            format!("sep=;\n{}", CLEAN.replace(',', ";")).into(),
        ),
        (
            "a title and blank rows",
            format!("Journal 2026\n\n{}", CLEAN.replace('\n', "\n,,,,,\n")).into(),
        ),
        (
            "padding and capitals",
            CLEAN.replace(',', " , ").replace("debit", "DEBIT").into(),
        ),
        ("Arabic-Indic digits", CLEAN.replace("1250", "١٢٥٠").into()),
    ];
    let mut importer = Importer::with_empty_chart();
    for (form, content) in forms {
        importer.books = importer
            .app
            .company_with(&["--currency", "USD", "--chart", "empty"]);

        importer.run(&content, &[], Database::mizan);

        let expected = [
            "Assets 1250.50",
            "Assets:عهدة الموظفين 1250.50",
            "Equity -1250.50",
            "Equity:Capital -1250.50",
        ];
        assert_eq!(importer.nonzero_balances(), expected, "with {form}");
    }
}

#[test]
fn a_file_that_is_no_journal_is_refused_with_the_cause() {
    let importer = Importer::with_empty_chart();
    let cases: [(&[u8], &str); 6] = [
        (b"", "the file is empty"),
        (
            b"entry,date,description,account,debit\n",
            "the header lacks credit",
        ),
        (
            b"entry,date,description,account,debit,credit,debit\n",
            "the column debit stands twice",
        ),
        (
            b"entry,date,description,account,debit,credit\n",
            "no lines with an amount",
        ),
        (
            b"entry,date,description,account,debit,credit\n1,2026-01-05,Caf\xe9,1,1,",
            "row 2: this is not text in UTF-8",
        ),
        (
            b"entry,date,description,account,debit,credit\n1,2026-01-05,Sale,1,,1,250.50",
            "row 2: it has more cells",
        ),
    ];
    for (content, cause) in cases {
        let refusal = importer.refusal(content).join("\n");
        assert!(refusal.contains(cause), "{refusal}");
    }
}
