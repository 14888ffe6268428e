//! One pass over the books. Each batch of entries is read once, and every check that needs them takes it in turn.

use super::accounts::Accounts;
use super::documents::Documents;
use super::entries::{Chain, Step};
use super::imported_closings::ImportedClosings;
use super::items::Items;
use super::numbers::Numbers;
use super::references::References;
use super::{Findings, audit_log, company, contracts, entries, locks, schedules, totals};
use crate::books::foundation::{Result, Snapshot, Transaction};
use crate::books::journal::TotalsDelta;
use crate::books::journal::chain::Head;

/// What the records say that the caches should hold.
#[derive(Default)]
pub(super) struct Caches {
    company: company::Summary,
    entry_totals: entries::StaleTotals,
    items: Items,
    numbers: Numbers,
    schedules: schedules::Stale,
    totals: TotalsDelta,
}

/// The caches are whole, and are checked, only where no record is wrong.
pub(super) async fn run(snapshot: &Snapshot, earlier: Option<&Head>) -> Result<(Findings, Caches)> {
    let mut caches = Caches::default();
    let mut findings = Findings {
        records: wrong_records(snapshot, earlier, &mut caches).await?,
        caches: Vec::new(),
    };
    if findings.records.is_empty() {
        let wrong = [
            caches.entry_totals.first_wrong(),
            caches.items.stale.0.clone(),
            caches.numbers.first_wrong_counter(),
            caches.schedules.first_wrong(),
            caches.company.first_wrong(snapshot).await?,
            company::first_wrong_counter(snapshot).await?,
            totals::first_wrong(snapshot, &caches.totals).await?,
        ];
        findings.caches.extend(wrong.into_iter().flatten());
    }
    Ok((findings, caches))
}

async fn wrong_records(
    snapshot: &Snapshot,
    earlier: Option<&Head>,
    caches: &mut Caches,
) -> Result<Vec<String>> {
    let mut chain = Chain::new(earlier);
    let mut accounts = Accounts::load(snapshot).await?;
    let mut closings = ImportedClosings::load(snapshot).await?;
    let mut documents = Documents::default();
    let mut references = References::default();
    loop {
        let mut entries = match chain.next(snapshot).await? {
            Step::Entries(entries) => entries,
            // Nothing can be held against a journal that is wrong itself.
            Step::Broken(finding) => return Ok(vec![finding]),
            Step::End => break,
        };
        for entry in &entries {
            accounts.count(snapshot, entry);
            closings.check(snapshot, &accounts, entry);
            references.count(entry);
            caches.company.count(entry);
            caches.entry_totals.count(entry);
            caches.numbers.count_entry(&entry.header);
        }
        // This puts `open_until` right in the lines, so that no total is made from a cache.
        caches
            .items
            .check(snapshot, &accounts, &mut entries)
            .await?;
        for line in entries.iter().flat_map(|entry| &entry.lines) {
            caches.totals.add(line);
        }
        documents
            .check_sources(snapshot, &accounts, &entries, &mut caches.numbers)
            .await?;
        references.check_schedules(snapshot, &entries).await?;
    }
    documents
        .check_others(snapshot, &accounts, &mut caches.numbers)
        .await?;
    caches.items.check_drafts(snapshot).await?;
    caches.company.posted_total = chain.posted_total();
    let wrong = [
        accounts.first_wrong(snapshot).await?,
        references.first_missing(snapshot).await?,
        locks::first_wrong(snapshot, &accounts).await?,
        closings.wrong.0,
        documents.wrong.0,
        caches.numbers.first_wrong(snapshot).await?,
        caches.items.wrong.0.take(),
        audit_log::first_lost(snapshot).await?,
        schedules::first_wrong(snapshot, &mut caches.schedules).await?,
        contracts::first_wrong(snapshot).await?,
    ];
    Ok(wrong.into_iter().flatten().collect())
}

impl Caches {
    pub async fn store(self, transaction: &Transaction) -> Result<()> {
        self.entry_totals.rebuild(transaction).await?;
        self.items.rebuild(transaction).await?;
        self.numbers.rebuild(transaction).await?;
        self.schedules.rebuild(transaction).await?;
        self.company.rebuild(transaction).await?;
        totals::rebuild(transaction, self.totals).await
    }
}
