//! The mutations that users call most, from many clients at once, in a new database.

use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};

use crate::server::{CLIENTS, Client, Place, at_once, output};
use crate::timing::{Row, Table, Timing};

const PARTNERS: usize = 200;
const DATE: &str = "2025-03-10";

/// Of the default chart.
const BANK: i64 = 1102;
const RECEIVABLE: i64 = 1103;
const SALES: i64 = 4101;

const PLAIN_TABLES: &str = "
    CREATE TABLE counter (company BIGINT PRIMARY KEY, last BIGINT);
    CREATE TABLE entries (id BIGINT PRIMARY KEY, date DATE, description TEXT);
    CREATE TABLE lines (id BIGINT PRIMARY KEY, entry BIGINT, account BIGINT, debit BIGINT, credit BIGINT);
    CREATE TABLE balances (account BIGINT PRIMARY KEY, balance BIGINT);
    INSERT INTO counter VALUES (1, 0);
    INSERT INTO balances VALUES (1, 0), (2, 0);";

const PLAIN_POSTING: &str = "
    WITH next AS (UPDATE counter SET last = last + 3 WHERE company = 1 RETURNING last),
    entry AS (INSERT INTO entries SELECT last, '2025-03-10', 'Measured' FROM next),
    line AS (
        INSERT INTO lines SELECT last + account, last, account, debit, credit
        FROM next, (VALUES (1, 1000, 0), (2, 0, 1000)) AS given (account, debit, credit)
    )
    UPDATE balances SET balance = balance + CASE account WHEN 1 THEN 1000 ELSE -1000 END
    FROM next WHERE account IN (1, 2);";

/// Times mutations of one kind.
struct Calls<'a> {
    client: &'a Client,
    count: usize,
    /// Each mutation with the time for one call, over all clients.
    paces: Vec<(&'static str, Duration)>,
}

impl Calls<'_> {
    /// Returns the id of each call's record. The first of `arguments` is the variable.
    async fn make(
        &mut self,
        (name, record): (&'static str, &str),
        (kind, arguments): (&str, &str),
        variable: impl Fn(usize) -> Value,
    ) -> Result<Vec<Value>> {
        let query = format!(
            "mutation($given: {kind}!) {{ {name}({arguments}) {{ {record} {{ id }} userErrors {{ message }} }} }}"
        );
        let call = async |index| {
            let variables = json!({ "given": variable(index) });
            let mut payload = self
                .client
                .send(&query, variables, &mut Timing::default())
                .await?;
            Ok(payload[record]["id"].take())
        };
        let (ids, time) = at_once(self.count, call).await?;
        self.paces.push((name, time / u32::try_from(self.count)?));
        Ok(ids)
    }
}

pub async fn measure(postgres: Option<&str>, count: usize, table: &Table) -> Result<()> {
    let plain = postgres.map(|url| plain_pace(url, count)).transpose()?;
    let place = Place::new(postgres)?;
    let server = place.serve()?;
    let paces = write_each_kind(&server.client(place.company("default")?.1), count).await?;
    let rate = |pace: Duration| format!("{} a second", 1_000_000_000 / pace.as_nanos());
    for (index, &(name, pace)) in paces.iter().enumerate() {
        let (baseline, target) = match (plain, index) {
            (Some(plain), 0) => (plain, 2.0),
            (Some(plain), _) => (plain, 1.0),
            (None, 0) => {
                table.note(
                    &format!("`{name}`, the baseline of the next five"),
                    rate(pace),
                );
                continue;
            }
            (None, _) => (paces[0].1, 0.5),
        };
        let [ours, other] = [pace, baseline].map(Timing::once);
        let mut row = Row::faster(&format!("`{name}`"), &ours, &other, Some(target));
        (row.ours, row.baseline) = (rate(pace), rate(baseline));
        table.print(row);
    }
    Ok(())
}

