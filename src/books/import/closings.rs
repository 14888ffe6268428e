//! Recognizes the closing entries of other systems, so that their years keep their profit.

use std::collections::HashSet;

use entity::account::Classification::{self, Equity, Expenses, Revenue};
use entity::default_account::AccountPurpose;
use entity::journal_entry::{EntryOrigin, OPENING_BALANCES};
use values::id::AccountId;
use values::periods::{FiscalCalendar, Interval};

use super::AccountSpec;
use super::accounts::Resolved;
use crate::books::chart::Chart;
use crate::books::company::defaults::Defaults;
use crate::books::foundation::{Result, Snapshot};
use crate::books::journal::Entry;

pub(super) struct ClosingRule {
    calendar: FiscalCalendar,
    retained_earnings: HashSet<AccountId>,
}

impl ClosingRule {
    /// Retained earnings are the company's default, and any equity that its name or the file calls so, each
    /// with the accounts below it.
    pub async fn load(
        snapshot: &Snapshot,
        specs: &[AccountSpec],
        accounts: &Resolved,
    ) -> Result<Self> {
        const PURPOSE: AccountPurpose = AccountPurpose::RetainedEarnings;
        let chart = &accounts.chart;
        let in_file = (specs.iter().zip(&accounts.accounts))
            .filter(|(spec, _)| spec.kind.purpose == Some(PURPOSE))
            .filter_map(|(_, found)| found.map(|(account, _)| account));
        let named = (chart.below(None).into_iter())
            .filter(|account| account.name.eq_ignore_ascii_case("retained earnings"))
            .map(|account| account.id);
        let default = Defaults::load(snapshot).await?.get(PURPOSE);
        let retained_earnings = (default.into_iter().chain(in_file).chain(named))
            .filter(|account| classification(chart, *account) == Some(Equity))
            .flat_map(|account| chart.branch(account));
        Ok(Self {
            calendar: snapshot.calendar(),
            retained_earnings: retained_earnings.collect(),
        })
    }

    /// Whether an entry is on a fiscal year's last day, and only moves revenue and expense to retained earnings.
    pub fn fits(&self, chart: &Chart, Entry { header, lines, .. }: &Entry) -> bool {
        if header.origin != EntryOrigin::Import
            || header.reference.as_deref() == Some(OPENING_BALANCES)
            || self.calendar.period_of(header.date, Interval::Year).to != header.date
        {
            return false;
        }
        let (retained, others): (Vec<_>, Vec<_>) = lines
            .iter()
            .map(|line| line.account_id)
            .partition(|account| self.retained_earnings.contains(account));
        let holds_profit =
            |account| matches!(classification(chart, account), Some(Revenue | Expenses));
        !retained.is_empty() && !others.is_empty() && others.into_iter().all(holds_profit)
    }
}

fn classification(chart: &Chart, account: AccountId) -> Option<Classification> {
    chart.get(account).map(|account| account.classification)
}
