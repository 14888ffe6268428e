//! What credits and a cancellation took from a schedule's revenue, by day. Only a stopped schedule needs to know.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::{invoice, invoice_line};
use values::amount::BookedAmount;
use values::calendar::LAST_DATE;
use values::timeline::Timeline;

use super::Schedule;
use crate::books::foundation::{Result, Snapshot};
use crate::books::journal;

#[derive(Clone, Default)]
pub(super) struct Reversals {
    /// Those of its credits, and of any change since it was read.
    pub counted: Timeline<BookedAmount>,
    cancelled_on: Option<NaiveDate>,
}

impl Schedule {
    /// Positive whatever its sign. What no credit accounts for is its cancellation's.
    pub(super) fn reversed_by_day(&self) -> Timeline<BookedAmount> {
        let Reversals {
            counted,
            cancelled_on,
        } = &self.reversals;
        let rest =
            cancelled_on.map(|date| (date, self.header.reversed_amount - counted.on(LAST_DATE)));
        let sign = self.header.amount.signum();
        let changes = counted.changes().chain(rest);
        changes.map(|(day, amount)| (day, sign * amount)).collect()
    }
}

pub async fn read_reversals<'a>(
    snapshot: &Snapshot,
    schedules: impl Iterator<Item = &'a mut Schedule>,
) -> Result<()> {
    let stopped = Vec::from_iter(schedules.filter(|own| own.header.earns_until.is_some()));
    let lines = Vec::from_iter(stopped.iter().filter_map(|own| own.header.invoice_line_id));
    let credits: Vec<invoice_line::Model> =
        snapshot.session.all_in("credited_line_id", &lines).await?;
    let mut invoices = Vec::from_iter(stopped.iter().filter_map(|own| own.header.invoice_id));
    invoices.extend(credits.iter().map(|line| line.invoice_id));
    let invoices: HashMap<_, invoice::Model> = snapshot.by_id(invoices).await?;
    let entries = invoices
        .values()
        .filter_map(|invoice| Some((invoice.journal_entry_id?, invoice.date)));
    let spans = journal::spans(snapshot, entries.collect()).await?;
    let span_of = |invoice| spans.get(&invoices.get(&invoice)?.journal_entry_id?);

    let mut counted: HashMap<_, Timeline<BookedAmount>> = HashMap::new();
    for line in credits {
        if let Some(span) = span_of(line.invoice_id) {
            let own = counted.entry(line.credited_line_id).or_default();
            span.take(own, line.held_amount - line.booked_net);
        }
    }
    for Schedule {
        header, reversals, ..
    } in stopped
    {
        *reversals = Reversals {
            counted: counted.remove(&header.invoice_line_id).unwrap_or_default(),
            cancelled_on: header.invoice_id.and_then(|id| span_of(id)?.reversed_on),
        };
    }
    Ok(())
}
