//! Sets the company's default accounts where a file makes them plain, and lists those left to choose.

use std::collections::BTreeSet;

use entity::account::{AccountRole, AccountType};
use entity::audit_event::AuditAction;
use entity::default_account::AccountPurpose;
use sea_orm::ActiveEnum;
use values::id::AccountId;

use super::accounts::Resolved;
use super::{AccountSpec, Report};
use crate::books::company::defaults::{self, DefaultAccountChoice, Defaults};
use crate::books::foundation::{Action, Area, Form, Record, Result, Transaction};

/// A default is plain when it is not set and exactly one of the file's detail accounts could be it.
pub(super) async fn set_plain_ones(
    transaction: &Transaction,
    specs: &[AccountSpec],
    resolved: &Resolved,
    report: &mut Report,
) -> Result<()> {
    let may_set = transaction
        .actor
        .require(Area::Company, Action::Update)
        .is_ok();
    let unset: Vec<AccountPurpose> = Defaults::load(transaction)
        .await?
        .all()
        .filter(|(_, account)| account.is_none())
        .map(|(purpose, _)| purpose)
        .collect();
    let mut changes = Vec::new();
    for purpose in unset {
        let role = match purpose {
            AccountPurpose::Receivable => Some(AccountRole::Receivable),
            AccountPurpose::Payable => Some(AccountRole::Payable),
            _ => None,
        };
        let could_be = |(index, spec): (usize, &AccountSpec)| {
            let account = resolved
                .postable(index)
                .filter(|account| account.account_type == AccountType::Detail)?;
            (spec.kind.purpose == Some(purpose) || (role.is_some() && account.role == role))
                .then_some((spec.kind.purpose == Some(purpose), account.id))
        };
        // One that is named for the purpose comes before those that only have its role.
        let mut candidates: BTreeSet<(bool, AccountId)> =
            specs.iter().enumerate().filter_map(could_be).collect();
        let is_any_named = candidates.last().is_some_and(|(is_named, _)| *is_named);
        candidates.retain(|(is_named, _)| *is_named == is_any_named);

        let only = candidates
            .first()
            .filter(|_| candidates.len() == 1 && may_set)
            .and_then(|(_, id)| resolved.chart.get(*id));
        let choice = only.map(|account| DefaultAccountChoice {
            purpose,
            account_id: Some(account.global_id().into()),
        });
        // An account that does not suit the purpose is just not chosen.
        let changed =
            defaults::set(transaction, Vec::from_iter(choice), &mut Form::default()).await?;
        match only.filter(|_| !changed.is_empty()) {
            Some(account) => report.note(
                "Default accounts set",
                format!("{}: {} {}", purpose.to_value(), account.code, account.name),
            ),
            None => report.note("Default accounts left to choose", purpose.to_value()),
        }
        changes.extend(changed);
    }
    if !changes.is_empty() {
        transaction.audit_changes(
            AuditAction::Updated,
            transaction.company.global_id(),
            changes,
        );
    }
    Ok(())
}
