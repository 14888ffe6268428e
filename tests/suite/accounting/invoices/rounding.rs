//! Tax, discounts and rounding.

use super::*;
use crate::public_data;

#[test]
fn a_thousand_at_seven_percent_posts_the_partner_the_revenue_and_the_tax() {
    let (_app, books) = open_books();
    let (partner, tax) = (books.add_partner("Gulf"), books.add_tax("7"));
    let invoice = books.issue(with(
        &sale(json!([taxed("1000", &tax)])),
        json!({ "partnerId": partner }),
    ));
    assert_eq!(
        books.posted("invoice", &invoice),
        [
            "1103 1070.000 0.000",
            "4101 0.000 1000.000",
            "2102 0.000 70.000"
        ]
    );
    assert_eq!(
        books.read(
            "invoice",
            &invoice,
            "number status openAmount journalEntry.source.id"
        ),
        format!("INV-2026-0001 POSTED 1070.000 {invoice}")
    );
}

#[test]
fn the_public_en16931_invoices_give_their_stated_totals() {
    let Some(folder) = public_data::folder("the EN 16931 invoices") else {
        return;
    };
    let file = std::fs::read(folder.join("en16931-totals.json")).unwrap();
    let examples: Vec<Value> = serde_json::from_slice(&file).unwrap();
    assert_eq!(examples.len(), 13);
    let app = App::start();
    for example in examples {
        let books = app.company_with(&["--currency", example["currency"].as_str().unwrap()]);
        let expected = &example["expected"];
        let by_rate = expected["taxByRate"].as_object().unwrap();
        let rates: std::collections::HashMap<_, _> = by_rate
            .keys()
            .map(|rate| (rate.as_str(), books.add_tax(rate)))
            .collect();
        let line = |line: &Value| {
            json!({
                "quantity": line["quantity"], "unitPrice": line["unitPrice"], "discountAmount": line["discount"],
                "taxRateId": rates[line["taxRate"].as_str().unwrap()],
            })
        };
        let invoice = books.issue(sale(items(&example["lines"]).map(line).collect()));

        let stated = ["net", "tax", "total"].map(|name| expected[name].as_str().unwrap());
        assert_eq!(
            books.read("invoice", &invoice, TOTALS),
            stated.join(" "),
            "{}",
            example["source"]
        );
        let mut shares = books.inside("invoice", &invoice, "taxBreakdown", "taxRate.name base tax");
        let mut stated: Vec<_> = by_rate
            .iter()
            .map(|(rate, share)| {
                format!("Tax {rate} {} {}", share["base"], share["tax"]).replace('"', "")
            })
            .collect();
        shares.sort();
        stated.sort();
        assert_eq!(shares, stated, "{}", example["source"]);
    }
}

#[test]
fn tax_is_rounded_once_per_rate_unless_the_company_rounds_per_line() {
    let (_app, books) = open_books();
    let line = taxed("1.010", &books.add_tax("5"));
    let input = sale(json!([line, line, line]));
    let first = books.issue(input.clone());
    books.run(
        "companyUpdate",
        json!({ "input": { "taxRounding": "PER_LINE" } }),
    );
    let second = books.issue(input);

    assert_eq!(
        books.inside("invoice", &first, "lines", "tax"),
        ["0.051", "0.050", "0.051"]
    );
    assert_eq!(
        books.read("invoice", &first, "totals.tax taxRounding"),
        "0.152 PER_DOCUMENT"
    );
    assert_eq!(
        books.read("invoice", &second, "totals.tax taxRounding"),
        "0.153 PER_LINE"
    );
}

#[test]
fn inclusive_prices_keep_their_total_and_an_invoice_of_zero_posts_no_entry() {
    let (_app, books) = open_books();
    let line = taxed("1", &books.add_tax("15"));
    let input = with(
        &sale(json!([line, line])),
        json!({ "pricesIncludeTax": true }),
    );
    let invoice = books.issue(input.clone());
    assert_eq!(books.read("invoice", &invoice, TOTALS), "1.739 0.261 2.000");

    let free = books.issue(with(&input, json!({ "discountPercent": 100 })));
    assert_eq!(books.read("invoice", &free, TOTALS), "0.000 0.000 0.000");
    assert_eq!(
        books.read("invoice", &free, "number status journalEntry.id"),
        "INV-2026-0002 PAID -"
    );
}

