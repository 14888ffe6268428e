//! The change feed: a company's audit events, without their values, in commit order.
//!
//! Event ids are taken under the company's lock, so they rise in commit order and a reader that goes
//! on from the last one it saw misses nothing and repeats nothing.

use std::collections::{BTreeSet, HashMap, VecDeque};
use std::sync::Arc;

use entity::audit_event::{AuditAction, Column, Model};
use entity::{allocation, journal_entry, journal_line};
use sea_orm::{ColumnTrait, QueryFilter};
use strum::IntoEnumIterator;
use tokio::sync::watch::Receiver;
use values::global_id::Kind;
use values::id::{AccountId, AuditEventId, RecordId};

use super::foundation::{Actor, Area, Books, Error, Result, Snapshot, area_of, filters};
use crate::store::page::{KeyPart, Page, PageRequest, Sort};

const ORDER: Sort = Sort::ascending(&["id"]);
const FOLLOWED_AT_A_TIME: i32 = 100;

#[derive(Clone)]
pub struct Change {
    pub event: Model,
    pub cursor: String,
}

/// The changes to these kinds of record, or with none to every kind that the actor may view.
pub async fn list(
    snapshot: &Snapshot,
    kinds: Option<&[Kind]>,
    request: &PageRequest,
) -> Result<Page<Change>> {
    snapshot.require_view(Area::Changes)?;
    let may_view = |kind: &Kind| snapshot.require_view(area_of(*kind));
    kinds.into_iter().flatten().try_for_each(may_view)?;
    let wanted = Kind::iter()
        .filter(|kind| may_view(kind).is_ok() && kinds.is_none_or(|kinds| kinds.contains(kind)));
    let select = snapshot
        .select::<Model>()
        .filter(Column::RecordKind.is_in(wanted.map(Kind::name)));
    let page = snapshot
        .session
        .page::<Model>(select, ORDER, request)
        .await?;
    let position = page.position.clone();
    Ok(page.map(|event| Change {
        cursor: position.cursor(&vec![KeyPart::id(event.id)]),
        event,
    }))
}

/// The cursor after every change that this state of the books holds.
pub fn latest_cursor(snapshot: &Snapshot) -> Result<String> {
    snapshot.require_view(Area::Changes)?;
    Ok(snapshot
        .session
        .cursor_at::<Model>(ORDER, &vec![KeyPart::Number(snapshot.company.last_id)])?)
}

/// Reads the feed as it grows. It holds one page, and no snapshot while it waits.
pub struct Follower {
    books: Books,
    actor: Arc<Actor>,
    kinds: Option<Vec<Kind>>,
    after: Option<String>,
    written: Receiver<()>,
    waiting: VecDeque<Change>,
}

impl Follower {
    /// After a cursor, or with none from now.
    pub async fn start(
        books: Books,
        actor: Arc<Actor>,
        kinds: Option<Vec<Kind>>,
        after: Option<String>,
    ) -> Result<Self> {
        let written = books.watch(actor.company);
        let mut follower = Self {
            books,
            actor,
            kinds,
            after,
            written,
            waiting: VecDeque::new(),
        };
        follower.read().await?;
        Ok(follower)
    }

    pub async fn next(&mut self) -> Result<Change> {
        loop {
            if let Some(change) = self.waiting.pop_front() {
                return Ok(change);
            }
            self.written.changed().await.map_err(Error::internal)?;
            self.read().await?;
        }
    }

    async fn read(&mut self) -> Result<()> {
        let snapshot = self.books.read(Arc::clone(&self.actor)).await?;
        let latest = latest_cursor(&snapshot)?;
        let after = self.after.take().or_else(|| Some(latest.clone()));
        let request = PageRequest {
            first: Some(FOLLOWED_AT_A_TIME),
            after,
            ..PageRequest::default()
        };
        let page = list(&snapshot, self.kinds.as_deref(), &request).await?;
        self.after = page.next().map_or(Some(latest), |next| next.after);
        if page.position.has_next {
            self.written.mark_changed();
        }
        self.waiting = page.items.into_iter().map(|(_, change)| change).collect();
        Ok(())
    }
}

/// The accounts that each of some events in view touched: those of the entries that it posted, that of
/// an allocation, or the account itself.
pub async fn accounts_of(
    snapshot: &Snapshot,
    events: &[AuditEventId],
) -> Result<Vec<BTreeSet<AccountId>>> {
    let by_id: HashMap<_, Model> = snapshot.by_id(events.iter().copied()).await?;
    let records: Vec<_> = by_id.values().map(|event| event.record_id).collect();
    // An id names one record of whatever kind.
    let mut entries: Vec<journal_entry::Model> =
        snapshot.session.all_in("source_id", &records).await?;
    entries.extend(snapshot.session.all_in("id", &records).await?);
    let allocations: Vec<allocation::Model> = snapshot.session.all_in("id", &records).await?;
    let wanted = filters::among_ids(
        journal_line::Column::EntryId,
        entries.iter().map(|entry| entry.id),
    );
    let mut lines = snapshot
        .session
        .all(snapshot.select::<journal_line::Model>().filter(wanted))
        .await?;
    lines.extend(
        snapshot
            .session
            .all_in(
                "id",
                &Vec::from_iter(
                    allocations
                        .iter()
                        .map(|allocation| allocation.debit_line_id),
                ),
            )
            .await?,
    );

    let mut of_part: HashMap<_, BTreeSet<AccountId>> = HashMap::new();
    for line in &lines {
        for part in [line.entry_id.any(), line.id.any()] {
            of_part.entry(part).or_default().insert(line.account_id);
        }
    }
    let posted = entries.iter().flat_map(|entry| {
        [Some(entry.id.any()), entry.source_id]
            .map(|record| (record, entry.posted_at, entry.id.any()))
    });
    let allocated = allocations.iter().map(|allocation| {
        (
            Some(allocation.id.any()),
            Some(allocation.created_at),
            allocation.debit_line_id.any(),
        )
    });
    let mut touched: HashMap<_, BTreeSet<AccountId>> = HashMap::new();
    for (record, instant, part) in posted.chain(allocated) {
        touched
            .entry((record, instant))
            .or_default()
            .extend(of_part.get(&part).into_iter().flatten());
    }
    let accounts = |event: &Model| match event.record_kind.parse() {
        Ok(Kind::Account) => BTreeSet::from([event.record_id.of_kind()]),
        Ok(Kind::JournalEntry) if event.action != AuditAction::Posted => BTreeSet::new(),
        _ => touched
            .get(&(Some(event.record_id), Some(event.occurred_at)))
            .cloned()
            .unwrap_or_default(),
    };
    Ok(events
        .iter()
        .map(|id| by_id.get(id).map(accounts).unwrap_or_default())
        .collect())
}
