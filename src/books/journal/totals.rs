//! What was posted per account, and per partner, in each year, month and day.
//!
//! The totals are a cache of the lines, kept in the posting's transaction. No running balance is
//! stored, so a back-dated entry costs the same as any other, and a range of dates reads at most a
//! few dozen periods however many lines they hold.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use entity::{journal_line, partner_total};
use sea_orm::sea_query::{Asterisk, Expr, ExprTrait, Query, SelectStatement, UnionType};
use sea_orm::{ColumnTrait, FromQueryResult};
use values::calendar::DateRange;
use values::id::{AccountId, PartnerId, RecordId};
use values::instant::Instant;
use values::movement::Movement;

pub use super::account_totals::Movements;
use super::{Scope, account_totals};
use crate::books::foundation::{Result, Snapshot};
use crate::store::sum;

#[derive(FromQueryResult)]
struct DayTotal {
    account_id: AccountId,
    date: NaiveDate,
    #[sea_orm(nested)]
    movement: Movement,
}

/// What was posted to an account for a partner.
#[derive(FromQueryResult)]
struct PartnerTotal {
    partner_id: PartnerId,
    account_id: AccountId,
    #[sea_orm(nested)]
    movement: Movement,
}

pub async fn by_account(snapshot: &Snapshot, range: DateRange, scope: Scope) -> Result<Movements> {
    Ok(by_account_in(snapshot, &[range], scope)
        .await?
        .pop()
        .unwrap_or_default())
}

/// The movements in each of several ranges.
pub async fn by_account_in(
    snapshot: &Snapshot,
    ranges: &[DateRange],
    scope: Scope,
) -> Result<Vec<Movements>> {
    let mut movements = account_totals::read(snapshot, scope.of_totals(), ranges).await?;
    let whole = ranges
        .iter()
        .copied()
        .reduce(DateRange::spanning)
        .unwrap_or_default();
    if let Some(mut lines) = scope.left_out(snapshot, whole) {
        let keys = [journal_line::Column::AccountId, journal_line::Column::Date];
        select_movement(&mut lines)
            .columns(keys)
            .group_by_columns(keys);
        let left_out: Vec<DayTotal> = snapshot.session.rows(&lines).await?;
        for (range, movements) in ranges.iter().zip(&mut movements) {
            for day in left_out.iter().filter(|day| range.contains(day.date)) {
                movements
                    .entry(day.account_id)
                    .and_modify(|movement| *movement = *movement - day.movement);
            }
            movements.retain(|_, movement| *movement != Movement::default());
        }
    }
    Ok(movements)
}

/// The movement in a range on each receivable or payable account of some partners, or of all.
pub async fn by_partner_and_account(
    snapshot: &Snapshot,
    partners: Option<&[PartnerId]>,
    range: DateRange,
    known_at: Option<Instant>,
) -> Result<BTreeMap<(PartnerId, AccountId), Movement>> {
    const KEYS: [&str; 2] = ["partner_id", "account_id"];
    let of_partner = partners.map(|partners| {
        let ids = Vec::from_iter(partners.iter().map(|id| id.stored()));
        snapshot.session.among("partner_id", &ids)
    });
    let mut rows = snapshot.session.query::<partner_total::Model>();
    rows.and_where_option(of_partner.clone());
    let Some(query) = summed(rows, &KEYS, range) else {
        return Ok(BTreeMap::new());
    };
    let rows: Vec<PartnerTotal> = snapshot.session.rows(&query).await?;
    let keyed = |row: PartnerTotal| ((row.partner_id, row.account_id), row.movement);
    let mut movements: BTreeMap<(PartnerId, AccountId), Movement> =
        rows.into_iter().map(keyed).collect();
    if let Some(mut lines) = Scope::known_at(known_at).left_out(snapshot, range) {
        select_movement(&mut lines)
            .columns(KEYS)
            .and_where(journal_line::Column::OpenUntil.is_not_null())
            .and_where_option(of_partner)
            .group_by_columns(KEYS);
        for (key, later) in snapshot.session.rows(&lines).await?.into_iter().map(keyed) {
            movements
                .entry(key)
                .and_modify(|movement| *movement = *movement - later);
        }
        movements.retain(|_, movement| *movement != Movement::default());
    }
    Ok(movements)
}

/// Selects the sums of the debits and of the credits, of lines or of totals, to be read as a [`Movement`].
pub fn select_movement(query: &mut SelectStatement) -> &mut SelectStatement {
    query
        .expr_as(sum(partner_total::Column::Debit), "debit")
        .expr_as(sum(partner_total::Column::Credit), "credit")
}

/// Sums `rows` over a range by `keys`. Each run of periods is a query of its own, so that both
/// databases read it as one range of an index.
pub(super) fn summed(
    mut rows: SelectStatement,
    keys: &[&'static str],
    range: DateRange,
) -> Option<SelectStatement> {
    rows.column(Asterisk);
    let runs = range.period_runs().into_iter();
    let periods = runs
        .map(|run| {
            rows.clone()
                .and_where(Expr::col("period").between(*run.start(), *run.end()))
                .take()
        })
        .reduce(|mut all, next| all.union(UnionType::All, next).take())?;
    let mut query = Query::select();
    select_movement(&mut query)
        .columns(keys.iter().copied())
        .from_subquery(periods, "periods")
        .group_by_columns(keys.iter().copied());
    Some(query)
}
