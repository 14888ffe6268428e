//! What is left to bill of an accrual on each day.

use std::collections::HashMap;

use entity::{invoice, invoice_line, revenue_schedule};
use values::amount::BookedAmount;
use values::id::{InvoiceId, RevenueId};
use values::timeline::Timeline;

use crate::books::foundation::{Result, Snapshot};
use crate::books::journal;

/// Why a date is too early, where a cancelled invoice is the cause.
pub const CANCELLED_BILLING: &str = "An invoice that was cancelled billed the accrual until";

/// By their revenues. Schedules that are no accruals are left out.
pub async fn unbilled_by_day<'a>(
    snapshot: &Snapshot,
    schedules: impl Iterator<Item = &'a revenue_schedule::Model> + Send,
) -> Result<HashMap<RevenueId, Timeline<BookedAmount>>> {
    let whole = |accrual: &revenue_schedule::Model| {
        let timeline = Timeline::from_iter([(accrual.posts_from, accrual.amount)]);
        Some((accrual.revenue_id.filter(|_| accrual.is_accrual)?, timeline))
    };
    let mut unbilled: HashMap<_, _> = schedules.filter_map(whole).collect();
    let revenues: Vec<_> = unbilled.keys().copied().collect();
    let lines: Vec<invoice_line::Model> = snapshot
        .session
        .all_in("accrued_revenue_id", &revenues)
        .await?;
    let invoices: Vec<_> = lines.iter().map(|line| line.invoice_id).collect();
    let invoices: HashMap<InvoiceId, invoice::Model> = snapshot.by_id(invoices).await?;
    let entries = invoices
        .values()
        .filter_map(|invoice| Some((invoice.journal_entry_id?, invoice.date)));
    let spans = journal::spans(snapshot, entries.collect()).await?;
    for line in lines {
        let span = invoices
            .get(&line.invoice_id)
            .and_then(|invoice| spans.get(&invoice.journal_entry_id?));
        let timeline = line.accrued_revenue_id.and_then(|id| unbilled.get_mut(&id));
        if let Some((span, timeline)) = span.zip(timeline) {
            span.take(timeline, line.held_amount);
        }
    }
    Ok(unbilled)
}
