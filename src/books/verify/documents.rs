//! Pairs each invoice, payment and revenue with its entry, and checks what all three have: a number, a date, and a
//! status that the entry and its reversal bear out.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::journal_entry::{self, Column, EntryOrigin};
use entity::{invoice, payment, revenue};
use sea_orm::sea_query::{Expr, ExprTrait, Order};
use sea_orm::{ColumnTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select};
use values::id::{AnyId, JournalEntryId, RecordId, UserId};
use values::instant::Instant;

use super::accounts::Accounts;
use super::entries::name;
use super::findings::{Agreement, First, require};
use super::numbers::Numbers;
use super::{BATCH, invoices, payments, revenues};
use crate::books::foundation::{Record, Result, Snapshot};
use crate::books::invoices::Document;
use crate::books::journal::Entry;
use crate::store::column;

/// What a document of any kind says of its posting.
pub(super) struct Heading<'a> {
    pub id: AnyId,
    pub number: Option<&'a str>,
    pub prefix: &'static str,
    pub serial: i64,
    pub date: NaiveDate,
    pub entry: Option<JournalEntryId>,
    /// Cancelled ones too.
    pub is_posted: bool,
    pub is_cancelled: bool,
    pub is_deleted: bool,
    pub posted: Stamp,
    pub cancelled: Stamp,
}

/// Who did it, and when.
pub(super) type Stamp = (Option<UserId>, Option<Instant>);

#[derive(Default)]
pub(super) struct Documents {
    pub wrong: First,
}

/// Some documents, with what the journal has of them.
#[derive(Default)]
struct Batch<'a> {
    invoices: Vec<invoice::Model>,
    payments: Vec<payment::Model>,
    revenues: Vec<revenue::Model>,
    /// By their sources.
    entries: HashMap<AnyId, &'a Entry>,
    /// By what they reverse.
    reversals: HashMap<Option<JournalEntryId>, journal_entry::Model>,
}

impl Documents {
    /// Checks the documents that posted these entries.
    pub async fn check_sources(
        &mut self,
        snapshot: &Snapshot,
        accounts: &Accounts,
        entries: &[Entry],
        numbers: &mut Numbers,
    ) -> Result<()> {
        use EntryOrigin::{Invoice, Payment, Revenue};
        let session = &snapshot.session;
        let is_of_a_document =
            |entry: &&Entry| matches!(entry.header.origin, Invoice | Payment | Revenue);
        let entries = Vec::from_iter(entries.iter().filter(is_of_a_document));
        let source = |entry: &Entry| entry.header.source_id.unwrap_or_default();
        let sources = |origin: EntryOrigin| {
            let own = entries.iter().filter(|entry| entry.header.origin == origin);
            Vec::from_iter(own.map(|entry| source(entry)))
        };
        let ids = Vec::from_iter(entries.iter().map(|entry| entry.header.id));
        let reversals: Vec<journal_entry::Model> = session.all_in("reverses_id", &ids).await?;
        let batch = Batch {
            invoices: session.all_in("id", &sources(Invoice)).await?,
            payments: session.all_in("id", &sources(Payment)).await?,
            revenues: session.all_in("id", &sources(Revenue)).await?,
            entries: entries
                .iter()
                .map(|entry| (source(entry), *entry))
                .collect(),
            reversals: reversals
                .into_iter()
                .map(|entry| (entry.reverses_id, entry))
                .collect(),
        };
        let unclaimed = self.check(snapshot, accounts, batch, numbers).await?;
        if let Some(entry) = unclaimed.into_iter().min_by_key(|entry| entry.header.id) {
            let document = entry.header.reference.as_deref().unwrap_or_default();
            self.wrong
                .note(|| format!("{document}, which posted {}, is missing.", name(entry)));
        }
        Ok(())
    }

    /// Checks the documents that no entry has for its source: drafts, and invoices of zero.
    pub async fn check_others(
        &mut self,
        snapshot: &Snapshot,
        accounts: &Accounts,
        numbers: &mut Numbers,
    ) -> Result<()> {
        let mut after = [None; 3];
        loop {
            let [invoice, payment, revenue] = &mut after;
            let batch = Batch {
                invoices: without_entry(snapshot, EntryOrigin::Invoice, invoice).await?,
                payments: without_entry(snapshot, EntryOrigin::Payment, payment).await?,
                revenues: without_entry(snapshot, EntryOrigin::Revenue, revenue).await?,
                ..Batch::default()
            };
            if batch.invoices.is_empty() && batch.payments.is_empty() && batch.revenues.is_empty() {
                return Ok(());
            }
            self.check(snapshot, accounts, batch, numbers).await?;
        }
    }

