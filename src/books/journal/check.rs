//! The rules that every entry meets, whoever makes it.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::account::{self, AccountStatus, AccountType};
use entity::journal_entry::{self, EntryOrigin};
use entity::{branch, cost_center, journal_line, partner};
use values::amount::Unit;
use values::calendar::{FIRST_DATE, LAST_DATE};
use values::currency::{CompanyCurrency, Currency};
use values::global_id::Kind;
use values::id::{AccountId, BranchId, CostCenterId, PartnerId};
use values::movement::Movement;

use super::Entry;
use super::foreign::is_adjustment;
use super::headers::{Headers, IS_A_HEADER};
use crate::books::foundation::form::{account_label, in_words, needs_partner};
use crate::books::foundation::references::Reference;
use crate::books::foundation::{Code, Problem, Record, Result, Snapshot, check_lock, not_found};

pub const MAX_LINES: usize = 5_000;

/// An entry that may be posted. Only [`Rules::check`] makes one.
pub struct Checked(Entry);

impl Checked {
    pub fn into_entry(self) -> Entry {
        self.0
    }
}

/// A problem with a field of one line, or with no line, of the entry as a whole.
pub struct Fault {
    pub line: Option<usize>,
    pub problem: Problem,
}

/// What the rules need to know of some entries, read in a fixed number of statements.
pub struct Rules {
    currency: CompanyCurrency,
    locked_through: Option<NaiveDate>,
    accounts: HashMap<AccountId, account::Model>,
    partners: HashMap<PartnerId, partner::Model>,
    branches: HashMap<BranchId, branch::Model>,
    cost_centers: HashMap<CostCenterId, cost_center::Model>,
    headers: Option<Headers>,
}

impl Rules {
    pub async fn load(snapshot: &Snapshot, entries: &[Entry]) -> Result<Self> {
        let mut rules = Self {
            currency: snapshot.currency,
            locked_through: snapshot.company.locked_through,
            accounts: HashMap::new(),
            partners: HashMap::new(),
            branches: HashMap::new(),
            cost_centers: HashMap::new(),
            headers: None,
        };
        rules.extend(snapshot, entries).await?;
        Ok(rules)
    }

    /// Reads what further entries need. What was read before must not have changed since.
    pub async fn extend(&mut self, snapshot: &Snapshot, entries: &[Entry]) -> Result<()> {
        add_missing(snapshot, &mut self.accounts, entries, |line| {
            Some(line.account_id)
        })
        .await?;
        add_missing(snapshot, &mut self.partners, entries, |line| {
            line.partner_id
        })
        .await?;
        add_missing(snapshot, &mut self.branches, entries, |line| line.branch_id).await?;
        add_missing(snapshot, &mut self.cost_centers, entries, |line| {
            line.cost_center_id
        })
        .await?;
        if entries
            .iter()
            .any(|entry| entry.header.origin == EntryOrigin::Manual)
        {
            self.headers = Headers::load(snapshot, &self.accounts).await?;
        }
        Ok(())
    }

    pub fn check(&self, mut entry: Entry) -> std::result::Result<Checked, Vec<Fault>> {
        let mut faults = self.line_faults(&entry);
        let problems = [
            check_lock(self.locked_through, entry.header.date)
                .err()
                .filter(|_| !is_closing(&entry)),
            self.entry_problem(&entry),
        ];
        faults.extend(problems.into_iter().flatten().map(|problem| Fault {
            line: None,
            problem,
        }));
        if !faults.is_empty() {
            return Err(faults);
        }
        for line in &mut entry.lines {
            let role = self
                .accounts
                .get(&line.account_id)
                .and_then(|account| account.role);
            line.open_until = needs_partner(role).then(|| open_until(&entry.header, line));
        }
        Ok(Checked(entry))
    }

    /// The indexes of an entry's receivables and payables on header accounts.
    pub fn items_on_headers(&self, entry: &Entry) -> Vec<usize> {
        let is_one = |index: &usize| {
            let account = self.accounts.get(&entry.lines[*index].account_id);
            account.is_some_and(|account| {
                account.account_type == AccountType::Header && needs_partner(account.role)
            })
        };
        (0..entry.lines.len()).filter(is_one).collect()
    }

    /// The rules that a draft meets too.
    pub fn line_faults(&self, entry: &Entry) -> Vec<Fault> {
        let mut faults = Vec::new();
        for (index, line) in entry.lines.iter().enumerate() {
            let winds_down = entry.winding_down.contains(&index);
            let inherits = winds_down || entry.inheriting.contains(&index);
            // A document's branch and cost center were checked when they were chosen.
            let chosen_earlier = inherits
                || matches!(
                    entry.header.origin,
                    EntryOrigin::Invoice | EntryOrigin::Revenue
                );
            let problems = [
                self.account_problem(entry, line, winds_down),
                amount_problem(line),
                reference_problem(&self.partners, line.partner_id, "partnerId", inherits),
                reference_problem(&self.branches, line.branch_id, "branchId", chosen_earlier),
                reference_problem(
                    &self.cost_centers,
                    line.cost_center_id,
                    "costCenterId",
                    chosen_earlier,
                ),
            ];
            faults.extend(problems.into_iter().flatten().map(|problem| Fault {
                line: Some(index),
                problem,
            }));
        }
        faults
    }

