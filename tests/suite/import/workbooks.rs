//! XLSX, XLS and ODS read alike, within the same limits. This also writes tables as each of them.

use std::io::{Cursor, Write};

use super::*;

pub(super) type Table = Vec<Vec<String>>;

/// A spreadsheet makes a number of a plain one, unless it begins with a zero.
fn number(text: &str) -> Option<f64> {
    let is_plain = text
        .bytes()
        .all(|byte| byte.is_ascii_digit() || b".-".contains(&byte));
    text.parse()
        .ok()
        .filter(|_| is_plain && !(text.starts_with('0') && text.len() > 1 && !text.contains('.')))
}

fn filled(table: &Table) -> impl Iterator<Item = (u16, u16, &str)> {
    let rows = (0..).zip(table).flat_map(|(row, cells)| {
        (0..)
            .zip(cells)
            .map(move |(column, text)| (row, column, text.as_str()))
    });
    rows.filter(|(.., text)| !text.is_empty())
}

pub(super) fn xlsx(table: &Table) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    for (row, column, text) in filled(table) {
        match number(text) {
            Some(number) => sheet.write(row.into(), column, number),
            None => sheet.write(row.into(), column, text),
        }
        .unwrap();
    }
    workbook.save_to_buffer().unwrap()
}

fn record(kind: u16, data: &[u8]) -> Vec<u8> {
    [
        &kind.to_le_bytes(),
        &(data.len() as u16).to_le_bytes(),
        data,
    ]
    .concat()
}

fn wide_string(text: &str) -> Vec<u8> {
    let units = Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    [&(units.len() as u16 / 2).to_le_bytes()[..], &[1], &units].concat()
}

/// One sheet of these records, after a table of one shared string.
fn xls_of(shared: &str, cells: &[u8]) -> Vec<u8> {
    let begin = |kind: u8| record(0x0809, &[0, 6, kind, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    let strings = record(
        0x00fc,
        &[&[1, 0, 0, 0, 1, 0, 0, 0][..], &wide_string(shared)].concat(),
    );
    let globals = |start: u32| {
        let sheet = record(
            0x0085,
            &[&start.to_le_bytes()[..], &[0, 0, 1, 0, b'A']].concat(),
        );
        [begin(0x05), sheet, strings.clone(), record(0x000a, &[])].concat()
    };
    let stream = [
        &globals(globals(0).len() as u32)[..],
        &begin(0x10),
        cells,
        &record(0x000a, &[]),
    ]
    .concat();
    let mut file =
        cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook")
        .unwrap()
        .write_all(&stream)
        .unwrap();
    file.into_inner().into_inner()
}

fn xls_cell(kind: u16, row: u16, column: u16, value: &[u8]) -> Vec<u8> {
    record(
        kind,
        &[&row.to_le_bytes(), &column.to_le_bytes(), &[0, 0], value].concat(),
    )
}

pub(super) fn xls(table: &Table) -> Vec<u8> {
    let cells = filled(table).flat_map(|(row, column, text)| match number(text) {
        Some(number) => xls_cell(0x0203, row, column, &number.to_le_bytes()),
        None => xls_cell(0x0204, row, column, &wide_string(text)),
    });
    xls_of("", &Vec::from_iter(cells))
}

fn ods_of(rows: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><office:body><office:spreadsheet><table:table table:name=\"A\">{rows}</table:table>\
         </office:spreadsheet></office:body></office:document-content>"
    );
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
        ("content.xml", &content),
    ] {
        archive
            .start_file(name, zip::write::SimpleFileOptions::default())
            .unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// It ends as a spreadsheet's does, with empty cells to the edge of the sheet.
pub(super) fn ods(table: &Table) -> Vec<u8> {
    let cell = |text: &String| match number(text) {
        Some(number) => {
            format!("<table:table-cell office:value-type=\"float\" office:value=\"{number}\"/>")
        }
        None if text.is_empty() => "<table:table-cell/>".to_owned(),
        None => format!(
            "<table:table-cell office:value-type=\"string\"><text:p>{}</text:p></table:table-cell>",
            text.replace('&', "&amp;")
        ),
    };
    let rest = "<table:table-cell table:number-columns-repeated=\"16000\"/>";
    let rows = table.iter().map(|cells| {
        format!(
            "<table:table-row>{}{rest}</table:table-row>",
            String::from_iter(cells.iter().map(cell))
        )
    });
    ods_of(&format!(
        "{}<table:table-row table:number-rows-repeated=\"1048000\">{rest}</table:table-row>",
        String::from_iter(rows)
    ))
}

#[test]
fn an_xls_and_an_ods_workbook_are_read() {
    let mut importer = Importer::in_currency("USD");
    for file in ["journal.xls", "journal.ods"] {
        importer.start_again("USD");
        importer.load("journal", sample(file));
        assert_eq!(
            importer.books.find("journalEntries", "", "date totalDebit"),
            ["2026-01-05 310.25"]
        );
    }
}

#[test]
fn the_noise_of_a_long_sum_is_no_part_of_an_amount() {
    let importer = Importer::with_empty_chart();
    importer.load("accounts", sample("quickbooks-accounts.csv"));
    let precise = [
        ["Account", "Amount"],
        ["Checking", "1.00001"],
        ["Utilities", "-1"],
    ];
    let precise = Table::from(precise.map(|row| row.map(String::from).into()));
    assert!(
        importer
            .problem(BALANCES, xlsx(&precise))
            .contains("too many decimals")
    );
    assert_eq!(
        importer.load(BALANCES, sample("quickbooks-balances-noise.xlsx"))["totalDebits"],
        "1407.72"
    );
    assert!(
        importer
            .nonzero_balances()
            .contains(&"Checking 1201.10".to_owned())
    );
}

#[test]
fn a_small_workbook_that_stands_for_a_huge_table_is_refused_unopened() {
    let importer = Importer::with_empty_chart();
    let repeated = |rows: usize, columns: usize, text: &str| {
        ods_of(&format!(
            "<table:table-row table:number-rows-repeated=\"{rows}\"><table:table-cell table:number-columns-repeated=\"{columns}\" \
             office:value-type=\"string\"><text:p>{text}</text:p></table:table-cell></table:table-row>"
        ))
    };
    let long = "a".repeat(4_000);
    let shared = Vec::from_iter((0..30_000).flat_map(|row| xls_cell(0x00fd, row, 0, &[0; 4])));
    for file in [
        repeated(1_000_000, 3, "a"),
        repeated(30_000, 1, &long),
        xls_of(&long, &shared),
    ] {
        let problem = importer.problem("partners", file);
        assert!(
            problem.contains("at most 2000000 cells and 100 MB of text"),
            "{problem}"
        );
    }
    let corners =
        [(0, 0), (65_000, 200)].map(|(row, column)| xls_cell(0x00fd, row, column, &[0; 4]));
    let problem = importer.problem("partners", xls_of("name", &corners.concat()));
    assert!(
        problem.contains("at most 2000000 cells and 100 MB of text"),
        "{problem}"
    );
}
