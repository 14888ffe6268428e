//! A schedule agrees with its slices, and with the lines on its unearned revenue account.

use std::collections::HashMap;

use entity::journal_line;
use entity::revenue_schedule::{Column, Model, ScheduleStatus};
use sea_orm::ColumnTrait;
use sea_orm::sea_query::Order;
use values::id::RevenueScheduleId;

use super::BATCH;
use crate::books::foundation::{Result, Snapshot};
use crate::books::recognition::{Schedule, remaining};

pub(super) async fn first_wrong(snapshot: &Snapshot) -> Result<Option<String>> {
    let mut posted = snapshot.session.query::<Model>();
    posted
        .column(Column::Id)
        .and_where(Column::Status.ne(ScheduleStatus::Draft))
        .order_by(Column::Id, Order::Asc);
    for batch in snapshot
        .session
        .scalars::<RevenueScheduleId>(&posted)
        .await?
        .chunks(BATCH as usize)
    {
        let mut unearned: HashMap<_, i128> = HashMap::new();
        for line in snapshot
            .session
            .all_in::<journal_line::Model>("schedule_id", batch)
            .await?
        {
            *unearned.entry(line.schedule_id).or_default() +=
                i128::from(line.credit) - i128::from(line.debit);
        }
        for Schedule { header, slices, .. } in Schedule::load_stored(snapshot, "id", batch).await? {
            let sum = |is_posted: bool| -> i128 {
                slices
                    .iter()
                    .filter(|slice| slice.posted_on.is_some() == is_posted)
                    .map(|slice| i128::from(slice.amount))
                    .sum()
            };
            let left = i128::from(remaining(&header));
            let in_ledger = unearned.get(&Some(header.id)).copied().unwrap_or(0);
            let is_planned = header.earns_until.is_some() || sum(false) == left;
            if !is_planned || (sum(true), in_ledger) != (header.recognized_amount.into(), left) {
                return Ok(Some(format!(
                    "The schedule of {} does not agree with its slices or the ledger.",
                    header.reference.unwrap_or_default()
                )));
            }
        }
    }
    Ok(None)
}
