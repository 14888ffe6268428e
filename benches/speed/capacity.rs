//! Many companies.

use anyhow::{Result, ensure};

use crate::loaded::HOT;
use crate::server::{Place, fils};
use crate::timing::{Table, Timing};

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
