//! The chart holds together, and each account is what its posted lines say that it is.

use std::collections::{BTreeMap, HashSet};

use entity::account::{AccountRole, AccountType, Classification, Model};
use entity::default_account::AccountPurpose;
use entity::partner_total;
use sea_orm::ActiveEnum;
use values::id::AccountId;

use super::entries::{name, net};
use super::findings::First;
use crate::books::chart::{Chart, Statement, role_fits, statement_of};
use crate::books::company::defaults::Defaults;
use crate::books::foundation::form::{account_label, needs_partner};
use crate::books::foundation::{Result, Snapshot};
use crate::books::journal::{Entry, may_be_difference};

pub(super) struct Accounts {
    chart: Chart,
    used: BTreeMap<AccountId, Usage>,
    wrong_line: First,
}

/// What the posted lines of an account have.
#[derive(Default)]
struct Usage {
    has_due_date: bool,
    has_open_until: bool,
    lacks_partner: bool,
    /// Their net through the last year that is closed.
    closed_net: i128,
}

impl Accounts {
    pub async fn load(snapshot: &Snapshot) -> Result<Self> {
        Ok(Self {
            chart: Chart::load(snapshot).await?,
            used: BTreeMap::new(),
            wrong_line: First::default(),
        })
    }

    pub fn role(&self, account: AccountId) -> Option<AccountRole> {
        self.chart.get(account)?.role
    }

    pub fn classification(&self, account: AccountId) -> Option<Classification> {
        Some(self.chart.get(account)?.classification)
    }

    pub fn count(&mut self, snapshot: &Snapshot, entry: &Entry) {
        let own_currency = snapshot.currency.code;
        for line in &entry.lines {
            let usage = self.used.entry(line.account_id).or_default();
            usage.has_due_date |= line.due_date.is_some();
            usage.has_open_until |= line.open_until.is_some();
            usage.lacks_partner |= line.partner_id.is_none();
            if Some(line.date) <= snapshot.company.closed_through {
                usage.closed_net += net(line);
            }
            let currency = line.currency.as_deref().unwrap_or(own_currency);
            let (origin, entry) = (entry.header.origin, name(entry));
            match self.chart.get(line.account_id) {
                None => self.wrong_line.note(|| format!("An account of {entry} is missing or deleted.")),
                Some(_) if line.currency.as_deref() == Some(own_currency) => self.wrong_line.note(|| {
                    format!("The company's currency is {own_currency}, which was foreign to it in {entry}.")
                }),
                Some(account) if may_be_difference(origin, account, line) => {}
                Some(account) if account.currency.as_ref().is_some_and(|held| held != currency) => {
                    self.wrong_line.note(|| {
                        format!("{} is held to another currency than its line in {entry}.", account_label(account))
                    });
                }
                Some(_) => {}
            }
        }
    }

    /// A revenue or expense account that the closed years leave a balance on.
    pub fn first_unclosed(&self) -> Option<String> {
        let unclosed = self.used.iter().filter(|(_, usage)| usage.closed_net != 0);
        unclosed
            .filter_map(|(id, _)| self.chart.get(*id))
            .find(|account| statement_of(account.classification) == Statement::IncomeStatement)
            .map(|account| account_label(account))
    }

    pub async fn first_wrong(&self, snapshot: &Snapshot) -> Result<Option<String>> {
        let mut by_partner = snapshot.session.query::<partner_total::Model>();
        by_partner
            .distinct()
            .column(partner_total::Column::AccountId);
        let by_partner: Vec<AccountId> = snapshot.session.scalars(&by_partner).await?;
        let by_partner: HashSet<_> = by_partner.into_iter().collect();
        let in_tree: HashSet<_> = self
            .chart
            .below(None)
            .iter()
            .map(|account| account.id)
            .collect();
        let mut accounts = snapshot.session.all(snapshot.select::<Model>()).await?;
        accounts.sort_by_key(|account| account.id);
        let wrong = |account: &Model| {
            let fault = match in_tree.contains(&account.id) {
                true => self
                    .role_fault(account, by_partner.contains(&account.id))
                    .or_else(|| self.place_fault(account))?,
                false => "is below an account that is missing, or below itself",
            };
            Some(format!("{} {fault}.", account_label(account)))
        };
        let wrong = self
            .wrong_line
            .0
            .clone()
            .or_else(|| accounts.iter().find_map(wrong));
        let defaults = Defaults::load(snapshot).await?;
        Ok(wrong.or_else(|| self.first_wrong_default(&defaults)))
    }

    /// Posting marks a receivable or payable twice, in its `open_until` and in the totals by partner. Where the
    /// hashed columns cannot tell and both marks are against the role, the role is what was changed, and
    /// rebuilding from it would erase them.
    fn role_fault(&self, account: &Model, has_partner_totals: bool) -> Option<&'static str> {
        let usage = self.used.get(&account.id)?;
        if needs_partner(account.role) {
            let is_marked = usage.has_due_date || usage.has_open_until || has_partner_totals;
            (usage.lacks_partner || !is_marked)
                .then_some("has a role that its lines were not posted under")
        } else {
            (usage.has_due_date || (usage.has_open_until && has_partner_totals))
                .then_some("has lost its role: its lines were posted as receivables or payables")
        }
    }

    fn place_fault(&self, account: &Model) -> Option<&'static str> {
        let parent = account.parent_id.and_then(|parent| self.chart.get(parent));
        let has_children = !self.chart.children(Some(account.id)).is_empty();
        if account
            .role
            .is_some_and(|role| !role_fits(role, account.classification))
        {
            Some("has a role that does not go with its classification")
        } else if parent.is_some_and(|parent| parent.classification != account.classification) {
            Some("has another classification than the account above it")
        } else if parent.is_some_and(|parent| parent.role.is_some() && parent.role != account.role)
        {
            Some("has another role than the account above it")
        } else if has_children && account.account_type == AccountType::Detail {
            Some("has children, and is no header")
        } else {
            None
        }
    }

    fn first_wrong_default(&self, defaults: &Defaults) -> Option<String> {
        let needs = [
            (AccountPurpose::Cash, AccountRole::Cash),
            (AccountPurpose::Bank, AccountRole::Cash),
            (AccountPurpose::Receivable, AccountRole::Receivable),
            (AccountPurpose::Payable, AccountRole::Payable),
        ];
        needs.into_iter().find_map(|(purpose, role)| {
            let account = self.chart.get(defaults.get(purpose)?)?;
            (account.role != Some(role)).then(|| {
                format!(
                    "{} is the default {} account, and lacks the role {}.",
                    account_label(account),
                    purpose.to_value(),
                    role.to_value()
                )
            })
        })
    }
}
