//! The credits that were posted against an invoice, and the days on which each stands.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::invoice::{InvoiceStatus, Model};
use entity::invoice_line;
use values::id::InvoiceLineId;
use values::timeline::Timeline;

use super::{Document, credits_of};
use crate::books::foundation::{Result, Snapshot};
use crate::books::journal::{self, Span};

/// Why a date is too early, where a cancelled credit is the cause.
pub(super) const CANCELLED_CREDIT: &str = "A credit that was cancelled stood on it until";

pub(super) struct CreditHistory(Vec<(Document, Span)>);

impl CreditHistory {
    pub async fn load(snapshot: &Snapshot, invoice: &Model) -> Result<Self> {
        let credits = credits_of(snapshot, &[invoice.id]).await?;
        let spans = spans_of(snapshot, &credits).await?;
        let credits = Document::load_all(snapshot, credits).await?;
        Ok(Self(credits.into_iter().zip(spans).collect()))
    }

    /// Those that are not cancelled.
    pub fn standing(&self) -> impl Iterator<Item = &Document> {
        let standing = self.0.iter().filter(|(_, span)| span.reversed_on.is_none());
        standing.map(|(credit, _)| credit)
    }

    /// Those that stand at the end of each day from `date` on which is the last before a cancellation.
    pub fn before_cancellations(
        &self,
        date: NaiveDate,
    ) -> impl Iterator<Item = impl Iterator<Item = &Document>> {
        let cancellations = self.0.iter().filter_map(|(_, span)| span.stood_until());
        cancellations.filter(move |day| *day > date).map(|day| {
            let stands = move |span: &Span| {
                span.from < day && span.reversed_on.is_none_or(|until| until >= day)
            };
            self.0
                .iter()
                .filter(move |(_, span)| stands(span))
                .map(|(credit, _)| credit)
        })
    }

    /// The day until which the last of the cancelled ones stood.
    pub fn stood_until(&self) -> Option<NaiveDate> {
        self.0
            .iter()
            .filter_map(|(_, span)| span.stood_until())
            .max()
    }

    /// The first day from which `note` takes no more than is left of any part of the invoice. `measure` gives
    /// what a line counts for, and `part` the part that a line of the invoice counts in, if any.
    pub fn first_day_with_room(
        &self,
        (invoice, note): (&Document, &Document),
        part: impl Fn(InvoiceLineId) -> Option<InvoiceLineId>,
        measure: impl Fn(&invoice_line::Model) -> i128,
    ) -> Option<NaiveDate> {
        let sums = |document: &Document| {
            let mut sums: HashMap<InvoiceLineId, i128> = HashMap::new();
            for line in &document.lines {
                if let Some(part) = part(line.credited_line_id.unwrap_or(line.id)) {
                    *sums.entry(part).or_default() += measure(line);
                }
            }
            sums
        };
        let whole = sums(invoice);
        let earlier: Vec<_> = self
            .0
            .iter()
            .map(|(credit, span)| (sums(credit), span))
            .collect();
        let first_day = |(part, wanted): (InvoiceLineId, i128)| {
            let whole = whole.get(&part)?;
            let sign = if *whole < 0 { -1 } else { 1 };
            let mut left = Timeline::from_iter([(invoice.header.date, sign * whole)]);
            for (taken, span) in &earlier {
                span.take(&mut left, sign * taken.get(&part).unwrap_or(&0));
            }
            left.first_day_with(sign * wanted)
        };
        sums(note).into_iter().filter_map(first_day).max()
    }
}

/// The span of each posted or cancelled document. One that posted no entry leaves no trace when it is cancelled.
pub(super) async fn spans_of(snapshot: &Snapshot, documents: &[Model]) -> Result<Vec<Span>> {
    let is_cancelled = |document: &&Model| document.status == InvoiceStatus::Cancelled;
    let cancelled = documents
        .iter()
        .filter(is_cancelled)
        .filter_map(|document| Some((document.journal_entry_id?, document.date)));
    let spans = journal::spans(snapshot, cancelled.collect()).await?;
    let span = |document: &Model| {
        let of_entry = document.journal_entry_id.and_then(|id| spans.get(&id));
        of_entry.copied().unwrap_or(Span {
            from: document.date,
            reversed_on: is_cancelled(&document).then_some(document.date),
        })
    };
    Ok(documents.iter().map(span).collect())
}
