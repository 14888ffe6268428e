//! Walks the hash chain, and checks each entry on it.

use std::collections::HashMap;

use entity::journal_entry::{self, Column};
use entity::journal_line;
use sea_orm::sea_query::{Expr, Func};
use sea_orm::{ColumnTrait, QueryFilter, QueryOrder, QuerySelect};

use super::BATCH;
use crate::books::foundation::{Result, Snapshot};
use crate::books::journal::chain::{self, Head};
use crate::books::journal::list::lines_of_entries;
use crate::books::journal::{Entry, TotalsDelta};

/// It adds the lines that it passes to `additions`.
pub(super) async fn first_wrong(
    snapshot: &Snapshot,
    earlier: Option<&Head>,
    totals_delta: &mut TotalsDelta,
) -> Result<Option<String>> {
    let mut head = Head {
        length: 0,
        hash: String::new(),
    };
    let mut last_name = "the start".to_owned();
    let mut lines_seen = 0;
    loop {
        let entries = next(snapshot, head.length).await?;
        if entries.is_empty() {
            break;
        }
        for entry in entries {
            let name = entry.header.number.clone().unwrap_or_default();
            head = Head {
                length: head.length + 1,
                hash: chain::hash(&head.hash, &entry),
            };
            if entry.header.chain_position != Some(head.length) {
                return Ok(Some(format!(
                    "An entry is missing between {last_name} and {name}."
                )));
            } else if let Some(fault) = fault(&entry, &head, earlier) {
                return Ok(Some(format!("{name} {fault}.")));
            }
            entry.lines.iter().for_each(|line| totals_delta.add(line));
            last_name = name;
            lines_seen += entry.lines.len();
        }
    }
    let stored = Head::of(&snapshot.company);
    if head.length
        < stored
            .length
            .max(earlier.map_or(0, |earlier| earlier.length))
    {
        return Ok(Some(format!("An entry is missing after {last_name}.")));
    } else if (head.length, head.hash) != (stored.length, stored.hash) {
        return Ok(Some(format!(
            "The company's head is not that of its last entry, {last_name}."
        )));
    }
    off_the_chain(snapshot, lines_seen).await
}

async fn next(snapshot: &Snapshot, after: i64) -> Result<Vec<Entry>> {
    let later = snapshot
        .select::<journal_entry::Model>()
        .filter(Column::ChainPosition.gt(after));
    let headers = snapshot
        .session
        .all(later.order_by_asc(Column::ChainPosition).limit(BATCH))
        .await?;
    let mut lines: HashMap<_, Vec<journal_line::Model>> = HashMap::new();
    for line in lines_of_entries(
        snapshot,
        &Vec::from_iter(headers.iter().map(|header| header.id)),
    )
    .await?
    {
        lines.entry(line.entry_id).or_default().push(line);
    }
    let with_lines = |header: journal_entry::Model| Entry {
        lines: lines.remove(&header.id).unwrap_or_default(),
        header,
        ..Entry::default()
    };
    Ok(headers.into_iter().map(with_lines).collect())
}

fn fault(entry: &Entry, head: &Head, earlier: Option<&Head>) -> Option<&'static str> {
    let header = &entry.header;
    let movement = entry.movement();
    let is_its_own = |line: &journal_line::Model| {
        (line.date, line.entry_serial, line.posted_at)
            == (header.date, header.serial, header.posted_at)
    };
    if header.chain_hash.as_ref() != Some(&head.hash) || !entry.lines.iter().all(is_its_own) {
        Some("was changed after it was posted")
    } else if [movement.credit, header.total_debit, header.total_credit] != [movement.debit; 3] {
        Some("does not balance, or its lines do not come to its total")
    } else if earlier
        .is_some_and(|earlier| earlier.length == head.length && earlier.hash != head.hash)
    {
        Some("does not have the head that was given, so it or an earlier entry was rewritten")
    } else {
        None
    }
}

/// Whatever counts as posted must be on the chain.
async fn off_the_chain(snapshot: &Snapshot, lines_seen: usize) -> Result<Option<String>> {
    let unchained = snapshot
        .select::<journal_entry::Model>()
        .filter(Column::PostedAt.is_not_null())
        .filter(Column::ChainPosition.is_null());
    if let Some(entry) = snapshot.session.first(unchained).await? {
        return Ok(Some(format!(
            "{} was not posted by Mizan.",
            entry.number.unwrap_or(entry.description)
        )));
    }
    let mut posted = snapshot.session.query::<journal_line::Model>();
    posted.expr(Func::count(Expr::col(journal_line::Column::PostedAt)));
    let posted: i64 = snapshot
        .session
        .scalars::<i64>(&posted)
        .await?
        .into_iter()
        .sum();
    Ok((usize::try_from(posted) != Ok(lines_seen)).then(|| {
        format!("{posted} lines count as posted, and the posted entries have {lines_seen}.")
    }))
}
