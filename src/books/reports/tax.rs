//! The tax report. Documents mark their lines with the rate, so the report is a sum of lines, and what
//! else was posted to a tax account shows beside it.

use std::collections::{BTreeMap, HashMap, HashSet};

use chrono::NaiveDate;
use entity::account::Classification;
use entity::default_account::AccountPurpose;
use entity::journal_line::{self, Column, TaxRole};
use entity::tax_rate;
use sea_orm::sea_query::{Expr, ExprTrait, Query};
use sea_orm::{ColumnTrait, Condition, FromQueryResult};
use values::amount::{Amount, BookedAmount};
use values::id::{AccountId, TaxRateId};
use values::instant::Instant;
use values::movement::Movement;
use values::percent::Percent;

use crate::books::chart::Chart;
use crate::books::company::defaults::Defaults;
use crate::books::foundation::{Area, Result, Snapshot, filters};
use crate::books::journal::{Scope, totals};

#[derive(Clone, Copy, Default)]
pub struct Amounts {
    pub sales_base: BookedAmount,
    pub collected: BookedAmount,
    pub purchase_base: BookedAmount,
    pub recoverable: BookedAmount,
}

/// A rate that has changed has a row for each percentage.
pub struct RateRow {
    pub rate: tax_rate::Model,
    pub percent: Percent,
    pub amounts: Amounts,
}

/// Credits less debits.
pub struct AccountRow {
    pub account: AccountId,
    pub from_documents: BookedAmount,
    pub movement: BookedAmount,
}

pub struct TaxReport {
    pub rates: Vec<RateRow>,
    pub totals: Amounts,
    pub accounts: Vec<AccountRow>,
    pub known_at: Instant,
}

#[derive(FromQueryResult)]
struct TaxedSum {
    tax_rate_id: TaxRateId,
    tax_percent: Percent,
    tax_role: TaxRole,
    account_id: AccountId,
    #[sea_orm(nested)]
    movement: Movement,
}

impl Amounts {
    fn count(&mut self, role: TaxRole, credit: BookedAmount) {
        match role {
            TaxRole::SalesBase => self.sales_base += credit,
            TaxRole::SalesTax => self.collected += credit,
            TaxRole::PurchaseBase => self.purchase_base -= credit,
            TaxRole::PurchaseTax => self.recoverable -= credit,
        }
    }
}

/// The sums of the taxed lines among `lines`. Purchase tax that went to an expense account, or to its line's own
/// account, is a cost and is left out.
async fn taxed_sums(snapshot: &Snapshot, chart: &Chart, lines: Condition) -> Result<Vec<TaxedSum>> {
    let keys = [
        Column::TaxRateId,
        Column::TaxPercent,
        Column::TaxRole,
        Column::AccountId,
    ];
    let mut query = snapshot.session.query::<journal_line::Model>();
    totals::select_movement(&mut query)
        .columns(keys)
        .cond_where(lines)
        .and_where(Column::TaxRole.is_not_null())
        .group_by_columns(keys);
    let mut sums: Vec<TaxedSum> = snapshot.session.rows(&query).await?;

    let is_expense = |account: AccountId| {
        chart
            .get(account)
            .is_some_and(|account| account.classification == Classification::Expenses)
    };
    sums.retain(|sum| sum.tax_role != TaxRole::PurchaseTax || !is_expense(sum.account_id));
    let accounts = |role: TaxRole| -> HashSet<AccountId> {
        sums.iter()
            .filter(|sum| sum.tax_role == role)
            .map(|sum| sum.account_id)
            .collect()
    };
    let with_both = &accounts(TaxRole::PurchaseBase) & &accounts(TaxRole::PurchaseTax);
    if with_both.is_empty() {
        return Ok(sums);
    }

    sums.retain(|sum| sum.tax_role != TaxRole::PurchaseTax || !with_both.contains(&sum.account_id));
    let mut own_lines = Query::select();
    own_lines
        .expr(Expr::Constant(1.into()))
        .from_as(journal_line::Entity, "own")
        .and_where(Expr::col(("own", Column::TaxRole)).eq(TaxRole::PurchaseBase));
    for same in [
        Column::CompanyId,
        Column::EntryId,
        Column::AccountId,
        Column::TaxRateId,
    ] {
        own_lines.and_where(Expr::col(("own", same)).equals((journal_line::Entity, same)));
    }
    query
        .and_where(Column::TaxRole.eq(TaxRole::PurchaseTax))
        .and_where(filters::among_ids(Column::AccountId, with_both))
        .and_where(Expr::exists(own_lines).not());
    sums.extend(snapshot.session.rows::<TaxedSum>(&query).await?);
    Ok(sums)
}

pub async fn report(
    snapshot: &Snapshot,
    from: NaiveDate,
    to: NaiveDate,
    known_at: Option<Instant>,
) -> Result<TaxReport> {
    snapshot.require_view(Area::Reports)?;
    let range = filters::date_range(Some(from), Some(to))?;
    let scope = Scope::known_at(known_at).without_closing();
    let chart = Chart::shared(snapshot).await?;
    let lines = scope
        .lines(snapshot)
        .add(filters::dated::<journal_line::Model>(range));
    let sums = taxed_sums(snapshot, &chart, lines).await?;

    let rates = snapshot
        .session
        .all(snapshot.select::<tax_rate::Model>())
        .await?;
    let defaults = Defaults::load(snapshot).await?;
    let of_rates = rates
        .iter()
        .flat_map(|rate| [rate.payable_account_id, rate.recoverable_account_id]);
    let usual = [AccountPurpose::TaxPayable, AccountPurpose::TaxRecoverable]
        .map(|purpose| defaults.get(purpose));
    let mut from_documents: HashMap<_, BookedAmount> = of_rates
        .chain(usual)
        .flatten()
        .map(|account| (account, Amount::ZERO))
        .collect();
    let (mut by_rate, mut totals): (BTreeMap<(Percent, TaxRateId), Amounts>, _) =
        (BTreeMap::new(), Amounts::default());
    for sum in sums {
        let credit = -sum.movement.net();
        by_rate
            .entry((sum.tax_percent, sum.tax_rate_id))
            .or_default()
            .count(sum.tax_role, credit);
        totals.count(sum.tax_role, credit);
        if matches!(sum.tax_role, TaxRole::SalesTax | TaxRole::PurchaseTax) {
            *from_documents.entry(sum.account_id).or_default() += credit;
        }
    }

    let movements = totals::by_account(snapshot, range, scope).await?;
    let accounts = chart.below(None).into_iter().filter_map(|account| {
        Some(AccountRow {
            account: account.id,
            from_documents: *from_documents.get(&account.id)?,
            movement: movements
                .get(&account.id)
                .map_or(Amount::ZERO, |movement| -movement.net()),
        })
    });
    let row = |((percent, id), amounts)| {
        Some(RateRow {
            rate: rates.iter().find(|rate| rate.id == id)?.clone(),
            percent,
            amounts,
        })
    };
    Ok(TaxReport {
        rates: by_rate.into_iter().filter_map(row).collect(),
        totals,
        accounts: accounts.collect(),
        known_at: scope.instant(snapshot),
    })
}
