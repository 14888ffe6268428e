//! Times durable postings to two hot accounts.

use std::cell::Cell;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use futures_util::future::{try_join, try_join_all};
use tokio::sync::Mutex;

use crate::baseline::Sql;
use crate::loaded::{HOT, Loaded};
use crate::reads::all_reports;
use crate::server::CLIENTS;
use crate::timing::{Row, Table, Timing};

/// What some clients got done.
struct Load {
    each: Timing,
    /// The time for each posting, over all clients.
    pace: Duration,
}

impl Load {
    async fn run(
        clients: usize,
        seconds: u64,
        work: impl AsyncFn(usize) -> Result<()>,
    ) -> Result<Self> {
        let (start, work) = (Instant::now(), &work);
        let client = |index: usize| async move {
            let mut timing = Timing::default();
            while start.elapsed().as_secs() < seconds {
                timing.time(work(index)).await?;
            }
            anyhow::Ok(timing.0)
        };
        let each = Timing(try_join_all((0..clients).map(client)).await?.concat());
        Ok(Self {
            pace: start.elapsed() / u32::try_from(each.0.len())?,
            each,
        })
    }

    fn describe(&self) -> String {
        format!(
            "{} a second, each {}",
            1_000_000_000 / self.pace.as_nanos(),
            self.each
        )
    }
}

pub async fn measure(book: &mut Loaded, seconds: u64, rounds: usize, table: &Table) -> Result<()> {
    let (client, today) = (&book.client, chrono::Utc::now().date_naive().to_string());
    let (posting, back_dated) = (
        client.posting(&today, HOT).await?,
        client.posting("2021-03-10", HOT).await?,
    );
    let balance = async || client.balance(HOT[0]).await;
    let (before, post) = (balance().await?, async |_| {
        client.ask(&posting).await.map(drop)
    });

    // SQLite takes one writer at a time, and is fastest when they queue for one connection.
    let mut connections = Vec::new();
    for _ in 0..if book.plain.is_postgres() { CLIENTS } else { 1 } {
        connections.push(Mutex::new(Sql::connect(&book.plain).await?));
    }
    let entry = Cell::new(book.posted);
    let plain = Load::run(CLIENTS, seconds, async |index| {
        let number = entry.replace(entry.get() + 1) + 1;
        connections[index % connections.len()]
            .lock()
            .await
            .post(number, &today, HOT)
            .await
    })
    .await?;
    let ours = Load::run(CLIENTS, seconds, post).await?;
    let mut row = Row::faster(
        "Postings from 20 clients",
        &Timing::once(ours.pace),
        &Timing::once(plain.pace),
        Some(3.0),
    );
    (row.ours, row.baseline) = (ours.describe(), plain.describe());
    table.print(row);

    let tree = all_reports(book).await?.swap_remove(0).query;
    let (writes, reads) = try_join(
        Load::run(CLIENTS, seconds, post),
        Load::run(1, seconds, async |_| client.ask(&tree).await.map(drop)),
    )
    .await?;
    table.note("Account tree while 20 clients post", reads.each);
    table.note("Postings while that is read", writes.describe());

    let (mut late, mut timely) = (Timing::default(), Timing::default());
    for _ in 0..10 * rounds {
        client.timed(&back_dated, &mut late).await?;
        client.timed(&posting, &mut timely).await?;
    }
    table.print(Row::slower(
        "A back-dated posting, against today's",
        &late,
        &timely,
        Some(1.2),
    ));

    let acknowledged = i64::try_from(
        [ours.each, writes.each, late, timely]
            .iter()
            .map(|timing| timing.0.len())
            .sum::<usize>(),
    )?;
    ensure!(
        balance().await? - before == 1_000 * acknowledged,
        "the balance is not that of {acknowledged} postings"
    );
    Ok(())
}
