//! What was posted per account, and per partner, in each year, month and day.
//!
//! The totals are a cache of the lines, kept in the posting's transaction. No running balance is
//! stored, so a back-dated entry costs the same as any other, and a range of dates reads at most a
//! few dozen periods however many lines they hold.

use std::collections::{BTreeMap, HashMap};

use chrono::NaiveDate;
use entity::{account_total, journal_entry, journal_line, partner_total};
use sea_orm::sea_query::{Asterisk, Expr, ExprTrait, Order, Query, SelectStatement, UnionType};
use sea_orm::{ColumnTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};

use crate::books::foundation::{Reader, Result, Writer, filters};
use crate::store::sum;
use crate::values::calendar::{DateRange, periods_of};
use crate::values::money::Movement;

const AMOUNTS: &[&str] = &["debit", "credit"];

/// What some lines add to the stored totals.
#[derive(Default)]
pub(super) struct Additions {
    accounts: BTreeMap<(i64, i64), Movement>,
    partners: BTreeMap<(i64, i64, i64), Movement>,
}

impl Additions {
    pub fn add(&mut self, line: &journal_line::Model) {
        let movement = Movement {
            debit: line.debit,
            credit: line.credit,
        };
        for period in periods_of(line.date) {
            *self.accounts.entry((period, line.account_id)).or_default() += movement;
            if let Some(partner) = line.partner_id.filter(|_| line.open_until.is_some()) {
                *self
                    .partners
                    .entry((partner, period, line.account_id))
                    .or_default() += movement;
            }
        }
    }

    pub async fn save(self, books: &Writer) -> Result<()> {
        let company_id = books.company_id();
        let accounts =
            self.accounts
                .into_iter()
                .map(
                    |((period, account_id), Movement { debit, credit })| account_total::Model {
                        company_id,
                        period,
                        account_id,
                        debit,
                        credit,
                    },
                );
        books
            .session
            .insert_or_add(&accounts.collect::<Vec<_>>(), AMOUNTS)
            .await?;
        let partners = self.partners.into_iter().map(
            |((partner_id, period, account_id), Movement { debit, credit })| partner_total::Model {
                company_id,
                partner_id,
                period,
                account_id,
                debit,
                credit,
            },
        );
        Ok(books
            .session
            .insert_or_add(&partners.collect::<Vec<_>>(), AMOUNTS)
            .await?)
    }
}

/// Each account's own movement in a range. With `known_at`, only what was posted by that instant.
pub async fn by_account(
    books: &Reader,
    range: DateRange,
    known_at: Option<i64>,
) -> Result<HashMap<i64, Movement>> {
    let rows = books.session.query::<account_total::Model>();
    let Some(query) = summed(rows, &["account_id"], range) else {
        return Ok(HashMap::new());
    };
    let mut movements = account_movements(books, &query).await?;
    if let Some(instant) = known_at.filter(|instant| *instant < books.company.last_write_at) {
        for (account, later) in
            account_movements(books, &posted_after(books, range, instant)).await?
        {
            movements
                .entry(account)
                .and_modify(|movement| *movement = *movement - later);
        }
    }
    Ok(movements)
}

async fn account_movements(
    books: &Reader,
    query: &SelectStatement,
) -> Result<HashMap<i64, Movement>> {
    let rows: Vec<(i64, i64, i64)> = books.session.tuples(query).await?;
    Ok(rows
        .into_iter()
        .map(|(account, debit, credit)| (account, Movement { debit, credit }))
        .collect())
}

fn posted_after(books: &Reader, range: DateRange, instant: i64) -> SelectStatement {
    use journal_line::Column;
    let entries = books
        .select::<journal_entry::Model>()
        .filter(journal_entry::Column::PostedAt.gt(instant))
        .filter(filters::dated::<journal_entry::Model>(range));
    let entries = entries
        .select_only()
        .column(journal_entry::Column::Id)
        .into_query();
    let mut query = books.session.query::<journal_line::Model>();
    query
        .column(Column::AccountId)
        .exprs([sum(Column::Debit), sum(Column::Credit)])
        .and_where(Column::EntryId.in_subquery(entries))
        .group_by_col(Column::AccountId);
    query
}

/// The movement in a range on each receivable or payable account of one partner, or of all.
pub async fn by_partner_and_account(
    books: &Reader,
    partner: Option<i64>,
    range: DateRange,
) -> Result<BTreeMap<(i64, i64), Movement>> {
    let mut rows = books.session.query::<partner_total::Model>();
    rows.and_where_option(partner.map(|partner| partner_total::Column::PartnerId.eq(partner)));
    let Some(query) = summed(rows, &["partner_id", "account_id"], range) else {
        return Ok(BTreeMap::new());
    };
    let rows: Vec<(i64, i64, i64, i64)> = books.session.tuples(&query).await?;
    let keyed =
        |(partner, account, debit, credit)| ((partner, account), Movement { debit, credit });
    Ok(rows.into_iter().map(keyed).collect())
}

/// A partner's totals for each day after `date`, in order.
pub async fn partner_days_after(
    books: &Reader,
    partner: i64,
    date: NaiveDate,
) -> Result<Vec<partner_total::Model>> {
    use partner_total::Column;
    let [_, _, day] = periods_of(date);
    let rows = books.session.select::<partner_total::Model>();
    let rows = rows
        .filter(Column::PartnerId.eq(partner))
        .filter(Column::Period.gt(day));
    Ok(books
        .session
        .all(rows.order_by(Column::Period, Order::Asc))
        .await?)
}

/// Sums `rows` over a range by `keys`. Each run of periods is a query of its own, so that both
/// databases read it as one range of an index.
fn summed(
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
    query
        .columns(keys.iter().copied())
        .exprs([
            sum(account_total::Column::Debit),
            sum(account_total::Column::Credit),
        ])
        .from_subquery(periods, "periods")
        .group_by_columns(keys.iter().copied());
    Some(query)
}
