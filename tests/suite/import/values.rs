//! Amounts, dates and codes that could be read in more than one way.

use rust_xlsxwriter::{Format, Workbook};

use super::*;

/// An entry for each date and amount, from the capital to the till.
fn journal(entries: &[(&str, &str)]) -> String {
    let entry = |(number, (date, amount))| {
        format!("{number};{date};1101;{amount};\n{number};{date};3101;;{amount}\n")
    };
    format!(
        "entry;date;account;debit;credit\n{}",
        entries
            .iter()
            .copied()
            .enumerate()
            .map(entry)
            .collect::<String>()
    )
}

fn posted(importer: &Importer) -> Vec<String> {
    importer.books.find(
        "journalLines",
        &format!("accountId: {:?}", importer.books.account("1101")),
        "date debit credit",
    )
}

#[test]
fn a_convention_comes_from_all_of_a_columns_values_or_from_an_option() {
    let importer = Importer::with_default_chart();
    importer.load(
        "journal",
        journal(&[("03/04/2026", "2,750"), ("25/04/2026", "1.234,500")]),
    );
    let alone = journal(&[("03/04/2026", "2,750")]);
    assert!(
        importer
            .problem("journal?dateOrder=mdy", alone.clone())
            .contains("--decimal-mark")
    );
    assert!(
        importer
            .problem("journal?decimalMark=dot", alone.clone())
            .contains("--date-order dmy or --date-order mdy")
    );
    importer.load("journal?decimalMark=dot&dateOrder=mdy", alone);
    assert_eq!(
        posted(&importer),
        [
            "2026-03-04 2750.000 0.000",
            "2026-04-03 2.750 0.000",
            "2026-04-25 1234.500 0.000"
        ]
    );
}

#[test]
fn values_that_contradict_each_other_are_refused() {
    let importer = Importer::with_default_chart();
    for (entries, cause) in [
        (
            [("2026-01-01", "1,5"), ("2026-01-02", "1.5")],
            "has a decimal point",
        ),
        (
            [("25/01/2026", "1"), ("01/26/2026", "1")],
            "not in the same order",
        ),
        (
            [("2026-01-01", "$5"), ("2026-01-02", "€5")],
            "amounts in $ and €",
        ),
        (
            [("2026-01-01", "5 USD"), ("2026-01-02", "5")],
            "keeps its books in KWD",
        ),
    ] {
        let problem = importer.problem("journal", journal(&entries));
        assert!(problem.contains(cause), "{problem}");
    }
}

#[test]
fn brackets_signs_and_arabic_digits_are_read_and_a_comma_marks_thousands_in_dollars() {
    let mut importer = Importer::with_default_chart();
    importer.load(
        "journal",
        journal(&[
            ("2026-01-01", "٢٬٣٠٥٫٧٥٠"),
            ("2026-01-02", "(45.125)"),
            ("2026-01-03", "KD 1,579.61"),
        ]),
    );
    assert_eq!(
        posted(&importer),
        [
            "2026-01-01 2305.750 0.000",
            "2026-01-02 0.000 45.125",
            "2026-01-03 1579.610 0.000"
        ]
    );
    importer.books = importer.app.company_with(&["--currency", "USD"]);
    assert_eq!(
        importer.load("journal", journal(&[("2026-01-01", "2,750")]))["totalDebits"],
        "2750.00"
    );
}

/// A workbook whose days count from 1904.
fn from_1904(workbook: Vec<u8>) -> Vec<u8> {
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(workbook)).unwrap();
    let mut copy = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let part = archive.by_index(index).unwrap();
        copy.start_file(
            String::from_utf8_lossy(part.name_raw()),
            zip::write::SimpleFileOptions::default(),
        )
        .unwrap();
        let text = std::io::read_to_string(part)
            .unwrap()
            .replace("<workbookPr ", "<workbookPr date1904=\"1\" ");
        std::io::Write::write_all(&mut copy, text.as_bytes()).unwrap();
    }
    copy.finish().unwrap().into_inner()
}

#[test]
fn a_workbooks_numbers_are_read_as_a_spreadsheet_shows_them() {
    let importer = Importer::with_default_chart();
    let workbook = |day: u32| {
        let mut workbook = Workbook::new();
        let sheet = workbook.add_worksheet().set_name("Journal").unwrap();
        sheet
            .write_row(0, 0, ["Date", "Account", "Amount"])
            .unwrap();
        sheet
            .write_with_format(1, 0, day, &Format::new().set_num_format("dd/mm/yyyy"))
            .unwrap();
        sheet
            .write_row(1, 1, [1101.0, "1.0049999999999999".parse::<f64>().unwrap()])
            .unwrap();
        sheet.write_row(2, 0, [day.into(), 3101.0, -1.005]).unwrap();
        workbook.save_to_buffer().unwrap()
    };
    assert!(
        importer
            .problem("journal?sheet=Ledger", workbook(46082))
            .contains("the workbook has Journal")
    );
    importer.load("journal?sheet=journal", workbook(46082));
    importer.load("journal?allowRepeat=true", from_1904(workbook(44620)));
    assert_eq!(posted(&importer), ["2026-03-01 1.005 0.000"; 2]);
}