#[test]
fn a_document_discount_is_spread_before_tax() {
    let (_app, books) = open_books();
    let lines = json!([
        taxed("20", &books.add_tax("5")),
        taxed("10", &books.add_tax("0"))
    ]);
    let invoice = books.issue(with(&sale(lines), json!({ "discountAmount": "1" })));
    assert_eq!(
        books.inside("invoice", &invoice, "taxBreakdown", "percent base tax"),
        ["5.0000 19.333 0.967", "0.0000 9.667 0.000"]
    );
    assert_eq!(
        books.read("invoice", &invoice, "totals.discount totals.total"),
        "1.000 29.967"
    );
}

#[test]
fn a_negative_line_posts_to_the_other_side_but_the_total_cannot_be_negative() {
    let (_app, books) = open_books();
    let tax = books.add_tax("5");
    let invoice = books.issue(sale(json!([taxed("100", &tax), taxed("-99.990", &tax)])));
    assert_eq!(
        books.inside("invoice", &invoice, "lines", "tax"),
        ["5.000", "-4.999"]
    );
    assert_eq!(
        books.posted("invoice", &invoice),
        [
            "1101 0.011 0.000",
            "4101 0.000 100.000",
            "4101 99.990 0.000",
            "2102 0.000 0.001"
        ]
    );
    books.assert_refused(
        "invoiceCreate",
        json!({ "input": sale(json!([taxed("-1", &tax)])) }),
        &["INVALID input.lines"],
    );
}

#[test]
fn the_preview_the_invoice_the_entry_and_the_reports_show_one_total() {
    let (_app, books) = open_books();
    let input = sale(json!([with(
        &taxed("4.115", &books.add_tax("5")),
        json!({ "quantity": 3 })
    )]));
    let preview = books.query(
        "query($input: InvoiceCreateInput!) {
           invoicePreview(input: $input) { totals { total } lines: journalLines { account { code } debit credit } }
         }",
        json!({ "input": input }),
    );
    assert_eq!(books.count("invoices"), 0);
    let invoice = books.issue(input);

    assert_eq!(
        books.read("invoice", &invoice, TOTALS),
        "12.345 0.617 12.962"
    );
    assert_eq!(preview["totals"]["total"], "12.962");
    assert_eq!(
        lines(&preview),
        ["1101 12.962 0.000", "4101 0.000 12.345", "2102 0.000 0.617"]
    );
    assert_eq!(books.posted("invoice", &invoice), lines(&preview));
    assert_eq!(
        books.row(r#"trialBalance(to: "2026-12-31")"#, "totalDebit"),
        "12.962"
    );
}

#[test]
fn paying_the_printed_total_in_yen_leaves_nothing_open() {
    let app = App::start();
    let books = app.company_with(&["--currency", "JPY"]);
    let partner = books.add_partner("Kobe");
    let line = with(
        &taxed("335", &books.add_tax("10")),
        json!({ "quantity": 3 }),
    );
    let invoice = books.issue(with(&sale(json!([line])), json!({ "partnerId": partner })));
    assert_eq!(books.read("invoice", &invoice, TOTALS), "1005 101 1106");

    let half = books.receipt(&partner, "2026-03-02", "1105.5", &[]);
    books.assert_refused(
        "paymentRecord",
        json!({ "input": half }),
        &["TOO_PRECISE input.amount"],
    );
    books.pay(books.receipt(&partner, "2026-03-02", "1106", &[(&invoice, "1106")]));
    assert_eq!(
        books.read("invoice", &invoice, "status openAmount"),
        "PAID 0"
    );
}

#[test]
fn independent_problems_of_an_invoice_come_together() {
    let (_app, books) = open_books();
    let lines = json!([
        { "unitPrice": "1.0000001" },
        { "description": "No price" },
        { "unitPrice": "5", "discountPercent": 101 },
        { "unitPrice": "5", "accountId": books.account("41") },
    ]);
    let input = with(&sale(lines), json!({ "dueDate": "2026-02-28" }));
    books.assert_refused(
        "invoiceCreate",
        json!({ "input": input }),
        &[
            "INVALID input.dueDate",
            "TOO_PRECISE input.lines.0.unitPrice",
            "INVALID input.lines.1.unitPrice",
            "INVALID input.lines.2.discountPercent",
            "ACCOUNT_NOT_POSTABLE input.lines.3.accountId",
        ],
    );
    assert_eq!(books.count("invoices"), 0);
}
