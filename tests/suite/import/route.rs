//! What is particular to `POST /import/…`, and the limits on files.

use std::io::{BufRead, BufReader};

use super::*;
use crate::harness::post_head;

#[test]
fn a_problem_has_its_row_column_and_value() {
    let importer = Importer::with_default_chart();
    let (status, answer) = importer.upload(
        "journal",
        "Entry,Date,Account,Debit,Credit\n\n1,2026-01-05,1101,five,",
    );
    assert_eq!(
        (status, &answer["problems"]),
        (
            422,
            &json!([{ "row": 3, "column": "Debit", "value": "five", "message": "this is not a number" }])
        )
    );
}

#[test]
fn an_import_needs_the_permission_for_all_that_it_makes() {
    let mut importer = Importer::with_default_chart();
    let (all, file) = (
        importer.books.clone(),
        format!("{HEADER}1,2026-01-05,Rent,Expenses:Rent,5,\n1,2026-01-05,Rent,1101,,5"),
    );
    for (permissions, status) in [
        (&["accounting.*.view"][..], 403),
        (&["accounting.journal.import"], 403),
        (
            &["accounting.journal.import", "accounting.accounts.create"],
            200,
        ),
    ] {
        importer.books = all.with_permissions(permissions);
        assert_eq!(importer.upload("journal", file.clone()).0, status);
    }
    assert_eq!(
        [
            importer.upload("partners", "name\nA").0,
            importer.upload("ledgers", "").0,
            importer.upload("journal?dry=1", "").0
        ],
        [403, 404, 400]
    );
}

#[test]
fn a_file_past_a_limit_is_refused_by_name() {
    let importer = Importer::with_default_chart();
    assert!(
        importer
            .problem("partners", "name,".repeat(501))
            .contains("at most 500 columns")
    );

    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive
        .start_file(
            "xl/sharedStrings.xml",
            zip::write::SimpleFileOptions::default(),
        )
        .unwrap();
    let mut bytes = archive.finish().unwrap().into_inner();
    // The size that the archive's directory states for its one part.
    let directory = bytes
        .windows(4)
        .position(|mark| mark == b"PK\x01\x02")
        .unwrap();
    bytes[directory + 24..directory + 28].copy_from_slice(&(101_u32 << 20).to_le_bytes());
    assert!(
        importer
            .problem("journal", bytes)
            .contains("unpacks to at most")
    );

    let token = importer.books.token();
    let socket = post_head(&importer.app.url, "/import/journal", &token, 201 << 20, &[]);
    assert_eq!(
        BufReader::new(socket).lines().next().unwrap().unwrap(),
        "HTTP/1.1 413 Payload Too Large"
    );
}