/// Each revenue and invoice is of 100 with 5 of tax, and each payment settles an invoice.
async fn write_each_kind(client: &Client, count: usize) -> Result<Vec<(&'static str, Duration)>> {
    let (bank, sales) = (client.account(BANK).await?, client.account(SALES).await?);
    let tax = client
        .create("taxRate", json!({ "name": "VAT", "rate": "5" }))
        .await?;
    let category = client
        .create("category", json!({ "code": "F", "name": "Fees" }))
        .await?;
    let partner = async |index| {
        client
            .create("partner", json!({ "name": format!("Partner {index}") }))
            .await
    };
    let (partners, _) = at_once(PARTNERS, partner).await?;
    let partner = |index: usize| &partners[index % PARTNERS];
    let mut calls = Calls {
        client,
        count,
        paces: Vec::new(),
    };
    let by_id = ("ID", "id: $given");

    let lines = json!([{ "accountId": bank, "debit": "1" }, { "accountId": sales, "credit": "1" }]);
    let entry = |_| json!({ "date": DATE, "description": "Measured", "lines": lines });
    let arguments = ("JournalEntryCreateInput", "input: $given, post: true");
    calls
        .make(("journalEntryCreate", "journalEntry"), arguments, entry)
        .await?;

    let revenue = |index| {
        json!({
            "date": DATE, "description": "Measured", "amount": "100", "taxRateId": tax, "categoryId": category,
            "paymentMethod": "CASH", "receivingAccountId": bank, "partnerId": partner(index),
        })
    };
    let arguments = ("RevenueCreateInput", "input: $given");
    let revenues = calls
        .make(("revenueCreate", "revenue"), arguments, revenue)
        .await?;
    calls
        .make(("revenueApprove", "revenue"), by_id, |index| {
            revenues[index].clone()
        })
        .await?;

    let lines = json!([{ "description": "Measured", "unitPrice": "100", "taxRateId": tax }]);
    let invoice = |index| json!({ "date": DATE, "partnerId": partner(index), "lines": lines });
    let arguments = ("InvoiceCreateInput", "input: $given");
    let invoices = calls
        .make(("invoiceCreate", "invoice"), arguments, invoice)
        .await?;
    calls
        .make(("invoicePost", "invoice"), by_id, |index| {
            invoices[index].clone()
        })
        .await?;

    let payment = |index: usize| {
        json!({
            "date": DATE, "partnerId": partner(index), "amount": "105", "accountId": bank,
            "allocations": [{ "invoiceId": invoices[index], "amount": "105" }],
        })
    };
    let arguments = ("PaymentRecordInput", "input: $given");
    calls
        .make(("paymentRecord", "payment"), arguments, payment)
        .await?;

    for (account, each) in [(BANK, 211_000), (RECEIVABLE, 0), (SALES, 201_000)] {
        let expected = each * i64::try_from(count)?;
        ensure!(
            client.balance(account).await? == expected,
            "the balance of {account} is not {expected}"
        );
    }
    Ok(calls.paces)
}

/// One prepared statement for each posting, by pgbench.
fn plain_pace(postgres: &str, count: usize) -> Result<Duration> {
    let place = Place::new(Some(postgres))?;
    place.psql(PLAIN_TABLES)?;
    let script = place.folder.path().join("posting.sql");
    std::fs::write(&script, PLAIN_POSTING)?;
    let report = output(
        Command::new("pgbench")
            .args(["--no-vacuum", "--protocol=prepared"])
            .arg(format!("--client={CLIENTS}"))
            .arg(format!("--transactions={}", count.div_ceil(CLIENTS)))
            .arg(format!("--file={}", script.display()))
            .arg(&place.url),
    )?;
    let rate = report
        .split_once("tps = ")
        .and_then(|(_, rest)| rest.split('.').next());
    let rate: u32 = rate.context("pgbench gave no rate")?.parse()?;
    Ok(Duration::from_secs(1) / rate.max(1))
}
