//! One write under the company's lock, with what every write stores beside its work: its user, its idempotency
//! key and the company's counters.

use std::sync::Arc;

use entity::{account, category, company};
use values::instant::Instant;

use super::idempotency;
use super::work::{Step, Work};
use crate::books::foundation::access::revocation;
use crate::books::foundation::records::record::table_of;
use crate::books::foundation::{Error, Result, Snapshot, Transaction, WriteRequest, users};
use crate::store::{Memory, Session};

/// Takes the lock for some writes, and reads at once what each of them will ask for.
pub(super) async fn acquire(
    session: &Session,
    writes: &[&WriteRequest],
    earlier: Memory,
) -> Result<()> {
    if let Some(company) = writes.iter().find_map(|write| write.new_company.as_ref()) {
        session.insert_unless_stored(company).await?;
    }
    session.lock_company().await?.ok_or(Error::UnknownCompany)?;
    session.recall(earlier).await;
    let keys = writes.iter().filter_map(|write| write.idempotency.as_ref());
    idempotency::find(session, keys.collect()).await?;
    users::of(
        session,
        writes.iter().map(|write| write.actor.as_ref()).collect(),
    )
    .await?;
    let named = writes.iter().skip(1).flat_map(|write| &write.named);
    session
        .expect(named.map(|id| (table_of(id.kind), id.record)).collect())
        .await;
    Ok(())
}

/// Runs a write, and tells whether what it wrote is to be kept.
pub(super) async fn run(
    session: &Arc<Session>,
    write: &WriteRequest,
    work: &mut Work,
) -> Result<(Step, bool)> {
    let company = session.lock_company().await?.ok_or(Error::UnknownCompany)?;
    session.note_last_id(company.last_id).await;
    revocation::check(session, &company, &write.actor).await?;
    let clock = (write.books.clock)();
    let now = Instant::from(clock).max(company.last_write_at.next());
    let snapshot = Snapshot::new(
        Arc::clone(session),
        company,
        Arc::clone(&write.actor),
        clock,
        None,
    )?;
    let transaction = Transaction::begin(snapshot, now).await?;
    if let Some(key) = &write.idempotency
        && let Some(receipt) = key.earlier_outcome(session).await?
    {
        return Ok((Step::Done(work.replay(transaction, receipt).await?), false));
    }

    let step = work.run(transaction.clone()).await?;
    if write.is_dry_run {
        return Ok((step, false));
    }
    if let (Some(key), Step::Done(outcome)) = (&write.idempotency, &step) {
        session
            .insert(&[key.row(session.company, now, outcome.receipt()?)])
            .await?;
    }
    transaction.store_events().await?;
    let mut counted: company::Model = transaction.counted_company();
    if session.has_written::<account::Model>().await
        || session.has_written::<category::Model>().await
    {
        counted.trees_changed_at = now;
    }
    session.update(&transaction.company, &counted).await?;
    Ok((step, true))
}
