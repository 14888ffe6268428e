//! The balances of all accounts for a range of dates. The tree rolls up in memory, so a parent is
//! never a row that postings contend for.

use chrono::NaiveDate;
use entity::account;
use rustc_hash::FxHashMap;
use values::amount::DocumentAmount;
use values::calendar::DateRange;
use values::id::AccountId;
use values::instant::Instant;
use values::movement::Movement;

use super::foreign_balances::{ByCurrency, ForeignBalances, added};
use crate::books::chart::{Chart, signed};
use crate::books::foundation::{Area, Result, Snapshot, filters};
use crate::books::journal::{Scope, totals};

type Dates = (Option<NaiveDate>, Option<NaiveDate>);

/// Each account's movement, with that of all below it.
pub struct RolledUp {
    movements: FxHashMap<AccountId, Movement>,
    foreign: FxHashMap<AccountId, Vec<(String, DocumentAmount)>>,
}

impl RolledUp {
    async fn load(
        snapshot: &Snapshot,
        chart: &Chart,
        range: DateRange,
        scope: Scope,
    ) -> Result<Self> {
        let mut rolled_up = Self {
            movements: FxHashMap::default(),
            foreign: FxHashMap::default(),
        };
        for (account, movement) in totals::by_account(snapshot, range, scope).await? {
            for above in chart.lineage(account) {
                *rolled_up.movements.entry(above.id).or_default() += movement;
            }
        }
        for (account, _, currency, net) in
            ForeignBalances::load(snapshot, range, scope).await?.rows()
        {
            for above in chart.lineage(account) {
                rolled_up
                    .foreign
                    .entry(above.id)
                    .or_default()
                    .push((currency.clone(), net));
            }
        }
        Ok(rolled_up)
    }

    /// What it holds in foreign currencies, positive on the side of its nature.
    pub fn foreign(&self, account: &account::Model) -> ByCurrency {
        let amounts = self.foreign.get(&account.id).into_iter().flatten();
        added(
            amounts
                .map(|(currency, net)| (currency, signed(account.nature, Movement::of_net(*net)))),
        )
    }

    pub fn of(&self, account: AccountId) -> Movement {
        self.movements.get(&account).copied().unwrap_or_default()
    }
}

/// The balances for each pair of first and last dates, as known at an instant.
/// One bad pair does not spoil the others.
pub async fn for_ranges(
    snapshot: &Snapshot,
    ranges: &[(Dates, Option<Instant>)],
) -> Result<Vec<Result<RolledUp>>> {
    snapshot.require_view(Area::Balances)?;
    let chart = Chart::shared(snapshot).await?;
    let mut balances = Vec::new();
    for &((from, to), known_at) in ranges {
        balances.push(match filters::date_range(from, to) {
            Ok(range) => {
                Ok(RolledUp::load(snapshot, &chart, range, Scope::known_at(known_at)).await?)
            }
            Err(error) => Err(error),
        });
    }
    Ok(balances)
}
