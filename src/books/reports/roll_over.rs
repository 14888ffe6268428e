//! Shows the profit of earlier years in retained earnings, where no closing entry has put it. Nothing is
//! posted: only the opening balances of a report change.

use std::collections::HashSet;

use chrono::NaiveDate;
use entity::account::{self, Classification};
use entity::default_account::AccountPurpose;
use entity::{journal_entry, journal_line};
use sea_orm::{ColumnTrait, QueryFilter};
use values::amount::BookedAmount;
use values::calendar::DateRange;
use values::id::AccountId;
use values::movement::Movement;
use values::periods::Interval;

use crate::books::chart::{Chart, Statement, statement_of};
use crate::books::company::defaults::Defaults;
use crate::books::foundation::{Error, Result, Snapshot};
use crate::books::journal::Scope;
use crate::books::journal::totals::{self, Movements};

/// Balances of revenue and expense accounts, and the account that takes them.
pub(super) struct RollOver {
    pub balances: Vec<(AccountId, Movement)>,
    pub retained_earnings: AccountId,
}

pub(super) fn holds_profit(account: &account::Model) -> bool {
    statement_of(account.classification) == Statement::IncomeStatement
}

pub(super) fn year_start(snapshot: &Snapshot, date: NaiveDate) -> NaiveDate {
    snapshot.calendar().period_of(date, Interval::Year).from
}

impl RollOver {
    /// For each date, that of the fiscal years before its own.
    pub async fn of_years_before(
        snapshot: &Snapshot,
        chart: &Chart,
        dates: &[NaiveDate],
        scope: Scope,
    ) -> Result<Vec<Self>> {
        let retained_earnings = Defaults::load(snapshot)
            .await?
            .get(AccountPurpose::RetainedEarnings)
            .ok_or_else(|| {
                let message = "`rollOverProfit` needs the company's default RETAINED_EARNINGS account, which is not set. Set it with companyUpdate.";
                Error::BadInput(message.to_owned())
            })?;
        let earlier_years = |date: &NaiveDate| DateRange::before(year_start(snapshot, *date));
        let ranges = Vec::from_iter(dates.iter().map(earlier_years));
        let movements = totals::by_account_in(snapshot, &ranges, scope).await?;
        let roll_over = |movements: Movements| Self::new(chart, movements, retained_earnings);
        Ok(movements.into_iter().map(roll_over).collect())
    }

    /// What a branch or cost center keeps of the years that are closed before a date. A closing entry that was
    /// imported, or posted by the first release, may have emptied accounts only as a whole.
    pub async fn left_by_closing(
        snapshot: &Snapshot,
        chart: &Chart,
        date: NaiveDate,
        scope: Scope,
    ) -> Result<Option<Self>> {
        let Some(whole) = scope.of_whole_company() else {
            return Ok(None);
        };
        let Some(closing) = last_closing(snapshot, date, scope).await? else {
            return Ok(None);
        };
        let lines: Vec<journal_line::Model> =
            snapshot.session.all_in("entry_id", &[closing.id]).await?;
        let mut accounts = lines.iter().filter_map(|line| chart.get(line.account_id));
        let retained_earnings =
            match accounts.find(|account| account.classification == Classification::Equity) {
                Some(account) => Some(account.id),
                None => Defaults::load(snapshot)
                    .await?
                    .get(AccountPurpose::RetainedEarnings),
            };
        let range = DateRange::through(Some(closing.date));
        let of_company = totals::by_account(snapshot, range, whole).await?;
        let mut left = totals::by_account(snapshot, range, scope).await?;
        left.retain(|account, _| {
            of_company
                .get(account)
                .is_some_and(|all| all.net().is_zero())
        });
        Ok(retained_earnings.map(|account| Self::new(chart, left, account)))
    }

    /// What it adds to some accounts together, as a debit.
    pub fn added_to(&self, accounts: &HashSet<AccountId>) -> BookedAmount {
        let counts = |account: &AccountId| i64::from(accounts.contains(account));
        let added = |(account, balance): &(AccountId, Movement)| {
            (counts(&self.retained_earnings) - counts(account)) * balance.net()
        };
        self.balances.iter().map(added).sum()
    }

    fn new(chart: &Chart, movements: Movements, retained_earnings: AccountId) -> Self {
        let balances = movements
            .into_iter()
            .filter(|(account, _)| chart.get(*account).is_some_and(|own| holds_profit(own)))
            .map(|(account, movement)| (account, Movement::of_net(movement.net())));
        Self {
            balances: balances.collect(),
            retained_earnings,
        }
    }
}

/// The last closing entry before a date that is not reversed.
async fn last_closing(
    snapshot: &Snapshot,
    date: NaiveDate,
    scope: Scope,
) -> Result<Option<journal_entry::Model>> {
    if !snapshot.company.has_closing_entries {
        return Ok(None);
    }
    let closings = snapshot
        .select::<journal_entry::Model>()
        .filter(journal_entry::Column::Id.in_subquery(Scope::closing_entries(snapshot)));
    let mut closings = snapshot.session.all(closings).await?;
    closings.retain(|entry| entry.date < date && entry.posted_at <= Some(scope.instant(snapshot)));
    let reversed = Vec::from_iter(closings.iter().filter_map(|entry| entry.reverses_id));
    closings.retain(|entry| entry.reverses_id.is_none() && !reversed.contains(&entry.id));
    Ok(closings
        .into_iter()
        .max_by_key(|entry| (entry.date, entry.id)))
}
