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
    for (seed, mut random) in cases() {
        let mut text =
            |sound: &str| String::from_utf8_lossy(&damaged(&mut random, sound)).into_owned();
        for response in [
            books.send(
                "query($id: ID!) { node(id: $id) { id } }",
                json!({ "id": text(&account) }),
            ),
            books.send(
                "query($at: String) { auditEvents(first: 1, after: $at) { totalCount } }",
                json!({ "at": text(&cursor) }),
            ),
            books.send(&text(document), json!({})),
        ] {
            assert!(
                items(&response["errors"])
                    .all(|error| error["extensions"]["code"] == "BAD_USER_INPUT"),
                "seed {seed}: {response}"
            );
        }
    }
}

#[test]
fn a_decimal_is_read_exactly_or_refused() {
    let app = App::start();
    let books = app.company();
    for (seed, mut random) in cases() {
        let text = String::from_utf8_lossy(&damaged(&mut random, "1250.5")).into_owned();
        let response = books.send(r#"query($price: Decimal) { invoicePreview(input: { date: "2026-03-01", lines: [{ unitPrice: $price }] }) { lines { unitPrice } } }"#, json!({ "price": text }));
        let plain = |text: &str| match text.contains('.') {
            true => text.trim_matches('0').trim_end_matches('.').to_owned(),
            false => text.trim_start_matches('0').to_owned(),
        };
        match response["data"]["invoicePreview"]["lines"][0]["unitPrice"].as_str() {
            Some(read) => assert_eq!(
                plain(read),
                plain(text.trim_start_matches('-')),
                "seed {seed}"
            ),
            None => assert!(
                items(&response["errors"])
                    .all(|error| error["extensions"]["code"] == "BAD_USER_INPUT"),
                "seed {seed}: {response}"
            ),
        }
    }
}

#[test]
fn a_damaged_table_is_imported_or_refused_with_its_problems() {
    let app = App::start();
    let books = app.company();
    let table = "entry,date,description,account,debit,credit\n1,25/01/2026,\"Rent, May\",5201,\"1,250.500\",\n1,25/01/2026,Rent,1101,,1250.500\n";
    for (seed, mut random) in cases() {
        let response = books
            .route(Method::POST, "import/journal?dryRun=true")
            .body(damaged(&mut random, table))
            .send()
            .unwrap();
        let (status, answer) = (
            response.status().as_u16(),
            response.json::<Value>().unwrap(),
        );
        assert!(
            (status == 200 && answer["totalDebits"].is_string())
                || (status == 422 && answer["problems"][0].is_object()),
            "seed {seed}: {answer}"
        );
    }
}
