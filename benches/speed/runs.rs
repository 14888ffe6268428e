//! Billing, recognition and revaluation of many records, and how long they keep another company waiting.

use std::cell::Cell;

use anyhow::{Result, ensure};
use futures_util::future::try_join;
use serde_json::{Value, json};

use crate::book::SALES;
use crate::loaded::HOT;
use crate::server::{Client, Place, at_once, fils};
use crate::timing::{Row, Table, Timing};

const LINES_PER_INVOICE: usize = 1_000;

/// Each schedule is of 1,200 over twelve months, and the run posts the first.
pub async fn recognition(place: &Place, schedules: usize, table: &Table) -> Result<()> {
    let server = place.serve()?;
    let mut timings: [Timing; 2] = Default::default();
    for (count, timing) in [schedules / 10, schedules].into_iter().zip(&mut timings) {
        let client = server.client(place.company("default")?.1);
        let line = r#"{ unitPrice: "1200", recognition: { method: MONTHLY, months: 12 } }"#;
        for lines in vec![line; count].chunks(LINES_PER_INVOICE) {
            let input = format!(
                r#"{{ date: "2025-01-01", customerName: "Measured", lines: [{}] }}"#,
                lines.concat()
            );
            let draft = client.ask(&format!("mutation {{ invoiceCreate(input: {input}) {{ invoice {{ id }} userErrors {{ message }} }} }}")).await?;
            client
                .ask(&format!(
                    "mutation {{ invoicePost(id: {}) {{ userErrors {{ message }} }} }}",
                    draft["invoice"]["id"]
                ))
                .await?;
        }
        place.settle()?;
        let run = client
            .timed(
                r#"mutation { recognitionRun(through: "2025-01-31") { recognized entryCount } }"#,
                timing,
            )
            .await?;
        if count == schedules {
            let february = r#"mutation { recognitionRun(through: "2025-02-28") { entryCount } }"#;
            let other = server.client(place.company("default")?.1);
            longest_wait(&client, february, &other, "recognition", table).await?;
        }
        ensure!(
            run["entryCount"] == count
                && fils(&run["recognized"])? == 100_000 * i64::try_from(count)?,
            "the run gave {run}"
        );
    }
    table.print(Row::slower(
        &format!("Recognition of {schedules} schedules, against a tenth"),
        &timings[1],
        &timings[0],
        Some(12.0),
    ));
    Ok(())
}

/// Each size has a new database. A contract bills 100 a month with tax, and the run posts its first invoice.
pub async fn billing(postgres: Option<&str>, contracts: usize, table: &Table) -> Result<()> {
    let run = |through: &str| {
        format!(r#"mutation {{ billingRun(through: "{through}") {{ postedCount }} }}"#)
    };
    let mut timings: [Timing; 2] = Default::default();
    for (count, timing) in [contracts / 10, contracts].into_iter().zip(&mut timings) {
        let place = Place::new(postgres)?;
        let server = place.serve()?;
        let client = server.client(place.company("default")?.1);
        add_contracts(&client, count).await?;
        let billed = client.timed(&run("2025-01-01"), timing).await?;
        ensure!(
            billed["postedCount"] == count
                && client.balance(SALES).await? == 100_000 * i64::try_from(count)?,
            "the run gave {billed}"
        );
        if count == contracts {
            let other = server.client(place.company("default")?.1);
            longest_wait(&client, &run("2025-02-01"), &other, "billing", table).await?;
        }
    }
    let work = format!("Billing of {contracts} contracts, against a tenth");
    table.print(Row::slower(&work, &timings[1], &timings[0], Some(12.0)));
    Ok(())
}

async fn add_contracts(client: &Client, count: usize) -> Result<Vec<Value>> {
    let tax = client
        .create("taxRate", json!({ "name": "VAT", "rate": "5" }))
        .await?;
    let contract = async |index: usize| {
        let partner = client
            .create("partner", json!({ "name": format!("Partner {index}") }))
            .await?;
        let input = json!({
            "name": "Upkeep", "partnerId": partner, "cycle": "MONTHLY", "startDate": "2025-01-01",
            "postsInvoices": true, "lines": [{ "unitPrice": "100", "taxRateId": tax }],
        });
        client.create("contract", input).await
    };
    Ok(at_once(count, contract).await?.0)
}

/// Each item is of 10 euros, booked at 0.3 and revalued at 0.33.
pub async fn revaluation(place: &Place, items: usize, table: &Table) -> Result<()> {
    let run = |date: &str| {
        format!(r#"mutation {{ revaluationRun(date: "{date}") {{ userErrors {{ message }} }} }}"#)
    };
    let server = place.serve()?;
    let mut timings: [Timing; 2] = Default::default();
    for (count, timing) in [items / 10, items].into_iter().zip(&mut timings) {
        let client = server.client(place.company("default")?.1);
        add_foreign_items(&client, count).await?;
        client.timed(&run("2025-01-31"), timing).await?;
        let query =
            r#"{ accountByCode(code: "1103") { balance(asOf: "2025-01-31") { balance } } }"#;
        let carried = client.ask(query).await?;
        ensure!(
            fils(&carried["balance"]["balance"])? == 3_300 * i64::try_from(count)?,
            "the run left {carried}"
        );
        if count == items {
            let other = server.client(place.company("default")?.1);
            longest_wait(&client, &run("2025-02-28"), &other, "revaluation", table).await?;
        }
    }
    let work = format!("Revaluation of {items} items, against a tenth");
    table.print(Row::slower(&work, &timings[1], &timings[0], None));
    Ok(())
}

async fn add_foreign_items(client: &Client, count: usize) -> Result<()> {
    let partner = client
        .create("partner", json!({ "name": "Abroad" }))
        .await?;
    let (receivable, sales) = (client.account(1103).await?, client.account(SALES).await?);
    let query = "mutation($input: JournalEntryCreateInput!) {
        journalEntryCreate(input: $input, post: true) { userErrors { message } }
    }";
    let item = json!({ "accountId": receivable, "partnerId": partner, "debit": "10" });
    for items in vec![item; count].chunks(100) {
        let total = json!({ "accountId": sales, "credit": (10 * items.len()).to_string() });
        let lines = [items, &[total]].concat();
        let input = json!({
            "date": "2025-01-01", "description": "Sales", "currency": "EUR", "exchangeRate": "0.3", "lines": lines,
        });
        client
            .send(query, json!({ "input": input }), &mut Timing::default())
            .await?;
    }
    let rate = r#"{ currency: "EUR", date: "2025-01-31", rate: "0.33" }"#;
    let set =
        format!("mutation {{ exchangeRateSet(input: {rate}) {{ userErrors {{ message }} }} }}");
    client.ask(&set).await.map(drop)
}

/// Has another company post for as long as a run takes.
async fn longest_wait(
    client: &Client,
    run: &str,
    other: &Client,
    name: &str,
    table: &Table,
) -> Result<()> {
    let posting = other.posting("2025-01-01", HOT).await?;
    let (is_done, mut waits) = (Cell::new(false), Timing::default());
    let run = async {
        client.ask(run).await?;
        is_done.set(true);
        anyhow::Ok(())
    };
    let postings = async {
        while !is_done.get() {
            other.timed(&posting, &mut waits).await?;
        }
        Ok(())
    };
    try_join(run, postings).await?;
    let longest = waits.0.into_iter().max().unwrap_or_default();
    table.note(
        &format!("Another company's slowest posting during {name}"),
        Timing::once(longest),
    );
    Ok(())
}
