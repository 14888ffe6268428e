//! Posted lines with all that they refer to, a page at a time, for exports.

use std::collections::HashMap;

use entity::{branch, cost_center, journal_entry, journal_line, partner};
use values::id::{BranchId, CostCenterId, JournalEntryId, PartnerId};

use super::list::{self, LineFilter, LineOrder};
use crate::books::foundation::{Result, Snapshot};
use crate::store::page::{Page, PageRequest};

pub struct FlatLines {
    pub page: Page<journal_line::Model>,
    pub entries: HashMap<JournalEntryId, journal_entry::Model>,
    pub partners: HashMap<PartnerId, partner::Model>,
    pub branches: HashMap<BranchId, branch::Model>,
    pub cost_centers: HashMap<CostCenterId, cost_center::Model>,
}

/// By date, entry number and place in the entry.
pub async fn page(
    snapshot: &Snapshot,
    filter: LineFilter,
    request: &PageRequest,
) -> Result<FlatLines> {
    let page = list::lines(snapshot, filter, LineOrder::DateAsc, request).await?;
    let lines = || page.items.iter().map(|(_, line)| line);
    Ok(FlatLines {
        entries: snapshot.by_id(lines().map(|line| line.entry_id)).await?,
        partners: snapshot
            .by_id(lines().filter_map(|line| line.partner_id))
            .await?,
        branches: snapshot
            .by_id(lines().filter_map(|line| line.branch_id))
            .await?,
        cost_centers: snapshot
            .by_id(lines().filter_map(|line| line.cost_center_id))
            .await?,
        page,
    })
}
