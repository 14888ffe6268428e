//! The year end. It is optional: the statements are right with or without it. Years close in order
//! and reopen in reverse, and each has an entry of its own.

use std::collections::{BTreeMap, HashMap};

use chrono::NaiveDate;
use entity::account::AccountType;
use entity::audit_event::AuditAction;
use entity::default_account::AccountPurpose;
use entity::journal_entry::{self, Column, EntryOrigin};
use entity::{company, journal_line};
use sea_orm::{ColumnTrait, FromQueryResult, QueryFilter, QueryOrder};
use values::amount::BookedAmount;
use values::calendar::LAST_DATE;
use values::global_id::Kind;
use values::id::{AccountId, AnyId, BranchId, CostCenterId};
use values::movement::Movement;
use values::periods::{Interval, Period};

use super::lock::{LiftedLocks, day_before};
use crate::books::chart::{Chart, Statement, statement_of};
use crate::books::company::defaults::{Defaults, PostingAccount};
use crate::books::foundation::{
    Action, Area, Code, Error, Result, Snapshot, Transaction, WriteRequest, filters,
};
use crate::books::journal::{self, PlannedLine, Scope, totals};

/// Returns the last entry that it posted, if any year had anything to move.
pub async fn close_year(
    write: WriteRequest,
    ending_on: NaiveDate,
) -> Result<Option<journal_entry::Model>> {
    let write = write.authorize(Area::Periods, Action::Close)?;
    let work = move |transaction: Transaction| async move {
        let year = year_ending_on(&transaction, ending_on)?;
        let closed = transaction.company.closed_through;
        if closed >= Some(ending_on) {
            return Err(Error::refused(
                Code::WrongStatus,
                "endingOn",
                format!("The fiscal year that ends on {ending_on} is already closed."),
            ));
        }
        let first = match closed.and_then(|closed| closed.succ_opt()) {
            Some(date) => date,
            None => first_posting(&transaction)
                .await?
                .map_or(year.from, |date| date.min(year.from)),
        };
        let chart = Chart::load(&transaction).await?;
        let mut last_entry = None;
        for year in transaction.calendar().split(
            Period {
                from: first,
                to: ending_on,
            },
            Interval::Year,
        ) {
            last_entry = close(&transaction, &chart, year).await?.or(last_entry);
        }
        let mut lifted = LiftedLocks::of(&transaction.company)?;
        let lock = lifted.take_back(ending_on);
        let company = company::Model {
            closed_through: Some(ending_on),
            locked_through: transaction.company.locked_through.max(Some(lock)),
            lifted_locks: lifted.stored()?,
            has_closing_entries: true,
            updated_at: transaction.now(),
            ..transaction.company.clone()
        };
        transaction
            .update(AuditAction::Closed, &transaction.company, &company)
            .await?;
        Ok(last_entry)
    };
    write.run(work).await
}

/// Returns the reversal of the year's closing entry, if it has one.
pub async fn reopen_year(
    write: WriteRequest,
    ending_on: NaiveDate,
) -> Result<Option<journal_entry::Model>> {
    let write = write.authorize(Area::Periods, Action::Reopen)?;
    let work = move |transaction: Transaction| async move {
        let year = year_ending_on(&transaction, ending_on)?;
        let refuse = |message: String| Err(Error::refused(Code::WrongStatus, "endingOn", message));
        match transaction.company.closed_through {
            Some(closed) if closed == ending_on => {}
            Some(closed) if closed > ending_on => {
                return refuse(format!("Reopen the year that ends on {closed} first."));
            }
            _ => {
                return refuse(format!(
                    "The fiscal year that ends on {ending_on} is not closed."
                ));
            }
        }
        let closings = transaction
            .select::<journal_entry::Model>()
            .filter(Column::SourceId.eq(AnyId::COMPANY))
            .filter(Column::Date.eq(ending_on));
        let last = transaction
            .session
            .first(closings.order_by_desc(Column::Serial))
            .await?;
        let reversal = match last.filter(|entry| entry.reverses_id.is_none()) {
            Some(closing) => Some(
                journal::reverse(&transaction, closing, ending_on, &|line| vec![line])
                    .await?
                    .header,
            ),
            None => None,
        };
        let has_earlier_years = first_posting(&transaction)
            .await?
            .is_some_and(|date| date < year.from);
        let mut lifted = LiftedLocks::of(&transaction.company)?;
        lifted.remember(ending_on, transaction.company.locked_through);
        let company = company::Model {
            closed_through: day_before(year.from).filter(|_| has_earlier_years),
            locked_through: day_before(year.from),
            lifted_locks: lifted.stored()?,
            updated_at: transaction.now(),
            ..transaction.company.clone()
        };
        transaction
            .update(AuditAction::Reopened, &transaction.company, &company)
            .await?;
        Ok(reversal)
    };
    write.run(work).await
}

