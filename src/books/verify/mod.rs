//! Checks a company's stored books. Each value that decides a figure is a record, which is held against the
//! journal, or a cache, which is rebuilt from records alone.
//!
//! A stored value may be anything at all. So until it is held against a hashed one, it is compared and summed in
//! 128 bits, and never given to arithmetic that stops on an overflow.

mod accounts;
mod allocations;
mod audit_log;
mod company;
mod contracts;
mod documents;
mod entries;
mod findings;
mod imported_closings;
mod invoice_entry;
mod invoices;
mod items;
mod locks;
mod numbers;
mod payments;
mod references;
mod revenues;
mod schedules;
mod survey;
mod totals;

use std::sync::Arc;

use entity::audit_event::AuditAction;
pub use findings::Findings;

use super::foundation::audit::Change;
use super::foundation::{
    Action, Actor, Area, Books, Code, Error, Record, Result, Snapshot, Summary, Transaction,
};
use super::journal::chain::Head;

/// How many rows are read at a time.
const BATCH: u64 = 1_000;

/// `earlier` is a head that the chain must pass through.
pub async fn check(snapshot: &Snapshot, earlier: Option<&Head>) -> Result<Findings> {
    snapshot.require_view(Area::Journal)?;
    Ok(survey::run(snapshot, earlier).await?.0)
}

/// Rebuilds the caches of books in which [`check`] found no wrong record. It looks again under the company's lock,
/// and rebuilds nothing from one that is wrong by then.
pub async fn repair(books: &Books, actor: Arc<Actor>) -> Result<Summary<()>> {
    let company = actor.company;
    let write = books
        .write(actor)
        .authorize(Area::Company, Action::Update)?;
    company::restore_counters(books, company).await?;
    let work = |transaction: Transaction| async move {
        let (findings, caches) = survey::run(&transaction, None).await?;
        if let Some(finding) = findings.records.first() {
            return Err(Error::refused(Code::Invalid, "", finding));
        }
        caches.store(&transaction).await?;
        let change = Change("caches".to_owned(), None, Some("rebuilt".to_owned()));
        transaction.audit_changes(
            AuditAction::Updated,
            transaction.company.global_id(),
            vec![change],
        );
        Ok(Summary(()))
    };
    write.run_alone(work).await
}
