//! A schedule's posted slices agree with the journal, and its sums come from the journal and from documents.

use std::collections::HashMap;

use entity::revenue_schedule::Model;
use entity::{invoice_line, journal_line};
use values::amount::{Amount, BookedAmount};

use super::sources::{Owner, Sources};
use crate::books::recognition::Schedule;
use crate::books::verify::entries::net;
use crate::books::verify::findings::{Agreement, is_part_of, require};

const SLICES: &str = "its posted slices";

/// The header, with the sums that the records give.
pub(super) fn with_sums(
    schedule: &Schedule,
    owner: &Owner<'_>,
    sources: &Sources,
) -> Agreement<Model> {
    let header = &schedule.header;
    let amount = i128::from(header.amount);
    for slice in &schedule.slices {
        let is_posted_right = match slice.posted_on {
            Some(_) => {
                // An extra one may take back another.
                let own = i128::from(slice.amount);
                (is_part_of(own, amount) || (slice.weight == 0 && is_part_of(-own, amount)))
                    && slice.amount.is_zero() == slice.journal_entry_id.is_none()
            }
            None => slice.journal_entry_id.is_none(),
        };
        require(is_posted_right, SLICES)?;
    }
    let is_its_revenue = |line: &journal_line::Model| {
        (
            Some(line.account_id),
            line.income_source_id,
            line.product_id,
            line.category_id,
        ) == (
            header.revenue_account_id,
            header.income_source_id,
            header.product_id,
            header.category_id,
        )
    };
    let (recognized, credited) = match sources.lines(header) {
        [] => {
            let is_earned_at_once = |slice: &entity::recognition_slice::Model| {
                (slice.posted_on, slice.journal_entry_id) == (slice.date, owner.entry)
            };
            require(
                schedule.slices.first().is_some_and(is_earned_at_once),
                SLICES,
            )?;
            (amount, 0)
        }
        [deferral, later @ ..] => {
            require(
                Some(deferral.entry_id) == owner.entry && net(deferral) == -amount,
                "its amount",
            )?;
            let (recognitions, takings): (Vec<_>, Vec<_>) =
                later.iter().partition(|line| sources.is_recognition(line));
            require(has_its_entries(schedule, &recognitions), SLICES)?;
            (
                recognitions.into_iter().map(net).sum(),
                takings.into_iter().map(net).sum(),
            )
        }
    };
    let posted = schedule
        .slices
        .iter()
        .filter(|slice| slice.posted_on.is_some());
    require(
        posted.map(|slice| i128::from(slice.amount)).sum::<i128>() == recognized,
        SLICES,
    )?;
    let earning = sources.first_earning(schedule);
    require(
        earning.is_none_or(|lines| lines.iter().any(is_its_revenue)),
        "its revenue account",
    )?;

    let standing =
        |lines: &[invoice_line::Model], of: fn(&invoice_line::Model) -> BookedAmount| -> i128 {
            lines
                .iter()
                .filter(|line| sources.stands(line))
                .map(|line| i128::from(of(line)))
                .sum()
        };
    let cancelled = if owner.is_cancelled { amount } else { 0 };
    let taken = standing(sources.credits(header), |line| line.booked_net) + cancelled;
    let part = |sum: i128| {
        let units = i64::try_from(sum).ok().filter(|_| is_part_of(sum, amount));
        units
            .map(Amount::from_minor_units)
            .ok_or("what was recognized, credited or billed of it")
    };
    part(recognized + credited)?;
    Ok(Model {
        // What takes back a month may be posted before that month is.
        recognized_amount: part(recognized).or_else(|_| part(-recognized).map(|own| -own))?,
        credited_amount: part(credited)?,
        reversed_amount: part(taken - credited)?,
        billed_amount: part(standing(sources.billings(header), |line| line.held_amount))?,
        ..header.clone()
    })
}

/// Whether each entry that its slices name recognized them, on their day.
fn has_its_entries(
    Schedule { header, slices, .. }: &Schedule,
    recognitions: &[&journal_line::Model],
) -> bool {
    let lines: HashMap<_, _> = recognitions
        .iter()
        .map(|line| (line.entry_id, *line))
        .collect();
    let mut sums: HashMap<_, i128> = HashMap::new();
    for slice in slices {
        if let Some(entry) = slice.journal_entry_id {
            if lines.get(&entry).map(|line| line.date) != slice.posted_on {
                return false;
            }
            *sums.entry(entry).or_default() += i128::from(slice.amount);
        }
    }
    // An entry keeps a slice that the end of a contract has undone since.
    let has_undone = recognitions
        .iter()
        .any(|line| net(line).signum() != header.amount.signum().into());
    lines.iter().all(|(entry, line)| {
        let sum = sums.get(entry).copied().unwrap_or(0);
        sum == net(line) || (has_undone && is_part_of(sum, net(line)))
    })
}
