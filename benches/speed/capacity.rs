//! Many schedules, and many companies.

use anyhow::{Result, ensure};

use crate::loaded::HOT;
use crate::server::{Place, fils};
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

/// Each company posts an entry and reads its tree.
pub async fn companies(place: &Place, count: usize, table: &Table) -> Result<()> {
    let tokens: Vec<String> = (0..count)
        .map(|_| Ok(place.company("default")?.1))
        .collect::<Result<_>>()?;
    let (server, mut writes, mut reads) = (place.serve()?, Timing::default(), Timing::default());
    for token in tokens {
        let client = server.client(token);
        client
            .timed(&client.posting("2025-01-01", HOT).await?, &mut writes)
            .await?;
        let tree = client.timed("{ accountTree { ...Row children { ...Row children { ...Row } } } } fragment Row on Account { code balance { balance } }", &mut reads).await?;
        ensure!(
            fils(&tree[0]["balance"]["balance"])? == 1_000,
            "a company's assets are not its own"
        );
    }
    table.note(
        &format!("{count} companies"),
        format!(
            "a posting {writes}, a tree {reads}, {} at the peak",
            server.memory("VmHWM")
        ),
    );
    Ok(())
}
