//! Checks a company's stored books against each other, and rebuilds what is only a cache.

mod entries;
mod items;
mod numbers;
mod schedules;
mod totals;

use entity::audit_event::AuditAction;

use super::foundation::audit::Change;
use super::foundation::{
    Action, Area, Code, Error, Record, Result, Snapshot, Summary, Transaction, WriteRequest,
};
use super::journal::TotalsDelta;
use super::journal::chain::Head;

/// How many rows are read at a time.
const BATCH: u64 = 2_000;

/// The first record that each check found wrong.
#[derive(Default)]
pub struct Findings {
    /// In what was posted. Only a backup mends these.
    pub records: Vec<String>,
    /// In what can be computed again.
    pub caches: Vec<String>,
}

/// `earlier` is a head that the chain must pass through.
pub async fn check(snapshot: &Snapshot, earlier: Option<&Head>) -> Result<Findings> {
    snapshot.require_view(Area::Journal)?;
    let (mut findings, totals_delta, _) = survey(snapshot, earlier).await?;
    if findings.records.is_empty() {
        findings
            .caches
            .extend(totals::first_wrong(snapshot, &totals_delta).await?);
    }
    Ok(findings)
}

/// Rebuilds the caches from the lines and allocations. It changes nothing if those are wrong themselves.
pub async fn repair(write: WriteRequest) -> Result<Summary<()>> {
    let write = write.authorize(Area::Company, Action::Update)?;
    let work = |transaction: Transaction| async move {
        let (findings, totals_delta, stale) = survey(&transaction, None).await?;
        if let Some(finding) = findings.records.first() {
            return Err(Error::refused(Code::Invalid, "", finding));
        }
        totals::rebuild(&transaction, totals_delta).await?;
        items::rebuild(&transaction, stale).await?;
        let change = Change("caches".to_owned(), None, Some("rebuilt".to_owned()));
        transaction.audit_changes(
            AuditAction::Updated,
            transaction.company.global_id(),
            vec![change],
        );
        Ok(Summary(()))
    };
    write.run(work).await
}

async fn survey(
    snapshot: &Snapshot,
    earlier: Option<&Head>,
) -> Result<(Findings, TotalsDelta, items::Stale)> {
    let mut findings = Findings::default();
    let mut totals_delta = TotalsDelta::default();
    findings
        .records
        .extend(entries::first_wrong(snapshot, earlier, &mut totals_delta).await?);
    findings
        .records
        .extend(numbers::first_wrong(snapshot).await?);
    let stale = items::check(snapshot, &mut findings).await?;
    findings
        .records
        .extend(schedules::first_wrong(snapshot).await?);
    Ok((findings, totals_delta, stale))
}
