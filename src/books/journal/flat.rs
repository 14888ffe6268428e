//! Posted lines with all that they refer to, a page at a time, for exports.

use std::collections::HashMap;

use entity::{branch, cost_center, journal_entry, journal_line, partner};

use super::list::{self, LineFilter, LineOrder};
use crate::books::foundation::{Reader, Result};
use crate::store::page::{Page, PageRequest};

pub struct FlatLines {
    pub page: Page<journal_line::Model>,
    pub entries: HashMap<i64, journal_entry::Model>,
    pub partners: HashMap<i64, partner::Model>,
    pub branches: HashMap<i64, branch::Model>,
    pub cost_centers: HashMap<i64, cost_center::Model>,
}

/// By date, entry number and place in the entry.
pub async fn page(books: &Reader, filter: LineFilter, request: &PageRequest) -> Result<FlatLines> {
    let page = list::lines(books, filter, LineOrder::DateAsc, request).await?;
    let ids = |of: fn(&journal_line::Model) -> Option<i64>| -> Vec<i64> {
        page.items.iter().filter_map(|(_, line)| of(line)).collect()
    };
    Ok(FlatLines {
        entries: books.by_number(ids(|line| Some(line.entry_id))).await?,
        partners: books.by_number(ids(|line| line.partner_id)).await?,
        branches: books.by_number(ids(|line| line.branch_id)).await?,
        cost_centers: books.by_number(ids(|line| line.cost_center_id)).await?,
        page,
    })
}
