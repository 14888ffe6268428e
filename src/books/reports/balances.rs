//! The balances of all accounts for a range of dates. The tree rolls up in memory, so a parent is
//! never a row that postings contend for.

use std::collections::HashMap;

use chrono::NaiveDate;

use crate::books::chart::Chart;
use crate::books::foundation::{Area, Reader, Result, filters};
use crate::books::journal::{Scope, totals};
use crate::values::money::Movement;

type Dates = (Option<NaiveDate>, Option<NaiveDate>);

/// Each account's movement, with that of all below it.
pub struct RolledUp(HashMap<i64, Movement>);

impl RolledUp {
    fn new(chart: &Chart, own: &HashMap<i64, Movement>) -> Self {
        let mut rolled_up: HashMap<i64, Movement> = HashMap::new();
        for (&account, &movement) in own {
            for above in chart.lineage(account) {
                *rolled_up.entry(above.id).or_default() += movement;
            }
        }
        Self(rolled_up)
    }

    pub fn of(&self, account: i64) -> Movement {
        self.0.get(&account).copied().unwrap_or_default()
    }
}

/// The balances for each pair of first and last dates, as known at an instant.
/// One bad pair does not spoil the others.
pub async fn for_ranges(
    books: &Reader,
    ranges: &[(Dates, Option<i64>)],
) -> Result<Vec<Result<RolledUp>>> {
    books.require_view(Area::Balances)?;
    let chart = Chart::load(books).await?;
    let mut balances = Vec::new();
    for &((from, to), known_at) in ranges {
        balances.push(match filters::date_range(from, to) {
            Ok(range) => Ok(RolledUp::new(
                &chart,
                &totals::by_account(books, range, Scope::known_at(known_at)).await?,
            )),
            Err(error) => Err(error),
        });
    }
    Ok(balances)
}
