//! Seeded damage to what Mizan's own parsers read. Each input is understood or refused, and never a fault.

use fastrand::Rng;

use super::*;

const PIECES: &[&[u8]] = &[
    b"\"",
    b"\"\"\"",
    b"\\",
    b"#",
    b"{",
    b"}",
    b"[",
    b"(",
    b",",
    b";",
    b".",
    b"-",
    b"0",
    b"99999999999999999999",
    b"e9",
    b"\n",
    b"\r",
    b"\0",
    b" ",
    b"=",
    b"...",
    "٣".as_bytes(),
    "\u{feff}".as_bytes(),
    b"\xff",
];

fn damaged(random: &mut Rng, sound: &str) -> Vec<u8> {
    let mut bytes = sound.as_bytes().to_vec();
    for _ in 0..random.usize(1..4) {
        let start = random.usize(..=bytes.len());
        let end = (start + random.usize(..3)).min(bytes.len());
        bytes.splice(
            start..end,
            random.choice(PIECES).unwrap().repeat(random.usize(..3)),
        );
    }
    bytes
}

fn cases() -> impl Iterator<Item = (u64, Rng)> {
    (0..long_run("MIZAN_TEST_FUZZ_CASES", 150)).map(|seed| (seed, Rng::with_seed(seed)))
}

#[test]
fn damaged_ids_cursors_and_documents_are_never_a_fault() {
    let app = App::start();
    let books = app.company();
    let (account, cursor) = (
        books.account("1101"),
        books.row("auditEvents > pageInfo", "endCursor"),
    );
    let document = r#"query A($n: Int = 1) { accounts(first: $n, filter: { search: """a "b" """ }) { nodes { ...F } } } # }
        fragment F on Account { code }"#;
    let by_id = "query($id: ID!) { node(id: $id) { id } }";
    let by_cursor = "query($at: String) { auditEvents(first: 1, after: $at) { totalCount } }";
    // Undamaged, each is understood.
    assert_eq!(id(&books.query(by_id, json!({ "id": account }))), account);
    let page = books.query(by_cursor, json!({ "at": cursor }));
    assert_eq!(page["totalCount"], books.count("auditEvents"));
    assert!(books.query(document, json!({}))["nodes"].is_array());

    for (seed, mut random) in cases() {
        let mut text =
            |sound: &str| String::from_utf8_lossy(&damaged(&mut random, sound)).into_owned();
        let given = text(&account);
        let node = books.query(by_id, json!({ "id": given }));
        assert!(node.is_null() || id(&node) == given, "seed {seed}: {node}");
        for response in [
            books.send(by_cursor, json!({ "at": text(&cursor) })),
            books.send(&text(document), json!({})),
        ] {
            assert!(
                items_if_any(&response["errors"])
                    .all(|error| error["extensions"]["code"] == "BAD_USER_INPUT"),
                "seed {seed}: {response}"
            );
        }
    }
}

/// What a price in dinars must read back as, or the refusals of which it must get one.
fn expected_price(text: &str) -> Result<String, &'static [&'static str]> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, "0"));
    let is_digits = |part: &str| !part.is_empty() && part.chars().all(|c| c.is_ascii_digit());
    if !is_digits(whole) || !is_digits(fraction) {
        return Err(&["BAD_USER_INPUT"]);
    }
    let (whole, fraction) = (
        whole.trim_start_matches('0'),
        fraction.trim_end_matches('0'),
    );
    if whole.len() + fraction.len() > 28 {
        // The scalar holds 96 bits, so it may be the one to refuse.
        Err(&["BAD_USER_INPUT", "TOO_PRECISE", "INVALID"])
    } else if fraction.len() > 6 {
        Err(&["TOO_PRECISE"])
    } else if whole.len() > 12 {
        Err(&["INVALID"])
    } else {
        let is_negative = text.starts_with('-') && whole.len() + fraction.len() > 0;
        let sign = if is_negative { "-" } else { "" };
        Ok(format!("{sign}{whole:0>1}.{fraction:0<3}"))
    }
}

