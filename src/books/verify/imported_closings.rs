//! An entry's mark as another system's closing entry is not hashed, so it is held against the entry's lines.

use entity::account::Classification::{Equity, Expenses, Revenue};
use entity::default_account::AccountPurpose;
use entity::journal_entry::{EntryOrigin, OPENING_BALANCES};
use values::id::AccountId;
use values::instant::Instant;
use values::periods::Interval;

use super::accounts::Accounts;
use super::audit_log;
use super::entries::name;
use super::findings::First;
use crate::books::company::defaults::Defaults;
use crate::books::foundation::{Result, Snapshot};
use crate::books::journal::Entry;

/// The settings that an import goes by, as the audit log names them.
const SETTINGS: [&str; 2] = ["defaultAccounts.RETAINED_EARNINGS", "fiscalYearStartMonth"];

pub(super) struct ImportedClosings {
    retained_earnings: Option<AccountId>,
    /// An entry that was imported before this may have met other settings.
    settings_changed_at: Option<Instant>,
    pub wrong: First,
}

impl ImportedClosings {
    pub async fn load(snapshot: &Snapshot) -> Result<Self> {
        Ok(Self {
            retained_earnings: Defaults::load(snapshot)
                .await?
                .get(AccountPurpose::RetainedEarnings),
            settings_changed_at: audit_log::last_update_of_company(snapshot, &SETTINGS).await?,
            wrong: First::default(),
        })
    }

    pub fn check(&mut self, snapshot: &Snapshot, accounts: &Accounts, entry: &Entry) {
        let header = &entry.header;
        let is_imported = header.origin == EntryOrigin::Import
            && header.reference.as_deref() != Some(OPENING_BALANCES);
        let holds_profit = |account: &AccountId| {
            matches!(accounts.classification(*account), Some(Revenue | Expenses))
        };
        let moves_profit_to = |is_retained: &dyn Fn(AccountId) -> bool| {
            let own = || entry.lines.iter().map(|line| line.account_id);
            is_imported
                && own().all(|account| holds_profit(&account) || is_retained(account))
                && own().any(|account| holds_profit(&account))
                && own().any(is_retained)
        };
        if header.is_imported_closing {
            if !moves_profit_to(&|account| accounts.classification(account) == Some(Equity)) {
                self.wrong.note(|| {
                    format!(
                        "{} is marked as an imported closing entry, and is none.",
                        name(entry)
                    )
                });
            }
        } else if self.settings_changed_at < header.posted_at
            && moves_profit_to(&|account| Some(account) == self.retained_earnings)
            && (1..=12).contains(&snapshot.company.fiscal_year_start_month)
            && snapshot
                .calendar()
                .period_of(header.date, Interval::Year)
                .to
                == header.date
        {
            self.wrong.note(|| {
                format!(
                    "{} is an imported closing entry, and has lost its mark.",
                    name(entry)
                )
            });
        }
    }
}
