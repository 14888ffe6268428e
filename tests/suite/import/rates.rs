//! Tables of rates, whichever way round they are.

use reqwest::Method;

use super::*;

fn rates(importer: &Importer) -> Vec<String> {
    let mut rates = Vec::from_iter(
        importer
            .books
            .export("rates.csv")
            .lines()
            .skip(1)
            .map(str::to_owned),
    );
    rates.sort();
    rates
}

const INVERTED: &str = "Rates inverted, to the price of one foreign unit";

#[test]
fn a_rate_of_the_companys_currency_is_inverted_and_one_of_two_others_is_refused() {
    let importer = Importer::with_empty_chart();
    let problems = importer.problems("rates", sample("rates-to.csv"));
    assert_eq!(
        problems,
        [
            "row 3: Rate \"1.2800\": this is the price of GBP in EUR, and neither is the company's currency, USD",
            "row 4: Rate \"1.0500\": this is the price of CHF in EUR, and neither is the company's currency, USD",
        ]
    );
    assert_eq!(
        importer.load("rates", sample("rates-base.csv"))["choices"][INVERTED],
        json!(["EUR", "GBP", "JPY"])
    );
    assert_eq!(
        rates(&importer),
        [
            "EUR,2026-01-15,1.25",
            "GBP,2026-01-15,1.6",
            "JPY,2026-01-15,0.00625"
        ]
    );
}

#[test]
fn a_rate_of_many_units_is_divided_and_its_export_is_read_back() {
    let mut importer = Importer::with_empty_chart();
    importer.load("rates", sample("rates-unit.csv"));
    let expected = [
        "EUR,2026-01-15,1.25",
        "JPY,2026-01-15,0.00625",
        "KRW,2026-01-15,0.0007",
    ];
    assert_eq!(rates(&importer), expected);
    let old = importer.books.clone();
    assert!(
        old.export("rates.csv")
            .lines()
            .next()
            .unwrap()
            .ends_with("currency,date,rate")
    );
    assert_eq!(old.export("rates.csv?currency=JPY").lines().count(), 2);
    let stranger = old.with_permissions(&["accounting.journal.view"]);
    assert_eq!(
        stranger
            .route(Method::GET, "export/rates.csv")
            .send()
            .unwrap()
            .status(),
        403
    );
    for file in ["rates.csv", "rates.xlsx?lang=ar"] {
        importer.start_over("USD");
        importer.load(
            "rates",
            old.route(Method::GET, &format!("export/{file}"))
                .send()
                .unwrap()
                .bytes()
                .unwrap(),
        );
        assert_eq!(rates(&importer), expected);
    }
}

#[test]
fn the_central_banks_table_is_inverted_for_euros_and_refused_for_any_other_currency() {
    let mut importer = Importer::with_empty_chart();
    importer.start_over("KWD");
    assert!(
        importer
            .problem("rates", sample("rates-ecb.csv"))
            .contains("against the euro")
    );
    importer.start_over("EUR");
    let report = importer.load("rates", sample("rates-ecb.csv"));
    assert_eq!(
        report["choices"]["Currencies skipped for being withdrawn, or no money"],
        json!(["LTL"])
    );
    let mut rates = rates(&importer);
    assert_eq!(rates.len(), 9);
    rates.retain(|rate| rate.contains("2015-01-05"));
    assert_eq!(
        rates,
        [
            "GBP,2015-01-05,1.25",
            "JPY,2015-01-05,0.00625",
            "USD,2015-01-05,0.8"
        ]
    );
}

#[test]
fn a_heading_or_an_option_says_which_way_round_rates_are() {
    let mut importer = Importer::with_empty_chart();
    assert!(
        importer
            .problem("rates", "Date,EUR\n2026-01-15,1.25")
            .contains("--quote direct")
    );
    for (options, file) in [
        ("?quote=direct", "Date,EUR\n2026-01-15,1.25"),
        ("?quote=indirect", "Date,Currency,Rate\n2026-01-15,EUR,0.8"),
        ("", "Date,Currency Code,Units per USD\n2026-01-15,EUR,0.8"),
        (
            "",
            "Date,Currency,Units per USD,USD per unit\n2026-01-15,EUR,0.79,1.25",
        ),
        (
            "",
            "Date,From,To,Rate\n2026-01-15,USD,EUR,0.8\n2026-01-15,USD,USD,1",
        ),
        (
            "",
            "Unit:,Currency:_Per_EUR,Currency:_Per_GBP\nCurrency:,USD,USD\nTime Period,A,B\n2026-01-15,1.25,ND",
        ),
        (
            "",
            "Foreign currency units per 1 USD\nDate,Currency,Rate\n2026-01-15,EUR,0.8",
        ),
        ("", "Date,Pair,Rate\n2026-01-15,EUR/USD,1.25"),
        ("", "date,FXEURUSD,FXGBPUSD\n2026-01-15,1.25,"),
        ("", "Title,$1=EUR\nFrequency,Daily\n15-Jan-2026,0.8"),
    ] {
        importer.start_over("USD");
        importer.load(&format!("rates{options}"), file);
        assert_eq!(rates(&importer), ["EUR,2026-01-15,1.25"], "{file}");
    }
}
