//! A schedule is what its document planned, and its posted slices are what the journal recognized. Its sums, its
//! status and its slices to come are caches of those.

mod ledger;
mod sources;
mod terms;

use entity::recognition_slice;
use entity::revenue_schedule::{Model, ScheduleStatus};
use values::id::RevenueScheduleId;

use self::sources::Sources;
use super::documents::page_after;
use super::findings::{Agreement, First, require};
use crate::books::foundation::{Error, Result, Snapshot, Transaction};
use crate::books::recognition::{Schedule, remaining, status_of};

/// Each may have hundreds of slices.
const SCHEDULES_PER_BATCH: usize = 500;

/// The schedules whose caches are wrong.
#[derive(Default)]
pub(super) struct Stale {
    ids: Vec<RevenueScheduleId>,
    first: First,
}

pub(super) async fn first_wrong(snapshot: &Snapshot, stale: &mut Stale) -> Result<Option<String>> {
    let mut after = None;
    loop {
        let headers: Vec<Model> =
            page_after(snapshot, snapshot.session.select::<Model>(), &mut after).await?;
        if headers.is_empty() {
            return Ok(None);
        }
        for headers in headers.chunks(SCHEDULES_PER_BATCH) {
            let (schedules, sources) = Sources::load(snapshot, headers.to_vec()).await?;
            for stored in &schedules {
                let name = sources.name(&stored.header);
                let right = match from_records(stored, &sources) {
                    Ok(right) => right,
                    Err(part) => {
                        return Ok(Some(format!(
                            "The schedule of {name} does not agree with what was posted, in {part}."
                        )));
                    }
                };
                let has_its_sums = stored.header
                    == Model {
                        needs_planning: stored.header.needs_planning,
                        ..right.header
                    };
                if !has_its_sums {
                    stale.first.note(|| {
                        format!("The sums or the status of the schedule of {name} are wrong.")
                    });
                } else if stored.slices != right.slices && !awaits_planning(stored) {
                    stale.first.note(|| {
                        format!(
                            "The slices to come of {name} are not those that its schedule gives."
                        )
                    });
                } else {
                    continue;
                }
                stale.ids.push(stored.header.id);
            }
        }
    }
}

/// The schedule as it should be stored.
fn from_records(stored: &Schedule, sources: &Sources) -> Agreement<Schedule> {
    let owner = sources.owner(&stored.header).ok_or("its document")?;
    let lines = sources.lines(&stored.header);
    if owner.entry.is_none() {
        let is_waiting =
            |slice: &recognition_slice::Model| slice.posted_on.or(slice.due_on).is_none();
        let is_draft =
            stored.header.status == ScheduleStatus::Draft && stored.slices.iter().all(is_waiting);
        return require(is_draft && lines.is_empty(), "its status").map(|()| stored.clone());
    }
    terms::agree(stored, &owner, sources)?;
    let mut right = stored.clone();
    right.header = ledger::with_sums(stored, &owner, sources)?;
    right.header.status = status_of(&right.header);
    terms::stop_with_the_contract(&right, &owner, sources)?;
    right.count_lines(lines, |line| sources.is_recognition(line));
    right.plan();
    Ok(right)
}

/// Whether its slices to come are as release 1 left them. They are planned as they are read, so all that counts is
/// that they add up, and that a run finds them.
fn awaits_planning(Schedule { header, slices, .. }: &Schedule) -> bool {
    let left = remaining(header);
    let is_running = !left.is_zero() || header.credited_amount.is_zero();
    let to_come = slices.iter().filter(|slice| slice.posted_on.is_none());
    let is_due = |slice: &recognition_slice::Model| {
        slice.due_on
            == slice
                .date
                .filter(|_| is_running && slice.posted_on.is_none())
    };
    header.needs_planning
        && slices.iter().all(is_due)
        && to_come.map(|slice| i128::from(slice.amount)).sum::<i128>() == left.into()
}

impl Stale {
    pub fn first_wrong(&self) -> Option<String> {
        self.first.0.clone()
    }

    pub async fn rebuild(self, transaction: &Transaction) -> Result<()> {
        let session = &transaction.session;
        for ids in self.ids.chunks(SCHEDULES_PER_BATCH) {
            let (schedules, sources) =
                Sources::load(transaction, session.all_in("id", ids).await?).await?;
            let mut headers = Vec::new();
            let mut slices = Vec::new();
            for stored in &schedules {
                let mut right = from_records(stored, &sources).map_err(Error::internal)?;
                for extra in right.slices.iter_mut().filter(|slice| !slice.id.is_set()) {
                    extra.company_id = transaction.company_id();
                    extra.id = transaction.next_id();
                    extra.schedule_id = stored.header.id;
                }
                headers.push(right.header);
                slices.append(&mut right.slices);
            }
            session.save(&headers).await?;
            session.save(&slices).await?;
        }
        Ok(())
    }
}