fn year_ending_on(snapshot: &Snapshot, date: NaiveDate) -> Result<Period> {
    let year = snapshot.calendar().period_of(date, Interval::Year);
    if year.to != date || date == LAST_DATE {
        let message = format!(
            "No fiscal year ends on {date}. The one that holds that day ends on {}.",
            year.to
        );
        return Err(Error::refused(Code::Invalid, "endingOn", message));
    }
    Ok(year)
}

async fn first_posting(snapshot: &Snapshot) -> Result<Option<NaiveDate>> {
    use journal_line::{Column, Model};
    let lines = snapshot
        .select::<Model>()
        .filter(Column::PostedAt.is_not_null());
    Ok(snapshot
        .session
        .first(lines.order_by_asc(Column::Date))
        .await?
        .map(|line| line.date))
}

/// What a year left on an account in one branch and cost center.
#[derive(FromQueryResult)]
struct Balance {
    account_id: AccountId,
    branch_id: Option<BranchId>,
    cost_center_id: Option<CostCenterId>,
    #[sea_orm(nested)]
    movement: Movement,
}

/// The revenue and expense of a year, in the order of the chart.
async fn balances(snapshot: &Snapshot, chart: &Chart, year: Period) -> Result<Vec<Balance>> {
    use journal_line::Column::{AccountId, BranchId, CostCenterId, PostedAt};
    let moved = totals::by_account(snapshot, year.range(), Scope::default()).await?;
    let accounts = chart.below(None).into_iter().filter(|account| {
        statement_of(account.classification) == Statement::IncomeStatement
            && moved.contains_key(&account.id)
    });
    let places: HashMap<_, usize> = accounts.map(|account| account.id).zip(0..).collect();
    if places.is_empty() {
        return Ok(Vec::new());
    }
    let keys = [AccountId, BranchId, CostCenterId];
    let mut query = snapshot.session.query::<journal_line::Model>();
    totals::select_movement(&mut query)
        .columns(keys)
        .cond_where(
            filters::dated::<journal_line::Model>(year.range())
                .add(filters::among_ids(AccountId, places.keys().copied()))
                .add(PostedAt.is_not_null()),
        )
        .group_by_columns(keys);
    let mut balances: Vec<Balance> = snapshot.session.rows(&query).await?;
    balances.retain(|balance| !balance.movement.net().is_zero());
    balances.sort_by_key(|own| {
        (
            places.get(&own.account_id),
            own.branch_id,
            own.cost_center_id,
        )
    });
    Ok(balances)
}

/// Brings each revenue and expense account of a year to zero against retained earnings, in each branch and
/// cost center.
async fn close(
    transaction: &Transaction,
    chart: &Chart,
    year: Period,
) -> Result<Option<journal_entry::Model>> {
    let mut lines = Vec::new();
    let mut losses = BTreeMap::<_, BookedAmount>::new();
    for balance in balances(transaction, chart, year).await? {
        let net = balance.movement.net();
        lines.push(
            PlannedLine::new(&PostingAccount::named(balance.account_id), -net, "endingOn")
                .within(balance.branch_id, balance.cost_center_id)
                .winding_down(),
        );
        let segment = (balance.branch_id, balance.cost_center_id);
        *losses.entry(segment).or_default() += net;
    }
    if lines.is_empty() {
        return Ok(None);
    }
    losses.retain(|_, loss| !loss.is_zero());
    let retained = Defaults::load(transaction).await?.or_default(
        None,
        AccountPurpose::RetainedEarnings,
        "endingOn",
    );
    let takes_lines = retained.as_ref().is_ok_and(|retained| {
        let account = chart.get(retained.id);
        account.is_some_and(|account| account.account_type == AccountType::Detail)
    });
    // A year that breaks even as a whole closes without that account too.
    if takes_lines || !losses.values().sum::<BookedAmount>().is_zero() {
        let retained = retained?;
        for ((branch, cost_center), loss) in losses {
            let line = PlannedLine::new(&retained, loss, "endingOn").within(branch, cost_center);
            // An archived branch takes its profit, but a header is refused as any default is.
            lines.push(if takes_lines {
                line.winding_down()
            } else {
                line
            });
        }
    }
    let header = journal_entry::Model {
        date: year.to,
        description: format!("Closing of the year to {}", year.to),
        description_ar: Some(format!("إقفال السنة المنتهية في {}", year.to)),
        origin: EntryOrigin::Closing,
        source_kind: Some(Kind::Company.name().to_owned()),
        source_id: Some(AnyId::COMPANY),
        ..journal_entry::Model::default()
    };
    let checked = journal::check_one(transaction, header, lines).await?;
    Ok(Some(journal::post_one(transaction, checked).await?.header))
}
