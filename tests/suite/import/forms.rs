//! Small files, saved in the ways that people and spreadsheets save them.

use super::*;

/// Each subject's table, with cells apart by `|`.
const TABLES: [(&str, &str); 3] = [
    (
        "accounts",
        "code|name|type\n0450|عهدة الموظفين|Bank\n450|Capital|Equity\n45|Debtors|Accounts Receivable",
    ),
    ("partners", "code|name\n007|شركة الخليج\n7|Smith, Jones"),
    (
        "journal",
        "entry|date|description|account|debit|credit|partner
1|2026-01-25|Float|0450|1250.50||
1|2026-01-25|Float|450||1250.50|
2|2026-01-25|Loan|45|20.00||شركة الخليج
2|2026-01-25|Loan|450||20.00|",
    ),
];

fn csv(table: &str) -> String {
    table
        .replace("Smith, Jones", "\"Smith, Jones\"")
        .replace('|', ",")
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn arabic_code_page(text: &str) -> Vec<u8> {
    encoding_rs::WINDOWS_1256.encode(text).0.into_owned()
}

fn each_row(table: &str, change: fn(Vec<&str>) -> String) -> String {
    table
        .lines()
        .map(|row| change(row.split('|').collect()) + "\n")
        .collect()
}

fn with_header(table: &str, change: fn(&str) -> String) -> String {
    let (header, rows) = table.split_once('\n').unwrap();
    format!("{}\n{rows}", change(header))
}

fn arabic_headings(header: &str) -> String {
    let headings = [
        ("code", "الرمز"),
        ("name", "الاسم"),
        ("type", "النوع"),
        ("entry", "القيد"),
        ("date", "التاريخ"),
        ("description", "البيان"),
        ("account", "الحساب"),
        ("debit", "مدين"),
        ("credit", "دائن"),
        ("partner", "العميل"),
    ];
    headings
        .iter()
        .fold(header.to_owned(), |header, (english, arabic)| {
            header.replace(english, arabic)
        })
}

fn second_sheet(table: &str) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write(0, 0, "Read me").unwrap();
    let sheet = workbook.add_worksheet();
    for (row, cells) in (2..).zip(table.lines()) {
        sheet.write_row(row, 1, cells.split('|')).unwrap();
    }
    workbook.save_to_buffer().unwrap()
}