    /// Returns the entries whose documents are not there.
    async fn check<'a>(
        &mut self,
        snapshot: &Snapshot,
        accounts: &Accounts,
        mut batch: Batch<'a>,
        numbers: &mut Numbers,
    ) -> Result<Vec<&'a Entry>> {
        let documents = Document::load_all(snapshot, batch.invoices).await?;
        let originals = invoices::Originals::load(snapshot, &documents).await?;
        let mut check = |heading: Heading<'_>, content: &dyn Fn(Option<&Entry>) -> Agreement| {
            if let Some(number) = heading.number {
                numbers.count(number, heading.prefix, heading.serial);
            }
            let entry = batch.entries.remove(&heading.id);
            let reversal = entry.and_then(|entry| batch.reversals.get(&Some(entry.header.id)));
            let agreement = heading.agrees(entry.map(|entry| &entry.header), reversal);
            if let Err(part) = agreement.and_then(|()| {
                if heading.is_posted {
                    content(entry)
                } else {
                    Ok(())
                }
            }) {
                // The entry's is hashed.
                let number = entry
                    .and_then(|entry| entry.header.reference.as_deref())
                    .or(heading.number);
                let name =
                    number.map_or_else(|| format!("An invoice of {}", heading.date), str::to_owned);
                self.wrong
                    .note(|| format!("{name} does not agree with what was posted, in {part}."));
            }
        };
        for document in &documents {
            check(invoices::heading(&document.header), &|entry| {
                invoices::agrees(document, entry, &originals, accounts)
            });
        }
        for payment in &batch.payments {
            check(payments::heading(payment), &|entry| {
                payments::agrees(snapshot, payment, entry.ok_or("its entry")?, accounts)
            });
        }
        for revenue in &batch.revenues {
            check(revenues::heading(revenue), &|entry| {
                revenues::agrees(revenue, entry.ok_or("its entry")?)
            });
        }
        Ok(batch.entries.into_values().collect())
    }
}

impl Heading<'_> {
    fn agrees(
        &self,
        entry: Option<&journal_entry::Model>,
        reversal: Option<&journal_entry::Model>,
    ) -> Agreement {
        require(self.entry == entry.map(|entry| entry.id), "its entry")?;
        let is_stamped_right = self.is_posted == self.posted.1.is_some()
            && self.is_cancelled == self.cancelled.1.is_some();
        require(is_stamped_right, "its status")?;
        require(!self.is_posted || !self.is_deleted, "being deleted")?;
        require(!self.is_posted || self.number.is_some(), "its number")?;
        let Some(entry) = entry else { return Ok(()) };
        let stamp = |entry: &journal_entry::Model| (entry.posted_by, entry.posted_at);
        require(
            self.is_posted && self.is_cancelled == reversal.is_some(),
            "its status",
        )?;
        require(self.number == entry.reference.as_deref(), "its number")?;
        require(self.date == entry.date, "its date")?;
        require(self.posted == stamp(entry), "who posted it and when")?;
        require(
            self.cancelled == reversal.map(stamp).unwrap_or_default(),
            "who cancelled it and when",
        )
    }
}

async fn without_entry<M: Record>(
    snapshot: &Snapshot,
    origin: EntryOrigin,
    after: &mut Option<AnyId>,
) -> Result<Vec<M>> {
    let mut entries = snapshot.session.query::<journal_entry::Model>();
    entries
        .column(Column::SourceId)
        .and_where(column::<journal_entry::Model>("source_id").eq(column::<M>("id")))
        .and_where(Column::Origin.eq(origin))
        .and_where(Column::ChainPosition.is_not_null());
    let select = snapshot
        .session
        .select::<M>()
        .filter(Expr::exists(entries).not());
    page_after(snapshot, select, after).await
}

/// The next batch in the order of ids. It moves `after` on.
pub(super) async fn page_after<M: Record>(
    snapshot: &Snapshot,
    select: Select<M::Entity>,
    after: &mut Option<AnyId>,
) -> Result<Vec<M>> {
    let later = select.apply_if(*after, |select, after| {
        select.filter(column::<M>("id").gt(after))
    });
    let page: Vec<M> = snapshot
        .session
        .all(later.order_by(column::<M>("id"), Order::Asc).limit(BATCH))
        .await?;
    *after = page.last().map(|record| record.id().any()).or(*after);
    Ok(page)
}
