//! The credits and the cancellation of a schedule's line, as their documents have them. Only a stopped schedule needs
//! more than its lines in the ledger.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::{invoice, invoice_line};
use values::amount::BookedAmount;
use values::id::InvoiceLineId;
use values::instant::Instant;

use super::Schedule;
use crate::books::foundation::{Result, Snapshot};
use crate::books::journal::{self, Span};

#[derive(Clone, Copy)]
pub(super) struct Credit {
    /// None for the cancellation, and for a credit that is being made.
    pub line: Option<InvoiceLineId>,
    /// All of it: what was taken from unearned revenue, and what from revenue.
    pub amount: BookedAmount,
    pub span: Span,
    pub entered_at: Option<Instant>,
}

impl Credit {
    pub fn new(amount: BookedAmount, date: NaiveDate, entered_at: Option<Instant>) -> Self {
        let span = Span {
            from: date,
            reversed_on: None,
        };
        Self {
            line: None,
            amount,
            span,
            entered_at,
        }
    }
}

pub async fn read_credits<'a>(
    snapshot: &Snapshot,
    schedules: impl Iterator<Item = &'a mut Schedule>,
) -> Result<()> {
    let stopped = Vec::from_iter(schedules.filter(|own| own.header.earns_until.is_some()));
    let lines = Vec::from_iter(stopped.iter().filter_map(|own| own.header.invoice_line_id));
    let lines: Vec<invoice_line::Model> =
        snapshot.session.all_in("credited_line_id", &lines).await?;
    let mut invoices = Vec::from_iter(stopped.iter().filter_map(|own| own.header.invoice_id));
    invoices.extend(lines.iter().map(|line| line.invoice_id));
    let invoices: HashMap<_, invoice::Model> = snapshot.by_id(invoices).await?;
    let entries = invoices
        .values()
        .filter_map(|invoice| Some((invoice.journal_entry_id?, invoice.date)));
    let spans = journal::spans(snapshot, entries.collect()).await?;
    let span_of = |invoice| spans.get(&invoices.get(&invoice)?.journal_entry_id?);

    let mut by_line: HashMap<_, Vec<Credit>> = HashMap::new();
    for line in lines {
        if let Some((span, note)) = span_of(line.invoice_id).zip(invoices.get(&line.invoice_id)) {
            by_line
                .entry(line.credited_line_id)
                .or_default()
                .push(Credit {
                    line: Some(line.id),
                    amount: line.booked_net,
                    span: *span,
                    entered_at: note.posted_at,
                });
        }
    }
    for Schedule {
        header, credits, ..
    } in stopped
    {
        *credits = by_line.remove(&header.invoice_line_id).unwrap_or_default();
        let cancelled_on = header.invoice_id.and_then(|id| span_of(id)?.reversed_on);
        credits.extend(cancelled_on.map(|date| Credit::new(header.amount, date, None)));
    }
    Ok(())
}
