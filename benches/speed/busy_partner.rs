//! A partner with many open items, against one with few.

use anyhow::{Context, Result, ensure};
use chrono::{Days, NaiveDate};
use serde_json::{Value, json};

use crate::server::{Client, Place, fils};
use crate::timing::{Row, Table, Timing};

const PAYMENT: &str = "mutation($input: PaymentRecordInput!) {
    paymentRecord(input: $input) { payment { id } userErrors { message } }
}";

/// Each item is of 10 dinars, and they are spread over 200 days.
struct Partner<'a> {
    client: &'a Client,
    id: Value,
    bank: Value,
    /// The ids of its lines.
    items: Vec<Value>,
}

impl<'a> Partner<'a> {
    async fn new(client: &'a Client, count: usize) -> Result<Self> {
        let id = client
            .create("partner", json!({ "name": format!("Of {count}") }))
            .await?;
        let (receivable, sales) = (client.account(1103).await?, client.account(4101).await?);
        let query = "mutation($input: JournalEntryCreateInput!) {
            journalEntryCreate(input: $input, post: true) { journalEntry { lines { id } } userErrors { message } }
        }";
        let first = NaiveDate::from_ymd_opt(2025, 1, 1).context("no first day")?;
        let item = json!({ "accountId": receivable, "partnerId": id, "debit": "10" });
        let mut items = Vec::new();
        for (day, of_day) in (0..).zip(vec![item; count].chunks(count.div_ceil(200))) {
            let total = json!({ "accountId": sales, "credit": (10 * of_day.len()).to_string() });
            let lines = [of_day, &[total]].concat();
            let input =
                json!({ "date": first + Days::new(day), "description": "Sales", "lines": lines });
            let entry = client
                .send(query, json!({ "input": input }), &mut Timing::default())
                .await?;
            items.extend(
                (0..of_day.len()).map(|line| entry["journalEntry"]["lines"][line]["id"].clone()),
            );
        }
        Ok(Self {
            client,
            id,
            bank: client.account(1102).await?,
            items,
        })
    }

    /// `settles` is the input that says what it is allocated to.
    async fn pay(
        &self,
        amount: usize,
        settles: (&str, Value),
        timing: &mut Timing,
    ) -> Result<Value> {
        let mut input = json!({
            "date": "2025-12-01", "partnerId": self.id, "amount": amount.to_string(), "accountId": self.bank,
        });
        input[settles.0] = settles.1;
        let mut paid = self
            .client
            .send(PAYMENT, json!({ "input": input }), timing)
            .await?;
        Ok(paid["payment"]["id"].take())
    }

    /// Pays an item and a half, and reads what is left, after as many earlier rounds.
    async fn round(&self, earlier: usize, [paying, balance, page]: &mut [Timing; 3]) -> Result<()> {
        self.pay(15, ("allocateOldestFirst", true.into()), paying)
            .await?;
        let paid = 15 * (earlier + 1);
        let read = |fields: &str| format!("{{ partner(id: {}) {{ {fields} }} }}", self.id);
        let owed = self
            .client
            .timed(&read("balance(side: RECEIVABLE)"), balance)
            .await?;
        let fields = "openItems(side: RECEIVABLE) { nodes { journalLineId date openAmount } pageInfo { hasNextPage } }";
        let items = self.client.timed(&read(fields), page).await?;
        ensure!(
            fils(&owed["balance"])? == 1_000 * i64::try_from(10 * self.items.len() - paid)?
                && items["openItems"]["nodes"][0]["journalLineId"] == self.items[paid / 10],
            "after {paid} was paid, the partner has {owed} and {items}"
        );
        Ok(())
    }

    /// Pays its newest items, and cancels that payment.
    async fn pay_and_cancel(
        &self,
        count: usize,
        [paying, cancelling]: &mut [Timing; 2],
    ) -> Result<()> {
        let items = self.items.iter().rev().take(count);
        let allocations = items
            .map(|line| json!({ "journalLineId": line, "amount": "10" }))
            .collect();
        let payment = self
            .pay(10 * count, ("allocations", allocations), paying)
            .await?;
        let cancel = format!(
            r#"mutation {{ paymentCancel(id: {payment}, date: "2025-12-01") {{ userErrors {{ message }} }} }}"#
        );
        self.client.timed(&cancel, cancelling).await.map(drop)
    }
}

pub async fn measure(place: &Place, items: usize, rounds: usize, table: &Table) -> Result<()> {
    let server = place.serve()?;
    let client = server.client(place.company("default")?.1);
    let (busy, quiet) = (
        Partner::new(&client, items).await?,
        Partner::new(&client, items / 100).await?,
    );
    let [mut many, mut few] = [0, 1].map(|_| <[Timing; 3]>::default());
    for round in 0..rounds {
        busy.round(round, &mut many).await?;
        quiet.round(round, &mut few).await?;
    }
    let names = [
        "An oldest-first payment",
        "The balance",
        "The first page of items",
    ];
    for (name, (many, few)) in names.into_iter().zip(many.iter().zip(&few)) {
        let work = format!("{name} of a partner with {items} items, against a hundredth");
        table.print(Row::slower(&work, many, few, Some(2.0)));
    }

    let count = items / 5;
    let [mut many, mut few] = [0, 1].map(|_| <[Timing; 2]>::default());
    for _ in 0..rounds.min(3) {
        busy.pay_and_cancel(count, &mut many).await?;
        busy.pay_and_cancel(count / 10, &mut few).await?;
    }
    for (name, (many, few)) in ["Allocating to", "Cancelling a payment of"]
        .into_iter()
        .zip(many.iter().zip(&few))
    {
        table.print(Row::slower(
            &format!("{name} {count} items, against a tenth"),
            many,
            few,
            None,
        ));
    }
    Ok(())
}