    fn entry_problem(&self, entry: &Entry) -> Option<Problem> {
        // A document limits its own lines, and posts a few more than it has.
        let is_written_out = matches!(
            entry.header.origin,
            EntryOrigin::Manual | EntryOrigin::Import
        );
        if entry.lines.is_empty() || (is_written_out && entry.lines.len() > MAX_LINES) {
            let message = format!(
                "An entry has from 2 to {MAX_LINES} lines, and this has {}.",
                entry.lines.len()
            );
            return Some(Problem::new(Code::Invalid, "lines", message));
        }
        // An entry that is written in a foreign currency balances in that one first.
        Currency::stored(&entry.header.currency)
            .and_then(|currency| imbalance(currency, entry.foreign_movement()))
            .or_else(|| imbalance(self.currency, entry.movement()))
    }

    fn account_problem(
        &self,
        entry: &Entry,
        line: &journal_line::Model,
        winds_down: bool,
    ) -> Option<Problem> {
        let Some(account) = self
            .accounts
            .get(&line.account_id)
            .filter(|account| account.deleted_at.is_none())
        else {
            return Some(not_found(Kind::Account, "accountId"));
        };
        let refuse = |code: Code, field: &str, reason: &str| {
            Some(Problem::new(
                code,
                field,
                format!("{} {reason}", account_label(account)),
            ))
        };
        if account.status != AccountStatus::Active && !is_closing(entry) {
            let reason = format!(
                "is {} and takes no new lines. Make it active first.",
                in_words(account.status)
            );
            return refuse(Code::AccountNotPostable, "accountId", &reason);
        }
        if account.account_type == AccountType::Header
            && !winds_down
            && let Some(reason) = self.header_refusal(entry, account, line)
        {
            return refuse(Code::AccountNotPostable, "accountId", reason);
        }
        let currency = line.currency.as_deref().unwrap_or(self.currency.code);
        let is_difference = winds_down && may_be_difference(entry.header.origin, account, line);
        if let Some(held) = account
            .currency
            .as_ref()
            .filter(|held| *held != currency && !is_difference)
        {
            let reason = format!(
                "is held in {held}, so it takes no {currency} on {}.",
                entry.header.date
            );
            return refuse(Code::AccountNotPostable, "accountId", &reason);
        }
        match needs_partner(account.role) {
            true if line.foreign_amount.signum() * (line.debit - line.credit).signum() < 0 => {
                refuse(
                    Code::Invalid,
                    "accountId",
                    "would be debited in one currency and credited in the other.",
                )
            }
            true if line.partner_id.is_none() => refuse(
                Code::Invalid,
                "partnerId",
                "is receivable or payable, so its lines need a partner.",
            ),
            false if line.due_date.is_some() => refuse(
                Code::Invalid,
                "dueDate",
                "is neither receivable nor payable, so its lines have no due date.",
            ),
            _ => None,
        }
    }

    /// Only a manual entry moves what a header holds to its children.
    fn header_refusal(
        &self,
        entry: &Entry,
        account: &account::Model,
        line: &journal_line::Model,
    ) -> Option<&'static str> {
        match (entry.header.origin, &self.headers) {
            (EntryOrigin::Manual, Some(headers)) => headers.refusal(entry, account, line),
            _ => Some(IS_A_HEADER),
        }
    }
}

async fn add_missing<M: Record>(
    snapshot: &Snapshot,
    known: &mut HashMap<M::Id, M>,
    entries: &[Entry],
    of: fn(&journal_line::Model) -> Option<M::Id>,
) -> Result<()> {
    let named = entries.iter().flat_map(|entry| &entry.lines).filter_map(of);
    let missing: Vec<_> = named.filter(|id| !known.contains_key(id)).collect();
    known.extend(snapshot.by_id(missing).await?);
    Ok(())
}

/// A new receivable or payable is open until it is settled. An adjustment is never allocated: a
/// revaluation counts for its item on its own day, and any other on none.
pub fn open_until(entry: &journal_entry::Model, line: &journal_line::Model) -> NaiveDate {
    match is_adjustment(line) {
        false => LAST_DATE,
        true if entry.origin == EntryOrigin::Revaluation => entry.date,
        true => FIRST_DATE,
    }
}

/// An import keeps an exchange difference on a receivable or payable as an item in the company's currency, even on
/// an account that is held to another.
pub fn may_be_difference(
    origin: EntryOrigin,
    account: &account::Model,
    line: &journal_line::Model,
) -> bool {
    use EntryOrigin::{ExchangeDifference, Import, Reversal, WriteOff};
    needs_partner(account.role)
        && line.currency.is_none()
        && matches!(origin, Import | ExchangeDifference | Reversal | WriteOff)
}

/// Only a closing entry passes a lock or a frozen account.
fn is_closing(entry: &Entry) -> bool {
    entry.header.origin == EntryOrigin::Closing
}

fn imbalance<U: Unit>(
    currency: Currency<U>,
    Movement { debit, credit }: Movement<U>,
) -> Option<Problem> {
    (debit != credit).then(|| {
        let [debit, credit, gap] =
            [debit, credit, (debit - credit).abs()].map(|amount| currency.format(amount));
        let message = format!("Debits are {debit} and credits are {credit}. They differ by {gap}.");
        Problem::new(Code::Unbalanced, "lines", message)
    })
}

fn amount_problem(line: &journal_line::Model) -> Option<Problem> {
    let is_one_sided = line.debit.min(line.credit).is_zero()
        && (line.debit.max(line.credit).is_positive() || !line.foreign_amount.is_zero());
    (!is_one_sided).then(|| {
        Problem::new(
            Code::Invalid,
            "debit",
            "A line has either a debit or a credit above zero.",
        )
    })
}

fn reference_problem<M: Reference>(
    records: &HashMap<M::Id, M>,
    id: Option<M::Id>,
    field: &str,
    takes_archived: bool,
) -> Option<Problem> {
    match records.get(&id?) {
        None => Some(not_found(M::KIND, field)),
        Some(record) => record.archived_problem(field).filter(|_| !takes_archived),
    }
}
