//! The accounts that a revaluation's gains and losses go to. A run that corrects an earlier one of its date first
//! takes back what that one posted, from where it posted it, so the result is as if only the last had been run.

use std::collections::{BTreeMap, HashSet};

use chrono::NaiveDate;
use entity::journal_entry::{self, EntryOrigin};
use entity::journal_line;
use sea_orm::{ColumnTrait, QueryFilter};
use values::amount::{Amount, BookedAmount};
use values::id::{AccountId, BranchId, CostCenterId};

use super::Position;
use crate::books::company::defaults::{Defaults, PostingAccount};
use crate::books::company::denomination::too_large;
use crate::books::foundation::{Result, Snapshot};
use crate::books::journal::PlannedLine;
use crate::books::journal::foreign::is_adjustment;
use crate::books::open_items::gain_line;

type Segment = (Option<BranchId>, Option<CostCenterId>);

/// The lines of a date's earlier runs, but for those of single items.
pub(super) struct EarlierRuns(Vec<journal_line::Model>);

impl EarlierRuns {
    pub async fn load(snapshot: &Snapshot, date: NaiveDate) -> Result<Self> {
        use journal_entry::Column;
        let mut query = snapshot.session.query::<journal_entry::Model>();
        query
            .column(Column::Id)
            .and_where(Column::Date.eq(date))
            .and_where(Column::Origin.eq(EntryOrigin::Revaluation));
        let entries: Vec<i64> = snapshot.session.scalars(&query).await?;
        let lines = snapshot
            .select::<journal_line::Model>()
            .filter(snapshot.session.among("entry_id", &entries))
            .filter(journal_line::Column::RevaluesId.is_null());
        Ok(Self(match entries.is_empty() {
            true => Vec::new(),
            false => snapshot.session.all(lines).await?,
        }))
    }

    /// What they added to an account that is held to a currency.
    pub fn of_account(&self, account: AccountId) -> BookedAmount {
        let own = self.0.iter().filter(|line| line.account_id == account);
        own.map(|line| line.debit - line.credit).sum()
    }

    /// The gain that each account took, for open items or for accounts. A loss is negative.
    fn gains(&self, of_items: bool) -> BTreeMap<(Segment, AccountId), BookedAmount> {
        let adjustments = self.0.iter().filter(|line| is_adjustment(line));
        let entries_of_accounts: HashSet<_> = adjustments.map(|line| line.entry_id).collect();
        let mut gains = BTreeMap::new();
        for line in &self.0 {
            if !is_adjustment(line) && entries_of_accounts.contains(&line.entry_id) != of_items {
                let key = ((line.branch_id, line.cost_center_id), line.account_id);
                *gains.entry(key).or_default() += line.credit - line.debit;
            }
        }
        gains
    }

    /// The lines that balance the changes to `positions`, which are all open items or all accounts.
    pub fn gain_lines(
        &self,
        positions: &[&Position],
        of_items: bool,
        defaults: &Defaults,
    ) -> Result<Vec<PlannedLine>> {
        let mut changes = BTreeMap::<(bool, Segment), BookedAmount>::new();
        for position in positions {
            let segment = (position.line.branch_id, position.line.cost_center_id);
            let before = position.revalued;
            let after = before + position.gain;
            for (is_loss, change) in [
                (false, after.max(Amount::ZERO) - before.max(Amount::ZERO)),
                (true, after.min(Amount::ZERO) - before.min(Amount::ZERO)),
            ] {
                let sum = changes.entry((is_loss, segment)).or_default();
                *sum = sum.checked_add(change).ok_or_else(|| too_large("date"))?;
            }
        }

        let taken = self.gains(of_items);
        let mut lines = Vec::new();
        for ((is_loss, segment), mut change) in changes {
            let own = taken
                .iter()
                .filter(|((its, _), gain)| *its == segment && gain.is_negative() == is_loss);
            for ((_, account), gain) in own {
                let undone = change.within(-*gain);
                change -= undone;
                let line = PlannedLine::new(&PostingAccount::named(*account), -undone, "date");
                lines.push(line.within(segment.0, segment.1).winding_down());
            }
            if !change.is_zero() {
                let line = gain_line(defaults, change, is_loss, "date")?;
                lines.push(line.within(segment.0, segment.1).inheriting());
            }
        }
        lines.retain(|line| !line.is_zero());
        Ok(lines)
    }
}