#[test]
fn a_decimal_is_read_exactly_or_refused() {
    let app = App::start();
    let books = app.company();
    // The second line keeps the total above zero.
    let query = r#"query($price: Decimal) {
        invoicePreview(input: { date: "2026-03-01", lines: [{ unitPrice: $price }, { unitPrice: "100000000000" }] }) {
            lines { unitPrice } userErrors { code field }
        }
    }"#;
    let read = |text: &str| {
        let response = books.send(query, json!({ "price": text }));
        let preview = &response["data"]["invoicePreview"];
        let code = |error: &Value| error["code"].as_str().unwrap().to_owned();
        match (response.get("errors"), preview["userErrors"].get(0)) {
            (Some(errors), _) => Err(code(&errors[0]["extensions"])),
            (None, Some(error)) => {
                assert_eq!(error["field"], json!(["input", "lines", "0", "unitPrice"]));
                Err(code(error))
            }
            (None, None) => Ok(preview["lines"][0]["unitPrice"]
                .as_str()
                .unwrap()
                .to_owned()),
        }
    };
    for (text, expected) in [
        ("1250.5", Ok("1250.500")),
        ("-0012.0000010", Ok("-12.000001")),
        ("99999999999.999999", Ok("99999999999.999999")),
        ("0.0000001", Err("TOO_PRECISE")),
        ("1000000000000000", Err("INVALID")),
        ("1e9", Err("BAD_USER_INPUT")),
    ] {
        assert_eq!(read(text).as_deref().map_err(String::as_str), expected);
    }
    for (seed, mut random) in cases() {
        let text = String::from_utf8_lossy(&damaged(&mut random, "1250.5")).into_owned();
        match (read(&text), expected_price(&text)) {
            (Ok(price), Ok(expected)) => assert_eq!(price, expected, "seed {seed}"),
            (Err(code), Err(codes)) if codes.contains(&code.as_str()) => {}
            (found, expected) => panic!("seed {seed}: {text:?} gave {found:?}, not {expected:?}"),
        }
    }
}

#[test]
fn a_damaged_table_is_imported_or_refused_with_its_problems() {
    let app = App::start();
    let books = app.company();
    let table = "entry,date,description,account,debit,credit\n1,25/01/2026,\"Rent, May\",5201,\"1,250.500\",\n1,25/01/2026,Rent,1101,,1250.500\n";
    let import = |table: Vec<u8>| {
        let request = books.route(Method::POST, "import/journal?dryRun=true");
        let response = request.body(table).send().unwrap();
        (
            response.status().as_u16(),
            response.json::<Value>().unwrap(),
        )
    };
    let (status, report) = import(table.into());
    assert_eq!((status, &report["totalDebits"]), (200, &json!("1250.500")));
    let (status, refusal) = import(table.replace(",1250.500", ",1250.501").into());
    assert_eq!(status, 422, "{refusal}");

    for (seed, mut random) in cases() {
        match import(damaged(&mut random, table)) {
            (200, report) => assert!(units(&report["totalDebits"]) > 0, "seed {seed}: {report}"),
            (422, refusal) => assert!(refusal["problems"][0].is_object(), "seed {seed}: {refusal}"),
            other => panic!("seed {seed}: {other:?}"),
        }
    }
}

#[test]
fn a_damaged_report_or_workbook_is_imported_or_refused_with_its_problems() {
    let app = App::start();
    let books = app.company_with(&["--currency", "EUR"]);
    let samples = [
        ("journal?", "journal.xls"),
        ("journal?", "journal.ods"),
        ("journal?", "myob-journal.csv"),
        ("journal?", "datev-journal.csv"),
        ("journal?", "quickbooks-general-ledger.csv"),
        ("journal?", "journal-status.csv"),
        ("journal?", "journal-foreign-amounts.csv"),
        ("balances?date=2025-12-31&", "balances-two-row-header.csv"),
        ("balances?date=2025-12-31&", "balances-group-rows.csv"),
        (
            "balances?date=2025-12-31&",
            "quickbooks-balances-by-month.csv",
        ),
        ("accounts?", "accounts-indented.csv"),
        ("rates?", "rates-ecb.csv"),
        ("rates?", "rates-unit.csv"),
    ];
    for ((seed, mut random), (subject, name)) in cases().zip(samples.into_iter().cycle()) {
        let mut file = std::fs::read(format!(
            "{}/tests/suite/import/files/{name}",
            env!("CARGO_MANIFEST_DIR")
        ))
        .unwrap();
        if name.ends_with(".csv") {
            file = damaged(
                &mut random,
                &String::from_utf8_lossy(&file).replace('$', ""),
            );
        } else {
            // A workbook's parts are found by their offsets.
            for _ in 0..random.usize(1..8) {
                let place = random.usize(..file.len());
                file[place] = random.u8(..);
            }
        }
        let response = books
            .route(Method::POST, &format!("import/{subject}dryRun=true"))
            .body(file)
            .send()
            .unwrap();
        let (status, answer) = (
            response.status().as_u16(),
            response.json::<Value>().unwrap(),
        );
        let is_answered = status == 200 || (status == 422 && answer["problems"][0].is_object());
        assert!(is_answered, "seed {seed}, {name}: {status} {answer}");
    }
}
