//! How the totals of accounts are stored. A row holds many accounts for one year, month or day, because a
//! report's time goes by the rows that it reads. So a date's balances are some 300 rows, however many lines
//! are behind them, and a posting rewrites a few small ones.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use entity::account_total::{Column, Model};
use rustc_hash::FxHashMap;
use sea_orm::{ColumnTrait, FromQueryResult, QueryFilter};
use values::amount::BookedAmount;
use values::calendar::DateRange;
use values::id::{AccountId, BranchId, CostCenterId, RecordId};
use values::movement::Movement;

use crate::books::foundation::{Error, Result, Snapshot, Transaction};
use crate::store::union;

/// The rows of one period. It is prime, since the ids of accounts that were made together have a stride.
const SHARES: i64 = 13;
const RUNS_PER_STATEMENT: usize = 50;

/// A branch and a cost center. An unset one stands for all of them, with the lines that have none.
pub type Segment = (BranchId, CostCenterId);

/// Each account's own movement.
pub type Movements = FxHashMap<AccountId, Movement>;

/// What lines come to, by segment, period and account.
#[derive(Default)]
pub struct AccountSums(FxHashMap<(Segment, i64, AccountId), Movement>);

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
            *self.0.entry((segment, period, account)).or_default() += movement;
        }
    }

    fn by_place(&self) -> BTreeMap<String, BTreeMap<AccountId, Movement>> {
        let mut shares: FxHashMap<_, BTreeMap<AccountId, Movement>> = FxHashMap::default();
        for (&(segment, period, account), &movement) in &self.0 {
            shares
                .entry((segment, period, account.stored() % SHARES))
                .or_default()
                .insert(account, movement);
        }
        let placed = |((segment, period, share), accounts)| {
            (format!("{}{share}", start(segment, period)), accounts)
        };
        shares.into_iter().map(placed).collect()
    }

    /// Adds them to the stored totals.
    pub async fn save(&self, transaction: &Transaction) -> Result<()> {
        let mut places = self.by_place();
        let stored = transaction
            .session
            .among("place", &Vec::from_iter(places.keys().cloned()));
        for row in transaction
            .session
            .all(transaction.session.select::<Model>().filter(stored))
            .await?
        {
            let accounts = places.entry(row.place).or_default();
            for (account, movement) in decode(&row.movements)? {
                *accounts.entry(account).or_default() += movement;
            }
        }
        let row = |(place, accounts)| {
            Ok(Model {
                company_id: transaction.company_id(),
                place,
                movements: encode(&accounts)?,
            })
        };
        let rows: Vec<Model> = places.into_iter().map(row).collect::<Result<_>>()?;
        Ok(transaction.session.save(&rows).await?)
    }

    /// The period and account of the first stored total that is not one of these, or that is missing.
    pub async fn first_differing(&self, snapshot: &Snapshot) -> Result<Option<(i64, AccountId)>> {
        let mut places = self.by_place();
        for row in snapshot
            .session
            .all(snapshot.session.select::<Model>())
            .await?
        {
            let expected = places.remove(&row.place).unwrap_or_default();
            if encode(&expected)? != row.movements {
                let stored: BTreeMap<AccountId, Movement> =
                    decode(&row.movements).into_iter().flatten().collect();
                let mut accounts = expected.keys().chain(stored.keys());
                let account = accounts.find(|account| expected.get(account) != stored.get(account));
                return Ok(Some((
                    period_of(&row.place),
                    account.copied().unwrap_or_default(),
                )));
            }
        }
        Ok(places
            .into_iter()
            .find_map(|(place, accounts)| Some((period_of(&place), *accounts.keys().next()?))))
    }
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

fn encode(accounts: &BTreeMap<AccountId, Movement>) -> Result<String> {
    let triples = accounts
        .iter()
        .map(|(account, movement)| (*account, movement.debit, movement.credit));
    serde_json::to_string(&Vec::from_iter(triples)).map_err(Error::internal)
}

fn decode(
    stored: &str,
) -> Result<impl ExactSizeIterator<Item = (AccountId, Movement)> + Clone + use<>> {
    let triples: Vec<(AccountId, BookedAmount, BookedAmount)> =
        serde_json::from_str(stored).map_err(Error::internal)?;
    Ok(triples
        .into_iter()
        .map(|(account, debit, credit)| (account, Movement { debit, credit })))
}
