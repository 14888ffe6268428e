//! Lines that bill revenue which was accrued earlier. They credit accrued revenue, so that nothing is
//! earned twice, and only a difference goes to the line's own account.

use std::collections::HashMap;

use entity::revenue_schedule::ScheduleStatus;
use entity::{invoice, invoice_line, revenue, revenue_schedule};
use values::amount::{Amount, BookedAmount};
use values::global_id::Kind;
use values::id::RevenueId;
use values::timeline::Timeline;

use super::Document;
use super::deferrals::Deferral;
use crate::books::company::denomination::Denominated;
use crate::books::foundation::{
    Area, Code, EarliestDate, Form, Problem, Quote, Result, Snapshot, Transaction, not_found,
};
use crate::books::recognition::{self, CANCELLED_BILLING, Schedule, unbilled};

/// What each such line clears, by its index.
pub(super) async fn clear(
    snapshot: &Snapshot,
    Document { header, lines }: &Document,
    form: &mut Form,
) -> Result<HashMap<usize, Deferral>> {
    let named = named(lines);
    let revenues: HashMap<RevenueId, revenue::Model> = snapshot.by_id(named.clone()).await?;
    let mut accruals = recognition::of_revenues(snapshot, &named).await?;
    let mut by_day = recognition::unbilled_by_day(snapshot, accruals.iter()).await?;
    let mut deferrals = HashMap::new();
    for (index, line) in lines.iter().enumerate() {
        let Some(revenue) = line.accrued_revenue_id else {
            continue;
        };
        let accrual = accruals.iter_mut().find(|accrual| {
            accrual.revenue_id == Some(revenue)
                && accrual.is_accrual
                && accrual.status != ScheduleStatus::Draft
        });
        let deferral = match (
            revenues
                .get(&revenue)
                .filter(|revenue| revenue.deleted_at.is_none()),
            accrual,
        ) {
            (None, _) => Err(not_found(Kind::Revenue, "accruedRevenueId")),
            (Some(revenue), None) => {
                let message = format!("{} is not an approved accrual.", revenue.document_number);
                Err(Problem::new(Code::WrongStatus, "accruedRevenueId", message))
            }
            (Some(revenue), Some(accrual)) => {
                // In its own currency an accrual is cleared at the rate that it was booked at.
                let worth = revenue
                    .conversion(snapshot.currency)
                    .convert(line.net)
                    .filter(|_| revenue.currency == header.currency);
                take(
                    snapshot,
                    header,
                    (line, worth.unwrap_or(line.booked_net)),
                    (accrual, by_day.entry(revenue.id).or_default()),
                )
            }
        };
        let deferral =
            form.accept(deferral.map_err(|problem| problem.within(&format!("lines.{index}"))));
        deferrals.extend(deferral.map(|deferral| (index, deferral)));
    }
    Ok(deferrals)
}

fn take(
    snapshot: &Snapshot,
    header: &invoice::Model,
    (line, worth): (&invoice_line::Model, BookedAmount),
    (accrual, by_day): (&mut revenue_schedule::Model, &mut Timeline<BookedAmount>),
) -> std::result::Result<Deferral, Problem> {
    let number = accrual.reference.as_deref().unwrap_or_default();
    let left = unbilled(accrual);
    let amount = line.accrued_amount.unwrap_or(worth.min(left));
    let refuse = |message: String| Err(Problem::new(Code::Invalid, "accruedRevenueId", message));
    if worth <= Amount::ZERO {
        refuse("Only a line above zero bills an accrual.".to_owned())
    } else if accrual.partner_id.is_some() && accrual.partner_id != header.partner_id {
        refuse(format!("{number} is another partner's."))
    } else if header.date < accrual.posts_from {
        refuse(format!(
            "{number} is dated {0}. Bill it on {0} or later.",
            accrual.posts_from
        ))
    } else if left.is_zero() || amount > left {
        let field = if line.accrued_amount.is_some() {
            "accruedAmount"
        } else {
            "accruedRevenueId"
        };
        let message = match Quote::new(snapshot, &None, may_view(snapshot)).stored(left.at_par()) {
            Some(left) => format!("Only {left} of {number} is left to bill."),
            None => format!("This is more than is left to bill of {number}."),
        };
        Err(Problem::new(Code::ExceedsOpenAmount, field, message))
    } else {
        let earliest =
            EarliestDate::default().and(by_day.first_day_with(amount), CANCELLED_BILLING);
        earliest.check(header.date).map_err(|problem| Problem {
            field: "accruedRevenueId".to_owned(),
            ..problem
        })?;
        by_day.add(header.date, -amount);
        accrual.billed_amount += amount;
        Ok(Deferral::accrued(accrual, amount))
    }
}

/// What each line of a credit takes from the revenue of an accrual, by its index. The accrual stays billed.
pub(super) async fn take_back(
    snapshot: &Snapshot,
    invoice: &Document,
    note: &Document,
) -> Result<HashMap<usize, Deferral>> {
    let accruals = recognition::of_revenues(snapshot, &named(&invoice.lines)).await?;
    let accrual_of = |line: &invoice_line::Model| {
        let revenue = line.accrued_revenue_id?;
        let accrual = accruals
            .iter()
            .find(|accrual| accrual.revenue_id == Some(revenue))?;
        Some((line.id, accrual))
    };
    let by_line: HashMap<_, _> = invoice.lines.iter().filter_map(accrual_of).collect();
    let deferral = |(index, line): (usize, &invoice_line::Model)| {
        let accrual = by_line
            .get(&line.credited_line_id?)
            .filter(|_| !line.held_amount.is_zero())?;
        Some((index, Deferral::earned(accrual, line.held_amount)))
    };
    Ok(note.lines.iter().enumerate().filter_map(deferral).collect())
}

/// Counts what posted lines cleared, or with a `sign` of −1 takes it back.
pub(super) async fn mark_billed(
    transaction: &Transaction,
    lines: &[invoice_line::Model],
    sign: i64,
) -> Result<()> {
    let mut accruals = Schedule::load(transaction, "revenue_id", &named(lines)).await?;
    for Schedule { header, .. } in &mut accruals {
        let own = lines
            .iter()
            .filter(|line| line.accrued_revenue_id == header.revenue_id);
        header.billed_amount += sign * own.map(|line| line.held_amount).sum::<BookedAmount>();
    }
    recognition::save_changes(transaction, accruals).await
}

/// Whether the caller may see what is left of an accrual.
pub(super) fn may_view(snapshot: &Snapshot) -> bool {
    snapshot.may_view(Area::Revenues) || snapshot.may_view(Area::Recognition)
}

fn named(lines: &[invoice_line::Model]) -> Vec<RevenueId> {
    lines
        .iter()
        .filter_map(|line| line.accrued_revenue_id)
        .collect()
}
