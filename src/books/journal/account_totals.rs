//! How the totals of accounts are stored. A row holds many accounts for one year, month or day, because a
//! report's time goes by the rows that it reads. So a date's balances are some 300 rows, however many lines
//! are behind them, and a posting rewrites a few small ones.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use entity::account_total::{Column, Model};
use rustc_hash::FxHashMap;
use sea_orm::{ColumnTrait, FromQueryResult};
use values::amount::BookedAmount;
use values::calendar::DateRange;
use values::id::{AccountId, BranchId, CompanyId, CostCenterId, RecordId};
use values::movement::Movement;

use super::sums::Sums;
use crate::books::foundation::{Result, Snapshot};
use crate::store::{self, Deriving, union};

/// The rows of one period. It is prime, since the ids of accounts that were made together have a stride.
const SHARES: i64 = 13;
const RUNS_PER_STATEMENT: usize = 50;

/// A branch and a cost center. An unset one stands for all of them, with the lines that have none.
pub type Segment = (BranchId, CostCenterId);

/// Each account's own movement.
pub type Movements = FxHashMap<AccountId, Movement>;

/// What lines come to, by segment, period and account.
#[derive(Default)]
pub struct AccountSums(Sums<(Segment, i64), AccountId, Movement>);

impl AccountSums {
    pub fn add(
        &mut self,
        (branch, cost_center): Segment,
        period: i64,
        account: AccountId,
        movement: Movement,
    ) {
        let every_branch = BranchId::UNSET;
        let every_center = CostCenterId::UNSET;
        let segments = [
            Some((every_branch, every_center)),
            branch.is_set().then_some((branch, every_center)),
            cost_center.is_set().then_some((every_branch, cost_center)),
            (branch.is_set() && cost_center.is_set()).then_some((branch, cost_center)),
        ];
        for segment in segments.into_iter().flatten() {
            self.0.add((segment, period), account, movement);
        }
    }

    /// In the order of the places.
    fn by_place(&self) -> impl Iterator<Item = (String, BTreeMap<AccountId, Movement>)> {
        let periods = self.0.groups(|&(segment, period)| start(segment, period));
        periods.into_iter().flat_map(|(start, accounts)| {
            let mut shares: BTreeMap<i64, BTreeMap<_, _>> = BTreeMap::new();
            for &(account, movement) in accounts {
                let share = shares.entry(account.stored() % SHARES).or_default();
                share.insert(account, movement);
            }
            let placed = |(share, accounts)| (format!("{start}{share}"), accounts);
            BTreeMap::from_iter(shares.into_iter().map(placed))
        })
    }

    /// The rows that hold these and nothing else, in the order of their key.
    pub fn rows(&self, company: CompanyId) -> impl Iterator<Item = Model> {
        self.by_place().map(move |placed| row(company, placed))
    }

    pub(super) async fn add_to(&self, totals: &mut Deriving<'_>) -> store::Result<()> {
        let mut places = BTreeMap::from_iter(self.by_place());
        for row in totals
            .all_named::<Model>("place", places.keys().cloned().collect())
            .await?
        {
            let accounts = places.entry(row.place).or_default();
            for (account, movement) in decode(&row.movements)? {
                *accounts.entry(account).or_default() += movement;
            }
        }
        let company = totals.company();
        totals.save(places.into_iter().map(|placed| row(company, placed)));
        Ok(())
    }
}

/// The period and account in which two rows first differ. Of two in different places, the first has no match.
pub fn first_difference(rows: [Option<Model>; 2]) -> Option<(i64, AccountId)> {
    let place = rows.iter().flatten().map(|row| row.place.clone()).min()?;
    let [one, other] = rows.map(|row| {
        let movements = row
            .filter(|row| row.place == place)
            .map(|row| decode(&row.movements));
        BTreeMap::from_iter(movements.into_iter().flatten().flatten())
    });
    let mut accounts = one.keys().chain(other.keys());
    let account = accounts.find(|account| one.get(account) != other.get(account));
    Some((period_of(&place), account.copied().unwrap_or_default()))
}

#[derive(FromQueryResult)]
struct StoredTotals {
    place: String,
    movements: String,
}

/// The stored movements of a segment in each of several ranges. No row is read twice.
pub(super) async fn read(
    snapshot: &Snapshot,
    segment: Segment,
    ranges: &[DateRange],
) -> Result<Vec<Movements>> {
    let runs: Vec<Vec<RangeInclusive<i64>>> =
        ranges.iter().map(|range| range.period_runs()).collect();
    let of_run = |run: &RangeInclusive<i64>| {
        let mut rows = snapshot.session.query::<Model>();
        rows.columns([Column::Place, Column::Movements])
            .and_where(
                Column::Place.between(start(segment, *run.start()), start(segment, run.end() + 1)),
            )
            .take()
    };
    let mut movements = vec![Movements::default(); ranges.len()];
    for merged in merged(runs.concat()).chunks(RUNS_PER_STATEMENT) {
        for row in snapshot
            .session
            .rows::<StoredTotals>(&union(merged.iter().map(of_run)))
            .await?
        {
            let period = period_of(&row.place);
            let stored = decode(&row.movements)?;
            for (runs, movements) in runs.iter().zip(&mut movements) {
                if runs.iter().any(|run| run.contains(&period)) {
                    movements.reserve(stored.len().saturating_sub(movements.len()));
                    for (account, movement) in stored.clone() {
                        *movements.entry(account).or_default() += movement;
                    }
                }
            }
        }
    }
    Ok(movements)
}

fn merged(mut runs: Vec<RangeInclusive<i64>>) -> Vec<RangeInclusive<i64>> {
    runs.sort_by_key(|run| *run.start());
    runs.dedup_by(|next, last| {
        let touches = *next.start() <= last.end() + 1;
        if touches {
            *last = *last.start()..=*last.end().max(next.end());
        }
        touches
    });
    runs
}

/// What the places of a period begin with. They sort as periods do.
fn start((branch, cost_center): Segment, period: i64) -> String {
    format!("{branch}/{cost_center}/{period:08}/")
}

fn period_of(place: &str) -> i64 {
    place
        .split('/')
        .nth(2)
        .and_then(|period| period.parse().ok())
        .unwrap_or(0)
}

fn row(company_id: CompanyId, (place, accounts): (String, BTreeMap<AccountId, Movement>)) -> Model {
    let triples = accounts
        .iter()
        .map(|(account, movement)| (*account, movement.debit, movement.credit));
    Model {
        company_id,
        place,
        // Integers cannot fail to be written.
        movements: serde_json::to_string(&Vec::from_iter(triples)).unwrap_or_default(),
    }
}

fn decode(
    stored: &str,
) -> store::Result<impl ExactSizeIterator<Item = (AccountId, Movement)> + Clone + use<>> {
    let triples: Vec<(AccountId, BookedAmount, BookedAmount)> = serde_json::from_str(stored)?;
    Ok(triples
        .into_iter()
        .map(|(account, debit, credit)| (account, Movement { debit, credit })))
}
