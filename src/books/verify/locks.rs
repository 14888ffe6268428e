//! A closed year is locked and has nothing left to close, and both dates are as they were last set.

use entity::audit_event::AuditAction::{Closed, Locked, Reopened};
use values::calendar::{FIRST_DATE, LAST_DATE};
use values::periods::Interval;

use super::accounts::Accounts;
use super::audit_log::{self, shown};
use crate::books::foundation::{Result, Snapshot};

pub(super) async fn first_wrong(
    snapshot: &Snapshot,
    accounts: &Accounts,
) -> Result<Option<String>> {
    if let Some(finding) = against_the_journal(snapshot, accounts) {
        return Ok(Some(finding));
    }
    let company = &snapshot.company;
    let logged = audit_log::last_of_company(snapshot, &[Locked, Closed, Reopened]).await?;
    let dates = [
        ("lockedThrough", "locked", company.locked_through),
        ("closedThrough", "closed", company.closed_through),
    ];
    Ok(dates.into_iter().find_map(|(field, state, date)| {
        let stored = date.map(|date| date.to_string());
        let logged = logged.get(field).filter(|logged| **logged != stored)?;
        Some(format!(
            "The books are {state} through {}, and by the audit log through {}.",
            shown(&stored),
            shown(logged)
        ))
    }))
}

fn against_the_journal(snapshot: &Snapshot, accounts: &Accounts) -> Option<String> {
    let company = &snapshot.company;
    if !(1..=12).contains(&company.fiscal_year_start_month) {
        return Some("The fiscal year starts in no month.".to_owned());
    }
    let closed = company.closed_through?;
    if !(FIRST_DATE..=LAST_DATE).contains(&closed)
        || snapshot.calendar().period_of(closed, Interval::Year).to != closed
    {
        Some(format!(
            "The books are closed through {closed}, on which no fiscal year ends."
        ))
    } else if company.locked_through < Some(closed) {
        Some(format!(
            "The lock is before the end of the last closed year, {closed}."
        ))
    } else {
        let account = accounts.first_unclosed()?;
        Some(format!(
            "{account} has a balance on {closed}, though that year is closed."
        ))
    }
}
