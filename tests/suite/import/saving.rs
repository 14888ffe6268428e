//! Each sample file gives the same books, or the same refusal, however it is saved.

use calamine::{Data, Reader};

use super::workbooks::{self, Table};
use super::*;

fn table(name: &str) -> Table {
    let bytes = sample(name);
    if !name.ends_with(".csv") && !name.ends_with(".txt") {
        let sheets = calamine::open_workbook_auto_from_rs(std::io::Cursor::new(bytes))
            .unwrap()
            .worksheets();
        let text = |cell: &Data| match cell {
            Data::DateTime(instant) => {
                let (year, month, day, ..) = instant.to_ymd_hms_milli();
                format!("{year}-{month:02}-{day:02}")
            }
            other => other.to_string(),
        };
        let (_, sheet) = sheets
            .into_iter()
            .max_by_key(|(_, sheet)| sheet.height())
            .unwrap();
        return sheet
            .rows()
            .map(|row| row.iter().map(text).collect())
            .collect();
    }
    let text = String::from_utf8(bytes.clone())
        .unwrap_or_else(|_| encoding_rs::WINDOWS_1252.decode(&bytes).0.into_owned());
    let separator = match name {
        "datev-journal.csv" => b';',
        "fec-two-journals.txt" => b'\t',
        _ => b',',
    };
    let reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    reader
        .into_records()
        .map(|row| row.unwrap().iter().map(String::from).collect())
        .collect()
}

/// With every row as wide as the widest, and Windows' line ends.
fn separated(table: &Table, separator: u8, quotes: csv::QuoteStyle) -> String {
    let width = table.iter().map(Vec::len).max().unwrap();
    let mut writer = csv::WriterBuilder::new()
        .delimiter(separator)
        .quote_style(quotes)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::new());
    for row in table {
        writer
            .write_record((0..width).map(|column| row.get(column).map_or("", String::as_str)))
            .unwrap();
    }
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

type Form = (&'static str, fn(&Table) -> Vec<u8>);

const FORMS: [Form; 5] = [
    ("semicolons and quotes", |table| {
        format!(
            "\u{feff}{}",
            separated(table, b';', csv::QuoteStyle::Always)
        )
        .into()
    }),
    ("UTF-16 with tabs", |table| {
        let text = format!(
            "\u{feff}{}",
            separated(table, b'\t', csv::QuoteStyle::Necessary)
        );
        text.encode_utf16().flat_map(u16::to_le_bytes).collect()
    }),
    ("XLSX", workbooks::xlsx),
    ("XLS", workbooks::xls),
    ("ODS", workbooks::ods),
];

/// The books that a file makes in a new company, or the rows that it is refused for.
fn outcome(importer: &mut Importer, name: &str, file: Vec<u8>) -> Vec<String> {
    let has = |words: &str| words.split(' ').any(|word| name.contains(word));
    let subject = ["balances", "accounts", "partners", "rates"]
        .into_iter()
        .find(|subject| has(subject))
        .unwrap_or("journal");
    let currency = if has("euro ecb datev fec") {
        "EUR"
    } else if has("pound") {
        "GBP"
    } else {
        "USD"
    };
    let needs_quickbooks_chart = has("noise by-month general-ledger");
    match needs_quickbooks_chart || has("accounts partners rates fec") {
        true => importer.start_over(currency),
        false => importer.start_again(currency),
    }
    if needs_quickbooks_chart {
        importer.load("accounts", sample("quickbooks-accounts.csv"));
    }
    let (status, answer) = importer.upload(
        if subject == "balances" {
            BALANCES
        } else {
            subject
        },
        file,
    );
    if status != 200 {
        assert!(
            has("wrong-total other-numbering rates-to"),
            "{name}: {answer}"
        );
        return items(&answer["problems"])
            .map(|problem| problem["row"].to_string())
            .collect();
    }
    let books = &importer.books;
    let mut rows =
        Vec::from(["accounts.csv", "partners.csv", "rates.csv"].map(|file| books.export(file)));
    rows.extend(books.find("journalLines", "", "date entry.reference entry.description account.code debit credit partner.name foreignAmount"));
    rows
}

#[test]
fn each_sample_gives_the_same_books_however_it_is_saved() {
    let mut importer = Importer::with_empty_chart();
    let files = std::fs::read_dir(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/suite/import/files"
    ))
    .unwrap();
    let names = Vec::from_iter(files.map(|file| file.unwrap().file_name().into_string().unwrap()));
    assert!(names.len() >= 34);
    for name in names {
        let expected = outcome(&mut importer, &name, sample(&name));
        for (form, save) in FORMS {
            assert_eq!(
                outcome(&mut importer, &name, save(&table(&name))),
                expected,
                "{name} as {form}"
            );
        }
    }
}
