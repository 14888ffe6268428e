//! An import is all or nothing.

use super::*;

#[test]
fn every_problem_is_reported_by_row_and_nothing_is_stored() {
    let importer = Importer::with_default_chart();
    importer.books.ok(
        "accountFreeze",
        json!({ "id": importer.books.account("1102") }),
        "account { id }",
    );
    let rows = "1,2026-01-05,Fine,Expenses:New,5,,New partner
1,2026-01-05,Fine,1101,,5

2,2026-01-06,Unbalanced,5201,5,
2,2026-01-06,Unbalanced,1101,,4
3,36/01/2026,Bad date,5201,5,
3,2026-01-06,Bad date,1101,,5
4,2026-01-07,Too precise,5201,5.0001,
4,2026-01-07,Bad number,1101,,five
5,2026-01-08,Unknown,Sundries:Tea,5,
5,2026-01-08,Frozen,1102,,5
,2026-01-09,No number,1101,5,";

    let refusal = importer.refusal(format!("{HEADER}{rows}").as_bytes());

    let expected = [
        ("row 5:", "Debits are 5.000 and credits are 4.000"),
        ("row 7:", "date \"36/01/2026\""),
        ("row 9:", "5.0001 has too many decimals"),
        ("row 10:", "\"five\""),
        ("row 11:", "Sundries:Tea"),
        ("row 12:", "1102 (Cash at Bank) is frozen"),
        ("row 13:", "entry number is blank"),
    ];
    assert_eq!(refusal.len(), 1 + expected.len(), "{refusal:#?}");
    for (line, (row, cause)) in refusal[1..].iter().zip(expected) {
        assert!(line.starts_with(row) && line.contains(cause), "{line}");
    }
}

#[test]
fn a_problem_in_the_last_batch_undoes_those_before_it() {
    let importer = Importer::with_default_chart();
    let entry =
        |number| format!("{number},2026-01-05,Sale,1101,1,\n{number},2026-01-05,Sale,4101,,1\n");
    let rows: String = (0..3_001).map(entry).collect();

    let refusal =
        importer.refusal(format!("{HEADER}{rows}last,2026-12-31,Half,1101,1,").as_bytes());

    assert!(
        refusal[1].starts_with("row 6004: entry \"last"),
        "{refusal:?}"
    );
    assert_eq!(importer.books.balance("1101"), "0.000");
    assert_eq!(
        importer
            .books
            .post("2026-01-05", &[("1101", "1"), ("4101", "-1")])["number"],
        "JE-2026-0001"
    );
}

#[test]
fn an_unquoted_thousands_comma_is_never_read_as_a_smaller_amount() {
    let importer = Importer::with_default_chart();
    for rows in [
        "1,2026-01-05,Capital,1101,5,000.000,,\n1,2026-01-05,Capital,3101,,5,000.000,",
        "1,2026-01-05,Capital,1101,5,000.000,\n1,2026-01-05,Capital,3101,,5,000.000",
    ] {
        let refusal = importer.refusal(format!("{HEADER}{rows}").as_bytes());
        assert!(refusal[1].starts_with("row 2:"), "{refusal:?}");
    }
    let with_balance = "Entry,Date,Account,Debit,Credit,Balance\n1,2026-01-05,1101,5,000.000\n1,2026-01-05,3101,,5,000.000";
    assert!(
        importer
            .problem("journal", with_balance)
            .contains("split at a comma")
    );
}

#[test]
fn a_path_deeper_than_the_tree_allows_is_refused() {
    let importer = Importer::with_empty_chart();
    let deep = format!("Assets{}", ":Below".repeat(12));

    let refusal = importer.refusal(
        format!("{HEADER}1,2026-01-05,Deep,{deep},1,\n1,2026-01-05,Deep,Equity,,1").as_bytes(),
    );

    assert!(
        refusal[1].starts_with("row 2:") && refusal[1].contains("12 levels"),
        "{refusal:?}"
    );
}