type Form = (&'static str, fn(&str) -> Vec<u8>);

const FORMS: &[Form] = &[
    ("clean", |table| csv(table).into()),
    ("a byte-order mark", |table| {
        format!("\u{feff}{}", csv(table)).into()
    }),
    ("UTF-16 with tabs", |table| {
        utf16(
            &format!("\u{feff}{}", table.replace('|', "\t")),
            u16::to_le_bytes,
        )
    }),
    ("UTF-16 with no mark", |table| {
        utf16(&csv(table), u16::to_be_bytes)
    }),
    ("Windows-1256", |table| arabic_code_page(&csv(table))),
    ("Windows line ends", |table| {
        csv(table).replace('\n', "\r\n").into()
    }),
    ("old Mac line ends", |table| {
        csv(table).replace('\n', "\r").into()
    }),
    ("a sep line and decimal commas", |table| {
        format!(
            "sep=;\n{}",
            table
                .replace('|', ";")
                .replace("1250.50", "1.250,50")
                .replace("20.00", "20,00")
        )
        .into()
    }),
    ("pipes", |table| table.into()),
    ("every cell quoted", |table| {
        each_row(table, |cells| format!("\"{}\"", cells.join("\",\""))).into()
    }),
    ("padding", |table| table.replace('|', " \t ").into()),
    ("titles, blank rows and a total", |table| {
        format!(
            "Acme\nPrinted in 2026\n\n{}\nTotal,,\n",
            csv(table).replace('\n', "\n,,\n")
        )
        .into()
    }),
    ("capitals", |table| {
        csv(&with_header(table, str::to_uppercase)).into()
    }),
    ("columns reversed", |table| {
        each_row(table, |cells| {
            cells.into_iter().rev().collect::<Vec<_>>().join(";")
        })
        .into()
    }),
    ("Arabic headings", |table| {
        csv(&with_header(table, arabic_headings)).into()
    }),
    ("Arabic-Indic digits", |table| {
        csv(&table
            .replace("1250.50", "١٬٢٥٠٫٥٠")
            .replace("2026-01-25", "٢٥/٠١/٢٠٢٦"))
        .into()
    }),
    ("signs and brackets", |table| {
        table
            .replace("|1250.50||", "|$1,250.50||")
            .replace("||20.00|", "|(20.00)||")
            .into()
    }),
    ("month-first dates", |table| {
        csv(&table.replace("2026-01-25", "1/25/26")).into()
    }),
    ("compact dates", |table| {
        csv(&table.replace("2026-01-25", "20260125")).into()
    }),
    ("month names", |table| {
        csv(&table.replace("2026-01-25", "25 Jan 2026")).into()
    }),
    ("day numbers", |table| {
        csv(&table.replace("2026-01-25", "46047")).into()
    }),
    ("a workbook's second sheet", second_sheet),
];

#[test]
fn every_ordinary_form_gives_the_same_books() {
    let mut importer = Importer::with_empty_chart();
    for (form, save) in FORMS {
        importer.start_over("USD");
        for (subject, table) in TABLES {
            let (status, report) = importer.upload(subject, save(table));
            assert_eq!(status, 200, "{subject} with {form}: {report}");
        }

        let mut accounts = importer
            .books
            .find("accounts", "", "code name role balance.balance");
        accounts.sort();
        assert_eq!(
            accounts,
            [
                "0450 عهدة الموظفين CASH 1250.50",
                "45 Debtors RECEIVABLE 20.00",
                "450 Capital - 1270.50"
            ],
            "with {form}"
        );
        let mut partners = importer.books.find("partners", "", "code name");
        partners.sort();
        assert_eq!(
            partners,
            ["007 شركة الخليج", "7 Smith, Jones"],
            "with {form}"
        );
        assert_eq!(
            importer
                .books
                .find("journalEntries", "", "date description"),
            ["2026-01-25 Loan", "2026-01-25 Float"],
            "with {form}"
        );
    }
}

#[test]
fn a_legacy_encoding_is_named_and_can_be_overridden() {
    let importer = Importer::with_empty_chart();
    let arabic = arabic_code_page("code,name\n1,عهدة الموظفين");

    let report = importer.load("partners?dryRun=true", arabic.clone());
    assert_eq!(report["detected"]["encoding"], "windows-1256");
    let report = importer.load("partners?dryRun=true&encoding=windows-1252", arabic);
    assert_eq!(report["detected"]["encoding"], "windows-1252");

    let russian = encoding_rs::WINDOWS_1251
        .encode("code,name\n1,Рога и копыта")
        .0
        .into_owned();
    assert!(importer.problem("partners", russian).contains("--encoding"));
    assert!(
        importer
            .problem("partners", &b"code,name\n1,Soci\xc3\xa9t\xc3\xa9\xff"[..])
            .contains("this row is not")
    );

    importer.load(
        "partners",
        &b"code,name\n1,Soci\xe9t\xe9 G\xe9n\xe9rale"[..],
    );
    assert_eq!(
        importer.books.find("partners", "", "name"),
        ["Société Générale"]
    );
}

#[test]
fn a_file_that_is_no_journal_is_refused_with_the_cause() {
    let importer = Importer::with_empty_chart();
    let cases: [(&[u8], &str); 9] = [
        (b"", "the file is empty"),
        (
            b"entry,date,description,account,debit\n",
            "the header lacks credit",
        ),
        (
            b"entry,date,description,account,debit,credit,debit\n",
            "the column debit stands twice",
        ),
        (
            b"entry,date,description,account,debit,credit\n",
            "no lines with an amount",
        ),
        (b"entry,date,description,account,debit,credit\n1,2026-01-05,Caf\xc3\xa9,1,1,\n1,2026-01-05,Caf\xe9,1,1,", "row 3: the file is UTF-8, but this row is not"),
(b"entry,date,account,debit,credit,description\n1,2026-01-05,1,,1,\"Open\n2,2026-01-05,1,1,,", "row 2: a quote opens here"),
(b"PK\x03\x04 and no more", "not an XLSX workbook"),
(b"\xd0\xcf\x11\xe0", "save it as XLSX"),
(
            b"entry,date,description,account,debit,credit\n1,2026-01-05,Sale,1,,1,250.50",
            "row 2: it has more cells",
        ),
    ];
    for (content, cause) in cases {
        let refusal = importer.refusal(content).join("\n");
        assert!(refusal.contains(cause), "{refusal}");
    }
}
