//! What header accounts still hold from before they had children, and may hand down to them.

use std::collections::{HashMap, HashSet};

use entity::account::{self, AccountType};
use entity::journal_line::{self, Column};
use entity::revenue_schedule::{self, ScheduleStatus};
use sea_orm::{ColumnTrait, FromQueryResult};
use values::amount::BookedAmount;
use values::id::{AccountId, PartnerId};
use values::movement::Movement;

use super::Entry;
use super::totals::select_movement;
use crate::books::chart::Chart;
use crate::books::foundation::form::needs_partner;
use crate::books::foundation::{Result, Snapshot};
use crate::store::sum;

/// An account, and for a receivable or payable its partner.
type Holder = (AccountId, Option<PartnerId>);

pub(super) struct Headers {
    chart: Chart,
    /// Debits less credits, without what schedules and accruals hold: they will take that off the header itself.
    free: HashMap<Holder, BookedAmount>,
    with_schedules: HashSet<AccountId>,
}

#[derive(FromQueryResult)]
struct HeaderTotal {
    account_id: AccountId,
    partner_id: Option<PartnerId>,
    #[sea_orm(nested)]
    movement: Movement,
}

#[derive(FromQueryResult)]
struct ScheduleTotal {
    holding_account_id: AccountId,
    is_accrual: bool,
    amount: BookedAmount,
    recognized_amount: BookedAmount,
    credited_amount: BookedAmount,
    reversed_amount: BookedAmount,
    billed_amount: BookedAmount,
}

impl ScheduleTotal {
    /// Debits less credits.
    fn held(&self) -> BookedAmount {
        match self.is_accrual {
            true => self.amount - self.billed_amount - self.reversed_amount,
            false => self.recognized_amount + self.credited_amount - self.amount,
        }
    }
}

impl Headers {
    /// `None` if none of the accounts is a header.
    pub async fn load(
        snapshot: &Snapshot,
        accounts: &HashMap<AccountId, account::Model>,
    ) -> Result<Option<Self>> {
        let headers = accounts
            .values()
            .filter(|account| account.account_type == AccountType::Header);
        let headers: Vec<_> = headers.map(|account| account.id).collect();
        if headers.is_empty() {
            return Ok(None);
        }
        let mut query = snapshot.session.query::<journal_line::Model>();
        select_movement(&mut query)
            .columns([Column::AccountId, Column::PartnerId])
            .and_where(Column::AccountId.is_in(headers.clone()))
            .and_where(Column::PostedAt.is_not_null())
            .group_by_columns([Column::AccountId, Column::PartnerId]);
        let mut free = HashMap::new();
        for row in snapshot.session.rows::<HeaderTotal>(&query).await? {
            if let Some(account) = accounts.get(&row.account_id) {
                *free.entry(holder(account, row.partner_id)).or_default() += row.movement.net();
            }
        }
        let mut with_schedules = HashSet::new();
        for total in schedule_totals(snapshot, headers).await? {
            if !total.held().is_zero() {
                *free.entry((total.holding_account_id, None)).or_default() -= total.held();
                with_schedules.insert(total.holding_account_id);
            }
        }
        Ok(Some(Self {
            chart: Chart::load(snapshot).await?,
            free,
            with_schedules,
        }))
    }

    /// Why a header does not take a line of a manual entry, unless that moves what it holds to its own children.
    pub fn refusal(
        &self,
        entry: &Entry,
        account: &account::Model,
        line: &journal_line::Model,
    ) -> Option<&'static str> {
        if !entry
            .lines
            .iter()
            .all(|other| self.chart.is_within(other.account_id, account.id))
        {
            return Some(IS_A_HEADER);
        }
        let own_holder = holder(account, line.partner_id);
        let free = self.free.get(&own_holder).copied().unwrap_or_default();
        let own = entry.lines.iter().filter(|other| {
            other.account_id == account.id && holder(account, other.partner_id) == own_holder
        });
        let moved: BookedAmount = own.map(|other| other.credit - other.debit).sum();
        if (line.credit - line.debit).signum() == free.signum() && moved.abs() <= free.abs() {
            None
        } else if self.with_schedules.contains(&account.id) {
            Some(
                "is a header, and keeps what its schedules and accruals still hold until they have run. Move only the rest.",
            )
        } else {
            Some(IS_A_HEADER)
        }
    }
}

pub(super) const IS_A_HEADER: &str = "is a header. Post to one of its detail accounts.";

fn holder(account: &account::Model, partner: Option<PartnerId>) -> Holder {
    (account.id, partner.filter(|_| needs_partner(account.role)))
}

async fn schedule_totals(
    snapshot: &Snapshot,
    accounts: Vec<AccountId>,
) -> Result<Vec<ScheduleTotal>> {
    use revenue_schedule::Column;
    let keys = [Column::HoldingAccountId, Column::IsAccrual];
    let mut query = snapshot.session.query::<revenue_schedule::Model>();
    query
        .columns(keys)
        .and_where(Column::HoldingAccountId.is_in(accounts))
        .and_where(Column::Status.ne(ScheduleStatus::Draft))
        .group_by_columns(keys);
    for amount in [
        Column::Amount,
        Column::RecognizedAmount,
        Column::CreditedAmount,
        Column::ReversedAmount,
        Column::BilledAmount,
    ] {
        query.expr_as(sum(amount), amount);
    }
    Ok(snapshot.session.rows(&query).await?)
}
