//! Lines with a foreign amount.

use super::*;

const FOREIGN: &str = "Entry,Date,Account,Debit,Credit,Partner,Foreign Amount,Currency\n";

fn open_items(importer: &Importer) -> Vec<String> {
    let partner = &importer.books.find("partners", "", "id")[0];
    let items = format!("partner(id: {partner:?}) > openItems(side: RECEIVABLE) > nodes");
    importer
        .books
        .table(&items, "currency foreignOpenAmount openAmount")
}

#[test]
fn a_line_and_its_open_item_keep_their_foreign_amount() {
    let importer = Importer::in_currency("USD");
    importer.load("journal", sample("journal-foreign-amounts.csv"));
    assert_eq!(
        importer
            .books
            .find("journalLines", "currency: \"EUR\"", "debit foreignAmount"),
        ["250.00 200.00"]
    );
    assert_eq!(open_items(&importer), ["EUR 200.00 250.00"]);

    for (cells, cause) in [
        (",EUR", "needs its foreign amount"),
        ("200,", "needs its currency"),
        ("200,EUX", "not an ISO 4217"),
        ("200.005,EUR", "too many decimals"),
    ] {
        let rows =
            format!("{FOREIGN}2,2026-01-05,1103,250,,Oak,{cells}\n2,2026-01-05,4101,,250,,,");
        assert!(importer.problem("journal", rows).contains(cause), "{cells}");
    }
}

/// EUR 200 is booked at 250 and paid at 260, and the file has no entry for the 10 between them.
#[test]
fn settling_foreign_items_changes_no_balance_of_the_file() {
    let importer = Importer::in_currency("USD");
    let rows = "1,2026-01-05,1103,250,,Oak,200,EUR\n1,2026-01-05,4101,,250,,,\n2,2026-02-05,1102,260,,,,\n2,2026-02-05,1103,,260,Oak,200,EUR";
    let report = importer.load("journal", format!("{FOREIGN}{rows}"));
    let left = "Exchange differences left open, to write off to exchange gains or losses once the last file is in";
    assert_eq!(report["choices"][left], json!(["Oak on 1103: -10.00"]));
    assert_eq!(importer.balances_of(["1103", "4901"]), ["-10.00", "0.00"]);
    assert_eq!(open_items(&importer), ["USD - -10.00"]);

    let books = &importer.books;
    let partner = &books.find("partners", "", "id")[0];
    let line = books.row(
        &format!("partner(id: {partner:?}) > openItems(side: RECEIVABLE) > nodes"),
        "journalLineId",
    );
    let input =
        json!({ "journalLineId": line, "date": "2026-02-05", "accountId": books.account("4901") });
    books.run("openItemWriteOff", json!({ "input": input }));
    assert_eq!(importer.balances_of(["1103", "4901"]), ["0.00", "10.00"]);
}

/// EUR 400 is booked at 120 and paid at 140, and the file has the gain of 20.
#[test]
fn undoing_an_imported_allocation_takes_back_the_files_gain() {
    let importer = Importer::in_currency("USD");
    let file = "Entry,Date,Account,Debit,Credit,Partner,Foreign Debit,Foreign Credit,Currency
1,2026-01-05,1103,120,,Oak,400,,EUR\n1,2026-01-05,4101,,120,,,,
2,2026-02-05,1102,140,,,,,\n2,2026-02-05,1103,,140,Oak,,400,EUR
3,2026-02-05,1103,20,,Oak,0,,EUR\n3,2026-02-05,4901,,20,,,,";
    importer.load("journal", file);
    assert_eq!(open_items(&importer), [""; 0]);
    let books = &importer.books;
    let lines = books.query(
        "{ journalLines(filter: { currency: \"EUR\" }) { nodes { id allocations { id } } } }",
        json!({}),
    );
    let invoice = &lines["nodes"][0];
    books.run(
        "allocationUndo",
        json!({ "id": invoice["allocations"][0]["id"], "date": "2026-02-05" }),
    );
    assert_eq!(
        importer.balances_of(["1103", "4901", "5901"]),
        ["-20.00", "0.00", "0.00"]
    );
    assert_eq!(
        open_items(&importer),
        ["EUR 400.00 120.00", "EUR -400.00 -140.00"]
    );
}

#[test]
fn a_new_loan_is_held_to_the_currency_of_its_lines_and_equipment_is_not() {
    let importer = Importer::in_currency("USD");
    let file = "Code,Name,Type,Amount,Foreign Amount,Currency\n1501,Lathe,Fixed Asset,165,150,EUR\n2501,Loan,Long Term Liability,-165,150,EUR";
    importer.load(BALANCES, file);
    let held = |code: &str| {
        importer
            .books
            .row(&format!("accountByCode(code: {code:?})"), "currency")
    };
    assert_eq!(["1501", "2501"].map(held), ["-", "EUR"]);
}
