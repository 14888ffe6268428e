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
    importer.load("journal", format!("{FOREIGN}{rows}"));
    assert_eq!(importer.balances_of(["1103", "4901"]), ["-10.00", "0.00"]);
    assert_eq!(open_items(&importer), ["USD - -10.00"]);
}
